listings:
  get:
    tags: [listings]
    operationId: listListings
    x-clientsmith-name: list
    description: Lists the account's listings.
    x-clientsmith-paging: {style: offset, param: offset, total: /count, start: {limit: 100}}
    parameters:
      - $ref: '../parameters.yaml#/limit'
      - $ref: '../parameters.yaml#/offset'
      - $ref: '../parameters.yaml#/includeResources'
      - $ref: '../parameters.yaml#/attachObjects'
      - $ref: '../parameters.yaml#/latestActivityStart'
      - $ref: '../parameters.yaml#/latestActivityEnd'
      - name: sortOrder
        in: query
        description: How to order them.
        schema: {$ref: '../schemas/listings.yaml#/ListingOrder'}
        example: nameReversed
      - name: match
        in: query
        x-clientsmith-name: search
        description: Text to look for in the name.
        schema: {type: string}
        example: loft
      - name: city
        in: query
        description: Only those in this town.
        schema: {type: string}
        example: Bergen
      - name: country
        in: query
        description: Only those in this country.
        schema: {type: string}
        example: Norway
      - name: contactName
        in: query
        description: Only those with this contact person.
        schema: {type: string}
        example: Sunniva
      - name: propertyTypeId
        in: query
        description: Only those of this property type.
        schema: {type: integer}
        example: 3
      - name: userId
        in: query
        description: Only those that this user may see.
        schema: {type: integer}
        example: 2290
      - name: availabilityDateStart
        in: query
        description: The first day of a period in which they must be free.
        schema: {type: string, format: date}
        example: '2027-03-12'
      - name: availabilityDateEnd
        in: query
        description: The last day of that period.
        schema: {type: string, format: date}
        example: '2027-03-15'
      - name: availabilityGuestNumber
        in: query
        description: How many guests they must have room for.
        schema: {type: integer}
        example: 3
      # Reported, and not in the vendor's table.
      - name: specialStatus
        in: query
        x-clientsmith-style: brackets
        description: Only those in one of these states.
        schema: {type: array, items: {$ref: '../schemas/listings.yaml#/ListingState'}}
        example: [active]
      - name: isBookingEngineActive
        in: query
        description: Whether they are offered on the booking engine.
        schema: {$ref: '../schemas/common.yaml#/Flag'}
        example: 1
    responses:
      '200':
        description: A page of listings.
        content:
          application/json:
            schema:
              allOf:
                - $ref: '../schemas/common.yaml#/Envelope'
                - required: [result]
                  properties:
                    result: {type: array, items: {$ref: '../schemas/listings.yaml#/Listing'}}
            example:
              status: success
              count: 1
              result:
                - id: 52871
                  name: Harbour loft
                  city: Bergen
                  price: 148.5
                  currencyCode: EUR
                  instantBookable: 1
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}
  post:
    tags: [listings]
    operationId: createListing
    x-clientsmith-name: create
    description: Creates a listing.
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: '../schemas/listings.yaml#/NewListing'}
          example:
            name: Harbour loft
            externalListingName: Harbour loft
            address: Kaigaten 4 Bergen
            price: 148.5
            currencyCode: EUR
            guestsIncluded: 2
            priceForExtraPerson: 20
            instantBookable: 1
            listingAmenities: [{amenityId: 12}]
    responses:
      '200': {$ref: '../responses/listings.yaml#/ListingReply'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}

listing:
  get:
    tags: [listings]
    operationId: getListing
    x-clientsmith-name: get
    description: Reads one listing.
    parameters:
      - $ref: '../parameters.yaml#/listingId'
      - $ref: '../parameters.yaml#/includeResources'
      - $ref: '../parameters.yaml#/attachObjects'
    responses:
      '200': {$ref: '../responses/listings.yaml#/ListingReply'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}
  put:
    tags: [listings]
    operationId: updateListing
    x-clientsmith-name: update
    description: Changes the given fields of a listing and keeps the others.
    parameters:
      - $ref: '../parameters.yaml#/listingId'
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: '../schemas/listings.yaml#/ListingUpdate'}
          example: {name: Harbour loft, cleaningFee: 60.25, instantBookable: 0, houseRules: null}
    responses:
      '200': {$ref: '../responses/listings.yaml#/ListingReply'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}
  delete:
    tags: [listings]
    operationId: deleteListing
    x-clientsmith-name: delete
    description: Deletes a listing.
    parameters:
      - $ref: '../parameters.yaml#/listingId'
    responses:
      '200': {$ref: '../responses.yaml#/Done'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}

images:
  post:
    tags: [listings]
    operationId: addListingImages
    x-clientsmith-name: add_images
    description: >-
      Queues pictures to be fetched from public addresses. They can take some minutes to appear. To
      remove or reorder pictures, update `listingImages`.
    parameters:
      - $ref: '../parameters.yaml#/listingId'
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: '../schemas/listings.yaml#/NewListingImages'}
          example: {images: [{url: 'https://img.example/balcony.jpg', caption: The balcony at dusk, sortOrder: 4}]}
    responses:
      '200':
        description: The pictures are queued.
        content:
          application/json:
            schema:
              allOf:
                - $ref: '../schemas/common.yaml#/Envelope'
                - required: [result]
                  properties:
                    result: {$ref: '../schemas/listings.yaml#/ImageUploadJob'}
            example:
              status: success
              result: {message: One picture is queued., imagesCount: 1}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}

airbnbExport:
  post:
    tags: [listings]
    operationId: exportListingToAirbnb
    x-clientsmith-name: export_to_airbnb
    description: Starts sending a listing to Airbnb, which takes five to ten minutes.
    parameters:
      - $ref: '../parameters.yaml#/listingId'
    responses:
      '200': {$ref: '../responses.yaml#/Done'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}

units:
  get:
    tags: [listings]
    operationId: listListingUnits
    x-clientsmith-name: units
    description: Lists the units of a multi-unit listing.
    parameters:
      - $ref: '../parameters.yaml#/listingId'
    responses:
      '200':
        description: The units.
        content:
          application/json:
            schema:
              allOf:
                - $ref: '../schemas/common.yaml#/Envelope'
                - required: [result]
                  properties:
                    result: {type: array, items: {$ref: '../schemas/listings.yaml#/ListingUnit'}}
            example:
              status: success
              result: [{id: 415, name: Attic room, ground: '4', unitNumber: '41', listingMapIdUnit: 52872}]
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}

pricingSettings:
  get:
    tags: [listings]
    operationId: getPricingSettings
    x-clientsmith-name: pricing_settings
    description: Tells on which channels a listing is priced by length of stay.
    parameters:
      - $ref: '../parameters.yaml#/listingId'
    responses:
      '200':
        description: The settings.
        content:
          application/json:
            schema:
              allOf:
                - $ref: '../schemas/common.yaml#/Envelope'
                - required: [result]
                  properties:
                    result: {$ref: '../schemas/listings.yaml#/PricingSettingsResult'}
            example:
              status: success
              result:
                - listingMapId: 52871
                  isAirbnbLOSActive: 0
                  isBookingLOSActive: 1
                  isVrboLOSActive: 0
                  isExpediaLOSActive: 1
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}
  put:
    tags: [listings]
    operationId: updatePricingSettings
    x-clientsmith-name: update_pricing_settings
    description: Turns pricing by length of stay on or off for each channel.
    parameters:
      - $ref: '../parameters.yaml#/listingId'
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: '../schemas/listings.yaml#/PricingSettingsUpdate'}
          example: {isAirbnbLOSActive: 0, isBookingLOSActive: 1}
    responses:
      '200':
        description: The new settings.
        content:
          application/json:
            schema:
              allOf:
                - $ref: '../schemas/common.yaml#/Envelope'
                - required: [result]
                  properties:
                    result: {$ref: '../schemas/listings.yaml#/PricingSettings'}
            example:
              status: success
              result: {listingMapId: 52871, isAirbnbLOSActive: 0, isBookingLOSActive: 1}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}
