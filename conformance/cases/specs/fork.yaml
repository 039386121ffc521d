# A fork of Rop that changes all it can.
openapi: 3.1.0
info: {title: Forked Boxes, version: 1.0.0}
x-rop:
  version: "3.10"
  format: xml
  locale: pt_BR
  digest: md5
  timestamp: unix-ms
  dateFormat: dd/MM/yyyy HH:mm
  timeZone: "-03:30"
  params: {appKey: key, method: service, version: ver, format: fmt, locale: lang, session: ticket, sign: signature, timestamp: t}
paths:
  /box.put: {$ref: "rop.yaml#/paths/~1box.put"}
  /box.export: {$ref: "rop.yaml#/paths/~1box.export"}
