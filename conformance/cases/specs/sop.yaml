# The methods of conformance/gateways/sop.json, and a few for the cases.
openapi: 3.1.0
info: {title: Sop Orders, version: 1.0.0}
x-rop: {profile: sop}
paths:
  /member.info.get: {$ref: "home.yaml#/paths/~1order~1put"}
  /order.get: {$ref: "home.yaml#/paths/~1order~1get"}
  /order.own: {$ref: "home.yaml#/paths/~1order~1own"}
  /order.upload: {$ref: "home.yaml#/paths/~1order~1upload"}
