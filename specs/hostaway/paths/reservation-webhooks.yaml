# The vendor has announced the end of these webhooks in favour of unified ones.

webhooks:
  get:
    tags: [reservation_webhooks]
    operationId: listReservationWebhooks
    x-clientsmith-name: list
    description: Lists the reservation webhooks.
    deprecated: true
    x-clientsmith-paging: {style: offset, param: offset, total: /count, start: {limit: 100}}
    parameters:
      - $ref: '../parameters.yaml#/limit'
      - $ref: '../parameters.yaml#/offset'
    responses:
      '200': {$ref: '../responses/legacy-webhooks.yaml#/LegacyWebhooksReply'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}
  post:
    tags: [reservation_webhooks]
    operationId: createReservationWebhook
    x-clientsmith-name: create
    description: Has new reservations and changes of status posted to an address.
    deprecated: true
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: '../schemas/webhooks.yaml#/NewLegacyWebhook'}
          example:
            url: 'https://hooks.example/legacy'
            isEnabled: 1
            listingMapId: 52871
            login: inbox
            password: example-hook-password
    responses:
      '200': {$ref: '../responses/legacy-webhooks.yaml#/LegacyWebhookReply'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}

webhook:
  get:
    tags: [reservation_webhooks]
    operationId: getReservationWebhook
    x-clientsmith-name: get
    description: Reads one reservation webhook.
    deprecated: true
    parameters:
      - $ref: '../parameters.yaml#/webhookId'
    responses:
      '200': {$ref: '../responses/legacy-webhooks.yaml#/LegacyWebhookReply'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}
  put:
    tags: [reservation_webhooks]
    operationId: updateReservationWebhook
    x-clientsmith-name: update
    description: Changes a reservation webhook.
    deprecated: true
    parameters:
      - $ref: '../parameters.yaml#/webhookId'
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: '../schemas/webhooks.yaml#/LegacyWebhookUpdate'}
          example: {url: 'https://hooks.example/legacy', isEnabled: 1, channelId: null}
    responses:
      '200': {$ref: '../responses/legacy-webhooks.yaml#/LegacyWebhookReply'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}
  delete:
    tags: [reservation_webhooks]
    operationId: deleteReservationWebhook
    x-clientsmith-name: delete
    description: Deletes a reservation webhook.
    deprecated: true
    parameters:
      - $ref: '../parameters.yaml#/webhookId'
    responses:
      '200': {$ref: '../responses.yaml#/Done'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}

logs:
  get:
    tags: [reservation_webhooks]
    operationId: listReservationWebhookLogs
    x-clientsmith-name: logs
    description: Lists the deliveries to reservation webhooks.
    x-clientsmith-paging: {style: offset, param: offset, total: /count, start: {limit: 100}}
    parameters:
      - $ref: '../parameters.yaml#/limit'
      - $ref: '../parameters.yaml#/offset'
      - $ref: '../parameters.yaml#/byReservation'
      - $ref: '../parameters.yaml#/byListing'
    responses:
      '200':
        description: A page of deliveries.
        content:
          application/json:
            schema:
              allOf:
                - $ref: '../schemas/common.yaml#/Envelope'
                - required: [result]
                  properties:
                    result: {type: array, items: {$ref: '../schemas/webhooks.yaml#/ReservationWebhookLog'}}
            example:
              status: success
              count: 1
              result:
                - id: 70233
                  reservationId: 9104452
                  currentReservationStatus: cancelled
                  url: 'https://hooks.example/legacy'
                  responseStatus: 503
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}
