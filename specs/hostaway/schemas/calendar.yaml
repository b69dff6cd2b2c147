CalendarDay:
  type: object
  description: One day of a listing's calendar.
  required: [date]
  properties:
    id: {$ref: 'common.yaml#/Id', description: The id of the day's record.}
    date: {type: string, format: date, description: The day.}
    isAvailable: {$ref: 'common.yaml#/Flag', description: Whether a single-unit listing can be booked.}
    isProcessed: {$ref: 'common.yaml#/Flag', description: Whether every connected channel has received it.}
    status: {$ref: '#/CalendarDayStatus', description: 'Whether it is free, and if not, why.'}
    price: {$ref: 'common.yaml#/Money', description: The price of the night.}
    minimumStay: {type: integer, description: The fewest nights that can be booked.}
    maximumStay: {type: integer, description: The most nights that can be booked.}
    closedOnArrival: {$ref: 'common.yaml#/Flag', description: Whether a stay may not start on it.}
    closedOnDeparture: {$ref: 'common.yaml#/Flag', description: Whether a stay may not end on it.}
    note: {type: string, description: The host's remark.}
    countAvailableUnits: {type: integer, description: How many units a multi-unit listing has in all.}
    availableUnitsToSell: {type: integer, description: How many units are still free.}
    countPendingUnits: {type: integer, description: How many units pending reservations hold.}
    countBlockingReservations: {type: integer, deprecated: true, description: How many units are reserved. `countReservedUnits` is to replace it.}
    countReservedUnits: {type: integer, description: How many units are reserved.}
    countBlockedUnits: {type: integer, description: How many units were blocked by hand.}
    desiredUnitsToSell: {type: integer, description: How many units the host wants on sale.}
    reservations: {type: array, items: {$ref: 'reservations.yaml#/Reservation'}, description: The stays that cover it. Empty without `includeResources`.}

CalendarDayStatus:
  type: string
  description: >-
    The state of a day. `mblocked`, `mreserved` and `conflicted` are deprecated, and `hardBlock` is
    not in use yet.
  enum: [available, blocked, mblocked, hardBlock, conflicted, reserved, pending, mreserved]
  x-clientsmith-variants: {mblocked: MultiUnitBlocked, mreserved: MultiUnitReserved}

# The docs' prose spells the first key `starDate`; the samples have `startDate`.
CalendarUpdate:
  x-clientsmith-arguments: [startDate, endDate]
  type: object
  description: Changes to every day of a period.
  required: [startDate, endDate]
  properties:
    startDate: {type: string, format: date, description: The first day.}
    endDate: {type: string, format: date, description: The last day.}
    isAvailable: {$ref: 'common.yaml#/Flag', description: Opens or blocks the days of a single-unit listing.}
    desiredUnitsToSell: {type: integer, description: How many units of a multi-unit listing to offer. 0 blocks the days.}
    isProcessed: {$ref: 'common.yaml#/Flag', description: Whether the days count as sent to the channels.}
    price: {$ref: 'common.yaml#/Money', description: 'The price of each night. For a booked night it is reported to be ignored, without an error.'}
    minimumStay: {type: integer, minimum: 1, description: The fewest nights that can be booked.}
    maximumStay: {type: integer, minimum: 1, description: The most nights that can be booked.}
    closedOnArrival: {anyOf: [{$ref: 'common.yaml#/Flag'}, {type: 'null'}], description: Whether a stay may not start on these days.}
    closedOnDeparture: {anyOf: [{$ref: 'common.yaml#/Flag'}, {type: 'null'}], description: Whether a stay may not end on these days.}
    note: {type: [string, 'null'], description: The host's remark.}

PriceRequest:
  x-clientsmith-arguments: [startingDate, endingDate, numberOfGuests]
  type: object
  description: The stay to quote a price for.
  required: [startingDate, endingDate, numberOfGuests, version]
  properties:
    startingDate: {type: string, format: date, description: The day of arrival.}
    endingDate: {type: string, format: date, description: The day of departure.}
    numberOfGuests: {type: [integer, string], x-clientsmith-as: integer, description: The size of the party.}
    version: {type: integer, const: 2, x-clientsmith-type-name: CalculatorVersion, x-clientsmith-variants: {'2': V2}, description: The version of the calculator.}
    markup: {$ref: 'common.yaml#/Money', description: A factor above 1 to raise the price by.}
    reservationCouponId: {type: integer, description: 'A discount, from creating a reservation coupon.'}
    components: {type: array, items: {$ref: 'finance.yaml#/FinanceField'}, description: 'Extras to add, by `listingFeeSettingId` and `name`, and lines to override or delete.'}

PriceDetails:
  type: object
  description: A quote for a stay.
  properties:
    totalPrice: {$ref: 'common.yaml#/Money', description: What the guest would pay.}
    originalTotalPrice: {$ref: 'common.yaml#/Money', description: 'The original total, which the docs show only as 0.'}
    selectedComponentsAmount: {$ref: 'common.yaml#/Money', description: The sum of `selectedComponents`.}
    components: {type: array, items: {$ref: 'finance.yaml#/FinanceField'}, description: "The lines of the price, ready to be a new reservation's `financeField`."}
    # These two are empty in every sample; their items are taken to be like `components`.
    extraComponents: {type: array, items: {$ref: 'finance.yaml#/FinanceField'}, description: The lines for extras.}
    selectedComponents: {type: array, items: {$ref: 'finance.yaml#/FinanceField'}, description: The lines that were selected.}
