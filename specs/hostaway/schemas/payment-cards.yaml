PaymentCard:
  type: object
  description: A guest's card on a reservation.
  required: [id]
  properties:
    id: {$ref: 'common.yaml#/Id', description: The card's id.}
    reservationId: {$ref: 'common.yaml#/Id', description: The reservation.}
    userId: {$ref: 'common.yaml#/Id', description: The user who added it.}
    ccName: {type: string, x-clientsmith-sensitive: true, description: The name on the card.}
    ccNumberEndingDigits: {type: string, x-clientsmith-sensitive: true, description: The last digits of its number.}
    ccExpirationYear: {type: string, x-clientsmith-sensitive: true, description: The year it expires.}
    ccExpirationMonth: {type: string, x-clientsmith-sensitive: true, description: The month it expires.}
    ccCvc: {type: string, x-clientsmith-sensitive: true, description: Its security code.}
    isDefault: {$ref: 'common.yaml#/Flag', description: Whether charges go to this card.}
    isVirtual: {$ref: 'common.yaml#/Flag', description: Whether it is a virtual card.}
    isAddedByGuest: {$ref: 'common.yaml#/Flag', description: Whether the guest entered it.}
    isCcDecryptable: {$ref: 'common.yaml#/Flag', description: Whether the account's secret key can decrypt its number.}
    paymentProvider: {$ref: 'common.yaml#/PaymentProvider', description: Who holds it.}
    paymentProviderMessage: {type: string, description: "The provider's complaint about it, if any."}

NewPaymentCard:
  x-clientsmith-arguments: [ccName, ccNumber, ccExpirationMonth, ccExpirationYear]
  type: object
  description: A card to add to a reservation.
  required: [ccName, ccNumber, ccExpirationYear, ccExpirationMonth]
  properties:
    ccName: {type: string, x-clientsmith-sensitive: true, description: The name on the card.}
    ccNumber: {type: string, x-clientsmith-sensitive: true, description: The card number.}
    ccExpirationYear: {type: string, x-clientsmith-sensitive: true, description: 'The year it expires, in four digits.'}
    ccExpirationMonth: {type: string, x-clientsmith-sensitive: true, description: The month it expires.}
    ccCvc: {type: string, x-clientsmith-sensitive: true, description: Its security code.}
    isDefault: {$ref: 'common.yaml#/Flag', description: Whether charges should go to this card.}

PaymentMethodReference:
  type: object
  description: A card that a payment provider already holds.
  required: [paymentMethodId]
  properties:
    paymentMethodId: {type: string, x-clientsmith-sensitive: true, description: "The provider's token for the card, as made in the guest's browser."}

PaymentCardDetails:
  type: object
  description: The full data of a card.
  properties:
    ccNumber: {type: string, x-clientsmith-sensitive: true, description: "The card number, encrypted for the account's secret key."}
    ccName: {type: string, x-clientsmith-sensitive: true, description: The name on the card.}
    ccExpirationYear: {type: string, x-clientsmith-sensitive: true, description: The year it expires.}
    ccExpirationMonth: {type: string, x-clientsmith-sensitive: true, description: The month it expires.}
    ccCvc: {type: string, x-clientsmith-sensitive: true, description: Its security code.}
