customizations:
  parameters:
    - $ref: '../parameters.yaml#/listingId'
  get:
    tags: [customizations]
    operationId: getCustomizations
    x-clientsmith-name: get
    summary: Get several customizations at once
    description: |
      Fetches the base price, extra guest fees, min/max prices, minimum stays and time-based adjustments
      of a listing in one call. Each is changed through its own operation.

      Scope: `listings:read`. Token tier: application or user.
    security: [{oauth2: ['listings:read']}, {personalAccessToken: []}]
    parameters:
      - name: fields[listing-customizations]
        in: query
        x-clientsmith-name: fields
        description: Limits the reply to these fields.
        explode: false
        schema: {type: array, items: {$ref: '../schemas/customizations.yaml#/CustomizationsField'}}
        example: [base-price, min-max-prices]
    responses:
      '200':
        description: The customizations.
        content:
          application/vnd.api+json:
            schema:
              type: object
              required: [data]
              properties:
                data: {$ref: '../schemas/customizations.yaml#/Customizations'}
            example:
              data:
                type: listing-customizations
                id: '58210'
                attributes:
                  base-price: {base-price: 140}
                  extra-guest-fees: {extra-guest-fee: 18, extra-guest-threshold: 3}
                  min-max-prices: {min-price: 85.5, max-price: 420, seasonal-prices: []}
                  min-stays: {min-stay: 2, day-of-week-min-stays: [{weekday: friday, min-stay: 3}]}
                  time-based-adjustments: {dynamic-time-based-adjustments: {enabled: true, tier: occupancy}}
      '401': {$ref: '../responses.yaml#/unauthorized'}
      '403': {$ref: '../responses.yaml#/forbidden'}
      '404': {$ref: '../responses.yaml#/notFound'}
      '429': {$ref: '../responses.yaml#/tooManyRequests'}
      '500': {$ref: '../responses.yaml#/serverError'}
      default: {$ref: '../responses.yaml#/otherError'}
