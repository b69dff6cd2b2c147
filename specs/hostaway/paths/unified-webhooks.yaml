webhooks:
  get:
    tags: [unified_webhooks]
    operationId: listUnifiedWebhooks
    x-clientsmith-name: list
    description: Lists the unified webhooks.
    responses:
      '200':
        description: The webhooks.
        content:
          application/json:
            schema:
              allOf:
                - $ref: '../schemas/common.yaml#/Envelope'
                - required: [result]
                  properties:
                    result: {type: array, items: {$ref: '../schemas/webhooks.yaml#/UnifiedWebhook'}}
            example:
              status: success
              result: [{id: 264, isEnabled: 1, url: 'https://hooks.example/events', login: inbox}]
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}
  post:
    tags: [unified_webhooks]
    operationId: createUnifiedWebhook
    x-clientsmith-name: create
    description: Has every event posted to an address. Events cannot be filtered.
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: '../schemas/webhooks.yaml#/NewUnifiedWebhook'}
          example: {url: 'https://hooks.example/events', isEnabled: 1, login: inbox, password: example-hook-password}
    responses:
      '200': {$ref: '../responses/unified-webhooks.yaml#/UnifiedWebhookReply'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}

webhook:
  get:
    tags: [unified_webhooks]
    operationId: getUnifiedWebhook
    x-clientsmith-name: get
    description: Reads one unified webhook.
    parameters:
      - $ref: '../parameters.yaml#/webhookId'
    responses:
      '200': {$ref: '../responses/unified-webhooks.yaml#/UnifiedWebhookReply'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}
  put:
    tags: [unified_webhooks]
    operationId: updateUnifiedWebhook
    x-clientsmith-name: update
    description: Changes a unified webhook.
    parameters:
      - $ref: '../parameters.yaml#/webhookId'
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: '../schemas/webhooks.yaml#/UnifiedWebhookUpdate'}
          example: {url: 'https://hooks.example/events', isEnabled: 1, alertingEmailAddress: ops@host.example}
    responses:
      '200': {$ref: '../responses/unified-webhooks.yaml#/UnifiedWebhookReply'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}
  delete:
    tags: [unified_webhooks]
    operationId: deleteUnifiedWebhook
    x-clientsmith-name: delete
    description: Deletes a unified webhook.
    parameters:
      - $ref: '../parameters.yaml#/webhookId'
    responses:
      '200': {$ref: '../responses.yaml#/Done'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}

# The page's request line has `unifiedWebhookId` as the path; its curl sample has this one.
logs:
  get:
    tags: [unified_webhooks]
    operationId: listUnifiedWebhookLogs
    x-clientsmith-name: logs
    description: Lists the deliveries to unified webhooks.
    x-clientsmith-paging: {style: offset, param: offset, total: /count, start: {limit: 100}}
    parameters:
      - $ref: '../parameters.yaml#/limit'
      - $ref: '../parameters.yaml#/offset'
      - $ref: '../parameters.yaml#/byListing'
      - name: unifiedWebhookId
        in: query
        description: Only those to this webhook.
        schema: {type: integer}
        example: 264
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
                    result: {type: array, items: {$ref: '../schemas/webhooks.yaml#/UnifiedWebhookLog'}}
            example:
              status: success
              count: 1
              result:
                - id: 990412
                  webhookNotificationSettingId: 264
                  object: reservation
                  objectId: 9104452
                  event: reservation.updated
                  responseStatus: 204
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}
