# The application in src/, described by hand.
openapi: 3.1.0
info: {title: Echoes, version: 1.0.0}
x-rop: {timeZone: Asia/Shanghai}
paths:
  /echo.scalars:
    post:
      requestBody:
        content: {application/x-www-form-urlencoded: {schema: {$ref: "#/components/schemas/Scalars"}}}
      responses: &scalars
        "200":
          description: The scalars, as they were bound.
          content: {application/json: {schema: {$ref: "#/components/schemas/Scalars"}}}
  /echo.query:
    get:
      parameters:
        - {name: text, in: query, schema: {type: string}}
        - {name: letter, in: query, schema: {type: string, minLength: 1, maxLength: 1}}
        - {name: flag, in: query, schema: {type: boolean}}
        - {name: tiny, in: query, schema: {type: integer, format: int32, minimum: -128, maximum: 127}}
        - {name: brief, in: query, schema: {type: integer, format: int32, minimum: -32768, maximum: 32767}}
        - {name: small, in: query, schema: {type: integer, format: int32}}
        - {name: big, in: query, schema: {type: integer, format: int64}}
        - {name: huge, in: query, schema: {type: number, format: decimal}}
        - {name: rough, in: query, schema: {type: number, format: float}}
        - {name: ratio, in: query, schema: {type: number, format: double}}
        - {name: price, in: query, schema: {type: number, format: decimal}}
        - {name: color, in: query, schema: {$ref: "#/components/schemas/Color"}}
        - {name: at, in: query, schema: {type: string, format: date-time}}
        - {name: exact, in: query, schema: {type: string, format: date-time, x-rop-date-format: "dd.MM.yyyy HH:mm:ss.SSS"}}
        - {name: day, in: query, schema: {type: string, format: date}}
      responses: *scalars
  /echo.collections:
    post:
      requestBody:
        content: {application/x-www-form-urlencoded: {schema: {$ref: "#/components/schemas/Collections"}}}
      responses:
        "200":
          description: The lists and maps, as they were bound.
          content: {application/json: {schema: {$ref: "#/components/schemas/Collections"}}}
  /echo.nested:
    post:
      requestBody:
        content: {application/x-www-form-urlencoded: {schema: {$ref: "#/components/schemas/Nested"}}}
      responses:
        "200":
          description: The nested lists and maps, as they were bound. In JSON only.
          content: {application/json: {schema: {$ref: "#/components/schemas/Nested"}}}
  /echo.object:
    post:
      requestBody:
        content: {application/x-www-form-urlencoded: {schema: {$ref: "#/components/schemas/Delivery"}}}
      responses:
        "200":
          description: The object, as it was bound.
          content: {application/json: {schema: {$ref: "#/components/schemas/Delivery"}}}
  /echo.file:
    post:
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema:
              required: [file]
              properties:
                title: {type: string}
                file: {type: string, format: binary, description: Of the type png or txt.}
      responses:
        "200":
          description: The upload, as it was bound.
          content:
            application/json:
              schema:
                properties:
                  title: {type: string}
                  type: {type: string}
                  content: {type: string, format: byte}
  /echo.ping:
    post:
      x-ignore-sign: true
      responses:
        "200":
          description: Rop's common response.
          content: {application/json: {schema: {properties: {successful: {type: boolean, xml: {attribute: true}}}}}}
  /account.logon:
    post:
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema:
              required: [userName]
              properties:
                userName: {type: string, pattern: '^\w{3,30}$'}
                password: {type: string, format: password, x-ignore-sign: true}
                device: {$ref: "#/components/schemas/Device"}
      responses:
        "200":
          description: A new session.
          content:
            application/json:
              schema:
                properties:
                  sessionId: {type: string, xml: {attribute: true}}
                  deviceName: {type: string}
  /account.get:
    get:
      x-rop-session: true
      responses: &account
        "200":
          description: The account of the user who is logged on.
          content: {application/json: {schema: {$ref: "#/components/schemas/Account"}}}
  /account.get/0.9:
    get: {x-rop-method: account.get, x-rop-version: "0.9", x-rop-session: true, deprecated: true, responses: *account}
  /account.get/2.0:
    get: {x-rop-method: account.get, x-rop-version: "2.0", x-rop-session: true, responses: *account}
  /account.withdraw:
    post:
      x-rop-session: true
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema:
              required: [amount]
              properties:
                amount: {type: number, format: decimal, minimum: 0.01}
      responses: *account
components:
  schemas:
    Scalars:
      properties:
        text: {type: string}
        letter: {type: string, minLength: 1, maxLength: 1, description: One UTF-16 code unit.}
        flag: {type: boolean}
        tiny: {type: integer, format: int32, minimum: -128, maximum: 127}
        brief: {type: integer, format: int32, minimum: -32768, maximum: 32767}
        small: {type: integer, format: int32}
        big: {type: integer, format: int64}
        huge: {type: number, format: decimal, description: A whole number of any size.}
        rough: {type: number, format: float}
        ratio: {type: number, format: double}
        price: {type: number, format: decimal}
        color: {$ref: "#/components/schemas/Color"}
        at: {type: string, format: date-time}
        exact: {type: string, format: date-time, x-rop-date-format: "dd.MM.yyyy HH:mm:ss.SSS"}
        day: {type: string, format: date}
    Collections:
      properties:
        tags: {type: array, xml: {wrapped: true}, items: {type: string, xml: {name: tag}}}
        ids: {type: array, items: {type: integer, format: int64}}
        lines: {type: array, xml: {wrapped: true}, items: {$ref: "#/components/schemas/Line"}}
        attrs: {type: object, additionalProperties: {type: string}}
        stock: {type: object, additionalProperties: {$ref: "#/components/schemas/Line"}}
    Nested:
      properties:
        grid: {type: array, items: {type: array, items: {type: string}}}
        pages: {type: array, items: {type: array, items: {$ref: "#/components/schemas/Line"}}}
        sheets: {type: array, items: {type: object, additionalProperties: {type: string}}}
        groups: {type: object, additionalProperties: {type: array, items: {type: string}}}
    Delivery:
      properties:
        parcel: {$ref: "#/components/schemas/Parcel"}
    Parcel:
      xml: {name: parcel}
      properties:
        label: {type: string, xml: {attribute: true}}
        big: {type: integer, format: int64, xml: {attribute: true}}
        text: {type: string}
        flag: {type: boolean}
        small: {type: integer, format: int32}
        ratio: {type: number, format: double}
        price: {type: number, format: decimal}
        color: {$ref: "#/components/schemas/Color"}
        at: {type: string, format: date-time}
        blob: {type: string, format: byte}
        ids: {type: array, items: {type: integer, format: int64}}
        attrs: {type: object, additionalProperties: {type: string}}
        inner: {$ref: "#/components/schemas/Parcel"}
        tags: {type: array, xml: {wrapped: true}, items: {type: string, xml: {name: tag}}}
        lines: {type: array, xml: {wrapped: true}, items: {$ref: "#/components/schemas/Line"}}
    Line:
      xml: {name: line}
      properties:
        sku: {type: string, xml: {attribute: true}}
        qty: {type: integer, format: int32, xml: {attribute: true}}
        due: {type: string, format: date-time}
        notes: {type: array, items: {type: string}}
    Color: {type: string, enum: [RED, GREEN]}
    Device:
      x-ignore-sign: true
      xml: {name: device}
      properties:
        name: {type: string, xml: {attribute: true}}
    Account:
      properties:
        userName: {type: string, xml: {attribute: true}}
        balance: {type: number, format: decimal}
