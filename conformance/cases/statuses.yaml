# Replies that have a status, or a path to their result.
defaults:
  call: {spec: specs/home.yaml, method: order.put, appKey: "00001", secret: s3cr3tKeyOfApp}
  reply: {contentType: application/json}
cases:
  - {name: good, reply: {body: '{"code":0,"msg":"ok","data":{"id":1,"code":"9"}}'}, expect: {result: {id: 1, code: "9"}}}
  - {name: good as text, reply: {body: '{"data":{"id":1},"code":" 0 "}'}, expect: {result: {id: 1}}}
  - {name: bad, bothForms: true, reply: {body: '{"code":40,"msg":"错","data":{"id":1}}'}, expect: {error: {code: "40", message: 错, subCodes: []}}}
  - {name: compared as text, reply: {body: '{"code":"00"}'}, expect: {error: {code: "00"}}}
  - {name: false is not 0, reply: {body: '{"code":false}'}, expect: {error: {code: "false"}}}
  - {name: bad at HTTP 400, reply: {status: 400, body: '{"code":40}'}, expect: {error: {code: "40"}}}
  - {name: good at HTTP 500, reply: {status: 500, body: '{"code":0,"data":{}}'}, expect: {error: {kind: unreadable, status: 500}}}
  - {name: bad with no result expected, call: {method: order.touch}, reply: {body: '{"code":40}'}, expect: {error: {code: "40"}}}
  - {name: bad for a download, call: {method: order.export}, reply: {body: '{"code":40,"msg":"m"}'}, expect: {error: {code: "40", message: m}}}
  - {name: a download has no status, call: {method: order.export}, reply: {body: '{"a":1}'}, expect: {wholeBody: true}}
  - {name: Rop's 7 is not inherited, reply: {body: '{"code":7}'}, expect: {error: {code: "7", constant: ""}}}
  - {name: Rop's 37 is not inherited, reply: {body: '{"code":37}'}, expect: {error: {code: "37", rateLimited: false}}}
  - {name: a list, call: {method: order.lines}, reply: {body: '{"code":0,"data":[{"id":1}]}'}, expect: {result: [{id: 1}]}}
  - {name: a number, call: {method: order.count}, reply: {body: '{"code":0,"data":0}'}, expect: {result: 0}}
  - {name: raw, call: {raw: {method: a.b}}, reply: {body: '{"code":0,"data":{"a":[1]}}'}, expect: {result: {a: [1]}}}
  - {name: XML, reply: {body: <reply><code>0</code><data><id>1</id></data></reply>}, expect: {result: {id: 1}}}
  - {name: XML attributes, reply: {body: '<reply code="40" msg="m"/>'}, expect: {error: {code: "40", message: m}}}
  - name: XML repeats a list's element
    call: {method: order.lines}
    reply: {body: <reply><code>0</code><data><id>1</id></data><data><id>2</id></data></reply>}
    expect: {result: [{id: 1}, {id: 2}]}
  - {name: absent object, reply: {body: '{"code":0,"msg":"ok","took":3,"extra":{},"more":[]}'}, expect: {result: {}}}
  - {name: null object, reply: {body: '{"code":0,"data":null,"extra":{"a":1}}'}, expect: {result: {}}}
  - {name: absent list, call: {method: order.lines}, reply: {body: '{"code":0}'}, expect: {result: []}}
  - {name: absent generic value, call: {raw: {method: a.b}}, reply: {body: '{"code":0}'}, expect: {result: null}}
  - {name: absent and not expected, call: {method: order.touch}, reply: {body: '{"code":0,"other":{"a":1}}'}, expect: {result: null}}
  - {name: absent in XML, reply: {body: <reply><code>0</code></reply>}, expect: {result: {}}}
---
defaults: {expect: {error: {kind: unreadable}}}
cases:
  - {name: no status, reply: {body: '{"data":{"id":1}}'}}
  - {name: a null status, reply: {body: '{"code":null,"data":{"id":1}}'}}
  - {name: a status that is an object, reply: {body: '{"code":{"a":0},"data":{"id":1}}'}}
  - {name: a list for a reply, reply: {body: '[{"code":0}]'}}
  - {name: null for a reply, reply: {body: "null"}}
  - {name: no status in XML, reply: {body: <reply><data><id>1</id></data></reply>}}
  - {name: no status and no result expected, call: {method: order.touch}, reply: {body: "{}"}}
  - {name: no body and no result expected, call: {method: order.touch}, reply: {body: ""}}
  - {name: absent number, call: {method: order.count}, reply: {body: '{"code":0}'}}
  - {name: absent beside an object, reply: {body: '{"code":0,"payload":{"id":1}}'}}
  - {name: absent beside a list, call: {method: order.lines}, reply: {body: '{"code":0,"rows":[{"id":1}]}'}}
  - {name: absent beside a field of the result, reply: {body: '{"code":0,"id":1}'}}
  - {name: absent beside an XML object, reply: {body: <reply><code>0</code><payload><id>1</id></payload></reply>}}
---
# With no status.
defaults: {call: {spec: specs/jd.yaml, method: jingdong.pop.order.get}}
cases:
  - {name: either spelling, reply: {body: '{"a_response":{"id":1}}'}, expect: {result: {id: 1}}}
  - {name: absent and so the whole, reply: {body: '{"id":1}'}, expect: {result: {id: 1}}}
  - {name: absent in what looks like a failure, reply: {body: '{"errmsg":"m"}'}, expect: {error: {kind: unreadable}}}
  - {name: two names match, reply: {body: '{"a_responce":{"id":1},"b_response":{"id":2}}'}, expect: {error: {kind: unreadable}}}
  - {name: a null error, reply: {body: '{"error_response":null,"a_responce":{"id":1}}'}, expect: {result: {id: 1}}}
  - {name: an error beside a result, reply: {body: '{"a_responce":{"id":1},"error_response":{"code":"3"}}'}, expect: {error: {code: "3"}}}
  - {name: an XML root for the result, reply: {body: <a_responce><id>1</id></a_responce>}, expect: {result: {id: 1}}}
  - {name: an XML root for the error, reply: {body: <error_response><code>3</code><zh_desc>错</zh_desc></error_response>}, expect: {error: {code: "3", message: 错}}}
---
# A fork of Rop.
defaults: {call: {spec: specs/status.yaml}}
cases:
  - {name: fork good, reply: {body: '{"status":0,"id":1}'}, expect: {result: {id: 1}}}
  - {name: fork good in XML, call: {format: xml}, reply: {body: '<order status="0"><id>1</id></order>'}, expect: {result: {id: 1}}}
  - {name: fork's status is the code, reply: {body: '{"status":3,"message":"m"}'}, expect: {error: {code: "3", message: m}}}
  - {name: fork's code comes first, reply: {body: '{"status":3,"code":"E1"}'}, expect: {error: {code: E1}}}
  - {name: fork with no status, reply: {body: '{"id":1}'}, expect: {error: {kind: unreadable}}}
  - name: fork with Rop's token
    reply: {body: '{"errorToken":"@@$-ERROR_TOKEN$-@@","code":"33","message":"m","subErrors":[{"code":"isv.a","message":"b"}]}'}
    expect: {error: {code: "33", message: m, subCodes: [isv.a]}}
  - {name: fork with Rop's three parts, reply: {body: '{"code":"25","message":"m","solution":"s"}'}, expect: {error: {code: "25", solution: s}}}
  - {name: fork with Rop's XML, reply: {body: '<error code="21"/>'}, expect: {error: {code: "21", constant: InvalidSession}}}
  - {name: fork's good status wins, reply: {body: '{"status":0,"code":"25","message":"m","solution":"s"}'}, expect: {result: {code: "25"}}}
  - {name: fork's own 7 repeats no write, reply: {body: '{"status":7}'}, expect: {error: {code: "7"}}}
  - {name: fork keeps Rop's 1, call: {method: order.get}, first: [{body: '<error code="1"/>'}], reply: {body: '{"status":0}'}, expect: {result: {}, attempts: 2}}
---
# Deep paths.
defaults: {call: {spec: specs/deep.yaml}}
cases:
  - {name: deep, reply: {body: '{"a_reply":{"head":{"state":"00"},"body":{"data":{"id":1}}}}'}, expect: {result: {id: 1}}}
  - {name: deep 0 is not 00, reply: {body: '{"a_reply":{"head":{"state":0}}}'}, expect: {error: {code: "0"}}}
  - name: deep parts beside the status
    reply: {body: '{"a_reply":{"errno":1,"head":{"state":"NO","errno":2,"text":"t","reason":"r","why":"w","trace":"x"}}}'}
    expect: {error: {code: "2", message: t, subCodes: [r], subMessages: [w], requestId: x}}
  - name: deep error over a good status
    reply: {body: '{"a_reply":{"head":{"state":"OK"}},"fault_reply":{"detail":{"errno":3,"text":"t"}}}'}
    expect: {error: {code: "3", message: t}}
  - name: deep star skips the error's key
    reply: {body: '{"fault_reply":{"detail":null},"a_reply":{"head":{"state":"OK"},"body":{"data":{"id":1}}}}'}
    expect: {result: {id: 1}}
  - {name: deep star matches two, reply: {body: '{"a_reply":{"head":{"state":"OK"}},"b_reply":{"head":{"state":"OK"}}}'}, expect: {error: {kind: unreadable}}}
  - {name: deep key with a dot, reply: {body: '{"a_reply":{"head.state":"OK"}}'}, expect: {error: {kind: unreadable}}}
  - {name: deep absent, reply: {body: '{"a_reply":{"head":{"state":"OK"},"body":{}}}'}, expect: {result: {}}}
  - {name: deep absent beside an object, reply: {body: '{"a_reply":{"head":{"state":"OK"},"body":{"other":{"id":1}}}}'}, expect: {error: {kind: unreadable}}}
  - {name: deep without Rop's errors, reply: {body: '<error code="21"/>'}, expect: {error: {kind: unreadable}}}
  - {name: deep XML root as first key, reply: {body: '<a_reply><head state="OK"/><body><data><id>1</id></data></body></a_reply>'}, expect: {result: {id: 1}}}
  - {name: deep XML under another root, reply: {body: '<x><a_reply><head state="OK"/><body><data id="1"/></body></a_reply></x>'}, expect: {result: {id: 1}}}
  - {name: deep XML error, reply: {body: '<fault_reply><detail errno="3"><text>t</text></detail></fault_reply>'}, expect: {error: {code: "3", message: t}}}
  - {name: deep XML bad status, reply: {body: <a_reply><head><state> NO </state></head></a_reply>}, expect: {error: {code: "NO"}}}
---
# SOP has its status inside the result.
defaults: {call: {spec: specs/sop.yaml, method: member.info.get, secret: generatedKey}}
cases:
  - {name: sop good, reply: {body: '{"member_info_get_response":{"code":"10000","msg":"Success","id":1},"sign":"x"}'}, expect: {result: {code: "10000", id: 1}}}
  - name: sop bad
    reply: {body: '{"member_info_get_response":{"code":"40004","msg":"m","sub_code":"isv.a","sub_msg":"b"}}'}
    expect: {error: {code: "40004", message: m, subCodes: [isv.a], subMessages: [b]}}
  - {name: sop error, reply: {body: '{"error_response":{"code":"40002","sub_code":"isv.service-busy"}}'}, expect: {error: {code: "40002", rateLimited: true}}}
  - {name: sop with no status, reply: {body: '{"member_info_get_response":{"id":1}}'}, expect: {error: {kind: unreadable}}}
