charges:
  get:
    tags: [guest_payments]
    operationId: listGuestCharges
    x-clientsmith-name: list
    description: Lists the charges to guests.
    x-clientsmith-paging: {style: offset, param: offset, total: /count, start: {limit: 100}}
    parameters:
      - $ref: '../parameters.yaml#/limit'
      - $ref: '../parameters.yaml#/offset'
      - $ref: '../parameters.yaml#/byReservation'
      - $ref: '../parameters.yaml#/byListing'
      - name: paymentProvider
        in: query
        description: Only those that this provider processes.
        schema: {$ref: '../schemas/common.yaml#/PaymentProvider'}
        example: offline
      - name: paymentMethod
        in: query
        description: Only those paid in this way.
        schema: {$ref: '../schemas/common.yaml#/PaymentMethod'}
        example: bank_transfer
    responses:
      '200':
        description: A page of charges.
        content:
          application/json:
            schema:
              allOf:
                - $ref: '../schemas/common.yaml#/Envelope'
                - required: [result]
                  properties:
                    result: {type: array, items: {$ref: '../schemas/guest-payments.yaml#/GuestCharge'}}
            example:
              status: success
              count: 1
              result:
                - id: 120977
                  reservationId: 9104452
                  type: charge
                  title: Balance
                  amount: 305.75
                  currency: EUR
                  status: awaiting
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}

# One path serves two kinds of id: a charge's for GET, a reservation's for POST.
charge:
  get:
    tags: [guest_payments]
    operationId: getGuestCharge
    x-clientsmith-name: get
    description: Reads one charge.
    parameters:
      - name: id
        in: path
        required: true
        x-clientsmith-name: charge_id
        description: The charge's id.
        schema: {type: integer}
        example: 120977
    responses:
      '200': {$ref: '../responses/guest-payments.yaml#/GuestChargeReply'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}
  post:
    tags: [guest_payments]
    operationId: createOfflineCharge
    x-clientsmith-name: create_offline
    description: Records a charge that is settled outside Hostaway.
    parameters:
      - name: id
        in: path
        required: true
        x-clientsmith-name: reservation_id
        description: The reservation's id.
        schema: {type: integer}
        example: 9104452
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: '../schemas/guest-payments.yaml#/OfflineCharge'}
          example:
            title: Balance
            amount: 305.75
            paymentMethod: bank_transfer
            status: awaiting
            scheduledDate: '2027-03-01 12:00:00'
    responses:
      '200': {$ref: '../responses/guest-payments.yaml#/GuestChargeReply'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}

offlineCharge:
  # It books a payment, so it is never sent twice.
  put:
    tags: [guest_payments]
    operationId: updateOfflineCharge
    x-clientsmith-name: update_offline
    description: Marks an awaiting offline charge as paid or cancelled. Online card charges cannot be changed.
    x-clientsmith-idempotent: false
    parameters:
      - $ref: '../parameters.yaml#/reservationId'
      - name: chargeId
        in: path
        required: true
        description: The charge's id.
        schema: {type: integer}
        example: 120977
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: '../schemas/guest-payments.yaml#/OfflineCharge'}
          example:
            title: Balance
            description: Second instalment
            amount: 305.75
            paymentMethod: bank_transfer
            status: paid
            scheduledDate: '2027-03-01 12:00:00'
    responses:
      '200': {$ref: '../responses/guest-payments.yaml#/GuestChargeReply'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}

autoPayment:
  get:
    tags: [guest_payments]
    operationId: listAutoPaymentRules
    x-clientsmith-name: auto_payment_rules
    description: Lists the rules that schedule charges.
    responses:
      '200':
        description: The rules.
        content:
          application/json:
            schema:
              allOf:
                - $ref: '../schemas/common.yaml#/Envelope'
                - required: [result]
                  properties:
                    result: {type: array, items: {$ref: '../schemas/guest-payments.yaml#/AutoPaymentRule'}}
            example:
              status: success
              result:
                - id: 49
                  type: preAuth
                  title: Damage hold
                  triggerEvent: arrival
                  triggerTimeDelta: -24
                  flatFee: 200
                  isRestOfPay: 0
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}
