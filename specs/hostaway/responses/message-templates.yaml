MessageTemplatesReply:
  description: The templates.
  content:
    application/json:
      schema:
        allOf:
          - $ref: '../schemas/common.yaml#/Envelope'
          - required: [result]
            properties:
              result: {type: array, items: {$ref: '../schemas/message-templates.yaml#/MessageTemplate'}}
      example:
        status: success
        result:
          - id: 418
            accountId: 61204
            listingMapId: 52871
            name: Arrival day
            message: We look forward to seeing you.
            color: 3
