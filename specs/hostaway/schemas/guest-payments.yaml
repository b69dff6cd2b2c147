GuestCharge:
  type: object
  description: A payment, or a hold on a card, that is due from a guest.
  required: [id]
  properties:
    id: {$ref: 'common.yaml#/Id', description: The charge's id.}
    listingMapId: {$ref: 'common.yaml#/Id', description: The listing.}
    reservationId: {$ref: 'common.yaml#/Id', description: The reservation.}
    type: {$ref: '#/ChargeType', x-clientsmith-name: kind, description: Whether money is taken or only held.}
    title: {type: string, description: Its label.}
    description: {type: string, description: What it is for.}
    status: {$ref: '#/ChargeStatus', description: Where it stands.}
    amount: {$ref: 'common.yaml#/Money', description: The sum.}
    capturedAmount: {$ref: 'common.yaml#/Money', description: How much of a hold was taken.}
    currency: {type: string, description: The ISO 4217 currency of the sums.}
    paymentMethod: {$ref: 'common.yaml#/PaymentMethod', description: How it is paid.}
    paymentProvider: {$ref: 'common.yaml#/PaymentProvider', description: Who processes it.}
    paymentProviderMessage: {type: string, description: What the provider last reported.}
    paymentProviderInvoiceId: {$ref: 'common.yaml#/TextId', description: The provider's id for the invoice.}
    paymentProviderChargeId: {$ref: 'common.yaml#/TextId', description: The provider's id for the charge.}
    scheduledDate: {$ref: 'common.yaml#/UtcTimestamp', description: When it is due.}
    # The table says "date" for these two; the sample of the first is a timestamp.
    chargeDate: {$ref: 'common.yaml#/UtcTimestamp', description: When it was paid.}
    holdReleaseDate: {$ref: 'common.yaml#/UtcTimestamp', description: When a hold is let go.}
    isManual: {$ref: 'common.yaml#/Flag', description: Whether a person created it.}
    autopaymentId: {$ref: 'common.yaml#/Id', description: The auto-payment that created it.}
    autoChargeId: {$ref: 'common.yaml#/Id', description: The rule of that auto-payment.}
    triggerEvent: {$ref: '#/ChargeTrigger', description: What the rule counts from.}
    triggerTimeDelta: {type: [integer, string], x-clientsmith-as: integer, description: Hours from that event. Negative means before it.}
    flatFee: {$ref: 'common.yaml#/Money', description: The rule's fixed sum.}
    percentageFee: {$ref: 'common.yaml#/Money', description: "The rule's share of the price, in percent."}
    transactions: {type: array, items: {$ref: '#/ChargeTransaction'}, description: The attempts to collect it.}

ChargeTransaction:
  type: object
  description: One attempt to collect a charge.
  properties:
    id: {$ref: 'common.yaml#/Id', description: The transaction's id.}
    reservationId: {$ref: 'common.yaml#/Id', description: The reservation.}
    amount: {$ref: 'common.yaml#/Money', description: The sum.}
    currency: {type: string, description: The ISO 4217 currency of the sum.}
    status: {$ref: '#/TransactionStatus', description: How it ended.}
    paymentProvider: {$ref: 'common.yaml#/PaymentProvider', description: Who processed it.}
    paymentProviderMessage: {type: string, description: What the provider reported.}
    paymentProviderInvoiceId: {$ref: 'common.yaml#/TextId', description: The provider's id for the invoice.}
    balanceTransactionId: {$ref: 'common.yaml#/TextId', description: The provider's id for the movement on the balance.}

OfflineCharge:
  x-clientsmith-arguments: [title, amount, paymentMethod, status, scheduledDate]
  type: object
  description: The whole content of a charge that is settled outside Hostaway.
  required: [title, amount, paymentMethod, status, scheduledDate]
  properties:
    title: {type: string, description: Its label.}
    description: {type: string, description: What it is for.}
    amount: {$ref: 'common.yaml#/Money', description: The sum.}
    paymentMethod: {$ref: 'common.yaml#/PaymentMethod', description: "How it is paid. `credit_card_online`, `cash_stay` and the providers' names are not offered here."}
    status: {$ref: '#/ChargeStatus', description: 'For a new charge `awaiting` or `paid`, and in an update `paid` or `cancelled`.'}
    scheduledDate: {$ref: 'common.yaml#/UtcTimestamp', description: When it is due.}

AutoPaymentRule:
  type: object
  description: A rule that schedules a charge for each reservation.
  required: [id]
  properties:
    id: {$ref: 'common.yaml#/Id', description: The rule's id.}
    accountId: {$ref: 'common.yaml#/Id', description: The account that owns it.}
    guestAutoInvoiceId: {$ref: 'common.yaml#/Id', description: The auto-payment that it is part of.}
    type: {$ref: '#/ChargeType', x-clientsmith-name: kind, description: Whether money is taken or only held.}
    title: {type: string, description: The label of its charges.}
    description: {type: string, description: What its charges are for.}
    triggerEvent: {$ref: '#/ChargeTrigger', description: What it counts from.}
    triggerTimeDelta: {type: [integer, string], x-clientsmith-as: integer, description: Hours from that event.}
    paymentMethod: {$ref: 'common.yaml#/PaymentMethod', description: How its charges are paid.}
    paymentProvider: {$ref: 'common.yaml#/PaymentProvider', description: Who processes them.}
    flatFee: {$ref: 'common.yaml#/Money', description: The fixed sum to charge.}
    percentageFee: {$ref: 'common.yaml#/Money', description: 'The share of the price to charge, in percent.'}
    isRestOfPay: {$ref: 'common.yaml#/Flag', description: Whether it charges all that is still owed.}
    insertedOn: {$ref: 'common.yaml#/UtcTimestamp', description: When it was created.}
    updatedOn: {$ref: 'common.yaml#/UtcTimestamp', description: When it last changed.}

ChargeType:
  type: string
  description: Whether a charge takes money or only holds it.
  enum: [charge, preAuth]

ChargeStatus:
  type: string
  description: Where a charge stands.
  enum: [awaiting, paid, failed, pause, cancelled, awaitingHold]

ChargeTrigger:
  type: string
  description: What the due time of a charge is counted from.
  enum: [reservation, arrival, departure]

TransactionStatus:
  type: string
  description: How an attempt to collect a charge ended.
  enum: [paid, failed]
