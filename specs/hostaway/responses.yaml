Failed:
  description: The call failed. The same body can also come with status 200.
  content:
    application/json:
      schema: {$ref: 'schemas/common.yaml#/Failure'}
      example: {status: fail, result: There is no such record.}

Forbidden:
  description: The token is no longer accepted, or the action is not allowed.
  content:
    application/json:
      schema: {$ref: 'schemas/common.yaml#/Failure'}
      example: {status: fail, message: The channel has locked this record.}

TooManyRequests:
  description: The address or the account has used up its rate limit.
  headers:
    X-RateLimit-Retry-After:
      description: The Unix time from which calls are taken again.
      schema: {type: integer}
      example: 1801300000
  content:
    application/json:
      schema: {$ref: 'schemas/common.yaml#/Failure'}
      example: {status: fail, message: Too many calls in ten seconds.}

# The samples spell an empty result as `[]`, as `{}` and by leaving it out, so it is not required.
Done:
  description: The call worked and has nothing to return.
  content:
    application/json:
      schema:
        allOf:
          - $ref: 'schemas/common.yaml#/Envelope'
          - properties:
              result: {type: array, maxItems: 0}
      example: {status: success, result: []}

ListingReply:
  description: The listing.
  content:
    application/json:
      schema:
        allOf:
          - $ref: 'schemas/common.yaml#/Envelope'
          - required: [result]
            properties:
              result: {$ref: 'schemas/listings.yaml#/Listing'}
      example:
        status: success
        result:
          {id: 52871, name: Harbour loft, city: Bergen, countryCode: 'NO', price: 148.5, currencyCode: EUR,
           personCapacity: 4, roomType: entire_home, checkInTimeStart: 15, instantBookable: 1,
           isRentalAgreementActive: true, wifiPassword: gulls-at-dawn,
           latestActivityOn: '2027-01-12 08:30:05', listingAmenities: [{id: 7001, amenityId: 12}],
           listingImages: [{id: 311, url: 'https://img.example/loft.jpg', sortOrder: 1}]}

ListingFeeReply:
  description: The fee.
  content:
    application/json:
      schema:
        allOf:
          - $ref: 'schemas/common.yaml#/Envelope'
          - required: [result]
            properties:
              result: {$ref: 'schemas/listing-fees.yaml#/ListingFee'}
      example:
        status: success
        result:
          {id: 640, listingMapId: 52871, feeType: petFee, feeAppliedPer: night, amount: 12.5,
           amountType: flat, isMandatory: 0, isQuantitySelectable: 1}

ListingAgreementReply:
  description: The agreement.
  content:
    application/json:
      schema:
        allOf:
          - $ref: 'schemas/common.yaml#/Envelope'
          - required: [result]
            properties:
              result: {$ref: 'schemas/listing-agreements.yaml#/ListingAgreement'}
      example:
        status: success
        result: {id: 58, listingMapId: 52871, text: Quiet hours start at ten.}

CalendarDaysReply:
  description: One entry for each day.
  content:
    application/json:
      schema:
        allOf:
          - $ref: 'schemas/common.yaml#/Envelope'
          - required: [result]
            properties:
              result: {type: array, items: {$ref: 'schemas/calendar.yaml#/CalendarDay'}}
      example:
        status: success
        result:
          [{id: 880214, date: '2027-03-05', isAvailable: 0, status: blocked, price: 162.5, minimumStay: 2,
           note: Floors being oiled}]

CancellationPolicyReply:
  description: The policy.
  content:
    application/json:
      schema:
        allOf:
          - $ref: 'schemas/common.yaml#/Envelope'
          - required: [result]
            properties:
              result: {$ref: 'schemas/cancellation-policies.yaml#/CancellationPolicy'}
      example:
        status: success
        result:
          {id: 731, accountId: 61204, name: One week, cancellationPolicyItem: [{id: 1502,
           cancellationPolicyId: 731, refundAmount: 80, refundType: percentage, refundField: totalPrice,
           timeDelta: -604800, event: arrival}]}

CancellationPoliciesReply:
  description: The policies.
  content:
    application/json:
      schema:
        allOf:
          - $ref: 'schemas/common.yaml#/Envelope'
          - required: [result]
            properties:
              result: {type: array, items: {$ref: 'schemas/cancellation-policies.yaml#/CancellationPolicy'}}
      example:
        status: success
        result:
          [{id: 732, accountId: 61204, name: One day, cancellationPolicyItem: [{id: 1503, refundAmount: 90,
           refundType: percentage, refundField: totalPrice, timeDelta: -86400, event: arrival}]}]

ReservationReply:
  description: The reservation.
  content:
    application/json:
      schema:
        allOf:
          - $ref: 'schemas/common.yaml#/Envelope'
          - required: [result]
            properties:
              result: {$ref: 'schemas/reservations.yaml#/Reservation'}
      example:
        status: success
        result:
          {id: 9104452, listingMapId: 52871, channelId: 2005, channelName: bookingcom,
           reservationId: BK-55120, status: modified, guestName: Ines Halvorsen, numberOfGuests: 2,
           arrivalDate: '2027-03-12', departureDate: '2027-03-15', nights: 3, totalPrice: 505.75,
           currency: EUR, isPaid: 1, doorCode: '730418', reservationDate: '2027-01-09 17:02:44',
           financeField: [{id: 40771, type: accomodation, name: baseRate, value: 445.5, total: 445.5}]}

ConversationMessageReply:
  description: The message.
  content:
    application/json:
      schema:
        allOf:
          - $ref: 'schemas/common.yaml#/Envelope'
          - required: [result]
            properties:
              result: {$ref: 'schemas/conversations.yaml#/ConversationMessage'}
      example:
        status: success
        result:
          {id: 7730915, conversationId: 660318, reservationId: 9104452, body: The key is in the blue box.,
           communicationType: channel, status: sent, isIncoming: 0, date: '2027-03-11 16:45:30',
           attachments: [{id: 96, name: map.png, url: 'https://files.example/map.png', mimeType: image/png,
           isPublic: 0}]}

MessageTemplatesReply:
  description: The templates.
  content:
    application/json:
      schema:
        allOf:
          - $ref: 'schemas/common.yaml#/Envelope'
          - required: [result]
            properties:
              result: {type: array, items: {$ref: 'schemas/message-templates.yaml#/MessageTemplate'}}
      example:
        status: success
        result:
          [{id: 418, accountId: 61204, listingMapId: 52871, name: Arrival day,
           message: We look forward to seeing you., color: 3}]

CustomFieldReply:
  description: The custom field.
  content:
    application/json:
      schema:
        allOf:
          - $ref: 'schemas/common.yaml#/Envelope'
          - required: [result]
            properties:
              result: {$ref: 'schemas/custom-fields.yaml#/CustomField'}
      example:
        status: success
        result:
          {id: 905, accountId: 61204, name: Parking bay, varName: parking_bay, type: text,
           objectType: listing, isPublic: 0, sortOrder: 2}

PaymentCardReply:
  description: The card.
  content:
    application/json:
      schema:
        allOf:
          - $ref: 'schemas/common.yaml#/Envelope'
          - required: [result]
            properties:
              result: {$ref: 'schemas/payment-cards.yaml#/PaymentCard'}
      example:
        status: success
        result:
          {id: 8842, reservationId: 9104452, ccName: Ines Halvorsen, ccNumberEndingDigits: '4444',
           ccExpirationYear: '2031', ccExpirationMonth: '08', isDefault: 1, paymentProvider: stripe}

StripeKeyReply:
  description: The key.
  content:
    application/json:
      schema:
        allOf:
          - $ref: 'schemas/common.yaml#/Envelope'
          - required: [result]
            properties:
              result: {$ref: 'schemas/stripe.yaml#/StripeKey'}
      example:
        status: success
        result: {stripePublishableApiKey: example-publishable-key}

StripeSetupIntentReply:
  description: The setup intent.
  content:
    application/json:
      schema:
        allOf:
          - $ref: 'schemas/common.yaml#/Envelope'
          - required: [result]
            properties:
              result: {$ref: 'schemas/stripe.yaml#/StripeSetupIntent'}
      example:
        status: success
        result: {clientSecret: example-intent-secret}

ExpenseReply:
  description: The expense or extra.
  content:
    application/json:
      schema:
        allOf:
          - $ref: 'schemas/common.yaml#/Envelope'
          - required: [result]
            properties:
              result: {$ref: 'schemas/expenses.yaml#/Expense'}
      example:
        status: success
        result:
          {id: 3308, listingMapId: 52871, expenseDate: '2027-02-18', concept: New kettle, amount: -34.9,
           type: expense, isDeleted: 0, categories: [14], categoriesNames: [Kitchen],
           insertedOn: '2027-02-18 13:05:41'}

GuestChargeReply:
  description: The charge.
  content:
    application/json:
      schema:
        allOf:
          - $ref: 'schemas/common.yaml#/Envelope'
          - required: [result]
            properties:
              result: {$ref: 'schemas/guest-payments.yaml#/GuestCharge'}
      example:
        status: success
        result:
          {id: 120977, reservationId: 9104452, type: charge, title: Balance, currency: EUR,
           paymentMethod: bank_transfer, amount: 305.75, status: paid, paymentProvider: offline,
           scheduledDate: '2027-03-01 12:00:00', transactions: [{id: 5531, amount: 305.75, currency: EUR,
           status: paid}]}

TaskReply:
  description: The task.
  content:
    application/json:
      schema:
        allOf:
          - $ref: 'schemas/common.yaml#/Envelope'
          - required: [result]
            properties:
              result: {$ref: 'schemas/tasks.yaml#/Task'}
      example:
        status: success
        result:
          {id: 77120, listingMapId: 52871, title: Descale the shower, status: confirmed,
           canStartFrom: '2027-03-15 10:00:00', canStartFromListingTime: '2027-03-15 11:00:00', cost: 18.5,
           costCurrency: EUR, categoriesMap: [2]}

LengthOfStayRecordsReply:
  description: The records.
  content:
    application/json:
      schema:
        allOf:
          - $ref: 'schemas/common.yaml#/Envelope'
          - required: [result]
            properties:
              result: {type: array, items: {$ref: 'schemas/length-of-stay.yaml#/LengthOfStayRecord'}}
      example:
        status: success
        result:
          [{id: 6021, listingMapId: 52871, checkin: '2027-05-03', occupancy: 2, prices: '2,290,3,420.50',
           isSyncedAirbnb: 1, isSyncedVrbo: 0}]

UnifiedWebhookReply:
  description: The webhook.
  content:
    application/json:
      schema:
        allOf:
          - $ref: 'schemas/common.yaml#/Envelope'
          - required: [result]
            properties:
              result: {$ref: 'schemas/webhooks.yaml#/UnifiedWebhook'}
      example:
        status: success
        result:
          {id: 264, isEnabled: 1, url: 'https://hooks.example/events', login: inbox,
           password: example-hook-password, alertingEmailAddress: ops@host.example}

LegacyWebhookReply:
  description: The webhook.
  content:
    application/json:
      schema:
        allOf:
          - $ref: 'schemas/common.yaml#/Envelope'
          - required: [result]
            properties:
              result: {$ref: 'schemas/webhooks.yaml#/LegacyWebhook'}
      example:
        status: success
        result:
          {id: 264, accountId: 61204, listingMapId: 52871, isEnabled: 1,
           url: 'https://hooks.example/legacy', login: inbox, insertedOn: '2026-10-05 07:41:19'}

LegacyWebhooksReply:
  description: A page of webhooks.
  content:
    application/json:
      schema:
        allOf:
          - $ref: 'schemas/common.yaml#/Envelope'
          - required: [result]
            properties:
              result: {type: array, items: {$ref: 'schemas/webhooks.yaml#/LegacyWebhook'}}
      example:
        status: success
        count: 1
        result: [{id: 264, accountId: 61204, channelId: 2005, isEnabled: 0, url: 'https://hooks.example/legacy'}]

CsvReport:
  description: The report as delimited text, with a heading row.
  content:
    text/csv:
      x-clientsmith-select: {in: body, name: format, value: csv}
      schema: {type: string}
      example: "Listing,Description,Amount\nHarbour loft,Final cleaning,60.25\n"

TableReport:
  description: The report as a table, or as delimited text with a heading row.
  content:
    application/json:
      x-clientsmith-select: {in: body, name: format, value: json}
      schema:
        allOf:
          - $ref: 'schemas/common.yaml#/Envelope'
          - required: [result]
            properties:
              result: {$ref: 'schemas/reports.yaml#/Report'}
      example:
        status: success
        result:
          columns:
            - {name: listingName, title: Listing, valueType: string}
            - {name: baseRate, title: Nights, valueType: money}
          rows: [[Harbour loft, 445.5]]
          totals: [Sum, 445.5]
          currency: EUR
    text/csv:
      x-clientsmith-select: {in: body, name: format, value: csv}
      schema: {type: string}
      example: "Listing,Nights\nHarbour loft,445.5\n"

EventAccepted:
  description: >-
    Any 2xx status within 20 seconds acknowledges the event. A 5xx, a 429 or a network error is
    retried up to three times within about an hour; any other 4xx is final. A webhook that fails for
    five days running is turned off.
