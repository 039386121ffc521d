openapi: 3.1.0
info: {title: Sample, version: 1.0.0}
paths:
  /node.get:
    get:
      responses:
        "200": {description: A tree., content: {application/json: {schema: {$ref: "#/components/schemas/Node"}}}}
components:
  schemas:
    Node:
      properties:
        nodeId: {type: string}
        childNodes: {type: array, items: {$ref: "#/components/schemas/Node"}}
        extraInfo: {description: Anything.}
