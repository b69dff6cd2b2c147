Coupon:
  type: object
  description: A discount code.
  required: [id]
  properties:
    id: {$ref: 'common.yaml#/Id', description: The coupon's id.}
    accountId: {$ref: 'common.yaml#/Id', description: The account that owns it.}
    userId: {$ref: 'common.yaml#/Id', description: The user that it belongs to.}
    name: {type: string, description: 'The code, in capital letters and digits.'}
    isActive: {$ref: 'common.yaml#/Flag', description: Whether it is turned on.}
    isExpired: {$ref: 'common.yaml#/Flag', description: Whether it has run out.}
    type: {$ref: '#/CouponType', x-clientsmith-name: kind, description: Whether `amount` is a percentage or a sum.}
    amount: {$ref: 'common.yaml#/Money', description: The size of the discount.}
    minimumNights: {type: integer, description: The shortest stay that it holds for.}
    checkInDateStart: {type: string, format: date, description: The earliest arrival that it holds for.}
    checkInDateEnd: {type: string, format: date, description: The latest arrival that it holds for.}
    validityDateStart: {type: string, format: date, description: The first day on which it can be used.}
    validityDateEnd: {type: string, format: date, description: The last day on which it can be used.}
    numberOfUsesInitial: {type: integer, description: 'How often it can be used in all, or -1 for no limit.'}
    numberOfUsesUsed: {type: integer, description: How often it has been used.}

CouponType:
  type: string
  description: Whether a coupon takes off a share or a fixed sum.
  enum: [percentage, flatFee]

ReservationCoupon:
  type: object
  description: One use of a coupon.
  required: [id]
  properties:
    id: {$ref: 'common.yaml#/Id', description: The id to give a quote as `reservationCouponId`.}
    userId: {$ref: 'common.yaml#/Id', description: The user that it belongs to.}
    listingMapId: {$ref: 'common.yaml#/Id', description: The listing.}
    reservationId: {$ref: 'common.yaml#/Id', description: The reservation.}
    couponId: {$ref: 'common.yaml#/Id', description: The coupon.}
    couponName: {type: string, description: The coupon's code.}
    reservationBasePrice: {$ref: 'common.yaml#/Money', description: The base price without the coupon.}
    couponPrice: {$ref: 'common.yaml#/Money', description: The base price with the coupon.}

NewReservationCoupon:
  type: object
  description: The stay to apply a coupon to.
  required: [couponName, listingMapId, startingDate]
  properties:
    couponName: {type: string, description: The coupon's code.}
    listingMapId: {type: integer, description: The listing.}
    startingDate: {type: string, format: date, description: The day of arrival.}
    # The table says "float"; the sample has a date.
    endingDate: {type: string, format: date, description: The day of departure.}

# The docs call this an array with a named value, as they do the JSON objects of countries.
CreatedReservationCoupon:
  type: object
  description: The handle of a coupon that was applied.
  required: [reservationCouponId]
  properties:
    reservationCouponId: {$ref: 'common.yaml#/Id', description: The id to pass when asking for a quote.}
