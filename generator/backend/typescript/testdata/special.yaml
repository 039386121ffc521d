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
  /withOptions.toJson:
    get:
      x-rop-paging: {items: "", offset: from}
      parameters:
        - {name: from, in: query, required: true, schema: {type: integer, format: int64}}
        - {name: headers, in: query, required: true, schema: {type: string}}
      responses:
        "200":
          description: ok
          content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/Logger"}}}}
  /note.list:
    post:
      x-rop-paging: {items: "", page: filter.pageIndex}
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema:
              required: [filter]
              properties:
                filter: {$ref: "#/components/schemas/Nullable"}
      responses:
        "200":
          description: ok
          content: {application/json: {schema: {type: array, items: {type: string}}}}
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
    Logger:
      properties:
        toJSON: {type: integer, format: int64}
        credentials: {$ref: "#/components/schemas/Credentials"}
        orJson: {$ref: "#/components/schemas/OrJson"}
    Credentials: {properties: {pin: {type: integer}}}
    OrJson: {type: string, enum: [either]}
    Nullable:
      required: [pageIndex, owner, ids, since]
      properties:
        pageIndex: {type: integer, format: int32}
        owner: {type: [string, "null"]}
        ids: {type: [array, "null"], items: {type: integer, format: int64}}
        since: {type: [string, "null"], format: date-time}
