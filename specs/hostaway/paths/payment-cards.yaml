cards:
  get:
    tags: [payment_cards]
    operationId: listPaymentCards
    x-clientsmith-name: list
    description: Lists the cards on a reservation. The vendor removed this in February 2025.
    deprecated: true
    parameters:
      - $ref: '../parameters.yaml#/reservationId'
    responses:
      '200':
        description: The cards.
        content:
          application/json:
            schema:
              allOf:
                - $ref: '../schemas/common.yaml#/Envelope'
                - required: [result]
                  properties:
                    result: {type: array, items: {$ref: '../schemas/payment-cards.yaml#/PaymentCard'}}
            example:
              status: success
              result:
                - id: 8842
                  reservationId: 9104452
                  ccNumberEndingDigits: '4444'
                  isDefault: 1
                  isCcDecryptable: 1
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}
  post:
    tags: [payment_cards]
    operationId: addPaymentCard
    x-clientsmith-name: add
    description: Adds a card to a reservation by its number.
    parameters:
      - $ref: '../parameters.yaml#/reservationId'
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: '../schemas/payment-cards.yaml#/NewPaymentCard'}
          example:
            ccName: Ines Halvorsen
            ccNumber: '5555555555554444'
            ccExpirationYear: '2031'
            ccExpirationMonth: '08'
            ccCvc: '917'
            isDefault: 1
    responses:
      '200': {$ref: '../responses/payment-cards.yaml#/PaymentCardReply'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}

paymentMethod:
  post:
    tags: [payment_cards]
    operationId: addPaymentMethod
    x-clientsmith-name: add_payment_method
    description: Adds a card to a reservation by its provider's token.
    parameters:
      - $ref: '../parameters.yaml#/reservationId'
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: '../schemas/payment-cards.yaml#/PaymentMethodReference'}
          example: {paymentMethodId: example-card-token}
    responses:
      '200': {$ref: '../responses/payment-cards.yaml#/PaymentCardReply'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}

details:
  get:
    tags: [payment_cards]
    operationId: getPaymentCardDetails
    x-clientsmith-name: details
    description: >-
      Reads the full data of a card, which takes a signed agreement with the vendor. It is gone from
      the current documentation.
    deprecated: true
    parameters:
      - $ref: '../parameters.yaml#/reservationId'
      - $ref: '../parameters.yaml#/cardId'
    responses:
      '200':
        description: The card's data.
        content:
          application/json:
            schema:
              allOf:
                - $ref: '../schemas/common.yaml#/Envelope'
                - required: [result]
                  properties:
                    result: {$ref: '../schemas/payment-cards.yaml#/PaymentCardDetails'}
            example:
              status: success
              result:
                ccNumber: ZXhhbXBsZSBjaXBoZXJ0ZXh0
                ccName: Ines Halvorsen
                ccExpirationYear: '2031'
                ccExpirationMonth: '08'
                ccCvc: '917'
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}

defaultCard:
  put:
    tags: [payment_cards]
    operationId: setDefaultPaymentCard
    x-clientsmith-name: set_default
    description: Makes a card the one that a reservation's charges go to.
    parameters:
      - $ref: '../parameters.yaml#/reservationId'
      - $ref: '../parameters.yaml#/cardId'
    responses:
      '200': {$ref: '../responses/payment-cards.yaml#/PaymentCardReply'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}

invalidCard:
  # Each report goes on to the channel, so it is never sent twice.
  put:
    tags: [payment_cards]
    operationId: reportInvalidCard
    x-clientsmith-name: report_invalid
    description: Tells Booking.com that the card of a reservation does not work.
    x-clientsmith-idempotent: false
    parameters:
      - $ref: '../parameters.yaml#/reservationId'
    responses:
      '200': {$ref: '../responses.yaml#/Done'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}
