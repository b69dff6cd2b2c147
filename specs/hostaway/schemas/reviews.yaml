# The table calls several texts and times "int", and spells `rating` as `raiting`.
# Types follow the sample, or the name where the sample has null.
Review:
  type: object
  description: What a guest wrote about a host, or a host about a guest.
  required: [id]
  properties:
    id: {$ref: 'common.yaml#/Id', description: The review's id.}
    accountId: {$ref: 'common.yaml#/Id', description: The account that owns it.}
    listingMapId: {$ref: 'common.yaml#/Id', description: The listing.}
    listingName: {type: string, description: The listing's name.}
    reservationId: {$ref: 'common.yaml#/Id', description: The reservation.}
    guestName: {type: string, description: The guest's name.}
    arrivalDate: {$ref: 'common.yaml#/UtcTimestamp', description: When the stay began.}
    departureDate: {$ref: 'common.yaml#/UtcTimestamp', description: When the stay ended.}
    channelId: {$ref: 'common.yaml#/Channel', description: The channel that it is on.}
    externalReviewId: {$ref: 'common.yaml#/TextId', description: The channel's id for it.}
    externalReservationId: {$ref: 'common.yaml#/TextId', description: The channel's id for the reservation.}
    type: {$ref: '#/ReviewType', x-clientsmith-name: kind, description: Who reviews whom.}
    status: {$ref: '#/ReviewStatus', description: Where it stands.}
    rating: {type: number, description: The overall score.}
    reviewCategory: {type: array, items: {}, description: The scores by category. The shape is undocumented.}
    publicReview: {type: string, description: The text that everyone sees.}
    privateFeedback: {type: string, description: The text that only the reviewed side sees.}
    revieweeResponse: {type: string, description: That side's answer.}
    isRevieweeRecommended: {$ref: 'common.yaml#/Flag', description: Whether the writer recommends the other side.}
    isCancelled: {$ref: 'common.yaml#/Flag', description: Whether it was called off.}
    autoReviewId: {$ref: 'common.yaml#/Id', description: The automation that writes it.}
    autoReviewTemplateId: {$ref: 'common.yaml#/Id', description: The template that the automation uses.}
    timeDelta: {type: [integer, string], x-clientsmith-as: integer, description: The automation's delay.}
    scheduledDateTime: {$ref: 'common.yaml#/UtcTimestamp', description: When it is due to be posted.}

ReviewType:
  type: string
  description: Who reviews whom.
  enum: [guest-to-host, host-to-guest]

ReviewStatus:
  type: string
  description: Where a review stands.
  enum: [awaiting, pending, scheduled, submitted, published, expired]

ReviewSortKey:
  type: string
  description: What a list of reviews is ordered by.
  enum: [id, guestName, arrivalDate, departureDate]
