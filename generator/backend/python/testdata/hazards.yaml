openapi: 3.1.0
info:
  title: Hazards
  version: 1.2.0-rc.1
  description: Names and text that "Python" could trip over, as in C:\Users.
  license: {name: Ours & "only" ours}
  contact: {name: "Platform team, Shop", email: not an address}
paths:
  /close.list:
    post:
      summary: '"Starts with a quote, holds """ and \N and ends with one"'
      deprecated: true
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema:
              required: [options]
              properties:
                options: {type: string, example: 'say "it''s" \ "so"'}
                session: {type: string}
                self: {type: string}
                types: {$ref: "#/components/schemas/Shadows"}
                day: {type: string, format: date}
      responses:
        "200":
          description: Ends with a backslash \
          content:
            application/json:
              schema: {type: array, items: {$ref: "#/components/schemas/Shadows"}}
  /close.datetime: &empty
    post: {responses: {"200": {description: Nothing.}}}
  /close.rop: *empty
  /close.str: *empty
  /close.types: *empty
  /withOptions.get:
    post:
      deprecated: true
      x-rop-paging: {items: toDict, offset: rop, total: from}
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema:
              required: [rop]
              properties:
                rop: {type: integer}
                headers: {type: string}
                retries: {$ref: "#/components/schemas/Sequence"}
      responses:
        "200":
          description: The names that the SDK's own additions want.
          content: {application/json: {schema: {$ref: "#/components/schemas/SequenceDict"}}}
  /withOptions.getAll: *empty
  /rop.get: *empty
  /cachedProperty.get: *empty
  /con.get: *empty
  /async.get: *empty
  /types.get.with.a.name.that.leaves.no.room.for.its.annotation:
    get:
      responses:
        "200":
          description: A type of an earlier group, inside one of this group.
          content:
            application/json:
              schema:
                properties:
                  shadows: {$ref: "#/components/schemas/Shadows"}
webhooks:
  webhook:
    post:
      x-rop-event: a.type.with.a.name.that.leaves.no.room.for.its.default
      summary: Its data has the name of a typed dict, and holds a type that is named like the receiver.
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/ModelDict"}}}}
  unknown: {post: {}}
  aNameThatLeavesNoRoomInTheUnion: {post: {}}
  anotherNameThatLeavesNoRoomInTheUnion: {post: {}}
components:
  schemas:
    Shadows:
      description: Ends with a backslash \
      properties:
        str: {type: string}
        int: {type: integer}
        list: {type: array, items: {type: string}}
        dict: {type: object, additionalProperties: {type: integer}}
        datetime: {type: string, format: date-time}
        dataclasses: {type: string, format: password}
        types: {$ref: "#/components/schemas/Decimal"}
        rop: {$ref: "#/components/schemas/None"}
        self: {type: string, format: password}
        mro: {type: array, items: {type: string, format: date}}
        other: {$ref: "#/components/schemas/Shadows"}
    Decimal:
      description: '"'
      properties:
        amount: {type: number, format: decimal}
    Sequence:
      required: [rop]
      properties:
        rop: {type: array, items: {type: number, format: decimal}}
        abc: {type: object, additionalProperties: {$ref: "#/components/schemas/Model"}}
        keys: {type: string, x-rop-name: values}
        values: {type: string, x-rop-name: keys}
    SequenceDict:
      properties:
        toDict: {type: array, items: {type: string}}
        from: {type: integer}
    Model: {properties: {fromJson: {}}}
    ModelDict: {properties: {inner: {$ref: "#/components/schemas/Webhooks"}}}
    Webhooks: {properties: {note: {type: string}}}
    None: {type: string, enum: [name, value, 'a"b', mro]}
