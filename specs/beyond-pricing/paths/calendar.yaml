calendar:
  parameters:
    - $ref: '../parameters.yaml#/listingId'
  get:
    tags: [calendar]
    operationId: listCalendarEntries
    x-clientsmith-name: list
    summary: List the nights of a listing
    # The documentation says `listings:read`. The vendor's later schema and other clients say `reservations:read`.
    description: |
      Lists the price and availability of each night in a range. A listing outside an active market may
      answer 400; bad dates or too little data give 422.

      Scope: `reservations:read`. Token tier: application or user.
    security: [{oauth2: ['reservations:read']}, {personalAccessToken: []}]
    x-clientsmith-paging: {style: next-link, next: /links/next, start: {'page[size]': 100}}
    parameters:
      - name: filter[start-date]
        in: query
        description: The first night; today in the listing's time zone if left out.
        schema: {type: string, format: date}
        example: '2027-06-23'
      - name: filter[end-date]
        in: query
        description: The last night; 365 days from today if left out.
        schema: {type: string, format: date}
        example: '2027-06-24'
      - name: sort
        in: query
        description: The order, as a single key; earliest first if left out.
        explode: false
        schema: {type: array, maxItems: 1, items: {$ref: '../schemas/calendar.yaml#/CalendarSort'}}
        example: [date]
      - name: fields[calendar-entries]
        in: query
        x-clientsmith-name: fields
        description: Limits an entry to these fields.
        explode: false
        schema: {type: array, items: {$ref: '../schemas/calendar.yaml#/CalendarField'}}
        example: [date, availability, price, price-posted]
      - $ref: '../parameters.yaml#/pageNumber'
      - $ref: '../parameters.yaml#/pageSize'
    responses:
      '200':
        description: A page of nights.
        content:
          application/vnd.api+json:
            schema:
              type: object
              required: [data]
              properties:
                data: {type: array, items: {$ref: '../schemas/calendar.yaml#/CalendarEntry'}}
                links: {$ref: '../schemas/common.yaml#/PageLinks'}
                meta: {$ref: '../schemas/common.yaml#/PageMeta'}
            example:
              data:
                - type: calendar-entries
                  id: 58210-2027-06-23
                  attributes:
                    date: '2027-06-23'
                    availability: booked
                    price: 231
                    price-modeled: 231
                    price-posted: 228
                    effective-min-price: 110
                    effective-max-price: 420
                    factors:
                      - {key: seasonality, order: 1, ratio: 0.25, amount: 35}
                      - {key: event, order: 2, ratio: 0.32, amount: 56, reason: Midsummer street festival, event-impact: high}
                - type: calendar-entries
                  id: 58210-2027-06-24
                  attributes: {date: '2027-06-24', availability: available, price: 175, effective-min-price: 110, factors: []}
              links:
                first: https://partners.beyondpricing.com/api/v1/listings/58210/calendar/?page%5Bnumber%5D=1
                last: https://partners.beyondpricing.com/api/v1/listings/58210/calendar/?page%5Bnumber%5D=1
              meta: {pagination: {count: 2, page: 1, pages: 1}}
      '400': {$ref: '../responses.yaml#/badRequest'}
      '401': {$ref: '../responses.yaml#/unauthorized'}
      '403': {$ref: '../responses.yaml#/forbidden'}
      '404': {$ref: '../responses.yaml#/notFound'}
      '422': {$ref: '../responses.yaml#/unprocessable'}
      '429': {$ref: '../responses.yaml#/tooManyRequests'}
      '500': {$ref: '../responses.yaml#/serverError'}
      default: {$ref: '../responses.yaml#/otherError'}
