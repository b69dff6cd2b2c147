marketInsights:
  parameters:
    - $ref: '../parameters.yaml#/userId'
  get:
    tags: [insights]
    operationId: listMarketInsights
    x-clientsmith-name: list
    summary: List market figures by day
    description: |
      Lists the booking figures of an area for each day. Set at least one of the filters for markets,
      clusters and cities. An area with too little data answers 422.

      Scopes: `user:read` and `insights:read`. Token tier: application or user.
    security: [{oauth2: ['user:read', 'insights:read']}, {personalAccessToken: []}]
    x-clientsmith-paging: {style: next-link, next: /links/next, start: {'page[size]': 100}}
    parameters:
      # The vendor's schema has these four as strings of comma-separated values, which travel the same.
      - name: filter[markets]
        in: query
        description: The names of the markets to cover.
        explode: false
        schema: {type: array, items: {type: string}}
        example: [Greater Porto, Minho]
      - name: filter[clusters]
        in: query
        description: The names of the pricing clusters to cover.
        explode: false
        schema: {type: array, items: {type: string}}
        example: [Foz]
      - name: filter[cities]
        in: query
        description: The names of the cities to cover.
        explode: false
        schema: {type: array, items: {type: string}}
        example: [Porto, Braga]
      - name: filter[bedrooms]
        in: query
        description: Counts only properties with one of these numbers of bedrooms.
        explode: false
        schema: {type: array, items: {type: integer}}
        example: [2, 3]
      - name: filter[start-date]
        in: query
        description: The first day, for arrivals and bookings alike; 365 days ago if left out.
        schema: {type: string, format: date}
        example: '2027-06-23'
      - name: filter[end-date]
        in: query
        description: The last day, for arrivals and bookings alike; 365 days from today if left out.
        schema: {type: string, format: date}
        example: '2027-06-23'
      - name: filter[currency]
        in: query
        description: The code of the currency for amounts; the one that the user is billed in if left out.
        schema: {type: string}
        example: EUR
      - name: fields[market-insights]
        in: query
        x-clientsmith-name: fields
        description: Limits an entry to these fields.
        explode: false
        schema: {type: array, items: {$ref: '../schemas/insights.yaml#/MarketInsightField'}}
        example: [date, volume, year-ago-volume]
      - $ref: '../parameters.yaml#/pageNumber'
      - $ref: '../parameters.yaml#/pageSize'
    responses:
      '200':
        description: A page of days.
        content:
          application/vnd.api+json:
            schema:
              type: object
              required: [data]
              properties:
                data: {type: array, items: {$ref: '../schemas/insights.yaml#/MarketInsight'}}
                links: {$ref: '../schemas/common.yaml#/PageLinks'}
                meta: {$ref: '../schemas/common.yaml#/PageMeta'}
            example:
              data:
                - type: market-insights
                  id: '2027-06-23'
                  attributes:
                    date: '2027-06-23'
                    availability: 212
                    listing-count: 1480
                    checkin-date-count: 396
                    median-lead-time: 61.5
                    median-stay-length: 3.5
                    volume: 268410.75
                    year-ago-volume: 241980.5
                    billable-volume: 233120.25
                    occupied-days-count: 1231
                    owner-nights: 37
              links:
                first: https://partners.beyondpricing.com/api/v1/users/7301/market-insights/?page%5Bnumber%5D=1
                last: https://partners.beyondpricing.com/api/v1/users/7301/market-insights/?page%5Bnumber%5D=1
              meta: {pagination: {count: 1, page: 1, pages: 1}}
      '401': {$ref: '../responses.yaml#/unauthorized'}
      '403': {$ref: '../responses.yaml#/forbidden'}
      '404': {$ref: '../responses.yaml#/notFound'}
      '422': {$ref: '../responses.yaml#/unprocessable'}
      '429': {$ref: '../responses.yaml#/tooManyRequests'}
      '500': {$ref: '../responses.yaml#/serverError'}
      default: {$ref: '../responses.yaml#/otherError'}
