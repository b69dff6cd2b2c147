LengthOfStayRecordsReply:
  description: The records.
  content:
    application/json:
      schema:
        allOf:
          - $ref: '../schemas/common.yaml#/Envelope'
          - required: [result]
            properties:
              result: {type: array, items: {$ref: '../schemas/length-of-stay.yaml#/LengthOfStayRecord'}}
      example:
        status: success
        result:
          - id: 6021
            listingMapId: 52871
            checkin: '2027-05-03'
            occupancy: 2
            prices: '2,290,3,420.50'
            isSyncedAirbnb: 1
            isSyncedVrbo: 0
