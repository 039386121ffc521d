# Douyin's platform for shops, Doudian.
params: {appKey: app_key, method: method, version: v, session: access_token, sign: sign, timestamp: timestamp, signMethod: sign_method}
methodFrom: path
version: "2"
timestamp: unix
dateFormat: yyyy-MM-dd HH:mm:ss
timeZone: "+08:00"
digest: hmac-sha256
signature: {text: "{secret}{pairs}{secret}", output: hex, unsigned: [access_token, sign_method]}
request: {path: "/{method/}", system: query, pack: param_json, body: pack, blank: omit}
reply:
  result: data
  ok: {code: [10000]}
  fields: {code: code, message: msg, subCode: sub_code, subMessage: sub_msg, requestId: log_id}
codes:
  transient: [20000, 60000, isp.*error*, isp.*timeout*]
  session: [isv.access-token-*]
  rateLimit: [60000]
  names: {appTooFast: 60000}
webhooks:
  sign: "header:event-sign"
  digest: md5
  signature: {text: "{appKey}{body}{secret}", output: hex}
  fields: {type: tag, id: msg_id, data: data}
  ack: '{"code":0,"msg":"success"}'
  style: {list: true, dataAsText: true}
