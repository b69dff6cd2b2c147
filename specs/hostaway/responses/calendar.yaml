CalendarDaysReply:
  description: One entry for each day.
  content:
    application/json:
      schema:
        allOf:
          - $ref: '../schemas/common.yaml#/Envelope'
          - required: [result]
            properties:
              result: {type: array, items: {$ref: '../schemas/calendar.yaml#/CalendarDay'}}
      example:
        status: success
        result:
          - id: 880214
            date: '2027-03-05'
            isAvailable: 0
            status: blocked
            price: 162.5
            minimumStay: 2
            note: Floors being oiled
