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
  # The methods that are named by a path, such as those for tokens, answer with no wrapper even when they fail.
  okIfPresent: {code: [0, "00", 200]}
  fields: {code: code, message: [msg, message], subCode: sub_code, subMessage: sub_msg, requestId: [request_id, _trace_id_]}
  wrappedLists: true
codes:
  transient: [ApiCallLimit, isp.*]
  session: [IllegalAccessToken]
  rateLimit: [ApiCallLimit]
  names: {invalidSession: IllegalAccessToken, appTooFast: ApiCallLimit}
methods:
  aliexpress.affiliate.* aliexpress.ds.*: {timeZone: America/Los_Angeles}
