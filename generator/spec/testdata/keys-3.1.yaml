# Every key that the decoder reads, for the check against kin-openapi.
openapi: 3.1.0
info:
  title: Keys
  description: Every key.
  version: 1.2.3
  contact: {name: Shop, email: sdk@example.com, url: https://example.com/}
  license: {name: MIT License, identifier: MIT}
x-rop: {profile: rop}
x-ignore-sign: false
servers:
  - url: https://{host}/router
    variables: {host: {default: example.com}}
tags:
  - {name: item, description: Items., x-rop-name: goods}
paths:
  /item.add:
    summary: Items
    description: Adding.
    x-ignore-sign: false
    servers: [{url: https://example.com/router}]
    parameters:
      - {name: shop, in: query, required: true, description: The shop., example: 7, schema: {type: integer}}
    post:
      operationId: addItem
      tags: [item, other]
      summary: Add
      description: Adds an item.
      deprecated: true
      servers: [{url: https://example.com/router}]
      x-ignore-sign: false
      x-rop-method: item.add
      x-rop-version: "2.0"
      x-rop-session: true
      x-rop-idempotent: true
      x-rop-name: put
      parameters:
        - {$ref: "#/components/parameters/Trace", description: Beside., x-ignore-sign: true}
        - {name: day, in: query, deprecated: true, x-rop-name: when, x-rop-date-format: yyyyMMdd, schema: {type: string, format: date}}
        - {name: filter, in: query, content: {application/json: {schema: {$ref: "#/components/schemas/Item"}}}}
        - {name: color, in: query, examples: {red: {$ref: "#/components/examples/Red"}}, schema: {type: string}}
      requestBody: {$ref: "#/components/requestBodies/Upload", x-ignore-sign: true}
      responses:
        "200": {$ref: "#/components/responses/Item"}
        default: {description: A fault.}
  /item.get: {$ref: parts.yaml#/path}
components:
  examples:
    Red: {value: red}
  parameters:
    Trace: {name: trace, in: query, description: Shared., schema: {type: string}}
  requestBodies:
    Upload:
      x-ignore-sign: true
      content:
        multipart/form-data:
          x-ignore-sign: true
          example: {note: hello}
          schema:
            properties:
              picture: {type: string, contentMediaType: image/png}
              thumbnail: {type: string, contentEncoding: base64}
              note: {type: string, x-example: hello}
  responses:
    Item:
      description: The item.
      content:
        application/json: {schema: {$ref: "#/components/schemas/Same"}, examples: {one: {value: {id: 1}}}}
  schemas:
    Same: {$ref: "#/components/schemas/Item"}
    Unused/Name: {type: boolean, default: true}
    Item:
      type: object
      title: An item
      description: What is sold.
      required: [id, name]
      xml: {name: item}
      properties:
        id: {type: integer, format: int64, readOnly: true, minimum: 1, maximum: 9007199254740993, xml: {attribute: true}}
        name: {type: [string, "null"], pattern: "^\\w+$", minLength: 1, maxLength: 20, examples: [pen, ink], deprecated: true}
        price: {type: [number, string], exclusiveMinimum: 0, exclusiveMaximum: 1000.5, default: 1.5}
        kind: {const: goods}
        state: {type: string, enum: [new, used, null], example: new}
        tags: {type: array, minItems: 1, maxItems: 5, items: {type: string}, xml: {wrapped: true}}
        pair: {type: array, prefixItems: [{type: string}], items: {type: integer}, maxItems: 4294967295}
        counts: {type: object, additionalProperties: {type: integer}}
        open: {type: object, additionalProperties: {}}
        closed: {type: object, additionalProperties: false}
        parent: {$ref: "#/components/schemas/Item", description: Its parent., x-rop-name: up}
        maker: {$ref: parts.yaml#/Maker}
        seller: {anyOf: [{$ref: parts.yaml#/Maker}, {type: "null"}]}
        either: {oneOf: [{type: string}, {type: integer}]}
        any: {anyOf: [{type: string}, {type: boolean}]}
        both:
          allOf: [{$ref: parts.yaml#/Maker}, {properties: {a: {type: string}, b: {type: string}}}]
          oneOf: [{required: [a]}, {required: [b]}]
