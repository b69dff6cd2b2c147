AccessTokenRequest:
  type: object
  description: The credentials to trade for a token.
  required: [grant_type, client_id, client_secret, scope]
  properties:
    grant_type: {type: string, const: client_credentials, x-clientsmith-type-name: GrantType, description: The OAuth2 grant.}
    client_id: {type: integer, description: The account id.}
    client_secret: {type: string, x-clientsmith-sensitive: true, description: The API key from the dashboard.}
    scope: {type: string, const: general, x-clientsmith-type-name: TokenScope, description: The only scope that there is.}

AccessToken:
  type: object
  description: A bearer token.
  required: [access_token]
  properties:
    access_token: {type: string, x-clientsmith-sensitive: true, description: The token. It starts to work one second after it was issued.}
    token_type: {type: string, description: Always `Bearer`.}
    expires_in: {type: integer, description: Its lifetime in seconds.}

# Undocumented: other clients report the error body of RFC 6749.
OAuthError:
  type: object
  description: Why no token was issued.
  properties:
    error: {type: string, description: The OAuth2 error code.}
    error_description: {type: string, description: The reason in words.}
    message: {type: string, description: 'The reason again, where the server repeats it.'}
