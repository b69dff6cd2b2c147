# Reads and writes share these models, so that a contact can be fetched, changed and sent back.

ContactType:
  type: string
  description: The part that a contact plays for an account.
  enum: [regular, billing, administrator, technical]

Contacts:
  type: object
  description: All four contacts of an account.
  required: [regular, billing, administrator, technical]
  x-clientsmith-arguments: [regular, billing, administrator, technical]
  properties:
    regular: {$ref: '#/Contact', description: The contact for general matters.}
    billing: {$ref: '#/Contact', description: The contact for invoices and payments.}
    administrator: {$ref: '#/Contact', description: The contact for administrative matters.}
    technical: {$ref: '#/Contact', description: The contact for technical matters.}

Contact:
  type: object
  description: A person to get in touch with about an account.
  required: [name, address, contactMedia]
  x-clientsmith-arguments: [name, address, contactMedia]
  properties:
    name: {$ref: '#/ContactName', description: Who it is.}
    address: {$ref: '#/ContactAddress', description: Where post goes.}
    contactMedia: {$ref: '#/ContactMedia', description: Phone numbers and email addresses.}

ContactName:
  type: object
  description: A contact's name. Its parts take letters, digits, spaces, hyphens, full stops and apostrophes.
  required: [firstName, lastName]
  properties:
    salutation: {type: string, description: "A form of address, out of those that the vendor allows."}
    firstName: {type: string, maxLength: 50, description: The given name.}
    middleName: {type: string, maxLength: 50, description: Any middle name.}
    lastName: {type: string, maxLength: 50, description: The family name.}
    company: {type: string, maxLength: 200, description: The organization that the person acts for.}

ContactAddress:
  type: object
  description: A contact's postal address. Its parts take letters, digits, spaces, hyphens, full stops and apostrophes.
  required: [street1, city, countryCode]
  x-clientsmith-arguments: [street1, city, countryCode]
  properties:
    street1: {type: string, maxLength: 100, description: The first address line.}
    street2: {type: string, maxLength: 100, description: The second address line.}
    city: {type: string, maxLength: 50, description: The town or city.}
    stateOrProvince:
      type: string
      maxLength: 20
      description: The region. The US and Canada need it, as a two-letter abbreviation.
    postalCode:
      type: string
      maxLength: 30
      description: The postcode. The US needs a ZIP or ZIP+4 code, and Canada its six-character code.
    countryCode: {type: string, description: "The country, as two letters of ISO 3166-1."}

ContactMedia:
  type: object
  description: The ways to reach a contact. Replies give an empty text for those that are not set.
  required: [phone1, email1]
  x-clientsmith-arguments: [phone1, email1]
  properties:
    phone1: {type: string, maxLength: 20, description: "The main phone number, in E.164 form."}
    phone2: {type: string, maxLength: 20, description: "A further phone number, in E.164 form."}
    fax: {type: string, maxLength: 20, description: "The fax number, in E.164 form."}
    email1: {type: string, maxLength: 100, description: The main email address.}
    email2: {type: string, maxLength: 100, description: A further email address.}
    emailVerified:
      type: integer
      enum: [0, 1]
      x-clientsmith-as: boolean
      readOnly: true
      description: Whether the email address has been confirmed, which the support portal requires.

ContactsReply:
  type: object
  description: The wrapper in which all contacts arrive.
  required: [contactInfo]
  properties:
    contactInfo: {$ref: '#/Contacts', description: The contacts.}
    links: {type: array, items: {$ref: 'common.yaml#/Link'}, description: A link to the contacts themselves.}

ContactReply:
  type: object
  description: The wrapper in which one contact arrives.
  required: [contactInfo]
  properties:
    contactInfo: {$ref: '#/Contact', description: The contact.}
    links: {type: array, items: {$ref: 'common.yaml#/Link'}, description: A link to the contact itself.}

ContactAction:
  description: Something to start on one of an account's contacts.
  oneOf:
    - {$ref: '#/VerifyEmail', x-clientsmith-name: VerifyEmail}
  discriminator:
    propertyName: action
    mapping:
      verifyEmail: '#/VerifyEmail'

VerifyEmail:
  type: object
  description: Starts the confirmation of a contact's email address.
  required: [action, actionData]
  properties:
    action: {type: string, const: verifyEmail, description: Names the action.}
    actionData:
      $ref: '#/ContactType'
      x-clientsmith-name: contact_type
      description: The contact whose address is to be confirmed.

SupportSsoLink:
  type: object
  description: A way into the Zendesk support portal without a password.
  required: [ssoLink]
  properties:
    ssoLink:
      type: string
      x-clientsmith-sensitive: true
      description: The URL to open. It holds a token that signs in whoever has it.
    links: {type: array, items: {$ref: 'common.yaml#/Link'}, description: A link to this resource.}
