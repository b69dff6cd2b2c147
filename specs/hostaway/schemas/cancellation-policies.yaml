CancellationPolicy:
  type: object
  description: A set of refund rules.
  required: [id]
  properties:
    id: {$ref: 'common.yaml#/Id', description: The policy's id.}
    accountId: {$ref: 'common.yaml#/Id', description: The account that owns it.}
    name: {type: string, description: Its name.}
    # The table says "object"; the samples hold an array.
    cancellationPolicyItem: {type: array, items: {$ref: '#/CancellationPolicyItem'}, description: Its rules.}

CancellationPolicyInput:
  x-clientsmith-arguments: [name, cancellationPolicyItem]
  type: object
  description: The whole content of a policy to create or replace.
  required: [name, cancellationPolicyItem]
  properties:
    name: {type: string, description: Its name.}
    cancellationPolicyItem: {type: array, items: {$ref: '#/CancellationPolicyItem'}, description: Its rules.}

# Replies put these numbers in strings; requests and the copy on a reservation do not.
CancellationPolicyItem:
  type: object
  description: How much is refunded up to a certain moment.
  properties:
    id: {$ref: 'common.yaml#/Id', description: "The rule's id, once it is stored."}
    cancellationPolicyId: {$ref: 'common.yaml#/Id', description: 'Its policy, once it is stored.'}
    refundAmount: {type: [number, string], x-clientsmith-as: decimal, description: The sum or percentage refunded.}
    refundType: {$ref: '#/RefundType', description: Which of the two `refundAmount` is.}
    refundField: {$ref: '#/RefundBase', description: What a percentage is taken of.}
    timeDelta: {type: [integer, string], x-clientsmith-as: integer, description: Seconds from `event` to the moment. Negative means before it.}
    event: {$ref: '#/RefundEvent', description: What the moment is counted from.}

CancellationPolicySnapshot:
  type: object
  description: The terms as they stood when a stay was booked.
  properties:
    name: {type: string, description: The policy's name.}
    channelId: {$ref: 'common.yaml#/Channel', description: The channel that it held on.}
    channelSpecificCode: {$ref: 'common.yaml#/TextId', description: What that channel calls it.}
    longTerm: {$ref: 'common.yaml#/Boolean', description: Whether it is the policy for long stays.}
    cancellationPolicyItem: {type: array, items: {$ref: '#/CancellationPolicyItem'}, description: Its rules.}

RefundType:
  type: string
  description: Whether a refund is a share or a fixed sum.
  enum: [percentage, flat]

RefundBase:
  type: string
  description: What a refund is a share of.
  enum: [totalPrice]

RefundEvent:
  type: string
  description: What a refund deadline is counted from.
  enum: [reservation, arrival]
