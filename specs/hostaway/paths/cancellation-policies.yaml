policies:
  get:
    tags: [cancellation_policies]
    operationId: listCancellationPolicies
    x-clientsmith-name: list
    description: Lists the policies for direct bookings.
    responses:
      '200': {$ref: '../responses/cancellation-policies.yaml#/CancellationPoliciesReply'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}
  post:
    tags: [cancellation_policies]
    operationId: createCancellationPolicy
    x-clientsmith-name: create
    description: Creates a policy for direct bookings.
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: '../schemas/cancellation-policies.yaml#/CancellationPolicyInput'}
          example:
            name: One week
            cancellationPolicyItem:
              - refundAmount: 80
                refundType: percentage
                refundField: totalPrice
                timeDelta: -604800
                event: arrival
    responses:
      '200': {$ref: '../responses/cancellation-policies.yaml#/CancellationPolicyReply'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}

policy:
  get:
    tags: [cancellation_policies]
    operationId: getCancellationPolicy
    x-clientsmith-name: get
    description: Reads a policy with its rules.
    parameters:
      - $ref: '../parameters.yaml#/cancellationPolicyId'
    responses:
      '200': {$ref: '../responses/cancellation-policies.yaml#/CancellationPolicyReply'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}
  put:
    tags: [cancellation_policies]
    operationId: updateCancellationPolicy
    x-clientsmith-name: update
    description: Sets the name and the rules of a policy.
    parameters:
      - $ref: '../parameters.yaml#/cancellationPolicyId'
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: '../schemas/cancellation-policies.yaml#/CancellationPolicyInput'}
          example:
            name: Second thoughts
            cancellationPolicyItem:
              - refundAmount: 95
                refundType: percentage
                refundField: totalPrice
                timeDelta: 7200
                event: reservation
    responses:
      '200': {$ref: '../responses/cancellation-policies.yaml#/CancellationPolicyReply'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}
  delete:
    tags: [cancellation_policies]
    operationId: deleteCancellationPolicy
    x-clientsmith-name: delete
    description: Deletes a policy.
    parameters:
      - $ref: '../parameters.yaml#/cancellationPolicyId'
    responses:
      '200': {$ref: '../responses.yaml#/Done'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}

airbnb:
  get:
    tags: [cancellation_policies]
    operationId: listAirbnbCancellationPolicies
    x-clientsmith-name: list_airbnb
    description: Lists the choices for a listing's `airbnbCancellationPolicyId`.
    parameters:
      - name: listingMapId
        in: query
        description: Only those that this listing can use.
        schema: {type: integer}
        example: 52871
    responses:
      '200': {$ref: '../responses/cancellation-policies.yaml#/CancellationPoliciesReply'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}

booking:
  get:
    tags: [cancellation_policies]
    operationId: listBookingComCancellationPolicies
    x-clientsmith-name: list_booking_com
    description: Lists the choices for a listing's `bookingCancellationPolicyId`.
    responses:
      '200': {$ref: '../responses/cancellation-policies.yaml#/CancellationPoliciesReply'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}

marriott:
  get:
    tags: [cancellation_policies]
    operationId: listMarriottCancellationPolicies
    x-clientsmith-name: list_marriott
    description: Lists the choices for a listing's `marriottCancellationPolicyId`.
    responses:
      '200': {$ref: '../responses/cancellation-policies.yaml#/CancellationPoliciesReply'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}

vrbo:
  get:
    tags: [cancellation_policies]
    operationId: listVrboCancellationPolicies
    x-clientsmith-name: list_vrbo
    description: Lists the choices for a listing's `vrboCancellationPolicyId`.
    responses:
      '200': {$ref: '../responses/cancellation-policies.yaml#/CancellationPoliciesReply'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}
