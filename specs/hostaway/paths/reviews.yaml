reviews:
  get:
    tags: [reviews]
    operationId: listReviews
    x-clientsmith-name: list
    description: Lists reviews in both directions.
    x-clientsmith-paging: {style: offset, param: offset, total: /count, start: {limit: 100}}
    parameters:
      - $ref: '../parameters.yaml#/limit'
      - $ref: '../parameters.yaml#/offset'
      - $ref: '../parameters.yaml#/byReservation'
      # The docs show no spelling for arrays. Other clients report that only `name[0]=` matches.
      - name: listingMapIds
        in: query
        x-clientsmith-style: indexed
        description: Only those of these listings.
        schema: {type: array, items: {type: integer}}
        example: [52871, 52872]
      - name: statuses
        in: query
        x-clientsmith-style: indexed
        description: Only those in these states.
        schema: {type: array, items: {$ref: '../schemas/reviews.yaml#/ReviewStatus'}}
        example: [submitted, published]
      - name: type
        in: query
        x-clientsmith-name: kind
        description: Only those in this direction.
        schema: {$ref: '../schemas/reviews.yaml#/ReviewType'}
        example: guest-to-host
      - name: departureDateStart
        in: query
        description: The earliest day of departure.
        schema: {type: string, format: date}
        example: '2027-03-01'
      - name: departureDateEnd
        in: query
        description: The latest day of departure.
        schema: {type: string, format: date}
        example: '2027-03-31'
      - name: sortBy
        in: query
        description: What to order by.
        schema: {$ref: '../schemas/reviews.yaml#/ReviewSortKey'}
        example: departureDate
      - name: sortOrder
        in: query
        description: Which way to order.
        schema: {$ref: '../schemas/common.yaml#/SortDirection'}
        example: desc
    responses:
      '200':
        description: A page of reviews.
        content:
          application/json:
            schema:
              allOf:
                - $ref: '../schemas/common.yaml#/Envelope'
                - required: [result]
                  properties:
                    result: {type: array, items: {$ref: '../schemas/reviews.yaml#/Review'}}
            example:
              status: success
              count: 1
              result:
                - id: 44810
                  listingMapId: 52871
                  channelId: 2005
                  type: guest-to-host
                  status: published
                  rating: 9
                  departureDate: '2027-03-15 10:00:00'
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}

review:
  get:
    tags: [reviews]
    operationId: getReview
    x-clientsmith-name: get
    description: Reads one review.
    parameters:
      - name: reviewId
        in: path
        required: true
        description: The review's id.
        schema: {type: integer}
        example: 44810
    responses:
      '200':
        description: The review.
        content:
          application/json:
            schema:
              allOf:
                - $ref: '../schemas/common.yaml#/Envelope'
                - required: [result]
                  properties:
                    result: {$ref: '../schemas/reviews.yaml#/Review'}
            example:
              status: success
              result:
                id: 44810
                reservationId: 9104452
                type: guest-to-host
                status: published
                rating: 9
                publicReview: We woke to the ferries.
                isCancelled: 0
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}
