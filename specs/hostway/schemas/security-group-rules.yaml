# Ids and ports come as numbers or as strings.
SecurityGroupRule:
  type: object
  description: A rule of a firewall group.
  required: [id]
  properties:
    id: {type: [string, integer], x-clientsmith-as: string, description: The id by which the rule is deleted.}
    # Not an IpProtocol: replies have both "TCP" and "tcp", and only one could match a variant.
    protocol: {type: string, description: "The IP protocol that it applies to, in upper or lower case."}
    fromPort: {type: [integer, string], x-clientsmith-as: integer, description: The lowest port that it applies to.}
    toPort: {type: [integer, string], x-clientsmith-as: integer, description: The highest port that it applies to.}
    cidr: {type: string, description: "The source addresses that it applies to, in CIDR notation."}
    parentGroupId: {type: string, description: The group that it is in. Rules listed within a group leave it out.}
    links: {type: array, items: {$ref: 'common.yaml#/Link'}, description: A link to the rule itself.}

SecurityGroupRuleReply:
  x-clientsmith-hidden: true
  type: object
  description: The wrapper in which a firewall rule arrives.
  required: [securityGroupRule]
  properties:
    securityGroupRule: {$ref: '#/SecurityGroupRule', description: The rule.}

# One sample request has snake_case keys; the template and the other samples have these.
NewSecurityGroupRuleBody:
  x-clientsmith-hidden: true
  type: object
  description: The wrapper in which a new firewall rule is sent.
  required: [securityGroupRule]
  properties:
    securityGroupRule: {$ref: '#/NewSecurityGroupRule', description: The rule to create.}

# Required here is what every accepted sample request has.
NewSecurityGroupRule:
  type: object
  description: A firewall rule to create.
  required: [parentGroupId, protocol, fromPort, toPort, cidr]
  x-clientsmith-arguments: [parentGroupId, protocol, fromPort, toPort, cidr]
  properties:
    parentGroupId: {type: string, description: The group to add it to.}
    protocol:
      $ref: '#/IpProtocol'
      description: The protocol to match. Only TCP and UDP have ports; with the others, set both to 0.
    fromPort: {type: integer, minimum: 0, maximum: 65535, description: The lowest port to match.}
    toPort: {type: integer, minimum: 0, maximum: 65535, description: "The highest port to match, not below `fromPort`."}
    cidr:
      type: string
      description: The source addresses to match, in CIDR notation. A bare address stands for itself alone.
    action: {$ref: '#/RuleAction', description: What happens to matching traffic.}
    priority: {type: integer, minimum: 0, description: "The rule's rank among the others, where 0 is the lowest."}

IpProtocol:
  type: string
  description: A protocol that a firewall rule can match.
  enum: [TCP, UDP, AH, ESP, GRE, AH+ESP, ALL]
  x-clientsmith-variants: {AH+ESP: AhEsp}

RuleAction:
  type: string
  description: What a firewall does with the traffic that a rule matches.
  enum: [ACCEPT, REJECT, DROP]
