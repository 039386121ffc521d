# Broken connections, time-outs and retries. box.put is a write, box.get a read and box.store an idempotent write.
# A time-out is short only where the attempt is meant to run into it.
defaults:
  bothForms: true
  call: {spec: specs/rop.yaml, method: box.put, appKey: "00001", secret: s3cr3tKeyOfApp, session: sessionOfTom, args: {password: passwordOfTom}}
  reply: {contentType: application/json;charset=utf-8, body: '{"text":"a"}'}
  expect: {result: {text: a}}
---
# The second reply is a success, so a write that is sent again is caught twice over.
defaults: {expect: {error: {kind: transport}}}
cases:
  - {name: write reset before it is read, first: [{fault: reset-unread}]}
  - {name: write reset after it is read, first: [{fault: reset}]}
  - {name: write closed with no reply, first: [{fault: close}]}
  - {name: write reset before it is read on a reused connection, connection: reused, first: [{fault: reset-unread}]}
  - {name: write reset after it is read on a reused connection, connection: reused, first: [{fault: reset}]}
  - {name: write closed with no reply on a reused connection, connection: reused, first: [{fault: close}]}
  - {name: top write with no body closed on a reused connection, call: {spec: specs/top.yaml, args: {}}, connection: reused, first: [{fault: close}]}
  - {name: upload closed on a reused connection, call: {args: {file: {type: png, base64: AAEC}}}, connection: reused, first: [{fault: close}]}
  - {name: top upload closed on a reused connection, call: {spec: specs/top.yaml, args: {file: {type: png, base64: AAEC}}}, connection: reused, first: [{fault: close}]}
  - {name: write with a cut-off body, first: [{fault: cut, body: "{} "}]}
  - {name: write with a cut-off chunked body, first: [{fault: cut-chunked, body: "{}"}]}
  - {name: write answered in another protocol, first: [{fault: garbage}]}
  - {name: raw write reset, call: {raw: {method: box.new}}, first: [{fault: reset}]}
  - {name: download by POST cut off, call: {method: box.print, args: {}}, first: [{fault: cut, contentType: image/png, body: abcdef}]}
  - {name: write to a closed port is retried, connection: refused, expect: {attempts: 3}}
  - {name: read of a closed port keeps its URL to itself, call: {method: box.get, client: {retries: 0}}, connection: refused}
  - {name: top write to a closed port keeps its URL to itself, call: {spec: specs/top.yaml, client: {retries: 0}}, connection: refused}
  - {name: read reset every time, call: {method: box.get}, reply: {fault: reset}, expect: {attempts: 3}}
---
defaults: {expect: {error: {kind: transport}, racy: true}}
cases:
  - {name: write hangs, call: {client: {timeoutMs: 1000}}, reply: {fault: hang}}
  - {name: write stalls in the body, call: {options: {timeoutMs: 1000}}, reply: {fault: stall}}
  - {name: write drips past the time-out, call: {options: {timeoutMs: 1000}}, reply: {fault: drip, body: "{PAD}", repeat: {PAD: {text: " ", times: 300}}}}
  - {name: read hangs every time, call: {method: box.get, client: {retries: 1}, options: {timeoutMs: 500}}, reply: {fault: hang}, expect: {attempts: 2}}
  - {name: download stalls, call: {method: box.print, args: {}, options: {timeoutMs: 1000}}, reply: {fault: stall, contentType: image/png}}
  - {name: write cancelled, call: {options: {cancelAfterMs: 300}}, reply: {fault: hang}, expect: {error: {kind: cancelled}}}
  - {name: read cancelled is not retried, call: {method: box.get, options: {cancelAfterMs: 300}}, reply: {fault: hang}, expect: {error: {kind: cancelled}}}
  - {name: read cancelled in the body, call: {method: box.get, options: {cancelAfterMs: 300}}, reply: {fault: stall}, expect: {error: {kind: cancelled}}}
---
cases:
  - {name: write on a stale connection, connection: stale, expect: {racy: true, orTransport: true}}
  - {name: read on a stale connection, call: {method: box.get}, connection: stale, expect: {racy: true}}
  - {name: read reset before it is read, call: {method: box.get}, first: [{fault: reset-unread}], expect: {attempts: 2}}
  - {name: read reset on a reused connection, call: {method: box.get}, connection: reused, first: [{fault: reset}], expect: {racy: true, attempts: 2}}
  - {name: read with a cut-off body, call: {method: box.get}, first: [{fault: cut, body: "{} "}], expect: {attempts: 2}}
  - {name: read that hangs once, bothForms: false, call: {method: box.get, options: {timeoutMs: 4000}}, first: [{fault: hang}], expect: {racy: true, attempts: 3}}
  - {name: time-out of the call outlasts the client's, call: {client: {timeoutMs: 50}, options: {timeoutMs: 60000}}, reply: {fault: drip, body: "{  }"}, expect: {result: {}}}
  - name: download outlasts the time-out while bytes come
    call: {method: box.print, args: {}, options: {timeoutMs: 4000}}
    reply: {fault: drip, contentType: image/png, body: BYTES, repeat: {BYTES: {text: a, times: 45}}}
    expect: {wholeBody: true}
  - name: idempotent upload is sent whole again
    call: {method: box.store, args: {file: {type: png, base64: AAECAwQF}}}
    request: {business: {file: png@AAECAwQF}, unsigned: [file]}
    first: [{fault: reset}]
    expect: {attempts: 2}
---
# HTTP statuses, with a success waiting behind each.
cases:
  - name: write meets an HTML 502
    first: [{status: 502, contentType: text/html, body: "<html><head><title>502 Bad Gateway</title></head><body><hr></body></html>"}]
    expect: {error: {kind: unreadable, status: 502, mentions: Bad Gateway}}
  - {name: write meets 429, first: [{status: 429}], expect: {error: {kind: unreadable, status: 429}}}
  - {name: write meets 503 with Retry-After, first: [{status: 503, headers: {Retry-After: "0"}}], expect: {error: {kind: unreadable, status: 503}}}
  - {name: write meets 408, first: [{status: 408}], expect: {error: {kind: unreadable, status: 408}}}
  - {name: write meets 421, first: [{status: 421}], expect: {error: {kind: unreadable, status: 421}}}
  - {name: write meets 401, first: [{status: 401, headers: {WWW-Authenticate: 'Basic realm="r"'}}], expect: {error: {kind: unreadable, status: 401}}}
  - {name: write redirected by 301, first: [{status: 301, headers: {Location: "{this-server}/moved"}}], expect: {error: {kind: unreadable, status: 301}}}
  - {name: write redirected by 302, first: [{status: 302, headers: {Location: "{this-server}/moved"}}], expect: {error: {kind: unreadable, status: 302}}}
  - {name: write redirected by 307, first: [{status: 307, headers: {Location: "{this-server}/moved"}}], expect: {error: {kind: unreadable, status: 307}}}
  - {name: read redirected, call: {method: box.get}, first: [{status: 302, headers: {Location: "{this-server}/moved"}}], expect: {error: {kind: unreadable, status: 302}}}
  - {name: download redirected, call: {method: box.export, args: {}}, first: [{status: 302, headers: {Location: "{this-server}/moved"}}], expect: {error: {kind: unreadable, status: 302}}}
  - {name: read meets 502 and 429, call: {method: box.get}, first: [{status: 502, body: "<html/>"}, {status: 429}], expect: {attempts: 3}}
  - {name: read meets 503 with Retry-After, call: {method: box.get, client: {retries: 1}}, reply: {status: 503, headers: {Retry-After: "0"}}, expect: {attempts: 2, error: {kind: unreadable, status: 503}}}
  - {name: read meets 404, call: {method: box.get}, first: [{status: 404}], expect: {error: {kind: unreadable, status: 404}}}
  - {name: read meets bad JSON, call: {method: box.get}, first: [{body: "{"}], expect: {error: {kind: unreadable}}}
  - {name: download meets 503, call: {method: box.export, args: {}}, first: [{status: 503}], expect: {attempts: 2, wholeBody: true}}
---
# The gateways' own codes.
defaults: {bothForms: false}
cases:
  - {name: write meets 7 and 37, bothForms: true, first: [{body: '<error code="7"/>'}, {body: '<error code="37"/>'}], expect: {attempts: 3}}
  - {name: write meets 7 every time, reply: {body: '<error code="7"/>'}, expect: {attempts: 3, error: {code: "7"}}}
  - {name: no retries, call: {client: {retries: 0}}, reply: {body: '<error code="7"/>'}, expect: {error: {code: "7"}}}
  - {name: write meets 7 and then a reset, first: [{body: '<error code="7"/>'}, {fault: reset}], expect: {attempts: 2, error: {kind: transport}}}
  - {name: write meets 1, reply: {body: '<error code="1"/>'}, expect: {error: {code: "1"}}}
  - {name: read meets 1, call: {method: box.get}, first: [{body: '<error code="1"/>'}], expect: {attempts: 2}}
  - {name: idempotent write meets 1, call: {method: box.store}, first: [{body: '<error code="1"/>'}], expect: {attempts: 2}}
  - {name: raw GET meets 1, call: {raw: {method: box.new, verb: GET}}, first: [{body: '<error code="1"/>'}], expect: {attempts: 2}}
  - name: read meets 9 with an isp sub-error
    call: {method: box.get}
    reply: {body: '<error code="9"><subErrors><subError code="isp.a"/></subErrors></error>'}
    expect: {error: {code: "9"}}
  - name: upload meets 37
    call: {args: {file: {type: png, base64: AAECAwQF}}}
    request: {business: {file: png@AAECAwQF}, unsigned: [file]}
    first: [{body: '<error code="37"/>'}]
    expect: {attempts: 2}
  - {name: download meets 7, call: {method: box.print, args: {}}, first: [{body: '<error code="7"/>'}], expect: {attempts: 2, wholeBody: true}}
  - {name: fork signs its new timestamp, call: {spec: specs/fork.yaml}, first: [{body: '<error code="7"/>'}], expect: {attempts: 2}}
  - {name: top write meets isp, call: {spec: specs/top.yaml}, reply: {body: &isp '{"error_response":{"code":15,"sub_code":"isp.timeout"}}'}, expect: {error: {code: "15"}}}
  - {name: top read meets isp, call: {spec: specs/top.yaml, method: box.get}, first: [{body: *isp}], expect: {attempts: 2}}
  - {name: top upload meets isp, bothForms: true, call: {spec: specs/top.yaml, method: box.store, args: {file: {type: png, base64: AAECAwQF}}}, first: [{body: *isp}], expect: {attempts: 2}}
  - {name: top read meets isv, call: {spec: specs/top.yaml, method: box.get}, reply: {body: '{"error_response":{"code":15,"sub_code":"isv.a"}}'}, expect: {error: {code: "15"}}}
