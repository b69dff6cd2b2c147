Reservation:
  description: A booking or an inquiry.
  allOf:
    - $ref: '#/ReservationFields'
    - $ref: '#/ReservationCard'
    - type: object
      required: [id]
      properties:
        id: {$ref: 'common.yaml#/Id', description: The reservation's id at Hostaway.}
        hostawayReservationId: {$ref: 'common.yaml#/Id', description: The same number as `id`.}
        reservationId: {$ref: 'common.yaml#/TextId', description: The id that the channel gave it.}
        channelReservationId: {$ref: 'common.yaml#/TextId', description: The same text as `reservationId`.}
        confirmationCode: {type: string, description: Airbnb's confirmation code.}
        listingName: {type: string, description: The name of its listing.}
        channelId: {$ref: 'common.yaml#/Channel', description: Where it was booked.}
        channelName: {$ref: 'common.yaml#/ChannelName', description: The short name of that channel.}
        originalChannel: {$ref: 'common.yaml#/TextId', deprecated: true, description: No longer maintained.}
        source: {type: string, description: 'Where it came from, such as the `provider` given at creation.'}
        externalPropertyId: {$ref: 'common.yaml#/TextId', description: The channel's id for the property.}
        externalRatePlanId: {$ref: 'common.yaml#/TextId', description: The channel's id for the rate plan.}
        externalUnitId: {$ref: 'common.yaml#/TextId', description: The channel's id for the unit.}
        externalRuid: {$ref: 'common.yaml#/TextId', description: The channel's id for the request.}
        assigneeUserId: {$ref: 'common.yaml#/Id', description: The user who looks after it.}
        manualIcalId: {$ref: 'common.yaml#/TextId', description: The hand-added calendar feed that it came from.}
        manualIcalName: {type: string, description: The name of that feed.}
        customerIcalId: {$ref: 'common.yaml#/TextId', description: The customer's calendar feed that it came from.}
        customerIcalName: {type: string, description: The name of that feed.}
        isProcessed: {$ref: 'common.yaml#/Flag', description: Whether Hostaway has finished handling it.}
        isInstantBooked: {$ref: 'common.yaml#/Flag', description: Whether it was booked without approval.}
        hasPullError: {$ref: 'common.yaml#/Flag', description: Whether fetching it from the channel failed.}
        isStarred: {$ref: 'common.yaml#/Flag', description: Whether it is starred in the inbox.}
        isArchived: {$ref: 'common.yaml#/Flag', description: Whether it is archived in the inbox.}
        isPinned: {$ref: 'common.yaml#/Flag', description: Whether it is pinned in the inbox.}
        reservationDate: {$ref: 'common.yaml#/UtcTimestamp', description: When it was booked.}
        pendingExpireDate: {$ref: 'common.yaml#/UtcTimestamp', description: When an unanswered request lapses.}
        isDatesUnspecified: {$ref: 'common.yaml#/Flag', description: 'Whether the channel gave no dates, so that arrival and departure are stand-ins.'}
        previousArrivalDate: {type: string, format: date, description: The day of arrival before the last change.}
        previousDepartureDate: {type: string, format: date, description: The day of departure before the last change.}
        nights: {type: integer, description: The length of the stay.}
        guestExternalAccountId: {$ref: 'common.yaml#/TextId', description: The guest's id at the channel.}
        guestAuthHash: {type: string, x-clientsmith-sensitive: true, description: The key to the guest's portal.}
        guestPortalUrl: {type: string, x-clientsmith-sensitive: true, description: The link that lets the guest into the portal.}
        guestPortalRevampUrl: {type: string, x-clientsmith-sensitive: true, description: The link that lets the guest into the newer portal.}
        localeForMessaging: {type: string, description: The locale in which the guest is written to.}
        localeForMessagingSource: {type: string, description: How that locale was chosen.}
        hostProxyEmail: {type: string, description: The address that forwards to the host. In lists it needs `includeResources`.}
        hostawayCommissionAmount: {$ref: 'common.yaml#/Money', description: Hostaway's commission.}
        # Seen only in real replies.
        paymentStatus: {$ref: '#/ReservationPaymentStatus', description: 'How much the guest has paid. Read this, and not `isPaid`.'}
        remainingBalance: {$ref: 'common.yaml#/Money', description: What the guest still owes. Needs `includePayments`.}
        reservationCouponId: {$ref: 'common.yaml#/Id', description: The coupon use that belongs to it.}
        ccNumberEndingDigits: {type: string, x-clientsmith-sensitive: true, description: The last digits of the guest's card.}
        guestPaymentCardIsVirtual: {$ref: 'common.yaml#/Flag', description: Whether that card is a virtual one.}
        stripeGuestId: {type: string, description: The guest's id at Stripe.}
        stripeMessage: {type: string, description: What Stripe last reported.}
        braintreeGuestId: {$ref: 'common.yaml#/TextId', description: The guest's id at Braintree.}
        braintreeMessage: {type: string, description: What Braintree last reported.}
        # The table says "date" for this and `latestActivityOn`, as it does elsewhere for timestamps.
        cancellationDate: {$ref: 'common.yaml#/UtcTimestamp', description: When it was cancelled.}
        cancelledBy: {$ref: '#/CancellingParty', description: Who cancelled it.}
        cancellationPolicyId: {$ref: 'common.yaml#/Id', description: 'Its policy, which may have been edited since. `cancellationPolicyDetails` has the booked terms.'}
        cancellationPolicy: {type: string, description: The name of its policy.}
        cancellationPolicyDetails: {$ref: 'cancellation-policies.yaml#/CancellationPolicySnapshot', description: The terms that were booked. In lists it needs `includeCancellationPolicy`.}
        bookingCancellationPolicy: {$ref: 'common.yaml#/TextId', description: Booking.com's code for the policy. In lists it needs `includeCancellationPolicy`.}
        vrboCancellationPolicy: {$ref: 'common.yaml#/TextId', description: Vrbo's code for the policy. In lists it needs `includeCancellationPolicy`.}
        marriottCancellationPolicy: {$ref: 'common.yaml#/TextId', description: Marriott's code for the policy. In lists it needs `includeCancellationPolicy`.}
        reservationAgreement: {$ref: '#/AgreementStatus', description: Whether the guest has signed the rental agreement.}
        rentalAgreementFileUrl: {type: string, description: 'Where the signed agreement is, as a PDF.'}
        insuranceStatus: {$ref: '#/InsuranceStatus', description: Whether the stay is insured.}
        insurancePolicyId: {$ref: 'common.yaml#/TextId', description: The insurer's id for the policy.}
        claimStatus: {$ref: '#/ClaimStatus', description: How far an insurance claim has come.}
        bookingcomSpecialRequests: {$ref: '#/BookingComRequests', description: What a Booking.com guest asked for. Needs `includeResources`.}
        bookingcomSmokingPreference: {$ref: 'common.yaml#/Flag', description: Whether a Booking.com guest wants to smoke. Needs `includeResources`.}
        bookingcomIsGeniusMember: {$ref: 'common.yaml#/Flag', description: Whether the booker is in the Genius programme. Needs `includeResources`.}
        bookingcomBookerName: {type: string, description: 'Who booked on Booking.com, if not the guest. Needs `includeResources`.'}
        bookingcomBookerCompany: {type: string, description: The firm or agency that they booked for. Needs `includeResources`.}
        bookingcomNoShowReportedAt: {$ref: 'common.yaml#/LocalDateTime', description: "When a no-show was reported, in the account's time zone. Needs `includeResources`."}
        bookingcomNoShowFeeWaived: {$ref: 'common.yaml#/Boolean', description: Whether the no-show fee was waived. Needs `includeResources`.}
        reservationFees: {type: array, items: {$ref: '#/ReservationFee'}, description: The fees that the channel reported. Empty without `includeResources`.}
        reservationUnit: {type: array, items: {$ref: '#/ReservationUnit'}, description: The units of a multi-unit stay. Empty without `includeResources`.}
        listingCustomFields: {description: The custom fields of its listing. The shape is undocumented.}
        insertedOn: {$ref: 'common.yaml#/UtcTimestamp', description: When Hostaway first stored it.}
        updatedOn: {$ref: 'common.yaml#/UtcTimestamp', description: When it last changed.}
        latestActivityOn: {$ref: 'common.yaml#/UtcTimestamp', description: 'When something last happened on it. It can be days behind `updatedOn`.'}

NewReservation:
  x-clientsmith-arguments: [listingMapId, channelId, arrivalDate, departureDate]
  description: A reservation to create.
  allOf:
    - $ref: '#/ReservationFields'
    - $ref: '#/ReservationCard'
    - type: object
      required: [channelId, listingMapId, arrivalDate, departureDate]
      properties:
        channelId: {$ref: 'common.yaml#/Channel', description: 'The channel to book it under. Only 2000 (direct), 2002 (Homeaway) and 2020 (partner) are reported to be accepted.'}
        couponName: {type: string, description: A coupon to count one use of. It does not change the price.}

ReservationFields:
  x-clientsmith-hidden: true
  type: object
  description: The part of a reservation that callers can write.
  properties:
    listingMapId: {$ref: 'common.yaml#/Id', description: The listing. An update cannot move a reservation to another.}
    status: {$ref: '#/ReservationStatus', description: Where it stands.}
    arrivalDate: {type: string, format: date, description: The day of arrival.}
    departureDate: {type: string, format: date, description: The day of departure.}
    checkInTime: {type: integer, description: The hour of check-in.}
    checkOutTime: {type: integer, description: The hour of check-out.}
    isInitial: {$ref: 'common.yaml#/Flag', description: Whether it came with the first import from a channel.}
    isManuallyChecked: {$ref: 'common.yaml#/Flag', description: Whether a person has looked it over.}
    numberOfGuests: {type: integer, description: The size of the party.}
    adults: {type: integer, description: How many adults come.}
    children: {type: integer, description: How many children come.}
    infants: {type: integer, description: How many infants come.}
    pets: {type: integer, description: How many pets come.}
    guestName: {type: string, description: The guest's full name.}
    guestFirstName: {type: string, description: The guest's given name.}
    guestLastName: {type: string, description: The guest's family name.}
    guestEmail: {type: string, description: "The guest's email address. Most Airbnb guests have none."}
    phone: {type: string, description: The guest's phone number.}
    guestAddress: {type: string, description: The guest's street address.}
    guestZipCode: {type: string, description: The guest's postal code.}
    guestCity: {type: string, description: The guest's town.}
    guestCountry: {type: string, description: "The guest's country, as a code or a name."}
    guestLocale: {type: string, description: The guest's locale.}
    guestPicture: {type: string, description: Where the guest's photo is.}
    guestRecommendations: {type: integer, description: How often the guest was recommended.}
    guestTrips: {type: integer, description: How many trips the guest has made.}
    guestWork: {type: string, description: Where the guest works.}
    customerUserId: {$ref: 'common.yaml#/TextId', description: An id of the caller's own for the customer.}
    # Not flags: the update sample sends 2, and a field that is to be ignored must not fail a reply.
    isGuestIdentityVerified: {type: integer, deprecated: true, description: 1 if the guest's identity was checked. No longer maintained.}
    isGuestVerifiedByEmail: {type: integer, deprecated: true, description: 1 if it was checked by email. No longer maintained.}
    isGuestVerifiedByWorkEmail: {type: integer, deprecated: true, description: 1 if it was checked by work email. No longer maintained.}
    isGuestVerifiedByFacebook: {type: integer, deprecated: true, description: 1 if it was checked through Facebook. No longer maintained.}
    isGuestVerifiedByGovernmentId: {type: integer, deprecated: true, description: 1 if it was checked by official papers. No longer maintained.}
    isGuestVerifiedByPhone: {type: integer, deprecated: true, description: 1 if it was checked by phone. No longer maintained.}
    isGuestVerifiedByReviews: {type: integer, deprecated: true, description: 1 if reviews vouch for it. No longer maintained.}
    currency: {type: string, description: The ISO 4217 currency of the amounts.}
    totalPrice: {$ref: 'common.yaml#/Money', description: The price of the whole stay. Send a new one with any change to `financeField`.}
    taxAmount: {$ref: 'common.yaml#/Money', description: The taxes.}
    channelCommissionAmount: {$ref: 'common.yaml#/Money', description: The channel's commission.}
    cleaningFee: {$ref: 'common.yaml#/Money', description: The cleaning charge.}
    securityDepositFee: {$ref: 'common.yaml#/Money', description: The deposit against damage.}
    isPaid: {$ref: 'common.yaml#/Flag', description: 'Whether the guest has paid. Real replies leave it empty even then, so read `paymentStatus`.'}
    paymentMethod: {$ref: 'common.yaml#/PaymentMethod', description: How the guest pays.}
    hostNote: {type: string, description: The host's remark.}
    guestNote: {type: string, description: The guest's remark.}
    comment: {type: string, description: Any other remark.}
    doorCode: {type: string, x-clientsmith-sensitive: true, description: The code that opens the door during the stay.}
    doorCodeVendor: {type: string, description: Who supplies the lock.}
    doorCodeInstruction: {type: string, x-clientsmith-sensitive: true, description: 'How to use the code, which may repeat it.'}
    airbnbExpectedPayoutAmount: {$ref: 'common.yaml#/Money', description: What Airbnb expects to pay out.}
    airbnbListingBasePrice: {$ref: 'common.yaml#/Money', description: The base price on Airbnb.}
    airbnbListingCancellationHostFee: {$ref: 'common.yaml#/Money', description: Airbnb's fee to the host on cancellation.}
    airbnbListingCancellationPayout: {$ref: 'common.yaml#/Money', description: Airbnb's payout on cancellation.}
    airbnbListingCleaningFee: {$ref: 'common.yaml#/Money', description: The cleaning charge on Airbnb.}
    airbnbListingHostFee: {$ref: 'common.yaml#/Money', description: Airbnb's service fee to the host.}
    airbnbListingSecurityPrice: {$ref: 'common.yaml#/Money', description: The deposit on Airbnb.}
    airbnbOccupancyTaxAmountPaidToHost: {$ref: 'common.yaml#/Money', description: The occupancy tax that Airbnb passed to the host.}
    airbnbTotalPaidAmount: {$ref: 'common.yaml#/Money', description: All that was paid through Airbnb.}
    airbnbTransientOccupancyTaxPaidAmount: {$ref: 'common.yaml#/Money', description: The transient occupancy tax paid through Airbnb.}
    airbnbCancellationPolicy: {type: string, description: Airbnb's name for the cancellation terms.}
    customFieldValues: {type: array, items: {$ref: 'common.yaml#/CustomFieldValue'}, description: What its custom fields hold. In lists it needs `includeResources`.}
    financeField: {type: array, items: {$ref: 'finance.yaml#/FinanceField'}, description: 'The lines of its price. In a list it is always empty, whatever lines there are, so never copy it from a list into an update.'}

# Documented for requests only, but replies have these keys too.
ReservationCard:
  x-clientsmith-hidden: true
  type: object
  description: The card that guarantees a reservation.
  properties:
    ccNumber: {type: string, x-clientsmith-sensitive: true, description: The card number.}
    ccName: {type: string, x-clientsmith-sensitive: true, description: The name on the card.}
    ccExpirationYear: {type: string, x-clientsmith-sensitive: true, description: 'The year the card expires, in four digits.'}
    ccExpirationMonth: {type: string, x-clientsmith-sensitive: true, description: The month the card expires.}
    cvc: {type: string, x-clientsmith-sensitive: true, description: The card's security code.}

# The fields of ReservationFields again, since only here does null mean something.
ReservationUpdate:
  type: object
  description: Changes to a reservation. Only what is set is sent, and null clears a field.
  properties:
    listingMapId: {$ref: 'common.yaml#/Id', description: The listing. An update cannot move a reservation to another.}
    status: {$ref: '#/ReservationStatus', description: Where it stands.}
    arrivalDate: {type: string, format: date, description: The day of arrival.}
    departureDate: {type: string, format: date, description: The day of departure.}
    checkInTime: {type: [integer, 'null'], description: The hour of check-in.}
    checkOutTime: {type: [integer, 'null'], description: The hour of check-out.}
    isInitial: {$ref: 'common.yaml#/Flag', description: Whether it came with the first import from a channel.}
    isManuallyChecked: {$ref: 'common.yaml#/Flag', description: Whether a person has looked it over.}
    numberOfGuests: {type: [integer, 'null'], description: The size of the party.}
    adults: {type: [integer, 'null'], description: How many adults come.}
    children: {type: [integer, 'null'], description: How many children come.}
    infants: {type: [integer, 'null'], description: How many infants come.}
    pets: {type: [integer, 'null'], description: How many pets come.}
    guestName: {type: [string, 'null'], description: The guest's full name.}
    guestFirstName: {type: [string, 'null'], description: The guest's given name.}
    guestLastName: {type: [string, 'null'], description: The guest's family name.}
    guestEmail: {type: [string, 'null'], description: The guest's email address.}
    phone: {type: [string, 'null'], description: The guest's phone number.}
    guestAddress: {type: [string, 'null'], description: The guest's street address.}
    guestZipCode: {type: [string, 'null'], description: The guest's postal code.}
    guestCity: {type: [string, 'null'], description: The guest's town.}
    guestCountry: {type: [string, 'null'], description: "The guest's country, as a code or a name."}
    guestLocale: {type: [string, 'null'], description: The guest's locale.}
    guestPicture: {type: [string, 'null'], description: Where the guest's photo is.}
    guestRecommendations: {type: [integer, 'null'], description: How often the guest was recommended.}
    guestTrips: {type: [integer, 'null'], description: How many trips the guest has made.}
    guestWork: {type: [string, 'null'], description: Where the guest works.}
    customerUserId: {anyOf: [{$ref: 'common.yaml#/TextId'}, {type: 'null'}], description: An id of the caller's own for the customer.}
    isGuestIdentityVerified: {type: integer, deprecated: true, description: 1 if the guest's identity was checked. No longer maintained.}
    isGuestVerifiedByEmail: {type: integer, deprecated: true, description: 1 if it was checked by email. No longer maintained.}
    isGuestVerifiedByWorkEmail: {type: integer, deprecated: true, description: 1 if it was checked by work email. No longer maintained.}
    isGuestVerifiedByFacebook: {type: integer, deprecated: true, description: 1 if it was checked through Facebook. No longer maintained.}
    isGuestVerifiedByGovernmentId: {type: integer, deprecated: true, description: 1 if it was checked by official papers. No longer maintained.}
    isGuestVerifiedByPhone: {type: integer, deprecated: true, description: 1 if it was checked by phone. No longer maintained.}
    isGuestVerifiedByReviews: {type: integer, deprecated: true, description: 1 if reviews vouch for it. No longer maintained.}
    currency: {type: [string, 'null'], description: The ISO 4217 currency of the amounts.}
    totalPrice: {anyOf: [{$ref: 'common.yaml#/Money'}, {type: 'null'}], description: The price of the whole stay. Send a new one with any change to `financeField`.}
    taxAmount: {anyOf: [{$ref: 'common.yaml#/Money'}, {type: 'null'}], description: The taxes.}
    channelCommissionAmount: {anyOf: [{$ref: 'common.yaml#/Money'}, {type: 'null'}], description: The channel's commission.}
    cleaningFee: {anyOf: [{$ref: 'common.yaml#/Money'}, {type: 'null'}], description: The cleaning charge.}
    securityDepositFee: {anyOf: [{$ref: 'common.yaml#/Money'}, {type: 'null'}], description: The deposit against damage.}
    isPaid: {anyOf: [{$ref: 'common.yaml#/Flag'}, {type: 'null'}], description: Whether the guest has paid.}
    paymentMethod: {anyOf: [{$ref: 'common.yaml#/PaymentMethod'}, {type: 'null'}], description: How the guest pays.}
    hostNote: {type: [string, 'null'], description: The host's remark.}
    guestNote: {type: [string, 'null'], description: The guest's remark.}
    comment: {type: [string, 'null'], description: Any other remark.}
    doorCode: {type: [string, 'null'], x-clientsmith-sensitive: true, description: The code that opens the door during the stay.}
    doorCodeVendor: {type: [string, 'null'], description: Who supplies the lock.}
    doorCodeInstruction: {type: [string, 'null'], x-clientsmith-sensitive: true, description: 'How to use the code, which may repeat it.'}
    airbnbExpectedPayoutAmount: {anyOf: [{$ref: 'common.yaml#/Money'}, {type: 'null'}], description: What Airbnb expects to pay out.}
    airbnbListingBasePrice: {anyOf: [{$ref: 'common.yaml#/Money'}, {type: 'null'}], description: The base price on Airbnb.}
    airbnbListingCancellationHostFee: {anyOf: [{$ref: 'common.yaml#/Money'}, {type: 'null'}], description: Airbnb's fee to the host on cancellation.}
    airbnbListingCancellationPayout: {anyOf: [{$ref: 'common.yaml#/Money'}, {type: 'null'}], description: Airbnb's payout on cancellation.}
    airbnbListingCleaningFee: {anyOf: [{$ref: 'common.yaml#/Money'}, {type: 'null'}], description: The cleaning charge on Airbnb.}
    airbnbListingHostFee: {anyOf: [{$ref: 'common.yaml#/Money'}, {type: 'null'}], description: Airbnb's service fee to the host.}
    airbnbListingSecurityPrice: {anyOf: [{$ref: 'common.yaml#/Money'}, {type: 'null'}], description: The deposit on Airbnb.}
    airbnbOccupancyTaxAmountPaidToHost: {anyOf: [{$ref: 'common.yaml#/Money'}, {type: 'null'}], description: The occupancy tax that Airbnb passed to the host.}
    airbnbTotalPaidAmount: {anyOf: [{$ref: 'common.yaml#/Money'}, {type: 'null'}], description: All that was paid through Airbnb.}
    airbnbTransientOccupancyTaxPaidAmount: {anyOf: [{$ref: 'common.yaml#/Money'}, {type: 'null'}], description: The transient occupancy tax paid through Airbnb.}
    airbnbCancellationPolicy: {type: [string, 'null'], description: Airbnb's name for the cancellation terms.}
    customFieldValues: {type: array, items: {$ref: 'common.yaml#/CustomFieldValue'}, description: What its custom fields hold. In lists it needs `includeResources`.}
    financeField: {type: array, items: {$ref: 'finance.yaml#/FinanceField'}, description: 'The lines of its price. Those left out are deleted, and an empty array deletes all. A list of reservations gives none of them, so start from those of `finance().fields`.'}

ReservationCancellation:
  type: object
  description: Who a cancellation is on behalf of.
  required: [cancelledBy]
  properties:
    cancelledBy: {$ref: '#/CancellingParty', description: The side that cancels.}

NoShowReport:
  type: object
  description: The terms of a no-show.
  properties:
    waivedFees: {type: boolean, default: false, description: Whether to let the guest off the no-show fee.}

ReservationFee:
  type: object
  description: A fee that a channel reported for a reservation.
  properties:
    id: {$ref: 'common.yaml#/Id', description: The fee's id.}
    accountId: {$ref: 'common.yaml#/Id', description: The account that owns it.}
    listingMapId: {$ref: 'common.yaml#/Id', description: The listing.}
    reservationId: {$ref: 'common.yaml#/Id', description: The reservation.}
    name: {type: string, description: What the channel calls it.}
    amount: {$ref: 'common.yaml#/Money', description: The sum.}
    currency: {type: string, description: The currency of the sum.}
    percentage: {$ref: 'common.yaml#/Money', description: 'Its share of the total, from 0 to 100.'}
    isIncluded: {$ref: 'common.yaml#/Flag', description: Whether the total already holds it.}
    isPerNight: {$ref: 'common.yaml#/Flag', description: Whether it is due for each night.}
    isPerPerson: {$ref: 'common.yaml#/Flag', description: Whether it is due for each guest.}
    isImported: {$ref: 'common.yaml#/Flag', description: Whether it came with the first import from the channel.}
    insertedOn: {$ref: 'common.yaml#/UtcTimestamp', description: When it was created.}
    updatedOn: {$ref: 'common.yaml#/UtcTimestamp', description: When it last changed.}

ReservationUnit:
  type: object
  description: One unit's part of a multi-unit reservation.
  properties:
    id: {$ref: 'common.yaml#/Id', description: The id of this part.}
    reservationId: {$ref: 'common.yaml#/Id', description: The reservation.}
    listingUnitId: {$ref: 'common.yaml#/Id', description: The unit.}
    externalReservationId: {$ref: 'common.yaml#/TextId', description: The channel's id for the reservation.}
    externalReservationUnitId: {$ref: 'common.yaml#/TextId', description: The channel's id for this part.}
    guestName: {type: string, description: The full name of the unit's guest.}
    guestFirstName: {type: string, description: That guest's given name.}
    guestLastName: {type: string, description: That guest's family name.}
    numberOfGuests: {type: integer, description: How many people stay in it.}
    adults: {type: integer, description: How many of them are adults.}
    children: {type: integer, description: How many of them are children.}
    infants: {type: integer, description: How many of them are infants.}
    pets: {type: integer, description: How many pets stay in it.}
    totalPrice: {$ref: 'common.yaml#/Money', description: The price of this part.}

BookingComRequests:
  type: object
  description: Wishes and perks that Booking.com passes on.
  properties:
    remarks: {type: string, description: What the guest wrote.}
    geniusFreebies: {type: array, items: {$ref: '#/GeniusFreebie'}, description: The perks that the guest is due.}

GeniusFreebie:
  type: object
  description: A perk of Booking.com's Genius programme.
  properties:
    code: {type: string, description: Booking.com's code for it.}
    text: {type: string, description: 'What it is, in words.'}

ReservationStatus:
  type: string
  description: >-
    Where a reservation stands. `new`, `modified`, `ownerStay`, `awaitingPayment` and
    `awaitingGuestVerification` block the calendar; `cancelled` and `inquiry` do not. `confirmed` is
    deprecated in requests.
  enum:
    - new
    - modified
    - cancelled
    - ownerStay
    - pending
    - awaitingPayment
    - declined
    - expired
    - unconfirmed
    - awaitingGuestVerification
    - inquiry
    - inquiryPreapproved
    - inquiryDenied
    - inquiryTimedout
    - inquiryNotPossible
    - unknown
    - confirmed
  x-clientsmith-variants: {inquiryTimedout: InquiryTimedOut}

ReservationOrder:
  type: string
  description: The order of a list of reservations. `updatedOn` puts the oldest change first.
  enum:
    - arrivalDate
    - arrivalDateDesc
    - lastConversationMessageSent
    - lastConversationMessageSentDesc
    - lastConversationMessageReceived
    - lastConversationMessageReceivedDesc
    - latestActivity
    - latestActivityDesc
    - updatedOn

ReservationPaymentStatus:
  type: string
  description: How much of a reservation's price has been paid.
  enum: [Paid, Unpaid, Partially paid, Unknown]

CancellingParty:
  type: string
  description: The side that cancels a reservation.
  enum: [guest, host]

AgreementStatus:
  type: string
  description: Whether a rental agreement is signed.
  enum: [not_required, signed, not_signed]

InsuranceStatus:
  type: string
  description: Whether a stay is insured.
  enum: [insured, pending, rejected, not_eligible]

ClaimStatus:
  type: string
  description: How far an insurance claim has come.
  enum: [claim_draft, claim_started, claim_approved, claim_rejected, claim_paid, claim_withdrawn]
  x-clientsmith-variants:
    claim_draft: Draft
    claim_started: Started
    claim_approved: Approved
    claim_rejected: Rejected
    claim_paid: Paid
    claim_withdrawn: Withdrawn
