# Calls to the running application.
defaults:
  call: {spec: ../cases/specs/easyopen.yaml, method: goods.get, appKey: "00001", secret: s3cr3tKeyOfApp}
cases:
  - {name: nothing set, expect: {result: {id: 1}}}
  - name: success
    bothForms: true
    call: {args: {title: a, count: 9007199254740993, lines: [{id: 2, name: b c}]}}
    expect: {result: {id: 1, title: a, count: 9007199254740993, result: {id: 2, name: b c}}}
  - name: Chinese with plus and percent
    call: {args: {title: &chinese "中文 1+1=2 100% %41%2B &a=b ~*'\"\\<>😀"}}
    expect: {result: {id: 1, title: *chinese}}
  - {name: blank and zero, call: {args: {title: " ", count: 0}}, expect: {result: {id: 1, title: " ", count: 0}}}
  - {name: an extra parameter, call: {options: {extra: {title: 甲+}}}, expect: {result: {id: 1, title: 甲+}}}
  - {name: a session is signed, call: {session: sessionOfTom}, expect: {result: {id: 1}}}
  - {name: XML, call: {format: xml, args: {title: 中<&, count: 2}}, expect: {result: {id: 1, title: 中<&, count: 2}}}
  - {name: GET, call: {method: order.get, args: {title: *chinese}}, expect: {result: {id: 1, title: *chinese}}}
  - {name: a version, call: {raw: {method: goods.get, version: "2.0", params: {title: a}}}, expect: {result: {id: 2, title: a}}}
  - {name: business error, bothForms: true, call: {args: {count: -1}}, expect: {error: {code: "1001", message: 库存不足 +%}}}
  - {name: business error in XML, call: {format: xml, args: {count: -1}}, expect: {error: {code: "1001", message: 库存不足 +%}}}
  - {name: wrong secret, call: {secret: wrongSecret}, expect: {error: {code: "6"}}}
  - {name: unknown app key, call: {appKey: stranger}, expect: {error: {code: "4"}}}
  - {name: unknown method, call: {raw: {method: no.such}}, expect: {error: {code: "1"}}}
  - {name: a valid session, call: {method: order.own, session: sessionOfTom}, expect: {result: {title: tom}}}
  - {name: an unknown session, call: {method: order.own, session: unknownSession}, expect: {error: {code: "14", constant: InvalidSession}}}
  - {name: a session is renewed, call: {method: order.own, client: {sessionsFrom: [expiredSession, sessionOfTom]}}, expect: {result: {title: tom}}}
