openapi: 3.1.0
info: {title: Probes, version: 1.0.0}
paths:
  /order.get:
    get:
      parameters:
        - {name: id, in: query, required: true, example: 7, schema: {type: integer}}
        - {name: fields, in: query, required: true, schema: {type: array, items: {type: string}, example: "a,b"}}
        - {name: note, in: query, example: unsent, schema: {type: string}}
      responses:
        "200":
          description: The order.
          content: {application/json: {schema: {$ref: "#/components/schemas/Order"}}}
  /order.list:
    post:
      x-rop-idempotent: true
      requestBody:
        content:
          application/json:
            schema:
              required: [filter]
              properties:
                filter: {required: [day], properties: {day: {type: string, format: date, example: 2026-01-31}, shop: {type: string}}}
      responses:
        "200":
          description: The orders.
          content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/Order"}}}}
  /shop.get:
    get:
      responses: &shop
        "200":
          description: The shop.
          content:
            application/json:
              schema:
                properties:
                  name: {type: string}
                  "it's":
                    properties: {open: {type: boolean}}
  /shop.main: {get: {responses: *shop}}
  /shop.mine: {get: {x-rop-session: true, responses: *shop}}
  /shop.close: {post: {responses: *shop}}
  /shop.erase: {delete: {responses: *shop}}
  /shop.find:
    get: {parameters: [{name: name, in: query, required: true, schema: {type: string, default: main}}], responses: *shop}
  /shop.rank:
    get: {parameters: [{name: top, in: query, required: true, example: ten, schema: {type: integer}}], responses: *shop}
  /shop.export:
    get:
      responses:
        "200": {description: A file., content: {text/csv: {}}}
components:
  schemas:
    Base:
      properties:
        id: {type: integer, format: int32, minimum: 1, description: The number.}
    Order:
      allOf:
        - $ref: "#/components/schemas/Base"
        - properties:
            paid: {type: string, format: date-time}
            lines:
              type: array
              items:
                properties: {sku: {type: string}}
