# The methods of conformance/gateways/pinduoduo.json, and a few for the cases.
openapi: 3.1.0
info: {title: Pinduoduo Orders, version: 1.0.0}
x-rop: {profile: pinduoduo}
paths:
  /pdd.order.list.get: {$ref: "home.yaml#/paths/~1order~1put"}
  /order.own: {$ref: "home.yaml#/paths/~1order~1own"}
