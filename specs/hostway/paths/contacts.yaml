contacts:
  parameters:
    - $ref: '../parameters.yaml#/accountId'
  get:
    tags: [contacts]
    operationId: getContacts
    x-clientsmith-name: get_all
    summary: Get all contacts
    description: Gives the account's regular, billing, administrative and technical contacts.
    x-clientsmith-envelope: {payload: contactInfo}
    responses:
      '200':
        description: The four contacts.
        content:
          application/json:
            schema: {$ref: '../schemas/contacts.yaml#/ContactsReply'}
            example:
              contactInfo:
                regular:
                  name: {firstName: Nadia, lastName: Okafor, company: Fernway Books}
                  address: {street1: 48 Alder Row, city: Victoria, stateOrProvince: BC, postalCode: V8W1P6, countryCode: CA}
                  contactMedia: {phone1: '+12505550142', email1: nadia@fernway.example, emailVerified: 1}
                billing:
                  name: {firstName: Tomas, lastName: Lindqvist, company: Fernway Books}
                  address: {street1: 48 Alder Row, city: Victoria, stateOrProvince: BC, postalCode: V8W1P6, countryCode: CA}
                  contactMedia: {phone1: '+12505550142', email1: accounts@fernway.example, emailVerified: 1}
                administrator:
                  name: {firstName: Priya, lastName: Raman, company: Fernway Books}
                  address: {street1: 48 Alder Row, city: Victoria, stateOrProvince: BC, postalCode: V8W1P6, countryCode: CA}
                  contactMedia: {phone1: '+12505550142', email1: office@fernway.example, emailVerified: 1}
                technical:
                  name: {firstName: Wen, lastName: Castillo, company: Fernway Books}
                  address: {street1: 48 Alder Row, city: Victoria, stateOrProvince: BC, postalCode: V8W1P6, countryCode: CA}
                  contactMedia: {phone1: '+12505550142', email1: ops@fernway.example, emailVerified: 1}
              links: [{rel: self, href: 'https://api.hostway.com/accounts/fern204817/contacts/'}]
      '401': {$ref: '../responses.yaml#/Unauthorized'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '404': {$ref: '../responses.yaml#/NotFound', description: The account does not exist or is purged.}
      default: {$ref: '../responses.yaml#/Failure'}
  put:
    tags: [contacts]
    operationId: updateContacts
    x-clientsmith-name: update_all
    summary: Replace all contacts
    description: Sets the four contacts at once; none can be left out.
    requestBody:
      required: true
      description: The four contacts.
      content:
        application/json:
          schema: {$ref: '../schemas/contacts.yaml#/Contacts'}
          example:
            regular:
              name: {firstName: Nadia, lastName: Okafor, company: Fernway Books}
              address: {street1: 48 Alder Row, city: Victoria, stateOrProvince: BC, postalCode: V8W1P6, countryCode: CA}
              contactMedia: {phone1: '+12505550142', email1: nadia@fernway.example}
            billing:
              name: {firstName: Tomas, lastName: Lindqvist, company: Fernway Books}
              address: {street1: 48 Alder Row, city: Victoria, stateOrProvince: BC, postalCode: V8W1P6, countryCode: CA}
              contactMedia: {phone1: '+12505550142', email1: accounts@fernway.example}
            administrator:
              name: {firstName: Priya, lastName: Raman, company: Fernway Books}
              address: {street1: 48 Alder Row, city: Victoria, stateOrProvince: BC, postalCode: V8W1P6, countryCode: CA}
              contactMedia: {phone1: '+12505550142', email1: office@fernway.example}
            technical:
              name: {firstName: Wen, lastName: Castillo, company: Fernway Books}
              address: {street1: 48 Alder Row, city: Victoria, stateOrProvince: BC, postalCode: V8W1P6, countryCode: CA}
              contactMedia: {phone1: '+12505550142', email1: ops@fernway.example}
    responses:
      '204': {description: The contacts are replaced.}
      '400': {$ref: '../responses.yaml#/BadRequest'}
      '401': {$ref: '../responses.yaml#/Unauthorized'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '404': {$ref: '../responses.yaml#/NotFound'}
      default: {$ref: '../responses.yaml#/Failure'}

action:
  parameters:
    - $ref: '../parameters.yaml#/accountId'
  post:
    tags: [contacts]
    operationId: performContactAction
    x-clientsmith-name: perform
    summary: Start an action on a contact
    description: Starts the confirmation of a contact's email address.
    requestBody:
      required: true
      description: The action and its data.
      content:
        application/json:
          schema: {$ref: '../schemas/contacts.yaml#/ContactAction'}
          example: {action: verifyEmail, actionData: technical}
    responses:
      '202': {description: The action has been started.}
      '400': {$ref: '../responses.yaml#/BadRequest'}
      '401': {$ref: '../responses.yaml#/Unauthorized'}
      '403':
        $ref: '../responses.yaml#/Forbidden'
        description: The caller is not a sales agent, nor the account's owner or technical administrator.
      '404': {$ref: '../responses.yaml#/NotFound', description: That contact has no email address.}
      '409': {$ref: '../responses.yaml#/Conflict', description: The address is confirmed already.}
      default: {$ref: '../responses.yaml#/Failure'}

contact:
  parameters:
    - $ref: '../parameters.yaml#/accountId'
    - $ref: '../parameters.yaml#/contactType'
  get:
    tags: [contacts]
    operationId: getContact
    x-clientsmith-name: get
    summary: Get a contact
    description: Gives one of the account's four contacts.
    x-clientsmith-envelope: {payload: contactInfo}
    responses:
      '200':
        description: The contact.
        content:
          application/json:
            schema: {$ref: '../schemas/contacts.yaml#/ContactReply'}
            example:
              contactInfo:
                name: {firstName: Tomas, lastName: Lindqvist, company: Fernway Books}
                address: {street1: 48 Alder Row, city: Victoria, stateOrProvince: BC, postalCode: V8W1P6, countryCode: CA}
                contactMedia: {phone1: '+12505550142', email1: accounts@fernway.example, emailVerified: 1}
              links: [{rel: self, href: 'https://api.hostway.com/accounts/fern204817/contacts/billing/'}]
      '401': {$ref: '../responses.yaml#/Unauthorized'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '404':
        $ref: '../responses.yaml#/NotFound'
        description: The account does not exist or is purged, or the contact type is unknown.
      default: {$ref: '../responses.yaml#/Failure'}
  put:
    tags: [contacts]
    operationId: updateContact
    x-clientsmith-name: update
    summary: Replace a contact
    description: Sets one contact and leaves the other three as they are.
    requestBody:
      required: true
      description: The whole contact.
      content:
        application/json:
          schema: {$ref: '../schemas/contacts.yaml#/Contact'}
          example:
            name: {firstName: Tomas, lastName: Lindqvist, company: Fernway Books}
            address: {street1: 48 Alder Row, city: Victoria, stateOrProvince: BC, postalCode: V8W1P6, countryCode: CA}
            contactMedia: {phone1: '+12505550142', email1: accounts@fernway.example}
    responses:
      '204': {description: The contact is replaced.}
      '400': {$ref: '../responses.yaml#/BadRequest'}
      '401': {$ref: '../responses.yaml#/Unauthorized'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '404': {$ref: '../responses.yaml#/NotFound'}
      default: {$ref: '../responses.yaml#/Failure'}

supportSsoLink:
  parameters:
    - $ref: '../parameters.yaml#/accountId'
    - $ref: '../parameters.yaml#/contactType'
  get:
    tags: [contacts]
    operationId: getSupportSsoLink
    x-clientsmith-name: support_sso_link
    summary: Get a sign-in link for support
    description: Gives a URL that signs the contact in to the support portal. The email address must be confirmed first.
    responses:
      '200':
        description: The sign-in link.
        content:
          application/json:
            schema: {$ref: '../schemas/contacts.yaml#/SupportSsoLink'}
            example:
              ssoLink: https://support.fernway.example/enter?token=sample-token
              links: [{rel: self, href: 'https://api.hostway.com/accounts/fern204817/contacts/billing/supportSSOLink/'}]
      '401': {$ref: '../responses.yaml#/Unauthorized'}
      '403': {$ref: '../responses.yaml#/Forbidden', description: The email address has not been confirmed.}
      '404': {$ref: '../responses.yaml#/NotFound'}
      default: {$ref: '../responses.yaml#/Failure'}
