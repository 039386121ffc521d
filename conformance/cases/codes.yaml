# An SDK's constants are its platform's numbers.
defaults:
  call: {spec: specs/rop.yaml, method: box.put, appKey: "00001", secret: s3cr3tKeyOfApp, client: {retries: 0}}
  reply: {contentType: application/json;charset=utf-8}
cases:
  - {name: "21", reply: {body: '<error code="21"/>'}, expect: {error: {code: "21", constant: InvalidSession}}}
  - {name: "26", reply: {body: '<error code="26"/>'}, expect: {error: {code: "26", constant: MissingMethod}}}
  - {name: "27", reply: {body: '<error code="27"/>'}, expect: {error: {code: "27", constant: ""}}}
  - {name: "7", reply: {body: '<error code="7"/>'}, expect: {error: {code: "7", constant: Overloaded}}}
---
defaults: {call: {spec: specs/top.yaml}}
cases:
  - {name: top 27, reply: {body: '{"error_response":{"code":27}}'}, expect: {error: {code: "27", constant: InvalidSession}}}
  - {name: top 21, reply: {body: '{"error_response":{"code":21}}'}, expect: {error: {code: "21", constant: MissingMethod}}}
  - {name: top 7, reply: {body: '{"error_response":{"code":7}}'}, expect: {error: {code: "7", constant: ""}}}
  - {name: top with no code, reply: {body: '{"error_response":{"msg":"m"}}'}, expect: {error: {code: "", constant: ""}}}
