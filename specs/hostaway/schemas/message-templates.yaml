MessageTemplate:
  type: object
  description: A reusable text for guest messages.
  required: [id]
  properties:
    id: {$ref: 'common.yaml#/Id', description: The template's id.}
    accountId: {$ref: 'common.yaml#/Id', description: The account that owns it.}
    listingMapId: {$ref: 'common.yaml#/Id', description: The listing that it is meant for.}
    # Not a Channel: the sample has the string "1".
    channelId: {$ref: 'common.yaml#/Id', description: The channel that it is meant for.}
    messageTemplateGroupId: {$ref: 'common.yaml#/Id', description: The group that it is filed in.}
    name: {type: string, description: Its name.}
    description: {type: string, description: What it is for.}
    message: {type: string, description: 'The text, with placeholders in double braces unless a reservation filled them in.'}
    color: {type: [integer, string], x-clientsmith-as: integer, description: The number of its colour.}

# The page's title says one template and its text says an array. There is no sample.
MessageTemplateResult:
  description: A filled-in template, alone or in an array.
  oneOf:
    - {$ref: '#/MessageTemplate', x-clientsmith-name: One}
    - {type: array, items: {$ref: '#/MessageTemplate'}, x-clientsmith-name: Many}
