MarketInsight:
  type: object
  description: The booking figures of a market for one day, with those of earlier years. Money is in the currency that was asked for.
  required: [type, id]
  properties:
    type: {type: string, const: market-insights, description: The kind of resource.}
    id: {type: [string, integer], x-clientsmith-as: string, description: The id of the entry.}
    attributes:
      type: object
      description: The figures.
      properties:
        date: {type: string, format: date, description: The day that the figures are for.}
        availability: {type: integer, description: Beyond's measure of the supply that is open.}
        listing-count: {type: integer, description: How many listings the figures cover.}
        added-listing-count: {type: integer, description: How many listings are new.}
        total-count-by-stay-date: {type: integer, description: The reservations that cover this night.}
        total-count-by-booked-date: {type: integer, description: All reservations made on this day.}
        booked-at-count: {type: integer, description: The bookings counted for the day on which they were made.}
        checkin-date-count: {type: integer, description: The reservations that begin on this day.}
        canceled-count-by-stay-date: {type: integer, description: The canceled reservations that covered this night.}
        canceled-count-by-booked-date: {type: integer, description: The canceled reservations that were made on this day.}
        canceled-count-by-canceled-date: {type: integer, description: The reservations that were canceled on this day.}
        volume-by-checkin-date: {type: number, format: decimal, description: The gross value of the reservations that begin on this day.}
        billable-volume-by-checkin-date: {type: number, format: decimal, description: The billable value of the reservations that begin on this day.}
        volume-by-booked-at: {type: number, format: decimal, description: The gross value of the reservations made on this day.}
        billable-volume-by-booked-at: {type: number, format: decimal, description: The billable value of the reservations made on this day.}
        sum-stay-length: {type: integer, description: The lengths of the stays added up.}
        median-stay-length: {type: number, description: The median length of a stay.}
        sum-lead-time: {type: integer, description: The times from booking to arrival added up.}
        median-lead-time: {type: number, description: The median time from booking to arrival.}
        median-lead-time-one-year-ago: {type: number, description: The median lead time a year earlier.}
        median-lead-time-two-years-ago: {type: number, description: The median lead time two years earlier.}
        median-lead-time-three-years-ago: {type: number, description: The median lead time three years earlier.}
        median-lead-time-four-years-ago: {type: number, description: The median lead time four years earlier.}
        median-lead-time-five-years-ago: {type: number, description: The median lead time five years earlier.}
        median-lead-time-six-years-ago: {type: number, description: The median lead time six years earlier.}
        volume: {type: number, format: decimal, description: The gross value of the bookings.}
        week-ago-volume: {type: number, format: decimal, description: The gross value a week earlier.}
        year-ago-volume: {type: number, format: decimal, description: The gross value a year earlier.}
        two-years-ago-volume: {type: number, format: decimal, description: The gross value two years earlier.}
        three-years-ago-volume: {type: number, format: decimal, description: The gross value three years earlier.}
        four-years-ago-volume: {type: number, format: decimal, description: The gross value four years earlier.}
        five-years-ago-volume: {type: number, format: decimal, description: The gross value five years earlier.}
        six-years-ago-volume: {type: number, format: decimal, description: The gross value six years earlier.}
        billable-volume: {type: number, format: decimal, description: The billable value of the bookings.}
        year-ago-billable-volume: {type: number, format: decimal, description: The billable value a year earlier.}
        two-years-ago-billable-volume: {type: number, format: decimal, description: The billable value two years earlier.}
        three-years-ago-billable-volume: {type: number, format: decimal, description: The billable value three years earlier.}
        four-years-ago-billable-volume: {type: number, format: decimal, description: The billable value four years earlier.}
        five-years-ago-billable-volume: {type: number, format: decimal, description: The billable value five years earlier.}
        six-years-ago-billable-volume: {type: number, format: decimal, description: The billable value six years earlier.}
        occupied-days-count: {type: integer, description: How many nights are occupied.}
        week-ago-occupied-days-count: {type: integer, description: The occupied nights a week earlier.}
        year-ago-occupied-days-count: {type: integer, description: The occupied nights a year earlier.}
        two-years-ago-occupied-days-count: {type: integer, description: The occupied nights two years earlier.}
        three-years-ago-occupied-days-count: {type: integer, description: The occupied nights three years earlier.}
        four-years-ago-occupied-days-count: {type: integer, description: The occupied nights four years earlier.}
        five-years-ago-occupied-days-count: {type: integer, description: The occupied nights five years earlier.}
        six-years-ago-occupied-days-count: {type: integer, description: The occupied nights six years earlier.}
        owner-nights: {type: integer, description: The nights that owners use themselves.}
        year-ago-owner-nights: {type: integer, description: The owners' nights a year earlier.}
        owner-volume: {type: number, format: decimal, description: The value of the owners' nights.}
        year-ago-owner-volume: {type: number, format: decimal, description: The value of the owners' nights a year earlier.}

MarketInsightField:
  type: string
  description: A field of a market insight.
  enum: [
    id, date, availability, listing-count, added-listing-count, total-count-by-stay-date,
    total-count-by-booked-date, booked-at-count, checkin-date-count, canceled-count-by-stay-date,
    canceled-count-by-booked-date, canceled-count-by-canceled-date, volume-by-checkin-date,
    billable-volume-by-checkin-date, volume-by-booked-at, billable-volume-by-booked-at, sum-stay-length,
    median-stay-length, sum-lead-time, median-lead-time, median-lead-time-one-year-ago,
    median-lead-time-two-years-ago, median-lead-time-three-years-ago, median-lead-time-four-years-ago,
    median-lead-time-five-years-ago, median-lead-time-six-years-ago, volume, week-ago-volume, year-ago-volume,
    two-years-ago-volume, three-years-ago-volume, four-years-ago-volume, five-years-ago-volume,
    six-years-ago-volume, billable-volume, year-ago-billable-volume, two-years-ago-billable-volume,
    three-years-ago-billable-volume, four-years-ago-billable-volume, five-years-ago-billable-volume,
    six-years-ago-billable-volume, occupied-days-count, week-ago-occupied-days-count,
    year-ago-occupied-days-count, two-years-ago-occupied-days-count, three-years-ago-occupied-days-count,
    four-years-ago-occupied-days-count, five-years-ago-occupied-days-count, six-years-ago-occupied-days-count,
    owner-nights, year-ago-owner-nights, owner-volume, year-ago-owner-volume
    ]
