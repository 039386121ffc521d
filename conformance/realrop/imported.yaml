# Calls through the spec that `ropgen import java` writes, to the methods that spec.yaml lacks. Formats are as in cases.yaml.
defaults:
  call: {spec: imported, appKey: "00001", secret: s3cr3tKeyOfApp}
cases:
  - {name: defaults of the class, call: {method: defaults.taken, version: "2.0", secret: wrongSecret}, expect: {result: {text: "[taken]"}}}
  - {name: overridden defaults, call: {method: defaults.overridden, version: "2.1", session: loggedOn}, expect: {result: {text: "[overridden]"}}}
  - {name: overridden session, call: {method: defaults.overridden, version: "2.1"}, expect: {error: {kind: refused}}}
  - {name: defaults of the declaring class, call: {method: defaults.inherited, version: "3.0", session: loggedOn}, expect: {result: {text: "[inherited]"}}}
  - {name: session by default, call: {method: defaults.inherited, version: "3.0"}, expect: {error: {kind: refused}}}
  - {name: repeated method, call: {method: defaults.repeated, version: "3.0"}, expect: {result: {text: "[later]"}}}
  - {name: obsolete class, call: {method: defaults.retired}, expect: {error: {code: "8"}}}
  - {name: method that outlives its class, call: {method: defaults.kept}, expect: {result: {text: "[kept]"}}}
  - {name: ordinary bean, call: {method: defaults.plain}, expect: {result: {text: "[plain]"}}}
  - {name: empty version, call: {method: defaults.plain, raw: {method: defaults.versionless}}, expect: {error: {code: "30"}}}

  - {name: result beside a main error, call: {method: account.find, args: {id: 1}}, expect: {result: {userName: tom}}}
  - {name: bare main error, call: {method: account.find, format: json, args: {id: 2}}, expect: {error: {code: "33"}}}

  - name: names and marks
    call:
      method: binding.names
      args: {page: 2, token: a, URL: b, nickName: c, trace: d, badge: {code: e}, badges: [{code: f}], address.city: 北京, address.street.number: 7}
    expect: {result: {text: "[2, a, b, c, d, e, f, 北京, 7]"}}
  - name: converters
    call:
      method: binding.converted
      args: {phone: 010-123, sku: A1, grade: FIRST, since: "2026-01-02T03:04:00+08:00", until: "2026-01-03T08:30:00+08:00"}
    expect: {result: {text: "[010, 123, A1, FIRST, 2026-01-01T19:04:00Z, 2026-01-03T00:30:00Z]"}}
  - name: one class under two sets of names
    call: {method: binding.voucher, args: {voucher: {number: V1, shops: [a, b]}}}
    expect: {result: {voucher_no: V1, shop_list: [a, b]}}
  - {name: object with only a type, call: {method: binding.stamp, format: json, args: {stamp: {grade: FIRST}}}, expect: {result: {text: "[FIRST]"}}}
  - {name: parameters read by name, call: {method: binding.raw, args: {shopId: 甲, rows: "3"}}, expect: {result: {text: "[甲, 3]"}}}
  - name: lowest limits
    call: {method: binding.limits, args: {code: ab, count: -1, price: "0.01", tags: [a], unchecked: {size: 10}}}
    expect: {result: {text: "[ab, -1, 0.01, [a], name]"}}
  - name: highest limits
    call: {method: binding.limits, args: {code: "1234", count: 24, price: "99.5", tags: [a, b], sort: c, checked: {size: 9}, unchecked: {}}}
    expect: {result: {text: "[1234, 24, 99.5, [a, b], c]"}}

  - name: public members in JSON
    call: {method: replies.public, format: json}
    expect: {result: {open: open, ignored: ignored, ok: true, url: link, xcoord: 3, total: read-only}}
  - name: public members in XML
    call: {method: replies.public, format: xml}
    expect: {result: {open: open, ignored: ignored, ok: true, url: link, xcoord: 3}}
  - name: fields in JSON
    call: {method: replies.fields, format: json}
    expect:
      result: {plain: plain, item_id: 7, item_title: title, tag_list: [a, b], sizes: [1, 2], note: [c, d], grade: a, price: ¥12.50,
               at: "2026-01-02T03:04:05.678+08:00", blank: "", inner: inner}
  - name: fields in XML
    call: {method: replies.fields, format: xml}
    expect:
      result: {plain: plain, item_id: 7, item_title: title, tag_list: [a, b], sizes: [1, 2], note: [c, d], grade: a, price: ¥12.50,
               at: "2026-01-02T03:04:05.678+08:00", blank: "", outer: inner}
  - name: subclass in JSON
    call: {method: replies.subclass, format: json}
    expect:
      result: {plain: plain, item_id: 7, item_title: title, tag_list: [a, b], sizes: [1, 2], note: [c, d], grade: a, price: ¥12.50,
               at: "2026-01-02T03:04:05.678+08:00", blank: "", inner: inner, added: added}
  - name: subclass in XML
    call: {method: replies.subclass, format: xml}
    expect:
      result: {plain: plain, item_id: 7, item_title: title, tag_list: [a, b], sizes: [1, 2], note: [c, d], grade: a, price: ¥12.50,
               at: "2026-01-02T03:04:05.678+08:00", blank: "", outer: inner, added: added}
  - {name: adapted items, call: {method: replies.refunds, format: xml}, expect: {result: {sums: [¥0.05, ¥0.10]}}}
  - {name: getters, call: {method: replies.getters}, expect: {result: &getters {marked: marked, name: name, also_known_as: alias}}}
  - {name: annotated members, call: {method: replies.annotated}, expect: {result: {marked: marked, length: 4}}}
  - {name: common response, call: {method: replies.common}, expect: {result: {successful: true}}}
  - {name: generic page, call: {method: replies.page}, expect: {result: {total: 1, rows: [*getters]}}}
  - {name: value in JSON, call: {method: replies.value, format: json}, expect: {result: {unit: kg, value: "2.5"}}}
  - {name: value in XML, call: {method: replies.value, format: xml}, expect: {result: {unit: kg, "#text": "2.5"}}}
  - {name: times of JDBC, call: {method: replies.times, format: json}, expect: {result: {stamp: "2026-01-02T03:04:05.678+08:00", day: "2026-01-02"}}}
  - {name: first of two classes, call: {method: replies.either}, expect: {result: *getters}}
  - {name: second of two classes, call: {method: replies.either, args: {brief: "1"}}, expect: {result: {text: "[brief]"}}}
  - {name: rows of a database, call: {method: replies.rows, format: json}, expect: {result: [{name: tea}]}}
---
# Each is just past a limit. The test also makes these calls with the SDK's checks off, and Rop must then refuse them.
defaults: {call: {method: binding.limits}, expect: {error: {kind: refused}}}
cases:
  - {name: short text, call: {args: {code: a, tags: [a]}}}
  - {name: long text, call: {args: {code: abcde, tags: [a]}}}
  - {name: low integer, call: {args: {code: ab, tags: [a], count: -2}}}
  - {name: high integer, call: {args: {code: ab, tags: [a], count: 25}}}
  - {name: low decimal, call: {args: {code: ab, tags: [a], price: "0.009"}}}
  - {name: high decimal, call: {args: {code: ab, tags: [a], price: "99.51"}}}
  - {name: short list, call: {args: {code: ab, tags: []}}}
  - {name: long list, call: {args: {code: ab, tags: [a, b, c]}}}
  - {name: limit inside an object, call: {args: {code: ab, tags: [a], checked: {size: 10}}}}
