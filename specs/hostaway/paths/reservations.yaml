reservations:
  get:
    tags: [reservations]
    operationId: listReservations
    x-clientsmith-name: list
    description: >-
      Lists reservations, the latest change first unless `sortOrder` is set. One that changes during
      paging moves in that order, and can be missed or make the stream skip others. The activity filters
      go by `latestActivityOn`, which can be days behind `updatedOn`, so they do not find every change.
      `financeField` is always empty here.
    x-clientsmith-paging: {style: cursor, param: afterId, item-cursor: /id}
    parameters:
      - name: limit
        in: query
        description: The most items to return. The default is 100, and over 500 is reported to have no effect.
        schema: {type: integer}
        example: 50
      - name: afterId
        in: query
        description: The id of the last reservation of the page before.
        schema: {type: integer}
        example: 9104460
      - name: offset
        in: query
        deprecated: true
        description: How many items to skip. It is slow, and ignored beside `afterId`.
        schema: {type: integer}
        example: 150
      # The curl sample spells this `order`; the table and the changelog agree on `sortOrder`.
      - name: sortOrder
        in: query
        description: How to order them.
        schema: {$ref: '../schemas/reservations.yaml#/ReservationOrder'}
        example: updatedOn
      - name: listingId
        in: query
        description: Only those of this listing.
        schema: {type: integer}
        example: 52871
      - $ref: '../parameters.yaml#/byChannel'
      - name: assigneeUserId
        in: query
        description: Only those that this user looks after.
        schema: {type: integer}
        example: 2290
      - name: match
        in: query
        x-clientsmith-name: search
        description: Text to look for in the guest's name.
        schema: {type: string}
        example: Halvorsen
      - name: guestEmail
        in: query
        description: Only those of the guest with this address.
        schema: {type: string}
        example: ines@guest.example
      - name: customerUserId
        in: query
        description: Only those with this customer id.
        schema: {type: string}
        example: crm-7741
      - name: arrivalStartDate
        in: query
        description: The earliest day of arrival.
        schema: {type: string, format: date}
        example: '2027-03-01'
      - name: arrivalEndDate
        in: query
        description: The latest day of arrival.
        schema: {type: string, format: date}
        example: '2027-03-31'
      - name: departureStartDate
        in: query
        description: The earliest day of departure.
        schema: {type: string, format: date}
        example: '2027-03-02'
      - name: departureEndDate
        in: query
        description: The latest day of departure.
        schema: {type: string, format: date}
        example: '2027-04-15'
      - $ref: '../parameters.yaml#/latestActivityStart'
      - $ref: '../parameters.yaml#/latestActivityEnd'
      - name: hasUnreadConversationMessages
        in: query
        description: Whether they have unread messages.
        schema: {$ref: '../schemas/common.yaml#/Flag'}
        example: 1
      - name: isStarred
        in: query
        description: Whether they are starred.
        schema: {$ref: '../schemas/common.yaml#/Flag'}
        example: 1
      - name: isArchived
        in: query
        description: Whether they are archived.
        schema: {$ref: '../schemas/common.yaml#/Flag'}
        example: 0
      - name: isPinned
        in: query
        description: Whether they are pinned.
        schema: {$ref: '../schemas/common.yaml#/Flag'}
        example: 0
      - name: reservationAgreement
        in: query
        description: Only those whose rental agreement is in this state.
        schema: {$ref: '../schemas/reservations.yaml#/AgreementStatus'}
        example: signed
      - $ref: '../parameters.yaml#/includeResources'
      - $ref: '../parameters.yaml#/includePayments'
      - name: includeCancellationPolicy
        in: query
        description: Whether to add the booked cancellation terms and the channels' codes for them.
        schema: {$ref: '../schemas/common.yaml#/Flag'}
        example: 1
    responses:
      '200':
        description: A page of reservations.
        content:
          application/json:
            schema:
              allOf:
                - $ref: '../schemas/common.yaml#/Envelope'
                - required: [result]
                  properties:
                    result: {type: array, items: {$ref: '../schemas/reservations.yaml#/Reservation'}}
            example:
              status: success
              count: 1
              result:
                - id: 9104452
                  listingMapId: 52871
                  channelId: 2005
                  status: new
                  guestName: Ines Halvorsen
                  arrivalDate: '2027-03-12'
                  departureDate: '2027-03-15'
                  totalPrice: 505.75
                  updatedOn: '2027-01-09 17:02:44'
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}
  post:
    tags: [reservations]
    operationId: createReservation
    x-clientsmith-name: create
    description: >-
      Creates a reservation. For an itemised price, send the components of a quote as `financeField`
      and its total as `totalPrice`.
    parameters:
      - $ref: '../parameters.yaml#/forceOverbooking'
      - name: provider
        in: query
        description: Becomes the reservation's `source`. The docs say that it is cut to 65 characters, but over 50 are reported to be refused.
        schema: {type: string}
        example: front-desk
      - name: validatePaymentMethod
        in: query
        description: >-
          Whether to charge the card in the body at once, and drop the reservation if that fails.
          Without an auto-payment rule that is due at booking, nothing is checked.
        schema: {$ref: '../schemas/common.yaml#/Flag'}
        example: 1
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: '../schemas/reservations.yaml#/NewReservation'}
          example:
            channelId: 2000
            listingMapId: 52871
            arrivalDate: '2027-03-12'
            departureDate: '2027-03-15'
            guestName: Ines Halvorsen
            numberOfGuests: 2
            totalPrice: 505.75
            currency: EUR
            isPaid: 0
            ccNumber: '5555555555554444'
            ccName: Ines Halvorsen
            ccExpirationYear: '2031'
            ccExpirationMonth: '08'
            cvc: '917'
    responses:
      '200': {$ref: '../responses/reservations.yaml#/ReservationReply'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}

reservation:
  get:
    tags: [reservations]
    operationId: getReservation
    x-clientsmith-name: get
    description: Reads one reservation, always with its cancellation terms.
      # The page lists no query; the descriptions of the reservation's fields name these two.
    parameters:
      - $ref: '../parameters.yaml#/reservationId'
      - $ref: '../parameters.yaml#/includeResources'
      - $ref: '../parameters.yaml#/includePayments'
    responses:
      '200': {$ref: '../responses/reservations.yaml#/ReservationReply'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}
  put:
    tags: [reservations]
    operationId: updateReservation
    x-clientsmith-name: update
    description: >-
      Changes a reservation. It cannot be moved to another listing. If `financeField` is sent, the lines
      that it leaves out are deleted.
    parameters:
      - $ref: '../parameters.yaml#/reservationId'
      - $ref: '../parameters.yaml#/forceOverbooking'
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: '../schemas/reservations.yaml#/ReservationUpdate'}
          example: {departureDate: '2027-03-15', totalPrice: 505.75, isPaid: 1, doorCode: '730418', hostNote: null}
    responses:
      '200': {$ref: '../responses/reservations.yaml#/ReservationReply'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}
  delete:
    tags: [reservations]
    operationId: deleteReservation
    x-clientsmith-name: delete
    description: Deletes a reservation.
    parameters:
      - $ref: '../parameters.yaml#/reservationId'
    responses:
      '200': {$ref: '../responses.yaml#/Done'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}

# A cancellation reaches the channel and can set off a refund, so neither kind is sent twice.
cancelled:
  put:
    tags: [reservations]
    operationId: cancelReservation
    x-clientsmith-name: cancel
    description: Cancels a reservation for the host or the guest.
    x-clientsmith-idempotent: false
    parameters:
      - $ref: '../parameters.yaml#/reservationId'
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: '../schemas/reservations.yaml#/ReservationCancellation'}
          example: {cancelledBy: host}
    responses:
      '200':
        description: The cancelled reservation.
        content:
          application/json:
            schema:
              allOf:
                - $ref: '../schemas/common.yaml#/Envelope'
                - required: [result]
                  properties:
                    result: {$ref: '../schemas/reservations.yaml#/Reservation'}
            example:
              status: success
              result: {id: 9104452, status: cancelled, cancelledBy: host, cancellationDate: '2027-02-01 11:20:00'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}

invalidCard:
  delete:
    tags: [reservations]
    operationId: cancelReservationForInvalidCard
    x-clientsmith-name: cancel_for_invalid_card
    description: Cancels a Booking.com reservation whose card has already been reported as invalid.
    x-clientsmith-idempotent: false
    parameters:
      - $ref: '../parameters.yaml#/reservationId'
    responses:
      '200':
        description: The cancelled reservation.
        content:
          application/json:
            schema:
              allOf:
                - $ref: '../schemas/common.yaml#/Envelope'
                - required: [result]
                  properties:
                    result: {$ref: '../schemas/reservations.yaml#/Reservation'}
            example:
              status: success
              result: {id: 9104452, channelId: 2005, status: cancelled}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}

noShow:
  put:
    tags: [reservations]
    operationId: reportNoShow
    x-clientsmith-name: report_no_show
    description: >-
      Tells Booking.com that the guest never came; a later report replaces this one. It fails for
      other channels, for locked reservations and for those paid at the property.
    parameters:
      - $ref: '../parameters.yaml#/reservationId'
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: '../schemas/reservations.yaml#/NoShowReport'}
          example: {waivedFees: true}
    responses:
      '200':
        description: The reservation.
        content:
          application/json:
            schema:
              allOf:
                - $ref: '../schemas/common.yaml#/Envelope'
                - required: [result]
                  properties:
                    result: {$ref: '../schemas/reservations.yaml#/Reservation'}
            example:
              status: success
              result:
                id: 9104452
                channelId: 2005
                bookingcomNoShowReportedAt: '2027-03-13 09:00:12'
                bookingcomNoShowFeeWaived: true
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}

rentalAgreement:
  get:
    tags: [reservations]
    operationId: getRentalAgreement
    x-clientsmith-name: rental_agreement
    description: Reads a reservation with the state of its rental agreement.
    parameters:
      - $ref: '../parameters.yaml#/reservationId'
    responses:
      '200':
        description: The reservation.
        content:
          application/json:
            schema:
              allOf:
                - $ref: '../schemas/common.yaml#/Envelope'
                - required: [result]
                  properties:
                    result: {$ref: '../schemas/reservations.yaml#/Reservation'}
            example:
              status: success
              result:
                id: 9104452
                reservationAgreement: signed
                rentalAgreementFileUrl: 'https://files.example/9104452.pdf'
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}

paymentMethods:
  get:
    tags: [reservations]
    operationId: listPaymentMethods
    x-clientsmith-name: payment_methods
    description: Lists the ways in which a reservation can be paid.
    responses:
      '200':
        description: The label of each method, by its code.
        content:
          application/json:
            schema:
              allOf:
                - $ref: '../schemas/common.yaml#/Envelope'
                - required: [result]
                  properties:
                    result: {type: object, additionalProperties: {type: string}}
            example:
              status: success
              result: {bank_check: Cheque, ota: Paid to the channel}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}
