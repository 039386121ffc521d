# Taobao's defaults.
openapi: 3.1.0
info: {title: Top Boxes, version: 1.0.0}
x-rop: {profile: top}
paths:
  /box.put: {$ref: "rop.yaml#/paths/~1box.put"}
  /box.get: {$ref: "rop.yaml#/paths/~1box.get"}
  /box.store: {$ref: "rop.yaml#/paths/~1box.store"}
  /box.open: {$ref: "rop.yaml#/paths/~1box.open"}
  /box.own: {$ref: "rop.yaml#/paths/~1box.own"}
  /box.touch: {$ref: "rop.yaml#/paths/~1box.touch"}
  /box.need: {$ref: "rop.yaml#/paths/~1box.need"}
  /box.export: {$ref: "rop.yaml#/paths/~1box.export"}
  /page.numbers: {$ref: "rop.yaml#/paths/~1page.numbers"}
  /page.nested: {$ref: "rop.yaml#/paths/~1page.nested"}
  /order.get: {$ref: "rop.yaml#/paths/~1order.get"}
  /result.count: {$ref: "rop.yaml#/paths/~1result.count"}
  /result.lines: {$ref: "rop.yaml#/paths/~1result.lines"}
  /result.anything: {$ref: "rop.yaml#/paths/~1result.anything"}
  /result.advice: {$ref: "rop.yaml#/paths/~1result.advice"}
webhooks:
  deliveryConfirmed:
    post:
      x-rop-event: taobao.qimen.deliveryorder.confirm
      requestBody: {content: {text/xml: {schema: {$ref: "notices.yaml#/Notice"}}}}
      responses: {"200": {description: Received., content: {text/xml: {example: {flag: success, code: 0}}}}}
