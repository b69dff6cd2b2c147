Recommendation:
  type: object
  description: A change that Beyond proposes after reviewing a listing and its market.
  required: [type, id]
  properties:
    type: {type: string, const: recommendations, description: The kind of resource.}
    id: {type: [string, integer], x-clientsmith-as: string, description: The id of the recommendation.}
    attributes:
      type: object
      description: The proposal and its history.
      properties:
        listing-id: {type: [string, integer], x-clientsmith-as: string, description: The listing that it is for.}
        listing-title: {type: string, description: The title of that listing.}
        category: {$ref: '#/RecommendationCategory', description: What it would change.}
        status: {$ref: '#/RecommendationStatus', description: What has become of it.}
        recommendations: {type: string, description: The advice in words.}
        initial-base-price: {type: number, format: decimal, description: The base price at the time of the review.}
        initial-min-price: {type: number, format: decimal, description: The floor at the time of the review.}
        suggested-base-price: {type: number, format: decimal, description: The proposed base price.}
        suggested-min-price: {type: number, format: decimal, description: The proposed floor.}
        suggested-seasonal-min-price-pct: {type: number, description: 'The proposed change to seasonal floors, in percent.'}
        created-at: {type: string, format: date-time, description: When it was made.}
        approved-at: {type: string, format: date-time, description: When it was accepted.}
        rejected-at: {type: string, format: date-time, description: When it was turned down.}
        expired-at: {type: string, format: date-time, description: When it lapsed.}

RecommendationCategory:
  type: string
  description: The setting that a recommendation is about. The server may also send an empty string.
  enum: [base_price, min_price, seasonal_min_price, strategy, enable_listing, gap_fill]

RecommendationStatus:
  type: string
  description: >-
    The stage that a recommendation has reached. One that awaits a decision is `suggested` or
    `suggestion_completed`; the documentation names only the second.
  enum: [suggested, suggestion_completed, approved, rejected, expired, canceled, outdated]

RecommendationField:
  type: string
  description: A field of a recommendation.
  enum: [
    listing-id, listing-title, category, status, recommendations, initial-base-price, initial-min-price,
    suggested-base-price, suggested-min-price, suggested-seasonal-min-price-pct, created-at, approved-at,
    rejected-at, expired-at
    ]
