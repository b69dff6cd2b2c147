basePrice:
  parameters:
    - $ref: '../parameters.yaml#/listingId'
  get:
    tags: [customizations]
    operationId: getBasePrice
    x-clientsmith-name: get_base_price
    summary: Get the base price
    description: |
      Fetches the nightly price from which Beyond derives all of a listing's prices.

      Scope: `listings:read`. Token tier: application or user.
    security: [{oauth2: ['listings:read']}, {personalAccessToken: []}]
    parameters:
      - name: fields[base-price-customizations]
        in: query
        x-clientsmith-name: fields
        description: Limits the reply to these fields.
        explode: false
        schema: {type: array, items: {$ref: '../schemas/price-customizations.yaml#/BasePriceField'}}
        example: [base-price]
    responses:
      '200':
        description: The current settings.
        content:
          application/vnd.api+json:
            schema:
              type: object
              required: [data]
              properties:
                data: {$ref: '../schemas/price-customizations.yaml#/BasePriceCustomization'}
            example:
              data: {type: base-price-customizations, id: '58210', attributes: {base-price: 140}}
      '401': {$ref: '../responses.yaml#/unauthorized'}
      '403': {$ref: '../responses.yaml#/forbidden'}
      '404': {$ref: '../responses.yaml#/notFound'}
      '429': {$ref: '../responses.yaml#/tooManyRequests'}
      '500': {$ref: '../responses.yaml#/serverError'}
      default: {$ref: '../responses.yaml#/otherError'}
  patch:
    tags: [customizations]
    operationId: updateBasePrice
    x-clientsmith-name: update_base_price
    x-clientsmith-idempotent: true
    summary: Change the base price
    description: |
      Sets the nightly price from which Beyond derives all of a listing's prices.

      Scope: `listings:write`. Token tier: application or user.
    security: [{oauth2: ['listings:write']}, {personalAccessToken: []}]
    requestBody:
      required: true
      content:
        application/vnd.api+json:
          schema:
            type: object
            required: [data]
            properties:
              data: {$ref: '../schemas/price-customizations.yaml#/BasePriceUpdate'}
          example:
            data: {type: base-price-customizations, id: '58210', attributes: {base-price: 152}}
    responses:
      '200':
        description: The settings after the change.
        content:
          application/vnd.api+json:
            schema:
              type: object
              required: [data]
              properties:
                data: {$ref: '../schemas/price-customizations.yaml#/BasePriceCustomization'}
            example:
              data: {type: base-price-customizations, id: '58210', attributes: {base-price: 152}}
      '400': {$ref: '../responses.yaml#/badRequest'}
      '401': {$ref: '../responses.yaml#/unauthorized'}
      '403': {$ref: '../responses.yaml#/forbidden'}
      '404': {$ref: '../responses.yaml#/notFound'}
      '422': {$ref: '../responses.yaml#/unprocessable'}
      '429': {$ref: '../responses.yaml#/tooManyRequests'}
      '500': {$ref: '../responses.yaml#/serverError'}
      default: {$ref: '../responses.yaml#/otherError'}

extraGuestFees:
  parameters:
    - $ref: '../parameters.yaml#/listingId'
  get:
    tags: [customizations]
    operationId: getExtraGuestFees
    x-clientsmith-name: get_extra_guest_fees
    summary: Get the extra guest fees
    description: |
      Fetches how many guests a listing's price covers, and what each further one costs.

      Scope: `listings:read`. Token tier: application or user.
    security: [{oauth2: ['listings:read']}, {personalAccessToken: []}]
    parameters:
      - name: fields[extra-guest-fee-customizations]
        in: query
        x-clientsmith-name: fields
        description: Limits the reply to these fields.
        explode: false
        schema: {type: array, items: {$ref: '../schemas/price-customizations.yaml#/ExtraGuestFeesField'}}
        example: [extra-guest-fee, extra-guest-threshold]
    responses:
      '200':
        description: The current settings.
        content:
          application/vnd.api+json:
            schema:
              type: object
              required: [data]
              properties:
                data: {$ref: '../schemas/price-customizations.yaml#/ExtraGuestFeesCustomization'}
            example:
              data: {type: extra-guest-fee-customizations, id: '58210', attributes: {extra-guest-fee: 18, extra-guest-threshold: 3}}
      '401': {$ref: '../responses.yaml#/unauthorized'}
      '403': {$ref: '../responses.yaml#/forbidden'}
      '404': {$ref: '../responses.yaml#/notFound'}
      '429': {$ref: '../responses.yaml#/tooManyRequests'}
      '500': {$ref: '../responses.yaml#/serverError'}
      default: {$ref: '../responses.yaml#/otherError'}
  patch:
    tags: [customizations]
    operationId: updateExtraGuestFees
    x-clientsmith-name: update_extra_guest_fees
    x-clientsmith-idempotent: true
    summary: Change the extra guest fees
    description: |
      Changes how many guests a listing's price covers, or what each further one costs. What is not set stays
      as it is.

      Scope: `listings:write`. Token tier: application or user.
    security: [{oauth2: ['listings:write']}, {personalAccessToken: []}]
    requestBody:
      required: true
      content:
        application/vnd.api+json:
          schema:
            type: object
            required: [data]
            properties:
              data: {$ref: '../schemas/price-customizations.yaml#/ExtraGuestFeesUpdate'}
          example:
            data: {type: extra-guest-fee-customizations, id: '58210', attributes: {extra-guest-fee: 22, extra-guest-threshold: 4}}
    responses:
      '200':
        description: The settings after the change.
        content:
          application/vnd.api+json:
            schema:
              type: object
              required: [data]
              properties:
                data: {$ref: '../schemas/price-customizations.yaml#/ExtraGuestFeesCustomization'}
            example:
              data: {type: extra-guest-fee-customizations, id: '58210', attributes: {extra-guest-fee: 22, extra-guest-threshold: 4}}
      '400': {$ref: '../responses.yaml#/badRequest'}
      '401': {$ref: '../responses.yaml#/unauthorized'}
      '403': {$ref: '../responses.yaml#/forbidden'}
      '404': {$ref: '../responses.yaml#/notFound'}
      '422': {$ref: '../responses.yaml#/unprocessable'}
      '429': {$ref: '../responses.yaml#/tooManyRequests'}
      '500': {$ref: '../responses.yaml#/serverError'}
      default: {$ref: '../responses.yaml#/otherError'}

minMaxPrices:
  parameters:
    - $ref: '../parameters.yaml#/listingId'
  get:
    tags: [customizations]
    operationId: getMinMaxPrices
    x-clientsmith-name: get_min_max_prices
    summary: Get the price floors and ceilings
    description: |
      Fetches the limits on a listing's nightly and monthly prices.

      Scope: `listings:read`. Token tier: application or user.
    security: [{oauth2: ['listings:read']}, {personalAccessToken: []}]
    parameters:
      - name: fields[min-max-price-customizations]
        in: query
        x-clientsmith-name: fields
        description: Limits the reply to these fields.
        explode: false
        schema: {type: array, items: {$ref: '../schemas/price-customizations.yaml#/MinMaxPricesField'}}
        example: [min-price, seasonal-prices]
    responses:
      '200':
        description: The current settings.
        content:
          application/vnd.api+json:
            schema:
              type: object
              required: [data]
              properties:
                data: {$ref: '../schemas/price-customizations.yaml#/MinMaxPricesCustomization'}
            example:
              data:
                type: min-max-price-customizations
                id: '58210'
                attributes:
                  min-price: 85.5
                  max-price: 420
                  monthly-min-price: 1900
                  day-of-week-min-prices: [{weekday: saturday, min-price: 105}]
                  seasonal-day-of-week-min-prices:
                    - start-date: '2027-07-01'
                      end-date: '2027-08-31'
                      min-prices:
                        - {weekday: monday, min-price: 110}
                        - {weekday: tuesday, min-price: 110}
                        - {weekday: wednesday, min-price: 110}
                        - {weekday: thursday, min-price: 115}
                        - {weekday: friday, min-price: 135}
                        - {weekday: saturday, min-price: 140}
                        - {weekday: sunday, min-price: 115}
                  seasonal-prices:
                    - {start-date: '2027-12-27', end-date: '2028-01-02', rollover: true, min-price: 160, max-price: 500}
                  seasonal-monthly-prices:
                    - {start-date: '2027-07-01', end-date: '2027-08-31', monthly-min-price: 3100, monthly-max-price: 6400}
      '401': {$ref: '../responses.yaml#/unauthorized'}
      '403': {$ref: '../responses.yaml#/forbidden'}
      '404': {$ref: '../responses.yaml#/notFound'}
      '429': {$ref: '../responses.yaml#/tooManyRequests'}
      '500': {$ref: '../responses.yaml#/serverError'}
      default: {$ref: '../responses.yaml#/otherError'}
  patch:
    tags: [customizations]
    operationId: updateMinMaxPrices
    x-clientsmith-name: update_min_max_prices
    x-clientsmith-idempotent: true
    summary: Change the price floors and ceilings
    description: |
      Changes the limits on a listing's nightly and monthly prices. What is not set stays as it is. Send a
      list whole: a rule has no id by which to change it alone.

      Scope: `listings:write`. Token tier: application or user.
    security: [{oauth2: ['listings:write']}, {personalAccessToken: []}]
    requestBody:
      required: true
      content:
        application/vnd.api+json:
          schema:
            type: object
            required: [data]
            properties:
              data: {$ref: '../schemas/price-customizations.yaml#/MinMaxPricesUpdate'}
          example:
            data:
              type: min-max-price-customizations
              id: '58210'
              attributes:
                max-price: null
                seasonal-prices: [{start-date: '2027-07-01', end-date: '2027-08-31', min-price: 125.5}]
    responses:
      '200':
        description: The settings after the change.
        content:
          application/vnd.api+json:
            schema:
              type: object
              required: [data]
              properties:
                data: {$ref: '../schemas/price-customizations.yaml#/MinMaxPricesCustomization'}
            example:
              data:
                type: min-max-price-customizations
                id: '58210'
                attributes:
                  min-price: 85.5
                  seasonal-prices: [{start-date: '2027-07-01', end-date: '2027-08-31', rollover: false, min-price: 125.5}]
      '400': {$ref: '../responses.yaml#/badRequest'}
      '401': {$ref: '../responses.yaml#/unauthorized'}
      '403': {$ref: '../responses.yaml#/forbidden'}
      '404': {$ref: '../responses.yaml#/notFound'}
      '422': {$ref: '../responses.yaml#/unprocessable'}
      '429': {$ref: '../responses.yaml#/tooManyRequests'}
      '500': {$ref: '../responses.yaml#/serverError'}
      default: {$ref: '../responses.yaml#/otherError'}

timeBasedAdjustments:
  parameters:
    - $ref: '../parameters.yaml#/listingId'
  get:
    tags: [customizations]
    operationId: getTimeBasedAdjustments
    x-clientsmith-name: get_time_based_adjustments
    summary: Get the time-based adjustments
    description: |
      Fetches the discounts and premiums that depend on how far off a night is.

      Scope: `listings:read`. Token tier: application or user.
    security: [{oauth2: ['listings:read']}, {personalAccessToken: []}]
    parameters:
      - name: fields[time-based-adjustment-customizations]
        in: query
        x-clientsmith-name: fields
        description: Limits the reply to these fields.
        explode: false
        schema: {type: array, items: {$ref: '../schemas/price-customizations.yaml#/TimeBasedAdjustmentsField'}}
        example: [time-based-adjustments]
    responses:
      '200':
        description: The current settings.
        content:
          application/vnd.api+json:
            schema:
              type: object
              required: [data]
              properties:
                data: {$ref: '../schemas/price-customizations.yaml#/TimeBasedAdjustmentsCustomization'}
            example:
              data:
                type: time-based-adjustment-customizations
                id: '58210'
                attributes:
                  dynamic-time-based-adjustments: {enabled: false, tier: revenue}
                  time-based-adjustments:
                    - {days: 7, direction: within, percentage: -8}
                    - {days: 300, direction: after, percentage: 15}
                  seasonal-time-based-adjustments:
                    - start-date: '2027-07-01'
                      end-date: '2027-08-31'
                      rollover: false
                      exclude: false
                      time-based-adjustments: [{days: 3, direction: within, percentage: -4}]
      '401': {$ref: '../responses.yaml#/unauthorized'}
      '403': {$ref: '../responses.yaml#/forbidden'}
      '404': {$ref: '../responses.yaml#/notFound'}
      '429': {$ref: '../responses.yaml#/tooManyRequests'}
      '500': {$ref: '../responses.yaml#/serverError'}
      default: {$ref: '../responses.yaml#/otherError'}
  patch:
    tags: [customizations]
    operationId: updateTimeBasedAdjustments
    x-clientsmith-name: update_time_based_adjustments
    x-clientsmith-idempotent: true
    summary: Change the time-based adjustments
    description: |
      Hands the discounts and premiums by lead time to Beyond, or turns that off and sets them by hand. What
      is not set stays as it is. Send a list whole: a rule has no id by which to change it alone.

      Scope: `listings:write`. Token tier: application or user.
    security: [{oauth2: ['listings:write']}, {personalAccessToken: []}]
    requestBody:
      required: true
      content:
        application/vnd.api+json:
          schema:
            type: object
            required: [data]
            properties:
              data: {$ref: '../schemas/price-customizations.yaml#/TimeBasedAdjustmentsUpdate'}
          example:
            data:
              type: time-based-adjustment-customizations
              id: '58210'
              attributes:
                dynamic-time-based-adjustments: {enabled: false}
                time-based-adjustments: [{days: 5, direction: within, percentage: -12}]
    responses:
      '200':
        description: The settings after the change.
        content:
          application/vnd.api+json:
            schema:
              type: object
              required: [data]
              properties:
                data: {$ref: '../schemas/price-customizations.yaml#/TimeBasedAdjustmentsCustomization'}
            example:
              data:
                type: time-based-adjustment-customizations
                id: '58210'
                attributes:
                  dynamic-time-based-adjustments: {enabled: false}
                  time-based-adjustments: [{days: 5, direction: within, percentage: -12}]
      '400': {$ref: '../responses.yaml#/badRequest'}
      '401': {$ref: '../responses.yaml#/unauthorized'}
      '403': {$ref: '../responses.yaml#/forbidden'}
      '404': {$ref: '../responses.yaml#/notFound'}
      '422': {$ref: '../responses.yaml#/unprocessable'}
      '429': {$ref: '../responses.yaml#/tooManyRequests'}
      '500': {$ref: '../responses.yaml#/serverError'}
      default: {$ref: '../responses.yaml#/otherError'}
