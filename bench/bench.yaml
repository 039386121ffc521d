openapi: 3.1.0
info: {title: Bench, version: 1.0.0}
paths:
  /item.search:
    post:
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema:
              required: [keyword, page, pageSize, inStock, shop]
              properties:
                keyword: {type: string}
                page: {type: integer, format: int32, minimum: 1}
                pageSize: {type: integer, format: int32, maximum: 100}
                inStock: {type: boolean}
                shop: {type: string}
      responses:
        "200":
          description: A page of items.
          content:
            application/json:
              schema:
                properties:
                  total: {type: integer, format: int64}
                  items: {type: array, items: {$ref: "#/components/schemas/Item"}}
  /file.put:
    post:
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema:
              required: [file]
              properties:
                file: {type: string, format: binary}
      responses:
        "200": {description: No result.}
  /file.get:
    get:
      parameters:
        - {name: size, in: query, required: true, schema: {type: integer, format: int64}}
      responses:
        "200":
          description: That many bytes.
          content:
            application/octet-stream:
              schema: {type: string, format: binary}
components:
  schemas:
    Item:
      properties:
        id: {type: integer, format: int64}
        title: {type: string}
        price: {type: number, format: double}
        onSale: {type: boolean}
