minStays:
  parameters:
    - $ref: '../parameters.yaml#/listingId'
  get:
    tags: [customizations]
    operationId: getMinStays
    x-clientsmith-name: get_min_stays
    summary: Get the minimum stays
    description: |
      Fetches the rules for the shortest stay that a listing accepts.

      Scope: `listings:read`. Token tier: application or user.
    security: [{oauth2: ['listings:read']}, {personalAccessToken: []}]
    parameters:
      - name: fields[min-stay-customizations]
        in: query
        x-clientsmith-name: fields
        description: Limits the reply to these fields.
        explode: false
        schema: {type: array, items: {$ref: '../schemas/stay-customizations.yaml#/MinStaysField'}}
        example: [min-stay, seasonal-min-stays]
    responses:
      '200':
        description: The current settings.
        content:
          application/vnd.api+json:
            schema:
              type: object
              required: [data]
              properties:
                data: {$ref: '../schemas/stay-customizations.yaml#/MinStaysCustomization'}
            example:
              data:
                type: min-stay-customizations
                id: '58210'
                attributes:
                  min-stay: 2
                  day-of-week-min-stays: [{weekday: friday, min-stay: 3}]
                  last-minute-min-stays: [{days-away: 4, direction: within, min-stay: 1}]
                  gap-fill-min-stay: {enabled: true, gaps: 2, buffer: 0}
                  seasonal-min-stays:
                    - {start-date: '2027-12-27', end-date: '2028-01-02', rollover: true, min-stay: 4, min-stay-locked: true}
                  seasonal-day-of-week-min-stays:
                    - start-date: '2027-07-01'
                      end-date: '2027-08-31'
                      min-stays:
                        - {weekday: monday, min-stay: 3}
                        - {weekday: tuesday, min-stay: 3}
                        - {weekday: wednesday, min-stay: 3}
                        - {weekday: thursday, min-stay: 4}
                        - {weekday: friday, min-stay: 4}
                        - {weekday: saturday, min-stay: 4}
                        - {weekday: sunday, min-stay: 3}
                  seasonal-time-based-min-stays:
                    - start-date: '2027-07-01'
                      end-date: '2027-08-31'
                      exclude: false
                      time-based-min-stays: [{days-away: 120, direction: after, min-stay: 7}]
                  seasonal-gap-fill-min-stays:
                    - {start-date: '2027-07-01', end-date: '2027-08-31', gap-fill-min-stay: {enabled: true, gaps: 3, buffer: 1}}
      '401': {$ref: '../responses.yaml#/unauthorized'}
      '403': {$ref: '../responses.yaml#/forbidden'}
      '404': {$ref: '../responses.yaml#/notFound'}
      '429': {$ref: '../responses.yaml#/tooManyRequests'}
      '500': {$ref: '../responses.yaml#/serverError'}
      default: {$ref: '../responses.yaml#/otherError'}
  patch:
    tags: [customizations]
    operationId: updateMinStays
    x-clientsmith-name: update_min_stays
    x-clientsmith-idempotent: true
    summary: Change the minimum stays
    description: |
      Changes the rules for the shortest stay that a listing accepts. What is not set stays as it is. Send a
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
              data: {$ref: '../schemas/stay-customizations.yaml#/MinStaysUpdate'}
          example:
            data:
              type: min-stay-customizations
              id: '58210'
              attributes:
                min-stay: 2
                seasonal-min-stays: [{start-date: '2027-07-01', end-date: '2027-08-31', min-stay: 5}]
    responses:
      '200':
        description: The settings after the change.
        content:
          application/vnd.api+json:
            schema:
              type: object
              required: [data]
              properties:
                data: {$ref: '../schemas/stay-customizations.yaml#/MinStaysCustomization'}
            example:
              data:
                type: min-stay-customizations
                id: '58210'
                attributes:
                  min-stay: 2
                  seasonal-min-stays: [{start-date: '2027-07-01', end-date: '2027-08-31', min-stay: 5}]
      '400': {$ref: '../responses.yaml#/badRequest'}
      '401': {$ref: '../responses.yaml#/unauthorized'}
      '403': {$ref: '../responses.yaml#/forbidden'}
      '404': {$ref: '../responses.yaml#/notFound'}
      '422': {$ref: '../responses.yaml#/unprocessable'}
      '429': {$ref: '../responses.yaml#/tooManyRequests'}
      '500': {$ref: '../responses.yaml#/serverError'}
      default: {$ref: '../responses.yaml#/otherError'}

# Only in the documentation. The shapes and the error statuses are inferred from the other customizations.
maxStays:
  parameters:
    - $ref: '../parameters.yaml#/listingId'
  get:
    tags: [customizations]
    operationId: getMaxStays
    x-clientsmith-name: get_max_stays
    summary: Get the maximum stays
    description: |
      Fetches the rules for the longest stay that a listing accepts. The vendor publishes no schema for this
      call, so its shape is partly inferred.

      Scope: `listings:read`. Token tier: application or user.
    security: [{oauth2: ['listings:read']}, {personalAccessToken: []}]
    responses:
      '200':
        description: The current settings.
        content:
          application/vnd.api+json:
            schema:
              type: object
              required: [data]
              properties:
                data: {$ref: '../schemas/stay-customizations.yaml#/MaxStaysCustomization'}
            example:
              data: {type: max-stay-customizations, id: '58210', attributes: {max-stay: 60, seasonal-max-stays: []}}
      '401': {$ref: '../responses.yaml#/unauthorized'}
      '403': {$ref: '../responses.yaml#/forbidden'}
      '404': {$ref: '../responses.yaml#/notFound'}
      '429': {$ref: '../responses.yaml#/tooManyRequests'}
      '500': {$ref: '../responses.yaml#/serverError'}
      default: {$ref: '../responses.yaml#/otherError'}
  patch:
    tags: [customizations]
    operationId: updateMaxStays
    x-clientsmith-name: update_max_stays
    x-clientsmith-idempotent: true
    summary: Change the maximum stays
    description: |
      Changes the rules for the longest stay that a listing accepts. What is not set stays as it is. The
      vendor publishes no schema for this call, so its shape is partly inferred.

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
              data: {$ref: '../schemas/stay-customizations.yaml#/MaxStaysUpdate'}
          example:
            data:
              type: max-stay-customizations
              id: '58210'
              attributes:
                max-stay: 45
                seasonal-max-stays: [{start-date: '2027-07-01', end-date: '2027-08-31', max-stay: 21}]
    responses:
      '200':
        description: The settings after the change.
        content:
          application/vnd.api+json:
            schema:
              type: object
              required: [data]
              properties:
                data: {$ref: '../schemas/stay-customizations.yaml#/MaxStaysCustomization'}
            example:
              data:
                type: max-stay-customizations
                id: '58210'
                attributes:
                  max-stay: 45
                  seasonal-max-stays: [{start-date: '2027-07-01', end-date: '2027-08-31', max-stay: 21}]
      '400': {$ref: '../responses.yaml#/badRequest'}
      '401': {$ref: '../responses.yaml#/unauthorized'}
      '403': {$ref: '../responses.yaml#/forbidden'}
      '404': {$ref: '../responses.yaml#/notFound'}
      '422': {$ref: '../responses.yaml#/unprocessable'}
      '429': {$ref: '../responses.yaml#/tooManyRequests'}
      '500': {$ref: '../responses.yaml#/serverError'}
      default: {$ref: '../responses.yaml#/otherError'}

# Only in the documentation. The shapes and the error statuses are inferred from the other customizations.
checkinCheckoutDays:
  parameters:
    - $ref: '../parameters.yaml#/listingId'
  get:
    tags: [customizations]
    operationId: getCheckinCheckoutDays
    x-clientsmith-name: get_checkin_checkout_days
    summary: Get the check-in and checkout days
    description: |
      Fetches the weekdays on which guests can arrive and leave. The vendor publishes no schema for this call,
      so its shape is partly inferred.

      Scope: `listings:read`. Token tier: application or user.
    security: [{oauth2: ['listings:read']}, {personalAccessToken: []}]
    responses:
      '200':
        description: The current settings.
        content:
          application/vnd.api+json:
            schema:
              type: object
              required: [data]
              properties:
                data: {$ref: '../schemas/stay-customizations.yaml#/CheckinCheckoutDaysCustomization'}
            example:
              data:
                type: checkin-checkout-day-customizations
                id: '58210'
                attributes:
                  checkin-days: [monday, friday, saturday]
                  checkout-days: [monday, friday, sunday]
                  seasonal-checkin-checkout-days:
                    - {start-date: '2027-07-01', end-date: '2027-08-31', checkin-days: [saturday], checkout-days: [saturday]}
                  changeover-days-gap-fill-enabled: false
      '401': {$ref: '../responses.yaml#/unauthorized'}
      '403': {$ref: '../responses.yaml#/forbidden'}
      '404': {$ref: '../responses.yaml#/notFound'}
      '429': {$ref: '../responses.yaml#/tooManyRequests'}
      '500': {$ref: '../responses.yaml#/serverError'}
      default: {$ref: '../responses.yaml#/otherError'}
  patch:
    tags: [customizations]
    operationId: updateCheckinCheckoutDays
    x-clientsmith-name: update_checkin_checkout_days
    x-clientsmith-idempotent: true
    summary: Change the check-in and checkout days
    description: |
      Changes the weekdays on which guests can arrive and leave. What is not set stays as it is. The vendor
      publishes no schema for this call, so its shape is partly inferred.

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
              data: {$ref: '../schemas/stay-customizations.yaml#/CheckinCheckoutDaysUpdate'}
          example:
            data:
              type: checkin-checkout-day-customizations
              id: '58210'
              attributes:
                checkin-days: [friday, saturday]
                changeover-days-gap-fill-enabled: true
    responses:
      '200':
        description: The settings after the change.
        content:
          application/vnd.api+json:
            schema:
              type: object
              required: [data]
              properties:
                data: {$ref: '../schemas/stay-customizations.yaml#/CheckinCheckoutDaysCustomization'}
            example:
              data:
                type: checkin-checkout-day-customizations
                id: '58210'
                attributes:
                  checkin-days: [friday, saturday]
                  changeover-days-gap-fill-enabled: true
      '400': {$ref: '../responses.yaml#/badRequest'}
      '401': {$ref: '../responses.yaml#/unauthorized'}
      '403': {$ref: '../responses.yaml#/forbidden'}
      '404': {$ref: '../responses.yaml#/notFound'}
      '422': {$ref: '../responses.yaml#/unprocessable'}
      '429': {$ref: '../responses.yaml#/tooManyRequests'}
      '500': {$ref: '../responses.yaml#/serverError'}
      default: {$ref: '../responses.yaml#/otherError'}
