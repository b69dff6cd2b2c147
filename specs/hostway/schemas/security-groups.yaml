SecurityGroup:
  type: object
  description: A set of firewall rules, and the servers that stand behind it.
  required: [id]
  properties:
    # The list's template has "Id"; its field list and every sample have "id".
    id: {type: string, x-clientsmith-alias: Id, description: The id by which other calls name the group.}
    displayName: {type: string, description: The group's name.}
    description: {type: string, description: What the group is for.}
    accountNumber: {type: string, description: The account that it belongs to.}
    rules: {type: array, items: {$ref: 'security-group-rules.yaml#/SecurityGroupRule'}, description: The rules in it.}
    servers: {type: array, items: {type: string}, description: The ids of the servers that it guards.}
    # The docs name this field and give it no shape.
    fault: {type: object, additionalProperties: true, description: "What is wrong with the group, if anything."}
    links: {type: array, items: {$ref: 'common.yaml#/Link'}, description: A link to the group itself.}

# The template has the plural key and the sample the singular.
SecurityGroupList:
  type: object
  description: An account's firewall groups. They arrive under one of two keys, so read both.
  properties:
    securityGroups:
      type: array
      items: {$ref: '#/SecurityGroup'}
      description: The groups, if the server uses the plural key.
    securityGroup:
      type: array
      items: {$ref: '#/SecurityGroup'}
      description: The groups, if the server uses the singular key.

SecurityGroupReply:
  x-clientsmith-hidden: true
  type: object
  description: The wrapper in which one firewall group arrives.
  required: [securityGroup]
  properties:
    securityGroup: {$ref: '#/SecurityGroup', description: The group.}

NewSecurityGroupBody:
  x-clientsmith-hidden: true
  type: object
  description: The wrapper in which a new firewall group is sent.
  required: [securityGroup]
  properties:
    securityGroup: {$ref: '#/NewSecurityGroup', description: The group to create.}

# The docs mark nothing as required, but refuse an empty body and tell groups apart by name.
NewSecurityGroup:
  type: object
  description: A firewall group to create.
  required: [displayName]
  properties:
    displayName: {type: string, description: A name that no other group has.}
    description: {type: string, description: What the group is for.}

SecurityGroupUpdateBody:
  x-clientsmith-hidden: true
  type: object
  description: The wrapper in which changes to a firewall group are sent.
  required: [securityGroup]
  properties:
    securityGroup: {$ref: '#/SecurityGroupUpdate', description: The changes.}

SecurityGroupUpdate:
  type: object
  description: A new name for a firewall group, a new description, or both.
  properties:
    displayName: {type: string, description: The new name.}
    description: {type: string, description: The new description.}
