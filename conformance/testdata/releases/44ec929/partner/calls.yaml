# Every call that the programs make, with its reply. The keys are those of exchange in gateway_test.go.
anchors:
  - &system {client_id: "000001", version: V1, data_type: JSON, timestamp: "*", sign: $sign}
  - &get {verb: GET, digest: md5}
  - &post {digest: md5}
  - &order >-
    {"order_get_response":{"order_id":7091800003790954036,"status":"paid","placed_at":"1988-07-01 00:00:00",
    "total_price":19.90,"extra_info":{"ratio":0.5}}}

calls:
  # A session provider gives OLD, which has ended, and then logs on for NEW.
  - <<: *get
    params: {<<: *system, type: order.get, order_id: "1", access_token: OLD}
    body: '{"error_response":{"error_code":10019,"error_msg":"The token has ended"}}'
  - <<: *post
    params: {<<: *system, type: user.logon, user_name: tomson}
    body: '{"user_logon_response":{"access_token":"NEW"}}'
  - <<: *get
    params: {<<: *system, type: order.get, order_id: "1", access_token: NEW}
    body: *order

  # That order goes through the SDK's JSON form, and is saved.
  - <<: *post
    params:
      <<: *system
      type: order.save
      access_token: NEW
      order: '{"order_id":7091800003790954036,"status":"paid","placed_at":"1988-07-01 00:00:00","total_price":19.90,"extra_info":{"ratio":0.5}}'
      notify_ids: "[1,2]"
    body: '{"order_save_response":{}}'

  # Credentials for one call or a copy of the client, and from a provider. Every app key has the same secret.
  - <<: *get
    params: {<<: *system, type: order.get, order_id: "2", client_id: "000002", access_token: BBBB}
    body: *order
  - <<: *post
    params: {<<: *system, type: shop.ping, client_id: "000003"}
    body: '{"shop_ping_response":{}}'

  # Paging, with no session.
  - <<: *get
    params: {<<: *system, type: order.search, page_no: "1"}
    body: '{"order_search_response":{"orders":[{"order_id":1},{"order_id":2}],"total_count":3}}'
  - <<: *get
    params: {<<: *system, type: order.search, page_no: "2"}
    body: '{"order_search_response":{"orders":[{"order_id":3}],"total_count":3}}'
  - <<: *get
    params: {<<: *system, type: order.scan, start: "0"}
    body: '{"order_scan_response":{"orders":[{"order_id":1},{"order_id":2}]}}'
  - <<: *get
    params: {<<: *system, type: order.scan, start: "2"}
    body: '{"order_scan_response":{"orders":[]}}'
  - <<: *get
    params: {<<: *system, type: order.feed}
    body: '{"order_feed_response":{"orders":[{"order_id":1}],"next_cursor":"k","has_next":true}}'
  - <<: *get
    params: {<<: *system, type: order.feed, cursor: k}
    body: '{"order_feed_response":{"orders":[{"order_id":2}],"next_cursor":"m","has_next":false}}'

  # A rate limit, with retries off.
  - <<: *post
    params: {<<: *system, type: shop.ping}
    body: '{"error_response":{"error_code":70031,"error_msg":"Too fast","sub_code":"70031","sub_msg":"Wait","request_id":"r-1"}}'

  # A profile with its rules written by hand, where a runtime makes that public.
  - params: {appid: "000001", do: shop.echo, channel: web, mac: $sign}
    digest: md5
    languages: []
    body: '{"status":0,"data":{"pong":"yes"}}'
