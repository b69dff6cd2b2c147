listings:
  get:
    tags: [listings]
    operationId: listListings
    x-clientsmith-name: list
    summary: List listings
    description: |
      Lists the listings that the token can see. Pages are counted, so changing what a filter selects
      while paging, such as enabling listings that were listed as disabled, skips some. Collect the
      list first.

      Scope: `listings:read`. Token tier: application or user.
    security: [{oauth2: ['listings:read']}, {personalAccessToken: []}]
    x-clientsmith-paging: {style: next-link, next: /links/next, start: {'page[size]': 100}}
    parameters:
      - $ref: '../parameters.yaml#/ownerFilter'
      - name: filter[enabled]
        in: query
        description: Keeps the listings that Beyond sends prices for, or those that it does not.
        schema: {type: boolean}
        example: true
      - name: sort
        in: query
        description: The order. A later key breaks ties of an earlier one.
        explode: false
        schema: {type: array, items: {$ref: '../schemas/listings.yaml#/ListingSort'}}
        example: [-created-at, title]
      - $ref: '../parameters.yaml#/listingInclude'
      - $ref: '../parameters.yaml#/listingFields'
      - $ref: '../parameters.yaml#/pageNumber'
      - $ref: '../parameters.yaml#/pageSize'
    responses:
      '200':
        description: A page of listings.
        content:
          application/vnd.api+json:
            schema:
              type: object
              required: [data]
              properties:
                data: {type: array, items: {$ref: '../schemas/listings.yaml#/Listing'}}
                included: {type: array, items: {$ref: '../schemas/users.yaml#/User'}}
                links: {$ref: '../schemas/common.yaml#/PageLinks'}
                meta: {$ref: '../schemas/common.yaml#/PageMeta'}
            example:
              data:
                - type: listings
                  id: '58210'
                  attributes:
                    title: Tiled attic above the fish market
                    city: Porto
                    country: Portugal
                    bedrooms: 2
                    currency: EUR
                    base-price: 140
                    enabled: true
                    created-at: '2027-03-02T09:15:00Z'
                    channel-listings: [{channel: lodgify, channel-id: '660412'}]
                  relationships:
                    owner: {data: {type: users, id: '7301'}}
              included:
                - {type: users, id: '7301', attributes: {first-name: Ines, last-name: Varela, email: ines@example.com}}
              links:
                first: https://partners.beyondpricing.com/api/v1/listings/?page%5Bnumber%5D=1
                last: https://partners.beyondpricing.com/api/v1/listings/?page%5Bnumber%5D=1
              meta: {pagination: {count: 1, page: 1, pages: 1}}
      '401': {$ref: '../responses.yaml#/unauthorized'}
      '403': {$ref: '../responses.yaml#/forbidden'}
      '429': {$ref: '../responses.yaml#/tooManyRequests'}
      '500': {$ref: '../responses.yaml#/serverError'}
      default: {$ref: '../responses.yaml#/otherError'}

listing:
  parameters:
    - $ref: '../parameters.yaml#/listingId'
  get:
    tags: [listings]
    operationId: getListing
    x-clientsmith-name: get
    summary: Get a listing
    description: |
      Fetches a listing, with the state of its import.

      Scope: `listings:read`. Token tier: application or user.
    security: [{oauth2: ['listings:read']}, {personalAccessToken: []}]
    parameters:
      - $ref: '../parameters.yaml#/listingInclude'
      - $ref: '../parameters.yaml#/listingFields'
    responses:
      '200':
        description: The listing.
        content:
          application/vnd.api+json:
            schema:
              type: object
              required: [data]
              properties:
                data: {$ref: '../schemas/listings.yaml#/Listing'}
                included: {type: array, items: {$ref: '../schemas/users.yaml#/User'}}
            example:
              data:
                type: listings
                id: '58210'
                attributes:
                  title: Tiled attic above the fish market
                  image: https://photos.example.com/58210.jpg
                  address: Rua das Gaivotas 18
                  neighborhood: Foz
                  city: Porto
                  state: Norte
                  country: Portugal
                  latitude: '41.1512'
                  longitude: '-8.6745'
                  timezone: Europe/Lisbon
                  room-type: Apartment
                  bedrooms: 2
                  bathrooms: '1.5'
                  currency: EUR
                  base-price: 140
                  base-price-updated-at: '2027-03-20T07:00:00Z'
                  min-price: 85
                  min-price-updated-at: '2027-03-03T16:40:00Z'
                  max-price: 420
                  min-stay: 2
                  extra-guest-fee: 18
                  extra-guest-threshold: 3
                  enabled: true
                  in-active-market: true
                  created-at: '2027-03-02T09:15:00Z'
                  channel-listings: [{channel: lodgify, channel-id: '660412'}]
                  sync-status: {state: completed, last-successful-sync-at: '2027-04-01T04:30:00Z'}
                relationships:
                  owner: {data: {type: users, id: '7301'}}
              included:
                - {type: users, id: '7301', attributes: {first-name: Ines, last-name: Varela, email: ines@example.com}}
      '401': {$ref: '../responses.yaml#/unauthorized'}
      '403': {$ref: '../responses.yaml#/forbidden'}
      '404': {$ref: '../responses.yaml#/notFound'}
      '429': {$ref: '../responses.yaml#/tooManyRequests'}
      '500': {$ref: '../responses.yaml#/serverError'}
      default: {$ref: '../responses.yaml#/otherError'}

activation:
  parameters:
    - $ref: '../parameters.yaml#/listingId'
  patch:
    tags: [listings]
    operationId: updateListingActivation
    x-clientsmith-name: update_activation
    x-clientsmith-empty-success: [304]
    x-clientsmith-idempotent: true
    summary: Turn price syncing on or off
    description: |
      Starts or stops the sending of prices to the listing's channel. An imported listing is off until
      this turns it on; wait for its account's `sync-status` to be `completed` first. If nothing
      changes, the answer can be a 304: a success in which only the id is set.

      Scope: `listings:write`. Token tier: application or user.
    security: [{oauth2: ['listings:write']}, {personalAccessToken: []}]
    requestBody:
      required: true
      content:
        application/vnd.api+json:
          schema:
            type: object
            required: [data]
            properties:
              data: {$ref: '../schemas/listings.yaml#/ListingActivationUpdate'}
          example:
            data: {type: listing-activations, id: '58210', attributes: {enabled: true, base-price: 140, min-price: 85.5}}
    responses:
      '200':
        description: The state after the change.
        content:
          application/vnd.api+json:
            schema:
              type: object
              required: [data]
              properties:
                data: {$ref: '../schemas/listings.yaml#/ListingActivation'}
            example:
              data: {type: listing-activations, id: '58210', attributes: {enabled: true, base-price: 140, min-price: 85.5}}
      '304': {description: Nothing was changed.}
      '400': {$ref: '../responses.yaml#/badRequest'}
      '401': {$ref: '../responses.yaml#/unauthorized'}
      '403': {$ref: '../responses.yaml#/forbidden'}
      '404': {$ref: '../responses.yaml#/notFound'}
      '422': {$ref: '../responses.yaml#/unprocessable'}
      '429': {$ref: '../responses.yaml#/tooManyRequests'}
      '500': {$ref: '../responses.yaml#/serverError'}
      default: {$ref: '../responses.yaml#/otherError'}

refresh:
  parameters:
    - $ref: '../parameters.yaml#/listingId'
  post:
    tags: [listings]
    operationId: refreshListing
    x-clientsmith-name: refresh
    summary: Import a listing again
    description: |
      Queues an import of the listing's details, availability and reservations from its primary channel,
      after which its automatic base price is worked out again. The event `listing.refreshed` reports
      the end. A listing that is live on no channel answers 404.

      Scope: `listings:write`. Token tier: application or user.
    security: [{oauth2: ['listings:write']}, {personalAccessToken: []}]
    responses:
      '202': {description: The import is queued.}
      '401': {$ref: '../responses.yaml#/unauthorized'}
      '403': {$ref: '../responses.yaml#/forbidden'}
      '404': {$ref: '../responses.yaml#/notFound'}
      '429': {$ref: '../responses.yaml#/tooManyRequests'}
      '500': {$ref: '../responses.yaml#/serverError'}
      default: {$ref: '../responses.yaml#/otherError'}
