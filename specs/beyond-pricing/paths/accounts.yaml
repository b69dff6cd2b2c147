# The documentation lets user tokens make the three calls that write, yet also says that no user
# token can hold their scope, `user:write`. The descriptions advise an application token.

accounts:
  parameters:
    - $ref: '../parameters.yaml#/userId'
  get:
    tags: [accounts]
    operationId: listAccounts
    x-clientsmith-name: list
    summary: List the accounts of a user
    description: |
      Lists a user's channel connections. Poll it to follow an import through `sync-status`.

      Scope: `user:read`. Token tier: application or user.
    security: [{oauth2: ['user:read']}, {personalAccessToken: []}]
    x-clientsmith-paging: {style: next-link, next: /links/next, start: {'page[size]': 100}}
    parameters:
      - $ref: '../parameters.yaml#/pageNumber'
      - $ref: '../parameters.yaml#/pageSize'
    responses:
      '200':
        description: A page of accounts.
        content:
          application/vnd.api+json:
            schema:
              type: object
              required: [data]
              properties:
                data: {type: array, items: {$ref: '../schemas/accounts.yaml#/Account'}}
                links: {$ref: '../schemas/common.yaml#/PageLinks'}
                meta: {$ref: '../schemas/common.yaml#/PageMeta'}
            example:
              data:
                - type: accounts
                  id: '9044'
                  attributes: {user-id: 7301, channel: lodgify, valid: true, sync-status: {state: in_progress}}
              links:
                first: https://partners.beyondpricing.com/api/v1/users/7301/accounts/?page%5Bnumber%5D=1
                last: https://partners.beyondpricing.com/api/v1/users/7301/accounts/?page%5Bnumber%5D=1
              meta: {pagination: {count: 1, page: 1, pages: 1}}
      '401': {$ref: '../responses.yaml#/unauthorized'}
      '403': {$ref: '../responses.yaml#/forbidden'}
      '404': {$ref: '../responses.yaml#/notFound'}
      '429': {$ref: '../responses.yaml#/tooManyRequests'}
      '500': {$ref: '../responses.yaml#/serverError'}
      default: {$ref: '../responses.yaml#/otherError'}
  post:
    tags: [accounts]
    operationId: createAccount
    x-clientsmith-name: create
    summary: Connect a channel
    description: |
      Connects a channel and starts to import its listings and past reservations. The event
      `account.created` reports the end. If the channel refuses the credentials the answer is 422, with
      the channel and a code in the error's `meta`.

      Scope: `user:write`. Token tier: application. The vendor also allows a user token whose login may
      edit, but issues none with this scope.
    security: [{oauth2: ['user:write']}, {personalAccessToken: []}]
    requestBody:
      required: true
      content:
        application/vnd.api+json:
          schema:
            type: object
            required: [data]
            properties:
              data: {$ref: '../schemas/accounts.yaml#/NewAccount'}
          example:
            data: {type: accounts, attributes: {channel: lodgify, credentials: {api_key: made-up-lodgify-key}}}
    responses:
      '201':
        description: The new account.
        content:
          application/vnd.api+json:
            schema:
              type: object
              required: [data]
              properties:
                data: {$ref: '../schemas/accounts.yaml#/Account'}
            example:
              data:
                type: accounts
                id: '9044'
                attributes: {user-id: 7301, channel: lodgify, valid: true, nb-listings: 0, sync-status: {state: queued}}
      '400': {$ref: '../responses.yaml#/badRequest'}
      '401': {$ref: '../responses.yaml#/unauthorized'}
      '403': {$ref: '../responses.yaml#/forbidden'}
      '404': {$ref: '../responses.yaml#/notFound'}
      '422': {$ref: '../responses.yaml#/unprocessable'}
      '429': {$ref: '../responses.yaml#/tooManyRequests'}
      '500': {$ref: '../responses.yaml#/serverError'}
      '502': {$ref: '../responses.yaml#/badGateway'}
      default: {$ref: '../responses.yaml#/otherError'}

account:
  parameters:
    - $ref: '../parameters.yaml#/userId'
    - $ref: '../parameters.yaml#/accountId'
  get:
    tags: [accounts]
    operationId: getAccount
    x-clientsmith-name: get
    summary: Get an account
    description: |
      Fetches one channel connection of a user.

      Scope: `user:read`. Token tier: application or user.
    security: [{oauth2: ['user:read']}, {personalAccessToken: []}]
    responses:
      '200':
        description: The account.
        content:
          application/vnd.api+json:
            schema:
              type: object
              required: [data]
              properties:
                data: {$ref: '../schemas/accounts.yaml#/Account'}
            example:
              data:
                type: accounts
                id: '9044'
                attributes:
                  user-id: 7301
                  channel: lodgify
                  channel-id: '51877'
                  channel-display-id: varela-stays
                  label: Lodgify
                  email: ines@example.com
                  valid: true
                  is-pms: true
                  nb-listings: 6
                  nb-enabled-listings: 4
                  sync-status: {state: completed, last-successful-sync-at: '2027-04-01T04:30:00Z'}
      '401': {$ref: '../responses.yaml#/unauthorized'}
      '403': {$ref: '../responses.yaml#/forbidden'}
      '404': {$ref: '../responses.yaml#/notFound'}
      '429': {$ref: '../responses.yaml#/tooManyRequests'}
      '500': {$ref: '../responses.yaml#/serverError'}
      default: {$ref: '../responses.yaml#/otherError'}
  delete:
    tags: [accounts]
    operationId: deleteAccount
    x-clientsmith-name: delete
    summary: Disconnect a channel
    description: |
      Marks an account as deleted and withdraws its webhook registrations.

      Scope: `user:write`. Token tier: application. The vendor also allows a user token whose login may
      edit, but issues none with this scope.
    security: [{oauth2: ['user:write']}, {personalAccessToken: []}]
    responses:
      '204': {description: The account is deleted.}
      '401': {$ref: '../responses.yaml#/unauthorized'}
      '403': {$ref: '../responses.yaml#/forbidden'}
      '404': {$ref: '../responses.yaml#/notFound'}
      '429': {$ref: '../responses.yaml#/tooManyRequests'}
      '500': {$ref: '../responses.yaml#/serverError'}
      default: {$ref: '../responses.yaml#/otherError'}

refresh:
  parameters:
    - $ref: '../parameters.yaml#/userId'
    - $ref: '../parameters.yaml#/accountId'
  post:
    tags: [accounts]
    operationId: refreshAccount
    x-clientsmith-name: refresh
    summary: Import an account again
    description: |
      Queues an import of all the account's listings and reservations, ahead of routine work and in place
      of one that is still waiting. While one is running the answer is 409. Follow it through
      `sync-status` or the event `account.refreshed`.

      Scope: `user:write`. Token tier: application. The vendor also allows a user token whose login may
      edit, but issues none with this scope.
    security: [{oauth2: ['user:write']}, {personalAccessToken: []}]
    x-clientsmith-envelope: false
    # The documentation describes a body, and the vendor's schema gives none.
    x-clientsmith-empty-success: [202]
    parameters:
      - name: recent_sync_threshold_minutes
        in: query
        description: Skips listings that were imported less than this many minutes ago. With 0 none is skipped.
        schema: {type: integer, minimum: 0, default: 60}
        example: 15
    responses:
      '202':
        description: The import is queued.
        content:
          application/vnd.api+json:
            schema: {$ref: '../schemas/accounts.yaml#/AccountRefresh'}
            example:
              meta: {}
              links: {related: 'https://partners.beyondpricing.com/api/v1/users/7301/accounts/9044/'}
      '400': {$ref: '../responses.yaml#/badRequest'}
      '401': {$ref: '../responses.yaml#/unauthorized'}
      '403': {$ref: '../responses.yaml#/forbidden'}
      '404': {$ref: '../responses.yaml#/notFound'}
      '409': {$ref: '../responses.yaml#/conflict'}
      '429': {$ref: '../responses.yaml#/tooManyRequests'}
      '500': {$ref: '../responses.yaml#/serverError'}
      default: {$ref: '../responses.yaml#/otherError'}
