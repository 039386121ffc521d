openapi: 3.1.0
info: {title: Calls, version: 1.0.0}
x-rop: {profile: rop}
paths:
  /note.put:
    post:
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema:
              properties:
                text: {type: string}
                "-a=b, c": {type: string}
                id: {type: integer, format: int64}
                at: {type: string, format: date-time}
                blob: {type: string, format: byte}
                ids: {type: array, items: {type: integer}}
                tree: {$ref: "#/components/schemas/Tree"}
                free: {}
      responses:
        "200": {$ref: "#/components/responses/Tree"}
  /note.find:
    get:
      parameters: [{name: text, in: query, schema: {type: string}}]
      responses:
        "200": {$ref: "#/components/responses/Tree"}
components:
  responses:
    Tree:
      description: A tree.
      content:
        application/json:
          schema: {$ref: "#/components/schemas/Tree"}
          example: {id: 9007199254740993, kids: [{name: 茶 <&>}]}
  schemas:
    Tree:
      xml: {name: tree}
      properties:
        id: {type: integer, format: int64, xml: {attribute: true}}
        name: {type: string}
        price: {type: number, format: decimal}
        password: {type: string, format: password}
        at: {type: string, format: date-time}
        free: {}
        kids: {type: array, xml: {wrapped: true}, items: {$ref: "#/components/schemas/Tree"}}
        byName: {type: object, additionalProperties: {$ref: "#/components/schemas/Tree"}}
