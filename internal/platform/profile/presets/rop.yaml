# An unmodified Rop gateway.
params: {appKey: appKey, method: method, version: v, format: format, locale: locale, session: sessionId, sign: sign}
version: "1.0"
format: json
locale: zh_CN
dateFormat: yyyy-MM-dd HH:mm:ss
timeZone: "+08:00"
jsonp: callback
digest: sha1
request: {system: body, blank: send, nested: indexed, lists: comma, files: base64}
reply:
  ropErrors: true
  fields: {code: code, message: message, requestId: request_id}
codes:
  notRun: [7, 37]
  transient: [1]
  session: [20, 21]
  rateLimit: [34, 35, 36, 37]
  names:
    {serviceUnavailable: 1, appNotPermitted: 2, userNotPermitted: 3, uploadRefused: 4, wrongVerb: 5, badEncoding: 6,
     overloaded: 7, obsoleteVersion: 8, businessError: 9, missingSession: 20, invalidSession: 21, missingAppKey: 22,
     invalidAppKey: 23, missingSignature: 24, invalidSignature: 25, missingMethod: 26, invalidMethod: 27,
     missingVersion: 28, invalidVersion: 29, unsupportedVersion: 30, invalidFormat: 31, missingArgument: 32,
     invalidArgument: 33, userOverQuota: 34, sessionOverQuota: 35, appOverQuota: 36, appTooFast: 37}
