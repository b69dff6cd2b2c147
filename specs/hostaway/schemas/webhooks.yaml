UnifiedWebhook:
  description: An address that receives every event.
  allOf:
    - $ref: '#/UnifiedWebhookFields'
    - type: object
      required: [id]
      properties:
        id: {$ref: 'common.yaml#/Id', description: The webhook's id.}

NewUnifiedWebhook:
  x-clientsmith-arguments: [url, isEnabled]
  description: An address that should receive every event.
  allOf:
    - $ref: '#/UnifiedWebhookFields'
    - type: object
      required: [url, isEnabled]

UnifiedWebhookFields:
  x-clientsmith-hidden: true
  type: object
  description: The part of a unified webhook that callers can write.
  properties:
    url: {type: string, description: Where events are posted.}
    isEnabled: {$ref: 'common.yaml#/Flag', description: Whether events are delivered.}
    login: {type: string, description: The user name sent as Basic credentials.}
    password: {type: string, x-clientsmith-sensitive: true, description: The password sent with it.}
    alertingEmailAddress: {type: string, description: "Who is told of failed deliveries, if not the account's owner."}

UnifiedWebhookUpdate:
  type: object
  description: Changes to a unified webhook.
  properties:
    url: {type: string, description: Where events are posted.}
    isEnabled: {$ref: 'common.yaml#/Flag', description: Whether events are delivered.}
    login: {type: [string, 'null'], description: The user name sent as Basic credentials.}
    password: {type: [string, 'null'], x-clientsmith-sensitive: true, description: The password sent with it.}
    alertingEmailAddress: {type: [string, 'null'], description: "Who is told of failed deliveries, if not the account's owner."}

LegacyWebhook:
  description: An address that receives only reservations or only messages.
  allOf:
    - $ref: '#/LegacyWebhookFields'
    - type: object
      required: [id]
      properties:
        id: {$ref: 'common.yaml#/Id', description: The webhook's id.}
        accountId: {$ref: 'common.yaml#/Id', description: The account that owns it.}
        type: {type: string, x-clientsmith-name: kind, description: 'How it was set up, such as `manual`.'}
        listingName: {type: string, description: The name of the listing that it is limited to.}
        insertedOn: {$ref: 'common.yaml#/UtcTimestamp', description: When it was created.}
        updatedOn: {$ref: 'common.yaml#/UtcTimestamp', description: When it last changed.}

NewLegacyWebhook:
  x-clientsmith-arguments: [url, isEnabled]
  description: A reservation or message webhook to create.
  allOf:
    - $ref: '#/LegacyWebhookFields'
    - type: object
      required: [url, isEnabled]

LegacyWebhookFields:
  x-clientsmith-hidden: true
  type: object
  description: The part of a reservation or message webhook that callers can write.
  properties:
    url: {type: string, description: Where events are posted.}
    isEnabled: {$ref: 'common.yaml#/Flag', description: Whether events are delivered.}
    listingMapId: {$ref: 'common.yaml#/Id', description: The one listing to report on.}
    channelId: {$ref: 'common.yaml#/Channel', description: The one channel to report on.}
    login: {type: string, description: The user name sent as Basic credentials.}
    password: {type: string, x-clientsmith-sensitive: true, description: The password sent with it.}

LegacyWebhookUpdate:
  type: object
  description: Changes to a reservation or message webhook.
  properties:
    url: {type: string, description: Where events are posted.}
    isEnabled: {$ref: 'common.yaml#/Flag', description: Whether events are delivered.}
    listingMapId: {anyOf: [{$ref: 'common.yaml#/Id'}, {type: 'null'}], description: The one listing to report on.}
    channelId: {anyOf: [{$ref: 'common.yaml#/Channel'}, {type: 'null'}], description: The one channel to report on.}
    login: {type: [string, 'null'], description: The user name sent as Basic credentials.}
    password: {type: [string, 'null'], x-clientsmith-sensitive: true, description: The password sent with it.}

WebhookDelivery:
  x-clientsmith-hidden: true
  type: object
  description: What the log keeps of every delivery.
  required: [id]
  properties:
    id: {$ref: 'common.yaml#/Id', description: The log entry's id.}
    accountId: {$ref: 'common.yaml#/Id', description: The account.}
    listingMapId: {$ref: 'common.yaml#/Id', description: The listing that the event was about.}
    url: {type: string, description: Where it was posted.}
    login: {type: string, description: The user name that was sent.}
    password: {type: string, x-clientsmith-sensitive: true, description: 'The password that was sent, which the server may mask.'}
    responseStatus: {type: [integer, string], x-clientsmith-as: integer, description: The HTTP status that came back.}
    responseBody: {type: string, description: The body that came back.}

UnifiedWebhookLog:
  description: One delivery to a unified webhook.
  allOf:
    - $ref: '#/WebhookDelivery'
    - type: object
      properties:
        webhookNotificationSettingId: {$ref: 'common.yaml#/Id', description: The webhook.}
        isEnabled: {$ref: 'common.yaml#/Flag', description: Whether the webhook is turned on.}
        object: {$ref: '#/EventObject', description: The kind of thing that the event was about.}
        objectId: {$ref: 'common.yaml#/Id', description: That thing's id.}
        event: {$ref: '#/EventName', description: What happened.}

ReservationWebhookLog:
  description: One delivery to a reservation webhook.
  allOf:
    - $ref: '#/WebhookDelivery'
    - type: object
      properties:
        reservationWebhookId: {$ref: 'common.yaml#/Id', description: The webhook.}
        reservationId: {$ref: 'common.yaml#/Id', description: The reservation.}
        currentReservationStatus: {$ref: 'reservations.yaml#/ReservationStatus', description: Its status after the change.}
        previousReservationStatus: {$ref: 'reservations.yaml#/ReservationStatus', description: Its status before the change.}

MessageWebhookLog:
  description: One delivery to a message webhook.
  allOf:
    - $ref: '#/WebhookDelivery'
    - type: object
      properties:
        conversationMessageWebhookId: {$ref: 'common.yaml#/Id', description: The webhook.}
        reservationId: {$ref: 'common.yaml#/Id', description: The reservation.}
        conversationMessageId: {$ref: 'common.yaml#/Id', description: The message.}

ReservationEvent:
  type: object
  description: The news that a reservation was made or changed.
  required: [event, data]
  properties:
    event: {$ref: '#/EventName', description: What happened.}
    object: {$ref: '#/EventObject', description: The kind of thing in `data`.}
    accountId: {$ref: 'common.yaml#/Id', description: The account that it happened in.}
    data: {$ref: 'reservations.yaml#/Reservation', description: The reservation as it now is.}

MessageEvent:
  type: object
  description: The news that a conversation has a new message.
  required: [event, data]
  properties:
    event: {$ref: '#/EventName', description: What happened.}
    object: {$ref: '#/EventObject', description: The kind of thing in `data`.}
    accountId: {$ref: 'common.yaml#/Id', description: The account that it happened in.}
    data: {$ref: 'conversations.yaml#/ConversationMessage', description: The message.}

TaskChangeEvent:
  type: object
  description: The news that a task was made or changed.
  required: [event, data]
  properties:
    event: {$ref: '#/EventName', description: What happened.}
    object: {$ref: '#/EventObject', description: The kind of thing in `data`.}
    accountId: {$ref: 'common.yaml#/Id', description: The account that it happened in.}
    data: {$ref: 'tasks.yaml#/Task', description: The task as it now is.}

EventName:
  type: string
  description: What a webhook reports.
  enum: [reservation.created, reservation.updated, message.received, task.created, task.updated]

EventObject:
  type: string
  description: The kind of thing that an event is about.
  enum: [reservation, conversationMessage, task]
