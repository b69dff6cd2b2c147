paymentMethods:
  parameters:
    - $ref: '../parameters.yaml#/accountId'
  get:
    tags: [payment-methods]
    operationId: listPaymentMethods
    x-clientsmith-name: list
    summary: List payment methods
    description: Gives the account's active cards and bank accounts, with their numbers masked.
    x-clientsmith-paging: {style: next-link, items: /list, next: /links, link-keys: [href, location], query-only: true}
    responses:
      '200':
        description: The payment methods.
        content:
          application/json:
            schema: {$ref: '../schemas/payment-methods.yaml#/PaymentMethodPage'}
            example:
              list:
                - paymentInfoType: credit_card
                  accountNumber: XXXXXXXXXXXX4242
                  creditCardType: visa
                  expirationDate: 2031-08
                  default: 1
                  links: [{rel: self, href: 'https://api.hostway.com/accounts/fern204817/paymentInfo/cc-730518'}]
                - paymentInfoType: direct_debit
                  accountNumber: XXXXXXXXXXXX6071
                  routingNumber: '000412907'
                  default: 0
                  links: [{rel: self, href: 'https://api.hostway.com/accounts/fern204817/paymentInfo/dd-730102'}]
              default: [{rel: related, href: 'https://api.hostway.com/accounts/fern204817/paymentInfo/default/'}]
              links: [{rel: self, href: 'https://api.hostway.com/accounts/fern204817/paymentInfo/'}]
      '401': {$ref: '../responses.yaml#/Unauthorized'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '404': {$ref: '../responses.yaml#/NotFound'}
      default: {$ref: '../responses.yaml#/Failure'}
  post:
    tags: [payment-methods]
    operationId: createPaymentMethod
    x-clientsmith-name: create
    summary: Add a payment method
    description: >-
      Puts a card or a bank account on file. The reply has no body; only its `Location` header tells the new id.
    requestBody:
      required: true
      description: The card or the bank account.
      content:
        application/json:
          schema: {$ref: '../schemas/payment-methods.yaml#/NewPaymentMethod'}
          example:
            paymentInfoType: credit_card
            accountNumber: '4242424242424242'
            cardHolderName: Nadia Okafor
            expirationDate: 2031-08
            verificationNumber: '817'
            creditCardType: visa
            billingAddress: {street1: 48 Alder Row, city: Victoria, stateOrProvince: BC, postalCode: V8W1P6, countryCode: CA}
    responses:
      '201':
        description: The payment method is on file.
        headers:
          Location:
            description: The URL of what was created.
            required: true
            schema: {type: string, format: uri-reference}
            example: https://api.hostway.com/accounts/fern204817/paymentInfo/cc-730518
      '400': {$ref: '../responses.yaml#/BadRequest'}
      '401': {$ref: '../responses.yaml#/Unauthorized'}
      '403':
        $ref: '../responses.yaml#/Forbidden'
        description: The caller is neither a sales agent nor an owner of the account.
      '404': {$ref: '../responses.yaml#/NotFound'}
      '409':
        $ref: '../responses.yaml#/Conflict'
        description: >-
          It is on file already, or the card is refused: invalid, expired, blocked, or with a wrong code or address.
      default: {$ref: '../responses.yaml#/Failure'}

defaultPaymentMethod:
  parameters:
    - $ref: '../parameters.yaml#/accountId'
  put:
    tags: [payment-methods]
    operationId: setDefaultPaymentMethod
    x-clientsmith-name: set_default
    summary: Choose the default payment method
    description: Makes one of the payment methods on file the default.
    requestBody:
      required: true
      description: The payment method to use.
      content:
        application/json:
          schema: {$ref: '../schemas/payment-methods.yaml#/DefaultPaymentMethod'}
          example: {paymentInfo: 'https://api.hostway.com/accounts/fern204817/paymentInfo/dd-730102'}
    responses:
      '204': {description: The default is changed.}
      '400':
        $ref: '../responses.yaml#/BadRequest'
        description: The body is malformed, or its URL is not that of a payment method.
      '401': {$ref: '../responses.yaml#/Unauthorized'}
      '404': {$ref: '../responses.yaml#/NotFound'}
      default: {$ref: '../responses.yaml#/Failure'}
  delete:
    tags: [payment-methods]
    operationId: unsetDefaultPaymentMethod
    x-clientsmith-name: unset_default
    summary: Unset the default payment method
    description: >-
      Switches the account to offline payment, where its franchise allows that. It takes an agent's credentials.
    responses:
      '204': {description: The account now pays offline.}
      '401': {$ref: '../responses.yaml#/Unauthorized'}
      '404': {$ref: '../responses.yaml#/NotFound'}
      '409': {$ref: '../responses.yaml#/Conflict', description: The franchise does not allow offline payment.}
      default: {$ref: '../responses.yaml#/Failure'}

paymentMethod:
  parameters:
    - $ref: '../parameters.yaml#/accountId'
    - $ref: '../parameters.yaml#/paymentInfoId'
  get:
    tags: [payment-methods]
    operationId: getPaymentMethod
    x-clientsmith-name: get
    summary: Get a payment method
    description: Gives one active card or bank account, with its number masked.
    responses:
      '200':
        description: The payment method.
        content:
          application/json:
            schema: {$ref: '../schemas/payment-methods.yaml#/PaymentMethod'}
            example:
              paymentInfoType: credit_card
              accountNumber: XXXXXXXXXXXX4242
              creditCardType: visa
              expirationDate: 2031-08
              default: 1
              links: [{rel: self, href: 'https://api.hostway.com/accounts/fern204817/paymentInfo/cc-730518'}]
      '401': {$ref: '../responses.yaml#/Unauthorized'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '404': {$ref: '../responses.yaml#/NotFound'}
      default: {$ref: '../responses.yaml#/Failure'}
  delete:
    tags: [payment-methods]
    operationId: deletePaymentMethod
    x-clientsmith-name: delete
    summary: Remove a payment method
    description: Takes a card or a bank account off file. The default one cannot be removed.
    responses:
      '204': {description: The payment method is gone.}
      '401': {$ref: '../responses.yaml#/Unauthorized'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '404': {$ref: '../responses.yaml#/NotFound'}
      '409': {$ref: '../responses.yaml#/Conflict', description: It is the default payment method.}
      default: {$ref: '../responses.yaml#/Failure'}

payment:
  parameters:
    - $ref: '../parameters.yaml#/accountId'
    - $ref: '../parameters.yaml#/paymentInfoId'
  post:
    tags: [payment-methods]
    operationId: makePayment
    x-clientsmith-name: pay
    summary: Make a payment
    description: >-
      Pays a sum toward the account's balance, once. The payment counts toward the effective balance while it is
      pending, and toward the actual balance when it has been processed.
    x-clientsmith-idempotent: false
    requestBody:
      required: true
      description: The sum to pay.
      content:
        application/json:
          schema: {$ref: '../schemas/payment-methods.yaml#/Payment'}
          example: {amount: 64.35}
    responses:
      '204': {description: The payment has been submitted.}
      '400': {$ref: '../responses.yaml#/BadRequest'}
      '401': {$ref: '../responses.yaml#/Unauthorized'}
      '403':
        $ref: '../responses.yaml#/Forbidden'
        description: The caller is neither a sales agent nor an owner of the account.
      '404': {$ref: '../responses.yaml#/NotFound'}
      '409':
        $ref: '../responses.yaml#/Conflict'
        description: The payment method cannot be charged, as when a card is expired, at its limit or declined.
      default: {$ref: '../responses.yaml#/Failure'}
