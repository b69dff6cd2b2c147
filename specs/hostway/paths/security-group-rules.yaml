rules:
  parameters:
    - $ref: '../parameters.yaml#/accountId'
  post:
    tags: [security-group-rules]
    operationId: createSecurityGroupRule
    x-clientsmith-name: create
    summary: Create a firewall rule
    description: Adds a rule to one of the account's firewall groups.
    x-clientsmith-envelope: {payload: securityGroupRule, request: true}
    requestBody:
      required: true
      description: The rule and the group that it joins.
      content:
        application/json:
          schema: {$ref: '../schemas/security-group-rules.yaml#/NewSecurityGroupRuleBody'}
          example:
            securityGroupRule:
              parentGroupId: group2024Mar05_Tq7
              protocol: TCP
              fromPort: 443
              toPort: 443
              cidr: 203.0.113.0/24
              action: ACCEPT
              priority: 5
    responses:
      '201':
        description: The new rule.
        headers:
          # The docs promise this header only for users and payment methods.
          Location:
            description: The URL of what was created, if the server gives it.
            schema: {type: string, format: uri-reference}
            example: https://api.hostway.com/accounts/fern204817/os-security-group-rules/931/
        content:
          application/json:
            schema: {$ref: '../schemas/security-group-rules.yaml#/SecurityGroupRuleReply'}
            example:
              securityGroupRule:
                id: '931'
                parentGroupId: group2024Mar05_Tq7
                protocol: tcp
                fromPort: 443
                toPort: 443
                cidr: 203.0.113.0/24
                links: [{rel: self, href: 'https://api.hostway.com/accounts/fern204817/os-security-group-rules/931/'}]
      '400':
        $ref: '../responses.yaml#/BadRequest'
        description: The body is malformed, or its ports, protocol or addresses are not valid.
      '401': {$ref: '../responses.yaml#/Unauthorized'}
      '404': {$ref: '../responses.yaml#/NotFound'}
      default: {$ref: '../responses.yaml#/Failure'}

rule:
  parameters:
    - $ref: '../parameters.yaml#/accountId'
    - $ref: '../parameters.yaml#/ruleId'
  delete:
    tags: [security-group-rules]
    operationId: deleteSecurityGroupRule
    x-clientsmith-name: delete
    summary: Delete a firewall rule
    description: Takes a rule out of its group.
    responses:
      '204': {description: The rule is gone.}
      '401': {$ref: '../responses.yaml#/Unauthorized'}
      '404': {$ref: '../responses.yaml#/NotFound'}
      default: {$ref: '../responses.yaml#/Failure'}

# Without an account in the path, the server takes that of the credentials.
ownRules:
  post:
    tags: [security-group-rules]
    operationId: createOwnSecurityGroupRule
    x-clientsmith-name: create_own
    summary: Create a firewall rule for the caller
    description: Adds a rule to a group of the account that the credentials belong to.
    x-clientsmith-envelope: {payload: securityGroupRule, request: true}
    requestBody:
      required: true
      description: The rule and the group that it joins.
      content:
        application/json:
          schema: {$ref: '../schemas/security-group-rules.yaml#/NewSecurityGroupRuleBody'}
          example:
            securityGroupRule:
              parentGroupId: group2024Mar05_Tq7
              protocol: TCP
              fromPort: 443
              toPort: 443
              cidr: 203.0.113.0/24
              action: ACCEPT
              priority: 5
    responses:
      '201':
        description: The new rule.
        headers:
          # The docs promise this header only for users and payment methods.
          Location:
            description: The URL of what was created, if the server gives it.
            schema: {type: string, format: uri-reference}
            example: https://api.hostway.com/accounts/fern204817/os-security-group-rules/931/
        content:
          application/json:
            schema: {$ref: '../schemas/security-group-rules.yaml#/SecurityGroupRuleReply'}
            example:
              securityGroupRule:
                id: '931'
                parentGroupId: group2024Mar05_Tq7
                protocol: tcp
                fromPort: 443
                toPort: 443
                cidr: 203.0.113.0/24
                links: [{rel: self, href: 'https://api.hostway.com/accounts/fern204817/os-security-group-rules/931/'}]
      '400':
        $ref: '../responses.yaml#/BadRequest'
        description: The body is malformed, or its ports, protocol or addresses are not valid.
      '401': {$ref: '../responses.yaml#/Unauthorized'}
      '404': {$ref: '../responses.yaml#/NotFound'}
      default: {$ref: '../responses.yaml#/Failure'}

ownRule:
  parameters:
    - $ref: '../parameters.yaml#/ruleId'
  delete:
    tags: [security-group-rules]
    operationId: deleteOwnSecurityGroupRule
    x-clientsmith-name: delete_own
    summary: Delete one of the caller's firewall rules
    description: Takes a rule out of a group of the account that the credentials belong to.
    responses:
      '204': {description: The rule is gone.}
      '401': {$ref: '../responses.yaml#/Unauthorized'}
      '404': {$ref: '../responses.yaml#/NotFound'}
      default: {$ref: '../responses.yaml#/Failure'}
