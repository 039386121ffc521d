# The methods that yield the items of every page.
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
  - {name: a later page fails, bothForms: true, first: [*two], reply: {body: '<error code="9"/>'}, expect: {error: {code: "9"}, yielded: [{sku: a}, {sku: b}], attempts: 2}}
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
    reply: {body: '{"data":{"lines":[{"sku":"c"}]},"next_cursor":"k2"}'}
    expect: {error: {kind: unreadable, mentions: cursor}, yielded: [{sku: b}, {sku: a}, {sku: c}], attempts: 3}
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
  # A page that comes again.
  - name: the page number is ignored
    bothForms: true
    reply: *two
    expect: {error: {kind: unreadable, mentions: repeats}, yielded: [{sku: a}, {sku: b}], attempts: 2}
  - name: an earlier page comes again, spelt otherwise
    first: [&ab {body: '{"data":{"lines":[{"sku":"a"},{"sku":"b"}]}}'}, &cd {body: '{"data":{"lines":[{"sku":"c"},{"sku":"d"}]}}'}]
    reply: {body: "<page><data><lines><line sku='a' unknown='1'/><line sku='b'/></lines></data></page>"}
    expect: {error: {kind: unreadable, mentions: repeats}, yielded: [{sku: a}, {sku: b}, {sku: c}, {sku: d}], attempts: 3}
  - name: pages that differ a little are no repeat
    first:
      - *ab
      - {body: '{"data":{"lines":[{"sku":"b"},{"sku":"a"}]}}'}
      - {body: '{"data":{"lines":[{"sku":"a"},{"note":"b"}]}}'}
      - {body: '{"data":{"lines":[{"sku":"a"},{"sku":"b","qty":0}]}}'}
      - {body: '{"data":{"lines":[{"sku":"a"},{"sku":"b","note":""}]}}'}
    expect:
      result: [{sku: a}, {sku: b}, {sku: b}, {sku: a}, {sku: a}, {note: b}, {sku: a}, {sku: b, qty: 0}, {sku: a}, {sku: b, note: ""}]
      attempts: 6
  - name: texts that join alike are no repeat
    call: {method: page.bare}
    first: [{body: '["a","b"]'}, {body: '["ab"]'}, {body: '["a,b"]'}, {body: '["a b"]'}, {body: '["1"]'}, {body: '["01"]'}]
    reply: {body: "[]"}
    expect: {result: [a, b, ab, "a,b", a b, "1", "01"], attempts: 7}
  - name: a short last page comes again
    bothForms: true
    call: {method: page.sized, args: {page_size: 3}}
    request: {business: {page_size: "3"}, each: [{page_no: "1"}, {page_no: "2"}]}
    reply: *ab
    expect: {result: [{sku: a}, {sku: b}], attempts: 2}
  - name: a page that is short of the default size comes again
    call: {method: page.sized}
    request: {each: [{page_no: "1"}, {page_no: "2"}, {page_no: "3"}]}
    first: [*ab]
    reply: &e {body: '{"data":{"lines":[{"sku":"e"}]}}'}
    expect: {result: [{sku: a}, {sku: b}, {sku: e}], attempts: 3}
  - name: a short page that said more comes again
    bothForms: true
    call: {method: page.sized, args: {page_size: 3}}
    reply: {body: '{"data":{"lines":[{"sku":"a"}]},"has_next":true}'}
    expect: {error: {kind: unreadable, mentions: repeats}, yielded: [{sku: a}], attempts: 2}
  - {name: a full page comes again, call: {method: page.sized}, reply: *ab, expect: {error: {kind: unreadable, mentions: repeats}, attempts: 2}}
  - {name: the call's size outranks the default, call: {method: page.sized, args: {page_size: 1}}, reply: *e, expect: {error: {kind: unreadable, mentions: repeats}, attempts: 2}}
  - {name: with no size no page is short, call: {method: page.slices}, first: [*ab], reply: *e, expect: {error: {kind: unreadable, mentions: repeats}, attempts: 3}}
  - name: a short page ends nothing
    call: {method: page.sized, args: {page_size: 50}}
    first: [*ab, *e, *cd]
    expect: {result: [{sku: a}, {sku: b}, {sku: e}, {sku: c}, {sku: d}], attempts: 4}
  - name: a short page comes again before the total
    call: {method: page.sized, args: {page_size: 50}}
    reply: &many {body: '{"data":{"lines":[{"sku":"a"},{"sku":"b"}],"total_count":987}}'}
    expect: &short {error: {kind: unreadable, mentions: estimate, alsoMentions: ["987", "2", x-rop-paging]}, yielded: [{sku: a}, {sku: b}], attempts: 2}
  # Totals.
  - {name: nothing comes before the total, bothForms: true, first: [*many], expect: *short}
  - {name: an empty page comes before the total, first: [*many], reply: {body: '{"data":{"lines":[],"total_count":0}}'}, expect: *short}
  - {name: offsets end before the total, call: {method: page.offsets}, first: [*many], expect: *short}
  - {name: the caller's first page is no later page, call: {args: {page_no: 1}}, first: [*many], expect: *short}
  - {name: no items but a total, reply: {body: '{"data":{"total_count":987}}'}, expect: {error: {kind: unreadable, mentions: estimate}, yielded: []}}
  - name: no more before the total
    call: {method: page.sized}
    reply: {body: '{"data":{"lines":[{"sku":"a"}],"total_count":987},"has_next":false}'}
    expect: {error: {kind: unreadable, mentions: estimate}, yielded: [{sku: a}]}
  - {name: no cursor before the total, call: {method: page.scrolls}, reply: *many, expect: {error: {kind: unreadable, mentions: estimate}}}
  - {name: a run from a later page is not short, call: {args: {page_no: 2}}, first: [*many], expect: {result: [{sku: a}, {sku: b}], attempts: 2}}
  - {name: a run from a cursor is not short, call: {method: page.scrolls, args: {search: {after: k}}}, reply: *many, expect: {result: [{sku: a}, {sku: b}]}}
  - {name: a loop that is left is not short, bothForms: true, call: {take: 2}, reply: {body: '{"data":{"lines":[{"sku":"a"},{"sku":"b"},{"sku":"c"}],"total_count":987}}'}, expect: {result: [{sku: a}, {sku: b}]}}
  - name: the last total counts
    first: [*many]
    reply: *third
    expect: {result: [{sku: a}, {sku: b}, {sku: c}], attempts: 2}
  - {name: a total is remembered, first: [*two], reply: *e, expect: {result: [{sku: a}, {sku: b}, {sku: e}], attempts: 2}}
  - name: a total that is passed ends nothing
    first: [{body: '{"data":{"lines":[{"sku":"a"},{"sku":"b"}],"total_count":1}}'}, *cd]
    expect: {result: [{sku: a}, {sku: b}, {sku: c}, {sku: d}], attempts: 3}
  # Pages that say that more follow.
  - name: an empty page with more and a cursor
    bothForms: true
    call: {method: page.cursors}
    request: {each: [{}, {cursor: k0}, {cursor: k1}]}
    first: [{body: '{"next_cursor":"k0","has_next":true}'}, {body: '{"data":{"lines":[]},"next_cursor":"k1","has_next":true}'}]
    reply: *e
    expect: {result: [{sku: e}], attempts: 3}
  - name: an empty page with more and a number
    call: {method: page.sized}
    request: {each: [{page_no: "1"}, {page_no: "2"}, {page_no: "3"}]}
    first: [&more {body: '{"has_next":true}'}, *ab]
    expect: {result: [{sku: a}, {sku: b}], attempts: 3}
  - {name: empty pages without end, call: {method: page.sized}, first: [*ab], reply: *more, expect: {error: {kind: unreadable, mentions: empty}, attempts: 101}}
  - name: empty pages are counted only in a row
    call: {method: page.sized}
    first: [*more, *more, *ab]
    reply: *more
    expect: {error: {kind: unreadable, mentions: empty}, yielded: [{sku: a}, {sku: b}], attempts: 103}
  - {name: an empty page with more and an offset, call: {method: page.slices}, first: [*ab], reply: *more, expect: {error: {kind: unreadable, mentions: empty}, attempts: 2}}
  - name: more but no cursor
    bothForms: true
    call: {method: page.cursors}
    reply: {body: '{"data":{"lines":[{"sku":"a"}]},"next_cursor":"","has_next":true}'}
    expect: {error: {kind: unreadable, mentions: cursor}, yielded: [{sku: a}]}
  # Parameters inside an object.
  - name: missing objects are made
    bothForms: true
    call: {method: page.nested}
    request: {each: [{search: '{"window":{"index":1}}'}, {search: '{"window":{"index":2}}'}]}
    first: [*ab]
    expect: {result: [{sku: a}, {sku: b}], attempts: 2}
  - name: the rest of an object is kept, and its size is read
    bothForms: true
    call: {method: page.nested, args: {search: {text: t, window: {index: 4, size: 3}}}}
    request: {each: [{search: '{"text":"t","window":{"index":4,"size":3}}'}, {search: '{"text":"t","window":{"index":5,"size":3}}'}]}
    reply: *ab
    expect: {result: [{sku: a}, {sku: b}], attempts: 2}
  - name: a nested page in XML
    call: {method: page.nested, format: xml, args: {search: {text: t}}}
    request: {each: [{search: "<search><text>t</text><window><index>1</index></window></search>"}]}
    expect: {result: []}
  - name: a nested page under top
    call: {spec: specs/top.yaml, method: page.nested, args: {search: {window: {size: 2}}}}
    request: {each: [{search: '{"window":{"index":1,"size":2}}'}, {search: '{"window":{"index":2,"size":2}}'}]}
    reply: *ab
    expect: {error: {kind: unreadable, mentions: repeats}, attempts: 2}
  - name: a nested cursor
    bothForms: true
    call: {method: page.scrolls, args: {search: {text: t}}}
    request: {each: [{search: '{"text":"t"}'}, {search: '{"text":"t","after":"k2"}'}]}
    first: [*k2]
    reply: *e
    expect: {result: [{sku: b}, {sku: e}], attempts: 2}
