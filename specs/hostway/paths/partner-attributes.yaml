# The same calls as in attributes.yaml, with the account named by the partner's own id.

attributes:
  parameters:
    - $ref: '../parameters.yaml#/partnerAccountId'
  get:
    tags: [partner-attributes]
    operationId: listPartnerAttributes
    x-clientsmith-name: list
    summary: List attributes by partner id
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
                  links:
                    - {rel: related, href: 'https://api.hostway.com/partnerAccounts/crm-5521/attributes/sales_region'}
              links: [{rel: self, href: 'https://api.hostway.com/partnerAccounts/crm-5521/attributes'}]
      '401': {$ref: '../responses.yaml#/Unauthorized'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '404': {$ref: '../responses.yaml#/NotFound'}
      '415': {$ref: '../responses.yaml#/UnsupportedMediaType'}
      default: {$ref: '../responses.yaml#/Failure'}
  post:
    tags: [partner-attributes]
    operationId: createPartnerAttribute
    x-clientsmith-name: create
    summary: Add an attribute by partner id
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
            example: https://api.hostway.com/partnerAccounts/crm-5521/attributes/sales_region
      '401': {$ref: '../responses.yaml#/Unauthorized'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '404': {$ref: '../responses.yaml#/NotFound'}
      '415': {$ref: '../responses.yaml#/UnsupportedMediaType'}
      default: {$ref: '../responses.yaml#/Failure'}

attribute:
  parameters:
    - $ref: '../parameters.yaml#/partnerAccountId'
    - $ref: '../parameters.yaml#/attribute'
  get:
    tags: [partner-attributes]
    operationId: getPartnerAttribute
    x-clientsmith-name: get
    summary: Get an attribute by partner id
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
              links:
                - {rel: self, location: 'https://api.hostway.com/partnerAccounts/crm-5521/attributes/sales_region/'}
      '401': {$ref: '../responses.yaml#/Unauthorized'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '404': {$ref: '../responses.yaml#/NotFound'}
      '415': {$ref: '../responses.yaml#/UnsupportedMediaType'}
      default: {$ref: '../responses.yaml#/Failure'}
  put:
    tags: [partner-attributes]
    operationId: updatePartnerAttribute
    x-clientsmith-name: update
    summary: Change an attribute by partner id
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
    tags: [partner-attributes]
    operationId: deletePartnerAttribute
    x-clientsmith-name: delete
    summary: Delete an attribute by partner id
    description: Takes the name and its value off the account.
    responses:
      '204': {description: The attribute is gone.}
      '401': {$ref: '../responses.yaml#/Unauthorized'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '404': {$ref: '../responses.yaml#/NotFound'}
      '415': {$ref: '../responses.yaml#/UnsupportedMediaType'}
      default: {$ref: '../responses.yaml#/Failure'}
