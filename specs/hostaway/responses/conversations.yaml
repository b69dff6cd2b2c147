ConversationMessageReply:
  description: The message.
  content:
    application/json:
      schema:
        allOf:
          - $ref: '../schemas/common.yaml#/Envelope'
          - required: [result]
            properties:
              result: {$ref: '../schemas/conversations.yaml#/ConversationMessage'}
      example:
        status: success
        result:
          id: 7730915
          conversationId: 660318
          reservationId: 9104452
          body: The key is in the blue box.
          communicationType: channel
          status: sent
          isIncoming: 0
          date: '2027-03-11 16:45:30'
          attachments:
            - {id: 96, name: map.png, url: 'https://files.example/map.png', mimeType: image/png, isPublic: 0}
