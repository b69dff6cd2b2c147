attributes:
  parameters:
    - $ref: '../parameters.yaml#/accountId'
  get:
    tags: [attributes]
    operationId: listAttributes
    x-clientsmith-name: list
    summary: List attributes
    description: Gives the account's attributes, all but `partner_account_id`.
    x-clientsmith-paging: {style: next-link, items: /list, next: /links, link-keys: [href, location], query-only: true}
    responses:
      '200':
        description: The attributes.
        content:
          application/json:
            schema: {$ref: '../schemas/attributes.yaml#/AttributePage'}
            example:
              list:
                - name: sales_region
                  value: pacific
                  links: [{rel: related, href: 'https://api.hostway.com/accounts/fern204817/attributes/sales_region'}]
              links: [{rel: self, href: 'https://api.hostway.com/accounts/fern204817/attributes'}]
      '401': {$ref: '../responses.yaml#/Unauthorized'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '404': {$ref: '../responses.yaml#/NotFound'}
      '415': {$ref: '../responses.yaml#/UnsupportedMediaType'}
      default: {$ref: '../responses.yaml#/Failure'}
  post:
    tags: [attributes]
    operationId: createAttribute
    x-clientsmith-name: create
    summary: Add an attribute
    description: >-
      Stores a named value on the account. The one named `partner_account_id` gives the account its partner id.
    requestBody:
      required: true
      description: The attribute's name and value.
      content:
        application/json:
          schema: {$ref: '../schemas/attributes.yaml#/NewAttribute'}
          example: {name: sales_region, value: pacific}
    responses:
      '201':
        description: The attribute is stored.
        headers:
          # The docs promise this header only for users and payment methods.
          Location:
            description: The URL of what was created, if the server gives it.
            schema: {type: string, format: uri-reference}
            example: https://api.hostway.com/accounts/fern204817/attributes/sales_region
      '401': {$ref: '../responses.yaml#/Unauthorized'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '404': {$ref: '../responses.yaml#/NotFound'}
      '415': {$ref: '../responses.yaml#/UnsupportedMediaType'}
      default: {$ref: '../responses.yaml#/Failure'}

attribute:
  parameters:
    - $ref: '../parameters.yaml#/accountId'
    - $ref: '../parameters.yaml#/attribute'
  get:
    tags: [attributes]
    operationId: getAttribute
    x-clientsmith-name: get
    summary: Get an attribute
    description: Gives the value that is stored under a name.
    responses:
      '200':
        description: The attribute.
        content:
          application/json:
            schema: {$ref: '../schemas/attributes.yaml#/Attribute'}
            example:
              name: sales_region
              value: pacific
              links: [{rel: self, location: 'https://api.hostway.com/accounts/fern204817/attributes/sales_region/'}]
      '401': {$ref: '../responses.yaml#/Unauthorized'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '404': {$ref: '../responses.yaml#/NotFound'}
      '415': {$ref: '../responses.yaml#/UnsupportedMediaType'}
      default: {$ref: '../responses.yaml#/Failure'}
  put:
    tags: [attributes]
    operationId: updateAttribute
    x-clientsmith-name: update
    summary: Change an attribute
    description: Replaces the value of an attribute that exists.
    requestBody:
      required: true
      description: The new value.
      content:
        application/json:
          schema: {$ref: '../schemas/attributes.yaml#/AttributeUpdate'}
          example: {value: atlantic}
    responses:
      '204': {description: The value is replaced.}
      '400': {$ref: '../responses.yaml#/BadRequest'}
      '401': {$ref: '../responses.yaml#/Unauthorized'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '404': {$ref: '../responses.yaml#/NotFound'}
      '415': {$ref: '../responses.yaml#/UnsupportedMediaType'}
      default: {$ref: '../responses.yaml#/Failure'}
  delete:
    tags: [attributes]
    operationId: deleteAttribute
    x-clientsmith-name: delete
    summary: Delete an attribute
    description: Takes the name and its value off the account.
    responses:
      '204': {description: The attribute is gone.}
      '401': {$ref: '../responses.yaml#/Unauthorized'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '404': {$ref: '../responses.yaml#/NotFound'}
      '415': {$ref: '../responses.yaml#/UnsupportedMediaType'}
      default: {$ref: '../responses.yaml#/Failure'}
