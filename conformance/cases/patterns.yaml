# What a gateway's codes call for. An expected error with one attempt was not retried.
defaults:
  call: {spec: specs/deep.yaml, method: order.put, appKey: "00001", secret: s3cr3tKeyOfApp, client: {retries: 1}}
  reply: {contentType: application/json}
cases:
  - {name: not run, reply: {body: '{"fault_reply":{"detail":{"errno":90}}}'}, expect: {error: {code: "90"}, attempts: 2}}
  - {name: not run by a pattern, reply: {body: '{"fault_reply":{"detail":{"errno":"busy.a.b.later"}}}'}, expect: {error: {code: busy.a.b.later}, attempts: 2}}
  - {name: not run by a sub-code, reply: {body: '{"fault_reply":{"detail":{"errno":1,"reason":"busy..later"}}}'}, expect: {error: {code: "1"}, attempts: 2}}
  - {name: digits match no sub-code, reply: {body: '{"fault_reply":{"detail":{"errno":1,"reason":"90"}}}'}, expect: {error: {code: "1"}}}
  - {name: digits match whole, reply: {body: '{"fault_reply":{"detail":{"errno":900}}}'}, expect: {error: {code: "900"}}}
  - {name: a pattern's ends don't overlap, reply: {body: '{"fault_reply":{"detail":{"errno":"busy.later"}}}'}, expect: {error: {code: busy.later}}}
  - {name: a dot is only a dot, reply: {body: '{"fault_reply":{"detail":{"errno":"busy-a-later"}}}'}, expect: {error: {code: busy-a-later}}}
  - {name: a pattern matches to the end, reply: {body: '{"fault_reply":{"detail":{"errno":"busy.a.later2"}}}'}, expect: {error: {code: busy.a.later2}}}
  - {name: case counts, reply: {body: '{"fault_reply":{"detail":{"errno":"BUSY.a.later"}}}'}, expect: {error: {code: BUSY.a.later}}}
  - {name: transient for a write, reply: &transient {body: '{"a_reply":{"head":{"state":503}}}'}, expect: {error: {code: "503"}}}
  - {name: transient for a read, call: {method: order.get}, reply: *transient, expect: {error: {code: "503", rateLimited: false}, attempts: 2}}
  - {name: a rate limit, reply: {body: '{"fault_reply":{"detail":{"errno":42}}}'}, expect: {error: {code: "42", rateLimited: true}}}
  - {name: a rate limit by a sub-code, reply: {body: '{"fault_reply":{"detail":{"errno":1,"reason":"app.limit"}}}'}, expect: {error: {code: "1", rateLimited: true}}}
  - {name: no rate limit by digits of a sub-code, reply: {body: '{"fault_reply":{"detail":{"errno":1,"reason":42}}}'}, expect: {error: {code: "1", rateLimited: false}}}
  - name: a preset's rate limit is retried for a read
    call: {spec: specs/douyin.yaml, method: order.get}
    reply: {body: '{"code":60000}'}
    expect: {error: {code: "60000", rateLimited: true}, attempts: 2}
  - name: a constant that is a word
    call: {spec: specs/lazada.yaml, method: orders.get}
    reply: {body: '{"code":"IllegalAccessToken"}'}
    expect: {error: {code: IllegalAccessToken, constant: InvalidSession}}
---
defaults:
  call: {method: order.own, client: {sessionsFrom: [firstSession, secondSession], retries: 0}}
  request: {each: [{access_token: firstSession}, {access_token: secondSession}]}
  expect: {result: {}, asked: 2}
cases:
  - name: jd renews
    call: {spec: specs/jd.yaml}
    request: {business: {360buy_param_json: "{}"}}
    gone: {sessions: [firstSession], body: '{"error_response":{"code":"19"}}'}
    reply: {body: '{"a_responce":{}}'}
  - name: pinduoduo renews
    call: {spec: specs/pinduoduo.yaml}
    gone: {sessions: [firstSession], body: '{"error_response":{"error_code":10019}}'}
    reply: {body: '{"a_response":{}}'}
  - name: aliexpress renews
    call: {spec: specs/aliexpress.yaml}
    request: {each: [{session: firstSession}, {session: secondSession}]}
    gone: {sessions: [firstSession], body: '{"error_response":{"code":"IllegalAccessToken"}}'}
    reply: {body: '{"a_response":{}}'}
  - name: lazada renews
    call: {spec: specs/lazada.yaml}
    gone: {sessions: [firstSession], body: '{"code":"IllegalAccessToken"}'}
    reply: {body: '{"code":"0"}'}
  - name: douyin renews by a sub-code
    bothForms: true
    call: {spec: specs/douyin.yaml}
    request: {business: {param_json: "{}"}}
    gone: {sessions: [firstSession], body: '{"code":40003,"sub_code":"isv.access-token-expired"}'}
    reply: {body: '{"code":10000}'}
  - name: easyopen renews
    call: {spec: specs/easyopen.yaml}
    request: {business: {data: "%7B%7D"}}
    gone: {sessions: [firstSession], body: '{"code":"15"}'}
    reply: {body: '{"code":"0"}'}
  - name: sop renews
    call: {spec: specs/sop.yaml, secret: generatedKey}
    request: {business: {biz_content: "{}"}, each: [{app_auth_token: firstSession}, {app_auth_token: secondSession}]}
    gone: {sessions: [firstSession], body: '{"error_response":{"code":"20001"}}'}
    reply: {body: '{"order_own_response":{"code":"10000"}}'}
    expect: {result: {code: "10000"}}
  - name: Rop's 21 renews nothing elsewhere
    call: {spec: specs/lazada.yaml}
    request: {each: [{access_token: firstSession}]}
    reply: {body: '{"code":"21"}'}
    expect: {error: {code: "21"}, asked: 1}
