# The checks before sending, on and off.
defaults:
  call: {spec: specs/rop.yaml, method: box.check, appKey: "00001", secret: s3cr3tKeyOfApp}
  reply: {contentType: application/json;charset=utf-8, body: "{}"}
  expect: {result: {}}
cases:
  - {name: at the lower bounds, call: {args: {count: 1, share: "5e-324", cost: "0.010", label: ab, picks: [5]}}}
  - {name: at the upper bounds, call: {args: {count: 10, serial: 9007199254740992, share: 0.9999999999999999, cost: "99.99", label: abc, picks: [1, 2]}}}
  - {name: length is in code points, call: {args: {label: 😀😀😀}}, request: {business: {label: 😀😀😀}}}
  - {name: a pattern is left to the gateway, call: {args: {digits: abc}}, request: {business: {digits: abc}}}
  - name: zero and false meet required
    call: {method: box.need, args: {title: a, count: 0, flag: false, line: {}}}
    request: {business: {title: a, count: "0", flag: "false", line: "{}"}}
  - name: empty meets required under rop
    call: {method: box.need, args: {title: "", count: 1, flag: true, line: {}}}
    request: {business: {title: "", count: "1", flag: "true", line: "{}"}}
  - name: checks off lets limits through
    call: {client: {checks: false}, args: {count: 0, share: 1, cost: "100", label: a, picks: [6, 7, 8], parts: [{weight: 0}]}}
    request: {business: {count: "0", share: "1", cost: "100", label: a, picks: "6,7,8", "parts[0].weight": "0"}}
  - {name: checks off lets a missing session through, call: {method: box.own, client: {checks: false}}, request: {business: {}}}
  - name: checks off lets a blank through under top
    call: {spec: specs/top.yaml, method: box.need, client: {checks: false}, args: {title: " ", count: 1, flag: true, line: {}}}
    request: {business: {count: "1", flag: "true", line: "{}"}}
---
defaults: {expect: {error: {kind: refused}}}
cases:
  - {name: below the minimum, bothForms: true, call: {args: {count: 0}}, expect: {error: {kind: refused, mentions: count}}}
  - {name: above the maximum, call: {args: {count: 11}}}
  - {name: above a maximum that a double can't tell, call: {args: {serial: 9007199254740993}}}
  - {name: at an exclusive minimum, call: {args: {share: 0}}}
  - {name: at an exclusive maximum, call: {args: {share: 1}}}
  - {name: decimal just too small, call: {args: {cost: "0.00999999999999999999999999999999999"}}}
  - {name: decimal just too large, call: {args: {cost: "99.99000000000000000000000000000000001"}}}
  - {name: too short in code points, call: {args: {label: 😀}}, expect: {error: {kind: refused, mentions: label}}}
  - {name: too long, call: {args: {label: abcd}}}
  - {name: password too long is not shown, call: {session: sessionOfTom, args: {password: passwordOfTom}}}
  - {name: too few items, call: {args: {picks: []}}}
  - {name: too many items, call: {args: {picks: [1, 2, 3]}}}
  - {name: item out of range, call: {args: {picks: [1, 6]}}}
  - {name: inside an object, call: {args: {part: {weight: 0}}}, expect: {error: {kind: refused, mentions: weight}}}
  - {name: inside an XML object, call: {format: xml, args: {part: {weight: 0}}}}
  - {name: inside a list, call: {args: {parts: [{weight: 1}, {weight: 0}]}}}
  - {name: inside a map, call: {args: {spares: {a: {weight: 0}}}}}
  - {name: missing required parameter, call: {method: box.need, args: {title: a, count: 1, flag: true}}}
  - {name: missing required field at depth, call: {args: {part: {fitting: {}}}}}
  - {name: blank required parameter under top, call: {spec: specs/top.yaml, method: box.need, args: {title: " ", count: 1, flag: true, line: {}}}}
  - {name: missing session, call: {method: box.own}}
  - {name: empty session, call: {method: box.own, options: {session: ""}}}
