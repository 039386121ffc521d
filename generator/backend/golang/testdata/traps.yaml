# Names, text and shapes that Go's compiler, gofmt or vet treats specially.
openapi: 3.1.0
info:
  title: Traps
  version: 1.0.0
  description: "Intro\n\n+build ignore\n\ngo:build ignore\n//go:generate false\nimport (\n)\n\nA Heading\n\n- a\n1. b\n\n[a]: https://example.com\n\n``x''"
x-rop: {timeZone: "-03:30"}
paths:
  /raw.marshalJSON:
    post:
      description: "+build x\n*/ /* \0 `"
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema:
              required: [int, long, double, decimal, flag, time, day, bytes, password, any, grid, byName, client, file]
              properties:
                int: {type: integer, format: int32}
                long: {type: integer, format: int64, minimum: 9007199254740993}
                double: {type: number, exclusiveMaximum: -2}
                decimal: {type: number, format: decimal}
                flag: {type: boolean}
                time: {type: string, format: date-time, x-rop-date-format: "yyyy, MM'%`\"'"}
                day: {type: string, format: date}
                bytes: {type: string, format: byte}
                password: {type: string, format: password}
                any: {}
                grid: {type: array, items: {type: array, items: {type: string, format: date}}}
                byName: {type: object, additionalProperties: {$ref: "#/components/schemas/Client"}}
                client: {$ref: "#/components/schemas/Client"}
                file: {type: string, format: binary}
                "-": {type: string}
                "a,b `c` \"d\" 100%": {type: string, description: +build y}
      responses: {"200": {description: None.}}
  /x_test.readByte:
    get:
      responses:
        "200":
          description: Days.
          content: {application/json: {schema: {type: array, items: {type: string, format: date, x-rop-date-format: yyyyMMdd}}}}
  /x_windows.get: {get: {responses: {"200": {description: A file., content: {text/csv: {schema: {type: string, format: binary}}}}}}}
  /doc.get: {get: {responses: {"200": {description: Text., content: {application/json: {schema: {type: string}}}}}}}
  /client.get: {get: {responses: {"200": {description: Anything., content: {application/json: {schema: {}}}}}}}
  /vendor.get: {get: {responses: {"200": {description: A value., content: {application/json: {schema: {$ref: "#/components/schemas/New"}}}}}}}
components:
  schemas:
    New: {type: string, enum: [client, "", "a\"\n"]}
    Client:
      required: [int, long, double, decimal, flag, time, day, password, kind, empty]
      properties:
        int: {type: integer, format: int32}
        long: {type: integer, format: int64}
        double: {type: number, maximum: 1}
        decimal: {type: number, format: decimal}
        flag: {type: boolean}
        time: {type: string, format: date-time}
        day: {type: string, format: date}
        password: {type: string, format: password}
        kind: {$ref: "#/components/schemas/New"}
        empty: {$ref: "#/components/schemas/DocService"}
    DocService: {type: object, properties: {}, additionalProperties: false}
