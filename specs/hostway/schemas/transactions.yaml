# The samples have numbers for `number` and `amount`; an invoice's template and field list have strings.
Transaction:
  type: object
  description: One entry in an account's ledger.
  required: [number]
  properties:
    number: {type: [integer, string], x-clientsmith-as: integer, description: The entry's id.}
    type: {$ref: '#/TransactionType', x-clientsmith-name: transaction_type, description: The kind of entry.}
    amount: {type: [number, string], format: decimal, x-clientsmith-as: decimal, description: The sum that was booked.}
    currency: {type: string, description: The code of the sum's currency.}
    description: {type: string, description: What the entry is for.}
    date: {type: string, format: date, description: The day on which it was booked.}
    startDate: {type: string, format: date, description: The first day of the period that it covers.}
    endDate: {type: string, format: date, description: The last day of the period that it covers.}
    productSpecification:
      type: string
      description: The URL of the specification of the product concerned. It can be empty.
    serviceNumber: {type: string, description: The id of the service concerned.}
    isRolledUp:
      type: integer
      enum: [0, 1]
      x-clientsmith-as: boolean
      description: Whether the entry sums up several others. Only an invoice's transactions say.
    links: {type: array, items: {$ref: 'common.yaml#/Link'}, description: Links that belong to the entry.}

TransactionPage:
  type: object
  description: One page of transactions.
  required: [list]
  properties:
    list: {type: array, items: {$ref: '#/Transaction'}, description: The transactions on this page.}
    links:
      type: array
      items: {$ref: 'common.yaml#/Link'}
      description: Links to this page and, if there are more, to the next and the last.

TransactionType:
  type: string
  description: The kind of a ledger entry.
  enum:
    - charge
    - charge_adjustment
    - charge_back
    - charge_proration
    - cc_chargeback
    - cc_chargeback_reversal
    - credit
    - credit_adjustment
    - credit_proration
    - discount
    - fee
    - payment
    - payment_adjustment
    - refund
    - tax
    - usage_charge
    - usage_discount
    - write_off
    - undo_write_off

TransactionSortField:
  type: string
  description: What an account's transactions can be ordered by.
  enum: [amount, type]
