# The data of the other specs' events. It has the fields that the shared vectors use, and one of each awkward kind.
Notice:
  xml: {name: request}
  properties:
    code: {type: string}
    note: {type: string}
    remark: {type: string}
    subject: {type: string}
    p_id: {type: integer, format: int64}
    total_amount: {type: number, format: decimal}
    paid: {type: boolean}
    at: {type: string, format: date-time}
    state: {type: string, enum: [open, closed]}
    sign_type: {type: string}
    parts:
      type: array
      items: {properties: {sku: {type: string}, count: {type: integer, format: int32}}}
