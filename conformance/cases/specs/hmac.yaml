# Taobao with its older HMAC.
openapi: 3.1.0
info: {title: Keyed Boxes, version: 1.0.0}
x-rop: {profile: top, digest: hmac-md5}
paths:
  /box.touch: {$ref: "rop.yaml#/paths/~1box.touch"}
