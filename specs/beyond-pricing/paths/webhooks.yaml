accountCreated:
  post:
    operationId: onAccountCreated
    x-clientsmith-name: AccountCreated
    x-clientsmith-event: account.created
    summary: An account was imported
    description: |
      Sent when the import that follows the connecting of a channel ends, also for an account that was deleted
      and is connected again. The listings exist by then; each sends `listing.created` once it has a price.
      Refused credentials send no event.
    parameters:
      - $ref: '../parameters.yaml#/webhookId'
      - $ref: '../parameters.yaml#/webhookTimestamp'
      - $ref: '../parameters.yaml#/webhookSignature'
    requestBody:
      required: true
      content:
        application/vnd.api+json:
          schema: {$ref: '../schemas/events.yaml#/AccountCreatedEvent'}
          example:
            meta: {type: account.created, sent-at: '2027-04-01T09:00:00Z'}
            data:
              type: account-created-events
              id: msg_01JQ7W3E9XK4T2B8R6N5M0HZCD
              attributes:
                status: succeeded
                completed-at: '2027-04-01T09:00:00Z'
                channel: lodgify
                nb-listings-synced: 6
                nb-listings-failed: 0
              relationships:
                account: {data: {type: accounts, id: '9044'}}
                user: {data: {type: users, id: '7301'}}
    responses:
      '200': {$ref: '../responses.yaml#/eventAccepted'}
      '410': {$ref: '../responses.yaml#/receiverGone'}

accountRefreshed:
  post:
    operationId: onAccountRefreshed
    x-clientsmith-name: AccountRefreshed
    x-clientsmith-event: account.refreshed
    summary: An account was refreshed
    description: |
      Sent when the listings of a refreshed account are done. Its reservations are still being imported at
      that point.
    parameters:
      - $ref: '../parameters.yaml#/webhookId'
      - $ref: '../parameters.yaml#/webhookTimestamp'
      - $ref: '../parameters.yaml#/webhookSignature'
    requestBody:
      required: true
      content:
        application/vnd.api+json:
          schema: {$ref: '../schemas/events.yaml#/AccountRefreshedEvent'}
          example:
            meta: {type: account.refreshed, sent-at: '2027-04-01T09:00:00Z'}
            data:
              type: account-refreshed-events
              id: msg_01JQ7W3E9XK4T2B8R6N5M0HZCD
              attributes:
                status: failed
                error: One listing could not be read.
                completed-at: '2027-04-01T09:00:00Z'
                channel: lodgify
                nb-listings-synced: 5
                nb-listings-failed: 1
                recent-sync-threshold-minutes: 15
              relationships:
                account: {data: {type: accounts, id: '9044'}}
                user: {data: {type: users, id: '7301'}}
    responses:
      '200': {$ref: '../responses.yaml#/eventAccepted'}
      '410': {$ref: '../responses.yaml#/receiverGone'}

listingBasePriceChanged:
  post:
    operationId: onListingBasePriceChanged
    x-clientsmith-name: ListingBasePriceChanged
    x-clientsmith-event: listing.base_price_changed
    summary: A base price changed
    description: |
      Sent when a base price changes by any route, including the one that Beyond computes for a listing whose
      owner has set none. The very first price comes with `listing.created` instead.
    parameters:
      - $ref: '../parameters.yaml#/webhookId'
      - $ref: '../parameters.yaml#/webhookTimestamp'
      - $ref: '../parameters.yaml#/webhookSignature'
    requestBody:
      required: true
      content:
        application/vnd.api+json:
          schema: {$ref: '../schemas/events.yaml#/ListingBasePriceChangedEvent'}
          example:
            meta: {type: listing.base_price_changed, sent-at: '2027-04-01T09:00:00Z'}
            data:
              type: listing-base-price-changed-events
              id: msg_01JQ7W3E9XK4T2B8R6N5M0HZCD
              attributes:
                old-base-price: 140
                old-currency: EUR
                new-base-price: 152
                new-currency: EUR
                changed-at: '2027-04-01T09:00:00Z'
                change-source: user
                changed-by: frontdesk@example.com
                enabled: true
                channel-listings: [{channel: lodgify, channel-id: '660412'}]
              relationships:
                listing:
                  data: {type: listings, id: '58210'}
                  links: {related: 'https://partners.beyondpricing.com/api/v1/listings/58210/'}
                account: {data: {type: accounts, id: '9044'}}
                user: {data: {type: users, id: '7301'}}
    responses:
      '200': {$ref: '../responses.yaml#/eventAccepted'}
      '410': {$ref: '../responses.yaml#/receiverGone'}

listingCreated:
  post:
    operationId: onListingCreated
    x-clientsmith-name: ListingCreated
    x-clientsmith-event: listing.created
    summary: A listing was set up
    description: |
      Sent once when a new listing gets its first base price, and each time that an import fails to create it.
    parameters:
      - $ref: '../parameters.yaml#/webhookId'
      - $ref: '../parameters.yaml#/webhookTimestamp'
      - $ref: '../parameters.yaml#/webhookSignature'
    requestBody:
      required: true
      content:
        application/vnd.api+json:
          schema: {$ref: '../schemas/events.yaml#/ListingCreatedEvent'}
          example:
            meta: {type: listing.created, sent-at: '2027-04-01T09:00:00Z'}
            data:
              type: listing-created-events
              id: msg_01JQ7W3E9XK4T2B8R6N5M0HZCD
              attributes:
                status: succeeded
                created-at: '2027-04-01T09:00:00Z'
                title: Tiled attic above the fish market
                currency: EUR
                base-price: 140
                channel-listings: [{channel: lodgify, channel-id: '660412'}]
              relationships:
                listing:
                  data: {type: listings, id: '58210'}
                  links: {related: 'https://partners.beyondpricing.com/api/v1/listings/58210/'}
                account: {data: {type: accounts, id: '9044'}}
                user: {data: {type: users, id: '7301'}}
    responses:
      '200': {$ref: '../responses.yaml#/eventAccepted'}
      '410': {$ref: '../responses.yaml#/receiverGone'}

listingInActiveMarketChanged:
  post:
    operationId: onListingInActiveMarketChanged
    x-clientsmith-name: ListingInActiveMarketChanged
    x-clientsmith-event: listing.in_active_market_changed
    summary: A listing entered or left an active market
    description: |
      Sent when a listing's `in-active-market` turns either way, which is rare. A change to a whole market
      reaches its listings over about a day.
    parameters:
      - $ref: '../parameters.yaml#/webhookId'
      - $ref: '../parameters.yaml#/webhookTimestamp'
      - $ref: '../parameters.yaml#/webhookSignature'
    requestBody:
      required: true
      content:
        application/vnd.api+json:
          schema: {$ref: '../schemas/events.yaml#/ListingInActiveMarketChangedEvent'}
          example:
            meta: {type: listing.in_active_market_changed, sent-at: '2027-04-01T09:00:00Z'}
            data:
              type: listing-in-active-market-changed-events
              id: msg_01JQ7W3E9XK4T2B8R6N5M0HZCD
              attributes:
                in-active-market: false
                changed-at: '2027-04-01T09:00:00Z'
                title: Tiled attic above the fish market
                channel-listings: [{channel: lodgify, channel-id: '660412'}]
              relationships:
                listing:
                  data: {type: listings, id: '58210'}
                  links: {related: 'https://partners.beyondpricing.com/api/v1/listings/58210/'}
                account: {data: {type: accounts, id: '9044'}}
                user: {data: {type: users, id: '7301'}}
    responses:
      '200': {$ref: '../responses.yaml#/eventAccepted'}
      '410': {$ref: '../responses.yaml#/receiverGone'}

listingRefreshed:
  post:
    operationId: onListingRefreshed
    x-clientsmith-name: ListingRefreshed
    x-clientsmith-event: listing.refreshed
    summary: A listing was refreshed
    description: |
      Sent when a refresh that the application asked for has run through, or one of its steps has failed.
    parameters:
      - $ref: '../parameters.yaml#/webhookId'
      - $ref: '../parameters.yaml#/webhookTimestamp'
      - $ref: '../parameters.yaml#/webhookSignature'
    requestBody:
      required: true
      content:
        application/vnd.api+json:
          schema: {$ref: '../schemas/events.yaml#/ListingRefreshedEvent'}
          example:
            meta: {type: listing.refreshed, sent-at: '2027-04-01T09:00:00Z'}
            data:
              type: listing-refreshed-events
              id: msg_01JQ7W3E9XK4T2B8R6N5M0HZCD
              attributes:
                status: succeeded
                completed-at: '2027-04-01T09:00:00Z'
                channel: lodgify
                channel-listing-id: '660412'
              relationships:
                listing:
                  data: {type: listings, id: '58210'}
                  links: {related: 'https://partners.beyondpricing.com/api/v1/listings/58210/'}
                account: {data: {type: accounts, id: '9044'}}
                user: {data: {type: users, id: '7301'}}
    responses:
      '200': {$ref: '../responses.yaml#/eventAccepted'}
      '410': {$ref: '../responses.yaml#/receiverGone'}
