# These three are in the docs of 2024 only. The vendor's support had to turn them on for an account.

records:
  get:
    tags: [length_of_stay]
    operationId: listLengthOfStayRecords
    x-clientsmith-name: list
    description: Lists the stored prices and whether each channel has them.
    deprecated: true
    x-clientsmith-paging: {style: offset, param: offset, total: /count, start: {limit: 100}}
    parameters:
      - $ref: '../parameters.yaml#/limit'
      - $ref: '../parameters.yaml#/offset'
      - $ref: '../parameters.yaml#/byListing'
      - name: occupancy
        in: query
        description: Only those for a party of this size.
        schema: {type: integer}
        example: 2
      # The two differ in their capitals, in the table and in the sample alike.
      - name: checkinStart
        in: query
        description: The earliest day of arrival.
        schema: {type: string, format: date}
        example: '2027-05-01'
      - name: checkInEnd
        in: query
        x-clientsmith-name: checkin_end
        description: The latest day of arrival.
        schema: {type: string, format: date}
        example: '2027-05-31'
      - name: isSyncedAirbnb
        in: query
        description: Whether Airbnb has them.
        schema: {$ref: '../schemas/common.yaml#/Flag'}
        example: 1
      - name: isSyncedBooking
        in: query
        description: Whether Booking.com has them.
        schema: {$ref: '../schemas/common.yaml#/Flag'}
        example: 1
      - name: isSyncedExpedia
        in: query
        description: Whether Expedia has them.
        schema: {$ref: '../schemas/common.yaml#/Flag'}
        example: 0
      - name: isSyncedVrbo
        in: query
        description: Whether Vrbo has them.
        schema: {$ref: '../schemas/common.yaml#/Flag'}
        example: 0
    responses:
      '200':
        description: A page of records.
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
              count: 1
              result:
                - id: 6021
                  listingMapId: 52871
                  checkin: '2027-05-03'
                  occupancy: 2
                  prices: '2,290,3,420.50'
                  isSyncedAirbnb: 1
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}

listingRecords:
  post:
    tags: [length_of_stay]
    operationId: saveLengthOfStayRecords
    x-clientsmith-name: save
    description: Creates or replaces prices of one listing. The channels get them within about 15 minutes.
    deprecated: true
    parameters:
      - $ref: '../parameters.yaml#/listingId'
    requestBody:
      required: true
      content:
        application/json:
          schema: {type: array, items: {$ref: '../schemas/length-of-stay.yaml#/LengthOfStayPrices'}}
          example: [{checkin: '2027-05-03', occupancy: 2, prices: '2,290,3,420.50'}]
    responses:
      '200': {$ref: '../responses/length-of-stay.yaml#/LengthOfStayRecordsReply'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}

# The curl sample leaves out `/csv`; the request line is followed.
csvImport:
  post:
    tags: [length_of_stay]
    operationId: importLengthOfStayCsv
    x-clientsmith-name: import_csv
    description: Creates or replaces prices of one listing from comma-separated text.
    deprecated: true
    parameters:
      - $ref: '../parameters.yaml#/listingId'
    requestBody:
      required: true
      content:
        application/x-www-form-urlencoded:
          schema: {$ref: '../schemas/length-of-stay.yaml#/LengthOfStayCsv'}
          example: {CSV: "2027-05-03,2,2,290,3,420.50\n2027-05-04,2,2,280,3,405"}
    responses:
      '200': {$ref: '../responses/length-of-stay.yaml#/LengthOfStayRecordsReply'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}
