# What is hazardous in PHP in particular.
openapi: 3.1.0
info: {title: Hazards, version: 1.0.0, description: "*/ ?> <?php exit(1); @deprecated {@inheritDoc}\nphpcs:ignoreFile"}
paths:
  /this.list:
    post:
      description: "@codingStandardsIgnoreFile a@b.example **/ /"
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema:
              required: [this, options, static]
              properties:
                this: {type: string, example: "$x {$y} '\\"}
                options: {type: integer, minimum: -9223372036854775808, enum: [-9223372036854775808]}
                static: {$ref: "#/components/schemas/Rop"}
                "12": {type: string}
                "\0$a\n": {type: string}
                array: {type: string, enum: [class, "true", namespace]}
      responses:
        "200":
          description: ok
          content: {application/json: {schema: {$ref: "#/components/schemas/self"}}}
  /this.getId: {get: {responses: {"200": {description: ok}}}}
  /this.getid: {get: {responses: {"200": {description: ok}}}}
  /ropGateway.class: {get: {responses: {"200": {description: ok}}}}
  /call.function: {get: {responses: {"200": {description: ok}}}}
components:
  schemas:
    Rop: {properties: {this: {type: string, format: password}, fields: {$ref: "#/components/schemas/Model"}}}
    Model: {properties: {at: {type: string, format: date-time}, next: {$ref: "#/components/schemas/DateTimeImmutable"}}}
    DateTimeImmutable: {type: object, properties: {}}
    self: {properties: {a: {$ref: "#/components/schemas/mixed"}, b: {$ref: "#/components/schemas/Readonly"}}}
    mixed: {properties: {a: {}}}
    Readonly: {properties: {readonly: {type: boolean}}}
