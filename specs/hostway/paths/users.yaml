users:
  parameters:
    - $ref: '../parameters.yaml#/accountId'
  get:
    tags: [users]
    operationId: listUsers
    x-clientsmith-name: list
    summary: List users
    description: Gives the names of the account's users.
    x-clientsmith-paging: {style: next-link, items: /list, next: /links, link-keys: [href, location], query-only: true}
    parameters:
      - $ref: '../parameters.yaml#/ifModifiedSince'
    responses:
      '200':
        description: The users.
        content:
          application/json:
            schema: {$ref: '../schemas/users.yaml#/UserPage'}
            example:
              list:
                - {userName: nadia.okafor, details: 'https://api.hostway.com/accounts/fern204817/users/nadia.okafor'}
              links: [{rel: self, href: 'https://api.hostway.com/accounts/fern204817/users'}]
      '304': {$ref: '../responses.yaml#/NotModified'}
      '401': {$ref: '../responses.yaml#/Unauthorized'}
      '403':
        $ref: '../responses.yaml#/Forbidden'
        description: The caller is neither an agent nor an owner of the account.
      '404': {$ref: '../responses.yaml#/NotFound'}
      default: {$ref: '../responses.yaml#/Failure'}
  post:
    tags: [users]
    operationId: createUser
    x-clientsmith-name: create
    summary: Add a user
    description: Creates a user in the account. The reply has no body; its `Location` header names the user.
    requestBody:
      required: true
      description: The user's credentials.
      content:
        application/json:
          schema: {$ref: '../schemas/users.yaml#/NewUser'}
          example:
            userName: wen.castillo
            password: lantern58moss
            securityQuestion: first_school
            securityAnswer: cedar hill
    responses:
      '201':
        description: The user exists now.
        headers:
          Location:
            description: The URL of what was created.
            required: true
            schema: {type: string, format: uri-reference}
            example: https://api.hostway.com/accounts/fern204817/users/wen.castillo
      '400': {$ref: '../responses.yaml#/BadRequest'}
      '401': {$ref: '../responses.yaml#/Unauthorized'}
      '403':
        $ref: '../responses.yaml#/Forbidden'
        description: The caller is neither a sales agent nor an owner of the account.
      '404': {$ref: '../responses.yaml#/NotFound'}
      '409': {$ref: '../responses.yaml#/Conflict', description: The name is taken.}
      default: {$ref: '../responses.yaml#/Failure'}

user:
  parameters:
    - $ref: '../parameters.yaml#/accountId'
    - $ref: '../parameters.yaml#/userName'
  get:
    tags: [users]
    operationId: getUser
    x-clientsmith-name: get
    summary: Get a user
    description: Gives a user's name and security question, and a link to the roles.
    parameters:
      - $ref: '../parameters.yaml#/ifModifiedSince'
    responses:
      '200':
        description: The user.
        content:
          application/json:
            schema: {$ref: '../schemas/users.yaml#/User'}
            example:
              userName: nadia.okafor
              securityQuestion: first_school
              roles: https://api.hostway.com/accounts/fern204817/users/nadia.okafor/roles
              links: [{rel: self, href: 'https://api.hostway.com/accounts/fern204817/users/nadia.okafor'}]
      '304': {$ref: '../responses.yaml#/NotModified'}
      '401': {$ref: '../responses.yaml#/Unauthorized'}
      '403':
        $ref: '../responses.yaml#/Forbidden'
        description: The caller is not this user, an owner of the account or an agent.
      '404': {$ref: '../responses.yaml#/NotFound'}
      default: {$ref: '../responses.yaml#/Failure'}
  put:
    tags: [users]
    operationId: updateUser
    x-clientsmith-name: update
    summary: Change a user's credentials
    description: Sets a new password, a new security question and answer, or both.
    requestBody:
      required: true
      description: The new credentials.
      content:
        application/json:
          schema: {$ref: '../schemas/users.yaml#/UserUpdate'}
          example:
            userName: nadia.okafor
            password: pebble31orchard
            securityQuestion: first_pet
            securityAnswer: biscuit
    responses:
      '204': {description: The credentials are changed.}
      '400': {$ref: '../responses.yaml#/BadRequest'}
      '401': {$ref: '../responses.yaml#/Unauthorized'}
      '403':
        $ref: '../responses.yaml#/Forbidden'
        description: The caller is not this user, an owner of the account or an agent.
      '404': {$ref: '../responses.yaml#/NotFound'}
      default: {$ref: '../responses.yaml#/Failure'}
  delete:
    tags: [users]
    operationId: deleteUser
    x-clientsmith-name: delete
    summary: Delete a user
    description: Removes a user from the account. Owners cannot remove themselves.
    responses:
      '204': {description: The user is gone.}
      '401': {$ref: '../responses.yaml#/Unauthorized'}
      '403':
        $ref: '../responses.yaml#/Forbidden'
        description: The caller is neither an agent nor an owner of the account, or is the owner to be removed.
      '404': {$ref: '../responses.yaml#/NotFound'}
      default: {$ref: '../responses.yaml#/Failure'}

credentials:
  parameters:
    - $ref: '../parameters.yaml#/accountId'
  put:
    tags: [users]
    operationId: updateUserCredentials
    x-clientsmith-name: update_credentials
    summary: Change the credentials of the user that the body names
    description: Sets a new password, a new security question and answer, or both, with no user in the path.
    requestBody:
      required: true
      description: The user's name and the new credentials.
      content:
        application/json:
          schema: {$ref: '../schemas/users.yaml#/UserUpdate'}
          example: {userName: nadia.okafor, password: harbour74quill}
    responses:
      '204': {description: The credentials are changed.}
      '400': {$ref: '../responses.yaml#/BadRequest'}
      '401': {$ref: '../responses.yaml#/Unauthorized'}
      '403':
        $ref: '../responses.yaml#/Forbidden'
        description: The caller is not this user, an owner of the account or an agent.
      '404': {$ref: '../responses.yaml#/NotFound', description: The account or the user does not exist.}
      '415': {$ref: '../responses.yaml#/UnsupportedMediaType'}
      default: {$ref: '../responses.yaml#/Failure'}

roles:
  parameters:
    - $ref: '../parameters.yaml#/accountId'
    - $ref: '../parameters.yaml#/userName'
  get:
    tags: [users]
    operationId: getUserRoles
    x-clientsmith-name: roles
    summary: Get a user's roles
    description: Gives the names of the roles. `sitecontrol_account_owner` makes a user an owner of the account.
    x-clientsmith-envelope: {payload: list}
    parameters:
      - $ref: '../parameters.yaml#/ifModifiedSince'
    responses:
      '200':
        description: The roles.
        content:
          application/json:
            schema: {$ref: '../schemas/users.yaml#/RolesReply'}
            example:
              list: [sitecontrol_account_owner, billing_viewer]
              links: [{rel: self, href: 'https://api.hostway.com/accounts/fern204817/users/nadia.okafor/roles'}]
      '304': {$ref: '../responses.yaml#/NotModified'}
      '401': {$ref: '../responses.yaml#/Unauthorized'}
      '403':
        $ref: '../responses.yaml#/Forbidden'
        description: The caller is not this user, an owner of the account or an agent.
      '404': {$ref: '../responses.yaml#/NotFound'}
      default: {$ref: '../responses.yaml#/Failure'}
  put:
    tags: [users]
    operationId: setUserRoles
    x-clientsmith-name: set_roles
    summary: Replace a user's roles
    description: >-
      Sets the whole list. Owners can take `sitecontrol_account_owner` from other owners, but not from themselves.
    requestBody:
      required: true
      description: The names of all roles that the user is to have.
      content:
        application/json:
          schema: {type: array, items: {type: string}}
          example: [sitecontrol_account_owner, mail_admin]
    responses:
      '204': {description: The roles are replaced.}
      '400':
        $ref: '../responses.yaml#/BadRequest'
        description: The body is malformed, a role is not allowed, or an owner tried to step down.
      '401': {$ref: '../responses.yaml#/Unauthorized'}
      '403':
        $ref: '../responses.yaml#/Forbidden'
        description: The caller is not this user, an owner of the account or an agent.
      '404': {$ref: '../responses.yaml#/NotFound'}
      default: {$ref: '../responses.yaml#/Failure'}
