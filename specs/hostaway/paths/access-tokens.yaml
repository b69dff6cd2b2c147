accessTokens:
  post:
    tags: [access_tokens]
    operationId: createAccessToken
    x-clientsmith-name: create
    description: Issues a token. It lasts for months, so store it; wait one second before its first use.
    security: []
    x-clientsmith-envelope: false
    requestBody:
      required: true
      content:
        application/x-www-form-urlencoded:
          schema: {$ref: '../schemas/access-tokens.yaml#/AccessTokenRequest'}
          example: {grant_type: client_credentials, client_id: 61204, client_secret: example-api-key, scope: general}
    responses:
      '200':
        description: The new token.
        content:
          application/json:
            schema: {$ref: '../schemas/access-tokens.yaml#/AccessToken'}
            example: {token_type: Bearer, expires_in: 63072000, access_token: example-token}
      '401':
        description: The account id or the key is wrong.
        content:
          application/json:
            schema: {$ref: '../schemas/access-tokens.yaml#/OAuthError'}
            example: {error: invalid_client, error_description: Unknown account or key.}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}
  delete:
    tags: [access_tokens]
    operationId: revokeAccessToken
    x-clientsmith-name: revoke
    description: Makes a token stop working.
    security: []
    parameters:
      - name: token
        in: query
        required: true
        description: The token to revoke.
        schema: {type: string, x-clientsmith-sensitive: true}
        example: example-token
    responses:
      '200': {$ref: '../responses.yaml#/Done'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}
