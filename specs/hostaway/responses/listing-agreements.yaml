ListingAgreementReply:
  description: The agreement.
  content:
    application/json:
      schema:
        allOf:
          - $ref: '../schemas/common.yaml#/Envelope'
          - required: [result]
            properties:
              result: {$ref: '../schemas/listing-agreements.yaml#/ListingAgreement'}
      example:
        status: success
        result: {id: 58, listingMapId: 52871, text: Quiet hours start at ten.}
