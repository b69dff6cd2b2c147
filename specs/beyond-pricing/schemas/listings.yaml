# The vendor has a second model for a single listing, which differs only by `sync-status`.
Listing:
  type: object
  description: A rental property.
  required: [type, id]
  properties:
    type: {type: string, const: listings, description: The kind of resource.}
    id: {type: [string, integer], x-clientsmith-as: string, description: Beyond's id of the listing.}
    attributes:
      type: object
      description: The facts of the listing.
      properties:
        title: {type: string, description: The name under which it is advertised.}
        image: {type: string, description: The URL of a photo.}
        address: {type: string, description: The street address.}
        neighborhood: {type: string, description: The part of town.}
        city: {type: string, description: The town.}
        state: {type: string, description: The state or region.}
        country: {type: string, description: The country.}
        latitude: {type: [string, number], x-clientsmith-as: number, description: Degrees north.}
        longitude: {type: [string, number], x-clientsmith-as: number, description: Degrees east.}
        timezone: {type: string, description: The time zone of the property.}
        room-type: {type: string, description: The kind of space that guests get.}
        bedrooms: {type: integer, description: How many bedrooms it has.}
        bathrooms: {type: [string, number], x-clientsmith-as: number, description: How many bathrooms it has; halves occur.}
        currency: {type: string, description: The three-letter code of its currency.}
        base-price: {type: number, format: decimal, description: The nightly price from which all others are derived.}
        base-price-updated-at: {type: string, format: date-time, description: When the base price last changed.}
        min-price: {type: number, format: decimal, description: The year-round floor for a night.}
        min-price-updated-at: {type: string, format: date-time, description: When the floor last changed.}
        max-price: {type: number, format: decimal, description: The year-round ceiling for a night.}
        min-stay: {type: integer, description: The fewest nights that a guest can book.}
        extra-guest-fee: {type: number, format: decimal, description: The charge for each guest beyond the threshold.}
        extra-guest-threshold: {type: integer, description: How many guests the price covers.}
        enabled: {type: boolean, description: Whether Beyond sends prices to the channel. A new listing starts without.}
        in-active-market: {type: boolean, description: 'Whether Beyond can price it. If not, its calendar may answer 400.'}
        created-at: {type: string, format: date-time, description: When Beyond imported it.}
        channel-listings: {type: array, items: {$ref: '#/ChannelListing'}, description: Its ids on the channels where it is live.}
        sync-status: {$ref: 'common.yaml#/SyncStatus', description: The import from its primary channel. A list of listings leaves this out.}
    relationships:
      type: object
      description: What the listing refers to.
      properties:
        owner: {$ref: 'common.yaml#/Relationship', x-clientsmith-resource: User, description: The user it belongs to.}

ChannelListing:
  type: object
  description: A listing as one channel knows it.
  required: [channel, channel-id]
  properties:
    channel: {$ref: 'channels.yaml#/Channel', description: The channel.}
    channel-id: {type: [string, integer], x-clientsmith-as: string, description: The id that the channel gives the listing. Match your own records by it.}

ListingActivation:
  type: object
  description: Whether Beyond sends a listing's prices to its channel.
  required: [type, id]
  properties:
    type: {type: string, const: listing-activations, description: The kind of resource.}
    id: {type: [string, integer], x-clientsmith-as: string, description: The id of the listing.}
    attributes:
      type: object
      description: The state after the change.
      properties:
        enabled: {type: boolean, description: Whether prices are sent.}
        base-price: {type: number, format: decimal, description: The nightly price from which all others are derived.}
        min-price: {type: number, format: decimal, description: The floor for a night.}

ListingActivationUpdate:
  type: object
  description: Turns the sending of prices on or off, and can set the first prices with it.
  required: [type, attributes]
  properties:
    type: {type: string, const: listing-activations, description: The kind of resource.}
    id: {type: string, description: The id of the listing. The client takes it from the path if it is not set.}
    attributes:
      type: object
      description: What to change.
      required: [enabled]
      properties:
        enabled: {type: boolean, description: Whether prices are to be sent.}
        base-price: {type: number, format: decimal, minimum: 10, description: 'A new base price, 10 or more.'}
        min-price: {type: number, format: decimal, minimum: 5, description: 'A new floor for a night, 5 or more.'}

# The documentation writes `created_at`, and one sample sorts by `base_price`. The vendor's schema is followed.
ListingSort:
  type: string
  description: An order for listings.
  enum: [created-at, -created-at, title, -title, city, -city]
  x-clientsmith-variants: {-created-at: CreatedAtDescending, -title: TitleDescending, -city: CityDescending}

ListingInclude:
  type: string
  description: A resource that can be sent along with a listing.
  enum: [owner]

ListingField:
  type: string
  description: A field of a listing. `sync-status` is only for fetching a single one.
  enum: [
    title, image, address, neighborhood, city, state, country, latitude, longitude, timezone, room-type,
    bedrooms, bathrooms, currency, base-price, base-price-updated-at, min-price, min-price-updated-at,
    max-price, min-stay, extra-guest-fee, extra-guest-threshold, enabled, in-active-market, created-at,
    channel-listings, sync-status, owner
    ]
