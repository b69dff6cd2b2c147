ErrorDocument:
  type: object
  description: The body of a failed call.
  required: [errors]
  properties:
    errors: {type: array, items: {$ref: '#/ErrorEntry'}, description: Every fault that was found.}

ErrorEntry:
  type: object
  description: One fault.
  properties:
    status: {type: [string, integer], x-clientsmith-as: string, description: The HTTP status as text.}
    code: {type: string, description: 'A name for programs to match on, such as `min_value`.'}
    title: {type: string, description: The kind of fault in a few words.}
    detail: {type: string, description: What was wrong this time. The wording may change.}
    source: {$ref: '#/ErrorSource', description: The part of the request that is at fault.}
    meta: {$ref: '#/ErrorMeta', description: Particulars of a channel's refusal.}

ErrorSource:
  type: object
  description: A place in a request.
  properties:
    pointer: {type: string, description: 'A JSON pointer into the body as it was sent, such as `/data/attributes/email`.'}
    header: {type: string, description: The name of a header.}

ErrorMeta:
  type: object
  description: Why a channel refused.
  properties:
    channel: {$ref: 'channels.yaml#/Channel', description: The channel that refused.}
    code: {type: string, description: 'The kind of refusal, such as `invalid_credentials`.'}

OAuthError:
  type: object
  description: The body of a failed token request, which follows OAuth2 and not JSON:API.
  required: [error]
  properties:
    error: {$ref: '#/OAuthErrorCode', description: The reason. For a bad `X-Request-ID` it is a sentence and no code.}
    # The documentation says only that the reply is a standard one. These two are from RFC 6749.
    error_description: {type: string, description: The reason in words.}
    error_uri: {type: string, description: A page that explains the reason.}

OAuthErrorCode:
  type: string
  description: |
    Why no token was issued. `invalid_scope` also covers a user or login that is not the
    application's, and a scope that does not suit the tier of the token.
  enum: [invalid_request, invalid_client, invalid_grant, unauthorized_client, unsupported_grant_type, invalid_scope]
