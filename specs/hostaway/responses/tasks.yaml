TaskReply:
  description: The task.
  content:
    application/json:
      schema:
        allOf:
          - $ref: '../schemas/common.yaml#/Envelope'
          - required: [result]
            properties:
              result: {$ref: '../schemas/tasks.yaml#/Task'}
      example:
        status: success
        result:
          id: 77120
          listingMapId: 52871
          title: Descale the shower
          status: confirmed
          canStartFrom: '2027-03-15 10:00:00'
          canStartFromListingTime: '2027-03-15 11:00:00'
          cost: 18.5
          costCurrency: EUR
          categoriesMap: [2]
