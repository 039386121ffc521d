# Replies that parser libraries, left to themselves, read differently.
defaults:
  call: {spec: specs/rop.yaml, method: box.put, appKey: "00001", secret: s3cr3tKeyOfApp}
  reply: {contentType: application/json;charset=utf-8, body: "{}"}
  expect: {result: {}}
cases:
  - {name: the last of a repeated key counts, reply: {body: '{"small":"x","small":1,"text":"a","text":null,"attrs":{"a":[],"a":"b","c":"d","c":null}}'}, expect: {result: {small: 1, attrs: {a: b}}}}
  - {name: a repeated envelope, call: {spec: specs/top.yaml}, reply: {body: '{"a_response":{},"a_response":{"text":"a"}}'}, expect: {result: {text: a}}}
  - {name: half a pair in JSON, reply: {body: '{"text":"\ud83d\ud83d\ude00\\ud83d","attrs":{"\udc00":"a"}}'}, expect: {result: {text: "\uFFFD😀\\ud83d", attrs: {"\uFFFD": a}}}}
  - {name: half a pair in XML, reply: {body: '<box label="&#xDE00;"><text>&#55357;&#55357;&#56832;&#55000;</text></box>'}, expect: {result: {label: "\uFFFD", text: "\uFFFD😀\uD6D8"}}}
  - {name: negative zero, reply: {body: '{"text":-0,"price":"-0.0"}'}, expect: {result: {text: "-0", price: "0.0"}}}
  - {name: the exponent as written is limited, reply: {body: '{"small":0.00e-1000}'}, expect: {result: {small: 0}}}
  - {name: wide space around values, reply: {body: '{"small":"\u30001\u3000","blob":"AA\u3000EC"}'}, expect: {result: {small: 1, blob: AAEC}}}
  - {name: wide space in an XML object, reply: {body: "<box>\u3000</box>"}}
  - {name: base64 unpadded or all digits, reply: {body: '{"blob":"AA","box":{"blob":"1234"}}'}, expect: {result: {blob: AA==, box: {blob: "1234"}}}}
  - name: times as SQL and SimpleDateFormat write them
    reply: {body: '{"times":["2026-01-02 03:04:05.0","2026-01-02T03:04:05+0530","2026-01-02 03:04:05-14:00"]}'}
    expect: {result: {times: ["2026-01-02T03:04:05+08:00", "2026-01-02T03:04:05+05:30", "2026-01-02T03:04:05-14:00"]}}
  - {name: line breaks in XML, reply: {body: "<box label='a\r\nb\tc&#10;'><text><![CDATA[a\r\nb\rc]]></text></box>"}, expect: {result: {label: "a b c\n", text: "a\nb\nc"}}}
  - {name: attribute lists split at XML's white space, reply: {body: "<box codes='a&#10;b\u3000c&#9;' tags=' '/>"}, expect: {result: {codes: [a, "b\u3000c"]}}}
  - name: nil goes by its namespace
    reply: {body: '<box xmlns:i="http://www.w3.org/2001/XMLSchema-instance" xmlns:o="urn:o"><text i:nil=" 1 "/><color o:nil="true">red</color><anything i:type="a">b</anything></box>'}
    expect: {result: {color: red, anything: b}}
  - {name: repeated wrappers are joined, reply: {body: '<box><tags><tag>a</tag></tags><tags><tag>b</tag></tags><lines><line qty="1"/></lines><lines><line qty="2"/></lines></box>'}, expect: {result: {tags: [a, b], lines: [{qty: 1}, {qty: 2}]}}}
  - {name: a blank unwrapped item is no list, reply: {body: "<box><times/></box>"}}
  - {name: the last entry of a key counts, reply: {body: '<box><attrs><entry key="a" value="b"/><entry key="a"/></attrs><groups><entry key="g" value="a b"/></groups></box>'}, expect: {result: {attrs: {}, groups: {g: [a, b]}}}}
  - {name: top item whose one field is an object, call: {spec: specs/top.yaml}, reply: {body: '{"boxes":{"line":{"sku":"a"}}}'}, expect: {result: {boxes: [{line: {sku: a}}]}}}
  - {name: top null error is none, call: {spec: specs/top.yaml}, reply: {body: '{"text":"a","error_response":null}'}, expect: {result: {text: a}}}
---
defaults: {expect: {error: {kind: unreadable}}}
cases:
  - {name: repeated XML scalar, reply: {body: "<box><text>a</text><text>b</text></box>"}}
  - {name: entry with two keys, reply: {body: "<box><attrs><entry><key>a</key><key>b</key><value/></entry></attrs></box>"}}
  - {name: entry with two values, reply: {body: "<box><bag><entry><key>a</key><value/><value/></entry></bag></box>"}}
  - {name: elements for a map's entries, reply: {body: "<box><attrs><a>b</a></attrs></box>"}}
  - {name: top wrapper of text for objects, call: {spec: specs/top.yaml}, reply: {body: '{"lines":{"other":"a"}}'}}
  - {name: NaN for a double, reply: {body: '{"ratio":"NaN"}'}}
  - {name: vast exponent for a decimal, reply: {body: '{"price":1e1001}'}}
  - {name: wrong base64 padding, reply: {body: '{"blob":"AAEC="}'}}
  - {name: boolean for bytes, reply: {body: '{"blob":true}'}}
  - {name: hour of one digit, reply: {body: '{"at":"2026-01-02 3:04:05.0"}'}}
  - {name: comma before a fraction of a second, reply: {body: '{"at":"2026-01-02T03:04:05,5"}'}}
  - {name: offset beyond 14 hours, reply: {body: '{"at":"2026-01-02T03:04:05+14:01"}'}}
  - {name: offset of 60 minutes, reply: {body: '{"at":"2026-01-02T03:04:05+08:60"}'}}
  - {name: gzip that is none, bothForms: true, call: {method: box.get}, reply: {headers: {Content-Encoding: gzip}, body: '{"text":"not packed"}'}}
  - {name: corrupt gzip, bothForms: true, call: {method: box.get}, reply: {headers: {Content-Encoding: gzip}, base64: H4sIAAAAAAACA///////////jsPkFQwAAAA=}}
  - {name: gzip with a wrong checksum, bothForms: true, call: {method: box.get}, reply: {headers: {Content-Encoding: gzip}, base64: H4sIAAAAAAACA6tWKkmtKFGyUkpUqgUAAAAAAAwAAAA=}}
---
cases:
  - name: error parts of odd shapes
    reply: {body: '{"code":[8," 9 "],"message":true,"solution":{},"requestId":"r","subErrors":[{},null,{"code":" a ","message":1}]}'}
    expect: {error: {code: "9", message: "true", solution: "", requestId: "", subCodes: [a], subMessages: ["1"]}}
  - name: error parts with attributes and space
    call: {spec: specs/top.yaml}
    reply: {body: "<error_response><code>15</code><msg lang='en'>m</msg><sub_code>\n isv.a\n</sub_code></error_response>"}
    expect: {error: {code: "15", message: m, subCodes: [isv.a]}}
  - {name: a nil error is an error, reply: {body: '<error xsi:nil="true"/>'}, expect: {error: {code: ""}}}
  - {name: read meets a gateway error at 503, call: {method: box.get}, first: [{status: 503, body: '<error code="9"/>'}], expect: {attempts: 2}}
  - {name: write meets a gateway error at 503, reply: {status: 503, body: '<error code="9"/>'}, expect: {error: {code: "9"}}}
  - {name: query of the URL repeats itself, call: {query: "a=1&a=2"}, expect: {error: {kind: refused}}}
  - {name: query of the URL repeats a system parameter, call: {query: "method=a"}, expect: {error: {kind: refused}}}
  - {name: query of the URL with no value, call: {query: "a&&b="}, request: {business: {a: "", b: ""}}}
  - name: generic lists and nulls inside XML lists and maps
    call: {format: xml, args: {box: {things: [[a, null, b], null, c], bag: {k: [a, [b]], "n": null}}}}
    request: {business: {box: "<box><things><item>a</item><item>b</item></things><things>c</things><bag><entry><key>k</key><value><item>a</item><item><item>b</item></item></value></entry></bag></box>"}}
