# Times are seconds, in a zone that still changes its clocks.
openapi: 3.1.0
info: {title: Unix Boxes, version: 1.0.0}
x-rop: {dateFormat: unix, timeZone: America/New_York, timestamp: "yyyy-MM-dd HH:mm:ss"}
paths:
  /box.put: {$ref: "rop.yaml#/paths/~1box.put"}
