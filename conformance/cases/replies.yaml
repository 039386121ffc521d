# Whole replies: results, gateway errors, what is unreadable, and downloads.
defaults:
  call: {spec: specs/rop.yaml, method: box.put, appKey: "00001", secret: s3cr3tKeyOfApp}
  reply: {contentType: application/json;charset=utf-8, body: "{}"}
  expect: {result: {}}
cases:
  - {name: XML though JSON was asked for, reply: {body: "\uFEFF \r\n<box><text>a</text></box>"}, expect: {result: {text: a}}}
  - {name: JSON though XML was asked for, call: {format: xml}, reply: {contentType: text/xml, body: "\uFEFF\n {\"text\":\"好\"}\n"}, expect: {result: {text: 好}}}
  - {name: white space before the XML declaration, reply: {body: "\n<?xml version=\"1.0\"?><box/>"}}
  - {name: UTF-8 whatever the content type, reply: {contentType: text/html;charset=ISO-8859-1, body: '{"text":"好"}'}, expect: {result: {text: 好}}}
  - {name: no content type, reply: {contentType: "", body: '{"text":"好"}'}, expect: {result: {text: 好}}}
  - {name: status 201, reply: {status: 201}}
  - {name: gzip, bothForms: true, call: {method: result.count}, reply: {gzip: true, body: "12"}, expect: {result: 12}}
  - {name: 200 levels of JSON, reply: {body: '{"new":OPENCLOSE}', repeat: {OPEN: {text: "[", times: 199}, CLOSE: {text: "]", times: 199}}}}
  - {name: 200 levels of XML, reply: {body: "<box small=''>OPENCLOSE</box>", repeat: {OPEN: {text: "<a>", times: 199}, CLOSE: {text: "</a>", times: 199}}}}
  - {name: brackets in a string are not nesting, reply: {body: '{"new":"OPEN"}', repeat: {OPEN: {text: "[{", times: 300}}}}
  - {name: a DTD as text is text, reply: {body: "<box><text><![CDATA[<!DOCTYPE a>]]></text></box>"}, expect: {result: {text: "<!DOCTYPE a>"}}}
  - {name: reply at the cap, call: {client: {maxReplyBytes: 1000}}, reply: {body: "{PAD}", repeat: {PAD: {text: " ", times: 998}}}}
  - {name: null for an object, reply: {body: "null"}}
  - {name: null for a list, call: {method: result.lines}, reply: {body: "null"}, expect: {result: []}}
  - {name: null for a map, call: {method: result.counts}, reply: {body: "null"}}
  - {name: null for a generic value, call: {method: result.anything}, reply: {body: "null"}, expect: {result: null}}
  - {name: integer result, call: {method: result.count}, reply: {body: "9007199254740993"}, expect: {result: 9007199254740993}}
  - {name: integer result in XML, call: {method: result.count}, reply: {body: "<count> 12 </count>"}, expect: {result: 12}}
  - {name: string result, call: {method: result.text}, reply: {body: '"好"'}, expect: {result: 好}}
  - {name: list result, call: {method: result.lines}, reply: {body: '[{"sku":"a"},{}]'}, expect: {result: [{sku: a}, {}]}}
  - {name: list result in XML, call: {method: result.lines}, reply: {body: '<lines><line sku="a"/><line/></lines>'}, expect: {result: [{sku: a}, {}]}}
  - {name: map result, call: {method: result.counts}, reply: {body: '{"a":1,"2":"3"}'}, expect: {result: {a: 1, "2": 3}}}
  - {name: map result in XML, call: {method: result.counts}, reply: {body: "<map><entry><key>a</key><value>1</value></entry></map>"}, expect: {result: {a: 1}}}
  - {name: no result and null, bothForms: true, call: {method: box.touch}, reply: {body: "null"}, expect: {result: null}}
  - {name: no result and any JSON, call: {method: box.touch}, reply: {body: "[1]"}, expect: {result: null}}
  - {name: no result and any XML, call: {method: box.touch}, reply: {body: "<ok/>"}, expect: {result: null}}
  - {name: no result and an empty body, call: {method: box.touch}, reply: {body: ""}, expect: {result: null}}
  - {name: the error token as a value, reply: {body: '{"text":"@@$-ERROR_TOKEN$-@@","box":{"errorToken":"@@$-ERROR_TOKEN$-@@"}}'}, expect: {result: {text: "@@$-ERROR_TOKEN$-@@", box: {}}}}
  - {name: another error token, reply: {body: '{"errorToken":"x","code":"9","text":"a"}'}, expect: {result: {text: a}}}
  - {name: code and message alone, reply: {body: '{"code":"25","message":"m","text":"a"}'}, expect: {result: {text: a}}}
  - {name: a result that has a solution, call: {method: result.advice}, reply: {body: '{"code":"9","message":"m","solution":"s"}'}, expect: {result: {code: "9", message: m, solution: s}}}
  - {name: an error key beside others, reply: {body: '{"error":{"code":"9","message":"m","solution":"s"},"text":"a"}'}, expect: {result: {text: a}}}
  - {name: an error element below the root, reply: {body: '<box><error code="9"/><text>a</text></box>'}, expect: {result: {text: a}}}
  - {name: rop has no error_response, reply: {body: '{"error_response":{"code":50,"msg":"m"}}'}, expect: {error: {kind: unreadable}}}
  - {name: rop has no envelope, reply: {body: '{"box_put_response":{"text":"a"}}'}, expect: {error: {kind: unreadable}}}
---
defaults:
  expect: {error: {code: "9", message: 失败, solution: s, subCodes: [isv.a, isv.b], subMessages: [m1, m2]}}
cases:
  - name: error with a token
    bothForms: true
    reply: &error
      body: '{"errorToken":"@@$-ERROR_TOKEN$-@@","code":"9","message":"失败","solution":"s","subErrors":[{"code":"isv.a","message":"m1"},{"code":"isv.b","message":"m2"}]}'
  - {name: error for a result that has a solution, call: {method: result.advice}, reply: *error}
  - {name: error for a method with no result, call: {method: box.touch}, reply: *error}
  - {name: error for a list, call: {method: result.lines}, reply: *error}
  - name: error of late 2012
    reply: {body: '{"code":9,"message":"失败","solution":"s","subErrors":[{"code":"isv.a","message":"m1"},{"code":"isv.b","message":"m2"}]}'}
  - name: error of mid 2012
    reply: {body: '{"error":{"code":"9","message":"失败","solution":"s","subErrors":[{"code":"isv.a","message":"m1"},{"code":"isv.b","message":"m2"}]}}'}
  - name: error in XML
    reply:
      body: '<error code="9"><message>失败</message><solution>s</solution><subErrors><subError code="isv.a"><message>m1</message></subError><subError><code>isv.b</code><message>m2</message></subError></subErrors></error>'
  - {name: error at status 400, reply: {status: 400, body: '<error><code>33</code></error>'}, expect: {error: {code: "33", subCodes: []}}}
  - {name: error at status 500, reply: {status: 500, body: '{"errorToken":"@@$-ERROR_TOKEN$-@@","code":"NEW_CODE"}'}, expect: {error: {code: NEW_CODE}}}
  - name: error that repeats secrets
    call: {session: sessionOfTom, args: {password: passwordOfTom, box: {password: passwordOfAnn}}}
    reply:
      body: >-
        {"errorToken":"@@$-ERROR_TOKEN$-@@","code":"21","message":"sessionOfTom is invalid","solution":"not s3cr3tKeyOfApp",
        "subErrors":[{"code":"isv.a","message":"passwordOfTom or passwordOfAnn"}]}
    expect: {error: {code: "21", message: "*** is invalid", solution: "not ***", subMessages: ["*** or ***"]}}
---
defaults: {expect: {error: {kind: unreadable}}}
cases:
  - {name: empty body, reply: {body: ""}}
  - {name: null for a scalar, call: {method: result.count}, reply: {body: "null"}}
  - {name: list for an object, reply: {body: "[1]"}}
  - {name: plain text, bothForms: true, reply: {body: Service starting}, expect: {error: {kind: unreadable, status: 200, mentions: Service starting}}}
  - {name: plain text for no result, call: {method: box.touch}, reply: {body: Service starting}}
  - {name: HTML at status 200, reply: {body: "<html><body>Sign in</body></html>"}}
  - {name: HTML for no result, call: {method: box.touch}, reply: {body: "<html><body>Sign in</body></html>"}}
  - {name: a result at status 404, reply: {status: 404}, expect: {error: {kind: unreadable, status: 404}}}
  - {name: no result at status 403, call: {method: box.touch}, reply: {status: 403, body: ""}, expect: {error: {kind: unreadable, status: 403}}}
  - {name: a page that repeats secrets, call: {session: sessionOfTom, args: {password: passwordOfTom}}, reply: {status: 400, body: "Bad query: sessionId=sessionOfTom&password=passwordOfTom"}}
  - {name: a bad value that repeats the session, call: {session: sessionOfTom}, reply: {body: '{"small":"sessionOfTom"}'}}
  - {name: JSON in GBK, reply: {base64: eyJ0ZXh0IjoiusMifQ==}}
  - {name: XML in GBK, reply: {base64: PD94bWwgdmVyc2lvbj0iMS4wIiBlbmNvZGluZz0iR0JLIj8+PGJveD48dGV4dD66wzwvdGV4dD48L2JveD4=}}
  - {name: unfinished JSON, reply: {body: '{"text":"a"'}}
  - {name: JSON with a trailing comma, reply: {body: '{"text":"a",}'}}
  - {name: JSON with a bare NaN, reply: {body: '{"new":NaN}'}}
  - {name: text after JSON, reply: {body: "{} {}"}}
  - {name: unfinished XML, reply: {body: "<box><text>a</text>"}}
  - {name: mismatched XML, reply: {body: "<box><text>a</label></box>"}}
  - {name: text after XML, reply: {body: "<box/>a"}}
  - {name: two XML roots, reply: {body: "<box/><box/>"}}
  - {name: undeclared entity, reply: {body: "<box><text>&a;</text></box>"}}
  - {name: DTD, reply: {body: "<!DOCTYPE box><box/>"}}
  - {name: DTD with an entity, reply: {body: '<?xml version="1.0"?><!-- c --><!DOCTYPE box [<!ENTITY a "b">]><box><text>&a;</text></box>'}}
  - {name: DTD is not fetched, reply: {body: '<!DOCTYPE box SYSTEM "{this-server}/dtd" [<!ENTITY % a SYSTEM "{this-server}/entity"> %a;]><box/>'}}
  - {name: 201 levels of JSON, reply: {body: '{"new":OPENCLOSE}', repeat: {OPEN: {text: "[", times: 200}, CLOSE: {text: "]", times: 200}}}}
  - {name: 201 levels of XML, reply: {body: "<box>OPENCLOSE</box>", repeat: {OPEN: {text: "<a>", times: 200}, CLOSE: {text: "</a>", times: 200}}}}
  - {name: 100000 levels of JSON, reply: {body: "OPEN{}CLOSE", repeat: {OPEN: {text: '{"box":', times: 100000}, CLOSE: {text: "}", times: 100000}}}}
  - {name: 100000 levels of XML, reply: {body: OPENCLOSE, repeat: {OPEN: {text: "<box>", times: 100000}, CLOSE: {text: "</box>", times: 100000}}}}
  - {name: past the cap, bothForms: true, call: {client: {maxReplyBytes: 1000}}, reply: {body: "{PAD}", repeat: {PAD: {text: " ", times: 999}}}}
  - {name: inflated past the cap, bothForms: true, call: {client: {maxReplyBytes: 10000}}, reply: {gzip: true, body: "{PAD}", repeat: {PAD: {text: " ", times: 100000}}}}
  - {name: inflated past the default cap, reply: {gzip: true, body: "{PAD}", repeat: {PAD: {text: " ", times: 67108863}}}}
---
defaults: {call: {spec: specs/top.yaml}, expect: {result: {text: a}}}
cases:
  - {name: top envelope, reply: {body: '{"any_name_response":{"text":"a","request_id":"r"}}'}}
  - {name: top with no envelope, reply: {body: '{"text":"a"}'}}
  - {name: top envelope beside a field, reply: {body: '{"box_response":{"text":"a"},"text":"b"}'}}
  - {name: top XML envelope, reply: {body: '<?xml version="1.0" encoding="utf-8" ?><box_put_response><text>a</text></box_put_response><!--top01-->'}}
  - {name: top has no Rop errors, reply: {body: '{"code":"9","message":"m","solution":"s","text":"a"}'}}
  - name: top wrapped lists
    reply: {body: '{"box_put_response":{"lines":{"any_name":[{"sku":"a"}]},"ids":{"number":[1,2]},"tags":{},"boxes":{"box":[{"tags":{"string":["b"]}}]}}}'}
    expect: {result: {lines: [{sku: a}], ids: [1, 2], tags: [], boxes: [{tags: [b]}]}}
  - {name: top bare lists, reply: {body: '{"lines":[{"sku":"a"}],"ids":[1,2]}'}, expect: {result: {lines: [{sku: a}], ids: [1, 2]}}}
  - {name: top map of one list is a map, reply: {body: '{"groups":{"g":["a"]}}'}, expect: {result: {groups: {g: [a]}}}}
  - name: top XML lists
    reply: {body: '<box_put_response><lines list="true"><any_name><sku>a</sku></any_name></lines><ids list="true"><number>1</number><number>2</number></ids><colors/></box_put_response>'}
    expect: {result: {lines: [{sku: a}], ids: [1, 2], colors: []}}
  - {name: top list result, call: {method: result.lines}, reply: {body: '{"a_response":{"line":[{"sku":"a"}]}}'}, expect: {result: [{sku: a}]}}
  - {name: top scalar result, call: {method: result.count}, reply: {body: '{"a_response":12}'}, expect: {result: 12}}
  - name: top error
    reply: {body: '{"error_response":{"code":15,"msg":"Remote service error","sub_code":"isv.a","sub_msg":"非法","request_id":"r1"}}'}
    expect: &topError {error: {code: "15", message: Remote service error, requestId: r1, subCodes: [isv.a], subMessages: [非法]}}
  - name: top error in XML
    reply: {body: "<error_response><code>15</code><msg>Remote service error</msg><sub_code>isv.a</sub_code><sub_msg>非法</sub_msg><request_id>r1</request_id></error_response>"}
    expect: *topError
  - {name: top error with no sub-error, call: {method: box.touch}, reply: {status: 401, body: '{"error_response":{"code":25,"msg":"m"},"trace":"t"}'}, expect: {error: {code: "25", subCodes: []}}}
---
defaults:
  call: {method: box.export}
  reply: {contentType: application/octet-stream}
  expect: {wholeBody: true}
cases:
  - {name: download, bothForms: true, call: {args: {line: {sku: a}}}, request: {business: {line: '{"sku":"a"}'}}, reply: {base64: AP/+gA0K}}
  - {name: download with an XML parameter, call: {format: xml, args: {line: {sku: a}}}, request: {business: {line: '<line sku="a"/>'}}}
  - {name: download by POST, call: {method: box.print}, request: {http: POST, business: {}}}
  - {name: download in a fork, call: {spec: specs/fork.yaml}, request: {business: {}}}
  - {name: download of nothing, reply: {body: ""}}
  - {name: download has no cap, bothForms: true, call: {client: {maxReplyBytes: 1000}}, reply: {contentType: text/csv, body: ROWS, repeat: {ROWS: {text: "1,2,3\n", times: 50000}}}}
  - {name: download of XML, reply: {contentType: text/xml, body: "<report><error/></report>"}}
  - {name: download of HTML, reply: {contentType: text/html, body: "<html><p>a</html>"}}
  - {name: download of text that isn't UTF-8, reply: {contentType: text/csv, base64: usMsMQ==}}
  - {name: download of JSON like an old error, reply: {contentType: application/json, body: '{"code":"9","message":"m","solution":"s"}'}}
  - {name: download of a binary type is not examined, reply: {body: '<error code="9"/>'}}
  - {name: download past 64 KiB is not examined, reply: {contentType: text/xml, body: '<error code="9">PAD</error>', repeat: {PAD: {text: " ", times: 70000}}}}
  - {name: download fails in XML, bothForms: true, reply: {contentType: application/xml;charset=utf-8, body: '<error code="25"><message>m</message></error>'}, expect: {error: {code: "25", message: m}}}
  - {name: download fails with no content type, reply: {contentType: "", body: '<error code="25"/>'}, expect: {error: {code: "25"}}}
  - {name: download fails in JSON, reply: {contentType: text/plain, body: '{"errorToken":"@@$-ERROR_TOKEN$-@@","code":"25"}'}, expect: {error: {code: "25"}}}
  - {name: download fails under top, call: {spec: specs/top.yaml}, reply: {contentType: application/json, body: '{"error_response":{"code":25}}'}, expect: {error: {code: "25"}}}
  - {name: download fails by status, reply: {status: 404, body: gone}, expect: {error: {kind: unreadable, status: 404}}}
