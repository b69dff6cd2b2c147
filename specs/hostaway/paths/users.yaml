users:
  get:
    tags: [users]
    operationId: listUsers
    x-clientsmith-name: list
    description: Lists the account's users.
      # Only the changelog gives this parameter for users in general.
    parameters:
      - $ref: '../parameters.yaml#/includeResources'
    responses:
      '200':
        description: The users.
        content:
          application/json:
            schema:
              allOf:
                - $ref: '../schemas/common.yaml#/Envelope'
                - required: [result]
                  properties:
                    result: {type: array, items: {$ref: '../schemas/users.yaml#/User'}}
            example:
              status: success
              result:
                - id: 2290
                  accountId: 61204
                  firstName: Sunniva
                  email: sunniva@host.example
                  isAdmin: 0
                  readCalendar: 1
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}

user:
  get:
    tags: [users]
    operationId: getUser
    x-clientsmith-name: get
    description: Reads one user.
    parameters:
      - name: userId
        in: path
        required: true
        description: The user's id.
        schema: {type: integer}
        example: 2290
      - $ref: '../parameters.yaml#/includeResources'
    responses:
      '200':
        description: The user.
        content:
          application/json:
            schema:
              allOf:
                - $ref: '../schemas/common.yaml#/Envelope'
                - required: [result]
                  properties:
                    result: {$ref: '../schemas/users.yaml#/UserResult'}
            example:
              status: success
              result: [{id: 2290, userGroupId: 31, firstName: Sunniva, updateTask: 1, listingMapIds: [52871]}]
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}

groups:
  get:
    tags: [users]
    operationId: listUserGroups
    x-clientsmith-name: groups
    description: Lists the groups of users.
    responses:
      '200':
        description: The groups.
        content:
          application/json:
            schema:
              allOf:
                - $ref: '../schemas/common.yaml#/Envelope'
                - required: [result]
                  properties:
                    result: {type: array, items: {$ref: '../schemas/users.yaml#/UserGroup'}}
            example:
              status: success
              result:
                - id: 31
                  accountId: 61204
                  name: Housekeeping
                  readTask: 1
                  updateTask: 1
                  accessFinancialData: 0
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}
