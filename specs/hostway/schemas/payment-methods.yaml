# One field list calls the tag paymentType; the samples and the other lists say paymentInfoType.
PaymentMethod:
  description: A way in which an account pays. Its id is the last segment of its `self` link.
  oneOf:
    - {$ref: '#/CreditCard', x-clientsmith-name: CreditCard}
    - {$ref: '#/DirectDebit', x-clientsmith-name: DirectDebit}
  discriminator:
    propertyName: paymentInfoType
    mapping:
      credit_card: '#/CreditCard'
      direct_debit: '#/DirectDebit'

# The field lists call accountNumber an integer, but a masked number is a string.
CreditCard:
  type: object
  description: A card on file.
  required: [paymentInfoType]
  properties:
    paymentInfoType: {type: string, const: credit_card, description: Names the kind of payment method.}
    accountNumber: {type: string, description: "The card's number, masked but for its last digits."}
    creditCardType: {type: string, description: "The card's brand, such as `visa`."}
    expirationDate: {type: string, description: "The year and month in which the card runs out, as in `2031-08`."}
    default:
      type: integer
      enum: [0, 1]
      x-clientsmith-as: boolean
      x-clientsmith-name: is_default
      description: Whether this is the account's default payment method.
    links:
      type: array
      items: {$ref: 'common.yaml#/Link'}
      x-clientsmith-self-link: [href, location]
      description: A link to the payment method itself.

DirectDebit:
  type: object
  description: A bank account on file.
  required: [paymentInfoType]
  properties:
    paymentInfoType: {type: string, const: direct_debit, description: Names the kind of payment method.}
    accountNumber: {type: string, description: "The bank account's number, masked but for its last digits."}
    routingNumber: {type: string, description: The number that identifies the bank.}
    default:
      type: integer
      enum: [0, 1]
      x-clientsmith-as: boolean
      x-clientsmith-name: is_default
      description: Whether this is the account's default payment method.
    links:
      type: array
      items: {$ref: 'common.yaml#/Link'}
      x-clientsmith-self-link: [href, location]
      description: A link to the payment method itself.

PaymentMethodPage:
  type: object
  description: One page of payment methods.
  required: [list]
  properties:
    list: {type: array, items: {$ref: '#/PaymentMethod'}, description: The payment methods on this page.}
    links:
      type: array
      items: {$ref: 'common.yaml#/Link'}
      description: Links to this page and, if there are more, to the next and the last.
    default:
      type: array
      items: {$ref: 'common.yaml#/Link'}
      x-clientsmith-name: default_links
      description: A link to the resource that sets the default.

NewPaymentMethod:
  description: A payment method to put on file.
  oneOf:
    - {$ref: '#/NewCreditCard', x-clientsmith-name: CreditCard}
    - {$ref: '#/NewDirectDebit', x-clientsmith-name: DirectDebit}
  discriminator:
    propertyName: paymentInfoType
    mapping:
      credit_card: '#/NewCreditCard'
      direct_debit: '#/NewDirectDebit'

NewCreditCard:
  type: object
  description: A card to put on file.
  required: [paymentInfoType, accountNumber, cardHolderName, expirationDate, verificationNumber, billingAddress]
  x-clientsmith-arguments: [accountNumber, cardHolderName, expirationDate, verificationNumber, billingAddress]
  properties:
    paymentInfoType: {type: string, const: credit_card, description: Names the kind of payment method.}
    accountNumber: {type: string, x-clientsmith-sensitive: true, description: The card's full number.}
    cardHolderName: {type: string, description: The name printed on the card.}
    expirationDate: {type: string, description: "The year and month in which the card runs out, as in `2031-08`."}
    verificationNumber: {type: string, x-clientsmith-sensitive: true, description: The card's security code (CVV).}
    billingAddress:
      $ref: '#/BillingAddress'
      description: The address that the card's issuer has, against which it is checked.
    # Only the sample request has this field.
    creditCardType: {type: string, description: "The card's brand, such as `visa`."}

BillingAddress:
  type: object
  description: The address at which a card is registered.
  required: [street1, city]
  x-clientsmith-arguments: [street1, city]
  properties:
    street1: {type: string, description: The first address line.}
    street2: {type: string, description: The second address line.}
    city: {type: string, description: The town or city.}
    stateOrProvince: {type: string, description: The region.}
    postalCode: {type: string, description: The postcode.}
    countryCode: {type: string, description: The country's code.}

NewDirectDebit:
  type: object
  description: A bank account to put on file.
  required: [paymentInfoType, accountNumber, routingNumber]
  properties:
    paymentInfoType: {type: string, const: direct_debit, description: Names the kind of payment method.}
    accountNumber: {type: string, x-clientsmith-sensitive: true, description: The bank account's full number.}
    routingNumber: {type: string, description: The number that identifies the bank.}
    accountOwner: {type: string, description: "The holder's name, as cheques show it."}
    accountName: {type: string, description: A label for the bank account.}
    bankName: {type: string, description: What the bank is called.}
    bankCity: {type: string, description: The city that the bank is in.}
    bankCountry: {type: string, description: The country that the bank is in.}

DefaultPaymentMethod:
  type: object
  description: The choice of an account's default payment method.
  required: [paymentInfo]
  properties:
    paymentInfo:
      type: string
      description: The payment method's URL, as its `self` link or the `Location` of its creation gives it.

Payment:
  type: object
  description: A single payment toward an account's balance.
  required: [amount]
  properties:
    amount:
      type: number
      format: decimal
      exclusiveMinimum: 0
      description: The sum to pay, above zero and in the account's currency.
