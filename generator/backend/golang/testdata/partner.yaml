# What a partner's tests use, with fields that take the names of a struct's methods.
openapi: 3.1.0
info: {title: Shop, version: 1.0.0}
paths:
  /note.list:
    get:
      x-rop-paging: {items: notes, page: page}
      parameters:
        - {name: page, in: query, required: true, schema: {type: integer, example: 2}}
        - {name: topic, in: query, required: true, schema: {type: string, example: "```"}}
      responses:
        "200":
          description: A page.
          content:
            application/json:
              schema: {properties: {notes: {type: array, items: {$ref: "#/components/schemas/Note"}}}}
  /note.search:
    post:
      x-rop-paging: {items: notes, page: query.pageIndex, size: query.pageSize}
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema:
              required: [query]
              properties:
                query:
                  required: [pageIndex, topic]
                  properties:
                    pageIndex: {type: integer, example: 2}
                    pageSize: {type: integer, default: 20}
                    topic: {type: string, example: tea}
      responses:
        "200": {description: A page., content: {application/json: {schema: {properties: {notes: {type: array, items: {type: string}}}}}}}
  /note.export: {get: {responses: {"200": {description: A file., content: {text/csv: {schema: {type: string, format: binary}}}}}}}
components:
  schemas:
    Note:
      properties:
        id: {type: integer, format: int64}
        password: {type: string, format: password}
        price: {type: number, format: decimal}
        tags: {type: array, items: {type: string}}
        extra: {}
        "a,b": {type: string}
        once: {$ref: "#/components/schemas/Once"}
        taken: {$ref: "#/components/schemas/Taken"}
    Once: {properties: {string: {type: string}}}
    Taken:
      properties: {string: {type: string}, format: {type: string}, marshalJSON: {}, unmarshalJSON: {}, "a,b": {type: string}}
