Product:
  type: object
  description: Something that an account has bought, made up of services. Its id is the last segment of its `self` link.
  properties:
    name: {type: string, description: The product's name.}
    displayName: {type: string, description: A name chosen for this one purchase.}
    partnerId: {type: string, description: The partner's own id for the product.}
    status: {$ref: '#/LifecycleStatus', description: The product's state.}
    billingCycle: {type: integer, minimum: 1, maximum: 120, description: The months in one billing period.}
    productSpecification: {type: string, description: The URL of the specification that it follows.}
    bandwidth: {type: string, description: The URL of its bandwidth reports. Only lists are known to give it.}
    usage: {type: string, description: The URL of its usage report. Only lists are known to give it.}
    changes:
      type: array
      items: {$ref: '#/ProductChangeOption'}
      description: The specifications that it can move to, if they were asked for.
    links:
      type: array
      items: {$ref: 'common.yaml#/Link'}
      x-clientsmith-self-link: [href, location]
      description: A link to the product itself.

ProductPage:
  type: object
  description: One page of products.
  required: [list]
  properties:
    list: {type: array, items: {$ref: '#/Product'}, description: The products on this page.}
    links:
      type: array
      items: {$ref: 'common.yaml#/Link'}
      description: Links to this page and, if there are more, to the next and the last.

ProductChangeOption:
  type: object
  description: A specification that a product can move to.
  properties:
    id: {type: string, description: The specification's id.}
    type: {$ref: '#/ChangeDirection', x-clientsmith-name: direction, description: Whether the move is up or down.}
    href: {type: string, description: "The specification's URL, which the `change` action takes."}

ChangeDirection:
  type: string
  description: How a target specification compares with the present one.
  enum: [upgrade, downgrade]

LifecycleStatus:
  type: string
  description: The state that a product or a service is in.
  enum: [new, pending, open, suspended, close_pending, closed, purge_pending]

ProductStatusFilter:
  type: string
  description: A state by which products can be filtered.
  enum: [pending, open, suspended, closed]

LifecycleUpdate:
  type: object
  description: A change of a product's or a service's state.
  required: [status]
  properties:
    status: {$ref: '#/LifecycleTargetStatus', description: The state to move to.}

LifecycleTargetStatus:
  type: string
  description: A state that a product or a service can be moved to.
  enum: [open, suspended, closed, purged]

ProductAction:
  description: Something to do to a product.
  oneOf:
    - {$ref: '#/ChangeProduct', x-clientsmith-name: Change}
  discriminator:
    propertyName: action
    mapping:
      change: '#/ChangeProduct'

ChangeProduct:
  type: object
  description: Upgrades or downgrades the product.
  required: [action, actionData]
  properties:
    action: {type: string, const: change, description: Names the action.}
    actionData: {$ref: '#/ProductTarget', description: What the product becomes.}

ProductTarget:
  type: object
  description: The specification that a product is to follow.
  required: [targetProductSpecification]
  properties:
    targetProductSpecification: {type: string, description: The specification's URL.}
