# The twins that yield the items of every page.
defaults:
  call: {spec: specs/rop.yaml, method: page.numbers, all: true, appKey: "00001", secret: s3cr3tKeyOfApp}
  reply: {contentType: application/json;charset=utf-8, body: "{}"}
cases:
  - name: up to the total
    bothForms: true
    call: {session: sessionOfTom, args: {text: t}}
    request: {business: {text: t}, each: [{page_no: "1"}, {page_no: "2"}]}
    first: [&two {body: '{"data":{"lines":[{"sku":"a"},{"sku":"b"}],"total_count":3}}'}]
    reply: &third {body: '{"data":{"lines":[{"sku":"c"}],"total_count":3}}'}
    expect: {result: [{sku: a}, {sku: b}, {sku: c}], attempts: 2}
  - name: top in XML
    call: {spec: specs/top.yaml}
    first: [{body: "<a_response><data><lines list='true'><line><sku>a</sku></line></lines><total_count>2</total_count></data></a_response>"}]
    reply: {body: '{"a_response":{"data":{"lines":{"line":[{"sku":"b"}]},"total_count":2}}}'}
    expect: {result: [{sku: a}, {sku: b}], attempts: 2}
  - name: from the caller's page to an empty one
    call: {args: {page_no: 2}}
    request: {each: [{page_no: "2"}, {page_no: "3"}]}
    first: [*third]
    reply: {body: '{"data":{"lines":[],"total_count":3}}'}
    expect: {result: [{sku: c}], attempts: 2}
  - {name: nothing at all, bothForms: true, request: {each: [{page_no: "1"}]}, expect: {result: []}}
  - name: a total that was not counted
    first: [{body: '{"data":{"lines":[{"sku":"a"}],"total_count":0}}'}, {body: '{"data":{"lines":[{"sku":"b"}],"total_count":-1}}'}, {body: '{"data":{"lines":[{"sku":"c"}]}}'}]
    expect: {result: [{sku: a}, {sku: b}, {sku: c}], attempts: 4}
  - {name: no page is fetched before it is needed, bothForms: true, call: {take: 2}, reply: *two, expect: {result: [{sku: a}, {sku: b}]}}
  - {name: a later page fails, bothForms: true, first: [*two], reply: {body: '<error code="9"/>'}, expect: {error: {code: "9"}, attempts: 2}}
  - name: a page is retried by itself
    request: {each: [{page_no: "1"}, {page_no: "2"}, {page_no: "2"}]}
    first: [*two, {body: '<error code="7"/>'}]
    reply: *third
    expect: {result: [{sku: a}, {sku: b}, {sku: c}], attempts: 3}
  - name: offsets
    call: {method: page.offsets}
    request: {each: [{start: "0"}, {start: "2"}]}
    first: [*two]
    reply: *third
    expect: {result: [{sku: a}, {sku: b}, {sku: c}], attempts: 2}
  - {name: an offset counts towards the total, call: {method: page.offsets, args: {start: 2}}, request: {each: [{start: "2"}]}, reply: *third, expect: {result: [{sku: c}]}}
  - name: cursors until there is no more
    bothForms: true
    call: {method: page.cursors}
    request: {each: [{}, {cursor: "0"}, {cursor: k2}]}
    first: [{body: '{"data":{"lines":[{"sku":"a"}]},"next_cursor":"0"}'}, &k2 {body: '{"data":{"lines":[{"sku":"b"}]},"next_cursor":"k2","has_next":true}'}]
    reply: {body: '{"data":{"lines":[{"sku":"c"}]},"next_cursor":"k2","has_next":false}'}
    expect: {result: [{sku: a}, {sku: b}, {sku: c}], attempts: 3}
  - {name: an empty cursor, call: {method: page.cursors}, reply: {body: '{"data":{"lines":[{"sku":"a"}]},"next_cursor":""}'}, expect: {result: [{sku: a}]}}
  - {name: no cursor, call: {method: page.cursors}, reply: *third, expect: {result: [{sku: c}]}}
  - {name: an empty page with a cursor, call: {method: page.cursors}, reply: {body: '{"next_cursor":"k"}'}, expect: {result: []}}
  - name: a cursor comes round again
    bothForms: true
    call: {method: page.cursors}
    first: [*k2, {body: '{"data":{"lines":[{"sku":"a"}]},"next_cursor":"k3"}'}]
    reply: *k2
    expect: {error: {kind: unreadable, mentions: cursor}, attempts: 3}
  - {name: the caller's cursor comes back, call: {method: page.cursors, args: {cursor: k2}}, reply: *k2, expect: {error: {kind: unreadable, mentions: cursor}}}
  - name: a cursor that is a number ends at zero
    call: {method: page.ids}
    request: {each: [{}, {after: "9007199254740993"}]}
    first: [{body: '{"data":{"lines":[{"sku":"a"}]},"last_id":9007199254740993}'}]
    reply: {body: '{"data":{"lines":[{"sku":"b"}]},"last_id":0}'}
    expect: {result: [{sku: a}, {sku: b}], attempts: 2}
  - name: a bare list from page zero, whose required page may be left out
    bothForms: true
    call: {method: page.bare}
    request: {each: [{page: "0"}, {page: "1"}]}
    first: [{body: '["a",""]'}]
    reply: {body: "[]"}
    expect: {result: [a, ""], attempts: 2}
