PaymentCardReply:
  description: The card.
  content:
    application/json:
      schema:
        allOf:
          - $ref: '../schemas/common.yaml#/Envelope'
          - required: [result]
            properties:
              result: {$ref: '../schemas/payment-cards.yaml#/PaymentCard'}
      example:
        status: success
        result:
          id: 8842
          reservationId: 9104452
          ccName: Ines Halvorsen
          ccNumberEndingDigits: '4444'
          ccExpirationYear: '2031'
          ccExpirationMonth: '08'
          isDefault: 1
          paymentProvider: stripe
