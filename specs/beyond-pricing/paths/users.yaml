users:
  get:
    tags: [users]
    operationId: listUsers
    x-clientsmith-name: list
    summary: List users
    description: |
      Lists the application's users. A user token finds only its own.

      Scope: `user:read`. Token tier: application or user.
    security: [{oauth2: ['user:read']}, {personalAccessToken: []}]
    x-clientsmith-paging: {style: next-link, next: /links/next, start: {'page[size]': 100}}
    parameters:
      - name: filter[email]
        in: query
        description: Keeps the one user who has this whole address, in upper or lower case.
        schema: {type: string}
        example: ines@example.com
      - name: sort
        in: query
        description: The order; newest first if left out.
        explode: false
        schema: {type: array, items: {$ref: '../schemas/users.yaml#/UserSort'}}
        example: [created-at]
      - $ref: '../parameters.yaml#/userFields'
      - $ref: '../parameters.yaml#/pageNumber'
      - $ref: '../parameters.yaml#/pageSize'
    responses:
      '200':
        description: A page of users.
        content:
          application/vnd.api+json:
            schema:
              type: object
              required: [data]
              properties:
                data: {type: array, items: {$ref: '../schemas/users.yaml#/User'}}
                links: {$ref: '../schemas/common.yaml#/PageLinks'}
                meta: {$ref: '../schemas/common.yaml#/PageMeta'}
            example:
              data:
                - {type: users, id: '7301', attributes: {first-name: Ines, last-name: Varela, email: ines@example.com, status: active}}
              links:
                first: https://partners.beyondpricing.com/api/v1/users/?page%5Bnumber%5D=1
                last: https://partners.beyondpricing.com/api/v1/users/?page%5Bnumber%5D=1
              meta: {pagination: {count: 1, page: 1, pages: 1}}
      '401': {$ref: '../responses.yaml#/unauthorized'}
      '403': {$ref: '../responses.yaml#/forbidden'}
      '429': {$ref: '../responses.yaml#/tooManyRequests'}
      '500': {$ref: '../responses.yaml#/serverError'}
      default: {$ref: '../responses.yaml#/otherError'}
  post:
    tags: [users]
    operationId: createUser
    x-clientsmith-name: create
    summary: Add a user
    description: |
      Adds a user whom the application manages and who cannot sign in to Beyond. An email address that
      is taken answers 409.

      Scope: `user:write`. Token tier: application only; a user token gets 403.
    security: [{oauth2: ['user:write']}, {personalAccessToken: []}]
    requestBody:
      required: true
      content:
        application/vnd.api+json:
          schema:
            type: object
            required: [data]
            properties:
              data: {$ref: '../schemas/users.yaml#/NewUser'}
          example:
            data: {type: users, attributes: {first-name: Ines, last-name: Varela, email: ines@example.com, locale: pt}}
    responses:
      '201':
        description: The new user.
        content:
          application/vnd.api+json:
            schema:
              type: object
              required: [data]
              properties:
                data: {$ref: '../schemas/users.yaml#/User'}
            example:
              data:
                type: users
                id: '7301'
                attributes:
                  first-name: Ines
                  last-name: Varela
                  email: ines@example.com
                  locale: pt
                  status: new
                  created-at: '2027-03-02T09:00:00Z'
      '400': {$ref: '../responses.yaml#/badRequest'}
      '401': {$ref: '../responses.yaml#/unauthorized'}
      '403': {$ref: '../responses.yaml#/forbidden'}
      '409': {$ref: '../responses.yaml#/conflict'}
      '429': {$ref: '../responses.yaml#/tooManyRequests'}
      '500': {$ref: '../responses.yaml#/serverError'}
      default: {$ref: '../responses.yaml#/otherError'}

user:
  parameters:
    - $ref: '../parameters.yaml#/userId'
  get:
    tags: [users]
    operationId: getUser
    x-clientsmith-name: get
    summary: Get a user
    description: |
      Fetches one of the application's users.

      Scope: `user:read`. Token tier: application or user.
    security: [{oauth2: ['user:read']}, {personalAccessToken: []}]
    parameters:
      - $ref: '../parameters.yaml#/userFields'
    responses:
      '200':
        description: The user.
        content:
          application/vnd.api+json:
            schema:
              type: object
              required: [data]
              properties:
                data: {$ref: '../schemas/users.yaml#/User'}
            example:
              data:
                type: users
                id: '7301'
                attributes:
                  first-name: Ines
                  last-name: Varela
                  email: ines@example.com
                  locale: pt
                  status: active
                  created-at: '2027-03-02T09:00:00Z'
      '401': {$ref: '../responses.yaml#/unauthorized'}
      '403': {$ref: '../responses.yaml#/forbidden'}
      '404': {$ref: '../responses.yaml#/notFound'}
      '429': {$ref: '../responses.yaml#/tooManyRequests'}
      '500': {$ref: '../responses.yaml#/serverError'}
      default: {$ref: '../responses.yaml#/otherError'}
  delete:
    tags: [users]
    operationId: deleteUser
    x-clientsmith-name: delete
    summary: Delete a user
    description: |
      Marks a user as deleted. Beyond stops pricing the user's listings, drops the accounts and makes the
      email address anonymous.

      Scope: `user:write`. Token tier: application only; a user token gets 403.
    security: [{oauth2: ['user:write']}, {personalAccessToken: []}]
    responses:
      '204': {description: The user is deleted.}
      '401': {$ref: '../responses.yaml#/unauthorized'}
      '403': {$ref: '../responses.yaml#/forbidden'}
      '404': {$ref: '../responses.yaml#/notFound'}
      '429': {$ref: '../responses.yaml#/tooManyRequests'}
      '500': {$ref: '../responses.yaml#/serverError'}
      default: {$ref: '../responses.yaml#/otherError'}

credentials:
  parameters:
    - $ref: '../parameters.yaml#/userId'
  get:
    tags: [users]
    operationId: listUserCredentials
    x-clientsmith-name: list_credentials
    summary: List the logins of a user
    description: |
      Lists a user's logins, whose ids can narrow a token. An application token and an administrator's
      token see them all; any other sees only its own.

      Scope: `user:read`. Token tier: application or user.
    security: [{oauth2: ['user:read']}, {personalAccessToken: []}]
    x-clientsmith-paging: {style: next-link, next: /links/next, start: {'page[size]': 100}}
    parameters:
      - name: fields[credentials]
        in: query
        x-clientsmith-name: fields
        description: Limits a login to these fields.
        explode: false
        schema: {type: array, items: {$ref: '../schemas/users.yaml#/UserCredentialField'}}
        example: [email, global-permissions]
      - $ref: '../parameters.yaml#/pageNumber'
      - $ref: '../parameters.yaml#/pageSize'
    responses:
      '200':
        description: A page of logins.
        content:
          application/vnd.api+json:
            schema:
              type: object
              required: [data]
              properties:
                data: {type: array, items: {$ref: '../schemas/users.yaml#/UserCredential'}}
                links: {$ref: '../schemas/common.yaml#/PageLinks'}
                meta: {$ref: '../schemas/common.yaml#/PageMeta'}
            example:
              data:
                - type: credentials
                  id: '8862'
                  attributes:
                    email: frontdesk@example.com
                    credential-type: password
                    global-permissions: EDIT
                    created-at: '2027-03-04T10:00:00Z'
                    last-login: '2027-03-31T18:25:00Z'
              links:
                first: https://partners.beyondpricing.com/api/v1/users/7301/credentials/?page%5Bnumber%5D=1
                last: https://partners.beyondpricing.com/api/v1/users/7301/credentials/?page%5Bnumber%5D=1
              meta: {pagination: {count: 1, page: 1, pages: 1}}
      '401': {$ref: '../responses.yaml#/unauthorized'}
      '403': {$ref: '../responses.yaml#/forbidden'}
      '404': {$ref: '../responses.yaml#/notFound'}
      '429': {$ref: '../responses.yaml#/tooManyRequests'}
      '500': {$ref: '../responses.yaml#/serverError'}
      default: {$ref: '../responses.yaml#/otherError'}
