# Methods with settings of their own, and the rules that vendors' documented replies call for.
defaults:
  call: {spec: specs/jd.yaml, method: order.notify, appKey: "00001", secret: s3cr3tKeyOfApp}
  reply: {contentType: application/json, body: '{"a_responce":{"id":1}}'}
  expect: {result: {id: 1}}
cases:
  - name: beside the pack
    bothForms: true
    call: {args: {title: t, notify_url: "https://a.example/?b=c", hints: [a, b]}}
    request: {business: {360buy_param_json: '{"title":"t"}', notify_url: "https://a.example/?b=c", hints: '["a","b"]'}, unsigned: [hints]}
  - name: an extra parameter beside the pack
    call: {args: {notify_url: u}, options: {extra: {hints: h, z: "1"}}}
    request: {business: {360buy_param_json: '{"z":"1"}', notify_url: u, hints: h}, unsigned: [hints]}
  - {name: blank and required beside the pack, call: {args: {notify_url: " "}}, expect: {error: {kind: refused}}}
  - {name: twice beside the pack, call: {args: {notify_url: u}, options: {extra: {notify_url: v}}}, expect: {error: {kind: refused}}}
  - name: other methods pack that name
    call: {method: jingdong.pop.order.get, options: {extra: {notify_url: u}}}
    request: {business: {360buy_param_json: '{"notify_url":"u"}'}}
  - name: no pack and another result
    bothForms: true
    call: {method: token.create, args: {grant_type: g}}
    request: {business: {grant_type: g}}
    reply: {body: '{"token":{"id":1}}'}
  - {name: null in a pack, call: {method: order.assign, args: {task: {id: 1}}}, request: {business: {360buy_param_json: '{"owners":null,"task":{"due":null,"id":1,"owner":null}}'}}}
---
# The harness checks that the system timestamp is still at +08:00.
defaults: {call: {method: order.since}, reply: {body: '{"a_responce":{}}'}, expect: {result: {}}}
cases:
  - name: offsets in summer
    bothForms: true
    call: {args: {at: "2026-07-01T00:00:00Z", packed: "2026-07-01T00:00:00Z"}}
    request: {business: {360buy_param_json: '{"at":"2026-07-01T01:00:00+01:00","packed":"20260701010000+0100!"}'}}
  - name: offsets of zero
    call: {args: {at: "2026-01-01T08:00:00+08:00", packed: "2026-01-01T00:00:00Z"}}
    request: {business: {360buy_param_json: '{"at":"2026-01-01T00:00:00Z","packed":"20260101000000+0000!"}'}}
  - name: an offset with seconds
    call: {method: order.before, args: {at: "1900-06-01T00:00:00Z"}}
    request: {business: {360buy_param_json: '{"at":"1900-06-01T08:05:00+08:05"}'}}
  - {name: a written offset is read, reply: {body: '{"a_responce":{"packed":"20260101000000-0330!"}}'}, expect: {result: {packed: "2026-01-01T03:30:00Z"}}}
  - {name: in any of its spellings, reply: {body: '{"a_responce":{"packed":"20260101000000+05:30!"}}'}, expect: {result: {packed: "2025-12-31T18:30:00Z"}}}
  - {name: Z is one, reply: {body: '{"a_responce":{"packed":"20260701000000Z!"}}'}, expect: {result: {packed: "2026-07-01T00:00:00Z"}}}
  - {name: an offset that is missing, reply: {body: '{"a_responce":{"packed":"20260101000000!"}}'}, expect: {error: {kind: unreadable}}}
  - {name: an offset beyond 14 hours, reply: {body: '{"a_responce":{"packed":"20260101000000+1401!"}}'}, expect: {error: {kind: unreadable}}}
  - {name: no offset is the method's zone, reply: {body: '{"a_responce":{"at":"2026-07-01 01:00:00"}}'}, expect: {result: {at: "2026-07-01T00:00:00Z"}}}
  - {name: an offset after a space, reply: {body: '{"a_responce":{"at":"2024-02-29 14:59:56 +0700"}}'}, expect: {result: {at: "2024-02-29T07:59:56Z"}}}
  - {name: an offset after two spaces, reply: {body: '{"a_responce":{"at":"2024-02-29 14:59:56  +0700"}}'}, expect: {error: {kind: unreadable}}}
---
# A required property that may be null.
defaults: {call: {spec: specs/rop.yaml, method: task.put}, reply: {body: '{"id":1,"owner":null,"due":null}'}, expect: {result: {id: 1}}}
cases:
  - {name: null in JSON, bothForms: true, call: {args: {task: {id: 1}}}, request: {business: {task: '{"id":1,"owner":null,"due":null}'}}}
  - {name: set in JSON, call: {args: {task: {id: 1, owner: a}, owners: [b]}}, request: {business: {task: '{"id":1,"owner":"a","due":null}', owners: b}}}
  - {name: left out of XML, call: {format: xml, args: {task: {id: 1}}}, request: {business: {task: "<task><id>1</id></task>"}}}
  - {name: left out of indexed names, call: {args: {tasks: [{id: 1}]}}, request: {business: {"tasks[0].id": "1"}}}
  - {name: one that may not be null is still checked, call: {args: {task: {owner: a}}}, expect: {error: {kind: refused}}}
---
# An empty status, statuses that may be absent, and alternative keys.
defaults: {call: {spec: specs/home.yaml, method: order.checked}}
cases:
  - {name: an empty status, reply: {body: '{"error":"","id":1}'}}
  - {name: a blank status, reply: {body: '{"error":" ","id":1}'}}
  - {name: an empty status in XML, reply: {body: "<reply><error/><id>1</id></reply>"}}
  - {name: a status that is not empty, reply: {body: '{"error":"gone","id":1}'}, expect: {error: {code: gone, message: gone}}}
  - {name: null is not empty, reply: {body: '{"error":null,"id":1}'}, expect: {error: {kind: unreadable}}}
  - {name: further statuses are good, reply: {body: '{"error":"","success":"true","detail":{"state":""},"id":1}'}}
  - {name: further statuses are no single values, reply: {body: '{"error":"","success":null,"detail":{"state":{"a":1}},"id":1}'}}
  - name: a failure beside a good status
    bothForms: true
    reply: {body: '{"error":"","success":false,"errorCode":null,"error_code":"E1","msg":"m","trace":"t","id":1}'}
    expect: {error: {code: E1, message: m, requestId: t}}
  - {name: the first alternative wins, reply: {body: '{"error":"e","error_code":"E2","errorCode":"E1","msg":""}'}, expect: {error: {code: E1, message: e}}}
  - {name: a failure with no main status, reply: {body: '{"success":false}'}, expect: {error: {code: "false"}}}
  - name: a deep failure has the request id from the root
    reply: {body: '{"error":"","msg":"outer","trace":"t","success":false,"detail":{"state":"lost","msg":"inner"}}'}
    expect: {error: {code: lost, message: inner, requestId: t}}
  - {name: the main status comes first, reply: {body: '{"error":"e","detail":{"state":"lost"}}'}, expect: {error: {code: e}}}
  - {name: a further status in XML, reply: {body: '<reply><error/><detail state="lost"/></reply>'}, expect: {error: {code: lost}}}
  - {name: a whole reply with nothing but statuses, reply: {body: '{"error":"","success":true,"trace":"t"}'}, expect: {result: {}}}
  - {name: a whole reply with the result deeper, reply: {body: '{"error":"","data":{"id":1}}'}, expect: {error: {kind: unreadable}}}
---
# Results inside an envelope that the schema doesn't know.
defaults: {call: {spec: specs/home.yaml, method: order.put}, expect: {error: {kind: unreadable}}}
cases:
  - {name: the schema is of the whole reply, call: {method: order.whole}, reply: {body: '{"code":0,"data":{"name":"a"}}'}}
  - {name: the schema is of the whole reply in XML, call: {method: order.whole}, reply: {body: "<reply><code>0</code><data><name>a</name></data></reply>"}}
  - {name: a level deeper, reply: {body: '{"code":0,"data":{"order":{"id":1}}}'}}
  - {name: a level deeper in a list, reply: {body: '{"code":0,"data":{"orders":[{"id":1}]}}'}}
  - {name: a page for a list, call: {method: order.lines}, reply: {body: '{"code":0,"data":{"total":1,"rows":[{"id":1}]}}'}}
  - {name: an error of its own, reply: {body: '{"code":0,"data":{"errorText":"no"}}'}}
  - {name: nothing of a result with a required field, call: {method: order.receipt}, reply: {body: '{"code":0,"data":{"other":1}}'}}
  - {name: no members at all, call: {method: order.receipt}, reply: {body: '{"code":0,"data":{}}'}, expect: {result: {}}}
  - {name: only the gateway's words, call: {method: order.receipt}, reply: {body: '{"code":0,"data":{"msg":"ok","success":true}}'}, expect: {result: {}}}
  - {name: a plain member, reply: {body: '{"code":0,"data":{"other":1}}'}, expect: {result: {}}}
  - {name: a result with no fields, call: {method: order.nothing}, reply: {body: '{"code":0,"data":{"order":{"id":1}}}'}, expect: {result: {}}}
---
# The presets.
defaults: {call: {spec: specs/lazada.yaml, method: orders.get}}
cases:
  - name: lazada fails beside code 0
    reply: {body: '{"code":"0","data":null,"success":false,"error_message":"too late","error_code":"E7","request_id":"r"}'}
    expect: {error: {code: E7, message: too late, requestId: r}}
  - name: lazada fails inside result
    call: {method: order.own, session: sessionOfTom}
    reply: {body: '{"code":"0","result":{"success":false,"errorCode":"700021","errorMsg":"no order"},"request_id":"r"}'}
    expect: {error: {code: "700021", message: no order, requestId: r}}
  - name: lazada words a ban
    reply: {body: '{"code":"SellerCallLimit","type":"ISV","message":"Too fast. this ban will last 90 seconds"}'}
    expect: {error: {code: SellerCallLimit, rateLimited: true, retryAfterMs: 90000}}
  - name: lazada takes ISO 8601 for orders
    call: {args: {at: "2026-01-01T00:00:00Z"}}
    request: {business: {at: "2026-01-01T08:00:00+08:00"}}
    reply: {body: '{"code":"0","data":{"id":1}}'}
  - name: aliexpress fails with no wrapper
    call: {spec: specs/aliexpress.yaml, method: /auth/token/create}
    reply: {body: '{"code":"InvalidCode","type":"ISP","message":"m","request_id":"r"}'}
    expect: {error: {code: InvalidCode, message: m, requestId: r}}
  - name: aliexpress succeeds with no wrapper
    call: {spec: specs/aliexpress.yaml, method: /auth/token/create}
    reply: {body: '{"code":"0","id":1}'}
    expect: {result: {code: "0", id: 1}}
  - name: aliexpress has Pacific times for dropshipping
    call: {spec: specs/aliexpress.yaml, method: aliexpress.ds.product.get, args: {at: "2026-01-01T08:00:00Z"}}
    request: {business: {at: "2026-01-01 00:00:00"}}
    reply: {body: '{"a_response":{"id":1}}'}
  - name: alipay gives a token with no code
    call: &token {spec: specs/alipay.yaml, method: alipay.system.oauth.token, secret: generatedKey}
    reply: {body: '{"alipay_system_oauth_token_response":{"id":1},"sign":"c2ln"}'}
  - name: alipay refuses a token with one
    call: *token
    reply: {body: '{"alipay_system_oauth_token_response":{"code":"40002","sub_code":"isv.code-invalid"}}'}
    expect: {error: {code: "40002", subCodes: [isv.code-invalid]}}
  - name: temu renews an expired token
    call: {spec: specs/temu.yaml, method: order.own, client: {sessionsFrom: [firstSession, secondSession]}}
    first: [{body: '{"success":false,"errorCode":3000034,"errorMsg":"expired"}'}]
    reply: {body: '{"success":true,"result":{"id":1}}'}
    expect: {result: {id: 1}, attempts: 2, asked: 2}
