accounts:
  get:
    tags: [accounts]
    operationId: listAccounts
    x-clientsmith-name: list
    summary: List accounts
    description: Gives every account that the credentials reach. Without elevated rights, that is the caller's own.
    x-clientsmith-paging:
      style: next-link
      items: /list
      next: /links
      link-keys: [href, location]
      query-only: true
      start: {page: 1, pageSize: 100}
      together: true
    parameters:
      - name: filterStatus
        in: query
        x-clientsmith-name: status
        description: Keeps the accounts in this state.
        schema: {$ref: '../schemas/accounts.yaml#/AccountStatus'}
        example: open
      - $ref: '../parameters.yaml#/page'
      - $ref: '../parameters.yaml#/pageSize'
    responses:
      '200':
        description: A page of accounts.
        content:
          application/json:
            schema: {$ref: '../schemas/accounts.yaml#/AccountPage'}
            example:
              list:
                - accountNumber: fern204817
                  status: open
                  createdDate: '2019-06-14'
                  currency: CAD
                  links: [{rel: self, href: 'https://api.hostway.com/accounts/fern204817/'}]
              links: [{rel: self, href: 'https://api.hostway.com/accounts?page=2&pageSize=25'}]
      '303': {$ref: '../responses.yaml#/SeeOther'}
      '400': {$ref: '../responses.yaml#/BadRequest'}
      '401': {$ref: '../responses.yaml#/Unauthorized'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '415': {$ref: '../responses.yaml#/UnsupportedMediaType'}
      default: {$ref: '../responses.yaml#/Failure'}

account:
  parameters:
    - $ref: '../parameters.yaml#/accountId'
  get:
    tags: [accounts]
    operationId: getAccount
    x-clientsmith-name: get
    summary: Get an account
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
    tags: [accounts]
    operationId: updateAccount
    x-clientsmith-name: update
    summary: Change an account's state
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
    tags: [accounts]
    operationId: deleteAccount
    x-clientsmith-name: delete
    summary: Purge an account
    description: Removes the account for good. It takes elevated rights.
    responses:
      '204': {description: The account is purged.}
      '401': {$ref: '../responses.yaml#/Unauthorized'}
      '404': {$ref: '../responses.yaml#/NotFound'}
      default: {$ref: '../responses.yaml#/Failure'}

action:
  parameters:
    - $ref: '../parameters.yaml#/accountId'
  post:
    tags: [accounts]
    operationId: performAccountAction
    x-clientsmith-name: perform
    summary: Start an action on an account
    description: The action runs in the background; a migration reports its progress through a call of its own.
    requestBody:
      required: true
      description: The action and its data.
      content:
        application/json:
          schema: {$ref: '../schemas/accounts.yaml#/AccountAction'}
          example:
            action: interFranchiseMigration
            actionData: {franchise: northern-retail, partnerAccountId: crm-7740}
    responses:
      '202': {description: The action has been started.}
      '400': {$ref: '../responses.yaml#/BadRequest'}
      '401': {$ref: '../responses.yaml#/Unauthorized'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '404': {$ref: '../responses.yaml#/NotFound'}
      '409': {$ref: '../responses.yaml#/Conflict', description: An earlier action on the account is still running.}
      default: {$ref: '../responses.yaml#/Failure'}

migration:
  parameters:
    - $ref: '../parameters.yaml#/accountId'
  get:
    tags: [accounts]
    operationId: getAccountMigration
    x-clientsmith-name: migration
    summary: Get the progress of a migration
    description: Tells how far the account's move to another franchise has come.
    responses:
      '200':
        description: The state of the migration.
        content:
          application/json:
            schema: {$ref: '../schemas/accounts.yaml#/Migration'}
            example:
              status: complete
              progress: 1
              newAccountId: fern390442
              newFranchise: northern-retail
              links: [{rel: self, href: 'https://api.hostway.com/accounts/fern204817/action/interFranchiseMigration'}]
      '401': {$ref: '../responses.yaml#/Unauthorized'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '404':
        $ref: '../responses.yaml#/NotFound'
        description: The account does not exist, or no migration was requested for it.
      default: {$ref: '../responses.yaml#/Failure'}

discount:
  parameters:
    - $ref: '../parameters.yaml#/accountId'
  get:
    tags: [accounts]
    operationId: getAccountDiscount
    x-clientsmith-name: discount
    summary: Get an account's discount
    description: Gives the discount that applies to the account as a whole.
    responses:
      '200':
        description: The discount.
        content:
          application/json:
            schema: {$ref: '../schemas/accounts.yaml#/Discount'}
            example:
              discountPercentage: 15
              links: [{rel: self, href: 'https://api.hostway.com/accounts/fern204817/discount'}]
      '401': {$ref: '../responses.yaml#/Unauthorized'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '404': {$ref: '../responses.yaml#/NotFound'}
      default: {$ref: '../responses.yaml#/Failure'}
