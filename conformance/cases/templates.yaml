# Paths, signatures and nonces of gateways that were grown at home.
defaults:
  call: {spec: specs/home.yaml, method: order.put, appKey: "00001", secret: s3cr3tKeyOfApp}
  reply: {contentType: application/json, body: '{"code":0,"data":{"id":1}}'}
  expect: {result: {id: 1}}
cases:
  - name: the example
    bothForms: true
    call: {session: sessionOfTom, args: {title: 中 a&b=c, note: " ", ids: [3, 1], item: {sku: a, qty: 2}, trace: t}}
    request: {path: /order/put, business: {title: 中 a&b=c, ids: "3,1", item: '{"sku":"a","qty":2}', trace: t}, unsigned: [trace]}
  - {name: GET, call: {method: order.get, args: {title: a}}, request: {path: /order/get, business: {title: a}}}
  - {name: a query in the URL stays after the path, call: {query: tenant=a}, request: {path: /order/put, business: {tenant: a}}}
  - name: each attempt has its own nonce
    bothForms: true
    call: {method: order.get}
    first: [{status: 503}]
    request: {business: {}}
    expect: {attempts: 2}
  - {name: each call has its own nonce, call: {parallel: 8}, request: {business: {}}}
  - {name: an extra parameter named as the nonce, call: {options: {extra: {nonce_str: a}}}, expect: {error: {kind: refused}}}
  - {name: a name that is turned off is free, call: {options: {extra: {method: a, v: b}}}, request: {business: {method: a, v: b}}}
  - name: values that look like placeholders
    call: {secret: "{pairs}$&{secret}\\1", args: &placeholders {title: "{secret}{pairs}{name}{value}{method}", note: "$& $1 \\1 ${x} %s {0}"}}
    request: {business: *placeholders}
  - {name: names that look like placeholders, call: {options: {extra: &names {"{value}": "{name}", "{secret}": a}}}, request: {business: *names}}
  - {name: raw, call: {raw: {method: a.b_c.D-1~, params: {x: "1"}}}, request: {path: /a/b_c/D-1~, business: {x: "1"}}}
  - {name: raw with slashes, call: {raw: {method: /a/b}}, request: {path: /a/b, business: {}}}
---
defaults: {expect: {error: {kind: refused}}}
cases:
  - {name: a method of dots, call: {raw: {method: ".."}}}
  - {name: a method with two dots, call: {raw: {method: a..b}}}
  - {name: a method with two slashes, call: {raw: {method: a//b}}}
  - {name: a method that climbs, bothForms: true, call: {spec: specs/deep.yaml, raw: {method: a/../../b}}}
  - {name: a method that is the parent, call: {spec: specs/deep.yaml, raw: {method: ".."}}}
  - {name: a method that is the folder itself, call: {spec: specs/deep.yaml, raw: {method: ./a}}}
  - {name: a method with escaped dots, call: {raw: {method: "%2e%2e/a"}}}
  - {name: a method with a backslash, call: {raw: {method: 'a\b'}}}
  - {name: a method with a query, call: {raw: {method: "a?b"}}}
  - {name: a method with a fragment, call: {raw: {method: "a#b"}}}
  - {name: a method with a semicolon, call: {raw: {method: a;b}}}
  - {name: a method with a space, call: {raw: {method: a b}}}
  - {name: a method that ends in a newline, call: {raw: {method: "a\n"}}}
  - {name: a method beyond ASCII, call: {raw: {method: 订单}}}
  - {name: a method that looks like a placeholder, call: {spec: specs/deep.yaml, raw: {method: "{version}"}}}
  - {name: a version that climbs, call: {spec: specs/deep.yaml, raw: {method: a, version: 1/../..}}}
  - {name: an app key that climbs, call: {spec: specs/deep.yaml, appKey: ".."}}
  - {name: a session with no parameter, call: {spec: specs/deep.yaml, session: sessionOfTom}}
  - {name: a client's session with no parameter, call: {spec: specs/deep.yaml, client: {session: sessionOfTom}}}
  - {name: an extra parameter named as a constant, call: {spec: specs/deep.yaml, options: {extra: {channel: b}}}}
---
defaults:
  call: {spec: specs/deep.yaml}
  reply: {body: '{"a_reply":{"head":{"state":"OK"},"body":{"data":{"id":1}}}}'}
cases:
  - name: every placeholder
    call: {secret: "{appKey}{pairs}", args: {title: "{secret}{name}", note: "", count: 1}}
    request: {path: /v1.0/00001/order.put, business: {title: "{secret}{name}", note: "", count: "1"}, bare: [count]}
  - {name: a raw call's version, call: {raw: {method: a.b, version: "2.1"}}, request: {path: /v2.1/00001/a.b, business: {}}}
  - {name: a name that no call signs, call: {options: {extra: {tracker: a}}}, request: {business: {tracker: a}}}
  - {name: an empty session needs no parameter, call: {options: {session: ""}}, request: {business: {}}}
---
defaults:
  call: {spec: specs/status.yaml}
  reply: {body: '{"status":0,"id":1}'}
cases:
  - name: hmac-sha1 in base64
    call: {args: {title: 中+}}
    request:
      params: {appKey: "00001", method: order.put, v: "1.0", format: json, locale: zh_CN, title: 中+, sign: "N9QtmovcFBDmNUH+o2JrPiiGc/k="}
  - {name: base64 in a query, call: {method: order.get, args: {title: a}}, request: {business: {title: a}}}
