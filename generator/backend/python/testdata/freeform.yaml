openapi: 3.1.0
info: {title: Free, version: 1.0.0}
# This profile sends each nested value as one piece of JSON.
x-rop: {profile: top}
paths:
  /note.add:
    post:
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema:
              required: [anything, open, counts, none, rows]
              properties:
                anything:
                  example:
                    color: red
                    flags: [true, false, null]
                    numbers: [-7, 9007199254740993, 123456789012345678901234567890, 0.1, 1.5e+300, 2.5e-7]
                    'say "so"': {empty: {}, list: [], text: "", unset: null, deep: [[{a: [null]}]]}
                open: {type: object, example: {color: red, unset: null}}
                counts: {type: object, additionalProperties: {type: integer}, example: {a: 1, b: 2, c: 3}}
                none: {type: object, additionalProperties: {type: string}, example: {}}
                rows: {type: array, items: {}, example: [1, two, {three: null}]}
      responses: {"200": {description: Nothing.}}
