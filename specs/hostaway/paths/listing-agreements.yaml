agreement:
  get:
    tags: [listing_agreements]
    operationId: getListingAgreement
    x-clientsmith-name: get
    description: Reads the agreement of a listing.
    parameters:
      - $ref: '../parameters.yaml#/listingId'
    responses:
      '200':
        description: The agreement.
        content:
          application/json:
            schema:
              allOf:
                - $ref: '../schemas/common.yaml#/Envelope'
                - required: [result]
                  properties:
                    result: {$ref: '../schemas/listing-agreements.yaml#/ListingAgreementResult'}
            example:
              status: success
              result: [{id: 58, listingMapId: 52871, text: Quiet hours start at ten.}]
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}
  post:
    tags: [listing_agreements]
    operationId: createListingAgreement
    x-clientsmith-name: create
    description: Gives a listing an agreement.
    parameters:
      - $ref: '../parameters.yaml#/listingId'
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: '../schemas/listing-agreements.yaml#/ListingAgreementText'}
          example: {text: Quiet hours start at ten.}
    responses:
      '200': {$ref: '../responses/listing-agreements.yaml#/ListingAgreementReply'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}
  put:
    tags: [listing_agreements]
    operationId: updateListingAgreement
    x-clientsmith-name: update
    description: Replaces the text of a listing's agreement.
    parameters:
      - $ref: '../parameters.yaml#/listingId'
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: '../schemas/listing-agreements.yaml#/ListingAgreementText'}
          example: {text: Quiet hours start at ten.}
    responses:
      '200': {$ref: '../responses/listing-agreements.yaml#/ListingAgreementReply'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}
  # The page's request line names the fee settings; its curl sample has this path.
  delete:
    tags: [listing_agreements]
    operationId: deleteListingAgreement
    x-clientsmith-name: delete
    description: Removes the agreement of a listing.
    parameters:
      - $ref: '../parameters.yaml#/listingId'
    responses:
      '200': {$ref: '../responses.yaml#/Done'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}

duplicate:
  post:
    tags: [listing_agreements]
    operationId: duplicateListingAgreement
    x-clientsmith-name: duplicate
    description: Copies one listing's agreement to other listings.
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: '../schemas/listing-agreements.yaml#/ListingAgreementCopy'}
          example: {listingId: 52871, listingIds: [52872, 52873]}
    responses:
      '200': {$ref: '../responses/listing-agreements.yaml#/ListingAgreementReply'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}
