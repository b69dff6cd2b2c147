# The vendor has announced the end of these webhooks in favour of unified ones.

webhooks:
  get:
    tags: [message_webhooks]
    operationId: listMessageWebhooks
    x-clientsmith-name: list
    description: Lists the message webhooks.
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
    tags: [message_webhooks]
    operationId: createMessageWebhook
    x-clientsmith-name: create
    description: Has new messages posted to an address.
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
    tags: [message_webhooks]
    operationId: getMessageWebhook
    x-clientsmith-name: get
    description: Reads one message webhook.
    deprecated: true
    parameters:
      - $ref: '../parameters.yaml#/webhookId'
    responses:
      '200': {$ref: '../responses/legacy-webhooks.yaml#/LegacyWebhookReply'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}
  put:
    tags: [message_webhooks]
    operationId: updateMessageWebhook
    x-clientsmith-name: update
    description: Changes a message webhook.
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
    tags: [message_webhooks]
    operationId: deleteMessageWebhook
    x-clientsmith-name: delete
    description: Deletes a message webhook.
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
    tags: [message_webhooks]
    operationId: listMessageWebhookLogs
    x-clientsmith-name: logs
    description: Lists the deliveries to message webhooks.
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
                    result: {type: array, items: {$ref: '../schemas/webhooks.yaml#/MessageWebhookLog'}}
            example:
              status: success
              count: 1
              result:
                - id: 70233
                  reservationId: 9104452
                  conversationMessageId: 7730914
                  url: 'https://hooks.example/legacy'
                  responseStatus: 503
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}
