# Tolerant reading of the values in a reply.
defaults:
  call: {spec: specs/rop.yaml, method: box.put, appKey: "00001", secret: s3cr3tKeyOfApp}
  reply: {contentType: application/json;charset=utf-8, body: "{}"}
  expect: {result: {}}
cases:
  - name: JSON of every kind
    bothForms: true
    reply:
      body: >-
        {"text":"a\u00e9\ud83d\ude00\/\u0000","flag":true,"small":-2147483648,"big":9223372036854775807,"ratio":1.0E-7,
        "price":123456789012345678901234567890.10,"at":1767294245678,"day":"2026-01-02","blob":"+/8=","color":"red","level":9007199254740993,
        "tags":["a",""],"ids":[],"grid":[[1,2],[]],"line":{"note":"n"},"lines":[{"sku":"a"},{}],"attrs":{"0":"a","1":"b"},
        "stock":{"__proto__":{"qty":1},"":{}},"groups":{},"box":{"box":{"text":""}}}
    expect:
      result:
        {text: "aé😀/\0", flag: true, small: -2147483648, big: 9223372036854775807, ratio: 0.0000001,
         price: "123456789012345678901234567890.10", at: "2026-01-02T03:04:05.678+08:00", day: "2026-01-02", blob: "+/8=", color: red, level: 9007199254740993,
         tags: [a, ""], ids: [], grid: [[1, 2], []], line: {note: n}, lines: [{sku: a}, {}], attrs: {"0": a, "1": b},
         stock: {__proto__: {qty: 1}, "": {}}, groups: {}, box: {box: {text: ""}}}
  - {name: a password is a string, reply: {body: '{"password":"a"}'}, expect: {result: {password: a}}}
  - {name: unknown fields, reply: {body: '{"new":{"a":[1e999]},"TEXT":"no","line":{"sku":"a","new":1}}'}, expect: {result: {line: {sku: a}}}}
  - {name: unknown enum values, reply: {body: '{"color":"紫","level":7,"colors":["red","RED"]}'}, expect: {result: {color: 紫, level: 7, colors: [red, RED]}}}
  - {name: null fields, reply: {body: '{"text":null,"small":null,"at":null,"tags":null,"line":null,"attrs":null,"anything":null}'}}
  - {name: missing required fields, call: {method: result.advice}, reply: {body: '{"message":"m"}'}, expect: {result: {message: m}}}
  - {name: zero is not unset, reply: {body: '{"text":"","flag":false,"small":0,"ratio":0,"price":0,"at":0,"level":0}'}, expect: {result: {text: "", flag: false, small: 0, ratio: 0, price: "0", at: "1970-01-01T00:00:00Z", level: 0}}}
  - {name: null items are dropped, reply: {body: '{"ids":[1,null,2],"lines":[null],"attrs":{"a":null,"b":"c"}}'}, expect: {result: {ids: [1, 2], lines: [], attrs: {b: c}}}}
  - {name: generic null items are kept, reply: {body: '{"things":[null,1],"bag":{"a":null}}'}, expect: {result: {things: [null, 1], bag: {a: null}}}}
  - {name: blank text is unset, reply: {body: '{"flag":"","small":" ","ratio":"","price":"","at":"","day":"","level":"","line":"","ids":"","attrs":""}'}}
  - {name: blank text is empty bytes, reply: {body: '{"blob":"","box":{"blob":" "}}'}, expect: {result: {blob: "", box: {blob: ""}}}}
  - {name: blank text stays a string, reply: {body: '{"text":" ","color":"","anything":""}'}, expect: {result: {text: " ", color: "", anything: ""}}}
  - name: numbers and booleans in quotes
    reply: {body: '{"flag":" true ","small":" 12\n","big":"-9223372036854775808","ratio":"1.5E3","price":"19.90","level":"1"}'}
    expect: {result: {flag: true, small: 12, big: -9223372036854775808, ratio: 1500, price: "19.90", level: 1}}
  - name: numbers and booleans for strings
    reply: {body: '{"text":12345678901234567890.10,"label":false,"color":5,"tags":[1.0,true]}'}
    expect: {result: {text: "12345678901234567890.10", label: "false", color: "5", tags: ["1.0", "true"]}}
  - {name: integers in any exact spelling, reply: {body: '{"ids":[12.0,1.2E1,"1200e-2",-0,9.007199254740993e15]}'}, expect: {result: {ids: [12, 12, 12, 0, 9007199254740993]}}}
  - {name: decimal with an exponent, reply: {body: '{"price":1.50E-7}'}, expect: {result: {price: "0.000000150"}}}
  - {name: booleans in any case, reply: {body: '{"flag":"TRUE","box":{"flag":"False"}}'}, expect: {result: {flag: true, box: {flag: false}}}}
  - {name: booleans as digits, reply: {body: '{"flag":1,"box":{"flag":"0"}}'}, expect: {result: {flag: true, box: {flag: false}}}}
  - name: times in every form
    reply: {body: '{"times":["2026-01-02 03:04:05","2026-01-02T03:04:05Z","2026-01-02T03:04:05.5-03:30","2026-01-02T03:04:05","2026-01-02","1767294245678",-1]}'}
    expect:
      result:
        times: ["2026-01-02T03:04:05+08:00", "2026-01-02T03:04:05Z", "2026-01-02T03:04:05.500-03:30", "2026-01-02T03:04:05+08:00",
                "2026-01-02T00:00:00+08:00", "2026-01-02T03:04:05.678+08:00", "1969-12-31T23:59:59.999Z"]
  - name: times in their own formats
    reply: {body: '{"exact":"02.01.2026T03:04:05.006","compact":"20260102030405","spoken":"2026年01月02日 15 o''clock, MM ''"}'}
    expect: {result: {exact: "2026-01-02T03:04:05.006+08:00", compact: "2026-01-02T03:04:05+08:00", spoken: "2026-01-02T15:00:00+08:00"}}
  - name: a number is milliseconds unless the field's format fits
    reply: {body: '{"compact":20260102030405,"box":{"compact":1767294245000},"dayCode":20260102}'}
    expect: {result: {compact: "2026-01-02T03:04:05+08:00", box: {compact: "2026-01-02T03:04:05+08:00"}, dayCode: "2026-01-02"}}
  - {name: a field's format falls back, reply: {body: '{"exact":"2026-01-02 03:04:05"}'}, expect: {result: {exact: "2026-01-02T03:04:05+08:00"}}}
  - name: times in a fork's format and zone
    call: {spec: specs/fork.yaml}
    reply: {body: '{"times":["01/02/2026 23:34","2026-01-02 03:04:05"],"day":1767225600000}'}
    expect: {result: {times: ["2026-02-01T23:34:00-03:30", "2026-01-02T03:04:05-03:30"], day: "2025-12-31"}}
  - {name: early years, reply: {body: '{"at":"0099-01-02 03:04:05","day":"1582-10-10"}'}, expect: {result: {at: "0099-01-02T03:04:05+08:00", day: "1582-10-10"}}}
  - {name: date from milliseconds, reply: {body: '{"day":1767283200000,"dayStart":"2026/01/02 23:59"}'}, expect: {result: {day: "2026-01-02", dayStart: "2026-01-02"}}}
  - {name: date with an offset is as written, reply: {body: '{"day":"2026-01-02T23:00:00-05:00"}'}, expect: {result: {day: "2026-01-02"}}}
  - {name: bytes with white space, reply: {body: '{"blob":" AAEC\r\nAw== "}'}, expect: {result: {blob: AAECAw==}}}
  - {name: one value for a list, reply: {body: '{"tags":"a,b","ids":1,"lines":{"sku":"a"}}'}, expect: {result: {tags: ["a,b"], ids: [1], lines: [{sku: a}]}}}
  - name: generic values lose no digit
    reply: {body: '{"anything":{"a":[12345678901234567890123,0.10000000000000000000001,true,null,"s"],"__proto__":{"b":1},"0":[]}}'}
    expect: {result: {anything: {a: [12345678901234567890123, 0.10000000000000000000001, true, null, s], __proto__: {b: 1}, "0": []}}}
  - {name: raw control characters in a string, reply: {body: "{\"text\":\"a\tb\nc\x01\"}"}, expect: {result: {text: "a\tb\nc\x01"}}}
  - {name: an escaped backslash before a quote, reply: {body: '{"text":"a\\","label":"[{\"1e5"}'}, expect: {result: {text: 'a\', label: '[{"1e5'}}}
---
defaults: {call: {format: xml}, reply: {contentType: application/xml;charset=utf-8}}
cases:
  - name: XML of every kind
    bothForms: true
    reply:
      body: |
        <?xml version="1.0" encoding="utf-8" standalone="yes"?>
        <!-- a comment -->
        <box label=" a&#10;&quot; " big="-9223372036854775808" codes=" a  b ">
          <text> &lt;a&amp;<![CDATA[<b>&#55357;]]><!-- c -->&#x1F600; </text>
          <flag>true</flag>
          <ratio>1.0E-7</ratio>
          <price>
            19.90
          </price>
          <at>2026-01-02T03:04:05.678+08:00</at>
          <blob>AAEC
          Aw==</blob>
          <ids>1</ids>
          <tags> <tag>a</tag> <tag> b </tag> <tag/> </tags>
          <ids>2</ids>
          <grid><item>1</item><item>2</item></grid>
          <grid><item>3</item></grid>
          <lines><line sku="a" qty="2"><remark>n</remark></line><line/></lines>
          <attrs><entry><key>0</key><value>a</value></entry><entry><key>b</key><value/></entry></attrs>
          <stock><entry><key>n</key><value qty="1"/></entry></stock>
          <groups><entry><key>g</key><value><item>a</item><item>b</item></value></entry></groups>
          <new a="1"><text>no</text></new>
        </box>
    expect:
      result:
        {label: " a\n\" ", big: -9223372036854775808, codes: [a, b], text: " <a&<b>&#55357;😀 ", flag: true, ratio: 0.0000001, price: "19.90",
         at: "2026-01-02T03:04:05.678+08:00", blob: AAECAw==, ids: [1, 2], tags: [a, " b ", ""], grid: [[1, 2], [3]],
         lines: [{sku: a, qty: 2, note: n}, {}], attrs: {"0": a, b: ""}, stock: {n: {qty: 1}}, groups: {g: [a, b]}}
  - {name: XML attribute for an element and the reverse, reply: {body: '<box text="a" small="1"><label>b</label><big>2</big></box>'}, expect: {result: {text: a, small: 1, label: b, big: 2}}}
  - {name: XML local names, reply: {body: '<n:box xmlns:n="urn:n" xmlns="urn:d" xmlns:text="urn:t" n:label="a"><n:small>1</n:small><flag>1</flag></n:box>'}, expect: {result: {label: a, small: 1, flag: true}}}
  - {name: XML nil, reply: {body: '<box xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"><text xsi:nil="true"/><line xsi:nil="true"/><tags><tag xsi:nil="true"/><tag>a</tag></tags></box>'}, expect: {result: {tags: [a]}}}
  - {name: XML empty scalars, reply: {body: '<box big=""><text/><small/><flag> </flag><at/><color/></box>'}, expect: {result: {text: "", color: ""}}}
  - {name: XML empty containers, reply: {body: "<box><line/><attrs/><tags/><lines> </lines><blob/></box>"}, expect: {result: {line: {}, attrs: {}, tags: [], lines: [], blob: ""}}}
  - {name: XML repeated elements for a wrapper, reply: {body: "<box><tags>a</tags><tags>b</tags><codes>c d</codes><codes>e</codes></box>"}, expect: {result: {tags: [a, b], codes: [c d, e]}}}
  - {name: XML wrapper for repeated elements, reply: {body: "<box><ids><id>1</id><id>2</id></ids></box>"}, expect: {result: {ids: [1, 2]}}}
  - {name: XML element named like another field's item, reply: {body: '<box><line sku="a"/><box/></box>'}, expect: {result: {line: {sku: a}, box: {}}}}
  - {name: XML attribute for a list, reply: {body: '<box ids="1 2" tags="a b"/>'}, expect: {result: {ids: [1, 2], tags: [a, b]}}}
  - {name: XML surrogate pairs as references, reply: {body: '<box label="&#xD83D;&#xde00;"><text>&#55357;&#56832;</text></box>'}, expect: {result: {label: 😀, text: 😀}}}
  - {name: XML generic text, reply: {body: "<box><anything>007</anything></box>"}, expect: {result: {anything: "007"}}}
  - name: XML generic object
    reply: {body: "<box><anything id=\"1\">\n <a>x</a>\n <a>y</a>\n <b unit=\"kg\">2</b>\n <c/>\n</anything></box>"}
    expect: {result: {anything: {id: "1", a: [x, y], b: {unit: kg, "#text": "2"}, c: ""}}}
---
cases:
  - {name: word for an integer, reply: {body: '{"lines":[{},{"qty":"many"}]}'}, expect: {error: {kind: unreadable, mentions: "lines[1].qty"}}}
  - {name: word for an integer in XML, reply: {body: '<box><lines><line/><line qty="many"/></lines></box>'}, expect: {error: {kind: unreadable, mentions: "lines[1].qty"}}}
  - {name: fraction for an integer, reply: {body: '{"box":{"big":1.5}}'}, expect: {error: {kind: unreadable, mentions: "box.big"}}}
  - {name: tiny fraction for an integer, reply: {body: '{"box":{"big":1.00000000000000000001}}'}, expect: {error: {kind: unreadable, mentions: "box.big"}}}
  - {name: int32 overflow, reply: {body: '{"box":{"small":2147483648}}'}, expect: {error: {kind: unreadable, mentions: "box.small"}}}
  - {name: int64 overflow, reply: {body: '{"box":{"big":9223372036854775808}}'}, expect: {error: {kind: unreadable, mentions: "box.big"}}}
  - {name: vast exponent for an integer, reply: {body: '{"box":{"big":1e999999999}}'}, expect: {error: {kind: unreadable, mentions: "box.big"}}}
  - {name: hexadecimal for an integer, reply: {body: '{"box":{"big":"0x10"}}'}, expect: {error: {kind: unreadable, mentions: "box.big"}}}
  - {name: underscore in an integer, reply: {body: '{"box":{"big":"1_000"}}'}, expect: {error: {kind: unreadable, mentions: "box.big"}}}
  - {name: digits that aren't ASCII, reply: {body: '{"box":{"big":"１２"}}'}, expect: {error: {kind: unreadable, mentions: "box.big"}}}
  - {name: boolean for an integer, reply: {body: '{"box":{"big":true}}'}, expect: {error: {kind: unreadable, mentions: "box.big"}}}
  - {name: word for an integer enum, reply: {body: '{"box":{"level":"high"}}'}, expect: {error: {kind: unreadable, mentions: "box.level"}}}
  - {name: suffix on a double, reply: {body: '{"box":{"ratio":"1.5d"}}'}, expect: {error: {kind: unreadable, mentions: "box.ratio"}}}
  - {name: comma in a decimal, reply: {body: '{"box":{"price":"1,5"}}'}, expect: {error: {kind: unreadable, mentions: "box.price"}}}
  - {name: NaN for a decimal, reply: {body: '{"box":{"price":"NaN"}}'}, expect: {error: {kind: unreadable, mentions: "box.price"}}}
  - {name: word for a boolean, reply: {body: '{"box":{"flag":"yes"}}'}, expect: {error: {kind: unreadable, mentions: "box.flag"}}}
  - {name: 2 for a boolean, reply: {body: '{"box":{"flag":2}}'}, expect: {error: {kind: unreadable, mentions: "box.flag"}}}
  - {name: word for a time, reply: {body: '{"box":{"at":"tomorrow"}}'}, expect: {error: {kind: unreadable, mentions: "box.at"}}}
  - {name: day that doesn't exist, reply: {body: '{"box":{"at":"2026-02-30 00:00:00"}}'}, expect: {error: {kind: unreadable, mentions: "box.at"}}}
  - {name: month that doesn't exist, reply: {body: '{"box":{"day":"2026-13-01"}}'}, expect: {error: {kind: unreadable, mentions: "box.day"}}}
  - {name: bad base64, reply: {body: '{"box":{"blob":"AA*C"}}'}, expect: {error: {kind: unreadable, mentions: "box.blob"}}}
  - {name: object for an item that is a string, reply: {body: '{"box":{"tags":[{"a":1}]}}'}, expect: {error: {kind: unreadable, mentions: "box.tags[0]"}}}
  - {name: elements for a string, reply: {body: '<box><box><text>a<b>c</b></text></box></box>'}, expect: {error: {kind: unreadable, mentions: "box.text"}}}
  - {name: text for an object, reply: {body: '{"box":{"line":"a"}}'}, expect: {error: {kind: unreadable, mentions: "box.line"}}}
  - {name: number for a map, reply: {body: '{"box":{"attrs":1}}'}, expect: {error: {kind: unreadable, mentions: "box.attrs"}}}
