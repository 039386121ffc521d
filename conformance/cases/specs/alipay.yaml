# The methods of conformance/gateways/alipay.json.
openapi: 3.1.0
info: {title: Alipay Orders, version: 1.0.0}
# Its replies are not signed; notify.yaml is for those that are.
x-rop: {profile: alipay, reply: {platformKey: optional}}
paths:
  /alipay.trade.query: &trade
    post:
      requestBody:
        content:
          application/json:
            schema:
              properties:
                out_trade_no: {type: string}
                subject: {type: string}
                body: {type: string}
                total_amount: {type: string}
                goods_detail: {type: array, items: {properties: {goods_id: {type: string}, quantity: {type: integer}}}}
                notify_url: {type: string}
      responses: &order {"200": {description: An order., content: {application/json: {schema: {$ref: "home.yaml#/components/schemas/Order"}}}}}
  /alipay.trade.precreate: *trade
  /alipay.system.oauth.token:
    post:
      parameters:
        - {name: grant_type, in: query, schema: {type: string}}
        - {name: code, in: query, schema: {type: string}}
      responses: *order
