openapi: 3.1.0
info: {title: Sample, version: 1.0.0, license: {name: MIT}}
servers:
  - url: http://127.0.0.1:8088/router
# Wire names differ from names in code here, so that a program can tell which of them it sees.
paths:
  /user.get:
    get:
      parameters:
        - {name: user_id, in: query, required: true, schema: {type: string}}
      responses:
        "200": {description: The user., content: {application/json: {schema: {$ref: "#/components/schemas/User"}}}}
  /user.save:
    post:
      parameters:
        - {name: user_id, in: query, required: true, schema: {type: string}}
        - {name: new_password, in: query, schema: {type: string, format: password}}
      responses:
        "200": {description: No result.}
components:
  schemas:
    UserStatus: {type: string, enum: [active, locked]}
    Address:
      properties:
        city_name: {type: string}
        zip_code: {type: string}
    User:
      properties:
        user_id: {type: string}
        id_card: {type: string}
        login_count: {type: integer, format: int32}
        account_no: {type: integer, format: int64}
        balance: {type: number, format: decimal}
        status: {$ref: "#/components/schemas/UserStatus"}
        created_at: {type: string, format: date-time}
        birth_day: {type: string, format: date}
        avatar: {type: string, format: byte}
        pay_pin: {type: string, format: password}
        home_address: {$ref: "#/components/schemas/Address"}
        old_addresses: {type: array, items: {$ref: "#/components/schemas/Address"}}
        labels: {type: object, additionalProperties: {type: string}}
        extra_info: {description: Anything.}
        nick_name: {type: string}
