recommendations:
  parameters:
    - $ref: '../parameters.yaml#/listingId'
  get:
    tags: [recommendations]
    operationId: listRecommendations
    x-clientsmith-name: list
    summary: List the recommendations for a listing
    description: |
      Lists what Beyond has proposed for the listing, mostly new base prices, which by default it
      applies by itself. To act on one, update the base price customization.

      Scope: `listings:read`. Token tier: application or user.
    security: [{oauth2: ['listings:read']}, {personalAccessToken: []}]
    x-clientsmith-paging: {style: next-link, next: /links/next, start: {'page[size]': 100}}
    parameters:
      - name: fields[recommendations]
        in: query
        x-clientsmith-name: fields
        description: Limits a recommendation to these fields.
        explode: false
        schema: {type: array, items: {$ref: '../schemas/recommendations.yaml#/RecommendationField'}}
        example: [status, suggested-base-price]
      - $ref: '../parameters.yaml#/pageNumber'
      - $ref: '../parameters.yaml#/pageSize'
    responses:
      '200':
        description: A page of recommendations, which may be empty.
        content:
          application/vnd.api+json:
            schema:
              type: object
              required: [data]
              properties:
                data: {type: array, items: {$ref: '../schemas/recommendations.yaml#/Recommendation'}}
                links: {$ref: '../schemas/common.yaml#/PageLinks'}
                meta: {$ref: '../schemas/common.yaml#/PageMeta'}
            example:
              data:
                - type: recommendations
                  id: '310577'
                  attributes:
                    listing-id: 58210
                    listing-title: Tiled attic above the fish market
                    category: base_price
                    status: suggestion_completed
                    recommendations: Summer is filling faster than nearby homes.
                    initial-base-price: 140
                    initial-min-price: 85
                    suggested-base-price: 152
                    suggested-min-price: 90
                    suggested-seasonal-min-price-pct: 7.5
                    created-at: '2027-04-01T05:00:00Z'
              links:
                first: https://partners.beyondpricing.com/api/v1/listings/58210/recommendations/?page%5Bnumber%5D=1
                last: https://partners.beyondpricing.com/api/v1/listings/58210/recommendations/?page%5Bnumber%5D=1
              meta: {pagination: {count: 1, page: 1, pages: 1}}
      '401': {$ref: '../responses.yaml#/unauthorized'}
      '403': {$ref: '../responses.yaml#/forbidden'}
      '404': {$ref: '../responses.yaml#/notFound'}
      '429': {$ref: '../responses.yaml#/tooManyRequests'}
      '500': {$ref: '../responses.yaml#/serverError'}
      default: {$ref: '../responses.yaml#/otherError'}
