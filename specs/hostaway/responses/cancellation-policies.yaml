CancellationPolicyReply:
  description: The policy.
  content:
    application/json:
      schema:
        allOf:
          - $ref: '../schemas/common.yaml#/Envelope'
          - required: [result]
            properties:
              result: {$ref: '../schemas/cancellation-policies.yaml#/CancellationPolicy'}
      example:
        status: success
        result:
          id: 731
          accountId: 61204
          name: One week
          cancellationPolicyItem:
            - id: 1502
              cancellationPolicyId: 731
              refundAmount: 80
              refundType: percentage
              refundField: totalPrice
              timeDelta: -604800
              event: arrival

CancellationPoliciesReply:
  description: The policies.
  content:
    application/json:
      schema:
        allOf:
          - $ref: '../schemas/common.yaml#/Envelope'
          - required: [result]
            properties:
              result: {type: array, items: {$ref: '../schemas/cancellation-policies.yaml#/CancellationPolicy'}}
      example:
        status: success
        result:
          - id: 732
            accountId: 61204
            name: One day
            cancellationPolicyItem:
              - id: 1503
                refundAmount: 90
                refundType: percentage
                refundField: totalPrice
                timeDelta: -86400
                event: arrival
