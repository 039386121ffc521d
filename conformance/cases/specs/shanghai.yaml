# China had summer time from 1986 to 1991.
openapi: 3.1.0
info: {title: Shanghai Boxes, version: 1.0.0}
x-rop: {timeZone: Asia/Shanghai}
paths:
  /box.put: {$ref: "rop.yaml#/paths/~1box.put"}
