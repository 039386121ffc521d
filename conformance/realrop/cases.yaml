# Calls to the running application. Each is made in JSON and in XML, unless it names a format.
defaults:
  call: {spec: spec.yaml, method: echo.scalars, appKey: "00001", secret: s3cr3tKeyOfApp}
cases:
  - {name: nothing set, expect: {result: {}}}
  - name: largest scalars
    bothForms: true
    call:
      args: &largest
        {text: a, letter: 好, flag: true, tiny: 127, brief: 32767, small: 2147483647, big: 9223372036854775807,
         huge: "123456789012345678901234567890", rough: 0.25, ratio: 1.7976931348623157e+308,
         price: "123456789012345678901234567890.10", color: GREEN,
         at: "9999-12-31T23:59:59+08:00", exact: "2026-01-02T03:04:05.678+08:00", day: "9999-12-31"}
    expect: {result: *largest}
  - name: smallest scalars
    call:
      args: &smallest
        {tiny: -128, brief: -32768, small: -2147483648, big: -9223372036854775808, huge: "-9223372036854775809",
         rough: -0.1, ratio: 5e-324, price: "-0.000000150", at: "1969-12-31T23:59:59Z", exact: "1969-12-31T23:59:59.999Z", day: "1970-01-01"}
    expect: {result: *smallest}
  - {name: empty zero and false, call: {args: &zero {text: "", flag: false, small: 0, ratio: 0, price: "0.00"}}, expect: {result: *zero}}
  - {name: Chinese and emoji, call: {args: &chinese {text: 你好，世界 😀𠮷}}, expect: {result: *chinese}}
  - {name: text that forms and markup escape, call: {args: &escaped {text: " 1+1=2 &a=%41 100% #?/;\\\"'<b>]]>\t\n "}}, expect: {result: *escaped}}
  - {name: time from another zone, call: {args: &abroad {at: "2026-01-01T14:04:05-05:00", day: "2024-02-29"}}, expect: {result: *abroad}}
  - {name: summer time, call: {args: &summer {at: "1988-07-01T00:00:00+09:00", day: "1988-07-01"}}, expect: {result: *summer}}
  - {name: GET, bothForms: true, call: {method: echo.query, args: *largest}, expect: {result: *largest}}
  - {name: GET of Chinese and emoji, call: {method: echo.query, args: *chinese}, expect: {result: *chinese}}
  - {name: GET of text that a query escapes, call: {method: echo.query, args: *escaped}, expect: {result: *escaped}}
  - {name: extra parameters are signed, call: {options: {extra: {partner: 甲+, Zone: "", "\uFF5E": a, "\U0001F600": b}}}, expect: {result: {}}}
  - {name: unsigned method, call: {method: echo.ping, secret: wrongSecret}, expect: {result: {successful: true}}}
  - name: upload
    bothForms: true
    call: {method: echo.file, args: {title: 图+1, file: {type: png, base64: "+/+/AP8NCg=="}}}
    expect: {result: {title: 图+1, type: png, content: "+/+/AP8NCg=="}}
---
defaults: {call: {method: echo.collections}}
cases:
  - {name: lists of scalars, call: {args: &lists {tags: [a, 好 😀, "1+1%"], ids: [9007199254740993, -1]}}, expect: {result: *lists}}
  - {name: lists of one, call: {args: &single {tags: [a], ids: [0]}}, expect: {result: *single}}
  - {name: empty list, call: {args: &none {tags: []}}, expect: {result: *none}}
  - {name: items that commas can't join, call: {args: &indexed {tags: ["a,b", " c ", ""]}}, expect: {result: *indexed}}
  - name: list of objects
    call: {args: &lines {lines: [{sku: 甲+%, qty: 2, due: "2026-01-02T03:04:05+08:00", notes: [a, b]}, {notes: ["c,d"]}]}}
    expect: {result: *lines}
  - {name: map, call: {args: &map {attrs: {color: red, "0": "", 键 😀: 值+%, a.b: c}}}, expect: {result: *map}}
  - {name: map of objects, call: {args: &stock {stock: {north: {sku: a, qty: 3}, 南: {notes: [b]}}}}, expect: {result: *stock}}
  - {name: key in quotes, call: {args: {attrs: {"'q'": a}}}, expect: {error: {kind: refused}}}
  - {name: key that Rop would drop, call: {args: {attrs: {"a[b.c": d}}}, expect: {error: {kind: refused}}}
  - {name: keys with harmless brackets, call: {args: &brackets {attrs: {"a.b[c": d, "[[.": e}, stock: {"[[": {sku: f}}}}, expect: {result: *brackets}}
  - {name: last item empty, call: {args: {lines: [{sku: a}, {}]}}, expect: {error: {kind: refused}}}
  - {name: empty item before another, call: {args: &gap {lines: [{}, {sku: a}]}}, expect: {result: *gap}}
---
defaults: {call: {method: echo.nested, format: json}}
cases:
  - {name: empty lists before others, call: {args: &rows {grid: [[], [a], [], ["b,c"]], pages: [[], [{}, {sku: a}]]}}, expect: {result: *rows}}
  - {name: empty map before another, call: {args: &sheets {sheets: [{}, {a: b}]}}, expect: {result: *sheets}}
  - {name: map of lists, call: {args: &groups {groups: {a: [b, c], d: []}}}, expect: {result: *groups}}
  - {name: map of indexed lists, call: {args: &groups2 {groups: {d: ["e,f", g]}}}, expect: {result: *groups2}}
---
defaults: {call: {method: echo.object}}
cases:
  - {name: empty object, call: {args: &empty {parcel: {}}}, expect: {result: *empty}}
  - {name: empty bytes, call: {args: &noBytes {parcel: {blob: ""}}}, expect: {result: *noBytes}}
  - name: object of every kind
    call:
      args: &parcel
        parcel:
          {label: "\"甲\" <&> 😀", big: -9223372036854775808, text: " 1+1% \\\"<好>&😀\n", flag: false, small: 0, ratio: 1.0e-7,
           price: "123456789012345678901234567890.10", color: RED, at: "2026-01-02T03:04:05.678+08:00", blob: "+/8=",
           ids: [9007199254740993, 2], attrs: {"a]b": c, 键: ""}, inner: {inner: {text: ""}}, tags: ["a,b", " c "],
           lines: [{sku: a, qty: 2, due: "1969-12-31T23:59:59.999Z", notes: [b, c]}, {}]}
    expect: {result: *parcel}
---
defaults: {call: {client: {checks: false}}}
cases:
  - {name: wrong secret, bothForms: true, call: {secret: wrongSecret}, expect: {error: {code: "25", subCodes: []}}}
  - {name: unknown app key, call: {appKey: "00002"}, expect: {error: {code: "23"}}}
  - {name: missing session, call: {method: account.get}, expect: {error: {code: "20"}}}
  - {name: unknown session, call: {method: account.get, session: sessionOfNobody}, expect: {error: {code: "21"}}}
  - {name: unknown method, call: {raw: {method: echo.nothing}}, expect: {error: {code: "27"}}}
  - {name: unknown version, call: {raw: {method: echo.scalars, version: "7.0"}}, expect: {error: {code: "30"}}}
  - {name: wrong verb, call: {raw: {method: echo.scalars, verb: GET}}, expect: {error: {code: "5"}}}
  - {name: signing an unsigned parameter, call: {raw: {method: account.logon, params: {userName: tom, password: a}}}, expect: {error: {code: "25"}}}
  - {name: upload of a forbidden type, call: {method: echo.file, args: {file: {type: exe, base64: AAEC}}}, expect: {error: {code: "4"}}}
  - name: missing parameter
    call: {raw: {method: account.logon}}
    expect: {error: {code: "32", subCodes: ["isv.missing-parameter:userName"]}}
  - name: parameter that breaks its pattern
    call: {method: account.logon, args: {userName: 张三}}
    expect: {error: {code: "33", subCodes: ["isv.invalid-paramete:userName"]}}
  - {name: parameter beyond its type, call: {args: {tiny: 128}}, expect: {error: {code: "33"}}}
  - name: business error
    call: {method: account.logon, args: {userName: tom, password: passwordOfAnn}}
    expect: {error: {code: "9", subCodes: ["isv.account-logon-service-error:WRONG_PASSWORD"], subMessages: [tom的密码不对]}}
  - name: business error in English
    call: {method: account.logon, options: {locale: en}, args: {userName: tom}}
    expect: {error: {code: "9", subMessages: [That is not the password of tom.]}}
---
# The test logs on, and puts the session in place of this one.
defaults: {call: {method: account.get, session: loggedOn}}
cases:
  - {name: session, expect: {result: {userName: tom}}}
  - {name: later version, call: {version: "2.0"}, expect: {result: {userName: tom, balance: "100.00"}}}
  - {name: obsolete version, call: {version: "0.9"}, expect: {error: {code: "8"}}}
  - {name: write in a session, call: {method: account.withdraw, args: {amount: "0.10"}}, expect: {result: {userName: tom, balance: "99.90"}}}
  - name: business error with two sub-errors
    call: {method: account.withdraw, args: {amount: "100.01"}}
    expect: {error: {code: "9", subCodes: ["isv.account-withdraw-service-error:OVERDRAWN", isv.balance], subMessages: [余额不足, "100.00"]}}
