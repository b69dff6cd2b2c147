ListingFeeReply:
  description: The fee.
  content:
    application/json:
      schema:
        allOf:
          - $ref: '../schemas/common.yaml#/Envelope'
          - required: [result]
            properties:
              result: {$ref: '../schemas/listing-fees.yaml#/ListingFee'}
      example:
        status: success
        result:
          id: 640
          listingMapId: 52871
          feeType: petFee
          feeAppliedPer: night
          amount: 12.5
          amountType: flat
          isMandatory: 0
          isQuantitySelectable: 1
