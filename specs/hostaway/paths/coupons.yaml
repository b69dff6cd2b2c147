coupons:
  get:
    tags: [coupons]
    operationId: listCoupons
    x-clientsmith-name: list
    description: Lists the account's coupons.
    responses:
      '200':
        description: The coupons.
        content:
          application/json:
            schema:
              allOf:
                - $ref: '../schemas/common.yaml#/Envelope'
                - required: [result]
                  properties:
                    result: {type: array, items: {$ref: '../schemas/coupons.yaml#/Coupon'}}
            example:
              status: success
              result:
                - id: 83
                  name: SPRING27
                  isActive: 1
                  isExpired: 0
                  type: flatFee
                  amount: 25
                  numberOfUsesInitial: -1
                  validityDateEnd: '2027-05-31'
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}

reservationCoupons:
  get:
    tags: [coupons]
    operationId: listReservationCoupons
    x-clientsmith-name: list_reservation_coupons
    description: Lists the uses of coupons.
    responses:
      '200':
        description: The uses.
        content:
          application/json:
            schema:
              allOf:
                - $ref: '../schemas/common.yaml#/Envelope'
                - required: [result]
                  properties:
                    result: {type: array, items: {$ref: '../schemas/coupons.yaml#/ReservationCoupon'}}
            example:
              status: success
              result:
                - id: 1190
                  listingMapId: 52871
                  couponId: 83
                  couponName: SPRING27
                  reservationBasePrice: 445.5
                  couponPrice: 420.5
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}
  post:
    tags: [coupons]
    operationId: createReservationCoupon
    x-clientsmith-name: create_reservation_coupon
    description: Applies a coupon to a planned stay, so that a quote can take it into account.
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: '../schemas/coupons.yaml#/NewReservationCoupon'}
          example: {couponName: SPRING27, listingMapId: 52871, startingDate: '2027-03-12', endingDate: '2027-03-15'}
    responses:
      '200':
        description: The id of this use.
        content:
          application/json:
            schema:
              allOf:
                - $ref: '../schemas/common.yaml#/Envelope'
                - required: [result]
                  properties:
                    result: {$ref: '../schemas/coupons.yaml#/CreatedReservationCoupon'}
            example:
              status: success
              result: {reservationCouponId: 1190}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}
