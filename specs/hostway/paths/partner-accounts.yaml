# The same calls as on /accounts, with the account named by the partner's own id.

account:
  parameters:
    - $ref: '../parameters.yaml#/partnerAccountId'
  get:
    tags: [partner-accounts]
    operationId: getPartnerAccount
    x-clientsmith-name: get
    summary: Get an account by partner id
    description: Gives an account with links to those of its resources that the caller may see.
    responses:
      '200':
        description: The account.
        content:
          application/json:
            schema: {$ref: '../schemas/accounts.yaml#/Account'}
            example:
              accountNumber: fern204817
              status: open
              createdDate: '2019-06-14'
              currency: CAD
              contacts: [{rel: related, href: 'https://api.hostway.com/accounts/fern204817/contacts'}]
              products: [{rel: related, href: 'https://api.hostway.com/accounts/fern204817/products'}]
              links: [{rel: self, href: 'https://api.hostway.com/accounts/fern204817/'}]
      '401': {$ref: '../responses.yaml#/Unauthorized'}
      '403':
        $ref: '../responses.yaml#/Forbidden'
        description: The account is suspended or closed, and the caller may not see such accounts.
      '404': {$ref: '../responses.yaml#/NotFound'}
      default: {$ref: '../responses.yaml#/Failure'}
  put:
    tags: [partner-accounts]
    operationId: updatePartnerAccount
    x-clientsmith-name: update
    summary: Change an account's state by partner id
    description: Opens, suspends or closes the account. It takes elevated rights.
    requestBody:
      required: true
      description: The state to move to.
      content:
        application/json:
          schema: {$ref: '../schemas/accounts.yaml#/AccountUpdate'}
          example: {status: suspended}
    responses:
      '204': {description: The account is in the new state.}
      '401': {$ref: '../responses.yaml#/Unauthorized'}
      '404': {$ref: '../responses.yaml#/NotFound'}
      default: {$ref: '../responses.yaml#/Failure'}
  delete:
    tags: [partner-accounts]
    operationId: deletePartnerAccount
    x-clientsmith-name: delete
    summary: Purge an account by partner id
    description: Removes the account for good. It takes elevated rights.
    responses:
      '204': {description: The account is purged.}
      '401': {$ref: '../responses.yaml#/Unauthorized'}
      '404': {$ref: '../responses.yaml#/NotFound'}
      default: {$ref: '../responses.yaml#/Failure'}

products:
  parameters:
    - $ref: '../parameters.yaml#/partnerAccountId'
  get:
    tags: [partner-accounts]
    operationId: listPartnerAccountProducts
    x-clientsmith-name: list_products
    summary: List an account's products by partner id
    description: Gives what the account has bought.
    x-clientsmith-paging: {style: next-link, items: /list, next: /links, link-keys: [href, location], query-only: true}
    parameters:
      - $ref: '../parameters.yaml#/productStatus'
      - $ref: '../parameters.yaml#/productDisplayName'
      - $ref: '../parameters.yaml#/productPartnerId'
    responses:
      '200':
        description: The products.
        content:
          application/json:
            schema: {$ref: '../schemas/products.yaml#/ProductPage'}
            example:
              list:
                - name: Managed web hosting
                  displayName: Shop front
                  partnerId: plan-204
                  status: open
                  billingCycle: 6
                  productSpecification: https://api.hostway.com/productSpecifications/web-standard
                  bandwidth: https://api.hostway.com/accounts/fern204817/products/fern204817-7c41/bandwidth/
                  usage: https://api.hostway.com/accounts/fern204817/products/fern204817-7c41/usage/
                  links: [{rel: self, href: 'https://api.hostway.com/accounts/fern204817/products/fern204817-7c41'}]
              links: [{rel: self, href: 'https://api.hostway.com/accounts/fern204817/products'}]
      '401': {$ref: '../responses.yaml#/Unauthorized'}
      '403':
        $ref: '../responses.yaml#/Forbidden'
        description: The account is suspended or closed, and the caller lacks elevated rights.
      '404': {$ref: '../responses.yaml#/NotFound'}
      default: {$ref: '../responses.yaml#/Failure'}
