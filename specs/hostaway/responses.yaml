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
