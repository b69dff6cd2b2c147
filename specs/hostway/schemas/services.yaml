Service:
  type: object
  description: One part of a product. Its id is the last segment of its `self` link.
  properties:
    name: {type: string, description: The service's name.}
    displayName: {type: string, description: "The domain name that it serves, if it has one."}
    status: {$ref: 'products.yaml#/LifecycleStatus', description: The service's state.}
    billingCycle: {type: integer, minimum: 1, maximum: 120, description: The months in one billing period.}
    serviceSpecification: {type: string, description: The URL of the specification that it follows.}
    changes:
      type: array
      items: {$ref: '#/ServiceChangeOption'}
      description: The specifications that it can move to, if they were asked for.
    links:
      type: array
      items: {$ref: 'common.yaml#/Link'}
      x-clientsmith-self-link: [href, location]
      description: >-
        A link to the service itself. Domains, email, Exchange and dedicated servers also have a `manage` link.

ServicePage:
  type: object
  description: One page of services.
  required: [list]
  properties:
    list: {type: array, items: {$ref: '#/Service'}, description: The services on this page.}
    links:
      type: array
      items: {$ref: 'common.yaml#/Link'}
      description: Links to this page and, if there are more, to the next and the last.

ServiceChangeOption:
  type: object
  description: A specification that a service can move to.
  properties:
    name: {type: string, description: The name of the service after the move.}
    type:
      $ref: 'products.yaml#/ChangeDirection'
      x-clientsmith-name: direction
      description: Whether the move is up or down.
    billingCycle: {type: integer, description: The months in one billing period after the move.}
    href: {type: string, description: "The specification's URL, which the actions take."}

ServiceAction:
  description: Something to do to a service, or to ask about a change before making it.
  oneOf:
    - {$ref: '#/QuoteServiceChange', x-clientsmith-name: Cost}
    - {$ref: '#/ValidateServiceChange', x-clientsmith-name: Validate}
    - {$ref: '#/ChangeService', x-clientsmith-name: Change}
    - {$ref: '#/QuoteServiceQuantity', x-clientsmith-name: ChangeQuantityCost}
    - {$ref: '#/ChangeServiceQuantity', x-clientsmith-name: ChangeQuantity}
  discriminator:
    propertyName: action
    mapping:
      cost: '#/QuoteServiceChange'
      validate: '#/ValidateServiceChange'
      change: '#/ChangeService'
      changeQuantityCost: '#/QuoteServiceQuantity'
      changeQuantity: '#/ChangeServiceQuantity'

# The docs give no data for this action. It is inferred to take that of `change`, which it prices.
QuoteServiceChange:
  type: object
  description: Asks what a move to another specification would cost.
  required: [action, actionData]
  properties:
    action: {type: string, const: cost, description: Names the action.}
    actionData: {$ref: '#/ServiceChange', description: The move to price.}

ValidateServiceChange:
  type: object
  description: Asks whether a move to another specification is allowed.
  required: [action, actionData]
  properties:
    action: {type: string, const: validate, description: Names the action.}
    actionData: {$ref: '#/ServiceTarget', description: The specification to check.}

ChangeService:
  type: object
  description: Upgrades or downgrades the service.
  required: [action, actionData]
  properties:
    action: {type: string, const: change, description: Names the action.}
    actionData: {$ref: '#/ServiceChange', description: The move to make.}

QuoteServiceQuantity:
  type: object
  description: Asks what another quantity of the service would cost.
  required: [action, actionData]
  properties:
    action: {type: string, const: changeQuantityCost, description: Names the action.}
    actionData: {$ref: '#/QuantityChange', description: The quantity to price.}

ChangeServiceQuantity:
  type: object
  description: Sets how many units of the service the account has.
  required: [action, actionData]
  properties:
    action: {type: string, const: changeQuantity, description: Names the action.}
    actionData: {$ref: '#/QuantityChange', description: The quantity to set.}

ServiceTarget:
  type: object
  description: A specification that a service might follow.
  required: [targetServiceSpecification]
  properties:
    targetServiceSpecification: {type: string, description: The specification's URL.}

# The docs give carryOverDiscounts and quantity no type. Flags are 0 or 1 in all other bodies.
ServiceChange:
  type: object
  description: A service's move to another specification.
  required: [targetServiceSpecification]
  properties:
    targetServiceSpecification: {type: string, description: The specification's URL.}
    carryOverDiscounts:
      type: integer
      enum: [0, 1]
      x-clientsmith-as: boolean
      description: Whether the discounts in force outlive the change.

QuantityChange:
  type: object
  description: A new number of units for a service.
  required: [quantity]
  properties:
    quantity: {type: integer, description: The number of units after the change.}
    carryOverDiscounts:
      type: integer
      enum: [0, 1]
      x-clientsmith-as: boolean
      description: Whether the discounts in force outlive the change.

ServiceActionAnswer:
  description: The answer to an action that only asks.
  oneOf:
    - {$ref: '#/ServiceQuote', x-clientsmith-name: Quote}
    - {$ref: '#/ServiceValidation', x-clientsmith-name: Validation}

# A page break cuts the only sample. If taxes and totals belong under a key that was lost there,
# they arrive among the unknown keys.
ServiceQuote:
  type: object
  description: The price of a change to a service.
  required: [oneTimeFee]
  properties:
    oneTimeFee: {$ref: '#/Money', description: "What is charged once, for making the change."}
    subTotal: {$ref: '#/Money', description: The sum before taxes.}
    taxes: {$ref: '#/Money', description: The taxes on that sum.}
    total: {$ref: '#/Money', description: The sum with taxes.}
    links: {type: array, items: {$ref: 'common.yaml#/Link'}, description: A link to the action.}

ServiceValidation:
  type: object
  description: The verdict on a change to a service.
  required: [allowed]
  properties:
    allowed: {type: integer, enum: [0, 1], x-clientsmith-as: boolean, description: Whether the change can be made.}
    links: {type: array, items: {$ref: 'common.yaml#/Link'}, description: A link to the action.}

Money:
  type: object
  description: A sum of money.
  required: [amount]
  properties:
    amount:
      type: [string, number]
      format: decimal
      x-clientsmith-as: decimal
      description: The sum, in whole units and their fractions.
    currency: {type: string, description: The ISO 4217 code of its currency. Taxes come without one.}
