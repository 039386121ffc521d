# Names that no language can use as they are still travel as the spec writes them.
defaults:
  call: {spec: specs/awkward.yaml, method: class.import, appKey: "00001", secret: s3cr3tKeyOfApp}
  reply: {contentType: application/json, body: "{}"}
  expect: {result: {}}
cases:
  - name: every parameter
    call:
      args: {from: a, class: b, self: c, client: d, timeout: 1, error_code: e, errorCode: f, 360buy_id: 2, page.size: 3, sort: -price, level: 9007199254740993}
    request:
      business: {from: a, class: b, self: c, client: d, timeout: "1", error_code: e, errorCode: f, 360buy_id: "2", page.size: "3", sort: -price, level: "9007199254740993"}
  - {name: empty enum value, call: {args: {sort: "", level: -1}}, request: {business: {sort: "", level: "-1"}}}
  - {name: enum value that ends a comment, call: {args: {sort: "*/"}}, request: {business: {sort: "*/"}}}
  - name: every field
    reply:
      body: >-
        {"client":{"toString":"a","__proto__":"b"},"list":{"upper":{"a":"c"},"lower":{"b":"d"}},"tree":{"parent":{},"children":[{"children":[]}]},
        "test":{},"maybe":{"parent":{}},"either":{"toString":"e"},"id":9007199254740993,"grid":[[0.5],[]],"anything":[1]}
    expect:
      result:
        {client: {toString: a, __proto__: b}, list: {upper: {a: c}, lower: {b: d}}, tree: {parent: {}, children: [{children: []}]},
         test: {}, maybe: {parent: {}}, either: {toString: e}, id: 9007199254740993, grid: [[0.5], []], anything: [1]}
  - {name: inherited names stay unset, reply: {body: '{"client":{}}'}, expect: {result: {client: {}}}}
  - {name: method with two dots, call: {method: coupon.template.query}, request: {business: {}}, expect: {result: null}}
  - {name: method that differs by a dot, call: {method: coupon.templatequery}, request: {business: {}}, expect: {result: null}}
  - {name: method named like a special file, call: {method: test.windows}, request: {business: {}}, expect: {result: null}}
