# Nearly any field of a reply can be null, arrays too. An optional property reads null as no value,
# so reply schemas do not say so on each field, and they require little more than an id.

Flag:
  x-clientsmith-hidden: true
  type: integer
  enum: [0, 1]
  x-clientsmith-as: boolean
  description: Yes or no, sent as 1 or 0.

# The docs say that every boolean is 0 or 1, yet the samples of a few fields hold true and false.
Boolean:
  x-clientsmith-hidden: true
  type: [boolean, integer]
  x-clientsmith-as: boolean
  description: Yes or no, sent as true or false and also read from 1 or 0.

UtcTimestamp:
  x-clientsmith-hidden: true
  type: string
  x-clientsmith-as: timestamp
  x-clientsmith-layout: '%Y-%m-%d %H:%M:%S'
  description: An instant, sent as `YYYY-MM-DD HH:MM:SS` in UTC.

LocalDateTime:
  x-clientsmith-hidden: true
  type: string
  x-clientsmith-as: local-date-time
  x-clientsmith-layout: '%Y-%m-%d %H:%M:%S'
  description: A wall-clock time, sent as `YYYY-MM-DD HH:MM:SS` without its zone.

Money:
  x-clientsmith-hidden: true
  type: number
  format: decimal
  description: An amount in whole currency units, or a rate that is applied to one.

Id:
  x-clientsmith-hidden: true
  type: [integer, string]
  x-clientsmith-as: integer
  description: A numeric id, which some replies put in a string.

TextId:
  x-clientsmith-hidden: true
  type: [string, integer]
  x-clientsmith-as: string
  description: An id that another system gave, which some replies send as a number.

Envelope:
  type: object
  description: What surrounds the result of a call. The counts come with lists.
  properties:
    status: {$ref: '#/Outcome', description: Whether the call worked.}
    count: {type: [integer, string], x-clientsmith-as: integer, description: 'How many items match the filters, on all pages together.'}
    limit: {type: [integer, string], x-clientsmith-as: integer, description: The page size that was applied.}
    offset: {type: [integer, string], x-clientsmith-as: integer, description: How many items were skipped.}
    page: {type: [integer, string], x-clientsmith-as: integer, description: The number of this page.}
    totalPages: {type: [integer, string], x-clientsmith-as: integer, description: How many pages there are.}

Outcome:
  type: string
  description: Whether a call worked.
  enum: [success, fail]

Failure:
  type: object
  description: Why a call failed. The text is in `message` or in `result`.
  properties:
    status: {$ref: '#/Outcome', description: Always `fail`.}
    message: {type: string, description: 'The reason, as refusals and rate limits give it.'}
    result: {type: string, description: 'The reason, as input checks give it.'}

# 2001 is missing from the vendor's table, but its samples use it.
Channel:
  type: integer
  description: Where a booking comes from.
  enum: [2000, 2001, 2002, 2005, 2007, 2009, 2010, 2013, 2015, 2016, 2017, 2018, 2019, 2020, 2021, 2022]
  x-clientsmith-variants:
    '2000': Direct
    '2001': Airbnb
    '2002': Homeaway
    '2005': BookingCom
    '2007': Expedia
    '2009': HomeawayIcal
    '2010': VrboIcal
    '2013': BookingEngine
    '2015': CustomIcal
    '2016': TripadvisorIcal
    '2017': Wordpress
    '2018': AirbnbOfficial
    '2019': Marriott
    '2020': Partner
    '2021': Gds
    '2022': Google

ChannelName:
  type: string
  description: The short name of a channel.
  enum:
    - direct
    - airbnb
    - homeaway
    - bookingcom
    - expedia
    - homeawayical
    - vrboical
    - bookingengine
    - customIcal
    - tripadvisorical
    - wordpress
    - airbnbOfficial
    - marriott
    - partner
    - gds
    - google
  x-clientsmith-variants:
    bookingcom: BookingCom
    homeawayical: HomeawayIcal
    vrboical: VrboIcal
    bookingengine: BookingEngine
    tripadvisorical: TripadvisorIcal

SortDirection:
  type: string
  description: Which way a list is ordered.
  enum: [asc, desc]

AmountType:
  type: string
  description: Whether an amount is a percentage or a fixed sum.
  enum: [percent, flat]

# `base_rate` is in the fee samples only.
AppliedPer:
  type: string
  description: What a fee or tax is counted by.
  enum: [reservation, person, night, person_per_night, base_rate]

# The union of the values that the pages on reservations and on charges name.
PaymentMethod:
  type: string
  description: How a guest pays.
  enum:
    - credit_card
    - credit_card_online
    - vcc
    - cash
    - cash_stay
    - paypal
    - venmo
    - bank_transfer
    - bank_check
    - ota
    - stripe
    - braintree
    - other

PaymentProvider:
  type: string
  description: Who processes a payment.
  enum: [stripe, braintree, authorizeNet, offline]

CustomFieldValue:
  type: object
  description: What a custom field holds for one listing, reservation or task.
  required: [customFieldId]
  properties:
    customFieldId: {$ref: '#/Id', description: 'The field, which must already exist.'}
    value: {type: [string, number], x-clientsmith-as: string, description: The content as text.}
