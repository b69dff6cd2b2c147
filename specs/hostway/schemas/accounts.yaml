Account:
  type: object
  description: >-
    A customer's account. Which groups of links it has depends on the caller's rights; a list gives only `links`.
  required: [accountNumber]
  properties:
    accountNumber: {type: string, description: The id by which other calls name the account.}
    status:
      $ref: '#/AccountStatus'
      description: The account's state. Suspended and closed accounts can be hidden from ordinary users.
    createdDate: {type: string, format: date, description: The day on which the account was made.}
    currency: {type: string, description: The ISO 4217 code of the currency it is billed in.}
    attributes: {type: array, items: {$ref: 'common.yaml#/Link'}, description: Links to its partner attributes.}
    contacts: {type: array, items: {$ref: 'common.yaml#/Link'}, description: Links to its contacts.}
    dedicatedServers: {type: array, items: {$ref: 'common.yaml#/Link'}, description: Links to its dedicated servers.}
    domains: {type: array, items: {$ref: 'common.yaml#/Link'}, description: Links to its domain names.}
    email: {type: array, items: {$ref: 'common.yaml#/Link'}, description: Links to its email domains.}
    exchange: {type: array, items: {$ref: 'common.yaml#/Link'}, description: Links to its Exchange domains.}
    flexcloud: {type: array, items: {$ref: 'common.yaml#/Link'}, description: Links to its FlexCloud resources.}
    paymentInfo: {type: array, items: {$ref: 'common.yaml#/Link'}, description: Links to its payment methods.}
    products: {type: array, items: {$ref: 'common.yaml#/Link'}, description: Links to its products.}
    users: {type: array, items: {$ref: 'common.yaml#/Link'}, description: Links to its users.}
    links: {type: array, items: {$ref: 'common.yaml#/Link'}, description: A link to the account itself.}

AccountPage:
  type: object
  description: One page of accounts.
  required: [list]
  properties:
    list: {type: array, items: {$ref: '#/Account'}, description: The accounts on this page.}
    links:
      type: array
      items: {$ref: 'common.yaml#/Link'}
      description: Links to this page and, if there are more, to the next and the last.

AccountStatus:
  type: string
  description: The state that an account is in.
  enum: [pending, open, suspended, closed]

AccountUpdate:
  type: object
  description: A change of an account's state.
  required: [status]
  properties:
    status: {$ref: '#/AccountTargetStatus', description: The state to move to.}

AccountTargetStatus:
  type: string
  description: A state that an account can be moved to.
  enum: [open, suspended, closed]

AccountAction:
  description: Something to start on an account.
  oneOf:
    - {$ref: '#/MigrateAccount', x-clientsmith-name: InterFranchiseMigration}
  discriminator:
    propertyName: action
    mapping:
      interFranchiseMigration: '#/MigrateAccount'

MigrateAccount:
  type: object
  description: Moves the account to another franchise.
  required: [action]
  properties:
    action: {type: string, const: interFranchiseMigration, description: Names the action.}
    actionData: {$ref: '#/MigrationTarget', description: Where the account goes.}

# Inferred from the one sample request.
MigrationTarget:
  type: object
  description: The destination of a migration.
  properties:
    franchise: {type: string, description: The franchise that takes the account.}
    partnerAccountId: {type: string, description: The partner id that the account gets there.}

Migration:
  type: object
  description: How far an account's move to another franchise has come.
  properties:
    status: {$ref: '#/MigrationStatus', description: The stage it is at.}
    progress:
      type: number
      minimum: 0
      maximum: 1
      description: The share that is done, from 0 to 1. It has no value while the status is `unknown`.
    newAccountId: {type: string, description: "The account's number in the new franchise, once the move is complete."}
    newFranchise: {type: string, description: "The franchise that took the account, once the move is complete."}
    links: {type: array, items: {$ref: 'common.yaml#/Link'}, description: A link to this report.}

MigrationStatus:
  type: string
  description: The stage of a migration; `unknown` means that none was started.
  enum: [pending, inprogress, complete, unknown]
  x-clientsmith-variants: {inprogress: InProgress}

Discount:
  type: object
  description: The discount that applies to a whole account.
  properties:
    # A number in the sample, quoted in the template.
    discountPercentage: {type: [integer, string], x-clientsmith-as: integer, description: "The reduction, in percent."}
    links: {type: array, items: {$ref: 'common.yaml#/Link'}, description: A link to the discount itself.}
