Failure:
  description: The body of a failed call. Its one key names the kind of failure.
  oneOf:
    - {$ref: '#/BadRequestError', x-clientsmith-name: BadRequest}
    - {$ref: '#/ForbiddenError', x-clientsmith-name: Forbidden}
    - {$ref: '#/ItemNotFoundError', x-clientsmith-name: ItemNotFound}
    - {$ref: '#/BadMediaTypeError', x-clientsmith-name: BadMediaType}
    - {$ref: '#/ComputeFaultError', x-clientsmith-name: ComputeFault}
    - {$ref: '#/AttributeValueError', x-clientsmith-name: AttributeValue}

BadRequestError:
  type: object
  description: The request was malformed, or some of its values were refused.
  required: [badRequest]
  properties:
    badRequest: {$ref: '#/Fault', x-clientsmith-name: fault, description: What went wrong.}

ForbiddenError:
  type: object
  description: The signed-in user lacks the right.
  required: [forbidden]
  properties:
    forbidden: {$ref: '#/Fault', x-clientsmith-name: fault, description: What went wrong.}

ItemNotFoundError:
  type: object
  description: The resource does not exist.
  required: [itemNotFound]
  properties:
    itemNotFound: {$ref: '#/Fault', x-clientsmith-name: fault, description: What went wrong.}

BadMediaTypeError:
  type: object
  description: The request did not declare JSON content.
  required: [badMediaType]
  properties:
    badMediaType: {$ref: '#/Fault', x-clientsmith-name: fault, description: What went wrong.}

ComputeFaultError:
  type: object
  description: The server could not carry out the request, as with a weak password or a name in use.
  required: [computeFault]
  properties:
    computeFault: {$ref: '#/Fault', x-clientsmith-name: fault, description: What went wrong.}

# The pages on updating an attribute show this bare body, with no kind around it.
AttributeValueError:
  type: object
  description: An attribute's new value was refused.
  required: [value]
  properties:
    value: {type: string, description: What is wrong with the value.}

Fault:
  type: object
  description: What the server says about a failure.
  properties:
    code: {type: integer, description: "An HTTP status, which can differ from that of the reply."}
    message: {type: string, description: "A short account of the failure, or its name."}
    details: {$ref: '#/FaultDetails', description: More about the failure. Often an empty text.}
    guid: {type: string, description: The id of this occurrence. Firewall calls give `errorid` instead.}
    errorid: {type: string, x-clientsmith-name: error_id, description: "The id of this occurrence, on firewall calls."}

FaultDetails:
  description: The particulars of a failure.
  oneOf:
    - {type: string, x-clientsmith-name: Text, description: An explanation in prose.}
    - type: object
      x-clientsmith-name: Fields
      description: What is wrong with each refused field, by the field's name.
      additionalProperties: {type: string}
