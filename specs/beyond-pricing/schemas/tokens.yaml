TokenRequest:
  type: object
  description: An application's credentials, and what the token is to reach.
  required: [grant_type, client_id, client_secret]
  properties:
    grant_type: {type: string, const: client_credentials, x-clientsmith-type-name: GrantType, description: The one grant on offer.}
    client_id: {type: string, description: The id of the application.}
    client_secret: {type: string, x-clientsmith-sensitive: true, description: The secret of the application.}
    scope: {type: string, description: 'The scopes wanted, separated by spaces.'}
    user_id: {type: string, pattern: '^[0-9]+$', description: 'Asks for a user token, for this user. It rules out the scope `user:write`.'}
    credential_id: {type: string, pattern: '^[0-9]+$', description: The login of that user whose rights apply; the primary one if left out.}

AccessToken:
  type: object
  description: A token and what it reaches.
  required: [access_token]
  properties:
    access_token: {type: string, x-clientsmith-sensitive: true, description: The value to send as a bearer token.}
    token_type: {type: string, description: Always `Bearer`.}
    expires_in: {type: integer, description: Seconds until the token stops working.}
    scope: {type: string, description: 'The scopes that it holds, separated by spaces.'}
    user_id: {type: [string, integer], x-clientsmith-as: string, description: The user of a user token.}
    credential_id: {type: [string, integer], x-clientsmith-as: string, description: The login that the token is tied to.}
