compsets:
  get:
    tags: [compsets]
    operationId: listCompsets
    x-clientsmith-name: list
    summary: List competitive sets
    description: |
      Lists the sets that the token can see, without their members.

      Scope: `compsets:read`. Token tier: application or user.
    security: [{oauth2: ['compsets:read']}, {personalAccessToken: []}]
    x-clientsmith-paging: {style: next-link, next: /links/next, start: {'page[size]': 100}}
    parameters:
      - $ref: '../parameters.yaml#/ownerFilter'
      - name: filter[listing]
        in: query
        description: Keeps the sets built around the listing with this id.
        schema: {type: string, pattern: '^[0-9]+$'}
        example: '58210'
      - name: filter[kind]
        in: query
        description: Keeps the sets of one kind.
        schema: {$ref: '../schemas/compsets.yaml#/CompsetKind'}
        example: connected
      - name: sort
        in: query
        description: The order; newest first if left out.
        explode: false
        schema: {type: array, items: {$ref: '../schemas/compsets.yaml#/CompsetSort'}}
        example: [-title]
      - name: include
        in: query
        description: Related resources to send along.
        explode: false
        schema: {type: array, items: {$ref: '../schemas/compsets.yaml#/CompsetInclude'}}
        example: [listing, owner]
      - name: fields[compsets]
        in: query
        x-clientsmith-name: fields
        description: Limits a set to these fields.
        explode: false
        schema: {type: array, items: {$ref: '../schemas/compsets.yaml#/CompsetSummaryField'}}
        example: [title, listing, owner]
      - $ref: '../parameters.yaml#/pageNumber'
      - $ref: '../parameters.yaml#/pageSize'
    responses:
      '200':
        description: A page of sets.
        content:
          application/vnd.api+json:
            schema:
              type: object
              required: [data]
              properties:
                data: {type: array, items: {$ref: '../schemas/compsets.yaml#/CompsetSummary'}}
                included:
                  type: array
                  items: {oneOf: [{$ref: '../schemas/users.yaml#/User'}, {$ref: '../schemas/listings.yaml#/Listing'}]}
                links: {$ref: '../schemas/common.yaml#/PageLinks'}
                meta: {$ref: '../schemas/common.yaml#/PageMeta'}
            example:
              data:
                - type: compsets
                  id: '2675'
                  attributes:
                    title: Two bedrooms by the river mouth
                    kind: connected
                    listing-id: 58210
                    member-count: 1
                    created-at: '2027-03-05T11:20:00Z'
                    updated-at: '2027-03-28T08:45:00Z'
                  relationships:
                    owner: {data: {type: users, id: '7301'}}
                    listing: {data: {type: listings, id: '58210'}}
              included:
                - {type: listings, id: '58210', attributes: {title: Tiled attic above the fish market}}
                - {type: users, id: '7301', attributes: {email: ines@example.com}}
              links:
                first: https://partners.beyondpricing.com/api/v1/compsets/?page%5Bnumber%5D=1
                last: https://partners.beyondpricing.com/api/v1/compsets/?page%5Bnumber%5D=1
              meta: {pagination: {count: 1, page: 1, pages: 1}}
      '401': {$ref: '../responses.yaml#/unauthorized'}
      '403': {$ref: '../responses.yaml#/forbidden'}
      '429': {$ref: '../responses.yaml#/tooManyRequests'}
      '500': {$ref: '../responses.yaml#/serverError'}
      default: {$ref: '../responses.yaml#/otherError'}

compset:
  parameters:
    - name: compset_id
      in: path
      required: true
      description: The id of the set.
      schema: {type: string, pattern: '^[0-9]+$'}
      example: '2675'
  get:
    tags: [compsets]
    operationId: getCompset
    x-clientsmith-name: get
    summary: Get a competitive set
    description: |
      Fetches a set with its members, their outlook for 30 and 90 days, and a comparison of the listing
      with them over a range of nights.

      Scope: `compsets:read`. Token tier: application or user.
    security: [{oauth2: ['compsets:read']}, {personalAccessToken: []}]
    parameters:
      - $ref: '../parameters.yaml#/compsetStartDate'
      - $ref: '../parameters.yaml#/compsetEndDate'
      - name: fields[compsets]
        in: query
        x-clientsmith-name: fields
        description: Limits the set to these fields.
        explode: false
        schema: {type: array, items: {$ref: '../schemas/compsets.yaml#/CompsetField'}}
        example: [members, performance]
    responses:
      '200':
        description: The set.
        content:
          application/vnd.api+json:
            schema:
              type: object
              required: [data]
              properties:
                data: {$ref: '../schemas/compsets.yaml#/Compset'}
            example:
              data:
                type: compsets
                id: '2675'
                attributes:
                  title: Two bedrooms by the river mouth
                  kind: connected
                  listing-id: 58210
                  matched-airbnb-id: '81120465'
                  source:
                    city: Porto
                    market: Greater Porto
                    bedrooms: 2
                    bathrooms: 1.5
                    currency: EUR
                    base-price: 141.25
                    min-stay: 2
                    health-score: 78
                    metrics: {thirty-day-price: 163.4, thirty-day-adr: 158.2, thirty-day-booked: 63.3, reviews-count: 54}
                  members:
                    - channel: bookingcom
                      channel-listing-id: '4470918'
                      title: Lighthouse view duplex
                      url: https://stays.example.com/4470918
                      distance-km: 0.6
                      rating: 4.7
                      metrics: {currency: EUR, base-price: 149.5, ninety-day-booked: 48.9, ninety-day-min-stays: 3}
                  performance:
                    start-date: '2027-05-01'
                    end-date: '2027-07-31'
                    currency: EUR
                    main-listing-metrics: {average-posted-rate: 181.6, average-booked-rate: 172.3, occupancy: 54.3}
                    aggregated-metrics: {average-posted-rate: 190.1, occupancy: 48.9, number-of-nearby-listings: 1}
                  created-at: '2027-03-05T11:20:00Z'
                  updated-at: '2027-03-28T08:45:00Z'
      '400': {$ref: '../responses.yaml#/badRequest'}
      '401': {$ref: '../responses.yaml#/unauthorized'}
      '403': {$ref: '../responses.yaml#/forbidden'}
      '404': {$ref: '../responses.yaml#/notFound'}
      '429': {$ref: '../responses.yaml#/tooManyRequests'}
      '500': {$ref: '../responses.yaml#/serverError'}
      default: {$ref: '../responses.yaml#/otherError'}

# Only in the documentation.
listingCompset:
  parameters:
    - $ref: '../parameters.yaml#/listingId'
  get:
    tags: [compsets]
    operationId: getListingCompset
    x-clientsmith-name: get_for_listing
    summary: Get the computed set of a listing
    description: |
      Fetches the properties that Beyond found most like the listing. It answers 404 until the daily
      computation has covered the listing, and for a listing without a primary channel. The vendor
      publishes no schema for this call, so its shape is partly inferred.

      Scope: `compsets:read`. Token tier: application or user.
    security: [{oauth2: ['compsets:read']}, {personalAccessToken: []}]
    parameters:
      - name: include
        in: query
        description: Further figures to compute. Unlike elsewhere, these are attributes and not related resources.
        explode: false
        schema: {type: array, items: {$ref: '../schemas/compsets.yaml#/ListingCompsetInclude'}}
        example: [revpar, median_curve]
      - $ref: '../parameters.yaml#/compsetStartDate'
      - $ref: '../parameters.yaml#/compsetEndDate'
    responses:
      '200':
        description: The set.
        content:
          application/vnd.api+json:
            schema:
              type: object
              required: [data]
              properties:
                data: {$ref: '../schemas/compsets.yaml#/ListingCompset'}
            example:
              data:
                type: compsets
                id: '58210'
                attributes:
                  computed-at: '2027-04-01T03:10:00Z'
                  source: {bedrooms: 2, bathrooms: 1.5}
                  members:
                    - {rank: 1, distance: 0.04, haversine-km: 0.6, market-percentile-tag: market_p75, bedrooms: 2, bathrooms: 1.5}
                  median-price-curve: {points: []}
                  revpar: {available: true, perf-vs-compset: 1.06}
      '400': {$ref: '../responses.yaml#/badRequest'}
      '401': {$ref: '../responses.yaml#/unauthorized'}
      '403': {$ref: '../responses.yaml#/forbidden'}
      '404': {$ref: '../responses.yaml#/notFound'}
      '429': {$ref: '../responses.yaml#/tooManyRequests'}
      '500': {$ref: '../responses.yaml#/serverError'}
      default: {$ref: '../responses.yaml#/otherError'}
