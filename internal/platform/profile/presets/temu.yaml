# Temu's open platform.
params: {appKey: app_key, method: type, session: access_token, sign: sign, timestamp: timestamp}
constants: {data_type: JSON}
timestamp: unix
dateFormat: yyyy-MM-dd HH:mm:ss
timeZone: "+08:00"
digest: md5
request: {system: body, body: json, blank: omit}
reply:
  result: result
  ok: {success: [true]}
  fields: {code: errorCode, message: errorMsg, requestId: requestId}
codes:
  transient: [4000000, 4000004]
  session: [3000031, 3000034, 7000018, 7000020]
  rateLimit: [4000004]
  names: {missingSession: 7000003, invalidSession: 7000018, appTooFast: 4000004}
