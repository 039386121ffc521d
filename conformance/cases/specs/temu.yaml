# The methods of conformance/gateways/temu.json, and a few for the cases.
openapi: 3.1.0
info: {title: Temu Orders, version: 1.0.0}
x-rop: {profile: temu}
paths:
  /bg.order.list.v2.get: {$ref: "home.yaml#/paths/~1order~1put"}
  /order.get: {$ref: "home.yaml#/paths/~1order~1get"}
  /order.own: {$ref: "home.yaml#/paths/~1order~1own"}
