Listing:
  description: A property for rent.
  allOf:
    - $ref: '#/ListingFields'
    - type: object
      required: [id]
      properties:
        id: {$ref: 'common.yaml#/Id', description: "The listing's id, which other objects call `listingMapId`."}
        specialStatus: {$ref: '#/ListingSpecialStatus', description: 'Set on an archived listing, whose records can no longer be written.'}
        averageReviewRating: {type: number, description: 'The mean review score, from 0 to 10.'}
        airbnbListingUrl: {type: string, description: Its page on Airbnb.}
        vrboListingUrl: {type: string, description: Its page on Vrbo.}
        googleVrListingUrl: {type: string, description: Its page on Google Vacation Rentals.}
        # No sample shows an item; the name says that they are URLs.
        bookingEngineUrls: {type: array, items: {type: string}, description: Its pages on booking sites. Empty unless asked for with `attachObjects`.}
        insuranceEligibilityStatus: {$ref: 'common.yaml#/Boolean', description: Whether stays here can be insured.}
        # The table says "date", as it does for other fields whose samples are timestamps.
        latestActivityOn: {$ref: 'common.yaml#/UtcTimestamp', description: When something last happened on it.}
        # These two are seen only in real replies. The shapes of their items are inferred.
        listingTags: {type: array, items: {$ref: '#/ListingTag'}, description: The tags that the account gave it.}
        listingFeeSetting: {type: array, items: {$ref: 'listing-fees.yaml#/ListingFee'}, description: Its fees and optional extras.}
        thumbnailUrl: {type: string, deprecated: true, description: A small picture. Use `listingImages`.}

NewListing:
  description: >-
    A listing to create. It can be synced to channels once it also has `address`, `price`,
    `guestsIncluded`, `priceForExtraPerson` and `currencyCode`.
  allOf:
    - $ref: '#/ListingFields'
    - type: object
      required: [name]

ListingFields:
  x-clientsmith-hidden: true
  type: object
  description: The part of a listing that callers can write.
  properties:
    name: {type: string, description: The title that guests see.}
    externalListingName: {type: string, description: The same title as `name`.}
    internalListingName: {type: string, description: The name that staff use.}
    propertyTypeId: {$ref: 'common.yaml#/Id', description: 'The kind of property, from the list of property types.'}
    description: {type: string, description: The text that presents it to guests.}
    houseRules: {type: string, description: What guests must and must not do.}
    keyPickup: {type: string, description: How guests get the key.}
    specialInstruction: {type: string, description: Anything else that guests should know.}
    doorSecurityCode: {type: string, x-clientsmith-sensitive: true, description: The code that opens the door.}
    country: {type: string, description: The country's name.}
    countryCode: {type: string, description: The country's two-letter ISO code.}
    state: {type: string, description: The state or region.}
    city: {type: string, description: The town.}
    street: {type: string, description: The street and house number.}
    address: {type: string, description: The whole address.}
    publicAddress: {type: string, description: The address as shown before booking.}
    zipcode: {type: string, description: The postal code.}
    lat: {type: number, description: The latitude in degrees.}
    lng: {type: number, description: The longitude in degrees.}
    timeZoneName: {type: string, description: The IANA time zone of the property.}
    language: {type: string, description: The language code of its texts.}
    currencyCode: {type: string, description: The ISO 4217 currency of its prices.}
    price: {$ref: 'common.yaml#/Money', description: The base price of a night.}
    weeklyDiscount: {$ref: 'common.yaml#/Money', description: The discount factor for stays of a week.}
    monthlyDiscount: {$ref: 'common.yaml#/Money', description: The discount factor for stays of a month.}
    propertyRentTax: {$ref: 'common.yaml#/Money', description: The tax on the rent.}
    guestPerPersonPerNightTax: {$ref: 'common.yaml#/Money', description: The tax for each guest and night.}
    guestStayTax: {$ref: 'common.yaml#/Money', description: The tax for each stay.}
    guestNightlyTax: {$ref: 'common.yaml#/Money', description: The tax for each night.}
    refundableDamageDeposit: {$ref: 'common.yaml#/Money', description: The deposit held against damage.}
    cleaningFee: {$ref: 'common.yaml#/Money', description: The cleaning charge for a stay.}
    guestsIncluded: {type: integer, description: How many guests the base price covers.}
    priceForExtraPerson: {$ref: 'common.yaml#/Money', description: The surcharge for each guest beyond those.}
    partnersListingMarkup: {$ref: 'common.yaml#/Money', description: The price markup for partner channels.}
    airbnbOfficialListingMarkup: {$ref: 'common.yaml#/Money', description: The price markup on Airbnb.}
    bookingEngineMarkup: {$ref: 'common.yaml#/Money', description: The price markup on the booking engine.}
    homeawayApiMarkup: {$ref: 'common.yaml#/Money', description: The price markup on Vrbo.}
    marriottListingMarkup: {$ref: 'common.yaml#/Money', description: The price markup on Marriott.}
    starRating: {type: number, description: 'Its stars, from 0 to 5.'}
    # The docs say integer for this and the bathrooms, but real replies have fractions.
    squareMeters:
      type: number
      format: decimal
      description: The floor area in square metres.
      x-clientsmith-name: floor_area
      x-clientsmith-formerly: {name: square_meters, schema: {type: integer}}
    roomType: {$ref: '#/RoomType', description: How much of the place guests get.}
    bathroomType: {$ref: '#/BathroomType', description: Whether guests share a bathroom.}
    bedroomsNumber: {type: integer, description: How many bedrooms it has.}
    bedsNumber: {type: integer, description: How many beds it has.}
    bedType: {type: string, description: 'The main kind of bed, such as `real_bed`.'}
    bathroomsNumber:
      type: number
      format: decimal
      description: 'How many bathrooms it has, where a half is one without a bath or shower.'
      x-clientsmith-name: bathrooms
      x-clientsmith-formerly: {name: bathrooms_number, schema: {type: integer}}
    guestBathroomsNumber:
      type: number
      format: decimal
      description: How many guest bathrooms it has.
      x-clientsmith-name: guest_bathrooms
      x-clientsmith-formerly: {name: guest_bathrooms_number, schema: {type: integer}}
    personCapacity: {type: integer, description: The most guests that it sleeps.}
    maxChildrenAllowed: {type: integer, description: The most children in a party.}
    maxInfantsAllowed: {type: integer, description: The most infants in a party.}
    maxPetsAllowed: {type: integer, description: The most pets in a party.}
    minNights: {type: integer, description: The shortest stay.}
    maxNights: {type: integer, description: The longest stay.}
    checkInTimeStart: {type: integer, minimum: 0, maximum: 23, description: The local hour at which check-in opens.}
    checkInTimeEnd: {type: integer, minimum: 0, description: 'The local hour at which check-in closes. Past midnight it is reported to count on, so 26 is 2 a.m.'}
    checkOutTime: {type: integer, minimum: 0, maximum: 23, description: The local hour by which guests leave.}
    instantBookable: {$ref: 'common.yaml#/Flag', description: Whether guests can book without approval.}
    instantBookableLeadTime: {type: integer, description: The notice that an instant booking needs.}
    airbnbBookingLeadTime: {type: integer, description: The notice that an Airbnb booking needs.}
    airbnbBookingLeadTimeAllowRequestToBook: {type: integer, description: The setting that lets Airbnb guests ask at shorter notice.}
    # Not a flag: the samples hold 2.
    allowSameDayBooking: {type: integer, description: The setting for bookings made on the day of arrival.}
    sameDayBookingLeadTime: {type: integer, description: The notice that a same-day booking needs.}
    cancellationPolicy: {$ref: '#/CancellationStrictness', description: How strict its cancellation terms are.}
    cancellationPolicyId: {$ref: 'common.yaml#/Id', description: Its cancellation policy.}
    airbnbCancellationPolicyId: {$ref: 'common.yaml#/Id', description: Its cancellation policy on Airbnb.}
    bookingCancellationPolicyId: {$ref: 'common.yaml#/Id', description: Its cancellation policy on Booking.com.}
    marriottCancellationPolicyId: {$ref: 'common.yaml#/Id', description: Its cancellation policy on Marriott.}
    vrboCancellationPolicyId: {$ref: 'common.yaml#/Id', description: Its cancellation policy on Vrbo.}
    contactName: {type: string, description: The contact person's first name.}
    contactSurName: {type: string, description: The contact person's last name.}
    contactPhone1: {type: string, description: The contact person's main phone number.}
    contactPhone2: {type: string, description: The contact person's other phone number.}
    contactLanguage: {type: string, description: The language that the contact person speaks.}
    contactEmail: {type: string, description: The contact person's email address.}
    contactAddress: {type: string, description: The contact person's postal address.}
    invoicingContactName: {type: string, description: The first name on invoices.}
    invoicingContactSurName: {type: string, description: The last name on invoices.}
    invoicingContactPhone1: {type: string, description: The main phone number for billing.}
    invoicingContactPhone2: {type: string, description: The other phone number for billing.}
    invoicingContactLanguage: {type: string, description: The language for billing.}
    invoicingContactEmail: {type: string, description: The email address for billing.}
    invoicingContactAddress: {type: string, description: The street address for billing.}
    invoicingContactCity: {type: string, description: The town for billing.}
    invoicingContactZipcode: {type: string, description: The postal code for billing.}
    invoicingContactCountry: {type: string, description: The country for billing.}
    wifiUsername: {type: string, description: The Wi-Fi network or login name.}
    wifiPassword: {type: string, x-clientsmith-sensitive: true, description: The Wi-Fi password.}
    cleannessStatus: {$ref: 'common.yaml#/TextId', description: How clean it is at present. The values are undocumented.}
    cleaningInstruction: {type: string, description: Notes for the cleaners.}
    cleannessStatusUpdatedOn: {$ref: 'common.yaml#/UtcTimestamp', description: When `cleannessStatus` last changed.}
    propertyLicenseNumber: {type: string, description: The number of its rental licence.}
    propertyLicenseType: {type: string, description: The kind of rental licence.}
    propertyLicenseIssueDate: {type: string, format: date, description: The day the licence was granted.}
    propertyLicenseExpirationDate: {type: string, format: date, description: The day the licence ends.}
    isRentalAgreementActive: {$ref: 'common.yaml#/Boolean', description: Whether guests are asked to sign an agreement.}
    listingAgreementText: {type: string, description: The text of that agreement. Null in an update deletes it.}
    homeawayPropertyName: {type: string, description: Its name on Vrbo.}
    homeawayPropertyHeadline: {type: string, description: Its headline on Vrbo.}
    homeawayPropertyDescription: {type: string, description: Its description on Vrbo.}
    bookingcomPropertyName: {type: string, description: Its name on Booking.com.}
    bookingcomPropertyDescription: {type: string, description: Its description on Booking.com.}
    bookingcomPropertyRegisteredInVcs: {$ref: 'common.yaml#/Boolean', description: Whether the host is in the French trade register.}
    bookingcomPropertyHasVat: {$ref: 'common.yaml#/Boolean', description: Whether the host is registered for VAT on this rental.}
    bookingcomPropertyDeclaresRevenue: {$ref: 'common.yaml#/Boolean', description: Whether the host declares the income as a business in France.}
    airbnbName: {type: string, description: Its title on Airbnb.}
    airbnbSummary: {type: string, description: Its summary on Airbnb.}
    airbnbSpace: {type: string, description: The Airbnb section on the rooms.}
    airbnbAccess: {type: string, description: The Airbnb section on what guests may use.}
    airbnbInteraction: {type: string, description: The Airbnb section on contact with the host.}
    airbnbNeighborhoodOverview: {type: string, description: The Airbnb section on the area.}
    airbnbTransit: {type: string, description: The Airbnb section on getting around.}
    airbnbNotes: {type: string, description: The Airbnb section for other remarks.}
    listingAmenities: {type: array, items: {$ref: '#/ListingAmenity'}, description: What it offers.}
    listingBedTypes: {type: array, items: {$ref: '#/ListingBedType'}, description: Its beds by kind.}
    listingImages: {type: array, items: {$ref: '#/ListingImage'}, description: Its pictures.}
    customFieldValues: {type: array, items: {$ref: 'common.yaml#/CustomFieldValue'}, description: What its custom fields hold.}

# The fields of ListingFields again, since only here does null mean something.
ListingUpdate:
  type: object
  description: >-
    Changes to a listing. What is left out stays, null clears a field, and an array replaces the old
    one whole.
  properties:
    name: {type: string, description: The title that guests see.}
    externalListingName: {type: string, description: The same title as `name`.}
    internalListingName: {type: [string, 'null'], description: The name that staff use.}
    propertyTypeId: {anyOf: [{$ref: 'common.yaml#/Id'}, {type: 'null'}], description: 'The kind of property, from the list of property types.'}
    description: {type: [string, 'null'], description: The text that presents it to guests.}
    houseRules: {type: [string, 'null'], description: What guests must and must not do.}
    keyPickup: {type: [string, 'null'], description: How guests get the key.}
    specialInstruction: {type: [string, 'null'], description: Anything else that guests should know.}
    doorSecurityCode: {type: [string, 'null'], x-clientsmith-sensitive: true, description: The code that opens the door.}
    country: {type: [string, 'null'], description: The country's name.}
    countryCode: {type: [string, 'null'], description: The country's two-letter ISO code.}
    state: {type: [string, 'null'], description: The state or region.}
    city: {type: [string, 'null'], description: The town.}
    street: {type: [string, 'null'], description: The street and house number.}
    address: {type: [string, 'null'], description: The whole address.}
    publicAddress: {type: [string, 'null'], description: The address as shown before booking.}
    zipcode: {type: [string, 'null'], description: The postal code.}
    lat: {type: [number, 'null'], description: The latitude in degrees.}
    lng: {type: [number, 'null'], description: The longitude in degrees.}
    timeZoneName: {type: [string, 'null'], description: The IANA time zone of the property.}
    language: {type: [string, 'null'], description: The language code of its texts.}
    currencyCode: {type: [string, 'null'], description: The ISO 4217 currency of its prices.}
    price: {anyOf: [{$ref: 'common.yaml#/Money'}, {type: 'null'}], description: The base price of a night.}
    weeklyDiscount: {anyOf: [{$ref: 'common.yaml#/Money'}, {type: 'null'}], description: The discount factor for stays of a week.}
    monthlyDiscount: {anyOf: [{$ref: 'common.yaml#/Money'}, {type: 'null'}], description: The discount factor for stays of a month.}
    propertyRentTax: {anyOf: [{$ref: 'common.yaml#/Money'}, {type: 'null'}], description: The tax on the rent.}
    guestPerPersonPerNightTax: {anyOf: [{$ref: 'common.yaml#/Money'}, {type: 'null'}], description: The tax for each guest and night.}
    guestStayTax: {anyOf: [{$ref: 'common.yaml#/Money'}, {type: 'null'}], description: The tax for each stay.}
    guestNightlyTax: {anyOf: [{$ref: 'common.yaml#/Money'}, {type: 'null'}], description: The tax for each night.}
    refundableDamageDeposit: {anyOf: [{$ref: 'common.yaml#/Money'}, {type: 'null'}], description: The deposit held against damage.}
    cleaningFee: {anyOf: [{$ref: 'common.yaml#/Money'}, {type: 'null'}], description: The cleaning charge for a stay.}
    guestsIncluded: {type: [integer, 'null'], description: How many guests the base price covers.}
    priceForExtraPerson: {anyOf: [{$ref: 'common.yaml#/Money'}, {type: 'null'}], description: The surcharge for each guest beyond those.}
    partnersListingMarkup: {anyOf: [{$ref: 'common.yaml#/Money'}, {type: 'null'}], description: The price markup for partner channels.}
    airbnbOfficialListingMarkup: {anyOf: [{$ref: 'common.yaml#/Money'}, {type: 'null'}], description: The price markup on Airbnb.}
    bookingEngineMarkup: {anyOf: [{$ref: 'common.yaml#/Money'}, {type: 'null'}], description: The price markup on the booking engine.}
    homeawayApiMarkup: {anyOf: [{$ref: 'common.yaml#/Money'}, {type: 'null'}], description: The price markup on Vrbo.}
    marriottListingMarkup: {anyOf: [{$ref: 'common.yaml#/Money'}, {type: 'null'}], description: The price markup on Marriott.}
    starRating: {type: [number, 'null'], description: 'Its stars, from 0 to 5.'}
    squareMeters:
      type: [number, 'null']
      format: decimal
      description: The floor area in square metres.
      x-clientsmith-name: floor_area
      x-clientsmith-formerly: {name: square_meters, schema: {type: integer}}
    roomType: {anyOf: [{$ref: '#/RoomType'}, {type: 'null'}], description: How much of the place guests get.}
    bathroomType: {anyOf: [{$ref: '#/BathroomType'}, {type: 'null'}], description: Whether guests share a bathroom.}
    bedroomsNumber: {type: [integer, 'null'], description: How many bedrooms it has.}
    bedsNumber: {type: [integer, 'null'], description: How many beds it has.}
    bedType: {type: [string, 'null'], description: 'The main kind of bed, such as `real_bed`.'}
    bathroomsNumber:
      type: [number, 'null']
      format: decimal
      description: 'How many bathrooms it has, where a half is one without a bath or shower.'
      x-clientsmith-name: bathrooms
      x-clientsmith-formerly: {name: bathrooms_number, schema: {type: integer}}
    guestBathroomsNumber:
      type: [number, 'null']
      format: decimal
      description: How many guest bathrooms it has.
      x-clientsmith-name: guest_bathrooms
      x-clientsmith-formerly: {name: guest_bathrooms_number, schema: {type: integer}}
    personCapacity: {type: [integer, 'null'], description: The most guests that it sleeps.}
    maxChildrenAllowed: {type: [integer, 'null'], description: The most children in a party.}
    maxInfantsAllowed: {type: [integer, 'null'], description: The most infants in a party.}
    maxPetsAllowed: {type: [integer, 'null'], description: The most pets in a party.}
    minNights: {type: [integer, 'null'], description: The shortest stay.}
    maxNights: {type: [integer, 'null'], description: The longest stay.}
    checkInTimeStart: {type: [integer, 'null'], minimum: 0, maximum: 23, description: The local hour at which check-in opens.}
    checkInTimeEnd: {type: [integer, 'null'], minimum: 0, description: 'The local hour at which check-in closes. Past midnight it is reported to count on, so 26 is 2 a.m.'}
    checkOutTime: {type: [integer, 'null'], minimum: 0, maximum: 23, description: The local hour by which guests leave.}
    instantBookable: {anyOf: [{$ref: 'common.yaml#/Flag'}, {type: 'null'}], description: Whether guests can book without approval.}
    instantBookableLeadTime: {type: [integer, 'null'], description: The notice that an instant booking needs.}
    airbnbBookingLeadTime: {type: [integer, 'null'], description: The notice that an Airbnb booking needs.}
    airbnbBookingLeadTimeAllowRequestToBook: {type: [integer, 'null'], description: The setting that lets Airbnb guests ask at shorter notice.}
    allowSameDayBooking: {type: [integer, 'null'], description: The setting for bookings made on the day of arrival.}
    sameDayBookingLeadTime: {type: [integer, 'null'], description: The notice that a same-day booking needs.}
    cancellationPolicy: {anyOf: [{$ref: '#/CancellationStrictness'}, {type: 'null'}], description: How strict its cancellation terms are.}
    cancellationPolicyId: {anyOf: [{$ref: 'common.yaml#/Id'}, {type: 'null'}], description: Its cancellation policy.}
    airbnbCancellationPolicyId: {anyOf: [{$ref: 'common.yaml#/Id'}, {type: 'null'}], description: Its cancellation policy on Airbnb.}
    bookingCancellationPolicyId: {anyOf: [{$ref: 'common.yaml#/Id'}, {type: 'null'}], description: Its cancellation policy on Booking.com.}
    marriottCancellationPolicyId: {anyOf: [{$ref: 'common.yaml#/Id'}, {type: 'null'}], description: Its cancellation policy on Marriott.}
    vrboCancellationPolicyId: {anyOf: [{$ref: 'common.yaml#/Id'}, {type: 'null'}], description: Its cancellation policy on Vrbo.}
    contactName: {type: [string, 'null'], description: The contact person's first name.}
    contactSurName: {type: [string, 'null'], description: The contact person's last name.}
    contactPhone1: {type: [string, 'null'], description: The contact person's main phone number.}
    contactPhone2: {type: [string, 'null'], description: The contact person's other phone number.}
    contactLanguage: {type: [string, 'null'], description: The language that the contact person speaks.}
    contactEmail: {type: [string, 'null'], description: The contact person's email address.}
    contactAddress: {type: [string, 'null'], description: The contact person's postal address.}
    invoicingContactName: {type: [string, 'null'], description: The first name on invoices.}
    invoicingContactSurName: {type: [string, 'null'], description: The last name on invoices.}
    invoicingContactPhone1: {type: [string, 'null'], description: The main phone number for billing.}
    invoicingContactPhone2: {type: [string, 'null'], description: The other phone number for billing.}
    invoicingContactLanguage: {type: [string, 'null'], description: The language for billing.}
    invoicingContactEmail: {type: [string, 'null'], description: The email address for billing.}
    invoicingContactAddress: {type: [string, 'null'], description: The street address for billing.}
    invoicingContactCity: {type: [string, 'null'], description: The town for billing.}
    invoicingContactZipcode: {type: [string, 'null'], description: The postal code for billing.}
    invoicingContactCountry: {type: [string, 'null'], description: The country for billing.}
    wifiUsername: {type: [string, 'null'], description: The Wi-Fi network or login name.}
    wifiPassword: {type: [string, 'null'], x-clientsmith-sensitive: true, description: The Wi-Fi password.}
    cleannessStatus: {anyOf: [{$ref: 'common.yaml#/TextId'}, {type: 'null'}], description: How clean it is at present. The values are undocumented.}
    cleaningInstruction: {type: [string, 'null'], description: Notes for the cleaners.}
    cleannessStatusUpdatedOn: {anyOf: [{$ref: 'common.yaml#/UtcTimestamp'}, {type: 'null'}], description: When `cleannessStatus` last changed.}
    propertyLicenseNumber: {type: [string, 'null'], description: The number of its rental licence.}
    propertyLicenseType: {type: [string, 'null'], description: The kind of rental licence.}
    propertyLicenseIssueDate: {type: [string, 'null'], format: date, description: The day the licence was granted.}
    propertyLicenseExpirationDate: {type: [string, 'null'], format: date, description: The day the licence ends.}
    isRentalAgreementActive: {anyOf: [{$ref: 'common.yaml#/Boolean'}, {type: 'null'}], description: Whether guests are asked to sign an agreement.}
    listingAgreementText: {type: [string, 'null'], description: The text of that agreement. Null in an update deletes it.}
    homeawayPropertyName: {type: [string, 'null'], description: Its name on Vrbo.}
    homeawayPropertyHeadline: {type: [string, 'null'], description: Its headline on Vrbo.}
    homeawayPropertyDescription: {type: [string, 'null'], description: Its description on Vrbo.}
    bookingcomPropertyName: {type: [string, 'null'], description: Its name on Booking.com.}
    bookingcomPropertyDescription: {type: [string, 'null'], description: Its description on Booking.com.}
    bookingcomPropertyRegisteredInVcs: {anyOf: [{$ref: 'common.yaml#/Boolean'}, {type: 'null'}], description: Whether the host is in the French trade register.}
    bookingcomPropertyHasVat: {anyOf: [{$ref: 'common.yaml#/Boolean'}, {type: 'null'}], description: Whether the host is registered for VAT on this rental.}
    bookingcomPropertyDeclaresRevenue: {anyOf: [{$ref: 'common.yaml#/Boolean'}, {type: 'null'}], description: Whether the host declares the income as a business in France.}
    airbnbName: {type: [string, 'null'], description: Its title on Airbnb.}
    airbnbSummary: {type: [string, 'null'], description: Its summary on Airbnb.}
    airbnbSpace: {type: [string, 'null'], description: The Airbnb section on the rooms.}
    airbnbAccess: {type: [string, 'null'], description: The Airbnb section on what guests may use.}
    airbnbInteraction: {type: [string, 'null'], description: The Airbnb section on contact with the host.}
    airbnbNeighborhoodOverview: {type: [string, 'null'], description: The Airbnb section on the area.}
    airbnbTransit: {type: [string, 'null'], description: The Airbnb section on getting around.}
    airbnbNotes: {type: [string, 'null'], description: The Airbnb section for other remarks.}
    listingAmenities: {type: array, items: {$ref: '#/ListingAmenity'}, description: What it offers.}
    listingBedTypes: {type: array, items: {$ref: '#/ListingBedType'}, description: Its beds by kind.}
    listingImages: {type: array, items: {$ref: '#/ListingImage'}, description: Its pictures.}
    customFieldValues: {type: array, items: {$ref: 'common.yaml#/CustomFieldValue'}, description: What its custom fields hold.}

ListingSpecialStatus:
  type: string
  description: A state that restricts a listing.
  enum: [archived]

ListingState:
  type: string
  description: Whether a listing is in use.
  enum: [active, archived]

RoomType:
  type: string
  description: How much of a property guests get.
  enum: [entire_home, private_room, shared_room]

BathroomType:
  type: string
  description: Whether a bathroom is the guests' own.
  enum: [private, shared]

# `firm` is reported, and not in the vendor's table.
CancellationStrictness:
  type: string
  description: How strict a listing's cancellation terms are.
  enum: [flexible, moderate, strict, firm]

ListingOrder:
  type: string
  description: The order of a list of listings.
  enum:
    - name
    - nameReversed
    - order
    - orderReversed
    - contactName
    - contactNameReversed
    - latestActivity
    - latestActivityDesc

ListingAttachment:
  type: string
  description: A field of a listing that is filled in only on request.
  enum: [bookingEngineUrls]

ListingAmenity:
  type: object
  description: An amenity that a listing has.
  required: [amenityId]
  properties:
    id: {$ref: 'common.yaml#/Id', description: The id of this entry.}
    amenityId: {$ref: 'common.yaml#/Id', description: 'The amenity, from the list of amenities.'}
    # Seen only in real replies.
    amenityName: {type: string, description: The amenity's name.}

ListingTag:
  type: object
  description: A label by which an account groups its listings.
  properties:
    id: {$ref: 'common.yaml#/Id', description: The tag's id.}
    name: {type: string, description: Its text.}

ListingBedType:
  type: object
  description: The beds of one kind in a listing.
  required: [bedTypeId]
  properties:
    id: {$ref: 'common.yaml#/Id', description: The id of this entry.}
    bedTypeId: {$ref: 'common.yaml#/Id', description: 'The kind, from the list of bed types.'}
    quantity: {type: integer, description: How many there are.}
    # Seen only in real replies.
    bedroomNumber: {type: [integer, string], x-clientsmith-as: integer, description: The bedroom that they stand in.}

ListingImage:
  type: object
  description: A picture of a listing.
  required: [url]
  properties:
    id: {$ref: 'common.yaml#/Id', description: "The picture's id, once it is stored."}
    url: {type: string, description: 'Where the picture is. For a new one, a public address to fetch it from.'}
    caption: {type: string, description: The caption wherever no other is set.}
    bookingEngineCaption: {type: string, description: The caption on the booking engine.}
    airbnbCaption: {type: string, description: The caption on Airbnb.}
    vrboCaption: {type: string, description: The caption on Vrbo.}
    sortOrder: {type: integer, description: Its place among the pictures.}

NewListingImages:
  type: object
  description: Pictures to add to a listing.
  required: [images]
  properties:
    images: {type: array, items: {$ref: '#/ListingImage'}, minItems: 1, description: The pictures.}

ImageUploadJob:
  type: object
  description: The receipt for pictures that will be fetched in the background.
  properties:
    message: {type: string, description: 'What was scheduled, in words.'}
    imagesCount: {type: integer, description: How many pictures are queued.}

ListingUnit:
  type: object
  description: One room or flat of a multi-unit listing.
  required: [id]
  properties:
    id: {$ref: 'common.yaml#/Id', description: The unit's id.}
    name: {type: string, description: Its name.}
    ground: {$ref: 'common.yaml#/TextId', description: The floor that it is on.}
    unitNumber: {$ref: 'common.yaml#/TextId', description: The number on its door.}
    listingMapIdUnit: {$ref: 'common.yaml#/Id', description: 'The listing that stands for this unit alone, if there is one.'}

PricingSettings:
  description: The channels on which a listing is priced by length of stay.
  allOf:
    - $ref: '#/PricingSettingsUpdate'
    - type: object
      properties:
        id: {$ref: 'common.yaml#/Id', description: The id of these settings.}
        listingMapId: {$ref: 'common.yaml#/Id', description: The listing.}

PricingSettingsUpdate:
  type: object
  description: Switches for pricing by length of stay.
  properties:
    isAirbnbLOSActive: {$ref: 'common.yaml#/Flag', description: Whether it is on for Airbnb.}
    isBookingLOSActive: {$ref: 'common.yaml#/Flag', description: Whether it is on for Booking.com.}
    isVrboLOSActive: {$ref: 'common.yaml#/Flag', description: Whether it is on for Vrbo.}
    isExpediaLOSActive: {$ref: 'common.yaml#/Flag', description: Whether it is on for Expedia.}

# The docs speak of one object and show an array of one.
PricingSettingsResult:
  description: A listing's pricing settings, alone or in an array.
  oneOf:
    - {$ref: '#/PricingSettings', x-clientsmith-name: One}
    - {type: array, items: {$ref: '#/PricingSettings'}, x-clientsmith-name: Many}
