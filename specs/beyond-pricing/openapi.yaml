openapi: 3.1.0
info:
  title: Beyond Pricing Partners API
  version: '1'
  description: |
    Dynamic pricing for short-term rentals: listings, their nightly prices and the rules that shape
    them, market data, and the users and channel accounts that a partner manages.

    A partner signs in with OAuth2 client credentials. Its *application token* reaches all of its
    users; a *user token* reaches one. Someone who automates their own account sends a personal
    access token instead. Each operation names its scope and the tier of token that it takes.

    Every reply carries `X-Request-ID`, and the state of the application's rate limit in
    `X-RateLimit-Limit`, `X-RateLimit-Remaining` and `X-RateLimit-Reset`.

    This description was written from the vendor's documentation and has not been tried against
    the live service.

servers:
  - url: https://partners.beyondpricing.com
    description: The host that the documentation names.
  - url: https://developers.beyondpricing.com
    description: The host that other clients are reported to use.

tags:
  - {name: listings, description: 'Rental properties, and whether Beyond sends prices for them.'}
  - {name: calendar, description: The price and availability of a listing night by night.}
  - {name: recommendations, description: Changes of price that Beyond proposes for a listing.}
  - {name: customizations, description: The price limits and stay rules of a listing.}
  - {name: compsets, description: 'Competitive sets: similar properties to measure a listing against.'}
  - {name: insights, description: Daily booking figures for whole markets.}
  - {name: users, description: 'The customers of a partner, and their logins.'}
  - {name: accounts, description: A user's connections to booking channels and property management systems.}
  - {name: tokens, description: The OAuth2 token endpoint. A client with client credentials calls it unasked.}

x-clientsmith-json-api: true
x-clientsmith-envelope: {payload: data, schema: Envelope}
x-clientsmith-null-is-absent: true
x-clientsmith-error-message: [/errors/*/detail, /errors/*/title, /error_description, /error]
# The allowance is set per application and not published, so only the headers tell it.
x-clientsmith-rate-limit:
  remaining-header: X-RateLimit-Remaining
  reset-header: X-RateLimit-Reset
x-clientsmith-webhooks: {event: /meta/type, verify: standard-webhooks}

# Every PATCH sets absolute values, so each is marked as safe to repeat.
# The trailing slashes matter: a path without one is reported to answer 301.
paths:
  /api/v1/listings/: {$ref: 'paths/listings.yaml#/listings'}
  /api/v1/listings/{listing_id}/: {$ref: 'paths/listings.yaml#/listing'}
  /api/v1/listings/{listing_id}/activation/: {$ref: 'paths/listings.yaml#/activation'}
  /api/v1/listings/{listing_id}/refresh/: {$ref: 'paths/listings.yaml#/refresh'}
  /api/v1/listings/{listing_id}/calendar/: {$ref: 'paths/calendar.yaml#/calendar'}
  /api/v1/listings/{listing_id}/recommendations/: {$ref: 'paths/recommendations.yaml#/recommendations'}
  /api/v1/listings/{listing_id}/customizations/: {$ref: 'paths/customizations.yaml#/customizations'}
  /api/v1/listings/{listing_id}/customizations/base-price/: {$ref: 'paths/price-customizations.yaml#/basePrice'}
  /api/v1/listings/{listing_id}/customizations/extra-guest-fees/: {$ref: 'paths/price-customizations.yaml#/extraGuestFees'}
  /api/v1/listings/{listing_id}/customizations/min-max-prices/: {$ref: 'paths/price-customizations.yaml#/minMaxPrices'}
  /api/v1/listings/{listing_id}/customizations/time-based-adjustments/: {$ref: 'paths/price-customizations.yaml#/timeBasedAdjustments'}
  /api/v1/listings/{listing_id}/customizations/min-stays/: {$ref: 'paths/stay-customizations.yaml#/minStays'}
  /api/v1/listings/{listing_id}/customizations/max-stays/: {$ref: 'paths/stay-customizations.yaml#/maxStays'}
  /api/v1/listings/{listing_id}/customizations/checkin-checkout-days/: {$ref: 'paths/stay-customizations.yaml#/checkinCheckoutDays'}
  /api/v1/listings/{listing_id}/compset/: {$ref: 'paths/compsets.yaml#/listingCompset'}
  /api/v1/compsets/: {$ref: 'paths/compsets.yaml#/compsets'}
  /api/v1/compsets/{compset_id}/: {$ref: 'paths/compsets.yaml#/compset'}
  /api/v1/users/: {$ref: 'paths/users.yaml#/users'}
  /api/v1/users/{user_id}/: {$ref: 'paths/users.yaml#/user'}
  /api/v1/users/{user_id}/credentials/: {$ref: 'paths/users.yaml#/credentials'}
  /api/v1/users/{user_id}/accounts/: {$ref: 'paths/accounts.yaml#/accounts'}
  /api/v1/users/{user_id}/accounts/{account_id}/: {$ref: 'paths/accounts.yaml#/account'}
  /api/v1/users/{user_id}/accounts/{account_id}/refresh/: {$ref: 'paths/accounts.yaml#/refresh'}
  /api/v1/users/{user_id}/market-insights/: {$ref: 'paths/insights.yaml#/marketInsights'}
  /o/token/: {$ref: 'paths/tokens.yaml#/token'}

webhooks:
  accountCreated: {$ref: 'paths/webhooks.yaml#/accountCreated'}
  accountRefreshed: {$ref: 'paths/webhooks.yaml#/accountRefreshed'}
  listingBasePriceChanged: {$ref: 'paths/webhooks.yaml#/listingBasePriceChanged'}
  listingCreated: {$ref: 'paths/webhooks.yaml#/listingCreated'}
  listingInActiveMarketChanged: {$ref: 'paths/webhooks.yaml#/listingInActiveMarketChanged'}
  listingRefreshed: {$ref: 'paths/webhooks.yaml#/listingRefreshed'}

components:
  # The schemas that an extension refers to by name.
  schemas:
    Account: {$ref: 'schemas/accounts.yaml#/Account'}
    Envelope: {$ref: 'schemas/common.yaml#/Envelope'}
    Listing: {$ref: 'schemas/listings.yaml#/Listing'}
    User: {$ref: 'schemas/users.yaml#/User'}

  securitySchemes:
    oauth2:
      type: oauth2
      description: |
        For partners. A token lasts an hour and can hold only scopes that Beyond has enabled for the
        application. `user:write` is for application tokens alone, and `user:read` for both tiers.
        The other scopes work on an application token too, unless Beyond has turned on
        `require_user_scoped_tokens` for the application.
      flows:
        clientCredentials:
          tokenUrl: https://partners.beyondpricing.com/o/token/
          scopes:
            'accounts:read': See account data. No operation asks for it.
            'compsets:read': See competitive sets.
            'insights:read': See market figures.
            'listings:read': See listings with their customizations and recommendations.
            'listings:write': Activate, refresh and customize listings.
            'neyoba:ask': Put questions to Neyoba. No operation asks for it.
            'reservations:read': See calendars.
            'user:read': See users with their logins and accounts.
            'user:write': Add and remove users and accounts, and refresh accounts.
      x-clientsmith-token:
        client-auth: body
        # The token endpoint refuses `user:write` together with `user_id`.
        narrow:
          for_user:
            description: A client that reaches one user's data, with the rights of that user's primary login.
            params: [{name: user_id, type: string}]
            without-scopes: ['user:write']
          for_user_credential:
            description: A client that sees and changes only what one login of a user may.
            params: [{name: user_id, type: string}, {name: credential_id, type: string}]
            without-scopes: ['user:write']
    personalAccessToken:
      type: http
      scheme: bearer
      x-clientsmith-name: personal_access_token
      description: |
        For automating your own account. The token is made in Beyond's dashboard, starts with
        `bpat_`, works until it is revoked, and has the current rights of the login that made it.
