CustomField:
  type: object
  description: A field that an account has added.
  required: [id]
  properties:
    id: {$ref: 'common.yaml#/Id', description: The field's id.}
    accountId: {$ref: 'common.yaml#/Id', description: The account that owns it.}
    # The table says "int" for both names; the samples have text.
    name: {type: string, description: Its label.}
    varName: {type: string, description: Its name as a placeholder.}
    type: {$ref: '#/CustomFieldType', x-clientsmith-name: kind, description: The kind of input.}
    objectType: {$ref: '#/CustomFieldOwner', description: What it is a field of.}
    possibleValues: {$ref: '#/CustomFieldChoices', description: The choices of a drop-down.}
    isPublic: {$ref: 'common.yaml#/Flag', description: 'Whether it is shown, rather than hidden.'}
    sortOrder: {type: integer, description: Its place among the fields.}

NewCustomField:
  x-clientsmith-arguments: [name, varName, type, objectType]
  type: object
  description: A field to add.
  required: [name, varName, type, objectType]
  properties:
    name: {type: string, description: Its label.}
    varName: {type: string, description: Its name as a placeholder.}
    type: {$ref: '#/CustomFieldType', x-clientsmith-name: kind, description: The kind of input.}
    objectType: {$ref: '#/CustomFieldOwner', description: What it is a field of.}
    possibleValues: {$ref: '#/CustomFieldChoices', description: The choices of a drop-down.}
    isPublic: {$ref: 'common.yaml#/Flag', description: 'Whether it is shown, rather than hidden.'}
    sortOrder: {type: integer, description: Its place among the fields.}

CustomFieldUpdate:
  type: object
  description: Changes to a custom field.
  properties:
    name: {type: string, description: Its label.}
    varName: {type: string, description: Its name as a placeholder.}
    type: {$ref: '#/CustomFieldType', x-clientsmith-name: kind, description: The kind of input.}
    objectType: {$ref: '#/CustomFieldOwner', description: What it is a field of.}
    possibleValues: {anyOf: [{$ref: '#/CustomFieldChoices'}, {type: 'null'}], description: The choices of a drop-down.}
    isPublic: {$ref: 'common.yaml#/Flag', description: 'Whether it is shown, rather than hidden.'}
    sortOrder: {type: [integer, 'null'], description: Its place among the fields.}

# One table says an array and the other JSON in a string. Every sample has null.
CustomFieldChoices:
  description: The choices of a drop-down, as an array or as that array in a JSON string.
  oneOf:
    - {type: array, items: {$ref: '#/CustomFieldChoice'}, x-clientsmith-name: List}
    - {type: string, x-clientsmith-name: Json}

CustomFieldChoice:
  type: object
  description: One choice of a drop-down.
  properties:
    value: {type: string, description: What is stored.}
    label: {type: string, description: What is shown.}

CustomFieldType:
  type: string
  description: The kind of input of a custom field.
  enum: [text, textarea, number, dropdown]

CustomFieldOwner:
  type: string
  description: What a custom field is a field of.
  enum: [reservation, listing, task]
