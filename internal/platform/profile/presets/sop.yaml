# A gateway built on SOP, which follows Alipay. The secret is the partner's private key.
params: {appKey: app_id, method: method, version: version, session: app_auth_token, sign: sign, timestamp: timestamp}
constants: {charset: UTF-8, sign_type: RSA2}
version: "1.0"
timestamp: yyyy-MM-dd HH:mm:ss
dateFormat: yyyy-MM-dd HH:mm:ss
timeZone: "+08:00"
digest: rsa-sha256
signature: {pair: "{name}={value}", join: "&", output: base64}
request: {system: body, pack: biz_content, blank: omit, files: multipart}
reply:
  result: "*_response"
  error: error_response
  ok: {"*_response.code": [10000]}
  fields: {code: code, message: msg, subCode: sub_code, subMessage: sub_msg, requestId: request_id}
  sign: sign
  platformKey: optional
codes:
  transient: [20000]
  session: [20001]
  rateLimit: [isv.service-busy]
  names: {serviceUnavailable: 20000, invalidSession: 20001}
methods:
  # A token that is refused comes with the good code.
  open.auth.token.app:
    reply: {okIfPresent: {"*_response.error": [""]}, fields: {code: [error, code], message: [error_description, msg]}}
