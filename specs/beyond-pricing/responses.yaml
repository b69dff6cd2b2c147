badRequest:
  description: The body, a parameter or the `X-Request-ID` header is invalid. Each fault has an entry.
  content:
    application/vnd.api+json:
      schema: {$ref: 'schemas/errors.yaml#/ErrorDocument'}
      example:
        errors:
          - {status: '400', code: min_value, title: Bad Request, detail: The price is too low., source: {pointer: /data/attributes/base-price}}
          - {status: '400', title: Bad Request, detail: The request id is no UUID., source: {header: X-Request-ID}}

unauthorized:
  description: The token is missing, expired or revoked.
  content:
    application/vnd.api+json:
      schema: {$ref: 'schemas/errors.yaml#/ErrorDocument'}
      example:
        errors:
          - {status: '401', title: Unauthorized, detail: The token has expired.}

forbidden:
  description: The token lacks the scope, is of the wrong tier or belongs to another user; its login lacks the right or was removed; or the caller's address is not on the application's allowlist.
  content:
    application/vnd.api+json:
      schema: {$ref: 'schemas/errors.yaml#/ErrorDocument'}
      example:
        errors:
          - {status: '403', title: Forbidden, detail: This login may only view listings.}

notFound:
  description: The resource does not exist, or the token cannot see it.
  content:
    application/vnd.api+json:
      schema: {$ref: 'schemas/errors.yaml#/ErrorDocument'}
      example:
        errors:
          - {status: '404', title: Not Found, detail: Nothing has this id.}

conflict:
  description: The request clashes with something that exists or is under way.
  content:
    application/vnd.api+json:
      schema: {$ref: 'schemas/errors.yaml#/ErrorDocument'}
      example:
        errors:
          - {status: '409', title: Conflict, detail: That has been done already.}

unprocessable:
  description: The request is well formed, but Beyond or a channel cannot act on it.
  content:
    application/vnd.api+json:
      schema: {$ref: 'schemas/errors.yaml#/ErrorDocument'}
      example:
        errors:
          - {status: '422', title: Unprocessable Entity, detail: The channel turned the request down., meta: {channel: lodgify, code: invalid_credentials}}

tooManyRequests:
  description: The application has used up its allowance, in all or for this endpoint.
  headers:
    Retry-After: {description: Seconds to wait before the next attempt., schema: {type: integer}, example: 17}
    X-RateLimit-Limit: {description: The requests that the tightest limit allows per window., schema: {type: integer}, example: 300}
    X-RateLimit-Remaining: {description: The requests left in this window., schema: {type: integer}, example: 0}
    X-RateLimit-Reset: {description: Seconds until a new window starts., schema: {type: integer}, example: 17}
  content:
    application/vnd.api+json:
      schema: {$ref: 'schemas/errors.yaml#/ErrorDocument'}
      example:
        errors:
          - {status: '429', detail: Try again in 17 seconds.}

serverError:
  description: Beyond failed to handle the request.
  content:
    application/vnd.api+json:
      schema: {$ref: 'schemas/errors.yaml#/ErrorDocument'}
      example:
        errors:
          - {status: '500', title: Internal Server Error, detail: Something broke.}

badGateway:
  description: The channel behind the account failed.
  content:
    application/vnd.api+json:
      schema: {$ref: 'schemas/errors.yaml#/ErrorDocument'}
      example:
        errors:
          - {status: '502', title: Bad Gateway, detail: The channel did not answer.}

otherError:
  description: Any other failure, such as 400 for an `X-Request-ID` that is no UUID, or 410 once this version of the API is retired.
  content:
    application/vnd.api+json:
      schema: {$ref: 'schemas/errors.yaml#/ErrorDocument'}
      example:
        errors:
          - {status: '410', title: Gone, detail: This version has been retired.}

eventAccepted:
  description: Any 2xx status confirms the delivery.

receiverGone:
  description: The receiver is gone for good and wants no further attempt.
