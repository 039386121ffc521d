path:
  get:
    responses:
      "200":
        description: The maker.
        content: {application/json: {schema: {$ref: "#/Maker"}}}
Maker:
  type: object
  properties:
    founded: {type: string, format: date, x-rop-date-format: yyyy}
    owner: {$ref: "#/Maker"}
