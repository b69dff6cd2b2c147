# What unified webhooks receive. The docs name the events but show no body, so the shape is the one
# that other clients report. A delivery has no signature: only the webhook's own Basic credentials,
# and never the API's token. Events can come twice and out of order.

reservationCreated:
  post:
    operationId: reservationCreated
    x-clientsmith-event: reservation.created
    description: A reservation was made, on any channel.
    security: []
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: 'schemas/webhooks.yaml#/ReservationEvent'}
          example:
            object: reservation
            event: reservation.created
            accountId: 61204
            data: {id: 9104452, listingMapId: 52871, channelId: 2005, status: new, arrivalDate: '2027-03-12'}
    responses:
      '200': {$ref: 'responses.yaml#/EventAccepted'}

reservationUpdated:
  post:
    operationId: reservationUpdated
    x-clientsmith-event: reservation.updated
    description: A reservation changed in any way. One change can be reported more than once.
    security: []
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: 'schemas/webhooks.yaml#/ReservationEvent'}
          example:
            object: reservation
            event: reservation.updated
            accountId: 61204
            data: {id: 9104452, listingMapId: 52871, status: modified, totalPrice: 505.75}
    responses:
      '200': {$ref: 'responses.yaml#/EventAccepted'}

messageReceived:
  post:
    operationId: messageReceived
    x-clientsmith-event: message.received
    description: A conversation has a new message. This can come before the news of its reservation.
    security: []
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: 'schemas/webhooks.yaml#/MessageEvent'}
          example:
            object: conversationMessage
            event: message.received
            accountId: 61204
            data: {id: 7730914, conversationId: 660318, body: Where is the key, isIncoming: 1}
    responses:
      '200': {$ref: 'responses.yaml#/EventAccepted'}

# The task events are reported, and not in the vendor's docs.
taskCreated:
  post:
    operationId: taskCreated
    x-clientsmith-event: task.created
    description: A task was made.
    security: []
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: 'schemas/webhooks.yaml#/TaskChangeEvent'}
          example:
            object: task
            event: task.created
            accountId: 61204
            data: {id: 48207, listingMapId: 52871, status: pending}
    responses:
      '200': {$ref: 'responses.yaml#/EventAccepted'}

taskUpdated:
  post:
    operationId: taskUpdated
    x-clientsmith-event: task.updated
    description: A task changed.
    security: []
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: 'schemas/webhooks.yaml#/TaskChangeEvent'}
          example:
            object: task
            event: task.updated
            accountId: 61204
            data: {id: 48207, listingMapId: 52871, status: completed}
    responses:
      '200': {$ref: 'responses.yaml#/EventAccepted'}
