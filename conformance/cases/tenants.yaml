# Settings for one call, and providers of credentials and sessions.
defaults:
  call: {spec: specs/rop.yaml, method: box.own, appKey: "00001", secret: s3cr3tKeyOfApp}
  reply: {contentType: application/json;charset=utf-8, body: "{}"}
  expect: {result: {}}
cases:
  - name: credentials of a call
    bothForms: true
    call: {method: box.put, client: &other {appKey: other, secret: othersSecret}, options: &own {appKey: "00001", secret: s3cr3tKeyOfApp}}
    request: {business: {}}
  - {name: credentials of a call do not stick, call: {method: box.put, appKey: other, secret: othersSecret, client: *other}, request: {business: {}}}
  - {name: empty credentials of a call, call: {method: box.put, options: {appKey: "", secret: ""}}, expect: {error: {kind: refused}}}
  - {name: a call's key is not paired with the client's secret, call: {method: box.put, options: {appKey: other}}, expect: {error: {kind: refused}}}
  - {name: credentials from a provider, bothForms: true, call: {method: box.put, client: {appKey: null, secret: null, credentialsFrom: *own}}, request: {business: {}}}
  - {name: a call's credentials over a provider's, call: {method: box.put, client: {appKey: null, secret: null, credentialsFrom: *other}, options: *own}, request: {business: {}}}
  - {name: empty credentials from a provider, call: {method: box.put, client: {appKey: null, secret: null, credentialsFrom: {appKey: "", secret: ""}}}, expect: {error: {kind: refused}}}
  - {name: retries of a call, call: {method: box.get, options: {retries: 0}}, reply: {status: 503}, expect: {error: {kind: unreadable}}}
  - name: headers add up
    bothForms: true
    call: {method: box.put, client: {headers: {X-Tenant: a, X-Trace: b}}, options: {headers: {x-trace: c, User-Agent: mine}}}
    request: {business: {}, headers: {X-Tenant: a, X-Trace: c, User-Agent: mine}}
  - {name: headers of a download, call: {method: box.export, options: {headers: {X-Trace: c}}}, request: {business: {}, headers: {X-Trace: c}}, expect: {wholeBody: true}}
  - {name: a header with a line break, call: {method: box.put, options: {headers: {X-Trace: "a\r\nX-Other: b"}}}, expect: {error: {kind: refused}}}
  - {name: a header's name with a space, call: {method: box.put, options: {headers: {"X Trace": a}}}, expect: {error: {kind: refused}}}
  - {name: a header of the SDK's own, call: {method: box.put, options: {headers: {content-length: "1"}}}, expect: {error: {kind: refused}}}
  - name: no header makes a write repeat
    call: {method: box.put, options: {headers: {Idempotency-Key: k}}}
    connection: reused
    reply: {fault: close}
    expect: {error: {kind: transport}}
  - name: the client's session is not sent with another key
    bothForms: true
    call: {method: box.put, client: &othersSession {appKey: other, secret: othersSecret, session: sessionOfOther}, options: *own}
    request: {business: {}}
  - {name: another key has no session, bothForms: true, call: {client: *othersSession, options: *own}, expect: {error: {kind: refused}}}
  - {name: nor has it with checks off, call: {client: {appKey: other, secret: othersSecret, session: sessionOfOther, checks: false}, options: *own}, request: {business: {}}}
  - {name: another key brings its own session, bothForms: true, call: {client: *othersSession, options: *own, session: sessionOfTom}, request: {business: {sessionId: sessionOfTom}}}
  - {name: the same key keeps the session, bothForms: true, call: {client: {secret: olderSecret, session: sessionOfTom}, options: *own}, request: {business: {sessionId: sessionOfTom}}}
  - name: a session beside a provider of credentials
    call: {client: {appKey: null, secret: null, credentialsFrom: *own, session: sessionOfTom}}
    request: {business: {sessionId: sessionOfTom}}
---
defaults: {call: {client: {sessionsFrom: [firstSession, secondSession], retries: 0}}}
cases:
  - {name: a session from a provider, bothForms: true, request: {each: [{sessionId: firstSession}]}, expect: {result: {}, asked: 1}}
  - {name: a method that needs none doesn't ask, call: {method: box.put}, request: {business: {}}, expect: {result: {}, asked: 0}}
  - name: a call's own session is not renewed
    call: {session: sessionOfTom}
    reply: {body: '<error code="21"/>'}
    expect: {error: {code: "21"}, asked: 0}
  - {name: another tenant gets none of the provider's, call: {options: {appKey: other, secret: othersSecret}}, expect: {error: {kind: refused}, asked: 0}}
  - {name: nor does a call that repeats the client's key, call: {options: {appKey: "00001", secret: s3cr3tKeyOfApp}}, expect: {error: {kind: refused}, asked: 0}}
  - {name: another error renews nothing, reply: {body: '<error code="27"/>'}, expect: {error: {code: "27"}, asked: 1}}
  - name: a session is renewed
    bothForms: true
    gone: &first {sessions: [firstSession], body: '{"errorToken":"@@$-ERROR_TOKEN$-@@","code":"21","message":"firstSession has ended"}'}
    request: {each: [{sessionId: firstSession}, {sessionId: secondSession}]}
    expect: {result: {}, asked: 2}
  - {name: once for 32 calls, bothForms: true, call: {parallel: 32}, gone: *first, expect: {result: {}, asked: 2}}
  - name: top once for 32 calls
    call: {spec: specs/top.yaml, parallel: 32}
    gone: {sessions: [firstSession], body: '{"error_response":{"code":27,"msg":"Invalid session"}}'}
    expect: {result: {}, asked: 2}
  - name: the new session is gone too
    bothForms: true
    gone: {sessions: [firstSession, secondSession], body: '<error code="21"><message>firstSession was first</message></error>'}
    expect: {error: {code: "21"}, asked: 2}
  - {name: the provider fails, bothForms: true, call: {client: {sessionsFrom: []}}, expect: {error: {kind: refused, mentions: no more sessions}, asked: 1}}
  - {name: the provider fails to renew, bothForms: true, call: {client: {sessionsFrom: [firstSession]}}, gone: *first, expect: {error: {kind: refused, mentions: no more sessions}, asked: 2}}
  - {name: the provider gives an empty session, call: {client: {sessionsFrom: [""]}}, expect: {error: {kind: refused}, asked: 1}}
