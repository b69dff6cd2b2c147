ReservationReply:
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
          listingMapId: 52871
          channelId: 2005
          channelName: bookingcom
          reservationId: BK-55120
          status: modified
          guestName: Ines Halvorsen
          numberOfGuests: 2
          arrivalDate: '2027-03-12'
          departureDate: '2027-03-15'
          nights: 3
          totalPrice: 505.75
          currency: EUR
          isPaid: 1
          doorCode: '730418'
          reservationDate: '2027-01-09 17:02:44'
          financeField: [{id: 40771, type: accomodation, name: baseRate, value: 445.5, total: 445.5}]
