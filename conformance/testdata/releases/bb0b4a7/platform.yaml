openapi: 3.1.0
info:
  title: Sample
  version: 1.0.0
  description: The open platform of an imaginary shop, with its users, orders and reports.
  license: {name: MIT}
servers:
  - url: http://127.0.0.1:8088/router
    description: Where ropgen mock listens.
# These are Rop's defaults, written out to show what a platform can change.
x-rop:
  profile: rop
  version: "1.0"
  format: json
  locale: zh_CN
  digest: sha1
  dateFormat: yyyy-MM-dd HH:mm:ss
  timeZone: "+08:00"
  params: {appKey: appKey, session: sessionId}
tags:
  - {name: user, description: Accounts and sessions.}
  - {name: order, description: Placing and finding orders.}
  - {name: stock, description: What is in the warehouse.}
  - {name: report, description: Sales figures and the state of the platform.}
paths:
  /user.logon:
    post:
      tags: [user]
      summary: Open a session.
      description: Pass the session that comes back to every method that needs one.
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema:
              required: [userName, password]
              properties:
                userName: {type: string, description: The name of the account., example: tomson}
                password: {type: string, format: password, description: Its password., x-ignore-sign: true}
      responses:
        "200":
          description: The new session.
          content:
            application/json:
              schema:
                xml: {name: logonResponse}
                properties:
                  sessionId: {type: string, description: Identifies the session., xml: {attribute: true}}
                  expiresAt: {type: string, format: date-time, description: When the session ends.}
              example: {sessionId: AAAA, expiresAt: "2030-01-01T00:00:00+08:00"}
  /user.create:
    post:
      tags: [user]
      summary: Create a user from a name, an age and a sex.
      x-rop-session: true
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema:
              required: [userName]
              properties:
                userName: {$ref: "#/components/schemas/UserName"}
                age: {type: integer, format: int32, minimum: 0, maximum: 150, description: Age in years.}
                sex: {$ref: "#/components/schemas/Sex"}
      responses:
        "200": {$ref: "#/components/responses/User"}
  /user.add:
    post:
      tags: [user]
      summary: Add an employee.
      x-rop-session: true
      requestBody: {$ref: "#/components/requestBodies/NewEmployee"}
      responses:
        "200": {$ref: "#/components/responses/User"}
  /user.add/0.9:
    post:
      tags: [user]
      summary: Add an employee, for partners that can't sign yet.
      deprecated: true
      x-rop-method: user.add
      x-rop-version: "0.9"
      x-rop-session: true
      x-ignore-sign: true
      requestBody: {$ref: "#/components/requestBodies/NewEmployee"}
      responses:
        "200": {$ref: "#/components/responses/User"}
  /user.get:
    get:
      tags: [user]
      summary: Look a user up.
      parameters:
        - {name: userId, in: query, required: true, description: The user to find., schema: {type: string}}
        - name: traceId
          in: query
          description: A label for logs, which proxies on the way may replace.
          x-ignore-sign: true
          schema: {type: string}
      responses:
        "200": {$ref: "#/components/responses/User"}
  /user.upload.photo:
    post:
      tags: [user]
      summary: Set a user's photo.
      x-rop-session: true
      x-rop-idempotent: true
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema:
              required: [userId, photo]
              properties:
                userId: {type: string, description: The user in the photo.}
                photo: {type: string, format: binary, description: A PNG or GIF.}
      responses:
        "200":
          description: What was stored.
          content:
            application/json:
              schema:
                xml: {name: uploadPhotoResponse}
                properties:
                  fileType: {type: string, description: The type of the picture., example: png}
                  length: {type: integer, format: int32, description: Its size in bytes., example: 2048}
                  thumbnail: {type: string, format: byte, description: A small copy.}
  /user.logout:
    post:
      tags: [user]
      summary: End the session.
      x-rop-session: true
      x-rop-idempotent: true
      responses:
        "200": {description: No result.}
  /order.create:
    post:
      tags: [order]
      summary: Place an order.
      x-rop-name: place
      x-rop-session: true
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema:
              allOf:
                - $ref: "#/components/schemas/Basket"
                - properties:
                    device: {$ref: "#/components/schemas/Device"}
      responses:
        "200":
          description: The order as it was placed.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Order"}
  /order.search:
    get:
      tags: [order]
      summary: Find orders, newest first.
      x-rop-session: true
      parameters:
        - name: statuses
          in: query
          description: Only orders in one of these states.
          schema: {type: array, maxItems: 4, items: {$ref: "#/components/schemas/OrderStatus"}}
        - {name: since, in: query, description: Only orders placed from this time on., schema: {type: string, format: date-time}}
        - {name: pageSize, in: query, description: Orders on a page., schema: {type: integer, format: int32, minimum: 1, maximum: 100, default: 20}}
      responses:
        "200":
          description: One page of orders.
          content:
            application/json:
              schema:
                xml: {name: orderPage}
                properties:
                  total: {type: integer, format: int64, description: Orders on all pages., xml: {attribute: true}}
                  orders: {type: array, description: This page., xml: {wrapped: true}, items: {$ref: "#/components/schemas/Order"}}
  /report.export:
    get:
      tags: [report]
      summary: Download a day's sales.
      x-rop-session: true
      parameters:
        - {name: day, in: query, required: true, description: The day to report on., schema: {type: string, format: date, x-rop-date-format: yyyyMMdd}}
      responses:
        "200":
          description: A spreadsheet with a row for each order.
          content:
            text/csv:
              schema: {type: string, format: binary}
  /report.health:
    x-ignore-sign: true
    get:
      tags: [report]
      summary: Ask whether the platform is up.
      responses:
        "200":
          description: The state of the platform.
          content:
            application/json:
              schema:
                xml: {name: health}
                properties:
                  up: {type: boolean, description: Whether orders can be placed.}
                  load: {type: number, format: double, description: The share of capacity in use., example: 0.25}
                  details: {description: Whatever else the platform cares to say.}
  /stock.count:
    post:
      tags: [stock]
      summary: Record a stock count, which has the kinds of value that the other methods lack.
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema:
              required: [weight]
              properties:
                weight: {type: number, format: double}
                cost: {type: number, format: decimal}
                seal: {type: string, format: byte}
                note: {description: Anything.}
                shelves: {type: array, items: {type: array, items: {type: integer, format: int32}}}
                from: {type: string, description: Named like a keyword.}
                timeout: {type: integer, format: int32, description: Named like an option.}
                scan: {type: string, format: binary}
      responses:
        "200":
          description: The count.
          content:
            application/json:
              schema:
                properties:
                  day: {type: string, format: date}
                  pin: {type: string, format: password}
                  bins: {type: object, additionalProperties: {$ref: "#/components/schemas/Line"}}
  /stock.lines:
    get:
      tags: [stock]
      summary: A list as the result.
      responses:
        "200": {description: The lines., content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/Line"}}}}}
  /stock.levels:
    get:
      tags: [stock]
      summary: A map as the result.
      responses:
        "200": {description: The levels., content: {application/json: {schema: {type: object, additionalProperties: {type: integer, format: int32}}}}}
  /stock.total:
    get:
      tags: [stock]
      summary: A scalar as the result.
      responses:
        "200": {description: The total., content: {application/json: {schema: {type: integer, format: int64}}}}
components:
  requestBodies:
    NewEmployee:
      content:
        application/x-www-form-urlencoded:
          schema:
            required: [userName, salary]
            properties:
              userName: {$ref: "#/components/schemas/UserName"}
              salary: {type: integer, format: int64, minimum: 1000, maximum: 100000, description: Monthly pay in yuan., example: 2500}
              password: {type: string, format: password, minLength: 6, description: A first password., x-ignore-sign: true}
              address: {$ref: "#/components/schemas/Address"}
              birthday: {type: string, format: date, description: The day of birth.}
              favorites: {type: array, items: {type: string}, description: Things the employee likes.}
  responses:
    User:
      description: The user.
      content:
        application/json:
          schema: {$ref: "#/components/schemas/User"}
  schemas:
    UserName:
      type: string
      description: The name to log on with.
      minLength: 4
      maxLength: 30
      pattern: '^\w+$'
      example: tomson
    Sex:
      type: integer
      format: int32
      description: A user's sex.
      enum: [0, 1, 2]
      x-enum-varnames: [unknown, male, female]
    User:
      description: A person with an account.
      xml: {name: user}
      properties:
        userId: {type: string, description: Identifies the user., xml: {attribute: true}}
        userName: {$ref: "#/components/schemas/UserName"}
        sex: {$ref: "#/components/schemas/Sex"}
        createdAt: {type: string, format: date-time, description: When the account was opened.}
        address: {$ref: "#/components/schemas/Address"}
        nick: {type: string, deprecated: true, description: An older copy of the user name.}
    Address:
      description: Where post is delivered.
      xml: {name: address}
      required: [city]
      properties:
        zip: {type: string, description: The postal code., x-rop-name: postalCode, xml: {attribute: true}, example: "361000"}
        city: {type: string, description: The city., example: Xiamen}
        streets: {type: array, description: The lines of the street address., xml: {wrapped: true}, items: {type: string, xml: {name: street}}}
    Basket:
      description: What a customer wants to buy.
      required: [lines]
      properties:
        lines: {type: array, minItems: 1, description: The goods., xml: {wrapped: true}, items: {$ref: "#/components/schemas/Line"}}
        shipTo: {$ref: "#/components/schemas/Address"}
        gift: {type: boolean, description: Whether to wrap the parcel.}
        labels: {type: object, additionalProperties: {type: string}, description: The partner's own notes on the order.}
    Line:
      description: One product in an order.
      xml: {name: line}
      required: [sku, quantity]
      properties:
        sku: {type: string, description: The product's code., example: TEA-100, xml: {attribute: true}}
        quantity: {type: integer, format: int32, minimum: 1, description: How many., xml: {attribute: true}}
        price: {type: number, format: decimal, description: The price of one in yuan.}
    Device:
      description: What the order was placed on. Proxies add to it, so no parameter of this type is signed.
      x-ignore-sign: true
      xml: {name: device}
      properties:
        model: {type: string, description: The maker's name for it.}
    OrderStatus:
      type: string
      description: How far an order has come.
      enum: [placed, paid, shipped, cancelled]
    Order:
      description: An order that has been placed.
      xml: {name: order}
      allOf:
        - properties:
            orderId: {type: integer, format: int64, description: Identifies the order., example: 7091800003790954036, xml: {attribute: true}}
            status: {$ref: "#/components/schemas/OrderStatus"}
            placedAt: {type: string, format: date-time, description: When it was placed.}
        - $ref: "#/components/schemas/Basket"
