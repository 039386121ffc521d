# The API of the tests in partner/. Many of its names are ones that the SDK has a use for itself.
openapi: 3.1.0
info: {title: Shop, version: 1.2.0}
x-rop: {timeZone: "-03:00"}
paths:
  /box.get:
    get:
      x-rop-session: true
      responses:
        "200": &box {description: ok, content: {application/json: {schema: {$ref: "#/components/schemas/Box"}}}}
  /box.put:
    post:
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema:
              properties:
                box: {$ref: "#/components/schemas/Box"}
                headers: {type: array, items: {$ref: "#/components/schemas/Paging"}}
      responses: {"200": *box}
  /box.search:
    get:
      x-rop-session: true
      x-rop-paging: {items: to_array, page: page_no, total: total}
      parameters:
        - {name: page_no, in: query, required: true, schema: {type: integer}}
        - {name: fetch, in: query, schema: {type: string}}
      responses:
        "200":
          description: ok
          content:
            application/json:
              schema:
                properties:
                  to_array: {type: array, items: {$ref: "#/components/schemas/Paging"}}
                  total: {type: integer}
  /box.sweep:
    post:
      x-rop-paging: {items: "", page: page.window.page_no, size: page.window.page_size}
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema:
              properties:
                page:
                  properties:
                    shop: {type: string}
                    window: {properties: {page_no: {type: integer}, page_size: {type: integer, default: 2}}}
      responses:
        "200": {description: ok, content: {application/json: {schema: {type: array, items: {type: integer}}}}}
  /box.export: {get: {responses: {"200": {description: ok, content: {text/csv: {}}}}}}
  /withOptions.withOptions: {get: {responses: {"200": {description: ok, content: {application/json: {schema: {$ref: "#/components/schemas/AbstractModel"}}}}}}}
components:
  schemas:
    Box:
      properties:
        box_id: {type: integer, format: int64}
        price: {type: number, format: decimal}
        made_at: {type: string, format: date-time}
        days: {type: array, items: {type: string, format: date}}
        photo: {type: string, format: byte}
        labels: {type: object, additionalProperties: {type: string}}
        free: {}
        inner: {$ref: "#/components/schemas/Box"}
        parts: {type: array, items: {$ref: "#/components/schemas/Paging"}}
    Paging: {properties: {sku: {type: string}, pin_code: {type: string, format: password}}}
    AbstractModel:
      properties: {toArray: {type: string}, fromArray: {type: string}, jsonSerialize: {type: string}, accept: {$ref: "#/components/schemas/Paging"}}
