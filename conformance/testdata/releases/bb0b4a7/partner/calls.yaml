# Every call that the programs make, with its reply. The keys are those of exchange in gateway_test.go.
anchors:
  - &unsigned {appKey: "000001", v: "1.0", format: json, locale: zh_CN, sessionId: AAAA}
  - &signed {<<: *unsigned, sign: $sign}
  - &employee
    method: user.add
    userName: tomson
    salary: "2500"
    password: "123456"
    address: '{"zip":"361000","city":"厦门","streets":["Lake Road"]}'
    birthday: "1990-05-17"
    favorites: tea,go
  - &user >-
    {"userId":"1001","userName":"tomson","sex":1,"createdAt":"2030-01-01 00:00:00","nick":"tom",
    "address":{"zip":"361000","city":"厦门","streets":["Lake Road"]}}
  - &order >-
    {"orderId":7091800003790954036,"status":"paid","placedAt":"2030-01-01 00:00:00","gift":true,"labels":{"po":"7"},
    "lines":[{"sku":"TEA-100","quantity":2,"price":19.90}],"shipTo":{"zip":"361000","city":"厦门","streets":["Lake Road"]}}
  - &pong '{"pong":"yes"}'

calls:
  # Generated methods.
  - params: {<<: *signed, method: user.logon, userName: tomson, password: "123456"}
    unsigned: [password]
    body: '{"sessionId":"AAAA","expiresAt":"2030-01-01 00:00:00"}'
  - params: {<<: *signed, method: user.create, userName: tomson, age: "24", sex: "1"}
    body: *user
  - params: {<<: [*signed, *employee]}
    unsigned: [password]
    body: *user
  - params: {<<: [*unsigned, *employee], v: "0.9"}
    body: *user
  - verb: GET
    params: {<<: *signed, method: user.get, userId: "1001", traceId: t-1}
    unsigned: [traceId]
    body: *user
  - params: {<<: *signed, method: user.upload.photo, userId: "1001", photo: png@UE5H}
    unsigned: [photo]
    body: '{"fileType":"png","length":3,"thumbnail":"UE5H"}'
  - params: {<<: *signed, method: user.logout}
    body: "{}"
  - params:
      <<: *signed
      method: order.create
      lines[0].sku: TEA-100
      lines[0].quantity: "2"
      lines[0].price: "19.90"
      shipTo: '{"zip":"361000","city":"厦门","streets":["Lake Road"]}'
      gift: "true"
      labels[po]: "7"
      device: '{"model":"till"}'
    unsigned: [device]
    body: *order
  - verb: GET
    params: {<<: *signed, method: order.search, statuses: "placed,lost", since: "2030-01-01 00:00:00", pageSize: "10"}
    body: '{"total":1,"orders":[{"status":"lost"}]}'
  - verb: GET
    params: {<<: *signed, method: order.search}
    body: '{"total":0}'
  - verb: GET
    params: {<<: *signed, method: report.export, format: stream, day: "19900517"}
    type: text/csv
    body: "a,b\n"
  - verb: GET
    params: {<<: *unsigned, method: report.health}
    body: '{"up":true,"load":0.25,"details":{"zones":["east"],"ratio":0.10000000000000000001}}'
  - params:
      <<: *signed
      method: stock.count
      weight: "1.5"
      cost: "19.90"
      seal: UE5H
      note: '{"by":"tom"}'
      shelves[0]: "1,2"
      from: north
      timeout: "5"
      scan: png@UE5H
    unsigned: [scan]
    body: '{"day":"1990-05-17","pin":"4321","bins":{"a":{"sku":"TEA-100","quantity":2,"price":19.90}}}'
  - verb: GET
    params: {<<: *signed, method: stock.lines}
    body: '[{"sku":"TEA-100","quantity":2,"price":19.90}]'
  - verb: GET
    params: {<<: *signed, method: stock.levels}
    body: '{"tea":2}'
  - verb: GET
    params: {<<: *signed, method: stock.total}
    body: "7091800003790954036"

  # Options.
  - verb: GET
    params: {<<: *signed, method: user.get, userId: "1002", appKey: "000002", format: xml, locale: en, sessionId: BBBB}
    type: application/xml
    body: <user userId="1002"><sex>7</sex></user>
  - verb: GET
    params: {<<: *signed, method: stock.total, locale: en, sessionId: BBBB, channel: web}
    body: "3"

  # Raw calls.
  - params: {<<: *signed, method: shop.ping, v: "2.0", id: "7", note: hello}
    unsigned: [note]
    body: *pong
  - verb: GET
    params: {<<: *signed, method: shop.ping}
    body: *pong
  - params: {<<: *unsigned, method: shop.ping}
    languages: [go, java, python, typescript]
    body: *pong

  # Profiles, where a runtime makes them public.
  - params: {app_key: "000001", method: shop.ping, v: "2.0", format: json, timestamp: "*", sign_method: hmac-sha256, sign: $sign}
    digest: hmac-sha256
    languages: [go, java, php]
    body: '{"shop_ping_response":{"pong":"yes"}}'
  - params: {key: "000001", do: shop.ping, ver: "3.0", as: json, lang: en, token: AAAA, at: "*", hash: md5, mac: $sign}
    digest: md5
    languages: [go, java, php]
    body: '{"shop_ping_response":{"pong":"yes"}}'

  # Failures.
  - params: {<<: *signed, method: user.create, userName: x}
    body: >-
      {"errorToken":"@@$-ERROR_TOKEN$-@@","code":"33","message":"Invalid","solution":"Mend it","request_id":"r-1",
      "subErrors":[{"code":"isv.too-short","message":"Too short"}]}
  - params: {<<: *signed, method: shop.proxy}
    status: 503
    type: text/html
    body: <html>Down</html>
  - params: {<<: *signed, method: shop.cut}
    fault: cut
  # On a busy machine the time-out may come before the call does.
  - params: {<<: *signed, method: shop.slow}
    languages: []
    fault: slow
    body: *pong
