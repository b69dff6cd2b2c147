# The vendor's schema gives no value for an event's `type`. These are from a catalog of the vendor's
# webhook guide (api-evangelist/beyond-pricing), as are the names `account.created` and
# `listing.base_price_changed`.

EventMeta:
  type: object
  description: What every event has.
  required: [type]
  properties:
    type: {type: string, x-clientsmith-name: name, description: 'The name of the event, such as `listing.created`.'}
    sent-at: {type: string, format: date-time, description: When Beyond put the message together.}

EventStatus:
  type: string
  description: How a background job ended. One failed part makes the whole job `failed`.
  enum: [succeeded, failed]

ChangeSource:
  type: string
  description: Whether someone who was signed in made a change (`user`) or an automatic process did (`system`).
  enum: [user, system]

AccountCreatedEvent:
  type: object
  description: The body of an `account.created` delivery.
  required: [data, meta]
  properties:
    data: {$ref: '#/AccountCreated', description: What happened.}
    meta: {$ref: '#/EventMeta', description: The name and time of the event.}

AccountCreated:
  type: object
  description: The first import of an account's listings has ended.
  required: [type, id]
  properties:
    type: {type: string, const: account-created-events, description: The kind of resource.}
    id: {type: string, description: The id of the event. A repeated delivery has the same one.}
    attributes:
      type: object
      description: The facts of the event.
      properties:
        status: {$ref: '#/EventStatus', description: Whether every listing was imported.}
        error: {type: string, description: What went wrong if it failed.}
        completed-at: {type: string, format: date-time, description: When the import ended.}
        channel: {$ref: 'channels.yaml#/Channel', description: The channel of the account.}
        nb-listings-synced: {type: integer, description: 'The listings created or restored. If the import broke off, all that the account has.'}
        nb-listings-failed: {type: integer, description: The listings that could not be created; no value if the import broke off.}
    relationships:
      type: object
      description: What the event is about.
      properties:
        account: {$ref: 'common.yaml#/Relationship', x-clientsmith-resource: Account, description: The channel connection.}
        user: {$ref: 'common.yaml#/Relationship', x-clientsmith-resource: User, description: The owner.}

AccountRefreshedEvent:
  type: object
  description: The body of an `account.refreshed` delivery.
  required: [data, meta]
  properties:
    data: {$ref: '#/AccountRefreshed', description: What happened.}
    meta: {$ref: '#/EventMeta', description: The name and time of the event.}

AccountRefreshed:
  type: object
  description: A refresh of an account's listings has ended.
  required: [type, id]
  properties:
    type: {type: string, const: account-refreshed-events, description: The kind of resource.}
    id: {type: string, description: The id of the event. A repeated delivery has the same one.}
    attributes:
      type: object
      description: The facts of the event.
      properties:
        status: {$ref: '#/EventStatus', description: Whether every listing that was due was imported.}
        error: {type: string, description: What went wrong if it failed.}
        completed-at: {type: string, format: date-time, description: When the refresh ended.}
        channel: {$ref: 'channels.yaml#/Channel', description: The channel of the account.}
        nb-listings-synced: {type: integer, description: 'The listings imported again, without the skipped ones. If the refresh broke off, all that the account has.'}
        nb-listings-failed: {type: integer, description: The listings that could not be imported; no value if the refresh broke off.}
        recent-sync-threshold-minutes: {type: integer, description: Listings imported less than this many minutes before were skipped.}
    relationships:
      type: object
      description: What the event is about.
      properties:
        account: {$ref: 'common.yaml#/Relationship', x-clientsmith-resource: Account, description: The channel connection.}
        user: {$ref: 'common.yaml#/Relationship', x-clientsmith-resource: User, description: The owner.}

ListingBasePriceChangedEvent:
  type: object
  description: The body of a `listing.base_price_changed` delivery.
  required: [data, meta]
  properties:
    data: {$ref: '#/ListingBasePriceChanged', description: What happened.}
    meta: {$ref: '#/EventMeta', description: The name and time of the event.}

ListingBasePriceChanged:
  type: object
  description: A listing has another base price.
  required: [type, id]
  properties:
    type: {type: string, const: listing-base-price-changed-events, description: The kind of resource.}
    id: {type: string, description: The id of the event. A repeated delivery has the same one.}
    attributes:
      type: object
      description: The facts of the event.
      properties:
        old-base-price: {type: number, format: decimal, description: 'The price before, cut to a whole number; none if there was no price.'}
        old-currency: {type: string, description: The ISO 4217 code of the price before.}
        new-base-price: {type: number, format: decimal, description: 'The price now, cut to a whole number.'}
        new-currency: {type: string, description: The ISO 4217 code of the price now. It differs only if the listing changed its currency.}
        changed-at: {type: string, format: date-time, description: When the price changed.}
        change-source: {$ref: '#/ChangeSource', description: What changed it.}
        changed-by: {type: string, description: The email address of the person who did; none for Beyond's processes and application tokens. Beyond's staff appear under its support address.}
        enabled: {type: boolean, description: 'Whether Beyond sends prices for the listing, so that guests see the change.'}
        channel-listings: {type: array, items: {$ref: 'listings.yaml#/ChannelListing'}, description: The listing's ids on the channels where it is live.}
    relationships:
      type: object
      description: What the event is about.
      properties:
        listing: {$ref: 'common.yaml#/Relationship', x-clientsmith-resource: Listing, description: The listing.}
        account: {$ref: 'common.yaml#/Relationship', x-clientsmith-resource: Account, description: The channel connection.}
        user: {$ref: 'common.yaml#/Relationship', x-clientsmith-resource: User, description: The owner.}

ListingCreatedEvent:
  type: object
  description: The body of a `listing.created` delivery.
  required: [data, meta]
  properties:
    data: {$ref: '#/ListingCreated', description: What happened.}
    meta: {$ref: '#/EventMeta', description: The name and time of the event.}

ListingCreated:
  type: object
  description: A new listing is ready, or could not be set up.
  required: [type, id]
  properties:
    type: {type: string, const: listing-created-events, description: The kind of resource.}
    id: {type: string, description: The id of the event. A repeated delivery has the same one.}
    attributes:
      type: object
      description: The facts of the event.
      properties:
        status: {$ref: '#/EventStatus', description: Whether the listing now exists and has a base price.}
        error: {type: string, description: What went wrong if it failed.}
        created-at: {type: string, format: date-time, description: When the listing came into being; none if it has not.}
        title: {type: string, description: The name under which it is advertised.}
        currency: {type: string, description: The ISO 4217 code of its currency.}
        base-price: {type: number, format: decimal, description: 'The first base price, cut to a whole number; none after a failure.'}
        channel-listings: {type: array, items: {$ref: 'listings.yaml#/ChannelListing'}, description: The listing's ids on the channels where it is live.}
    relationships:
      type: object
      description: What the event is about.
      properties:
        listing: {$ref: 'common.yaml#/Relationship', x-clientsmith-resource: Listing, description: The listing; none if it could not be created.}
        account: {$ref: 'common.yaml#/Relationship', x-clientsmith-resource: Account, description: The channel connection.}
        user: {$ref: 'common.yaml#/Relationship', x-clientsmith-resource: User, description: The owner.}

ListingInActiveMarketChangedEvent:
  type: object
  description: The body of a `listing.in_active_market_changed` delivery.
  required: [data, meta]
  properties:
    data: {$ref: '#/ListingInActiveMarketChanged', description: What happened.}
    meta: {$ref: '#/EventMeta', description: The name and time of the event.}

ListingInActiveMarketChanged:
  type: object
  description: Beyond has become able or unable to price a listing.
  required: [type, id]
  properties:
    type: {type: string, const: listing-in-active-market-changed-events, description: The kind of resource.}
    id: {type: string, description: The id of the event. A repeated delivery has the same one.}
    attributes:
      type: object
      description: The facts of the event.
      properties:
        in-active-market: {type: boolean, description: Whether the listing now has a working calendar and fresh prices.}
        changed-at: {type: string, format: date-time, description: 'When that changed. Deliveries can overtake each other, so order them by this.'}
        title: {type: string, description: The name under which it is advertised.}
        channel-listings: {type: array, items: {$ref: 'listings.yaml#/ChannelListing'}, description: The listing's ids on the channels where it is live.}
    relationships:
      type: object
      description: What the event is about.
      properties:
        listing: {$ref: 'common.yaml#/Relationship', x-clientsmith-resource: Listing, description: The listing.}
        account: {$ref: 'common.yaml#/Relationship', x-clientsmith-resource: Account, description: The channel connection.}
        user: {$ref: 'common.yaml#/Relationship', x-clientsmith-resource: User, description: The owner.}

ListingRefreshedEvent:
  type: object
  description: The body of a `listing.refreshed` delivery.
  required: [data, meta]
  properties:
    data: {$ref: '#/ListingRefreshed', description: What happened.}
    meta: {$ref: '#/EventMeta', description: The name and time of the event.}

ListingRefreshed:
  type: object
  description: A refresh of one listing has ended.
  required: [type, id]
  properties:
    type: {type: string, const: listing-refreshed-events, description: The kind of resource.}
    id: {type: string, description: The id of the event. A repeated delivery has the same one.}
    attributes:
      type: object
      description: The facts of the event.
      properties:
        status: {$ref: '#/EventStatus', description: Whether its reservations were imported and its automatic base price was worked out again.}
        error: {type: string, description: What went wrong if it failed.}
        completed-at: {type: string, format: date-time, description: When the last step ended.}
        channel: {$ref: 'channels.yaml#/Channel', description: The channel that it was imported from.}
        channel-listing-id: {type: [string, integer], x-clientsmith-as: string, description: The id that the channel gives the listing.}
    relationships:
      type: object
      description: What the event is about.
      properties:
        listing: {$ref: 'common.yaml#/Relationship', x-clientsmith-resource: Listing, description: The listing.}
        account: {$ref: 'common.yaml#/Relationship', x-clientsmith-resource: Account, description: The channel connection.}
        user: {$ref: 'common.yaml#/Relationship', x-clientsmith-resource: User, description: The owner.}
