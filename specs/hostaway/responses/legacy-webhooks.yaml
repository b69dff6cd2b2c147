LegacyWebhookReply:
  description: The webhook.
  content:
    application/json:
      schema:
        allOf:
          - $ref: '../schemas/common.yaml#/Envelope'
          - required: [result]
            properties:
              result: {$ref: '../schemas/webhooks.yaml#/LegacyWebhook'}
      example:
        status: success
        result:
          id: 264
          accountId: 61204
          listingMapId: 52871
          isEnabled: 1
          url: 'https://hooks.example/legacy'
          login: inbox
          insertedOn: '2026-10-05 07:41:19'

LegacyWebhooksReply:
  description: A page of webhooks.
  content:
    application/json:
      schema:
        allOf:
          - $ref: '../schemas/common.yaml#/Envelope'
          - required: [result]
            properties:
              result: {type: array, items: {$ref: '../schemas/webhooks.yaml#/LegacyWebhook'}}
      example:
        status: success
        count: 1
        result: [{id: 264, accountId: 61204, channelId: 2005, isEnabled: 0, url: 'https://hooks.example/legacy'}]
