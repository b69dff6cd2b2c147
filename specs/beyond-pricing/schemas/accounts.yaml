Account:
  type: object
  description: A user's connection to a booking channel or a property management system.
  required: [type, id]
  properties:
    type: {type: string, const: accounts, description: The kind of resource.}
    id: {type: [string, integer], x-clientsmith-as: string, description: The id of the account.}
    attributes:
      type: object
      description: The facts of the connection.
      properties:
        user-id: {type: [string, integer], x-clientsmith-as: string, description: The user it belongs to.}
        channel: {$ref: 'channels.yaml#/Channel', description: What it connects to.}
        channel-id: {type: [string, integer], x-clientsmith-as: string, description: The id that the channel gives the account.}
        channel-display-id: {type: string, description: That id as it is shown to people.}
        label: {type: string, description: The name of the channel as it is shown to people.}
        email: {type: string, description: The address on record for the account.}
        valid: {type: boolean, description: Whether its credentials still work.}
        is-pms: {type: boolean, description: True for a property management system and false for a booking site.}
        nb-listings: {type: integer, description: How many listings it has.}
        nb-enabled-listings: {type: integer, description: How many of them Beyond sends prices for.}
        sync-status: {$ref: 'common.yaml#/SyncStatus', description: The import of its listings.}

NewAccount:
  type: object
  description: A channel to connect, with the means to sign in to it.
  required: [type, attributes]
  properties:
    type: {type: string, const: accounts, description: The kind of resource.}
    attributes:
      type: object
      description: The channel and its credentials.
      required: [channel, credentials]
      properties:
        channel: {$ref: 'channels.yaml#/Channel', description: What to connect to.}
        credentials: {$ref: 'channels.yaml#/ChannelCredentials', description: The credentials in the form that this channel takes.}

# The vendor's schema gives this reply no body. The documentation does, and names no key of `meta`.
AccountRefresh:
  type: object
  description: The receipt for a queued refresh.
  properties:
    meta: {type: object, additionalProperties: true, description: Particulars of the request as it was accepted.}
    links: {$ref: 'common.yaml#/RelatedLinks', description: The account whose `sync-status` shows the progress.}
