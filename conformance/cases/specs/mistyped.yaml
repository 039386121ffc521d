# A test changes the model of this spec, so no other may use it.
openapi: 3.1.0
info: {title: Things, version: 1.0.0}
paths:
  /thing.get:
    get:
      responses:
        "200":
          description: Values whose text would do for another type.
          content:
            application/json:
              schema:
                properties:
                  digits: {type: string}
                  word: {type: string}
                  moment: {type: string}
                  count: {type: integer, format: int32}
                  flag: {type: boolean}
                  ratio: {type: number}
                  whole: {type: number}
                  precise: {type: number, format: decimal}
