# A gateway with deep paths into its replies, patterns for its codes, and templates that are easy to fill wrongly.
openapi: 3.1.0
info: {title: Deep Orders, version: 1.0.0}
x-rop:
  params: {session: "", format: "", locale: "", nonce: nonce}
  constants: {channel: "a b&{secret}"}
  digest: sha256
  signature: {text: "{appKey}|{method}|{version}\n{pairs}{{secret}}%s", pair: "{value}：{name}", join: '$1\', output: hex, unsigned: [tracker]}
  request: {path: "/v{version}/{appKey}/{method}", system: query, body: json}
  reply:
    result: "*_reply.body.data"
    error: fault_reply.detail
    ok: {"*_reply.head.state": [OK, "00"]}
    fields: {code: errno, message: text, subCode: reason, subMessage: why, requestId: trace}
    ropErrors: false
  codes: {notRun: [busy.*.later, 90], transient: ["5*"], rateLimit: ["*.limit", 42]}
paths:
  /order.put: {$ref: "home.yaml#/paths/~1order~1put"}
  /order.get: {$ref: "home.yaml#/paths/~1order~1get"}
  /order.lines: {$ref: "home.yaml#/paths/~1order~1lines"}
