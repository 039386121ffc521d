# The methods that the signers call, behind each gateway's settings. A test leaves out those that a gateway can't have.
openapi: 3.1.0
info: {title: "*/ \"\"\" ?> \\u000a", version: 1.0.0}
paths:
  /order.put:
    post:
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema:
              properties:
                title: {type: string}
                digits: {type: string}
                count: {type: integer}
                flag: {type: boolean}
                level: {type: integer, enum: [1, 2]}
                color: {type: string, enum: [red]}
                seconds: {type: string, format: date-time, x-rop-date-format: unix}
                item: {properties: {sku: {type: string}}}
                ids: {type: array, items: {type: integer}}
                anything: {}
                trace: {type: string, x-ignore-sign: true}
                "42": {type: string, x-ignore-sign: true}
                "\"'\\u0022 ${x} {$x} `*/?>\n\u2028\0😀 time.Now Mac": {type: integer, x-ignore-sign: true}
      responses: &none {"200": {description: No result.}}
  /order.get:
    get:
      parameters:
        - {name: title, in: query, schema: {type: string}}
        - {name: count, in: query, schema: {type: integer}}
      responses: *none
  /order.get/0.9:
    post:
      x-rop-method: order.get
      x-rop-version: "0.9"
      parameters: [{name: title, in: query, x-ignore-sign: true, schema: {type: string}}]
      responses: *none
  /order.next:
    get: {x-rop-version: "7", responses: *none}
  /order.ping:
    post: {x-ignore-sign: true, responses: *none}
  /order.export:
    post:
      responses: {"200": {description: A file., content: {application/octet-stream: {schema: {type: string, format: binary}}}}}
  /order.upload:
    post:
      requestBody:
        content:
          multipart/form-data:
            schema:
              properties:
                title: {type: string}
                image: {type: string, format: binary}
      responses: *none
  /order.pay:
    post:
      parameters:
        - {name: title, in: query, schema: {type: string}}
        - {name: notify_url, in: query, x-rop-unpacked: true, schema: {type: string}}
        - {name: hints, in: query, x-rop-unpacked: true, x-ignore-sign: true, schema: {type: array, items: {type: string}}}
      responses: *none
  /order.elsewhere:
    post: {responses: *none}
  /order.renamed:
    post:
      x-rop: {request: {pack: own_json}, dateFormat: unix}
      parameters: &own
        - {name: title, in: query, x-ignore-sign: true, schema: {type: string}}
        - {name: at, in: query, schema: {type: string, format: date-time}}
      responses: *none
  /order.flat:
    post: {x-rop: {request: {pack: ""}, dateFormat: unix}, parameters: *own, responses: *none}
  /slashed:
    post: {x-rop-method: /auth/token.create, responses: *none}
  /constructor:
    post: {responses: *none}
  /order.later:
    post:
      parameters: [{name: title, in: query, schema: {type: string}}]
      responses: *none
