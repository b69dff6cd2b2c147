# One shape for quotes, reservations and requests, so that lines can be passed from one to the next.
# The lines of a quote have no id.
FinanceField:
  type: object
  description: One line of a price.
  properties:
    id: {$ref: 'common.yaml#/Id', description: "The line's id, once it is on a reservation."}
    listingFeeSettingId: {$ref: 'common.yaml#/Id', description: The listing's fee that it stands for.}
    type: {$ref: '#/FinanceFieldType', x-clientsmith-name: kind, description: The kind of line.}
    name: {type: string, description: 'Its key, such as `baseRate`.'}
    title: {type: string, description: Its label.}
    alias: {type: string, description: The host's own label for a fee.}
    units: {type: integer, description: How many units of a multi-unit listing it covers.}
    quantity: {type: integer, description: 'How many were taken, where that can be chosen.'}
    value: {$ref: 'common.yaml#/Money', description: The price that `total` is worked out from.}
    total: {$ref: 'common.yaml#/Money', description: What the line comes to.}
    isIncludedInTotalPrice: {$ref: 'common.yaml#/Flag', description: Whether it counts towards the total price.}
    isOverriddenByUser: {$ref: 'common.yaml#/Flag', description: 'Whether `value` was set by hand, which keeps it from being recalculated.'}
    isMandatory: {$ref: 'common.yaml#/Flag', description: Whether a reservation must have it.}
    isQuantitySelectable: {$ref: 'common.yaml#/Flag', description: Whether `quantity` can be chosen.}
    isDeleted: {$ref: 'common.yaml#/Flag', description: Whether it is struck from the price.}

FinanceFieldUpdate:
  type: object
  description: Changes to one line of a price.
  properties:
    value: {anyOf: [{$ref: 'common.yaml#/Money'}, {type: 'null'}], description: The new price.}
    quantity: {type: [integer, 'null'], description: How many are taken.}
    isIncludedInTotalPrice: {$ref: 'common.yaml#/Flag', description: Whether it counts towards the total price.}
    isOverriddenByUser: {$ref: 'common.yaml#/Flag', description: Whether to keep the channel and recalculations from changing it again.}
    isDeleted: {$ref: 'common.yaml#/Flag', description: Whether to strike it from the price.}

# The tables have the first four and the changelog the others, with one m in `accomodation`.
FinanceFieldType:
  type: string
  description: The kind of a line of a price.
  enum: [price, tax, fee, discount, accomodation, accommodation, commissions, totals, other]

StandardFinanceFields:
  type: object
  description: The amounts of one reservation that reports and formulas work with.
  required: [id]
  properties:
    id: {$ref: 'common.yaml#/Id', description: The record's id.}
    accountId: {$ref: 'common.yaml#/Id', description: The account that owns it.}
    listingMapId: {$ref: 'common.yaml#/Id', description: The listing.}
    channelId: {$ref: 'common.yaml#/Channel', description: Where the stay was booked.}
    reservationId: {$ref: 'common.yaml#/Id', description: The reservation.}
    baseRate: {$ref: 'common.yaml#/Money', description: The price of the nights.}
    priceForExtraPerson: {$ref: 'common.yaml#/Money', description: The surcharge for further guests.}
    damageDeposit: {$ref: 'common.yaml#/Money', description: The deposit against damage.}
    guestChannelFee: {$ref: 'common.yaml#/Money', description: What the channel charged the guest.}
    hostChannelFee: {$ref: 'common.yaml#/Money', description: What the channel charged the host.}
    vat: {$ref: 'common.yaml#/Money', description: 'Value added tax, or goods and services tax.'}
    salesTax: {$ref: 'common.yaml#/Money', description: Tax on the sale.}
    cityTax: {$ref: 'common.yaml#/Money', description: The town's visitor tax.}
    roomTax: {$ref: 'common.yaml#/Money', description: Tax on the room.}
    transientOccupancyTax: {$ref: 'common.yaml#/Money', description: Tax on short stays.}
    lodgingTax: {$ref: 'common.yaml#/Money', description: Tax on lodging.}
    hotelTax: {$ref: 'common.yaml#/Money', description: Tax on hotel stays.}
    guestNightlyTax: {$ref: 'common.yaml#/Money', description: Tax counted by the night.}
    guestStayTax: {$ref: 'common.yaml#/Money', description: Tax counted by the stay.}
    guestPerPersonPerNightTax: {$ref: 'common.yaml#/Money', description: Tax counted by guest and night.}
    propertyRentTax: {$ref: 'common.yaml#/Money', description: Tax on the rent.}
    otherTaxes: {$ref: 'common.yaml#/Money', description: All remaining taxes.}
    cleaningFeeValue: {$ref: 'common.yaml#/Money', description: The charge for cleaning.}
    additionalCleaningFee: {$ref: 'common.yaml#/Money', description: The charge for further cleaning.}
    midstayCleaningFee: {$ref: 'common.yaml#/Money', description: The charge for cleaning during the stay.}
    parkingFee: {$ref: 'common.yaml#/Money', description: The charge for parking.}
    towelChangeFee: {$ref: 'common.yaml#/Money', description: The charge for fresh towels.}
    roomRequestFee: {$ref: 'common.yaml#/Money', description: The charge for choosing a room.}
    reservationChangeFee: {$ref: 'common.yaml#/Money', description: The charge for changing the booking.}
    checkinFee: {$ref: 'common.yaml#/Money', description: The charge for checking in.}
    lateCheckoutFee: {$ref: 'common.yaml#/Money', description: The charge for leaving late.}
    creditCardFee: {$ref: 'common.yaml#/Money', description: The charge for paying by card.}
    kitchenLinenFee: {$ref: 'common.yaml#/Money', description: The charge for kitchen linen.}
    linenPackageFee: {$ref: 'common.yaml#/Money', description: The charge for a set of linen.}
    bedLinenFee: {$ref: 'common.yaml#/Money', description: The charge for bed linen.}
    transferFee: {$ref: 'common.yaml#/Money', description: The charge for transport.}
    wristbandFee: {$ref: 'common.yaml#/Money', description: The charge for wristbands.}
    extraBedsFee: {$ref: 'common.yaml#/Money', description: The charge for further beds.}
    serviceFee: {$ref: 'common.yaml#/Money', description: The charge for service.}
    bookingFee: {$ref: 'common.yaml#/Money', description: The charge for booking.}
    petFee: {$ref: 'common.yaml#/Money', description: The charge for pets.}
    skiPassFee: {$ref: 'common.yaml#/Money', description: The charge for ski passes.}
    tourismFee: {$ref: 'common.yaml#/Money', description: The tourism charge.}
    childrenExtraFee: {$ref: 'common.yaml#/Money', description: The surcharge for children.}
    resortFee: {$ref: 'common.yaml#/Money', description: The resort's charge.}
    insuranceFee: {$ref: 'common.yaml#/Money', description: The charge for insurance.}
    otherFees: {$ref: 'common.yaml#/Money', description: All remaining charges.}
    resortFeeAirbnb: {$ref: 'common.yaml#/Money', description: The resort charge on Airbnb.}
    communityFeeAirbnb: {$ref: 'common.yaml#/Money', description: The community charge on Airbnb.}
    managementFeeAirbnb: {$ref: 'common.yaml#/Money', description: The management charge on Airbnb.}
    linenFeeAirbnb: {$ref: 'common.yaml#/Money', description: The linen charge on Airbnb.}
    weeklyDiscount: {$ref: 'common.yaml#/Money', description: The reduction for a week's stay.}
    monthlyDiscount: {$ref: 'common.yaml#/Money', description: The reduction for a month's stay.}
    couponDiscount: {$ref: 'common.yaml#/Money', description: The reduction from a coupon.}
    shareholderDiscount: {$ref: 'common.yaml#/Money', description: The reduction for shareholders.}
    lastMinuteDiscount: {$ref: 'common.yaml#/Money', description: The reduction for booking late.}
    employeeDiscount: {$ref: 'common.yaml#/Money', description: The reduction for staff.}
    otherSpecialDiscount: {$ref: 'common.yaml#/Money', description: All remaining reductions.}
    cancellationPayout: {$ref: 'common.yaml#/Money', description: What the host is paid on cancellation.}
    cancellationHostFee: {$ref: 'common.yaml#/Money', description: What the host is charged on cancellation.}
    bookingComCancellationGuestFee: {$ref: 'common.yaml#/Money', description: What a Booking.com guest is charged on cancellation.}
    paymentServiceProcessingFees: {$ref: 'common.yaml#/Money', description: What the payment provider charged.}
    otaPaymentProcessingFee: {$ref: 'common.yaml#/Money', description: What the channel charged for handling the payment.}
    manuallySetFields: {type: string, description: 'The names of the amounts that were set by hand, as a JSON array in a string.'}
    customFeeValuesJson: {type: string, description: 'The settings of the custom fees, as JSON in a string.'}
    insertedOn: {$ref: 'common.yaml#/UtcTimestamp', description: When the record was created.}
    updatedOn: {$ref: 'common.yaml#/UtcTimestamp', description: When it last changed.}

CalculatedFinanceField:
  type: object
  description: What one formula gives for one reservation.
  required: [id]
  properties:
    id: {$ref: 'common.yaml#/Id', description: The record's id.}
    accountId: {$ref: 'common.yaml#/Id', description: The account that owns it.}
    listingMapId: {$ref: 'common.yaml#/Id', description: The listing.}
    channelId: {$ref: 'common.yaml#/Channel', description: Where the stay was booked.}
    reservationId: {$ref: 'common.yaml#/Id', description: The reservation.}
    financeCustomFormulaId: {$ref: 'common.yaml#/Id', description: 'The formula, if it is a custom one.'}
    formulaName: {type: string, description: The formula's name.}
    formulaValue: {type: string, description: Its expression.}
    formulaFilled: {type: string, description: The expression with this reservation's amounts put in.}
    formulaResult: {$ref: 'common.yaml#/Money', description: What that comes to.}
    insertedOn: {$ref: 'common.yaml#/UtcTimestamp', description: When the record was created.}
    updatedOn: {$ref: 'common.yaml#/UtcTimestamp', description: When it last changed.}

FinanceFormula:
  type: object
  description: A formula of the account's own over the standard amounts.
  required: [id]
  properties:
    id: {$ref: 'common.yaml#/Id', description: The formula's id.}
    accountId: {$ref: 'common.yaml#/Id', description: The account that owns it.}
    listingMapId: {$ref: 'common.yaml#/Id', description: The listing that it holds for.}
    channelIds: {type: array, items: {$ref: 'common.yaml#/Channel'}, description: The channels that it holds for. Empty means all.}
    formulaName: {type: string, description: Its name.}
    formulaValue: {type: string, description: Its expression.}
    isOverride: {$ref: 'common.yaml#/Flag', description: Whether it replaces another formula of that name.}
    insertedOn: {$ref: 'common.yaml#/UtcTimestamp', description: When it was created.}
    updatedOn: {$ref: 'common.yaml#/UtcTimestamp', description: When it last changed.}
