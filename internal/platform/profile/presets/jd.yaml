# JD's open platform, JOS.
params: {appKey: app_key, method: method, version: v, session: access_token, sign: sign, timestamp: timestamp}
version: "2.0"
timestamp: yyyy-MM-dd HH:mm:ss
dateFormat: yyyy-MM-dd HH:mm:ss
timeZone: "+08:00"
digest: md5
request: {system: query, pack: 360buy_param_json, blank: omit, files: multipart}
reply:
  # JD writes responce, and at an older URL response.
  result: "*_respon*e"
  error: error_response
  fields: {code: code, message: zh_desc, subMessage: en_desc}
codes:
  session: [19]
  names: {invalidSession: 19}
