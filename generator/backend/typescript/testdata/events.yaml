# Events whose types have names that the SDK would like for itself.
openapi: 3.1.0
info: {title: Events, version: 1.0.0}
x-rop: {profile: douyin}
paths:
  /order.get:
    post:
      responses:
        "200":
          description: ok
          content: {application/json: {schema: {$ref: "#/components/schemas/WebhookError"}}}
webhooks:
  paid:
    post:
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/Receiver"}}}}
  logged:
    post:
      deprecated: true
      x-rop-event: a.type.that.is.long.enough.for.its.declaration.to.be.broken.over.lines
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/Logger"}}}}
  free:
    post: {}
components:
  schemas:
    WebhookError: {properties: {reason: {type: string}}}
    Receiver: {properties: {order_id: {type: integer, format: int64}}}
    Logger: {properties: {line: {type: string}}}
