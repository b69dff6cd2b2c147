StripeKey:
  type: object
  description: The key with which a browser talks to Stripe.
  properties:
    stripePublishableApiKey: {type: string, description: 'The publishable key, which is no secret.'}

StripeSetupIntent:
  type: object
  description: A started collection of a card at Stripe.
  properties:
    clientSecret: {type: string, x-clientsmith-sensitive: true, description: What the guest's browser needs to finish it.}
