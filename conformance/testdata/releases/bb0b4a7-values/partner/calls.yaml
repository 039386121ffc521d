# Every call that the programs make, with its reply. The keys are those of exchange in gateway_test.go.
anchors:
  - &signed {appKey: "000001", v: "1.0", format: json, locale: zh_CN, sign: $sign}

calls:
  - verb: GET
    params: {<<: *signed, method: user.get, user_id: "1001"}
    body: >-
      {"user_id":"1001","id_card":"350200","login_count":3,"account_no":7091800003790954036,"balance":19.90,"status":"active",
      "created_at":"2030-01-01 00:00:00","birth_day":"1990-05-17","avatar":"UE5H","pay_pin":"4321",
      "home_address":{"city_name":"厦门","zip_code":"361000"},"old_addresses":[{"city_name":"Fuzhou"}],"labels":{"sales_team":"east"},
      "extra_info":{"ratio":0.5,"tags":["a"]}}
  # This user has only the values that every JSON library can write.
  - verb: GET
    params: {<<: *signed, method: user.get, user_id: "1002"}
    languages: []
    body: '{"user_id":"1002","id_card":"350201","login_count":4,"home_address":{"city_name":"厦门","zip_code":"361000"}}'
  - params: {<<: *signed, method: user.save, user_id: "1001", new_password: "123456"}
    languages: []
    body: "{}"
