GuestChargeReply:
  description: The charge.
  content:
    application/json:
      schema:
        allOf:
          - $ref: '../schemas/common.yaml#/Envelope'
          - required: [result]
            properties:
              result: {$ref: '../schemas/guest-payments.yaml#/GuestCharge'}
      example:
        status: success
        result:
          id: 120977
          reservationId: 9104452
          type: charge
          title: Balance
          currency: EUR
          paymentMethod: bank_transfer
          amount: 305.75
          status: paid
          paymentProvider: offline
          scheduledDate: '2027-03-01 12:00:00'
          transactions: [{id: 5531, amount: 305.75, currency: EUR, status: paid}]
