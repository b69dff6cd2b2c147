TaxSetting:
  type: object
  description: A rule for working out one tax.
  required: [id]
  properties:
    id: {$ref: 'common.yaml#/Id', description: The rule's id.}
    accountId: {$ref: 'common.yaml#/Id', description: The account that owns it.}
    listingMapId: {$ref: 'common.yaml#/Id', description: 'Its listing, unless it is a rule of the whole account.'}
    taxType: {$ref: '#/TaxType', description: Which tax it is.}
    taxAppliedPer: {$ref: 'common.yaml#/AppliedPer', description: What it is counted by.}
    amount: {$ref: 'common.yaml#/Money', description: The sum or the percentage.}
    amountType: {$ref: 'common.yaml#/AmountType', description: Which of the two `amount` is.}
    applyTo: {type: string, description: 'What is taxed, as a JSON array of `baseRate` and `cleaningFee` in a string.'}
    insertedOn: {$ref: 'common.yaml#/UtcTimestamp', description: When it was created.}
    updatedOn: {$ref: 'common.yaml#/UtcTimestamp', description: When it last changed.}

TaxType:
  type: string
  description: A kind of tax.
  enum: [salesTax, hotelTax, vat, lodgingTax, occupancyTax, cityTax, roomTax, otherTaxes]
