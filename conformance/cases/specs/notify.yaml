# Alipay with nothing changed, so it needs the platform's key.
openapi: 3.1.0
info: {title: Alipay Notices, version: 1.0.0}
x-rop: {profile: alipay}
paths:
  /alipay.trade.query:
    post:
      responses: {"200": {description: A trade., content: {application/json: {schema: {$ref: "notices.yaml#/Notice"}}}}}
  /alipay.trade.look:
    post:
      x-rop-idempotent: true
      x-rop-session: true
      responses: {"200": {description: A trade., content: {application/json: {schema: {$ref: "notices.yaml#/Notice"}}}}}
  /alipay.trade.pay:
    post:
      x-rop-session: true
      responses: {"200": {description: A trade., content: {application/json: {schema: {$ref: "notices.yaml#/Notice"}}}}}
  /alipay.trade.touch:
    post:
      x-rop: {reply: {ok: {}}}
      responses: {"200": {description: No result.}}
webhooks:
  tradeChanged:
    post:
      x-rop-event: trade_status_sync
      requestBody: {content: {application/x-www-form-urlencoded: {schema: {$ref: "notices.yaml#/Notice"}}}}
