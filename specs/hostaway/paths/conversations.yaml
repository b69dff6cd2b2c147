conversations:
  get:
    tags: [conversations]
    operationId: listConversations
    x-clientsmith-name: list
    description: Lists the account's conversations.
    x-clientsmith-paging: {style: offset, param: offset, total: /count, start: {limit: 100}}
    parameters:
      - $ref: '../parameters.yaml#/limit'
      - $ref: '../parameters.yaml#/offset'
      - $ref: '../parameters.yaml#/byReservation'
      - $ref: '../parameters.yaml#/includeResources'
    responses:
      '200':
        description: A page of conversations.
        content:
          application/json:
            schema:
              allOf:
                - $ref: '../schemas/common.yaml#/Envelope'
                - required: [result]
                  properties:
                    result: {type: array, items: {$ref: '../schemas/conversations.yaml#/Conversation'}}
            example:
              status: success
              count: 1
              result:
                - id: 660318
                  listingMapId: 52871
                  reservationId: 9104452
                  recipientName: Ines Halvorsen
                  hasUnreadMessages: 1
                  messageReceivedOn: '2027-03-11 16:20:08'
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}

conversation:
  get:
    tags: [conversations]
    operationId: getConversation
    x-clientsmith-name: get
    description: Reads one conversation.
    parameters:
      - $ref: '../parameters.yaml#/conversationId'
      - $ref: '../parameters.yaml#/includeResources'
    responses:
      '200':
        description: The conversation.
        content:
          application/json:
            schema:
              allOf:
                - $ref: '../schemas/common.yaml#/Envelope'
                - required: [result]
                  properties:
                    result: {$ref: '../schemas/conversations.yaml#/Conversation'}
            example:
              status: success
              result:
                id: 660318
                reservationId: 9104452
                hasUnreadMessages: 0
                conversationMessages: [{id: 7730914, body: Where is the key, isIncoming: 1}]
                Reservation: {id: 9104452, arrivalDate: '2027-03-12'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}

messages:
  get:
    tags: [conversations]
    operationId: listConversationMessages
    x-clientsmith-name: messages
    description: Lists the messages of a conversation, by default only those that were sent.
    x-clientsmith-paging: {style: offset, param: offset, total: /count, start: {limit: 100}}
    parameters:
      - $ref: '../parameters.yaml#/conversationId'
      - $ref: '../parameters.yaml#/limit'
      - $ref: '../parameters.yaml#/offset'
      - name: includeScheduledMessages
        in: query
        description: Whether to add waiting, failed and cancelled messages.
        schema: {$ref: '../schemas/common.yaml#/Flag'}
        example: 1
    responses:
      '200':
        description: A page of messages.
        content:
          application/json:
            schema:
              allOf:
                - $ref: '../schemas/common.yaml#/Envelope'
                - required: [result]
                  properties:
                    result: {type: array, items: {$ref: '../schemas/conversations.yaml#/ConversationMessage'}}
            example:
              status: success
              count: 1
              result:
                - id: 7730914
                  conversationId: 660318
                  body: Where is the key
                  status: sent
                  isIncoming: 1
                  date: '2027-03-11 16:20:08'
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}
  post:
    tags: [conversations]
    operationId: sendConversationMessage
    x-clientsmith-name: send_message
    description: >-
      Sends a message to the guest. It goes by email unless `communicationType` is set, and most Airbnb
      guests have no address. To answer a message, use that message's `communicationType`.
    # Undocumented: other clients report this limit.
    x-clientsmith-rate-limit: {requests: 30, per-seconds: 60}
    parameters:
      - $ref: '../parameters.yaml#/conversationId'
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: '../schemas/conversations.yaml#/NewConversationMessage'}
          example: {body: The key is in the blue box., communicationType: channel}
    responses:
      '200': {$ref: '../responses/conversations.yaml#/ConversationMessageReply'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}

message:
  get:
    tags: [conversations]
    operationId: getConversationMessage
    x-clientsmith-name: get_message
    description: Reads one message.
    parameters:
      - $ref: '../parameters.yaml#/conversationId'
      - name: messageId
        in: path
        required: true
        description: The message's id.
        schema: {type: integer}
        example: 7730915
    responses:
      '200': {$ref: '../responses/conversations.yaml#/ConversationMessageReply'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}

ofReservation:
  get:
    tags: [conversations]
    operationId: listReservationConversations
    x-clientsmith-name: list_for_reservation
    description: Lists the conversations about one reservation.
    parameters:
      - $ref: '../parameters.yaml#/reservationId'
    responses:
      '200':
        description: The conversations.
        content:
          application/json:
            schema:
              allOf:
                - $ref: '../schemas/common.yaml#/Envelope'
                - required: [result]
                  properties:
                    result: {type: array, items: {$ref: '../schemas/conversations.yaml#/Conversation'}}
            example:
              status: success
              result: [{id: 660318, reservationId: 9104452, recipientEmail: ines@guest.example}]
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}
