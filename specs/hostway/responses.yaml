# Every operation declares 401 and a default, also where its page leaves them out:
# all of them need credentials, and errors have one shape throughout.

SeeOther:
  description: The list has over 100 entries and no page was asked for. The redirect leads to a page of it.
  headers:
    Location:
      description: The URL of the page.
      schema: {type: string, format: uri-reference}

NotModified:
  description: Nothing has changed after the instant in `If-Modified-Since`.

BadRequest:
  description: The request is malformed, lacks a value or has one that is not allowed.
  content:
    application/json:
      schema: {$ref: 'schemas/errors.yaml#/Failure'}
      example:
        badRequest: {code: 400, message: Some fields were refused, details: {city: Too long}}

Unauthorized:
  description: The credentials are missing or wrong, or do not reach this operation.
  content:
    text/plain:
      schema: {type: string}
      example: The credentials were not accepted.

Forbidden:
  description: The signed-in user may not do this.
  content:
    application/json:
      schema: {$ref: 'schemas/errors.yaml#/Failure'}
      example:
        forbidden: {code: 403, message: Reserved for the account's owners, details: ''}

NotFound:
  description: Something that the path names does not exist.
  content:
    application/json:
      schema: {$ref: 'schemas/errors.yaml#/Failure'}
      example:
        itemNotFound: {code: 404, message: Nothing has that id, details: '', guid: 0b6f3c52-8d1e-4a77-9c40-e25a71d9f6b3}

Conflict:
  description: The request clashes with the present state.
  content:
    application/json:
      schema: {$ref: 'schemas/errors.yaml#/Failure'}
      example:
        computeFault: {code: 409, message: Cannot be done now, details: An earlier change is still running}

UnsupportedMediaType:
  description: The `Content-Type` header is missing or is not `application/json`.
  content:
    application/json:
      schema: {$ref: 'schemas/errors.yaml#/Failure'}
      example:
        badMediaType: {code: 415, message: Only JSON is taken, details: ''}

Failure:
  description: Any other failure.
  content:
    application/json:
      schema: {$ref: 'schemas/errors.yaml#/Failure'}
      example:
        computeFault: {code: 500, message: The request could not be finished, details: ''}
