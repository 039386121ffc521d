# Every kind of value and method, on Rop's defaults. The other profiles' specs borrow these paths.
openapi: 3.1.0
info: {title: Boxes, version: 1.0.0}
paths:
  /box.put:
    post:
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema:
              allOf:
                - $ref: "#/components/schemas/Box"
                - properties:
                    first: {$ref: "#/components/schemas/Line"}
                    file: {type: string, format: binary}
                    cover: {type: string, format: binary}
                    trace: {type: string, x-ignore-sign: true}
                    marks: {type: array, items: {type: string}, x-ignore-sign: true}
                    memo: {$ref: "#/components/schemas/Memo"}
                    reminder: {$ref: "#/components/schemas/Reminder"}
                    odd: {$ref: "#/components/schemas/Odd"}
      responses: &box
        "200":
          description: A box.
          content: {application/json: {schema: {$ref: "#/components/schemas/Box"}}}
  /box.put/2.5:
    post: {x-rop-method: box.put, x-rop-version: "2.5", responses: *box}
  /box.get:
    get:
      parameters:
        - {name: text, in: query, schema: {type: string}}
        - {name: password, in: query, schema: {type: string, format: password}}
        - {name: tags, in: query, schema: {type: array, items: {type: string}}}
        - {name: line, in: query, schema: {$ref: "#/components/schemas/Line"}}
      responses: *box
  /box.store:
    post:
      x-rop-idempotent: true
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema:
              properties:
                text: {type: string}
                password: {type: string, format: password}
                file: {type: string, format: binary}
      responses: *box
  /box.open:
    post: {x-ignore-sign: true, responses: *box}
  /box.own:
    post: {x-rop-session: true, responses: *box}
  /own.put:
    post: &own
      x-rop-session: true
      parameters: [{name: text, in: query, schema: {type: string}}]
      responses: *box
  /own.get:
    get: *own
  /box.touch:
    post: {responses: {"200": {description: No result.}}}
  /box.check:
    post:
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema:
              properties:
                count: {type: integer, format: int32, minimum: 1, maximum: 10}
                serial: {type: integer, format: int64, maximum: 9007199254740992}
                share: {type: number, exclusiveMinimum: 0, exclusiveMaximum: 1}
                cost: {type: number, format: decimal, minimum: 0.01, maximum: 99.99}
                label: {type: string, minLength: 2, maxLength: 3}
                password: {type: string, format: password, maxLength: 8}
                digits: {type: string, pattern: '^\d+$'}
                picks: {type: array, minItems: 1, maxItems: 2, items: {type: integer, format: int32, maximum: 5}}
                part: {$ref: "#/components/schemas/Part"}
                parts: {type: array, items: {$ref: "#/components/schemas/Part"}}
                spares: {type: object, additionalProperties: {$ref: "#/components/schemas/Part"}}
      responses: *box
  /box.need:
    post:
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema:
              required: [title, count, flag, line]
              properties:
                title: {type: string}
                count: {type: integer}
                flag: {type: boolean}
                line: {$ref: "#/components/schemas/Line"}
      responses: *box
  /box.export:
    get:
      parameters:
        - {name: line, in: query, schema: {$ref: "#/components/schemas/Line"}}
      responses: &download
        "200":
          description: A file.
          content: {application/octet-stream: {schema: {type: string, format: binary}}}
  /box.print:
    post: {responses: *download}
  /page.numbers:
    post:
      x-rop-paging: {items: data.lines, page: page_no, total: data.total_count}
      parameters:
        - {name: page_no, in: query, schema: {type: integer, format: int32}}
        - {name: text, in: query, schema: {type: string}}
      responses: &page
        "200":
          description: A page.
          content:
            application/json:
              schema:
                properties:
                  data:
                    properties:
                      lines: {type: array, xml: {wrapped: true}, items: {$ref: "#/components/schemas/Line"}}
                      total_count: {type: integer}
                  has_next: {type: boolean}
                  next_cursor: {type: string}
                  last_id: {type: integer}
  /page.offsets:
    post:
      x-rop-paging: {items: data.lines, offset: start, total: data.total_count}
      parameters: [{name: start, in: query, schema: {type: integer}}]
      responses: *page
  /page.cursors:
    post:
      x-rop-paging: {items: data.lines, cursor: cursor, next: next_cursor, more: has_next}
      parameters: [{name: cursor, in: query, schema: {type: string}}]
      responses: *page
  /page.ids:
    post:
      x-rop-paging: {items: data.lines, cursor: after, next: last_id}
      parameters: [{name: after, in: query, schema: {type: integer}}]
      responses: *page
  /page.sized:
    post:
      x-rop-paging: {items: data.lines, page: page_no, size: page_size, total: data.total_count, more: has_next}
      parameters:
        - {name: page_no, in: query, schema: {type: integer, format: int32}}
        - {name: page_size, in: query, schema: {type: integer, format: int32, default: 2}}
      responses: *page
  /page.slices:
    post:
      x-rop-paging: {items: data.lines, offset: start, size: limit, total: data.total_count, more: has_next}
      parameters: [{name: start, in: query, schema: {type: integer}}, {name: limit, in: query, schema: {type: integer}}]
      responses: *page
  /page.nested:
    post:
      x-rop-paging: {items: data.lines, page: search.window.index, size: search.window.size, total: data.total_count}
      parameters: &search [{name: search, in: query, schema: {$ref: "#/components/schemas/Search"}}]
      responses: *page
  /page.scrolls:
    post:
      x-rop-paging: {items: data.lines, cursor: search.after, next: next_cursor, total: data.total_count, more: has_next}
      parameters: *search
      responses: *page
  /page.bare:
    post:
      x-rop-paging: {items: "", page: page, firstPage: 0}
      parameters: [{name: page, in: query, required: true, schema: {type: integer}}]
      responses: {"200": {description: A page., content: {application/json: {schema: {type: array, items: {type: string}}}}}}
  /page.bare.all:
    post: {responses: {"200": {description: It has the name that the twin of page.bare wants.}}}
  /order.get:
    post:
      responses:
        "200":
          description: An order, as gateways in the wild spoil it.
          content:
            application/json:
              schema:
                properties:
                  tid: {type: integer}
                  title: {type: string}
                  paid: {type: string, format: date-time}
                  sent: {type: string, format: date-time, x-rop-date-format: unix}
                  level: {type: string, format: byte}
                  buyer: {properties: {nick: {type: string}}}
                  attrs: {type: object, additionalProperties: {type: string}}
                  audit_response: {properties: {title: {type: string}}}
                  get_response: {type: string}
  /result.count:
    post:
      responses: {"200": {description: A number., content: {application/json: {schema: {type: integer}}}}}
  /result.text:
    post:
      responses: {"200": {description: A string., content: {application/json: {schema: {type: string}}}}}
  /result.lines:
    post:
      responses:
        "200":
          description: A list.
          content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/Line"}}}}
  /result.counts:
    post:
      responses:
        "200":
          description: A map.
          content: {application/json: {schema: {type: object, additionalProperties: {type: integer}}}}
  /result.anything:
    post:
      responses: {"200": {description: Anything., content: {application/json: {schema: {}}}}}
  /result.advice:
    post:
      responses:
        "200":
          description: A success with all the fields of an error.
          content:
            application/json:
              schema:
                required: [code, count]
                properties:
                  code: {type: string}
                  message: {type: string}
                  solution: {type: string}
                  count: {type: integer}
  /task.put:
    post:
      parameters:
        - {name: task, in: query, schema: {$ref: "#/components/schemas/Task"}}
        - {name: tasks, in: query, schema: {type: array, items: {$ref: "#/components/schemas/Task"}}}
        - {name: owners, in: query, required: true, schema: {type: array, nullable: true, items: {type: string}}}
      responses: {"200": {description: A task., content: {application/json: {schema: {$ref: "#/components/schemas/Task"}}}}}
components:
  schemas:
    Task:
      required: [id, owner, due]
      properties:
        id: {type: integer}
        owner: {type: [string, "null"], xml: {attribute: true}}
        due: {oneOf: [{type: string, format: date}, {type: "null"}]}
        note: {type: [string, "null"]}
    Box:
      xml: {name: box}
      properties:
        text: {type: string}
        label: {type: string, xml: {attribute: true}}
        password: {type: string, format: password}
        flag: {type: boolean}
        small: {type: integer, format: int32}
        big: {type: integer, format: int64, xml: {attribute: true}}
        ratio: {type: number, format: double}
        price: {type: number, format: decimal}
        at: {type: string, format: date-time}
        created_by: {type: string, x-rop-name: author}
        exact: {type: string, format: date-time, x-rop-date-format: "dd.MM.yyyy'T'HH:mm:ss.SSS"}
        compact: {type: string, format: date-time, x-rop-date-format: yyyyMMddHHmmss}
        spoken: {type: string, format: date-time, x-rop-date-format: "yyyy年MM月dd日 HH 'o''clock, MM' ''"}
        day: {type: string, format: date}
        dayCode: {type: string, format: date, x-rop-date-format: yyyyMMdd}
        dayStart: {type: string, format: date, x-rop-date-format: "yyyy/MM/dd HH:mm"}
        seconds: {type: string, format: date-time, x-rop-date-format: unix}
        millis: {type: string, format: date-time, x-rop-date-format: unix-ms}
        dayCount: {type: string, format: date, x-rop-date-format: unix}
        blob: {type: string, format: byte}
        color: {$ref: "#/components/schemas/Color"}
        level: {type: integer, format: int64, enum: [-1, 1, 9007199254740993]}
        anything: {}
        tags: {type: array, xml: {wrapped: true}, items: {type: string, xml: {name: tag}}}
        ids: {type: array, items: {type: integer, format: int64}}
        codes: {type: array, xml: {attribute: true}, items: {type: string}}
        ratios: {type: array, items: {type: number}}
        times: {type: array, items: {type: string, format: date-time}}
        colors: {type: array, items: {$ref: "#/components/schemas/Color"}}
        things: {type: array, items: {}}
        grid: {type: array, items: {type: array, items: {type: integer, format: int32}}}
        line: {$ref: "#/components/schemas/Line"}
        lines: {type: array, xml: {wrapped: true}, items: {$ref: "#/components/schemas/Line"}}
        attrs: {type: object, additionalProperties: {type: string}}
        stock: {type: object, additionalProperties: {$ref: "#/components/schemas/Line"}}
        groups: {type: object, additionalProperties: {type: array, items: {type: string}}}
        bag: {type: object, additionalProperties: {oneOf: [{type: string}, {type: object}]}}
        box: {$ref: "#/components/schemas/Box"}
        boxes: {type: array, xml: {wrapped: true}, items: {$ref: "#/components/schemas/Box"}}
    Color: {type: string, enum: [red, green]}
    Line:
      xml: {name: line}
      properties:
        sku: {type: string, xml: {attribute: true}}
        qty: {type: integer, format: int32, xml: {attribute: true}}
        note: {type: string, xml: {name: remark}}
    Search:
      xml: {name: search}
      properties:
        text: {type: string}
        after: {type: string}
        window: {properties: {index: {type: integer, format: int32}, size: {type: integer}}}
    Memo:
      x-ignore-sign: true
      xml: {name: memo}
      properties:
        text: {type: string}
    Reminder:
      xml: {name: reminder}
      allOf:
        - $ref: "#/components/schemas/Memo"
        - properties:
            days: {type: integer}
    Odd:
      xml: {name: odd}
      properties:
        "two words": {type: string}
    Part:
      xml: {name: part}
      properties:
        weight: {type: integer, format: int32, minimum: 1}
        fitting:
          required: [line]
          properties:
            line: {$ref: "#/components/schemas/Line"}
