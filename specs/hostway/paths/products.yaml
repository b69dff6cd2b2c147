products:
  parameters:
    - $ref: '../parameters.yaml#/accountId'
  get:
    tags: [products]
    operationId: listProducts
    x-clientsmith-name: list
    summary: List products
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

product:
  parameters:
    - $ref: '../parameters.yaml#/accountId'
    - $ref: '../parameters.yaml#/productId'
  get:
    tags: [products]
    operationId: getProduct
    x-clientsmith-name: get
    summary: Get a product
    description: Gives one product and, on request, the specifications that it can move to.
    parameters:
      - name: getTargetProductSpecifications
        in: query
        x-clientsmith-name: include_changes
        description: Whether to fill in `changes`.
        schema: {type: integer, enum: [0, 1], x-clientsmith-as: boolean}
        example: 1
    responses:
      '200':
        description: The product.
        content:
          application/json:
            schema: {$ref: '../schemas/products.yaml#/Product'}
            example:
              name: Managed web hosting
              displayName: Shop front
              partnerId: plan-204
              status: open
              billingCycle: 6
              productSpecification: https://api.hostway.com/productSpecifications/web-standard
              changes:
                - {id: web-plus, type: upgrade, href: 'https://api.hostway.com/productSpecifications/web-plus'}
              links: [{rel: self, href: 'https://api.hostway.com/accounts/fern204817/products/fern204817-7c41'}]
      '401': {$ref: '../responses.yaml#/Unauthorized'}
      '404': {$ref: '../responses.yaml#/NotFound'}
      default: {$ref: '../responses.yaml#/Failure'}
  put:
    tags: [products]
    operationId: updateProduct
    x-clientsmith-name: update
    summary: Change a product's state
    description: Opens, suspends, closes or purges the product.
    requestBody:
      required: true
      description: The state to move to.
      content:
        application/json:
          schema: {$ref: '../schemas/products.yaml#/LifecycleUpdate'}
          example: {status: closed}
    responses:
      '204': {description: The product is in the new state.}
      '400': {$ref: '../responses.yaml#/BadRequest'}
      '401': {$ref: '../responses.yaml#/Unauthorized'}
      '404': {$ref: '../responses.yaml#/NotFound'}
      '409': {$ref: '../responses.yaml#/Conflict', description: The product cannot get there from its present state.}
      default: {$ref: '../responses.yaml#/Failure'}

action:
  parameters:
    - $ref: '../parameters.yaml#/accountId'
    - $ref: '../parameters.yaml#/productId'
  post:
    tags: [products]
    operationId: performProductAction
    x-clientsmith-name: perform
    summary: Upgrade or downgrade a product
    description: Moves the product to one of the specifications in its `changes`.
    requestBody:
      required: true
      description: The action and its data.
      content:
        application/json:
          schema: {$ref: '../schemas/products.yaml#/ProductAction'}
          example:
            action: change
            actionData: {targetProductSpecification: 'https://api.hostway.com/productSpecifications/web-plus'}
    responses:
      '204': {description: The change has been submitted.}
      '400': {$ref: '../responses.yaml#/BadRequest'}
      '401': {$ref: '../responses.yaml#/Unauthorized'}
      '404': {$ref: '../responses.yaml#/NotFound'}
      default: {$ref: '../responses.yaml#/Failure'}
