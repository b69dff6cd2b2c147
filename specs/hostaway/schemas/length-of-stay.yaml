LengthOfStayRecord:
  description: Stored prices for one day of arrival, and whether the channels have them.
  allOf:
    - $ref: '#/LengthOfStayPrices'
    - type: object
      required: [id]
      properties:
        id: {$ref: 'common.yaml#/Id', description: The record's id.}
        accountId: {$ref: 'common.yaml#/Id', description: The account that owns it.}
        listingMapId: {$ref: 'common.yaml#/Id', description: Its listing.}
        isSyncedAirbnb: {$ref: 'common.yaml#/Flag', description: Whether Airbnb has it.}
        isSyncedBooking: {$ref: 'common.yaml#/Flag', description: Whether Booking.com has it.}
        isSyncedExpedia: {$ref: 'common.yaml#/Flag', description: Whether Expedia has it.}
        isSyncedVrbo: {$ref: 'common.yaml#/Flag', description: Whether Vrbo has it.}
        syncErrorMessage: {type: string, description: Why a channel turned it down.}
        insertedOn: {$ref: 'common.yaml#/UtcTimestamp', description: When it was created.}
        updatedOn: {$ref: 'common.yaml#/UtcTimestamp', description: When it last changed.}

LengthOfStayPrices:
  type: object
  description: The prices of stays that start on one day.
  required: [checkin, occupancy, prices]
  properties:
    checkin: {type: string, format: date, description: 'The day of arrival, at most 550 days ahead.'}
    occupancy: {type: integer, description: 'The size of the party. With 1 alone, the prices hold for any size.'}
    prices: {type: string, description: 'Pairs of nights and total price, all joined by commas, for up to 32 nights. A price of 0 closes that length.'}
    bookingcomRateId: {$ref: 'common.yaml#/TextId', description: The Booking.com rate that it belongs to.}

LengthOfStayCsv:
  type: object
  description: Prices by length of stay as comma-separated text.
  required: [CSV]
  properties:
    CSV: {type: string, description: 'One line for each record, with the day of arrival, the size of the party, and then pairs of nights and price.'}
