# Pinduoduo's open platform.
params: {appKey: client_id, method: type, version: version, session: access_token, sign: sign, timestamp: timestamp}
constants: {data_type: JSON}
version: V1
timestamp: unix
dateFormat: yyyy-MM-dd HH:mm:ss
timeZone: "+08:00"
digest: md5
signature: {blank: sign}
request: {system: body, blank: omit, nested: json, lists: json, files: multipart}
reply:
  result: "*_response"
  error: error_response
  fields: {code: error_code, message: error_msg, subCode: sub_code, subMessage: sub_msg, requestId: request_id}
codes:
  transient: [52101, 70031]
  session: [10019]
  rateLimit: [52101, 70031]
  names: {invalidSession: 10019, appTooFast: 70031}
methods:
  pdd.ddk.promotion.goods.query pdd.ddk.report.img.upload pdd.ddk.report.video.upload*: {reply: {result: response}}
