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
  # The code is only the gateway's. Many services say beside it whether they succeeded, each in its own words.
  okIfPresent: {success: [true], result.success: [true], is_success: [true], result.retSuccess: [true]}
  fields:
    code: [error_code, errorCode, err_code, errCode, result_code, resultCode, res_code, msg_code]
    message: [message, error_message, errorMessage, error_msg, errorMsg, erroMsg, err_message, errMessage,
              result_message, resultMessage, resultMsg, res_msg, msg_info, msg]
    requestId: [request_id, _trace_id_]
codes:
  transient: [ApiCallLimit, AppCallLimit, SellerCallLimit, ServiceTimeout, 901]
  session: [IllegalAccessToken]
  rateLimit: [ApiCallLimit, AppCallLimit, SellerCallLimit, OPEN_API_CALL_EXCEED_LIMIT, 901]
  names: {invalidSession: IllegalAccessToken, appTooFast: ApiCallLimit}
methods:
  auth.token.*: {reply: {result: ""}}
  orders.get partner.transaction partner.link partner.update membership.link: {dateFormat: "yyyy-MM-dd'T'HH:mm:ssXXX"}
  products.get choice.products.get: {dateFormat: "yyyy-MM-dd'T'HH:mm:ssZ"}
  ? fbl.fulfillment_order.create fbl.fulfillment_order_pnf.create fbl.fulfillment_order_list.get
    fbl.inbound_order.create fbl.inbound_reservation.create fbl.outbound_order.create fbl.returns.create
  : {dateFormat: "yyyy-MM-dd'T'HH:mm:ssXXX", timeZone: UTC}
webhooks:
  sign: "header:Authorization"
  digest: hmac-sha256
  signature: {text: "{appKey}{body}", output: hex}
  fields: {type: message_type, time: timestamp, data: data}
  style: {numericType: true}
