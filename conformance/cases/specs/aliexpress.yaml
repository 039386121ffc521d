# The methods of conformance/gateways/aliexpress.json, and a few for the cases.
openapi: 3.1.0
info: {title: Aliexpress Orders, version: 1.0.0}
x-rop: {profile: aliexpress}
paths:
  /aliexpress.ds.product.get: {$ref: "home.yaml#/paths/~1order~1put"}
  /aliexpress.ds.image.search: {$ref: "home.yaml#/paths/~1order~1upload"}
  /order.own: {$ref: "home.yaml#/paths/~1order~1own"}
  /auth.token.create:
    post:
      x-rop-method: /auth/token/create
      parameters: [{name: code, in: query, schema: {type: string}}]
      responses: {"200": {description: An order., content: {application/json: {schema: {$ref: "home.yaml#/components/schemas/Order"}}}}}
