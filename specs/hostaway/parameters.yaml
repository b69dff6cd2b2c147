listingId:
  name: listingId
  in: path
  required: true
  description: The listing's id.
  schema: {type: integer}
  example: 52871

reservationId:
  name: reservationId
  in: path
  required: true
  description: The reservation's id.
  schema: {type: integer}
  example: 9104452

conversationId:
  name: conversationId
  in: path
  required: true
  description: The conversation's id.
  schema: {type: integer}
  example: 660318

messageTemplateId:
  name: messageTemplateId
  in: path
  required: true
  description: The template's id.
  schema: {type: integer}
  example: 418

cancellationPolicyId:
  name: cancellationPolicyId
  in: path
  required: true
  description: The policy's id.
  schema: {type: integer}
  example: 731

customFieldId:
  name: customFieldId
  in: path
  required: true
  description: The custom field's id.
  schema: {type: integer}
  example: 905

expenseId:
  name: expenseId
  in: path
  required: true
  description: The id of the expense or extra.
  schema: {type: integer}
  example: 3308

taskId:
  name: taskId
  in: path
  required: true
  description: The task's id.
  schema: {type: integer}
  example: 77120

cardId:
  name: cardId
  in: path
  required: true
  description: The card's id.
  schema: {type: integer}
  example: 8842

webhookId:
  name: webhookId
  in: path
  required: true
  description: The webhook's id.
  schema: {type: integer}
  example: 264

limit:
  name: limit
  in: query
  description: The most items to return.
  schema: {type: integer}
  example: 50

offset:
  name: offset
  in: query
  description: How many items to skip.
  schema: {type: integer}
  example: 150

includeResources:
  name: includeResources
  in: query
  description: Whether to fill in attached objects, which are otherwise left empty.
  schema: {$ref: 'schemas/common.yaml#/Flag'}
  example: 1

byListing:
  name: listingMapId
  in: query
  description: Only those of this listing.
  schema: {type: integer}
  example: 52871

byReservation:
  name: reservationId
  in: query
  description: Only those of this reservation.
  schema: {type: integer}
  example: 9104452

byChannel:
  name: channelId
  in: query
  description: Only those of this channel.
  schema: {$ref: 'schemas/common.yaml#/Channel'}
  example: 2005

latestActivityStart:
  name: latestActivityStart
  in: query
  description: Only those last active on or after this day.
  schema: {type: string, format: date}
  example: '2027-01-04'

latestActivityEnd:
  name: latestActivityEnd
  in: query
  description: Only those last active on or before this day.
  schema: {type: string, format: date}
  example: '2027-01-31'

forceOverbooking:
  name: forceOverbooking
  in: query
  description: Whether to go ahead even if the dates are taken.
  schema: {$ref: 'schemas/common.yaml#/Flag'}
  example: 1

# Mentioned only in the description of `remainingBalance`.
includePayments:
  name: includePayments
  in: query
  description: Whether to work out `remainingBalance`.
  schema: {$ref: 'schemas/common.yaml#/Flag'}
  example: 1

attachObjects:
  name: attachObjects
  in: query
  x-clientsmith-style: brackets
  description: Fields to fill in that are otherwise left empty.
  schema: {type: array, items: {$ref: 'schemas/listings.yaml#/ListingAttachment'}}
  example: [bookingEngineUrls]
