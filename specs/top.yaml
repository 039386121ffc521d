openapi: 3.1.0
info:
  title: Market
  version: 1.0.0
  description: An imaginary marketplace behind a gateway like Taobao's.
x-rop: {profile: top}
paths:
  /market.items.search:
    get:
      tags: [item]
      summary: Find items on sale.
      x-rop-name: search
      x-rop-paging: {items: items, page: page_no, total: total_results}
      parameters:
        - name: fields
          in: query
          description: The fields to return.
          schema: {type: array, items: {type: string}, example: [num_iid, title]}
        - name: props
          in: query
          required: true
          description: The properties that an item must have.
          schema: {type: object, example: {color: red}}
        - {name: page_no, in: query, description: The page to return., schema: {type: integer, format: int32, minimum: 1}}
      responses:
        "200":
          description: One page of items.
          content:
            application/json:
              schema:
                properties:
                  total_results: {type: integer, description: Items on all pages.}
                  items: {type: array, description: This page., items: {$ref: "#/components/schemas/Item"}}
  /market.item.update:
    post:
      tags: [item]
      summary: 修改商品。
      x-rop-name: update
      x-rop-session: true
      requestBody:
        content:
          multipart/form-data:
            schema:
              required: [num_iid]
              properties:
                num_iid: {type: integer, description: 商品编号。}
                image: {type: string, format: binary, description: 主图。}
                skus: {type: array, description: 商品的规格。, items: {$ref: "#/components/schemas/Sku"}}
      responses:
        "200":
          description: 修改后的商品。
          content:
            application/json:
              schema:
                properties:
                  item: {$ref: "#/components/schemas/Item"}
components:
  schemas:
    Item:
      description: Something on sale.
      properties:
        num_iid: {type: integer, description: Identifies the item., example: 7091800003790954036}
        title: {type: string, description: What buyers see., maxLength: 60}
        modified: {type: string, format: date-time}
        skus: {type: array, items: {$ref: "#/components/schemas/Sku"}}
    Sku:
      required: [price]
      properties:
        outer_id: {type: string, description: The seller's own code.}
        price: {type: number, format: decimal, description: The price in yuan.}
