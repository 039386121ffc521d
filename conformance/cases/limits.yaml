# Rate limits, and waiting as long as the gateway asks.
defaults:
  call: {spec: specs/rop.yaml, method: box.get, appKey: "00001", secret: s3cr3tKeyOfApp}
  reply: {contentType: application/json;charset=utf-8, body: "{}"}
cases:
  - {name: a read waits, bothForms: true, first: [{status: 429, headers: {Retry-After: "1"}}], expect: {result: {}, attempts: 2, waitMs: 1000}}
  - {name: a write that didn't run waits, call: {method: box.put}, first: [{body: '<error code="37"/>', headers: {retry-after: "1"}}], expect: {result: {}, attempts: 2, waitMs: 1000}}
  - name: a write that may have run is not sent again
    call: {method: box.put}
    reply: {status: 429, headers: {Retry-After: "1"}}
    expect: {error: {kind: unreadable, rateLimited: true, retryAfterMs: 1000}}
  - {name: a date that has passed, first: [{status: 503, headers: {Retry-After: "Wed, 21 Oct 2015 07:28:00 GMT"}}], expect: {result: {}, attempts: 2}}
  - {name: a date past the cap, reply: {status: 503, headers: {Retry-After: "Thu, 01 Jan 2099 00:00:00 GMT"}}, expect: {error: {kind: unreadable, rateLimited: false}}}
  - {name: a date as in RFC 850, reply: {status: 503, headers: {Retry-After: "Thursday, 01-Jan-60 00:00:00 GMT"}}, expect: {error: {kind: unreadable}}}
  - {name: a year of two digits that has passed, first: [{status: 503, headers: {Retry-After: "Sunday, 06-Nov-94 08:49:37 GMT"}}], expect: {result: {}, attempts: 2}}
  - {name: a date as asctime writes it, reply: {status: 503, headers: {Retry-After: "Thu Jan  1 00:00:00 2099"}}, expect: {error: {kind: unreadable}}}
  - {name: asctime with a day of two digits, reply: {status: 503, headers: {Retry-After: "Thu Jan 15 00:00:00 2099"}}, expect: {error: {kind: unreadable}}}
  - {name: asctime that has passed, first: [{status: 503, headers: {Retry-After: "Sun Nov  6 08:49:37 1994"}}], expect: {result: {}, attempts: 2}}
  - {name: a header that makes no sense, first: [{status: 429, headers: {Retry-After: "-5 soon"}}], expect: {result: {}, attempts: 2}}
  - {name: past the cap, call: {client: {timeoutMs: 600000}}, reply: {status: 429, headers: {Retry-After: "61"}}, expect: {error: {kind: unreadable, rateLimited: true, retryAfterMs: 61000}}}
  - {name: past any number, reply: {status: 429, headers: {Retry-After: "99999999999999999999"}}, expect: {error: {kind: unreadable, rateLimited: true}}}
  - {name: past the time-out, bothForms: true, call: {options: {timeoutMs: 20000}}, reply: {status: 429, headers: {Retry-After: "21"}}, expect: {error: {kind: unreadable, retryAfterMs: 21000}}}
  - {name: a wait is cancelled, call: {options: {cancelAfterMs: 1000}}, reply: {status: 429, headers: {Retry-After: "25"}}, expect: {error: {kind: cancelled}, racy: true}}
  - {name: a download waits, call: {method: box.export}, first: [{status: 429, headers: {Retry-After: "1"}}], expect: {wholeBody: true, attempts: 2, waitMs: 1000}}
  - {name: a quota is a rate limit, reply: {body: '<error code="36"/>'}, expect: {error: {code: "36", rateLimited: true, retryAfterMs: 0}}}
  - {name: a gateway error at 429, call: {method: box.put}, reply: {status: 429, body: '<error code="9"/>'}, expect: {error: {code: "9", rateLimited: true}}}
  - {name: overload is none, call: {client: {retries: 0}}, reply: {body: '<error code="7"/>'}, expect: {error: {code: "7", rateLimited: false}}}
---
defaults: {call: {spec: specs/top.yaml, method: box.put}}
cases:
  - name: top sits out a short ban
    bothForms: true
    first: [{body: '{"error_response":{"code":7,"msg":"App Call Limited","sub_code":"accesscontrol.limited-by-api-access-count","sub_msg":"This ban will last for 1 more seconds"}}'}]
    expect: {result: {}, attempts: 2, waitMs: 1000}
  - name: top reports a long ban
    reply: {body: "<error_response><code>7</code><msg>App Call Limited</msg><sub_msg>This ban will last for 3600 more seconds</sub_msg></error_response>"}
    expect: {error: {code: "7", rateLimited: true, retryAfterMs: 3600000}}
  - {name: top's 37 is not Rop's, reply: {body: '{"error_response":{"code":37,"msg":"m"}}'}, expect: {error: {code: "37", rateLimited: false}}}
