# AliExpress's open platform.
params: {appKey: app_key, method: method, format: format, session: session, sign: sign, timestamp: timestamp}
constants: {sign_method: sha256}
format: json
timestamp: unix-ms
dateFormat: yyyy-MM-dd HH:mm:ss
timeZone: "+08:00"
digest: hmac-sha256
signature: {text: "{methodIfPath}{pairs}", blank: sign}
request: {system: body, blank: omit, nested: json, lists: json, files: multipart}
reply:
  result: "*_response"
  error: error_response
  fields: {code: code, message: msg, subCode: sub_code, subMessage: sub_msg, requestId: request_id}
  wrappedLists: true
codes:
  transient: [ApiCallLimit, isp.*]
  session: [IllegalAccessToken]
  rateLimit: [ApiCallLimit]
  names: {invalidSession: IllegalAccessToken, appTooFast: ApiCallLimit}
