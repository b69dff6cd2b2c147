ListingReply:
  description: The listing.
  content:
    application/json:
      schema:
        allOf:
          - $ref: '../schemas/common.yaml#/Envelope'
          - required: [result]
            properties:
              result: {$ref: '../schemas/listings.yaml#/Listing'}
      example:
        status: success
        result:
          id: 52871
          name: Harbour loft
          city: Bergen
          countryCode: 'NO'
          price: 148.5
          currencyCode: EUR
          personCapacity: 4
          roomType: entire_home
          checkInTimeStart: 15
          instantBookable: 1
          isRentalAgreementActive: true
          wifiPassword: gulls-at-dawn
          latestActivityOn: '2027-01-12 08:30:05'
          listingAmenities: [{id: 7001, amenityId: 12}]
          listingImages: [{id: 311, url: 'https://img.example/loft.jpg', sortOrder: 1}]
