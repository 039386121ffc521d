# Each parameter has an example that a call must send unchanged.
openapi: 3.1.0
info: {title: Examples, version: 1.0.0}
x-rop: {profile: top}
paths:
  /value.put:
    post:
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema:
              required: [free, counts, none, mixed]
              properties:
                free:
                  example:
                    color: red
                    deep: [null, true, {}, [], {"0": a, "1": b}, {"1": "$x '\n"}]
                    numbers: [-9223372036854775808, 123456789012345678901234567890, 0.10, 1.5e+3]
                counts: {type: object, additionalProperties: {type: integer}, example: {"0": 1, "1": 2}}
                none: {type: object, additionalProperties: {type: string}, example: {}}
                mixed: {type: array, items: {}, example: [1, {a: null}]}
      responses: {"200": {description: ok}}
