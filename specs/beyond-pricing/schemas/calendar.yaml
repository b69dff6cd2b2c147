CalendarEntry:
  type: object
  description: |
    One night of a listing. Prices are in the currency of the listing's owner and are passed on
    unconverted: the vendor's schema says that they are in cents, while later documentation is
    reported to say whole units.
  required: [type, id]
  properties:
    type: {type: string, const: calendar-entries, description: The kind of resource.}
    id: {type: [string, integer], x-clientsmith-as: string, description: The id of the entry.}
    attributes:
      type: object
      description: The facts of the night.
      properties:
        date: {type: string, format: date, description: The day on which the night begins.}
        availability: {$ref: '#/Availability', description: Whether it can be booked.}
        price: {type: number, format: decimal, description: 'The price that Beyond''s dashboard shows. Unconverted: cents or whole units.'}
        # Only the documentation has this field.
        price-modeled: {type: number, format: decimal, description: 'The price that the algorithm arrived at. Unconverted: cents or whole units.'}
        price-posted: {type: number, format: decimal, description: 'What the channel was last sent, and so what a guest is quoted; without it, go by `price`. Unconverted: cents or whole units.'}
        effective-min-price: {type: number, format: decimal, description: 'The floor that results from all rules and Beyond''s own safeguards. Unconverted: cents or whole units.'}
        effective-max-price: {type: number, format: decimal, description: 'The ceiling for this night, if there is one. Unconverted: cents or whole units.'}
        factors: {type: array, items: {$ref: '#/PriceFactor'}, description: What moved the price away from the base price.}

Availability:
  type: string
  description: |
    The state of a night: open (`available`), reserved (`booked`), held back (`blocked`), or closed
    for a reason that Beyond does not know (`unavailable`).
  enum: [available, booked, blocked, unavailable]

PriceFactor:
  type: object
  description: One influence on the price of a night.
  properties:
    key: {type: string, description: 'Its name, such as `seasonality`, `dow` or `event`.'}
    order: {type: integer, description: Its place when factors are shown in a list.}
    ratio: {type: number, description: 'Its effect as a fraction: 0.08 adds 8%, and a negative value lowers the price.'}
    amount: {type: number, format: decimal, description: 'Its effect in the unit of `price`. Limits and rounding belong to no factor, so the amounts need not add up.'}
    reason: {type: string, description: 'An explanation for people, such as the name of an event.'}
    event-impact: {$ref: '#/EventImpact', description: Set only when the factor is an event.}

EventImpact:
  type: string
  description: How strongly a local event drives demand.
  enum: [low, medium, high]

CalendarSort:
  type: string
  description: An order for nights.
  enum: [date, -date]
  x-clientsmith-variants: {-date: DateDescending}

CalendarField:
  type: string
  description: A field of a calendar entry.
  enum: [id, date, availability, price, price-modeled, price-posted, effective-min-price, effective-max-price, factors]
