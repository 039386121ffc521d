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
  /order.notify:
    post:
      parameters:
        - {name: title, in: query, schema: {type: string}}
        - {name: notify_url, in: query, required: true, x-rop-unpacked: true, schema: {type: string}}
        - {name: hints, in: query, x-rop-unpacked: true, x-ignore-sign: true, schema: {type: array, items: {type: string}}}
      responses: &order {"200": {description: An order., content: {application/json: {schema: {$ref: "home.yaml#/components/schemas/Order"}}}}}
  /token.create:
    post:
      x-rop: {request: {pack: ""}, reply: {result: token}}
      parameters: [{name: grant_type, in: query, schema: {type: string}}]
      responses: *order
  /order.since:
    post:
      x-rop: {dateFormat: "yyyy-MM-dd'T'HH:mm:ssXXX", timeZone: Europe/London}
      parameters:
        - {name: at, in: query, schema: {type: string, format: date-time}}
        - {name: packed, in: query, schema: &packed {type: string, format: date-time, x-rop-date-format: "yyyyMMddHHmmssZ'!'"}}
      responses:
        "200":
          description: Times.
          content: {application/json: {schema: {properties: {at: {type: string, format: date-time}, packed: *packed}}}}
  /order.before:
    post:
      x-rop: {dateFormat: "yyyy-MM-dd'T'HH:mm:ssXXX", timeZone: Asia/Shanghai}
      parameters: [{name: at, in: query, schema: {type: string, format: date-time}}]
      responses: *order
  /order.assign:
    post:
      parameters:
        - {name: owners, in: query, required: true, schema: {type: [array, "null"], items: {type: string}}}
        - {name: task, in: query, schema: {$ref: "rop.yaml#/components/schemas/Task"}}
      responses: *order
