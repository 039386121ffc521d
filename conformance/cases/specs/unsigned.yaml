# A platform that signs nothing.
openapi: 3.1.0
info: {title: Unsigned Boxes, version: 1.0.0}
x-ignore-sign: true
x-rop: {timestamp: unix}
paths:
  /box.touch: {$ref: "rop.yaml#/paths/~1box.touch"}
