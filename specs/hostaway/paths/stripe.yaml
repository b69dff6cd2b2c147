listingKey:
  get:
    tags: [stripe]
    operationId: getStripeKey
    x-clientsmith-name: publishable_key
    description: Reads the Stripe Connect key for a listing.
    parameters:
      - $ref: '../parameters.yaml#/listingId'
    responses:
      '200': {$ref: '../responses/stripe.yaml#/StripeKeyReply'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}

listingSetupIntent:
  post:
    tags: [stripe]
    operationId: createStripeSetupIntent
    x-clientsmith-name: create_setup_intent
    description: Starts collecting a card for a stay at a listing.
    parameters:
      - $ref: '../parameters.yaml#/listingId'
    responses:
      '200': {$ref: '../responses/stripe.yaml#/StripeSetupIntentReply'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}

accountKey:
  get:
    tags: [stripe]
    operationId: getAccountStripeKey
    x-clientsmith-name: account_publishable_key
    description: Reads the account's Stripe key. Ask for a listing's key instead.
    deprecated: true
    responses:
      '200': {$ref: '../responses/stripe.yaml#/StripeKeyReply'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}

accountSetupIntent:
  post:
    tags: [stripe]
    operationId: createAccountStripeSetupIntent
    x-clientsmith-name: create_account_setup_intent
    description: Starts collecting a card for the account. Name a listing instead.
    deprecated: true
    responses:
      '200': {$ref: '../responses/stripe.yaml#/StripeSetupIntentReply'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}
