# Taobao's open platform.
params: {appKey: app_key, method: method, version: v, format: format, session: session, sign: sign, timestamp: timestamp, signMethod: sign_method}
version: "2.0"
format: json
timestamp: yyyy-MM-dd HH:mm:ss
dateFormat: yyyy-MM-dd HH:mm:ss
timeZone: "+08:00"
digest: hmac-sha256
request: {system: query, blank: omit, nested: json, lists: comma, files: multipart}
reply:
  result: "*_response"
  error: error_response
  fields: {code: code, message: msg, subCode: sub_code, subMessage: sub_msg, requestId: request_id}
  wrappedLists: true
codes:
  notRun: [7]
  transient: [isp.*]
  session: [26, 27]
  rateLimit: [4, 5, 7]
  names:
    {uploadRefused: 3, userOverQuota: 4, sessionOverQuota: 5, appOverQuota: 7, wrongVerb: 9, serviceUnavailable: 10,
     appNotPermitted: 11, userNotPermitted: 12, businessError: 15, missingMethod: 21, invalidMethod: 22, invalidFormat: 23,
     missingSignature: 24, invalidSignature: 25, missingSession: 26, invalidSession: 27, missingAppKey: 28,
     invalidAppKey: 29, missingTimestamp: 30, invalidTimestamp: 31, missingVersion: 32, invalidVersion: 33,
     unsupportedVersion: 34, missingArgument: 40, invalidArgument: 41, badEncoding: 47}
# Taobao's calls to a partner, as in Qimen and its SPI. The answer is each webhook's own response.
webhooks:
  sign: sign
  pairs: [query, form, "headers:top-sign-list"]
  digest: md5
  signature: {text: "{secret}{pairs}{body}{secret}"}
  fields: {type: method, time: timestamp}
