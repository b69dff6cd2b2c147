CustomFieldReply:
  description: The custom field.
  content:
    application/json:
      schema:
        allOf:
          - $ref: '../schemas/common.yaml#/Envelope'
          - required: [result]
            properties:
              result: {$ref: '../schemas/custom-fields.yaml#/CustomField'}
      example:
        status: success
        result:
          id: 905
          accountId: 61204
          name: Parking bay
          varName: parking_bay
          type: text
          objectType: listing
          isPublic: 0
          sortOrder: 2
