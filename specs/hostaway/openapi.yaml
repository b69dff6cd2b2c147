openapi: 3.1.0
info:
  title: Hostaway Public API
  version: '1'
  description: >-
    Listings, reservations, calendars, guest messages and finances of a Hostaway vacation rental
    account. Written from the vendor's documentation of November 2024 and July 2026, and not checked
    against the live service.
servers:
  - url: https://api.hostaway.com
security:
  - oauth2: [general]

x-clientsmith-envelope:
  payload: result
  schema: Envelope
  failure: {property: status, equals: fail}
# A failure keeps its text in `message` or in `result`. The last two are for OAuth2 errors.
x-clientsmith-error-message: [/message, /result, /error_description, /error]
# The stricter documented limit: 15 for an address, against 20 for an account.
# The header is undocumented; other clients report it, holding a Unix time.
x-clientsmith-rate-limit:
  requests: 15
  per-seconds: 10
  retry-after-header: X-RateLimit-Retry-After
x-clientsmith-webhooks: {event: /event, verify: basic}

tags:
  - {name: access_tokens, description: Issue and revoke tokens by hand. A client with credentials does this itself.}
  - {name: calendar, description: 'Availability, nightly prices and price quotes of a listing.'}
  - {name: cancellation_policies, description: Refund rules for direct bookings and for each channel.}
  - {name: conversations, description: Message threads with guests.}
  - {name: coupons, description: Discount codes and their use on reservations.}
  - {name: custom_fields, description: 'Fields that an account adds to listings, reservations and tasks.'}
  - {name: expenses, description: Costs and extra income that go into owner statements.}
  - {name: finance, description: The price breakdown of a reservation and the formulas over it.}
  - {name: guest_payments, description: Charges to guests and the rules that schedule them.}
  - {name: length_of_stay, description: Prices by length of stay. Withdrawn from the vendor's documentation.}
  - {name: listing_agreements, description: The rental agreement text of a listing.}
  - {name: listing_fees, description: Fees and optional extras of a listing.}
  - {name: listings, description: The properties that an account rents out.}
  - {name: message_templates, description: Reusable texts for guest messages.}
  - {name: message_webhooks, description: The older webhooks for messages. Unified webhooks replace them.}
  - {name: owner_statements, description: Financial statements for property owners.}
  - {name: payment_cards, description: Guests' cards on a reservation.}
  - {name: reference, description: 'Fixed lists: amenities, bed and property types, countries, currencies, languages, time zones.'}
  - {name: reports, description: Financial reports. The account needs the financial reporting feature.}
  - {name: reservation_webhooks, description: The older webhooks for reservations. Unified webhooks replace them.}
  - {name: reservations, description: Bookings and inquiries from every channel.}
  - {name: reviews, description: What guests and hosts wrote about each other.}
  - {name: seasonal_rules, description: Stay restrictions that hold for part of the year.}
  - {name: stripe, description: What a browser needs to collect a card with Stripe.}
  - {name: tasks, description: 'Cleaning, maintenance and other jobs.'}
  - {name: tax_settings, description: Tax rules of the account and of each listing.}
  - {name: unified_webhooks, description: 'Addresses that receive every event, and their delivery logs.'}
  - {name: users, description: The people with access to the account and their groups.}

paths:
  /v1/accessTokens: {$ref: 'paths/access-tokens.yaml#/accessTokens'}
  /v1/listings/{listingId}/calendar: {$ref: 'paths/calendar.yaml#/calendar'}
  /v1/listings/{listingId}/calendarIntervals: {$ref: 'paths/calendar.yaml#/intervals'}
  /v1/listings/{listingId}/calendar/priceDetails: {$ref: 'paths/calendar.yaml#/priceDetails'}
  /v1/cancellationPolicies: {$ref: 'paths/cancellation-policies.yaml#/policies'}
  /v1/cancellationPolicies/{cancellationPolicyId}: {$ref: 'paths/cancellation-policies.yaml#/policy'}
  /v1/cancellationPolicies/airbnb: {$ref: 'paths/cancellation-policies.yaml#/airbnb'}
  /v1/cancellationPolicies/booking: {$ref: 'paths/cancellation-policies.yaml#/booking'}
  /v1/cancellationPolicies/marriott: {$ref: 'paths/cancellation-policies.yaml#/marriott'}
  /v1/cancellationPolicies/vrbo: {$ref: 'paths/cancellation-policies.yaml#/vrbo'}
  /v1/financeField/{reservationId}: {$ref: 'paths/finance.yaml#/fields'}
  /v1/financeField/{reservationId}/{financeFieldId}: {$ref: 'paths/finance.yaml#/field'}
  /v1/financeStandardField/reservation/{reservationId}: {$ref: 'paths/finance.yaml#/standardFields'}
  /v1/financeCalculatedField/reservation/{reservationId}: {$ref: 'paths/finance.yaml#/calculatedFields'}
  /v1/financeCustomFormula: {$ref: 'paths/finance.yaml#/formulas'}
  /v1/listingAgreement/{listingId}: {$ref: 'paths/listing-agreements.yaml#/agreement'}
  /v1/listingAgreement/duplicate: {$ref: 'paths/listing-agreements.yaml#/duplicate'}
  /v1/listingFeeSettings/{id}: {$ref: 'paths/listing-fees.yaml#/fees'}
  /v1/listingFeeSettings/{listingId}/{feeId}: {$ref: 'paths/listing-fees.yaml#/fee'}
  /v1/listings: {$ref: 'paths/listings.yaml#/listings'}
  /v1/listings/{listingId}: {$ref: 'paths/listings.yaml#/listing'}
  /v1/listings/{listingId}/images: {$ref: 'paths/listings.yaml#/images'}
  /v1/listings/{listingId}/export/airbnb: {$ref: 'paths/listings.yaml#/airbnbExport'}
  /v1/listingUnits/{listingId}: {$ref: 'paths/listings.yaml#/units'}
  /v1/listing/pricingSettings/{listingId}: {$ref: 'paths/listings.yaml#/pricingSettings'}
  /v1/reservations: {$ref: 'paths/reservations.yaml#/reservations'}
  /v1/reservations/{reservationId}: {$ref: 'paths/reservations.yaml#/reservation'}
  /v1/reservations/{reservationId}/statuses/cancelled: {$ref: 'paths/reservations.yaml#/cancelled'}
  /v1/reservations/{reservationId}/statuses/cancelledDueToInvalidCreditCard: {$ref: 'paths/reservations.yaml#/invalidCard'}
  /v1/reservations/{reservationId}/statuses/noShow: {$ref: 'paths/reservations.yaml#/noShow'}
  /v1/reservations/{reservationId}/rentalAgreement: {$ref: 'paths/reservations.yaml#/rentalAgreement'}
  /v1/reservations/paymentMethods: {$ref: 'paths/reservations.yaml#/paymentMethods'}

components:
  schemas:
    Envelope: {$ref: 'schemas/common.yaml#/Envelope'}
  securitySchemes:
    oauth2:
      type: oauth2
      description: The client id is the account id. The secret is the API key from the dashboard.
      flows:
        clientCredentials:
          tokenUrl: https://api.hostaway.com/v1/accessTokens
          scopes:
            general: Everything that the API offers.
      x-clientsmith-token:
        client-auth: body
        ready-after-seconds: 1
        refused:
          - {status: 403, contains: authorization server denied the request}
        # The docs take any 403 for expiry, but ordinary refusals have that status too.
        suspect: {status: 403, cool-down-seconds: 300}
        revoke: {method: DELETE, url: /v1/accessTokens, query: token}
