# Lists, maps, objects and uploads in a request.
defaults:
  call: {spec: specs/rop.yaml, method: box.put, appKey: "00001", secret: s3cr3tKeyOfApp}
  reply: {contentType: application/json;charset=utf-8, body: "{}"}
  expect: {result: {}}
cases:
  - name: lists of scalars
    call: {args: {tags: [a, b c, "\u00A0d\u3000"], ids: [1, -2], colors: [red, blue]}}
    request: {business: {tags: "a,b c,\u00A0d\u3000", ids: "1,-2", colors: "red,blue"}}
  - {name: empty list of scalars, call: {args: {tags: []}}, request: {business: {tags: ""}}}
  - {name: empty item, call: {args: {tags: [""]}}, request: {business: {"tags[0]": ""}}}
  - {name: item with a comma, call: {args: {tags: [a, "b,c"]}}, request: {business: {"tags[0]": a, "tags[1]": "b,c"}}}
  - {name: item that starts with a space, call: {args: {tags: [" a", b]}}, request: {business: {"tags[0]": " a", "tags[1]": b}}}
  - {name: item that ends with a control character, call: {args: {tags: [a, "b\x01"]}}, request: {business: {"tags[0]": a, "tags[1]": "b\x01"}}}
  - name: list of objects
    call: {args: {lines: [{sku: a, qty: 2}, {note: b}]}}
    request: {business: {"lines[0].sku": a, "lines[0].qty": "2", "lines[1].note": b}}
  - {name: empty list of objects and empty map, call: {args: {lines: [], attrs: {}, grid: []}}, request: {business: {}}}
  - {name: list of lists, call: {args: {grid: [[1, 2], [], [3]]}}, request: {business: {"grid[0]": "1,2", "grid[1]": "", "grid[2]": "3"}}}
  - {name: list of generic values, call: {args: {things: [a, 1, {b: [2]}]}}, request: {business: {"things[0]": a, "things[1]": "1", "things[2]": '{"b":[2]}'}}}
  - name: map
    call: {args: {attrs: {color: red, "0": a, "a.b[c": "", 键: d, __proto__: e}}}
    request: {business: {"attrs[color]": red, "attrs[0]": a, "attrs[a.b[c]": "", "attrs[键]": d, "attrs[__proto__]": e}}
  - name: maps of objects and lists
    call: {args: {stock: {north: {qty: 3}}, groups: {a: [b, c], d: ["e,f"]}}}
    request: {business: {"stock[north].qty": "3", "groups[a]": "b,c", "groups[d][0]": "e,f"}}
  - name: objects under an indexed name are spread
    call: {format: xml, args: {boxes: [{at: "2026-01-02T03:04:05+08:00", line: {note: a}, tags: [b, c], attrs: {k: d}, lines: [{sku: e}]}]}}
    request: {business: {"boxes[0].at": "2026-01-02 03:04:05", "boxes[0].line.note": a, "boxes[0].tags": "b,c", "boxes[0].attrs[k]": d, "boxes[0].lines[0].sku": e}}
  - {name: empty item before another, call: {args: {lines: [{}, {sku: a}]}}, request: {business: {"lines[1].sku": a}}}
  - {name: keys with a quote at one end, call: {args: {attrs: {"'a": b, "'c\"": d}}}, request: {business: {"attrs['a]": b, "attrs['c\"]": d}}}
  - name: opening brackets that pair up before a dot
    call: {args: {attrs: {"[[.": a}, stock: {"[[": {sku: b}}, groups: {"[": ["c,d"]}}}
    request: {business: {"attrs[[[.]": a, "stock[[[].sku": b, "groups[[][0]": "c,d"}}
  - {name: top carries quoted keys and empty items, call: {spec: specs/top.yaml, args: {attrs: {"'q'": a}, lines: [{}]}}, request: {business: {attrs: "{\"'q'\":\"a\"}", lines: "[{}]"}}}
  - {name: 256 indexed items, call: {args: {lines: {item: {sku: a}, times: 256}}}}
  - {name: 1000 joined items, call: {args: {ids: {item: 1, times: 1000}}}}
  - {name: 1000 items inside an object, call: {args: {box: {lines: {item: {sku: a}, times: 1000}}}}}

  - {name: JSON of an empty object, call: {args: {line: {}}}, request: {business: {line: "{}"}}}
  - name: JSON scalars in the spec's order
    call: {args: {box: {level: -1, color: red, blob: "+/8=", price: "1.50", ratio: "1e21", big: 9223372036854775807, small: 0, flag: false, label: b, text: ""}}}
    request: {business: {box: '{"text":"","label":"b","flag":false,"small":0,"big":9223372036854775807,"ratio":1000000000000000000000,"price":1.50,"blob":"+/8=","color":"red","level":-1}'}}
  - name: JSON escapes
    call: {args: {line: {note: "\"\\/\b\f\n\r\t\0\x1F\x7F<>&'é\u2028😀"}}}
    request: {business: {line: "{\"note\":\"\\\"\\\\/\\b\\f\\n\\r\\t\\u0000\\u001f\x7F<>&'é\u2028😀\"}"}}
  - name: JSON keys sort by UTF-16 code unit
    call: {args: {box: {anything: {b: 1, "10": 2, "9": {z: null, a: 3}}, attrs: {"\uFF5E": a, "\U0001F600": b, a: c, B: d, "10": e, "9": f, "]": g}}}}
    request: {business: {box: '{"anything":{"10":2,"9":{"a":3,"z":null},"b":1},"attrs":{"10":"e","9":"f","B":"d","]":"g","a":"c","😀":"b","～":"a"}}'}}
  - {name: JSON map with keys like a list's, call: {args: {box: {attrs: {"0": a, "1": b}}}}, request: {business: {box: '{"attrs":{"0":"a","1":"b"}}'}}}
  - name: JSON collections
    call: {args: {box: {tags: ["a,b", ""], ids: [], grid: [[1], []], lines: [{}], attrs: {}, box: {}}}}
    request: {business: {box: '{"tags":["a,b",""],"ids":[],"grid":[[1],[]],"lines":[{}],"attrs":{},"box":{}}'}}
  - name: JSON times and dates
    call: {args: {box: {at: "2026-01-02T03:04:05.678+08:00", compact: "2026-01-02T03:04:05+08:00", day: "2026-01-02", dayCode: "2026-01-02", times: ["1969-12-31T23:59:59.999Z"]}}}
    request: {business: {box: '{"at":1767294245678,"compact":"20260102030405","day":"2026-01-02","dayCode":"20260102","times":[-1]}'}}
  - {name: JSON takes a name that XML can't, call: {args: {odd: {two words: a}}}, request: {business: {odd: '{"two words":"a"}'}}}

  - name: upload
    bothForms: true
    call: {args: {text: a, file: {type: png, base64: "+/+/AAECAw=="}, cover: {type: gif, base64: ""}}}
    request: {business: {text: a, file: "png@+/+/AAECAw==", cover: gif@}, unsigned: [file, cover]}
---
defaults: {call: {format: xml}}
cases:
  - {name: XML root is the type's name, call: {args: {first: {}}}, request: {business: {first: "<line/>"}}}
  - name: XML attributes come first
    call: {args: {box: {text: a, label: b, flag: true, big: -1, ratio: "1e-7", price: "1.50", blob: "+/8=", level: 1, line: {sku: c, note: d}}}}
    request: {business: {box: '<box label="b" big="-1"><text>a</text><flag>true</flag><ratio>0.0000001</ratio><price>1.50</price><blob>+/8=</blob><level>1</level><line sku="c"><remark>d</remark></line></box>'}}
  - name: XML escapes
    call: {args: {line: {sku: "&<>\"'\r\n\t😀", note: "&<>\"'\r\n\t]]>😀"}}}
    request: {business: {line: "<line sku=\"&amp;&lt;&gt;&quot;'&#13;&#10;&#9;😀\"><remark>&amp;&lt;&gt;\"'&#13;\n\t]]&gt;😀</remark></line>"}}
  - name: XML with no content
    call: {args: {box: {text: "", label: "", tags: [], ids: [], codes: [], line: {}, attrs: {}}}}
    request: {business: {box: '<box label="" codes=""><text/><tags/><line/><attrs/></box>'}}
  - name: XML times and dates
    call: {args: {box: {at: "2026-01-01T19:04:05Z", compact: "2026-01-01T19:04:05Z", day: "2026-01-02", times: ["2026-01-01T19:04:05.050Z"]}}}
    request: {business: {box: "<box><at>2026-01-02T03:04:05+08:00</at><compact>20260102030405</compact><day>2026-01-02</day><times>2026-01-02T03:04:05.050+08:00</times></box>"}}
  - {name: XML time in a fork's zone, call: {spec: specs/fork.yaml, args: {box: {at: "2026-01-02T03:04:05Z"}}}, request: {business: {box: "<box><at>2026-01-01T23:34:05-03:30</at></box>"}}}
  - name: XML lists
    call: {args: {box: {tags: [a, ""], ids: [1, 2], codes: [b, c], grid: [[3, 4], []], lines: [{sku: d}]}}}
    request: {business: {box: '<box codes="b c"><tags><tag>a</tag><tag/></tags><ids>1</ids><ids>2</ids><grid><item>3</item><item>4</item></grid><grid/><lines><line sku="d"/></lines></box>'}}
  - name: XML maps
    call: {args: {box: {attrs: {b: "<", "&": ""}, stock: {n: {sku: a}}, groups: {g: [c, d]}}}}
    request:
      business:
        box: "<box><attrs><entry><key>&amp;</key><value/></entry><entry><key>b</key><value>&lt;</value></entry></attrs>\
          <stock><entry><key>n</key><value sku=\"a\"/></entry></stock>\
          <groups><entry><key>g</key><value><item>c</item><item>d</item></value></entry></groups></box>"
  - name: XML generic object
    call: {args: {box: {anything: {b: [1, true], a: {c: d}, e: null}}}}
    request: {business: {box: "<box><anything><a><c>d</c></a><b>1</b><b>true</b></anything></box>"}}
  - {name: XML generic list, call: {args: {box: {anything: [a, null, 1.50]}}}, request: {business: {box: "<box><anything>a</anything><anything>1.50</anything></box>"}}}
---
defaults: {call: {spec: specs/top.yaml}}
cases:
  - {name: top joins scalars, call: {args: {tags: [" a", "", b], ids: [1, 2]}}, request: {business: {tags: " a,,b", ids: "1,2"}}}
  - name: top sends the rest as JSON in any format
    call: {format: xml, args: {line: {sku: a}, lines: [{qty: 1}, {}], grid: [[1], []], attrs: {"b]": "", a: c}, things: [a, 1]}}
    request: {business: {line: '{"sku":"a"}', lines: '[{"qty":1},{}]', grid: "[[1],[]]", attrs: '{"a":"c","b]":""}', things: '["a",1]'}}
  - {name: top sends empty JSON, call: {args: {line: {}, lines: [], attrs: {}}}, request: {business: {line: "{}", lines: "[]", attrs: "{}"}}}
  - name: top times inside JSON are text
    call: {args: {box: {text: " ", at: "2026-01-01T19:04:05.678Z", day: "2026-01-02", tags: ["a,b"]}}}
    request: {business: {box: '{"text":" ","at":"2026-01-02 03:04:05","day":"2026-01-02","tags":["a,b"]}'}}
  - {name: top has no cap on items, call: {args: {lines: {item: {sku: a}, times: 300}}}}
  - name: top uploads are multipart
    bothForms: true
    call: {args: {text: "中\r\n\n\r--\"文", label: "", trace: t, line: {sku: a}, file: {type: png, base64: DQotLQ0KAP8=}, cover: {type: gif, base64: ""}}}
    request: {business: {text: "中\r\n\n\r--\"文", trace: t, line: '{"sku":"a"}'}, unsigned: [trace]}
---
# Turning the checks off lets none of these through.
defaults: {call: {client: {checks: false}}, expect: {error: {kind: refused}}}
cases:
  - {name: 257 indexed objects, call: {args: {lines: {item: {sku: a}, times: 257}}}, expect: {error: {kind: refused, mentions: lines}}}
  - {name: 257 indexed scalars, call: {args: {tags: {item: "a,b", times: 257}}}}
  - {name: 257 indexed items at depth, call: {args: {boxes: [{lines: {item: {sku: a}, times: 257}}]}}}
  - {name: key with a bracket, call: {args: {attrs: {"a]b": c}}}, expect: {error: {kind: refused, mentions: attrs}}}
  - {name: key with an opening bracket before a dot, call: {args: {attrs: {"a[b.c": d}}}, expect: {error: {kind: refused, mentions: "attrs[a[b.c]"}}}
  - {name: key with an opening bracket before a field, call: {args: {stock: {"a[b": {sku: c}}}}, expect: {error: {kind: refused, mentions: "stock[a[b]"}}}
  - {name: key in single quotes, call: {args: {attrs: {"'q'": c}}}, expect: {error: {kind: refused, mentions: attrs}}}
  - {name: key in double quotes at depth, call: {args: {boxes: [{stock: {'"q"': {sku: a}}}]}}}
  - {name: key that is one quote, call: {args: {attrs: {"'": c}}}}
  - {name: last item empty, call: {args: {lines: [{sku: a}, {}]}}, expect: {error: {kind: refused, mentions: "lines[1]"}}}
  - {name: last item holds only what is empty, call: {args: {boxes: [{line: {}, lines: [], attrs: {}}]}}}
  - {name: map value empty, call: {args: {stock: {north: {}, south: {sku: a}}}}, expect: {error: {kind: refused, mentions: "stock[north]"}}}
  - {name: null item, call: {args: {things: [a, null]}}}
  - {name: null map value, call: {args: {bag: {a: null}}}}
  - {name: top item with a comma, call: {spec: specs/top.yaml, args: {tags: ["a,b"]}}, expect: {error: {kind: refused, mentions: tags}}}
  - {name: XML control character, call: {format: xml, args: {line: {note: "a\x01"}}}}
  - {name: XML noncharacter, call: {format: xml, args: {line: {sku: "a\uFFFE"}}}}
  - {name: XML field name with a space, call: {format: xml, args: {odd: {two words: a}}}}
  - {name: XML generic key that is no name, call: {format: xml, args: {box: {anything: {"1><x": a}}}}}
  - {name: XML attribute item with a space, call: {format: xml, args: {box: {codes: [a b]}}}}
  - {name: XML attribute item that is empty, call: {format: xml, args: {box: {codes: [""]}}}}
  - {name: upload with no type, call: {args: {file: {type: "", base64: AAEC}}}}
  - {name: upload with @ in its type, call: {args: {file: {type: p@g, base64: AAEC}}}}
