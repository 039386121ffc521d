# Good replies with one field in an odd form.
defaults:
  call: {spec: specs/top.yaml, method: order.get, appKey: "00001", secret: s3cr3tKeyOfApp}
  reply: {contentType: application/json;charset=utf-8}
cases:
  - {name: empty lists for an object and a map, reply: {body: '{"order_get_response":{"tid":7,"buyer":[],"attrs":[]}}'}, expect: {result: {tid: 7, buyer: {}, attrs: {}}}}
  - {name: empty lists at depth, call: {spec: specs/rop.yaml, method: box.put}, reply: {body: '{"lines":[[]],"stock":{"a":[]}}'}, expect: {result: {lines: [{}], stock: {a: {}}}}}
  - {name: an object in a string, bothForms: true, reply: {body: '{"order_get_response":{"buyer":"{\"nick\":\"ann\"}"}}'}, expect: {result: {buyer: {nick: ann}}}}
  - name: an object and a map in XML text
    reply: {body: '<order_get_response attrs="[]"><buyer> {"nick":"ann"} </buyer></order_get_response>'}
    expect: {result: {buyer: {nick: ann}, attrs: {}}}
  - name: lists in strings
    call: {spec: specs/rop.yaml, method: box.put}
    reply: {body: '{"lines":"[{\"qty\":1}]","ids":"[9007199254740993]","tags":"[1]","colors":"[1]","things":"[1]"}'}
    expect: {result: {lines: [{qty: 1}], ids: [9007199254740993], tags: ["[1]"], colors: ["[1]"], things: ["[1]"]}}
  - name: lists in XML text
    call: {method: box.put}
    reply: {body: '<a_response ids="[1, 2]"><lines>[{"qty":1}]</lines></a_response>'}
    expect: {result: {lines: [{qty: 1}], ids: [1, 2]}}
  - {name: an object for a string, reply: {body: '{"order_get_response":{"title":{"a":1}}}'}, expect: {result: {title: '{"a":1}'}}}
  - name: a list for a string is written as a request would have it
    reply: {body: '{"title":[ {"b":1.50,"10":1E2,"9":null,"b":12345678901234567890.10}, "\u597d\/", true ]}'}
    expect: {result: {title: '[{"10":100,"9":null,"b":12345678901234567890.10},"好/",true]'}}
  - {name: the zero time, reply: {body: '{"order_get_response":{"tid":7,"paid":"0000-00-00 00:00:00"}}'}, expect: {result: {tid: 7}}}
  - name: zero times and dates in XML
    call: {method: box.put}
    reply: {body: "<a_response><day>0000-00-00</day><dayCode>00000000</dayCode><compact>00000000000000</compact><at> 0000/00/00T00:00 </at></a_response>"}
    expect: {result: {}}
  - {name: seconds, reply: {body: '{"order_get_response":{"sent":1715000000}}'}, expect: {result: {sent: "2024-05-06T20:53:20+08:00"}}}
  - {name: seconds in XML, reply: {body: "<order_get_response><sent>1715000000</sent></order_get_response>"}, expect: {result: {sent: "2024-05-06T20:53:20+08:00"}}}
  - {name: UTF-8 declared as GBK, reply: {contentType: text/xml;charset=GBK, body: '<?xml version="1.0" encoding="GBK"?><a_response><title>é好</title></a_response>'}, expect: {result: {title: é好}}}
  - {name: ASCII declared as GBK, reply: {contentType: application/json;charset=GBK, body: '{"title":"\u00e9"}'}, expect: {result: {title: é}}}
  - {name: Latin text declared as Latin, reply: {contentType: application/json;charset=ISO-8859-1, body: '{"title":"é"}'}, expect: {result: {title: é}}}
---
cases:
  - {name: a number for bytes, reply: {body: '{"order_get_response":{"level":100}}'}, expect: {error: {kind: unreadable, mentions: level}}}
  - {name: a number of base64's length, reply: {body: '{"order_get_response":{"level":1234}}'}, expect: {error: {kind: unreadable, mentions: level}}}
  - {name: a number for bytes in XML, reply: {body: "<order_get_response><level>100</level></order_get_response>"}, expect: {error: {kind: unreadable, mentions: level}}}
  - {name: a list with items for an object, reply: {body: '{"buyer":[{"nick":"ann"}]}'}, expect: {error: {kind: unreadable, mentions: buyer}}}
  - {name: broken JSON in a string, reply: {body: '{"buyer":"{nick:ann}"}'}, expect: {error: {kind: unreadable, mentions: buyer}}}
  - {name: a string in a string is not parsed again, call: {method: box.put}, reply: {body: '{"box":"{\"line\":\"{}\"}"}'}, expect: {error: {kind: unreadable, mentions: box.line}}}
  - {name: a zero month alone, reply: {body: '{"paid":"2024-00-00 00:00:00"}'}, expect: {error: {kind: unreadable, mentions: paid}}}
  - {name: GBK by its content type, bothForms: true, reply: {contentType: application/json; charset=GBK, base64: eyJvcmRlcl9nZXRfcmVzcG9uc2UiOnsidGl0bGUiOiLE47rDIn19}, expect: {error: {kind: unreadable, mentions: declared as GBK}}}
  - {name: GBK by its declaration, reply: {contentType: text/xml;charset=utf-8, base64: PD94bWwgdmVyc2lvbj0iMS4wIiBlbmNvZGluZz0iZ2IyMzEyIj8+PGFfcmVzcG9uc2U+PHRpdGxlPsTjusM8L3RpdGxlPjwvYV9yZXNwb25zZT4=}, expect: {error: {kind: unreadable, mentions: declared as gb2312}}}
  - {name: GBK that is also valid UTF-8, reply: {contentType: 'application/json;charset="GB18030"', base64: eyJ0aXRsZSI6IsS/wrwifQ==}, expect: {error: {kind: unreadable, mentions: declared as GB18030}}}
