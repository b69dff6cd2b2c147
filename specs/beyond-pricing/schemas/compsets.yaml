CompsetSummary:
  type: object
  description: A competitive set as a list shows it, without its members.
  required: [type, id]
  properties:
    type: {type: string, const: compsets, description: The kind of resource.}
    id: {type: [string, integer], x-clientsmith-as: string, description: The id of the set.}
    attributes:
      type: object
      description: The facts of the set.
      properties:
        title: {type: string, description: Its name.}
        kind: {$ref: '#/CompsetKind', description: Whether it is built around a listing.}
        listing-id: {type: [string, integer], x-clientsmith-as: string, description: That listing; none for a custom set.}
        member-count: {type: integer, description: How many properties it has on all channels together.}
        created-at: {type: string, format: date-time, description: When it was made.}
        updated-at: {type: string, format: date-time, description: When it last changed.}
    relationships:
      type: object
      description: What the set refers to.
      properties:
        owner: {$ref: 'common.yaml#/Relationship', x-clientsmith-resource: User, description: The user it belongs to.}
        listing: {$ref: 'common.yaml#/Relationship', x-clientsmith-resource: Listing, description: The listing it is built around; none for a custom set.}

Compset:
  type: object
  description: A competitive set with its members and their figures.
  required: [type, id]
  properties:
    type: {type: string, const: compsets, description: The kind of resource.}
    id: {type: [string, integer], x-clientsmith-as: string, description: The id of the set.}
    attributes:
      type: object
      description: The facts of the set.
      properties:
        title: {type: string, description: Its name.}
        kind: {$ref: '#/CompsetKind', description: Whether it is built around a listing.}
        listing-id: {type: [string, integer], x-clientsmith-as: string, description: That listing; none for a custom set.}
        matched-airbnb-id: {type: string, description: The same property on Airbnb if Beyond found it there.}
        source: {$ref: '#/CompsetSource', description: The property that the members are compared with.}
        members: {type: array, items: {$ref: '#/CompsetMember'}, description: The competing properties.}
        performance: {$ref: '#/CompsetPerformance', description: The comparison over the dates that were asked for.}
        created-at: {type: string, format: date-time, description: When it was made.}
        updated-at: {type: string, format: date-time, description: When it last changed.}

CompsetKind:
  type: string
  description: A `connected` set is built around a listing in Beyond, and a `custom` set is not.
  enum: [connected, custom]

CompsetSource:
  type: object
  description: The property at the center of a set.
  properties:
    address: {type: string, description: The street address.}
    city: {type: string, description: The town.}
    state: {type: string, description: The state or region.}
    country: {type: string, description: The country.}
    market: {type: string, description: The market that Beyond places it in; none for a custom set.}
    latitude: {type: number, description: Degrees north.}
    longitude: {type: number, description: Degrees east.}
    bedrooms: {type: integer, description: How many bedrooms it has.}
    bathrooms: {type: number, description: How many bathrooms it has; halves occur.}
    currency: {type: string, description: The ISO code of its currency.}
    base-price: {type: number, format: decimal, description: Its mean base price for the year ahead; none for a custom set.}
    min-stay: {type: integer, description: Its minimum stay in nights; none for a custom set.}
    health-score: {type: integer, description: Beyond's score for it; none for a custom set.}
    metrics: {$ref: '#/CompsetSourceMetrics', description: Its outlook.}

CompsetOutlook:
  type: object
  description: The figures that a set gives for every property, for the coming 30 and 90 days.
  properties:
    thirty-day-adr: {type: number, format: decimal, description: The mean price of a booked night in the coming 30 days.}
    ninety-day-adr: {type: number, format: decimal, description: The mean price of a booked night in the coming 90 days.}
    thirty-day-booked: {type: number, description: The percentage of the coming 30 nights that is booked.}
    ninety-day-booked: {type: number, description: The percentage of the coming 90 nights that is booked.}
    thirty-day-availability: {type: number, description: The percentage of the coming 30 nights that is open.}
    ninety-day-availability: {type: number, description: The percentage of the coming 90 nights that is open.}
    thirty-day-min-stays: {type: integer, description: The minimum stay in the coming 30 days.}
    ninety-day-min-stays: {type: integer, description: The minimum stay in the coming 90 days.}
    rating: {type: number, description: The stars that guests give it.}
    reviews-count: {type: integer, description: How many reviews it has.}
    average-service-fee: {type: number, format: decimal, description: The mean service fee. Only Airbnb has one.}

CompsetSourceMetrics:
  description: The outlook of the property at the center of a set.
  allOf:
    - $ref: '#/CompsetOutlook'
    - type: object
      properties:
        thirty-day-price: {type: number, format: decimal, description: The mean asking price of a night in the coming 30 days.}
        ninety-day-price: {type: number, format: decimal, description: The mean asking price of a night in the coming 90 days.}

CompsetMember:
  type: object
  description: A competing property.
  properties:
    channel: {$ref: '#/CompsetChannel', description: Where it is advertised.}
    channel-listing-id: {type: string, description: Its id on that site. Beyond's operations do not take it.}
    title: {type: string, description: The name under which it is advertised.}
    url: {type: string, description: Its page on that site.}
    image: {type: string, description: The URL of a photo.}
    room-type: {type: string, description: The kind of space that guests get.}
    bedrooms: {type: number, description: How many bedrooms it has.}
    bathrooms: {type: number, description: How many bathrooms it has; halves occur.}
    latitude: {type: number, description: Degrees north.}
    longitude: {type: number, description: Degrees east.}
    distance-km: {type: number, description: How many kilometers it lies from the source.}
    rating: {type: number, description: The stars that guests give it.}
    reviews-count: {type: integer, description: How many reviews it has.}
    health-score: {type: number, description: Beyond's score for it.}
    metrics: {$ref: '#/CompsetMemberMetrics', description: Its outlook.}

CompsetChannel:
  type: string
  description: A site on which competing properties are found.
  enum: [airbnb, vrbo, bookingcom]
  x-clientsmith-variants: {bookingcom: BookingCom}

CompsetMemberMetrics:
  description: The outlook of a competing property.
  allOf:
    - $ref: '#/CompsetOutlook'
    - type: object
      properties:
        currency: {type: string, description: The ISO code of the currency of these prices.}
        base-price: {type: number, format: decimal, description: Its mean base price for the year ahead.}
        thirty-day-adj-occupancy: {type: number, description: The adjusted occupancy of the coming 30 days in percent.}
        ninety-day-adj-occupancy: {type: number, description: The adjusted occupancy of the coming 90 days in percent.}
        thirty-day-booked-rate: {type: number, format: decimal, description: The rate at which the coming 30 days are booked.}
        ninety-day-booked-rate: {type: number, format: decimal, description: The rate at which the coming 90 days are booked.}

CompsetPerformance:
  type: object
  description: A listing beside its competitors over a range of nights.
  properties:
    start-date: {type: string, format: date, description: The first night.}
    end-date: {type: string, format: date, description: The last night.}
    currency: {type: string, description: The ISO code of the currency of these prices.}
    main-listing-metrics: {$ref: '#/PerformanceMetrics', description: The figures of the listing; none for a custom set.}
    aggregated-metrics: {$ref: '#/AggregatedMetrics', description: The figures of the members together.}

PerformanceMetrics:
  type: object
  description: Prices and occupancy over a range of nights.
  properties:
    average-posted-rate: {type: number, format: decimal, description: The mean asking price of a night.}
    average-booked-rate: {type: number, format: decimal, description: The mean price of a booked night.}
    average-min-stay: {type: number, description: The mean minimum stay in nights.}
    occupancy: {type: number, description: The percentage of nights that is booked.}
    adj-occupancy: {type: number, description: The adjusted occupancy in percent.}

AggregatedMetrics:
  description: Prices and occupancy over a range of nights, averaged over a set.
  allOf:
    - $ref: '#/PerformanceMetrics'
    - type: object
      properties:
        number-of-nearby-listings: {type: integer, description: How many members went into the averages.}

CompsetSort:
  type: string
  description: An order for competitive sets.
  enum: [created-at, -created-at, title, -title]
  x-clientsmith-variants: {-created-at: CreatedAtDescending, -title: TitleDescending}

CompsetInclude:
  type: string
  description: A resource that can be sent along with a list of competitive sets.
  enum: [owner, listing]

CompsetSummaryField:
  type: string
  description: A field of a competitive set in a list.
  enum: [title, kind, listing-id, member-count, created-at, updated-at, owner, listing]

CompsetField:
  type: string
  description: A field of a single competitive set.
  enum: [id, title, kind, listing-id, matched-airbnb-id, source, members, performance, created-at, updated-at]

# From here on the vendor's schema has nothing. The documentation names these keys; their JSON types,
# the `type`, and the spelling of `bedrooms` and `bathrooms` are inferred. Other keys are kept as unknown.

ListingCompset:
  type: object
  description: The nearby properties that Beyond picks each day as most like a listing.
  required: [type, id]
  properties:
    type: {type: string, const: compsets, description: The kind of resource.}
    id: {type: [string, integer], x-clientsmith-as: string, description: The id of the set.}
    attributes:
      type: object
      description: The facts of the set.
      properties:
        computed-at: {type: string, format: date-time, description: When the members were last picked.}
        source: {$ref: '#/ListingCompsetSource', description: The traits of the listing that the search went by.}
        members: {type: array, items: {$ref: '#/ListingCompsetMember'}, description: 'The properties, with the closest match first.'}
        median-price-curve: {$ref: '#/MedianPriceCurve', description: Sent when `median_curve` is included.}
        revpar: {$ref: '#/RevparComparison', description: Sent when `revpar` is included.}

ListingCompsetSource:
  type: object
  description: The traits by which properties are matched to a listing.
  properties:
    bedrooms: {type: [number, string], x-clientsmith-as: number, description: How many bedrooms it has.}
    bathrooms: {type: [number, string], x-clientsmith-as: number, description: How many bathrooms it has.}

ListingCompsetMember:
  type: object
  description: A property that is like the listing.
  properties:
    rank: {type: integer, description: Its place by likeness. The closest match has 1.}
    distance: {type: number, description: 'How unlike the listing it is, as a Gower distance without a unit.'}
    haversine-km: {type: number, description: How many kilometers it lies from the listing in a straight line.}
    market-percentile-tag: {$ref: '#/MarketPercentile', description: How dear it is for its market.}
    bedrooms: {type: [number, string], x-clientsmith-as: number, description: How many bedrooms it has.}
    bathrooms: {type: [number, string], x-clientsmith-as: number, description: How many bathrooms it has.}

MarketPercentile:
  type: string
  description: A price band of a market, named by its percentile.
  enum: [market_p25, market_p50, market_p75]
  x-clientsmith-variants: {market_p25: P25, market_p50: P50, market_p75: P75}

MedianPriceCurve:
  type: object
  description: The median of the members' prices, night by night.
  properties:
    points: {type: array, items: {type: object, additionalProperties: true}, description: An entry for each night. Its keys are not documented.}

RevparComparison:
  type: object
  description: The listing's revenue per available night beside that of the set.
  properties:
    available: {type: boolean, description: False until Beyond has made a first comparison.}
    perf-vs-compset: {type: number, description: The listing's figure divided by the set's. Above 1 it earns more.}

ListingCompsetInclude:
  type: string
  description: A block of figures that is computed on request. `median_curve` is slow, so keep its result.
  enum: [median_curve, revpar]
