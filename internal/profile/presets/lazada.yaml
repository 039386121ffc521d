# Lazada's open platform.
params: {appKey: app_key, session: access_token, sign: sign, timestamp: timestamp}
constants: {sign_method: sha256}
methodFrom: path
timestamp: unix-ms
dateFormat: yyyy-MM-dd HH:mm:ss
timeZone: "+08:00"
digest: hmac-sha256
signature: {text: "/{method/}{pairs}"}
request: {path: "/{method/}", system: query, blank: omit, nested: json, lists: json, files: multipart}
reply:
  result: data
  ok: {code: [0]}
  fields: {code: code, message: message, requestId: request_id}
codes:
  transient: [ApiCallLimit]
  session: [IllegalAccessToken]
  rateLimit: [ApiCallLimit]
  names: {invalidSession: IllegalAccessToken, appTooFast: ApiCallLimit}
