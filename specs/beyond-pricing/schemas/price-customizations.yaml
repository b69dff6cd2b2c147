# A rule has one model for reading and writing, so that a list can be fetched, edited and sent back.
# `multipleOf: 1` marks money that the vendor's schema takes only as an integer.

BasePriceCustomization:
  type: object
  description: The base price of a listing.
  required: [type, id]
  properties:
    type: {type: string, const: base-price-customizations, description: The kind of resource.}
    id: {type: [string, integer], x-clientsmith-as: string, description: The id of the listing.}
    attributes: {$ref: '#/BasePriceSettings', description: The current settings.}

BasePriceSettings:
  type: object
  description: The price on which Beyond builds all others.
  properties:
    base-price: {type: number, format: decimal, description: The price of a night before any factor or rule.}

BasePriceUpdate:
  type: object
  description: A new base price.
  required: [type, attributes]
  properties:
    type: {type: string, const: base-price-customizations, description: The kind of resource.}
    id: {type: string, description: The id of the listing. The client takes it from the path if it is not set.}
    attributes:
      type: object
      description: What to change.
      required: [base-price]
      properties:
        base-price: {type: number, format: decimal, multipleOf: 1, minimum: 10, description: 'The price of a night before any factor or rule: a whole number, 10 or more.'}

BasePriceField:
  type: string
  description: A field of the base price customization.
  enum: [id, base-price]

ExtraGuestFeesCustomization:
  type: object
  description: What a listing charges for further guests.
  required: [type, id]
  properties:
    type: {type: string, const: extra-guest-fee-customizations, description: The kind of resource.}
    id: {type: [string, integer], x-clientsmith-as: string, description: The id of the listing.}
    attributes: {$ref: '#/ExtraGuestFeesSettings', description: The current settings.}

ExtraGuestFeesSettings:
  type: object
  description: The charge for further guests. Without one, the size of a party does not change the price.
  properties:
    extra-guest-fee: {type: number, format: decimal, description: The charge for each guest beyond the threshold.}
    extra-guest-threshold: {type: integer, description: How many guests the price covers.}

# The vendor's schema requires both fields. The documentation says that a PATCH holds only what changes.
ExtraGuestFeesUpdate:
  type: object
  description: Changes to the charge for further guests.
  required: [type]
  properties:
    type: {type: string, const: extra-guest-fee-customizations, description: The kind of resource.}
    id: {type: string, description: The id of the listing. The client takes it from the path if it is not set.}
    attributes:
      type: object
      description: What to change.
      properties:
        extra-guest-fee: {type: [number, 'null'], format: decimal, multipleOf: 1, minimum: 1, description: 'The charge for each guest beyond the threshold, a whole number. Null removes it.'}
        extra-guest-threshold: {type: [integer, 'null'], minimum: 1, description: How many guests the price covers. Null removes the threshold.}

ExtraGuestFeesField:
  type: string
  description: A field of the extra guest fees customization.
  enum: [id, extra-guest-fee, extra-guest-threshold]

MinMaxPricesCustomization:
  type: object
  description: The floors and ceilings on a listing's prices.
  required: [type, id]
  properties:
    type: {type: string, const: min-max-price-customizations, description: The kind of resource.}
    id: {type: [string, integer], x-clientsmith-as: string, description: The id of the listing.}
    attributes: {$ref: '#/MinMaxPricesSettings', description: The current settings.}

MinMaxPricesSettings:
  type: object
  description: |
    Floors and ceilings. A night takes its floor from the first of these that covers it:
    `seasonal-prices`, `seasonal-day-of-week-min-prices`, `day-of-week-min-prices`, `min-price`.
    No discount goes below it.
  properties:
    min-price: {type: number, format: decimal, description: The year-round floor for a night.}
    max-price: {type: number, format: decimal, description: The year-round ceiling for a night.}
    monthly-min-price: {type: number, format: decimal, description: The year-round floor for a month.}
    day-of-week-min-prices: {type: array, items: {$ref: '#/DayOfWeekMinPrice'}, description: Year-round floors by weekday.}
    seasonal-day-of-week-min-prices: {type: array, items: {$ref: '#/SeasonalDayOfWeekMinPrice'}, description: Floors by weekday for certain seasons.}
    seasonal-prices: {type: array, items: {$ref: '#/SeasonalPrices'}, description: Limits on a night for certain seasons.}
    seasonal-monthly-prices: {type: array, items: {$ref: '#/SeasonalMonthlyPrices'}, description: Limits on a month for certain seasons.}

MinMaxPricesUpdate:
  type: object
  description: Changes to floors and ceilings.
  required: [type]
  properties:
    type: {type: string, const: min-max-price-customizations, description: The kind of resource.}
    id: {type: string, description: The id of the listing. The client takes it from the path if it is not set.}
    attributes:
      type: object
      description: What to change.
      properties:
        min-price: {type: [number, 'null'], format: decimal, minimum: 5, description: 'The year-round floor for a night, 5 or more. Null removes it.'}
        max-price: {type: [number, 'null'], format: decimal, description: The year-round ceiling for a night. Null removes it.}
        monthly-min-price: {type: [number, 'null'], format: decimal, minimum: 5, description: 'The year-round floor for a month, 5 or more. Null removes it.'}
        day-of-week-min-prices: {type: array, items: {$ref: '#/DayOfWeekMinPrice'}, description: Year-round floors by weekday.}
        seasonal-day-of-week-min-prices: {type: array, items: {$ref: '#/SeasonalDayOfWeekMinPrice'}, description: Floors by weekday for certain seasons.}
        seasonal-prices: {type: array, items: {$ref: '#/SeasonalPrices'}, description: Limits on a night for certain seasons.}
        seasonal-monthly-prices: {type: array, items: {$ref: '#/SeasonalMonthlyPrices'}, description: Limits on a month for certain seasons.}

MinMaxPricesField:
  type: string
  description: A field of the min/max prices customization.
  enum: [
    id, min-price, max-price, monthly-min-price, day-of-week-min-prices, seasonal-day-of-week-min-prices,
    seasonal-prices, seasonal-monthly-prices
    ]

DayOfWeekMinPrice:
  type: object
  description: The floor for one day of the week.
  required: [weekday]
  properties:
    weekday: {$ref: 'common.yaml#/Weekday', description: The day.}
    min-price: {type: [number, 'null'], format: decimal, multipleOf: 1, minimum: 5, description: 'A whole number, 5 or more. With null the day has no floor of its own.'}

SeasonalDayOfWeekMinPrice:
  x-clientsmith-arguments: [start-date, end-date]
  type: object
  description: Floors by weekday during a season.
  required: [start-date, end-date, min-prices]
  properties:
    start-date: {type: string, format: date, description: The day on which the season opens.}
    end-date: {type: string, format: date, description: The last day that belongs to it.}
    min-prices: {type: array, items: {$ref: '#/DayOfWeekMinPrice'}, description: An entry for each of the seven days.}

SeasonalPrices:
  x-clientsmith-arguments: [start-date, end-date]
  type: object
  description: The limits on the price of a night during a season.
  required: [start-date, end-date]
  properties:
    start-date: {type: string, format: date, description: The day on which the season opens.}
    end-date: {type: string, format: date, description: The last day that belongs to it.}
    rollover: {type: boolean, default: false, description: Whether the rule carries over into the next year.}
    min-price: {type: [number, 'null'], format: decimal, minimum: 5, description: 'The floor, 5 or more; null for none.'}
    max-price: {type: [number, 'null'], format: decimal, description: The ceiling; null for none.}

SeasonalMonthlyPrices:
  x-clientsmith-arguments: [start-date, end-date]
  type: object
  description: The limits on the price of a month during a season.
  required: [start-date, end-date]
  properties:
    start-date: {type: string, format: date, description: The day on which the season opens.}
    end-date: {type: string, format: date, description: The last day that belongs to it.}
    rollover: {type: boolean, default: false, description: Whether the rule carries over into the next year.}
    monthly-min-price: {type: [number, 'null'], format: decimal, minimum: 5, description: 'The floor, 5 or more; null for none.'}
    monthly-max-price: {type: [number, 'null'], format: decimal, description: The ceiling; null for none.}

TimeBasedAdjustmentsCustomization:
  type: object
  description: How a listing's prices depend on how far off a night is.
  required: [type, id]
  properties:
    type: {type: string, const: time-based-adjustment-customizations, description: The kind of resource.}
    id: {type: [string, integer], x-clientsmith-as: string, description: The id of the listing.}
    attributes: {$ref: '#/TimeBasedAdjustmentsSettings', description: The current settings.}

TimeBasedAdjustmentsSettings:
  type: object
  description: Discounts and premiums by lead time. Rules can be set by hand only while the dynamic mode is off.
  properties:
    dynamic-time-based-adjustments: {$ref: '#/DynamicAdjustments', description: Whether Beyond keeps the rules up to date.}
    time-based-adjustments: {type: array, items: {$ref: '#/TimeBasedAdjustment'}, description: The year-round rules.}
    seasonal-time-based-adjustments: {type: array, items: {$ref: '#/SeasonalTimeBasedAdjustment'}, description: The rules for certain seasons.}

TimeBasedAdjustmentsUpdate:
  type: object
  description: Changes to the discounts and premiums by lead time.
  required: [type]
  properties:
    type: {type: string, const: time-based-adjustment-customizations, description: The kind of resource.}
    id: {type: string, description: The id of the listing. The client takes it from the path if it is not set.}
    attributes: {$ref: '#/TimeBasedAdjustmentsSettings', description: What to change.}

TimeBasedAdjustmentsField:
  type: string
  description: A field of the time-based adjustments customization.
  enum: [id, dynamic-time-based-adjustments, time-based-adjustments, seasonal-time-based-adjustments]

DynamicAdjustments:
  type: object
  description: The mode in which Beyond rewrites the lead-time rules each day from how the market books.
  properties:
    enabled: {type: boolean, description: Whether the mode is on.}
    tier: {$ref: '#/OptimizationTier', description: What it aims for; `revenue` unless set.}

OptimizationTier:
  type: string
  description: The figure that dynamic adjustments try to raise.
  enum: [revenue, occupancy, rate]

TimeBasedAdjustment:
  type: object
  description: A discount or premium for nights that are near or far off.
  required: [days, direction, percentage]
  properties:
    days: {type: integer, minimum: 1, description: The lead time at which the rule starts or ends.}
    direction: {$ref: 'common.yaml#/LeadTimeDirection', description: The side of that lead time that it covers.}
    percentage: {type: integer, maximum: 100, description: 'The change in percent, 100 at most. A discount is negative.'}

SeasonalTimeBasedAdjustment:
  x-clientsmith-arguments: [start-date, end-date]
  type: object
  description: Discounts and premiums by lead time during a season.
  required: [start-date, end-date]
  properties:
    start-date: {type: string, format: date, description: The day on which the season opens.}
    end-date: {type: string, format: date, description: The last day that belongs to it.}
    rollover: {type: boolean, default: false, description: Whether the rule carries over into the next year.}
    exclude: {type: boolean, default: false, description: Whether these dates are exempt from seasonal lead-time adjustments.}
    time-based-adjustments: {type: array, items: {$ref: '#/TimeBasedAdjustment'}, description: The rules of the season.}
