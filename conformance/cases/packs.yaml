# Business parameters in a pack, and in a JSON body.
defaults:
  call: {spec: specs/jd.yaml, method: jingdong.pop.order.get, appKey: "00001", secret: s3cr3tKeyOfApp}
  reply: {contentType: application/json, body: '{"a_responce":{"id":1}}'}
  expect: {result: {id: 1}}
cases:
  - {name: an empty pack, request: {business: {360buy_param_json: "{}"}}}
  - name: every kind of value in a pack
    bothForms: true
    call:
      args: &every
        {title: "12", Zone: "true", flag: false, count: 9007199254740993, price: "19.90", ratio: 1e-7, at: "2026-01-01T19:04:05Z",
         seconds: "2026-01-01T00:00:00Z", day: "2026-01-02", blob: AP8=, color: red, level: 2, ids: [], tags: ["a,b", ""],
         item: {sku: 红/1, qty: 2, attrs: {z: true, a: 1.5}, due: "2026-01-01T19:04:05Z"}, lines: [{name: b, id: 2}],
         labels: {"\uFF5E": a, "\U0001F600": b, "9": c, "10": d}, anything: {b: [{d: null, c: 1}], a: {}}}
    request:
      business:
        360buy_param_json: "{\"Zone\":\"true\",\"anything\":{\"a\":{},\"b\":[{\"c\":1,\"d\":null}]},\"at\":\"2026-01-02 03:04:05\",\"blob\":\"AP8=\",\
          \"color\":\"red\",\"count\":9007199254740993,\"day\":\"2026-01-02\",\"flag\":false,\"ids\":[],\
          \"item\":{\"attrs\":{\"a\":1.5,\"z\":true},\"due\":\"2026-01-02 03:04:05\",\"qty\":2,\"sku\":\"红/1\"},\
          \"labels\":{\"10\":\"d\",\"9\":\"c\",\"\U0001F600\":\"b\",\"\uFF5E\":\"a\"},\"level\":2,\"lines\":[{\"id\":2,\"name\":\"b\"}],\
          \"price\":19.90,\"ratio\":0.0000001,\"seconds\":1767225600,\"tags\":[\"a,b\",\"\"],\"title\":\"12\"}"
  - {name: blank values are kept, call: {args: {note: "", space: " "}}, request: {business: {360buy_param_json: '{"note":"","space":" "}'}}}
  - {name: a pack is signed whole, call: {args: {trace: t}}, request: {business: {360buy_param_json: '{"trace":"t"}'}}}
  - name: extra parameters are packed
    call: {args: {note: n}, options: {extra: {z: "1", a: "", method: m}}}
    request: {business: {360buy_param_json: '{"a":"","method":"m","note":"n","z":"1"}'}}
  - {name: an extra parameter that repeats a packed one, call: {args: {note: n}, options: {extra: {note: m}}}, expect: {error: {kind: refused}}}
  - {name: the URL's query is not packed, call: {query: tenant=a}, request: {business: {tenant: a, 360buy_param_json: "{}"}}}
  - name: raw parameters are packed
    call: {raw: {method: a.b, params: {"9": "1", "10": "[2]", v: "3"}, unsigned: [v]}}
    request: {business: {360buy_param_json: '{"10":"[2]","9":"1","v":"3"}'}}
  - {name: a raw name that is a number, call: {raw: {method: a.b, params: {"0": a}}}, request: {business: {360buy_param_json: '{"0":"a"}'}}}
  - name: packed names that the system has too
    call: {method: order.namesakes, args: {method: m, v: 7, sign: s, timestamp: t}}
    request: {business: {360buy_param_json: '{"method":"m","sign":"s","timestamp":"t","v":7}'}}
  - {name: system parameters that are spelt out, call: {method: order.spelt, args: {title: a}}, request: {business: {360buy_param_json: '{"title":"a"}'}}}
  - {name: GET of a pack, call: {method: order.get, args: {ids: [1]}}, request: {business: {360buy_param_json: '{"ids":[1]}'}}}
  - name: an upload stays outside
    call: {method: 360buy.ware.propimg.add, args: {image: {type: png, base64: AP8=}}}
    request: {business: {360buy_param_json: "{}"}}
  - {name: ill-formed text in a pack, call: {args: {title: {broken: a}}}, expect: {error: {kind: refused}}}
---
defaults:
  call: {spec: specs/temu.yaml, method: bg.order.list.v2.get}
  reply: {body: '{"success":true,"result":{"id":1}}'}
cases:
  - name: every kind of value in a JSON body
    bothForms: true
    call: {args: *every}
    request:
      business:
        {title: "12", Zone: "true", flag: "false", count: "9007199254740993", price: "19.90", ratio: "0.0000001", at: "2026-01-02 03:04:05",
         seconds: "1767225600", day: "2026-01-02", blob: AP8=, color: red, level: "2", ids: "[]", tags: '["a,b",""]',
         item: '{"attrs":{"a":1.5,"z":true},"due":"2026-01-02 03:04:05","qty":2,"sku":"红/1"}', lines: '[{"id":2,"name":"b"}]',
         labels: "{\"10\":\"d\",\"9\":\"c\",\"\U0001F600\":\"b\",\"\uFF5E\":\"a\"}", anything: '{"a":{},"b":[{"c":1,"d":null}]}'}
      bare: [flag, count, price, ratio, seconds, level, ids, tags, item, lines, labels, anything]
  - {name: a generic string, call: {args: {anything: "1"}}, request: {business: {anything: "1"}}}
  - {name: a generic number, call: {args: {anything: 1}}, request: {business: {anything: "1"}, bare: [anything]}}
  - {name: text that JSON escapes, call: {args: &escaped {title: "\"\\\n\x01/<&\u2028"}}, request: {business: *escaped}}
  - {name: blank values are left out of a body, call: {args: {note: "", space: " "}}, request: {business: {}}}
  - {name: an unsigned member, call: {args: {trace: t}}, request: {business: {trace: t}, unsigned: [trace]}}
  - {name: extra members are strings, call: {options: {extra: &extra {"9": "1", "10": "true"}}}, request: {business: *extra}}
  - {name: raw members are strings, call: {raw: {method: a.b, params: {x: "[1]"}}}, request: {business: {x: "[1]"}}}
  - {name: a member named as a system parameter, call: {options: {extra: {type: a}}}, expect: {error: {kind: refused}}}
  - name: GET under a JSON body
    call: {method: order.get, args: {page_size: 20, title: 中+, ids: [1, 2]}}
    request: {business: {page_size: "20", title: 中+, ids: "[1,2]"}}
  - name: a JSON body is sent whole again
    call: {method: order.own, args: {}, client: {sessionsFrom: [firstSession, secondSession]}}
    gone: {sessions: [firstSession], body: '{"success":false,"errorCode":7000018}'}
    request: {each: [{access_token: firstSession}, {access_token: secondSession}]}
---
defaults:
  call: {spec: specs/douyin.yaml, method: order.searchList}
  reply: {body: '{"code":10000,"data":{"id":1}}'}
cases:
  - name: the pack is the body
    bothForms: true
    call: {session: sessionOfTom, args: {title: 中+%}, options: {extra: {a: "1"}}}
    request: {path: /order/searchList, business: {param_json: '{"a":"1","title":"中+%"}'}}
  - {name: the URL's query beside a packed body, call: {query: tenant=a}, request: {business: {tenant: a, param_json: "{}"}}}
  - {name: GET under a packed body, call: {method: order.get, args: {title: a}}, request: {path: /order/get, business: {param_json: '{"title":"a"}'}}}
---
defaults:
  call: {spec: specs/easyopen.yaml, method: goods.get}
  reply: {body: '{"code":"0","data":{"id":1}}'}
cases:
  - name: an encoded pack
    call: {args: {title: "中 +%~*!'()-_."}}
    request: {business: {data: "%7B%22title%22%3A%22%E4%B8%AD+%2B%25~%2A%21%27%28%29-_.%22%7D"}}
  - {name: an empty encoded pack, request: {business: {data: "%7B%7D"}}}
  - {name: GET of an encoded pack, call: {method: order.get, args: {title: a b}}, request: {business: {data: "%7B%22title%22%3A%22a+b%22%7D"}}}
