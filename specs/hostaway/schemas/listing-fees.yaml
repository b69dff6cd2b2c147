ListingFee:
  description: A fee or optional extra of a listing.
  allOf:
    - $ref: '#/ListingFeeFields'
    - type: object
      required: [id]
      properties:
        id: {$ref: 'common.yaml#/Id', description: "The fee's id, which a price calls `listingFeeSettingId`."}
        accountId: {$ref: 'common.yaml#/Id', description: The account that owns it.}
        listingMapId: {$ref: 'common.yaml#/Id', description: Its listing.}
        insertedOn: {$ref: 'common.yaml#/UtcTimestamp', description: When it was created.}
        updatedOn: {$ref: 'common.yaml#/UtcTimestamp', description: When it last changed.}

NewListingFee:
  x-clientsmith-arguments: [feeType, amount, amountType, feeAppliedPer, isQuantitySelectable]
  description: A fee to add to a listing.
  allOf:
    - $ref: '#/ListingFeeFields'
    - type: object
      required: [feeType, feeAppliedPer, amount, amountType, isQuantitySelectable]

ListingFeeFields:
  x-clientsmith-hidden: true
  type: object
  description: The part of a fee that callers can write.
  properties:
    feeType: {$ref: '#/FeeType', description: What it is charged for.}
    feeTitle: {type: string, description: A name of the host's own for it.}
    feeAppliedPer: {$ref: 'common.yaml#/AppliedPer', description: What it is counted by.}
    amount: {$ref: 'common.yaml#/Money', description: The sum or the percentage.}
    amountType: {$ref: 'common.yaml#/AmountType', description: Which of the two `amount` is.}
    isMandatory: {$ref: 'common.yaml#/Flag', description: Whether every price includes it.}
    isQuantitySelectable: {$ref: 'common.yaml#/Flag', description: Whether a guest can take more than one.}

ListingFeeUpdate:
  type: object
  description: Changes to a fee.
  properties:
    feeType: {$ref: '#/FeeType', description: What it is charged for.}
    feeTitle: {type: [string, 'null'], description: A name of the host's own for it.}
    feeAppliedPer: {$ref: 'common.yaml#/AppliedPer', description: What it is counted by.}
    amount: {$ref: 'common.yaml#/Money', description: The sum or the percentage.}
    amountType: {$ref: 'common.yaml#/AmountType', description: Which of the two `amount` is.}
    isMandatory: {$ref: 'common.yaml#/Flag', description: Whether every price includes it.}
    isQuantitySelectable: {$ref: 'common.yaml#/Flag', description: Whether a guest can take more than one.}

FeeType:
  type: string
  description: What a fee is charged for.
  enum:
    - additionalCleaningFee
    - parkingFee
    - towelChangeFee
    - midstayCleaningFee
    - roomRequestFee
    - reservationChangeFee
    - lateCheckoutFee
    - otherFees
    - creditCardFee
    - kitchenLinenFee
    - linenPackageFee
    - transferFee
    - wristbandFee
    - extraBedsFee
    - serviceFee
    - bedLinenFee
    - bookingFee
    - petFee
    - skiPassFee
    - tourismFee
    - childrenExtraFee
    - resortFee
