# One call, whose example has every kind of free-form value, map and list.
openapi: 3.1.0
info: {title: Examples, version: 1.0.0}
x-rop: {profile: top}
paths:
  /things.put:
    post:
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema:
              required: [thing]
              properties:
                thing:
                  required: [free, color, counts, none, ids]
                  properties:
                    free:
                      example:
                        __proto__: {"a b": null}
                        empty: [{}, [], ""]
                        flags: [true, false, null]
                        mixed: [[1, 2], {a: 1, b: 2}]
                        table: [[1, 2], [3, 4]]
                        numbers: {small: -7, large: 9007199254740993, huge: 123456789012345678901234567890, half: 0.5}
                        exact: {price: 19.90, long: 0.12345678901234567890123, tiny: 1.5e-7, vast: 1.0e+30}
                    color: {type: object, example: {color: red}}
                    counts: {type: object, additionalProperties: {type: integer}, example: {a: 1, b: 2}}
                    none: {type: object, additionalProperties: {type: string}, example: {}}
                    ids: {type: array, items: {type: string}, example: [x, "y"]}
      responses:
        "200": {description: ok}
