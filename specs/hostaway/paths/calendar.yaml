calendar:
  get:
    tags: [calendar]
    operationId: getCalendar
    x-clientsmith-name: get
    description: Reads a listing's calendar for a period.
    parameters:
      - $ref: '../parameters.yaml#/listingId'
      - $ref: '../parameters.yaml#/includeResources'
      - name: startDate
        in: query
        description: The first day.
        schema: {type: string, format: date}
        example: '2027-03-01'
      - name: endDate
        in: query
        description: The last day.
        schema: {type: string, format: date}
        example: '2027-03-31'
    responses:
      '200': {$ref: '../responses/calendar.yaml#/CalendarDaysReply'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}
  put:
    tags: [calendar]
    operationId: updateCalendar
    x-clientsmith-name: update
    description: >-
      Changes the days of one period, and returns them. To block days, turn `isAvailable` off, or for
      a multi-unit listing set `desiredUnitsToSell` to 0.
    parameters:
      - $ref: '../parameters.yaml#/listingId'
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: '../schemas/calendar.yaml#/CalendarUpdate'}
          example: {startDate: '2027-03-05', endDate: '2027-03-07', isAvailable: 0, note: Floors being oiled}
    responses:
      '200': {$ref: '../responses/calendar.yaml#/CalendarDaysReply'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}

intervals:
  put:
    tags: [calendar]
    operationId: updateCalendarIntervals
    x-clientsmith-name: update_many
    description: Changes the days of up to 200 periods at once.
    parameters:
      - $ref: '../parameters.yaml#/listingId'
    requestBody:
      required: true
      content:
        application/json:
          schema: {type: array, maxItems: 200, items: {$ref: '../schemas/calendar.yaml#/CalendarUpdate'}}
          example:
            - {startDate: '2027-06-01', endDate: '2027-06-30', price: 189.5, minimumStay: 3}
            - {startDate: '2027-07-01', endDate: '2027-07-31', price: 214, note: null}
    responses:
      '200': {$ref: '../responses.yaml#/Done'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}

priceDetails:
  post:
    tags: [calendar]
    operationId: calculatePrice
    x-clientsmith-name: price_details
    description: >-
      Quotes the price of a stay line by line. Mandatory fees are added unasked, and nothing is
      booked.
    x-clientsmith-idempotent: true
    parameters:
      - $ref: '../parameters.yaml#/listingId'
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: '../schemas/calendar.yaml#/PriceRequest'}
          example:
            startingDate: '2027-03-12'
            endingDate: '2027-03-15'
            numberOfGuests: 2
            version: 2
            components: [{listingFeeSettingId: 640, name: petFee}]
    responses:
      '200':
        description: The quote.
        content:
          application/json:
            schema:
              allOf:
                - $ref: '../schemas/common.yaml#/Envelope'
                - required: [result]
                  properties:
                    result: {$ref: '../schemas/calendar.yaml#/PriceDetails'}
            example:
              status: success
              result:
                totalPrice: 483
                components:
                  - {type: accomodation, name: baseRate, value: 445.5, total: 445.5, isIncludedInTotalPrice: 1}
                  - listingFeeSettingId: 640
                    type: fee
                    name: petFee
                    value: 37.5
                    total: 37.5
                    isIncludedInTotalPrice: 1
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}
