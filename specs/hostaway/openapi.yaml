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
x-clientsmith-null-is-absent: true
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
  /v1/conversations: {$ref: 'paths/conversations.yaml#/conversations'}
  /v1/conversations/{conversationId}: {$ref: 'paths/conversations.yaml#/conversation'}
  /v1/conversations/{conversationId}/messages: {$ref: 'paths/conversations.yaml#/messages'}
  /v1/conversations/{conversationId}/messages/{messageId}: {$ref: 'paths/conversations.yaml#/message'}
  /v1/reservations/{reservationId}/conversations: {$ref: 'paths/conversations.yaml#/ofReservation'}
  /v1/coupons: {$ref: 'paths/coupons.yaml#/coupons'}
  /v1/reservationCoupons: {$ref: 'paths/coupons.yaml#/reservationCoupons'}
  /v1/customFields: {$ref: 'paths/custom-fields.yaml#/customFields'}
  /v1/customFields/{customFieldId}: {$ref: 'paths/custom-fields.yaml#/customField'}
  /v1/reservations/customFields: {$ref: 'paths/custom-fields.yaml#/reservationFields'}
  /v1/expenses: {$ref: 'paths/expenses.yaml#/expenses'}
  /v1/expenses/{expenseId}: {$ref: 'paths/expenses.yaml#/expense'}
  /v1/financeField/{reservationId}: {$ref: 'paths/finance.yaml#/fields'}
  /v1/financeField/{reservationId}/{financeFieldId}: {$ref: 'paths/finance.yaml#/field'}
  /v1/financeStandardField/reservation/{reservationId}: {$ref: 'paths/finance.yaml#/standardFields'}
  /v1/financeCalculatedField/reservation/{reservationId}: {$ref: 'paths/finance.yaml#/calculatedFields'}
  /v1/financeCustomFormula: {$ref: 'paths/finance.yaml#/formulas'}
  /v1/guestPayments/charges: {$ref: 'paths/guest-payments.yaml#/charges'}
  /v1/guestPayments/charges/{id}: {$ref: 'paths/guest-payments.yaml#/charge'}
  /v1/guestPayments/charges/{reservationId}/{chargeId}: {$ref: 'paths/guest-payments.yaml#/offlineCharge'}
  /v1/guestPayments/autoPayment: {$ref: 'paths/guest-payments.yaml#/autoPayment'}
  /v1/los: {$ref: 'paths/length-of-stay.yaml#/records'}
  /v1/los/{listingId}: {$ref: 'paths/length-of-stay.yaml#/listingRecords'}
  /v1/los/csv/{listingId}: {$ref: 'paths/length-of-stay.yaml#/csvImport'}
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
  /v1/messageTemplates: {$ref: 'paths/message-templates.yaml#/templates'}
  /v1/messageTemplates/{messageTemplateId}: {$ref: 'paths/message-templates.yaml#/template'}
  /v1/reservations/{reservationId}/messageTemplates: {$ref: 'paths/message-templates.yaml#/filledTemplates'}
  /v1/reservations/{reservationId}/messageTemplates/{messageTemplateId}: {$ref: 'paths/message-templates.yaml#/filledTemplate'}
  /v1/webhooks/conversationMessages: {$ref: 'paths/message-webhooks.yaml#/webhooks'}
  /v1/webhooks/conversationMessages/{webhookId}: {$ref: 'paths/message-webhooks.yaml#/webhook'}
  /v1/conversationMessageWebhooklogs: {$ref: 'paths/message-webhooks.yaml#/logs'}
  /v1/ownerStatements: {$ref: 'paths/owner-statements.yaml#/statements'}
  /v1/ownerStatement/{ownerStatementId}: {$ref: 'paths/owner-statements.yaml#/statement'}
  /v1/paymentCards/{reservationId}: {$ref: 'paths/payment-cards.yaml#/cards'}
  /v1/paymentCards/{reservationId}/addPaymentMethodId: {$ref: 'paths/payment-cards.yaml#/paymentMethod'}
  /v1/paymentCards/{reservationId}/cardDetails/{cardId}: {$ref: 'paths/payment-cards.yaml#/details'}
  /v1/paymentCards/{reservationId}/defaultPaymentMethod/{cardId}: {$ref: 'paths/payment-cards.yaml#/defaultCard'}
  /v1/paymentCards/{reservationId}/reportInvalidCard: {$ref: 'paths/payment-cards.yaml#/invalidCard'}
  /v1/amenities: {$ref: 'paths/reference.yaml#/amenities'}
  /v1/bedTypes: {$ref: 'paths/reference.yaml#/bedTypes'}
  /v1/propertyTypes: {$ref: 'paths/reference.yaml#/propertyTypes'}
  /v1/countries: {$ref: 'paths/reference.yaml#/countries'}
  /v1/currencies: {$ref: 'paths/reference.yaml#/currencies'}
  /v1/languages: {$ref: 'paths/reference.yaml#/languages'}
  /v1/timezones: {$ref: 'paths/reference.yaml#/timezones'}
  /v1/finance/report/standard: {$ref: 'paths/reports.yaml#/standard'}
  /v1/finance/report/calculated: {$ref: 'paths/reports.yaml#/calculated'}
  /v1/finance/report/consolidated: {$ref: 'paths/reports.yaml#/consolidated'}
  /v1/finance/report/listingFinancials: {$ref: 'paths/reports.yaml#/listingFinancials'}
  /v1/webhooks/reservations: {$ref: 'paths/reservation-webhooks.yaml#/webhooks'}
  /v1/webhooks/reservations/{webhookId}: {$ref: 'paths/reservation-webhooks.yaml#/webhook'}
  /v1/reservationWebhooklogs: {$ref: 'paths/reservation-webhooks.yaml#/logs'}
  /v1/reservations: {$ref: 'paths/reservations.yaml#/reservations'}
  /v1/reservations/{reservationId}: {$ref: 'paths/reservations.yaml#/reservation'}
  /v1/reservations/{reservationId}/statuses/cancelled: {$ref: 'paths/reservations.yaml#/cancelled'}
  /v1/reservations/{reservationId}/statuses/cancelledDueToInvalidCreditCard: {$ref: 'paths/reservations.yaml#/invalidCard'}
  /v1/reservations/{reservationId}/statuses/noShow: {$ref: 'paths/reservations.yaml#/noShow'}
  /v1/reservations/{reservationId}/rentalAgreement: {$ref: 'paths/reservations.yaml#/rentalAgreement'}
  /v1/reservations/paymentMethods: {$ref: 'paths/reservations.yaml#/paymentMethods'}
  /v1/reviews: {$ref: 'paths/reviews.yaml#/reviews'}
  /v1/reviews/{reviewId}: {$ref: 'paths/reviews.yaml#/review'}
  /v1/seasonalRules: {$ref: 'paths/seasonal-rules.yaml#/rules'}
  /v1/seasonalRules/intervals: {$ref: 'paths/seasonal-rules.yaml#/intervals'}
  /v1/stripe/publishableKey/{listingId}: {$ref: 'paths/stripe.yaml#/listingKey'}
  /v1/stripe/createSetupIntent/{listingId}: {$ref: 'paths/stripe.yaml#/listingSetupIntent'}
  /v1/stripe/publishableKey: {$ref: 'paths/stripe.yaml#/accountKey'}
  /v1/stripe/createSetupIntent: {$ref: 'paths/stripe.yaml#/accountSetupIntent'}
  /v1/tasks: {$ref: 'paths/tasks.yaml#/tasks'}
  /v1/tasks/{taskId}: {$ref: 'paths/tasks.yaml#/task'}
  /v1/accountTaxSettings: {$ref: 'paths/tax-settings.yaml#/account'}
  /v1/listingTaxSettings/{listingId}: {$ref: 'paths/tax-settings.yaml#/listing'}
  /v1/webhooks/unifiedWebhooks: {$ref: 'paths/unified-webhooks.yaml#/webhooks'}
  /v1/webhooks/unifiedWebhooks/{webhookId}: {$ref: 'paths/unified-webhooks.yaml#/webhook'}
  /v1/unifiedWebhookLogs: {$ref: 'paths/unified-webhooks.yaml#/logs'}
  /v1/users: {$ref: 'paths/users.yaml#/users'}
  /v1/user/{userId}: {$ref: 'paths/users.yaml#/user'}
  /v1/userGroups: {$ref: 'paths/users.yaml#/groups'}

webhooks:
  reservationCreated: {$ref: 'webhooks.yaml#/reservationCreated'}
  reservationUpdated: {$ref: 'webhooks.yaml#/reservationUpdated'}
  messageReceived: {$ref: 'webhooks.yaml#/messageReceived'}
  taskCreated: {$ref: 'webhooks.yaml#/taskCreated'}
  taskUpdated: {$ref: 'webhooks.yaml#/taskUpdated'}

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
