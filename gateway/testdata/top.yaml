openapi: 3.1.0
info: {title: Market, version: 1.0.0}
x-rop: {profile: top}
paths:
  /taobao.item.get:
    get:
      parameters:
        - {name: num_iid, in: query, required: true, schema: {type: integer}}
        - {name: fields, in: query, schema: {type: array, maxItems: 2, items: {type: string}}}
      responses:
        "200":
          description: The item.
          content:
            application/json:
              schema:
                properties:
                  listed: {type: string, format: date-time}
                  skus: {type: array, items: {$ref: "#/components/schemas/ItemSku"}}
                  tags: {type: array, items: {type: string, example: tea}}
  /taobao.item.update:
    post:
      x-rop-session: true
      requestBody:
        content:
          multipart/form-data:
            schema:
              required: [title]
              properties:
                title: {type: string}
                note: {type: string}
                image: {type: string, format: binary}
                skus: {type: array, items: {$ref: "#/components/schemas/ItemSku"}}
                login:
                  properties:
                    pin: {type: string, format: password}
      responses:
        "200": {description: No result.}
components:
  schemas:
    ItemSku:
      required: [sku_id]
      properties:
        sku_id: {type: integer, example: 7091800003790954036}
        modified: {type: string, format: date-time}
