# Failures in forms that no profile knows, which must not read as an empty success.
defaults:
  call: {spec: specs/rop.yaml, method: order.get, appKey: "00001", secret: s3cr3tKeyOfApp}
  reply: {contentType: application/json;charset=utf-8, body: "{}"}
  expect: {error: {kind: unreadable}}
cases:
  - {name: an error object, bothForms: true, reply: &object {body: '{"gw_err_resp":{"err_code":4300,"err_msg":"expired"}}'}, expect: {error: {kind: unreadable, mentions: expired}}}
  - {name: top an error object, call: {spec: specs/top.yaml}, reply: *object}
  - {name: an error element, reply: &element {body: "<gw_err_resp><err_code>4300</err_code><err_msg>expired</err_msg></gw_err_resp>"}}
  - {name: top an error element, call: {spec: specs/top.yaml}, reply: *element}
  - {name: a status, reply: &status {body: '{"code":5001,"message":"no such order","success":false,"data":null}'}}
  - {name: top a status, call: {spec: specs/top.yaml}, reply: *status}
  - {name: a status in another case, reply: {body: '{"Msg":"no"}'}}
  - {name: err inside a name, reply: {body: '{"lastError":7}'}}
  - {name: a status in an attribute, reply: {body: '<result code="5001"/>'}}
  - {name: another wrapper, reply: {body: '{"response":{"tid":7}}'}}
  - {name: top another wrapper, call: {spec: specs/top.yaml}, reply: {body: '{"response":{"tid":7}}'}}
  - {name: a misspelt envelope, reply: {body: '{"order_get_responce":{"tid":7}}'}}
  - {name: top a misspelt envelope, call: {spec: specs/top.yaml}, reply: {body: '{"order_get_responce":{"tid":7}}'}}
  - {name: a list of objects under another name, reply: {body: '{"rows":[{"tid":7}]}'}}
  - {name: top a level deeper, call: {spec: specs/top.yaml}, reply: {body: '{"order_get_response":{"order":{"tid":7},"request_id":"r1"}}'}}
  - {name: top a level deeper in XML, call: {spec: specs/top.yaml}, reply: {body: "<order_get_response><order><tid>7</tid></order></order_get_response>"}}
  - {name: top a status of its own, call: {spec: specs/top.yaml}, reply: {body: '{"order_get_response":{"success":false,"request_id":"r1"}}'}}
  - {name: another wrapper in XML, reply: {body: "<reply><data><tid>7</tid></data></reply>"}}
  - {name: top two envelopes, call: {spec: specs/top.yaml}, reply: {body: '{"a_response":{"tid":7},"b_response":{"tid":8}}'}}
  - {name: nothing of a result with a required field, call: {method: result.advice}}
  - {name: an empty list for a result with a required field, call: {method: result.advice}, reply: {body: "[]"}}
  - {name: nothing of a result with a required field in XML, call: {method: result.advice}, reply: {body: "<advice/>"}}
  - {name: a status is no list of one, call: {method: result.lines}, reply: *status}
  - {name: top an error object is no list of one, call: {spec: specs/top.yaml, method: result.lines}, reply: *object}
  - {name: no result and an error object, call: {method: box.touch}, reply: *object}
  - {name: no result and an error element, call: {method: box.touch}, reply: *element}
  - {name: no result and no success, call: {spec: specs/top.yaml, method: box.touch}, reply: *status}
  - {name: no result and not successful, call: {method: box.touch}, reply: {body: '<response successful="false"/>'}}
---
defaults: {expect: {result: {}}}
cases:
  - {name: nothing}
  - {name: only a trace, reply: {body: '{"traceId":"t1","steps":[{}]}'}}
  - {name: only a trace in XML, reply: {body: '<order traceId="t1"><host>a</host></order>'}}
  - {name: a known field that is null, reply: {body: '{"code":0,"tid":null}'}}
  - {name: top nothing was found, call: {spec: specs/top.yaml}, reply: {body: '{"order_get_response":{"request_id":"r1","code":0}}'}}
  - {name: top nothing was found in XML, call: {spec: specs/top.yaml, method: result.advice}, reply: {body: "<order_get_response><request_id>r1</request_id></order_get_response>"}}
  - {name: top only a count that the spec lacks, call: {spec: specs/top.yaml}, reply: {body: '{"order_get_response":{"total_results":0,"rows":[],"success":true}}'}}
  - {name: top an empty list for the result, call: {spec: specs/top.yaml}, reply: {body: '{"order_get_response":[]}'}}
  - {name: no result and a good status, call: {method: box.touch}, reply: {body: '{"code":0,"errcode":0,"success":true,"errors":{},"referrer":{"a":1}}'}, expect: {result: null}}
  - {name: top no result inside an envelope, call: {spec: specs/top.yaml, method: box.touch}, reply: {body: '{"a_response":{"success":false}}'}, expect: {result: null}}
  - {name: top envelope with a signature, call: {spec: specs/top.yaml}, reply: {body: '{"order_get_response":{"tid":7},"sign":"c2ln"}'}, expect: {result: {tid: 7}}}
  - {name: top envelope of a generic result, call: {spec: specs/top.yaml, method: result.anything}, reply: {body: '{"sign":"c2ln","a_response":{"b":"c"},"error_response":null}'}, expect: {result: {b: c}}}
  - {name: top field named like an envelope, call: {spec: specs/top.yaml}, reply: {body: '{"audit_response":{"title":"a"}}'}, expect: {result: {audit_response: {title: a}}}}
  - {name: top field named like the method's envelope, call: {spec: specs/top.yaml}, reply: {body: '{"get_response":{"get_response":"a"}}'}, expect: {result: {get_response: a}}}
---
defaults: {call: {spec: specs/top.yaml}}
cases:
  - {name: an error with no text, reply: {body: '{"error_response":{"error_code":10019,"error_msg":"expired"}}'}, expect: {error: {code: "", message: "", mentions: expired}}}
  - {name: an error with no text in XML, call: {spec: specs/rop.yaml}, reply: {body: '<error code="9"><reason>expired</reason></error>'}, expect: {error: {code: "9", mentions: expired}}}
  - {name: an error with no text hides the session, call: {session: sessionOfTom}, reply: {body: '{"error_response":{"error_msg":"sessionOfTom expired"}}'}, expect: {error: {code: "", mentions: "*** expired"}}}
  - name: a short password is masked where it stands alone
    call: {method: box.put, args: {password: e}}
    reply: {body: '{"error_response":{"code":15,"msg":"service method: password=e, 密码e错"}}'}
    expect: {error: {code: "15", message: "service method: password=***, 密码***错"}}
  - name: a password of four is masked inside a word
    call: {method: box.put, args: {password: "1234"}}
    reply: {body: '{"error_response":{"code":25,"msg":"password1234v2.0"}}'}
    expect: {error: {code: "25", message: "password***v2.0"}}
  - {name: a download fails in GBK, call: {method: box.export}, reply: {contentType: text/xml;charset=GBK, base64: PGVycm9yX3Jlc3BvbnNlPjxjb2RlPjI1PC9jb2RlPjxtc2c+tO08L21zZz48L2Vycm9yX3Jlc3BvbnNlPg==}, expect: {error: {code: "25"}}}
