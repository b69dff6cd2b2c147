UnifiedWebhookReply:
  description: The webhook.
  content:
    application/json:
      schema:
        allOf:
          - $ref: '../schemas/common.yaml#/Envelope'
          - required: [result]
            properties:
              result: {$ref: '../schemas/webhooks.yaml#/UnifiedWebhook'}
      example:
        status: success
        result:
          id: 264
          isEnabled: 1
          url: 'https://hooks.example/events'
          login: inbox
          password: example-hook-password
          alertingEmailAddress: ops@host.example
