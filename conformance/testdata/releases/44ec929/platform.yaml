openapi: 3.1.0
info: {title: Sample, version: 1.0.0, license: {name: MIT}}
servers:
  - url: http://127.0.0.1:8088/router
# The first release's spec is Rop's. This one has a preset, with a key of its own on top.
x-rop:
  profile: pinduoduo
  timeZone: Asia/Shanghai
paths:
  /user.logon:
    post:
      parameters:
        - {name: user_name, in: query, required: true, schema: {type: string}}
      responses:
        "200": {description: The session., content: {application/json: {schema: {properties: {access_token: {type: string}}}}}}
  /order.get:
    get:
      x-rop-session: true
      parameters:
        - {name: order_id, in: query, required: true, schema: {type: integer, format: int64}}
      responses:
        "200": {description: The order., content: {application/json: {schema: {$ref: "#/components/schemas/Order"}}}}
  /order.save:
    post:
      x-rop-session: true
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema:
              required: [order]
              properties:
                order: {$ref: "#/components/schemas/Order"}
                notify_ids: {type: array, items: {type: integer, format: int32}}
      responses:
        "200": {description: No result.}
  /order.search:
    get:
      x-rop-paging: {items: orders, page: page_no, total: total_count}
      parameters:
        - {name: page_no, in: query, schema: {type: integer, format: int32}}
      responses:
        "200": {$ref: "#/components/responses/Page"}
  /order.scan:
    get:
      x-rop-paging: {items: orders, offset: start}
      parameters:
        - {name: start, in: query, schema: {type: integer, format: int32}}
      responses:
        "200": {$ref: "#/components/responses/Page"}
  /order.feed:
    get:
      x-rop-paging: {items: orders, cursor: cursor, next: next_cursor, more: has_next}
      parameters:
        - {name: cursor, in: query, schema: {type: string}}
      responses:
        "200": {$ref: "#/components/responses/Page"}
  /shop.ping:
    post:
      responses:
        "200": {description: No result.}
components:
  responses:
    Page:
      description: One page of orders.
      content:
        application/json:
          schema: {$ref: "#/components/schemas/OrderPage"}
  schemas:
    OrderPage:
      properties:
        orders: {type: array, items: {$ref: "#/components/schemas/Order"}}
        total_count: {type: integer, format: int64}
        next_cursor: {type: string}
        has_next: {type: boolean}
    OrderStatus: {type: string, enum: [placed, paid]}
    Order:
      properties:
        order_id: {type: integer, format: int64}
        status: {$ref: "#/components/schemas/OrderStatus"}
        placed_at: {type: string, format: date-time}
        total_price: {type: number, format: decimal}
        extra_info: {description: Anything.}
