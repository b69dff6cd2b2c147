token:
  post:
    tags: [tokens]
    operationId: createToken
    x-clientsmith-name: create
    summary: Request an access token
    description: |
      Trades an application's credentials for a token that lasts an hour. A client that was built with
      client credentials does this by itself; call it to hand a token to another program.

      Scope: none. Token tier: none is needed. The result is a user token if `user_id` is set, and an
      application token if not.
    security: []
    x-clientsmith-envelope: false
    requestBody:
      required: true
      content:
        application/x-www-form-urlencoded:
          schema: {$ref: '../schemas/tokens.yaml#/TokenRequest'}
          example:
            grant_type: client_credentials
            client_id: harbor-tools
            client_secret: made-up-client-secret
            scope: 'listings:write reservations:read'
            user_id: '7301'
            credential_id: '8862'
    responses:
      '200':
        description: The token.
        content:
          application/json:
            schema: {$ref: '../schemas/tokens.yaml#/AccessToken'}
            example:
              access_token: made-up-access-token
              token_type: Bearer
              expires_in: 3600
              scope: 'listings:write reservations:read'
              user_id: '7301'
              credential_id: '8862'
      '400':
        description: A parameter is missing or wrong, or the scopes do not suit the user or the tier.
        content:
          application/json:
            schema: {$ref: '../schemas/errors.yaml#/OAuthError'}
            example: {error: invalid_scope, error_description: That scope is for application tokens.}
      '401':
        description: The client id or secret is wrong.
        content:
          application/json:
            schema: {$ref: '../schemas/errors.yaml#/OAuthError'}
            example: {error: invalid_client}
      # The documentation gives the status and no body.
      '403': {description: The caller's address is not on the application's allowlist.}
