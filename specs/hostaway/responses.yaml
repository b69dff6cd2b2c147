# Replies that all resources share. Those that one resource repeats are in responses/.

Failed:
  description: The call failed. The same body can also come with status 200.
  content:
    application/json:
      schema: {$ref: 'schemas/common.yaml#/Failure'}
      example: {status: fail, result: There is no such record.}

Forbidden:
  description: The token is no longer accepted, or the action is not allowed.
  content:
    application/json:
      schema: {$ref: 'schemas/common.yaml#/Failure'}
      example: {status: fail, message: The channel has locked this record.}

TooManyRequests:
  description: The address or the account has used up its rate limit.
  headers:
    X-RateLimit-Retry-After:
      description: The Unix time from which calls are taken again.
      schema: {type: integer}
      example: 1801300000
  content:
    application/json:
      schema: {$ref: 'schemas/common.yaml#/Failure'}
      example: {status: fail, message: Too many calls in ten seconds.}

# The samples spell an empty result as `[]`, as `{}` and by leaving it out, so it is not required.
Done:
  description: The call worked and has nothing to return.
  content:
    application/json:
      schema:
        allOf:
          - $ref: 'schemas/common.yaml#/Envelope'
          - properties:
              result: {type: array, maxItems: 0}
      example: {status: success, result: []}

EventAccepted:
  description: >-
    Any 2xx status within 20 seconds acknowledges the event. A 5xx, a 429 or a network error is
    retried up to three times within about an hour; any other 4xx is final. A webhook that fails for
    five days running is turned off.
