# A rule has one model for reading and writing, so that a list can be fetched, edited and sent back.

MinStaysCustomization:
  type: object
  description: The shortest stays that a listing accepts.
  required: [type, id]
  properties:
    type: {type: string, const: min-stay-customizations, description: The kind of resource.}
    id: {type: [string, integer], x-clientsmith-as: string, description: The id of the listing.}
    attributes: {$ref: '#/MinStaysSettings', description: The current settings.}

MinStaysSettings:
  type: object
  description: |
    Minimum stays. A night follows the first of these that covers it: `seasonal-time-based-min-stays`,
    `last-minute-min-stays`, `seasonal-min-stays`, `seasonal-day-of-week-min-stays`,
    `day-of-week-min-stays`, `min-stay`. Gap filling works across all of them.
  properties:
    min-stay: {type: integer, description: The year-round minimum in nights. Without one it is a single night.}
    day-of-week-min-stays: {type: array, items: {$ref: '#/DayOfWeekMinStay'}, description: Year-round minimums by weekday.}
    last-minute-min-stays: {type: array, items: {$ref: '#/TimeBasedMinStay'}, description: Year-round minimums by lead time.}
    gap-fill-min-stay: {$ref: '#/GapFillMinStay', description: Year-round handling of short gaps between bookings.}
    seasonal-min-stays: {type: array, items: {$ref: '#/SeasonalMinStay'}, description: Minimums for certain seasons.}
    seasonal-day-of-week-min-stays: {type: array, items: {$ref: '#/SeasonalDayOfWeekMinStay'}, description: Minimums by weekday for certain seasons.}
    seasonal-time-based-min-stays: {type: array, items: {$ref: '#/SeasonalTimeBasedMinStay'}, description: Minimums by lead time for certain seasons.}
    seasonal-gap-fill-min-stays: {type: array, items: {$ref: '#/SeasonalGapFillMinStay'}, description: Handling of short gaps for certain seasons.}

MinStaysUpdate:
  type: object
  description: Changes to minimum stays.
  required: [type]
  properties:
    type: {type: string, const: min-stay-customizations, description: The kind of resource.}
    id: {type: string, description: The id of the listing. The client takes it from the path if it is not set.}
    attributes:
      type: object
      description: What to change.
      properties:
        min-stay: {type: [integer, 'null'], minimum: 1, description: The year-round minimum in nights. Null goes back to a single night.}
        day-of-week-min-stays: {type: array, items: {$ref: '#/DayOfWeekMinStay'}, description: Year-round minimums by weekday.}
        last-minute-min-stays: {type: array, items: {$ref: '#/TimeBasedMinStay'}, description: Year-round minimums by lead time.}
        gap-fill-min-stay: {$ref: '#/GapFillMinStay', description: Year-round handling of short gaps between bookings.}
        seasonal-min-stays: {type: array, items: {$ref: '#/SeasonalMinStay'}, description: Minimums for certain seasons.}
        seasonal-day-of-week-min-stays: {type: array, items: {$ref: '#/SeasonalDayOfWeekMinStay'}, description: Minimums by weekday for certain seasons.}
        seasonal-time-based-min-stays: {type: array, items: {$ref: '#/SeasonalTimeBasedMinStay'}, description: Minimums by lead time for certain seasons.}
        seasonal-gap-fill-min-stays: {type: array, items: {$ref: '#/SeasonalGapFillMinStay'}, description: Handling of short gaps for certain seasons.}

MinStaysField:
  type: string
  description: A field of the minimum stays customization.
  enum: [
    id, min-stay, day-of-week-min-stays, last-minute-min-stays, gap-fill-min-stay, seasonal-min-stays,
    seasonal-day-of-week-min-stays, seasonal-time-based-min-stays, seasonal-gap-fill-min-stays
    ]

DayOfWeekMinStay:
  type: object
  description: The minimum stay for one day of the week.
  required: [weekday]
  properties:
    weekday: {$ref: 'common.yaml#/Weekday', description: The day.}
    min-stay: {type: [integer, 'null'], minimum: 1, description: The minimum in nights. With null the day has none of its own.}

TimeBasedMinStay:
  type: object
  description: The minimum stay for nights that are near or far off.
  required: [days-away, direction, min-stay]
  properties:
    days-away: {type: integer, minimum: 1, description: The lead time at which the rule starts or ends.}
    direction: {$ref: 'common.yaml#/LeadTimeDirection', description: The side of that lead time that it covers.}
    min-stay: {type: integer, minimum: 1, description: The minimum in nights.}

GapFillMinStay:
  type: object
  description: How minimum stays adapt to a few open nights between two bookings.
  properties:
    enabled: {type: boolean, description: Whether they adapt at all.}
    gaps: {type: [integer, 'null'], minimum: 1, description: 'The longest gap that counts, in nights. Null clears it.'}
    buffer: {type: [integer, 'null'], minimum: 0, description: How many nights next to a gap count as well. Null clears it.}

SeasonalMinStay:
  x-clientsmith-arguments: [start-date, end-date]
  type: object
  description: The minimum stay during a season.
  required: [start-date, end-date, min-stay]
  properties:
    start-date: {type: string, format: date, description: The day on which the season opens.}
    end-date: {type: string, format: date, description: The last day that belongs to it.}
    rollover: {type: boolean, default: false, description: Whether the rule carries over into the next year.}
    min-stay: {type: integer, minimum: 1, description: The minimum in nights.}
    min-stay-locked: {type: boolean, default: false, description: Whether Beyond must leave this minimum as it is.}

SeasonalDayOfWeekMinStay:
  x-clientsmith-arguments: [start-date, end-date]
  type: object
  description: Minimum stays by weekday during a season.
  required: [start-date, end-date, min-stays]
  properties:
    start-date: {type: string, format: date, description: The day on which the season opens.}
    end-date: {type: string, format: date, description: The last day that belongs to it.}
    min-stays: {type: array, items: {$ref: '#/DayOfWeekMinStay'}, description: An entry for each of the seven days.}

SeasonalTimeBasedMinStay:
  x-clientsmith-arguments: [start-date, end-date]
  type: object
  description: Minimum stays by lead time during a season.
  required: [start-date, end-date]
  properties:
    start-date: {type: string, format: date, description: The day on which the season opens.}
    end-date: {type: string, format: date, description: The last day that belongs to it.}
    exclude: {type: boolean, default: false, description: Whether these dates are exempt from seasonal lead-time minimums.}
    time-based-min-stays: {type: array, items: {$ref: '#/TimeBasedMinStay'}, description: The rules of the season.}

SeasonalGapFillMinStay:
  x-clientsmith-arguments: [start-date, end-date]
  type: object
  description: The handling of short gaps during a season.
  required: [start-date, end-date, gap-fill-min-stay]
  properties:
    start-date: {type: string, format: date, description: The day on which the season opens.}
    end-date: {type: string, format: date, description: The last day that belongs to it.}
    gap-fill-min-stay: {$ref: '#/GapFillMinStay', description: The settings of the season.}

# From here on the vendor's schema has nothing, and the documentation names only the attributes.
# Inferred from the other customizations: each `type`, the keys of a seasonal rule, weekdays as
# names, and that null clears `max-stay`.

MaxStaysCustomization:
  type: object
  description: The longest stays that a listing accepts.
  required: [type, id]
  properties:
    type: {type: string, const: max-stay-customizations, description: The kind of resource.}
    id: {type: [string, integer], x-clientsmith-as: string, description: The id of the listing.}
    attributes:
      type: object
      description: The current settings.
      properties:
        max-stay: {type: integer, description: The year-round maximum in nights.}
        seasonal-max-stays: {type: array, items: {$ref: '#/SeasonalMaxStay'}, description: Maximums for certain seasons.}

MaxStaysUpdate:
  type: object
  description: Changes to maximum stays.
  required: [type]
  properties:
    type: {type: string, const: max-stay-customizations, description: The kind of resource.}
    id: {type: string, description: The id of the listing. The client takes it from the path if it is not set.}
    attributes:
      type: object
      description: What to change.
      properties:
        max-stay: {type: [integer, 'null'], description: The year-round maximum in nights. Null removes it.}
        seasonal-max-stays: {type: array, items: {$ref: '#/SeasonalMaxStay'}, description: Maximums for certain seasons.}

SeasonalMaxStay:
  type: object
  description: The maximum stay during a season. Its keys are inferred, so none is required.
  properties:
    start-date: {type: string, format: date, description: The day on which the season opens.}
    end-date: {type: string, format: date, description: The last day that belongs to it.}
    max-stay: {type: integer, description: The maximum in nights.}

CheckinCheckoutDaysCustomization:
  type: object
  description: The weekdays on which a listing's guests can arrive and leave.
  required: [type, id]
  properties:
    type: {type: string, const: checkin-checkout-day-customizations, description: The kind of resource.}
    id: {type: [string, integer], x-clientsmith-as: string, description: The id of the listing.}
    attributes: {$ref: '#/CheckinCheckoutDaysSettings', description: The current settings.}

CheckinCheckoutDaysSettings:
  type: object
  description: The days for arrival and departure.
  properties:
    checkin-days: {type: array, items: {$ref: 'common.yaml#/Weekday'}, description: The year-round days for arrival.}
    checkout-days: {type: array, items: {$ref: 'common.yaml#/Weekday'}, description: The year-round days for departure.}
    seasonal-checkin-checkout-days: {type: array, items: {$ref: '#/SeasonalCheckinCheckoutDays'}, description: The days for certain seasons.}
    changeover-days-gap-fill-enabled: {type: boolean, description: Whether these rules give way so that a short gap can be booked. The minimum stay still holds.}

CheckinCheckoutDaysUpdate:
  type: object
  description: Changes to the days for arrival and departure.
  required: [type]
  properties:
    type: {type: string, const: checkin-checkout-day-customizations, description: The kind of resource.}
    id: {type: string, description: The id of the listing. The client takes it from the path if it is not set.}
    attributes: {$ref: '#/CheckinCheckoutDaysSettings', description: What to change.}

SeasonalCheckinCheckoutDays:
  type: object
  description: The days for arrival and departure during a season. Its keys are inferred, so none is required.
  properties:
    start-date: {type: string, format: date, description: The day on which the season opens.}
    end-date: {type: string, format: date, description: The last day that belongs to it.}
    checkin-days: {type: array, items: {$ref: 'common.yaml#/Weekday'}, description: The days for arrival.}
    checkout-days: {type: array, items: {$ref: 'common.yaml#/Weekday'}, description: The days for departure.}
