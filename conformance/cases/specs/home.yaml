# The home-grown gateway of docs/reference/profiles.md. The presets' specs borrow these paths.
openapi: 3.1.0
info: {title: Home Orders, version: 1.0.0}
x-rop:
  params: {appKey: appid, method: "", version: "", format: "", locale: "", nonce: nonce_str}
  methodFrom: path
  digest: md5
  signature: {text: "{pairs}&key={secret}", pair: "{name}={value}", join: "&"}
  request: {path: "/{method/}", blank: omit, nested: json}
  reply: {result: data, ok: {code: [0]}, fields: {code: code, message: msg}}
paths:
  /order/put:
    post:
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema:
              properties:
                page_size: {type: integer, format: int32}
                order_id: {type: string}
                title: {type: string}
                Zone: {type: string}
                note: {type: string}
                space: {type: string}
                flag: {type: boolean}
                count: {type: integer, format: int64}
                item: {$ref: "#/components/schemas/Item"}
                lines: {type: array, items: {$ref: "#/components/schemas/Line"}}
                ids: {type: array, items: {type: integer, format: int64}}
                tags: {type: array, items: {type: string}}
                price: {type: number, format: decimal}
                ratio: {type: number, format: double}
                at: {type: string, format: date-time}
                seconds: {type: string, format: date-time, x-rop-date-format: unix}
                day: {type: string, format: date}
                blob: {type: string, format: byte}
                color: {type: string, enum: [red, green]}
                level: {type: integer, format: int32, enum: [1, 2]}
                labels: {type: object, additionalProperties: {type: string}}
                anything: {}
                trace: {type: string, x-ignore-sign: true}
      responses: &order
        "200":
          description: An order.
          content: {application/json: {schema: {$ref: "#/components/schemas/Order"}}}
  /order/get:
    get:
      parameters:
        - {name: page_size, in: query, schema: {type: integer, format: int32}}
        - {name: title, in: query, schema: {type: string}}
        - {name: ids, in: query, schema: {type: array, items: {type: integer, format: int64}}}
      responses: *order
  /order/upload:
    post:
      requestBody:
        content:
          multipart/form-data:
            schema:
              properties:
                name: {type: string}
                ware_id: {type: string}
                attribute_value_id: {type: string}
                is_main_pic: {type: boolean}
                image: {type: string, format: binary}
                image_file_bytes: {type: string, format: binary}
      responses: *order
  /order/own:
    post: {x-rop-session: true, responses: *order}
  /order/touch:
    post: {responses: {"200": {description: No result.}}}
  /order/count:
    post: {responses: {"200": {description: A number., content: {application/json: {schema: {type: integer}}}}}}
  /order/lines:
    post:
      responses:
        "200":
          description: A list.
          content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/Line"}}}}
  /order/export:
    post:
      responses:
        "200":
          description: A file.
          content: {application/octet-stream: {schema: {type: string, format: binary}}}
  /order/checked:
    post:
      x-rop:
        reply:
          result: ""
          ok: {error: [""]}
          okIfPresent: {success: [true], detail.state: [done, ""]}
          fields: {code: [errorCode, error_code], message: [msg, error], requestId: trace}
      responses: *order
  /order/whole:
    post:
      responses:
        "200":
          description: The whole reply, by mistake.
          content: {application/json: {schema: {properties: {code: {type: integer}, data: {$ref: "#/components/schemas/Line"}}}}}
  /order/receipt:
    post:
      responses:
        "200":
          description: A result with a required field.
          content: {application/json: {schema: {required: [id], properties: {id: {type: integer}}}}}
  /order/nothing:
    post: {responses: {"200": {description: A result with no fields., content: {application/json: {schema: {type: object, properties: {}}}}}}}
components:
  schemas:
    Item:
      properties:
        sku: {type: string}
        qty: {type: integer, format: int32}
        attrs: {properties: {z: {type: boolean}, a: {type: number, format: double}}}
        memo: {type: string}
        due: {type: string, format: date-time}
    Line:
      properties:
        name: {type: string}
        id: {type: integer}
    Order:
      description: It has the fields of every reply in conformance/gateways.
      properties:
        id: {type: integer}
        title: {type: string}
        code: {type: string}
        count: {type: integer}
        total: {type: integer}
        total_count: {type: integer}
        order_list: {type: array, items: {properties: {order_sn: {type: string}}}}
        orderDetailInfo: {properties: {orderId: {type: string}}}
        result: {$ref: "#/components/schemas/Line"}
        rsp_code: {type: integer}
        rsp_msg: {type: string}
        request_id: {type: string}
