# One path serves two kinds of id: a listing's for GET and POST, a fee's for DELETE.
fees:
  get:
    tags: [listing_fees]
    operationId: listListingFees
    x-clientsmith-name: list
    description: Lists the fees of a listing.
    parameters:
      - name: id
        in: path
        required: true
        x-clientsmith-name: listing_id
        description: The listing's id.
        schema: {type: integer}
        example: 52871
    responses:
      '200':
        description: The fees.
        content:
          application/json:
            schema:
              allOf:
                - $ref: '../schemas/common.yaml#/Envelope'
                - required: [result]
                  properties:
                    result: {type: array, items: {$ref: '../schemas/listing-fees.yaml#/ListingFee'}}
            example:
              status: success
              result:
                - id: 640
                  listingMapId: 52871
                  feeType: petFee
                  feeAppliedPer: night
                  amount: 12.5
                  amountType: flat
                  insertedOn: '2026-11-02 09:14:00'
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}
  post:
    tags: [listing_fees]
    operationId: createListingFee
    x-clientsmith-name: create
    description: Adds a fee to a listing, for use in quotes and reservations.
    parameters:
      - name: id
        in: path
        required: true
        x-clientsmith-name: listing_id
        description: The listing's id.
        schema: {type: integer}
        example: 52871
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: '../schemas/listing-fees.yaml#/NewListingFee'}
          example: {feeType: petFee, feeAppliedPer: night, amount: 12.5, amountType: flat, isQuantitySelectable: 1}
    responses:
      '200': {$ref: '../responses/listing-fees.yaml#/ListingFeeReply'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}
  delete:
    tags: [listing_fees]
    operationId: deleteListingFee
    x-clientsmith-name: delete
    description: Deletes a fee.
    parameters:
      - name: id
        in: path
        required: true
        x-clientsmith-name: fee_id
        description: The fee's id.
        schema: {type: integer}
        example: 640
    responses:
      '200': {$ref: '../responses.yaml#/Done'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}

# The page's request line lacks the fee's id; its curl sample has it.
fee:
  put:
    tags: [listing_fees]
    operationId: updateListingFee
    x-clientsmith-name: update
    description: Changes a fee of a listing.
    parameters:
      - $ref: '../parameters.yaml#/listingId'
      - name: feeId
        in: path
        required: true
        description: The fee's id.
        schema: {type: integer}
        example: 640
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: '../schemas/listing-fees.yaml#/ListingFeeUpdate'}
          example: {amount: 12.5, isMandatory: 0, feeTitle: null}
    responses:
      '200': {$ref: '../responses/listing-fees.yaml#/ListingFeeReply'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}
