# Alipay's open platform, at gateway.do. The secret is the app's private key.
params: {appKey: app_id, method: method, version: version, session: app_auth_token, sign: sign, timestamp: timestamp}
constants: {charset: utf-8, sign_type: RSA2}
version: "1.0"
timestamp: yyyy-MM-dd HH:mm:ss
dateFormat: yyyy-MM-dd HH:mm:ss
timeZone: "+08:00"
digest: rsa-sha256
signature: {pair: "{name}={value}", join: "&", output: base64}
request: {system: query, pack: biz_content, unpacked: [notify_url, return_url, auth_token], blank: omit, files: multipart}
reply:
  result: "*_response"
  error: error_response
  # 10003, a payment that the buyer has yet to confirm, is an error here so that nobody takes it for paid.
  ok: {"*_response.code": [10000]}
  fields: {code: code, message: msg, subCode: sub_code, subMessage: sub_msg}
  sign: sign
  platformKey: required
codes:
  transient: [20000, 40005, "*SYSTEM_ERROR"]
  session: [20001]
  rateLimit: [40005]
  names: {serviceUnavailable: 20000, invalidSession: 20001, missingArgument: 40001, invalidArgument: 40002, businessError: 40004, appTooFast: 40005, appNotPermitted: 40006}
methods:
  alipay.system.oauth.token:
    request: {pack: ""}
    reply: {ok: {}, okIfPresent: {"*_response.code": [10000]}}
webhooks:
  sign: sign
  pairs: [form]
  digest: rsa-sha256
  signature: {pair: "{name}={value}", join: "&", output: base64, unsigned: [sign_type]}
  fields: {type: notify_type, id: notify_id, time: notify_time, appKey: app_id}
  ack: success
