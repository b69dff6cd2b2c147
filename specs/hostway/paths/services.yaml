services:
  parameters:
    - $ref: '../parameters.yaml#/accountId'
    - $ref: '../parameters.yaml#/productId'
  get:
    tags: [services]
    operationId: listServices
    x-clientsmith-name: list
    summary: List services
    description: Gives the services that make up a product.
    x-clientsmith-paging: {style: next-link, items: /list, next: /links, link-keys: [href, location], query-only: true}
    responses:
      '200':
        description: The services.
        content:
          application/json:
            schema: {$ref: '../schemas/services.yaml#/ServicePage'}
            example:
              list:
                - name: Business email
                  status: open
                  billingCycle: 6
                  serviceSpecification: https://api.hostway.com/serviceSpecifications/mail-10
                  links: [{rel: self, href: '/accounts/fern204817/products/fern204817-7c41/services/fern204817-92be'}]
              links: [{rel: self, href: '/accounts/fern204817/products/fern204817-7c41/services'}]
      '401': {$ref: '../responses.yaml#/Unauthorized'}
      '403':
        $ref: '../responses.yaml#/Forbidden'
        description: The account is suspended or closed, and the caller lacks elevated rights.
      '404': {$ref: '../responses.yaml#/NotFound'}
      default: {$ref: '../responses.yaml#/Failure'}

service:
  parameters:
    - $ref: '../parameters.yaml#/accountId'
    - $ref: '../parameters.yaml#/productId'
    - $ref: '../parameters.yaml#/serviceId'
  get:
    tags: [services]
    operationId: getService
    x-clientsmith-name: get
    summary: Get a service
    description: Gives one service and, on request, the specifications that it can move to.
    parameters:
      # The docs have a page of its own for this parameter, with a slash at the end of the path.
      - name: getTargetServiceSpecifications
        in: query
        x-clientsmith-name: include_changes
        description: Whether to fill in `changes`.
        schema: {type: integer, enum: [0, 1], x-clientsmith-as: boolean}
        example: 1
    responses:
      '200':
        description: The service.
        content:
          application/json:
            schema: {$ref: '../schemas/services.yaml#/Service'}
            example:
              name: Business email
              displayName: fernway.example
              status: open
              billingCycle: 6
              serviceSpecification: https://api.hostway.com/serviceSpecifications/mail-10
              changes:
                - name: Business email, 50 boxes
                  type: upgrade
                  billingCycle: 6
                  href: https://api.hostway.com/serviceSpecifications/mail-50
              links:
                - {rel: self, href: '/accounts/fern204817/products/fern204817-7c41/services/fern204817-92be'}
                - {rel: manage, href: '/accounts/fern204817/email/fernway.example'}
      '401': {$ref: '../responses.yaml#/Unauthorized'}
      '404': {$ref: '../responses.yaml#/NotFound'}
      default: {$ref: '../responses.yaml#/Failure'}
  put:
    tags: [services]
    operationId: updateService
    x-clientsmith-name: update
    summary: Change a service's state
    description: Opens, suspends, closes or purges the service.
    requestBody:
      required: true
      description: The state to move to.
      content:
        application/json:
          schema: {$ref: '../schemas/products.yaml#/LifecycleUpdate'}
          example: {status: suspended}
    responses:
      '204': {description: The service is in the new state.}
      '400': {$ref: '../responses.yaml#/BadRequest'}
      '401': {$ref: '../responses.yaml#/Unauthorized'}
      '404': {$ref: '../responses.yaml#/NotFound'}
      '409':
        $ref: '../responses.yaml#/Conflict'
        description: The present state of the service or its product rules the change out.
      default: {$ref: '../responses.yaml#/Failure'}

action:
  parameters:
    - $ref: '../parameters.yaml#/accountId'
    - $ref: '../parameters.yaml#/productId'
    - $ref: '../parameters.yaml#/serviceId'
  post:
    tags: [services]
    operationId: performServiceAction
    x-clientsmith-name: perform
    summary: Change a service, or check or price a change
    description: >-
      Actions that only ask are answered with a quote or a verdict. Those that change the service have no reply
      body.
    requestBody:
      required: true
      description: The action and its data.
      content:
        application/json:
          schema: {$ref: '../schemas/services.yaml#/ServiceAction'}
          example:
            action: changeQuantityCost
            actionData: {quantity: 4, carryOverDiscounts: 1}
    responses:
      '200':
        description: The quote or the verdict.
        content:
          application/json:
            schema: {$ref: '../schemas/services.yaml#/ServiceActionAnswer'}
            example:
              oneTimeFee: {amount: '5.00', currency: CAD}
              subTotal: {amount: '41.00', currency: CAD}
              taxes: {amount: '4.92'}
              total: {amount: '45.92', currency: CAD}
              links:
                - {rel: self, href: '/accounts/fern204817/products/fern204817-7c41/services/fern204817-92be/action/'}
      '204': {description: The change has been submitted.}
      '400': {$ref: '../responses.yaml#/BadRequest'}
      '401': {$ref: '../responses.yaml#/Unauthorized'}
      '404': {$ref: '../responses.yaml#/NotFound'}
      default: {$ref: '../responses.yaml#/Failure'}
