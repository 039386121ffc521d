# A fork of Rop that adds a status to its replies, and signs in another way.
openapi: 3.1.0
info: {title: Status Orders, version: 1.0.0}
x-rop:
  profile: rop
  digest: hmac-sha1
  signature: {output: base64}
  reply: {ok: {status: [0]}}
paths:
  /order.put: {$ref: "home.yaml#/paths/~1order~1put"}
  /order.get: {$ref: "home.yaml#/paths/~1order~1get"}
  /order.own: {$ref: "home.yaml#/paths/~1order~1own"}
  /order.touch: {$ref: "home.yaml#/paths/~1order~1touch"}
