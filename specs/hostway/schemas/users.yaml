User:
  type: object
  description: Someone who can sign in to an account.
  required: [userName]
  properties:
    userName: {type: string, description: The name to sign in with.}
    securityQuestion: {type: string, description: The code of the question that is asked to recover the password.}
    roles: {type: string, description: The URL of the user's roles.}
    links: {type: array, items: {$ref: 'common.yaml#/Link'}, description: A link to the user itself.}

UserSummary:
  type: object
  description: A user as a list shows it.
  required: [userName]
  properties:
    userName: {type: string, description: The name to sign in with.}
    details: {type: string, description: The URL of the full user.}

UserPage:
  type: object
  description: One page of users.
  required: [list]
  properties:
    list: {type: array, items: {$ref: '#/UserSummary'}, description: The users on this page.}
    links:
      type: array
      items: {$ref: 'common.yaml#/Link'}
      description: Links to this page and, if there are more, to the next and the last.

# The field lists say securityQuestionCode, which is the placeholder for the value of securityQuestion.
# The docs leave the list of questions blank.
NewUser:
  type: object
  description: A user to add to an account.
  required: [userName, password, securityQuestion, securityAnswer]
  x-clientsmith-arguments: [userName, password, securityQuestion, securityAnswer]
  properties:
    userName:
      type: string
      description: The name to sign in with. No user of any account in the security realm may have it already.
    password:
      type: string
      format: password
      minLength: 8
      maxLength: 50
      description: >-
        From 8 to 50 characters, with a letter and a digit among them. Quotes, backticks, slashes, backslashes,
        angle brackets, ampersands and dollar signs are refused.
    securityQuestion: {type: string, description: The code of one of the vendor's questions for recovering a password.}
    securityAnswer:
      type: string
      x-clientsmith-sensitive: true
      description: The answer to that question. Case and surplus white space are ignored.

UserUpdate:
  type: object
  description: New credentials for a user. Give a password, or a security question with its answer, or all three.
  required: [userName]
  properties:
    userName: {type: string, description: The name that the user signs in with.}
    password:
      type: string
      format: password
      minLength: 8
      maxLength: 50
      description: The new password, under the same rules as for a new user.
    securityQuestion: {type: string, description: The code of the new recovery question. It goes with `securityAnswer`.}
    securityAnswer:
      type: string
      x-clientsmith-sensitive: true
      description: The answer to the new question. Case and surplus white space are ignored.

RolesReply:
  type: object
  description: The wrapper in which a user's roles arrive.
  required: [list]
  properties:
    list: {type: array, items: {type: string}, description: The names of the roles.}
    links: {type: array, items: {$ref: 'common.yaml#/Link'}, description: A link to the roles themselves.}
