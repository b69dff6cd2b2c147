Attribute:
  type: object
  description: A named value that a partner keeps on an account.
  required: [name]
  properties:
    # One template has the list's own links as a last entry, which has no name.
    name: {type: string, default: '', description: "The name, by which other calls address it."}
    value: {type: string, description: The stored text.}
    links: {type: array, items: {$ref: 'common.yaml#/Link'}, description: A link to the attribute itself.}

AttributePage:
  type: object
  description: One page of attributes.
  required: [list]
  properties:
    list: {type: array, items: {$ref: '#/Attribute'}, description: The attributes on this page.}
    links:
      type: array
      items: {$ref: 'common.yaml#/Link'}
      description: Links to this page and, if there are more, to the next and the last.

NewAttribute:
  type: object
  description: An attribute to add to an account.
  required: [name, value]
  properties:
    name: {type: string, description: The name to store it under.}
    # One field list says "dictionary"; every sample has a string.
    value: {type: string, description: The text to store.}

AttributeUpdate:
  type: object
  description: A new value for an attribute.
  required: [value]
  properties:
    value: {type: string, description: The text that replaces the present one.}
