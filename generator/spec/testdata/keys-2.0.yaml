# The keys that the decoder reads in Swagger 2 alone, for the check against kin-openapi.
swagger: "2.0"
info: {title: Keys, version: "1.0"}
host: example.com:8080
basePath: /router
schemes: [http, https]
produces: [application/json]
parameters:
  Trace: {name: trace, in: formData, type: string, x-ignore-sign: true, x-example: abc}
responses:
  Item:
    description: The item.
    schema: {$ref: "#/definitions/Item"}
    examples: {application/json: {price: 2}}
paths:
  /item.add:
    parameters:
      - {name: shop, in: query, type: integer, format: int64, required: true, minimum: 0, exclusiveMinimum: true, description: The shop.}
    post:
      parameters:
        - {$ref: "#/parameters/Trace"}
        - {name: picture, in: formData, type: file}
        - {name: colors, in: formData, type: array, maxItems: 3, items: {type: string, enum: [red, blue]}}
      responses:
        "200": {$ref: "#/responses/Item"}
  /item.draw:
    post:
      produces: [image/png]
      parameters:
        - {name: item, in: body, required: true, schema: {$ref: "#/definitions/Item"}}
      responses:
        "200": {description: A picture., schema: {type: file}}
definitions:
  Unused: {type: string}
  Item:
    type: object
    properties:
      price: {type: number, maximum: 10, exclusiveMaximum: true, default: 1}
      parts: {type: object, additionalProperties: {$ref: "#/definitions/Item"}}
