# A gateway built on the easyopen framework.
params: {appKey: app_key, method: name, version: version, format: format, session: access_token, sign: sign, timestamp: timestamp}
# A service that declares no version answers to none, and not to 1.0.
version: ""
format: json
timestamp: yyyy-MM-dd HH:mm:ss
dateFormat: yyyy-MM-dd HH:mm:ss
timeZone: "+08:00"
digest: md5
signature: {blank: sign}
request: {system: body, pack: data, packEncoded: true, body: json, blank: omit}
reply:
  result: data
  ok: {code: [0]}
  fields: {code: code, message: msg}
codes:
  session: [14, 15, 16]
  names: {invalidMethod: 1, invalidAppKey: 4, invalidSignature: 6, invalidTimestamp: 7, invalidSession: 14, missingSession: 16}
