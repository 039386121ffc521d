# The methods of conformance/gateways/douyin.json, and a few for the cases.
openapi: 3.1.0
info: {title: Douyin Orders, version: 1.0.0}
x-rop: {profile: douyin}
paths:
  /order/searchList: {$ref: "home.yaml#/paths/~1order~1put"}
  /order/get: {$ref: "home.yaml#/paths/~1order~1get"}
  /order/own: {$ref: "home.yaml#/paths/~1order~1own"}
