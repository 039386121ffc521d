# System parameters, signatures and the settings of a call.
defaults:
  call: {spec: specs/rop.yaml, method: box.put, appKey: "00001", secret: s3cr3tKeyOfApp}
  reply: {contentType: application/json;charset=utf-8, body: "{}"}
  expect: {result: {}}
cases:
  - name: no cache may answer a GET
    bothForms: true
    call: {method: box.get, parallel: 3}
    request: {business: {}, headers: {Cache-Control: "no-cache, no-store"}}
    reply: {headers: {Cache-Control: "public, max-age=600"}}
  - name: rop defaults
    bothForms: true
    call: {args: {text: 你好}}
    request:
      http: POST
      params: {appKey: "00001", method: box.put, v: "1.0", format: json, locale: zh_CN, text: 你好, sign: 4BA3C868461E3FA59A2BEE1F59FFD0BFEA0B9A7E}
  - name: top defaults
    call: {spec: specs/top.yaml, session: sessionOfTom, args: {text: 你好}}
    request:
      params:
        {app_key: "00001", method: box.put, v: "2.0", format: json, session: sessionOfTom, timestamp: "2026-01-02 03:04:05", sign_method: hmac-sha256,
         text: 你好, sign: A9636F485913EF37221FD2341B2CB88EF814265FBD308CE4D42E43FAEBDA89A4}
  - name: fork renames everything
    call: {spec: specs/fork.yaml, session: sessionOfTom}
    request:
      params: {key: "00001", service: box.put, ver: "3.10", fmt: xml, lang: pt_BR, ticket: sessionOfTom, t: "1767294245000", signature: 43C62727CC36918085910277F71EC26F}
  - name: vector rop-manual
    call:
      {spec: ../../specs/sample.yaml, method: user.create, format: xml, appKey: "000001", secret: abcdef, session: AAAA,
       args: {userName: tomson, age: 24, sex: 1}}
    request:
      params:
        {appKey: "000001", sessionId: AAAA, method: user.create, v: "1.0", format: xml, locale: zh_CN, userName: tomson, age: "24", sex: "1",
         sign: 8625FD7EEAE1E68203B48C64DE495792BF59E833}
    reply: {contentType: text/xml, body: '<user userId="1"/>'}
    expect: {result: {userId: "1"}}
  - name: vector top-hmac-md5
    call:
      spec: specs/hmac.yaml
      appKey: "12345678"
      secret: helloworld
      session: test
      raw: {method: taobao.item.seller.get, params: {fields: "num_iid,title,nick,price,num", num_iid: "11223344"}}
    request:
      params:
        {method: taobao.item.seller.get, app_key: "12345678", session: test, timestamp: "2016-01-01 12:00:00", format: json, v: "2.0", sign_method: hmac,
         fields: "num_iid,title,nick,price,num", num_iid: "11223344", sign: D56D7858309C31B6251083A874D48273}
  - name: unsigned platform
    call: {spec: specs/unsigned.yaml, method: box.touch}
    request: {params: {appKey: "00001", method: box.touch, v: "1.0", format: json, locale: zh_CN, timestamp: "1767294245"}}
    expect: {result: null}
  - name: unsigned platform covers a raw call
    call: {spec: specs/unsigned.yaml, raw: {method: box.new}}
    request: {params: {appKey: "00001", method: box.new, v: "1.0", format: json, locale: zh_CN, timestamp: "1767294245"}}
  - name: unsigned method
    call: {method: box.open}
    request: {params: {appKey: "00001", method: box.open, v: "1.0", format: json, locale: zh_CN}}
  - {name: unsigned method under top, call: {spec: specs/top.yaml, method: box.open}, request: {business: {}}}
  - name: unsigned by parameter, type and subtype
    call: {args: {text: a, trace: b, marks: [c, d], memo: {text: e}, reminder: {text: f, days: 1}}}
    request:
      business: {text: a, trace: b, marks: "c,d", memo: '{"text":"e"}', reminder: '{"text":"f","days":1}'}
      unsigned: [trace, marks, memo, reminder]
  - {name: indexed names are always signed, call: {args: {marks: ["c,d"]}}, request: {business: {"marks[0]": "c,d"}}}
  - name: names sort by UTF-16 code unit
    call: {options: {extra: {"\uFF5E": a, "\U0001F600": b, Z: c, a: d, a_: e, aB: f, "10": g, "9": h, text0: i}}, args: {text: z}}
    request: {business: {"\uFF5E": a, "\U0001F600": b, Z: c, a: d, a_: e, aB: f, "10": g, "9": h, text0: i, text: z}}
  - {name: secret beyond ASCII, call: {secret: "密钥 with 😀 and space "}, request: {business: {}}}
  - {name: secret longer than an HMAC block, call: {spec: specs/top.yaml, secret: 密钥密钥密钥密钥密钥密钥密钥密钥密钥密钥密钥密钥}, request: {business: {}}}
  - {name: another version, call: {version: "2.5"}, request: {business: {}}}
  - name: GET
    bothForms: true
    call: {method: box.get, session: sessionOfTom, args: {text: "a+b c&d=e%41#?/;张", tags: [a, b], line: {sku: a}}}
    request: {http: GET, business: {text: "a+b c&d=e%41#?/;张", tags: "a,b", line: '{"sku":"a"}'}}
  - {name: GET under top, call: {spec: specs/top.yaml, method: box.get, args: {text: 张 三}}, request: {http: GET, business: {text: 张 三}}}
  - {name: session of the client, call: {method: box.own, client: {session: sessionOfAnn}}, request: {business: {}}}
  - {name: session of the call wins, call: {method: box.own, session: sessionOfTom, client: {session: sessionOfAnn}}, request: {business: {}}}
  - {name: session of a call does not stick, call: {method: box.own, client: {session: sessionOfAnn}}, request: {business: {}}}
  - {name: empty session of a call is not the client's, call: {client: {session: sessionOfAnn}, options: {session: ""}}, request: {business: {}}}
  - {name: empty session is none, call: {options: {session: ""}}, request: {business: {}}}
  - {name: locale of the client, call: {client: {locale: en}}, request: {business: {}}}
  - {name: locale of the call wins, call: {client: {locale: en}, options: {locale: fr_FR}}, request: {business: {}}}
  - {name: top has no locale, call: {spec: specs/top.yaml, options: {locale: en}}, request: {business: {}}}
  - {name: client overrides the format, call: {spec: specs/fork.yaml, format: json}, request: {business: {}}}
  - {name: extra parameters, bothForms: true, call: {options: {extra: {partner: 甲, empty: ""}}}, request: {business: {partner: 甲, empty: ""}}}
  - {name: blank extra parameter under top, call: {spec: specs/top.yaml, options: {extra: {partner: 甲, empty: " "}}}, request: {business: {partner: 甲}}}
  - {name: extra parameter named like an unset one, call: {options: {extra: {text: a}}}, request: {business: {text: a}}}
  - {name: query of the URL, call: {query: "zone=%E5%8D%97&a+b=c%20d"}, request: {business: {zone: 南, a b: c d}}}
  - {name: query of the URL in a GET, call: {method: box.get, query: zone=south}, request: {business: {zone: south}}}
  - {name: query of the URL under top, call: {spec: specs/top.yaml, query: zone=south}, request: {business: {zone: south}}}
  - name: raw call
    bothForms: true
    call: {session: sessionOfTom, raw: {method: box.new, version: "7.0", params: {a: "1", b: "", c: 三}, unsigned: [c]}}
    request: {http: POST, business: {a: "1", b: "", c: 三}, unsigned: [c]}
    reply: {body: '{"id":12345678901234567890123,"list":[0.1000000000000000000001,true,null,"a"]}'}
    expect: {result: {id: 12345678901234567890123, list: [0.1000000000000000000001, true, null, a]}}
  - {name: raw GET, call: {raw: {method: box.new, verb: GET, params: {a: "1"}}}, request: {http: GET, business: {a: "1"}}}
  - name: raw call under top
    call: {spec: specs/top.yaml, raw: {method: box.new, params: {a: "1", b: ""}}}
    request: {business: {a: "1"}}
    reply: {body: '{"box_new_response":{"ok":true}}'}
    expect: {result: {ok: true}}
  - name: raw call that fails
    call: {raw: {method: box.new}}
    reply: {body: '{"errorToken":"@@$-ERROR_TOKEN$-@@","code":"27","message":"m","solution":"s"}'}
    expect: {error: {code: "27"}}
  - name: 64 calls at once
    bothForms: true
    call: {parallel: 64, session: sessionOfTom, args: {at: "2026-01-02T03:04:05+08:00", box: {price: "1.50"}, lines: [{sku: a}]}}
    request: {business: {at: "2026-01-02 03:04:05", box: '{"price":1.50}', "lines[0].sku": a}}
    reply: {body: '{"at":"2026-01-02 03:04:05","lines":[{"sku":"a"}]}'}
    expect: {result: {at: "2026-01-02T03:04:05+08:00", lines: [{sku: a}]}}
  - name: 64 XML calls at once under top
    call: {spec: specs/top.yaml, format: xml, parallel: 64, args: {text: a}}
    request: {business: {text: a}}
    reply: {body: "<box_put_response><lines><line><sku>a</sku></line></lines></box_put_response>"}
    expect: {result: {lines: [{sku: a}]}}
---
defaults: {expect: {error: {kind: refused}}}
cases:
  - {name: extra repeats a business parameter, call: {args: {text: a}, options: {extra: {text: b}}}}
  - {name: extra repeats an indexed parameter, call: {args: {attrs: {k: a}}, options: {extra: {"attrs[k]": b}}}}
  - {name: extra repeats a system parameter, call: {options: {extra: {method: box.touch}}}}
  - {name: extra repeats the signature, call: {options: {extra: {sign: A}}}}
  - {name: extra repeats a file, call: {spec: specs/top.yaml, args: {file: {type: png, base64: AAEC}}, options: {extra: {file: b}}}}
  - {name: extra repeats the query of the URL, call: {query: zone=south, options: {extra: {zone: north}}}}
  - {name: query of the URL repeats a parameter, call: {query: text=a, args: {text: b}}}
  - {name: raw parameter repeats a system parameter, call: {raw: {method: box.new, params: {appKey: "2"}}}}
