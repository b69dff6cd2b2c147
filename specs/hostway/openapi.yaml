openapi: 3.1.0
info:
  title: Hostway Account Management API
  # The vendor gives its API no version; this is the version of the description.
  version: 1.0.0
  description: >-
    Manages the accounts of Hostway's web hosting customers: their contacts, users, products, billing
    and firewalls. This description was written from the vendor's documentation and has not been
    checked against the live service.

servers:
  - url: https://api.hostway.com
    description: The production service.

security:
  - basicAuth: []

# Several GET and DELETE calls answer 415 without this header, though they have no body.
x-clientsmith-headers: {Content-Type: application/json}
x-clientsmith-null-is-absent: true
x-clientsmith-error-message: [/*/message, /value]

tags:
  - {name: accounts, description: "Customer accounts, with their state, discount and moves between franchises."}
  - {name: attributes, description: Named values that a partner keeps on an account.}
  - {name: partner-accounts, description: "Accounts, addressed by the partner's own id for them."}
  -
    name: partner-attributes
    description: An account's attributes, addressed by the partner's own id for the account.
  - {name: contacts, description: The four people to get in touch with about an account.}
  - {name: users, description: "Those who sign in to an account, with their credentials and roles."}
  - {name: products, description: What an account has bought.}
  - {name: services, description: The parts that a product is made of.}
  - {name: reports, description: A product's traffic and metered use.}
  - {name: payment-methods, description: "Cards and bank accounts on file, and payments made with them."}
  - {name: transactions, description: An account's ledger.}
  - {name: invoices, description: An account's bills.}
  - {name: security-groups, description: "Firewall groups, which guard an account's servers."}
  - {name: security-group-rules, description: The rules in firewall groups.}

# Paging takes only the query from a next link, since one documented link has lost its path.
# Lists whose pages name no paging parameters send none, and follow a next link if one comes.
paths:
  /accounts:
    $ref: 'paths/accounts.yaml#/accounts'
  /accounts/{accountId}:
    $ref: 'paths/accounts.yaml#/account'
  /accounts/{accountId}/action:
    $ref: 'paths/accounts.yaml#/action'
  /accounts/{accountId}/action/interFranchiseMigration:
    $ref: 'paths/accounts.yaml#/migration'
  /accounts/{accountId}/discount:
    $ref: 'paths/accounts.yaml#/discount'

  /accounts/{accountId}/attributes:
    $ref: 'paths/attributes.yaml#/attributes'
  /accounts/{accountId}/attributes/{attribute}:
    $ref: 'paths/attributes.yaml#/attribute'

  /partnerAccounts/{partnerAccountId}:
    $ref: 'paths/partner-accounts.yaml#/account'
  /partnerAccounts/{partnerAccountId}/products:
    $ref: 'paths/partner-accounts.yaml#/products'

  /partnerAccounts/{partnerAccountId}/attributes:
    $ref: 'paths/partner-attributes.yaml#/attributes'
  /partnerAccounts/{partnerAccountId}/attributes/{attribute}:
    $ref: 'paths/partner-attributes.yaml#/attribute'

  /accounts/{accountId}/contacts:
    $ref: 'paths/contacts.yaml#/contacts'
  /accounts/{accountId}/contacts/action:
    $ref: 'paths/contacts.yaml#/action'
  /accounts/{accountId}/contacts/{contactType}:
    $ref: 'paths/contacts.yaml#/contact'
  /accounts/{accountId}/contacts/{contactType}/supportSSOLink:
    $ref: 'paths/contacts.yaml#/supportSsoLink'

  /accounts/{accountId}/users:
    $ref: 'paths/users.yaml#/users'
  /accounts/{accountId}/users/{userName}:
    $ref: 'paths/users.yaml#/user'
  /accounts/{accountId}/user:
    $ref: 'paths/users.yaml#/credentials'
  /accounts/{accountId}/users/{userName}/roles:
    $ref: 'paths/users.yaml#/roles'

  /accounts/{accountId}/products:
    $ref: 'paths/products.yaml#/products'
  /accounts/{accountId}/products/{productId}:
    $ref: 'paths/products.yaml#/product'
  /accounts/{accountId}/products/{productId}/action:
    $ref: 'paths/products.yaml#/action'

  /accounts/{accountId}/products/{productId}/services:
    $ref: 'paths/services.yaml#/services'
  /accounts/{accountId}/products/{productId}/services/{serviceId}:
    $ref: 'paths/services.yaml#/service'
  /accounts/{accountId}/products/{productId}/services/{serviceId}/action:
    $ref: 'paths/services.yaml#/action'

  /accounts/{accountId}/products/{productId}/bandwidth/daily:
    $ref: 'paths/reports.yaml#/dailyBandwidth'
  /accounts/{accountId}/products/{productId}/bandwidth/weekly:
    $ref: 'paths/reports.yaml#/weeklyBandwidth'
  /accounts/{accountId}/products/{productId}/bandwidth/monthly:
    $ref: 'paths/reports.yaml#/monthlyBandwidth'
  /accounts/{accountId}/products/{productId}/bandwidth/yearly:
    $ref: 'paths/reports.yaml#/yearlyBandwidth'
  /accounts/{accountId}/products/{productId}/usage:
    $ref: 'paths/reports.yaml#/usage'

  /accounts/{accountId}/paymentInfo:
    $ref: 'paths/payment-methods.yaml#/paymentMethods'
  /accounts/{accountId}/paymentInfo/default:
    $ref: 'paths/payment-methods.yaml#/defaultPaymentMethod'
  /accounts/{accountId}/paymentInfo/{paymentInfoId}:
    $ref: 'paths/payment-methods.yaml#/paymentMethod'
  /accounts/{accountId}/paymentInfo/{paymentInfoId}/payment:
    $ref: 'paths/payment-methods.yaml#/payment'

  /accounts/{accountId}/transactions:
    $ref: 'paths/transactions.yaml#/transactions'

  /accounts/{accountId}/invoices:
    $ref: 'paths/invoices.yaml#/invoices'
  /accounts/{accountId}/invoices/{invoiceId}:
    $ref: 'paths/invoices.yaml#/invoice'
  /accounts/{accountId}/invoices/{invoiceId}/transactions:
    $ref: 'paths/invoices.yaml#/transactions'

  /accounts/{accountId}/os-security-groups:
    $ref: 'paths/security-groups.yaml#/groups'
  /accounts/{accountId}/os-security-groups/{groupId}:
    $ref: 'paths/security-groups.yaml#/group'
  /accounts/os-security-groups:
    $ref: 'paths/security-groups.yaml#/ownGroups'
  /accounts/os-security-groups/{groupId}:
    $ref: 'paths/security-groups.yaml#/ownGroup'

  /accounts/{accountId}/os-security-group-rules:
    $ref: 'paths/security-group-rules.yaml#/rules'
  /accounts/{accountId}/os-security-group-rules/{ruleId}:
    $ref: 'paths/security-group-rules.yaml#/rule'
  /accounts/os-security-group-rules:
    $ref: 'paths/security-group-rules.yaml#/ownRules'
  /accounts/os-security-group-rules/{ruleId}:
    $ref: 'paths/security-group-rules.yaml#/ownRule'

components:
  securitySchemes:
    basicAuth:
      type: http
      scheme: basic
      description: The name and password of an account's user or of an agent.
