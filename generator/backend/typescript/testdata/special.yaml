# Names that mean something to JavaScript, or to the generated code.
openapi: 3.1.0
info: {title: Special, version: 1.0.0}
servers: [{url: "http://127.0.0.1/router"}]
paths:
  /then.then:
    post:
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema:
              required: [id]
              properties:
                id: {type: integer, format: int64}
                __proto__: {type: string}
                toString: {type: string}
                promise: {$ref: "#/components/schemas/Promise"}
                input: {$ref: "#/components/schemas/Input"}
                grid: {type: array, items: {type: array, items: {type: integer}}}
      responses:
        "200":
          description: ok
          content: {application/json: {schema: {$ref: "#/components/schemas/Promise"}}}
  /gateway.constructor:
    post:
      deprecated: true
      responses:
        "200":
          description: ok
          content: {application/json: {schema: {type: array, items: {}}}}
  /call.list:
    get:
      responses:
        "200":
          description: ok
          content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/Input"}}}}
components:
  schemas:
    Promise:
      required: [then]
      properties:
        then: {type: string}
        constructor: {type: integer, format: int64}
        map: {type: object, additionalProperties: {type: string}}
        input: {$ref: "#/components/schemas/Input"}
    Input: {type: string, enum: [__proto__, other]}
