# The methods of conformance/gateways/douyin.json, and a few for the cases.
openapi: 3.1.0
info: {title: Douyin Orders, version: 1.0.0}
x-rop: {profile: douyin}
paths:
  /order/searchList: {$ref: "home.yaml#/paths/~1order~1put"}
  /order/get: {$ref: "home.yaml#/paths/~1order~1get"}
  /order/own: {$ref: "home.yaml#/paths/~1order~1own"}
webhooks:
  orderCreated:
    post:
      x-rop-event: "100"
      requestBody: {content: {application/json: {schema: {$ref: "notices.yaml#/Notice"}}}}
  # Two events share one type of data, and another has none.
  orderPaid:
    post:
      x-rop-event: "101"
      requestBody: {content: {application/json: {schema: {$ref: "notices.yaml#/Notice"}}}}
  shopChanged:
    post: {x-rop-event: "*/ \"$2\\", deprecated: true, summary: "Ends a comment */ and a \"\"\" docstring."}
