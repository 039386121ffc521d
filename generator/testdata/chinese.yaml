openapi: 3.1.0
info: {title: 示例商城, version: 1.0.0, description: 商城开放平台，提供用户、订单和报表接口。}
servers: [{url: "https://gateway.example.com/router"}]
paths:
  /user.logon:
    post:
      summary: 用户登录。
      parameters:
        - {name: userName, in: query, required: true, description: 用户名。, example: 张三, schema: {type: string, minLength: 1, maxLength: 16}}
        - {name: password, in: query, required: true, x-ignore-sign: true, schema: {type: string, format: password, pattern: '^\w+$'}}
        - {name: channel, in: query, deprecated: true, schema: {type: string, default: 网页}}
      responses:
        200:
          description: 登录成功。
          content: {application/json: {schema: {type: object, properties: {sessionId: {type: string}, extra: {}}}}}
  /order.list:
    get:
      summary: 查询订单。
      x-rop-session: true
      x-rop-paging: {page: page, items: orders, total: total}
      parameters:
        - {name: page, in: query, description: 页码。, schema: {type: integer, format: int32, minimum: 1, maximum: 99}}
        - {name: ids, in: query, schema: {type: array, minItems: 2, maxItems: 20, items: {type: integer}}}
      responses:
        200:
          description: 一页订单。
          content:
            application/json:
              schema:
                type: object
                properties:
                  total: {type: integer}
                  orders: {type: array, items: {$ref: "#/components/schemas/Order"}}
  /order.cancel:
    post:
      deprecated: true
      x-ignore-sign: true
      responses: {200: {description: 已取消。}}
  /report.export:
    get:
      summary: 导出报表。
      responses:
        200:
          description: 报表文件。
          content: {application/pdf: {schema: {type: string, format: binary}}}
components:
  schemas:
    Order:
      type: object
      description: 订单。
      properties:
        id: {type: integer, description: 订单号。, example: 9007199254740993}
        amount: {type: number, format: decimal, description: 金额。}
        day: {type: string, format: date}
        receipt: {type: string, format: byte}
        state: {type: string, description: 状态。, enum: [PAID, SENT]}
