groups:
  parameters:
    - $ref: '../parameters.yaml#/accountId'
  get:
    tags: [security-groups]
    operationId: listSecurityGroups
    x-clientsmith-name: list
    summary: List firewall groups
    description: Gives the account's firewall groups with their rules.
    responses:
      '200':
        description: The groups.
        content:
          application/json:
            schema: {$ref: '../schemas/security-groups.yaml#/SecurityGroupList'}
            example:
              securityGroups:
                - id: group2024Mar05_Tq7
                  displayName: Web tier
                  description: Lets HTTPS in
                  accountNumber: fern204817
                  rules: [{id: '931', protocol: tcp, fromPort: 443, toPort: 443, cidr: 203.0.113.0/24}]
                  servers: [shop-web-1]
                  links:
                    - {rel: self, href: 'https://api.hostway.com/accounts/fern204817/os-security-groups/group2024Mar05_Tq7/'}
      '401': {$ref: '../responses.yaml#/Unauthorized'}
      '404': {$ref: '../responses.yaml#/NotFound'}
      default: {$ref: '../responses.yaml#/Failure'}
  post:
    tags: [security-groups]
    operationId: createSecurityGroup
    x-clientsmith-name: create
    summary: Create a firewall group
    description: Adds a group that has no rules and no servers yet.
    x-clientsmith-envelope: {payload: securityGroup, request: true}
    requestBody:
      required: true
      description: The group's name and description.
      content:
        application/json:
          schema: {$ref: '../schemas/security-groups.yaml#/NewSecurityGroupBody'}
          example:
            securityGroup: {displayName: Web tier, description: Lets HTTPS in}
    responses:
      '201':
        description: The new group.
        headers:
          # The docs promise this header only for users and payment methods.
          Location:
            description: The URL of what was created, if the server gives it.
            schema: {type: string, format: uri-reference}
            example: https://api.hostway.com/accounts/fern204817/os-security-groups/group2024Mar05_Tq7/
        content:
          application/json:
            schema: {$ref: '../schemas/security-groups.yaml#/SecurityGroupReply'}
            example:
              securityGroup:
                id: group2024Mar05_Tq7
                displayName: Web tier
                description: Lets HTTPS in
                accountNumber: fern204817
                rules: []
                servers: []
                links:
                  - {rel: self, href: 'https://api.hostway.com/accounts/fern204817/os-security-groups/group2024Mar05_Tq7/'}
      '400': {$ref: '../responses.yaml#/BadRequest'}
      '401': {$ref: '../responses.yaml#/Unauthorized'}
      '404': {$ref: '../responses.yaml#/NotFound'}
      '409': {$ref: '../responses.yaml#/Conflict', description: Another group has that name.}
      default: {$ref: '../responses.yaml#/Failure'}

group:
  parameters:
    - $ref: '../parameters.yaml#/accountId'
    - $ref: '../parameters.yaml#/groupId'
  get:
    tags: [security-groups]
    operationId: getSecurityGroup
    x-clientsmith-name: get
    summary: Get a firewall group
    description: Gives one group with its rules and servers.
    x-clientsmith-envelope: {payload: securityGroup}
    responses:
      '200':
        description: The group.
        content:
          application/json:
            schema: {$ref: '../schemas/security-groups.yaml#/SecurityGroupReply'}
            example:
              securityGroup:
                id: group2024Mar05_Tq7
                displayName: Web tier
                description: Lets HTTPS in
                accountNumber: fern204817
                rules: [{id: '931', protocol: tcp, fromPort: 443, toPort: 443, cidr: 203.0.113.0/24}]
                servers: [shop-web-1]
                links:
                  - {rel: self, href: 'https://api.hostway.com/accounts/fern204817/os-security-groups/group2024Mar05_Tq7/'}
      '401': {$ref: '../responses.yaml#/Unauthorized'}
      '404': {$ref: '../responses.yaml#/NotFound'}
      default: {$ref: '../responses.yaml#/Failure'}
  put:
    tags: [security-groups]
    operationId: updateSecurityGroup
    x-clientsmith-name: update
    summary: Change a firewall group
    description: Sets the group's name, its description, or both.
    x-clientsmith-envelope: {payload: securityGroup, request: true}
    requestBody:
      required: true
      description: The changes.
      content:
        application/json:
          schema: {$ref: '../schemas/security-groups.yaml#/SecurityGroupUpdateBody'}
          example:
            securityGroup: {displayName: Edge tier, description: Faces the partners' network}
    responses:
      '200':
        description: The group as it is now.
        content:
          application/json:
            schema: {$ref: '../schemas/security-groups.yaml#/SecurityGroupReply'}
            example:
              securityGroup:
                id: group2024Mar05_Tq7
                displayName: Edge tier
                description: Faces the partners' network
                accountNumber: fern204817
                rules: [{id: '931', protocol: tcp, fromPort: 443, toPort: 443, cidr: 203.0.113.0/24}]
                servers: [shop-web-1]
                links:
                  - {rel: self, href: 'https://api.hostway.com/accounts/fern204817/os-security-groups/group2024Mar05_Tq7/'}
      '401': {$ref: '../responses.yaml#/Unauthorized'}
      '404': {$ref: '../responses.yaml#/NotFound'}
      default: {$ref: '../responses.yaml#/Failure'}
  delete:
    tags: [security-groups]
    operationId: deleteSecurityGroup
    x-clientsmith-name: delete
    summary: Delete a firewall group
    description: Removes one group from the account.
    responses:
      '204': {description: The group is gone.}
      '401': {$ref: '../responses.yaml#/Unauthorized'}
      '404': {$ref: '../responses.yaml#/NotFound'}
      default: {$ref: '../responses.yaml#/Failure'}

# Without an account in the path, the server takes that of the credentials. The docs have no such form of the PUT.
ownGroups:
  get:
    tags: [security-groups]
    operationId: listOwnSecurityGroups
    x-clientsmith-name: list_own
    summary: List the caller's firewall groups
    description: Gives the firewall groups of the account that the credentials belong to.
    responses:
      '200':
        description: The groups.
        content:
          application/json:
            schema: {$ref: '../schemas/security-groups.yaml#/SecurityGroupList'}
            example:
              securityGroups:
                - id: group2024Mar05_Tq7
                  displayName: Web tier
                  description: Lets HTTPS in
                  accountNumber: fern204817
                  rules: [{id: '931', protocol: tcp, fromPort: 443, toPort: 443, cidr: 203.0.113.0/24}]
                  servers: [shop-web-1]
                  links:
                    - {rel: self, href: 'https://api.hostway.com/accounts/fern204817/os-security-groups/group2024Mar05_Tq7/'}
      '401': {$ref: '../responses.yaml#/Unauthorized'}
      '404': {$ref: '../responses.yaml#/NotFound'}
      default: {$ref: '../responses.yaml#/Failure'}
  post:
    tags: [security-groups]
    operationId: createOwnSecurityGroup
    x-clientsmith-name: create_own
    summary: Create a firewall group for the caller
    description: Adds an empty group to the account that the credentials belong to.
    x-clientsmith-envelope: {payload: securityGroup, request: true}
    requestBody:
      required: true
      description: The group's name and description.
      content:
        application/json:
          schema: {$ref: '../schemas/security-groups.yaml#/NewSecurityGroupBody'}
          example:
            securityGroup: {displayName: Web tier, description: Lets HTTPS in}
    responses:
      '201':
        description: The new group.
        headers:
          # The docs promise this header only for users and payment methods.
          Location:
            description: The URL of what was created, if the server gives it.
            schema: {type: string, format: uri-reference}
            example: https://api.hostway.com/accounts/fern204817/os-security-groups/group2024Mar05_Tq7/
        content:
          application/json:
            schema: {$ref: '../schemas/security-groups.yaml#/SecurityGroupReply'}
            example:
              securityGroup:
                id: group2024Mar05_Tq7
                displayName: Web tier
                description: Lets HTTPS in
                accountNumber: fern204817
                rules: []
                servers: []
                links:
                  - {rel: self, href: 'https://api.hostway.com/accounts/fern204817/os-security-groups/group2024Mar05_Tq7/'}
      '400': {$ref: '../responses.yaml#/BadRequest'}
      '401': {$ref: '../responses.yaml#/Unauthorized'}
      '404': {$ref: '../responses.yaml#/NotFound'}
      '409': {$ref: '../responses.yaml#/Conflict', description: Another group has that name.}
      default: {$ref: '../responses.yaml#/Failure'}

ownGroup:
  parameters:
    - $ref: '../parameters.yaml#/groupId'
  get:
    tags: [security-groups]
    operationId: getOwnSecurityGroup
    x-clientsmith-name: get_own
    summary: Get one of the caller's firewall groups
    description: Gives one group of the account that the credentials belong to.
    x-clientsmith-envelope: {payload: securityGroup}
    responses:
      '200':
        description: The group.
        content:
          application/json:
            schema: {$ref: '../schemas/security-groups.yaml#/SecurityGroupReply'}
            example:
              securityGroup:
                id: group2024Mar05_Tq7
                displayName: Web tier
                description: Lets HTTPS in
                accountNumber: fern204817
                rules: [{id: '931', protocol: tcp, fromPort: 443, toPort: 443, cidr: 203.0.113.0/24}]
                servers: [shop-web-1]
                links:
                  - {rel: self, href: 'https://api.hostway.com/accounts/fern204817/os-security-groups/group2024Mar05_Tq7/'}
      '401': {$ref: '../responses.yaml#/Unauthorized'}
      '404': {$ref: '../responses.yaml#/NotFound'}
      default: {$ref: '../responses.yaml#/Failure'}
  delete:
    tags: [security-groups]
    operationId: deleteOwnSecurityGroup
    x-clientsmith-name: delete_own
    summary: Delete one of the caller's firewall groups
    description: Removes one group from the account that the credentials belong to.
    responses:
      '204': {description: The group is gone.}
      '401': {$ref: '../responses.yaml#/Unauthorized'}
      '404': {$ref: '../responses.yaml#/NotFound'}
      default: {$ref: '../responses.yaml#/Failure'}
