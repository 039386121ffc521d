# The methods of conformance/gateways/lazada.json, and a few for the cases.
openapi: 3.1.0
info: {title: Lazada Orders, version: 1.0.0}
x-rop: {profile: lazada}
paths:
  /orders/get: {$ref: "home.yaml#/paths/~1order~1put"}
  /image/upload: {$ref: "home.yaml#/paths/~1order~1upload"}
  /order/own: {$ref: "home.yaml#/paths/~1order~1own"}
  # Lazada takes either verb and sends no version, which here only tells the two apart.
  /orders/get/2:
    get:
      x-rop-method: orders.get
      x-rop-version: "2"
      parameters:
        - {name: page_size, in: query, schema: {type: integer, format: int32}}
        - {name: title, in: query, schema: {type: string}}
      responses: {"200": {description: An order., content: {application/json: {schema: {$ref: "home.yaml#/components/schemas/Order"}}}}}
x-webhooks:
  orderChanged:
    post:
      x-rop-event: "0"
      requestBody: {content: {application/json: {schema: {$ref: "notices.yaml#/Notice"}}}}
