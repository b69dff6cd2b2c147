User:
  type: object
  description: A customer of the application, who holds accounts and listings.
  required: [type, id]
  properties:
    type: {type: string, const: users, description: The kind of resource.}
    id: {type: [string, integer], x-clientsmith-as: string, description: The id of the user.}
    attributes:
      type: object
      description: The facts of the user.
      properties:
        first-name: {type: string, description: The given name.}
        last-name: {type: string, description: The family name.}
        email: {type: string, description: An address that no other user has.}
        locale: {$ref: '#/Locale', description: The language in which Beyond explains price changes.}
        status: {$ref: '#/UserStatus', description: Whether Beyond prices any of the user's listings.}
        created-at: {type: string, format: date-time, description: When the user was added.}

NewUser:
  x-clientsmith-arguments: [first-name, last-name, email]
  type: object
  description: A user to add.
  required: [type, attributes]
  properties:
    type: {type: string, const: users, description: The kind of resource.}
    attributes:
      type: object
      description: The facts of the user.
      required: [first-name, last-name, email]
      properties:
        first-name: {type: string, minLength: 1, maxLength: 150, description: The given name.}
        last-name: {type: string, minLength: 1, maxLength: 150, description: The family name.}
        email: {type: string, format: email, description: An address that no other user has.}
        locale: {$ref: '#/Locale', description: The language in which Beyond explains price changes; `en` if left out.}

Locale:
  type: string
  description: A language that Beyond writes, as a BCP 47 tag.
  enum: [de, en, en-AU, en-CA, en-GB, es, fr, it, ja, pt]

UserStatus:
  type: string
  description: A user is `new` until a listing is first enabled, `active` while one is, and `inactive` after that.
  enum: [new, active, inactive]

UserCredential:
  type: object
  description: One login of a user. It holds no secret.
  required: [type, id]
  properties:
    type: {type: string, const: credentials, description: The kind of resource.}
    id: {type: [string, integer], x-clientsmith-as: string, description: The `credential_id` that ties a token to this login.}
    attributes:
      type: object
      description: The facts of the login.
      properties:
        email: {type: string, description: The address that it signs in with.}
        credential-type: {type: string, description: The kind of login. The values are not documented.}
        global-permissions: {$ref: '#/GlobalPermissions', description: Its rights over all of the user's listings.}
        created-at: {type: string, format: date-time, description: When it was set up.}
        last-login: {type: string, format: date-time, description: When it was last used.}

# A plain string in the vendor's schema. The documentation's table has capitals; its prose also has `edit` and `admin`.
GlobalPermissions:
  type: string
  description: |
    The rights of a login. `VIEW` reads all listings, `EDIT` also changes them, and `ADMIN` also sees
    the user's other logins. `NONE` reaches only listings that were granted one by one.
  enum: [ADMIN, EDIT, VIEW, NONE]

# The documentation writes `created_at`. The vendor's schema is followed.
UserSort:
  type: string
  description: An order for users.
  enum: [created-at, -created-at]
  x-clientsmith-variants: {-created-at: CreatedAtDescending}

UserField:
  type: string
  description: A field of a user.
  enum: [id, first-name, last-name, email, locale, status, created-at]

UserCredentialField:
  type: string
  description: A field of a login.
  enum: [email, credential-type, global-permissions, created-at, last-login]
