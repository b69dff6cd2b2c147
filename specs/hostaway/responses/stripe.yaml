StripeKeyReply:
  description: The key.
  content:
    application/json:
      schema:
        allOf:
          - $ref: '../schemas/common.yaml#/Envelope'
          - required: [result]
            properties:
              result: {$ref: '../schemas/stripe.yaml#/StripeKey'}
      example:
        status: success
        result: {stripePublishableApiKey: example-publishable-key}

StripeSetupIntentReply:
  description: The setup intent.
  content:
    application/json:
      schema:
        allOf:
          - $ref: '../schemas/common.yaml#/Envelope'
          - required: [result]
            properties:
              result: {$ref: '../schemas/stripe.yaml#/StripeSetupIntent'}
      example:
        status: success
        result: {clientSecret: example-intent-secret}
