# The methods of conformance/gateways/jd.json, and a few for the cases.
openapi: 3.1.0
info: {title: Jd Orders, version: 1.0.0}
x-rop: {profile: jd}
paths:
  /jingdong.pop.order.get: {$ref: "home.yaml#/paths/~1order~1put"}
  /360buy.ware.propimg.add: {$ref: "home.yaml#/paths/~1order~1upload"}
  /order.get: {$ref: "home.yaml#/paths/~1order~1get"}
  /order.own: {$ref: "home.yaml#/paths/~1order~1own"}
  /order.touch: {$ref: "home.yaml#/paths/~1order~1touch"}
  /order.namesakes:
    post:
      parameters:
        - {name: method, in: query, schema: {type: string}}
        - {name: v, in: query, schema: {type: integer}, x-ignore-sign: true}
        - {name: sign, in: query, schema: {type: string}}
        - {name: timestamp, in: query, schema: {type: string}}
      responses: {"200": {description: An order., content: {application/json: {schema: {$ref: "home.yaml#/components/schemas/Order"}}}}}
  /order.spelt:
    post:
      parameters:
        - {name: app_key, in: query, required: true, schema: {type: string}}
        - {name: method, in: query, required: true, schema: {type: string}}
        - {name: title, in: query, schema: {type: string}}
      responses: {"200": {description: An order., content: {application/json: {schema: {$ref: "home.yaml#/components/schemas/Order"}}}}}
