templates:
  get:
    tags: [message_templates]
    operationId: listMessageTemplates
    x-clientsmith-name: list
    description: Lists the account's templates.
    parameters:
      - name: messageTemplateGroupId
        in: query
        description: Only those of this group.
        schema: {type: integer}
        example: 17
      - $ref: '../parameters.yaml#/byChannel'
      - $ref: '../parameters.yaml#/byListing'
      - name: reservationId
        in: query
        description: A reservation to fill the placeholders from.
        schema: {type: integer}
        example: 9104452
    responses:
      '200': {$ref: '../responses/message-templates.yaml#/MessageTemplatesReply'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}

template:
  get:
    tags: [message_templates]
    operationId: getMessageTemplate
    x-clientsmith-name: get
    description: Reads one template with its placeholders.
    parameters:
      - $ref: '../parameters.yaml#/messageTemplateId'
    responses:
      '200':
        description: The template.
        content:
          application/json:
            schema:
              allOf:
                - $ref: '../schemas/common.yaml#/Envelope'
                - required: [result]
                  properties:
                    result: {$ref: '../schemas/message-templates.yaml#/MessageTemplate'}
            example:
              status: success
              result: {id: 418, name: Arrival day, message: 'See you soon, {{guest_name}}.'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}

filledTemplates:
  get:
    tags: [message_templates]
    operationId: listReservationMessageTemplates
    x-clientsmith-name: list_for_reservation
    description: Lists the templates, filled in from a reservation.
    parameters:
      - $ref: '../parameters.yaml#/reservationId'
    responses:
      '200': {$ref: '../responses/message-templates.yaml#/MessageTemplatesReply'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}

filledTemplate:
  get:
    tags: [message_templates]
    operationId: getReservationMessageTemplate
    x-clientsmith-name: get_for_reservation
    description: Reads one template, filled in from a reservation.
    parameters:
      - $ref: '../parameters.yaml#/reservationId'
      - $ref: '../parameters.yaml#/messageTemplateId'
    responses:
      '200':
        description: The template.
        content:
          application/json:
            schema:
              allOf:
                - $ref: '../schemas/common.yaml#/Envelope'
                - required: [result]
                  properties:
                    result: {$ref: '../schemas/message-templates.yaml#/MessageTemplateResult'}
            example:
              status: success
              result: {id: 418, name: Arrival day, message: 'See you soon, Ines.'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}
