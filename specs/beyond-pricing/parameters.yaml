# Ids are whole numbers. They are typed as strings, like a resource's `id`, so that one can be passed back as it came.
listingId:
  name: listing_id
  in: path
  required: true
  description: Beyond's id of the listing, not the id that a channel gives it.
  schema: {type: string, pattern: '^[0-9]+$'}
  example: '58210'

userId:
  name: user_id
  in: path
  required: true
  description: The id of the user.
  schema: {type: string, pattern: '^[0-9]+$'}
  example: '7301'

accountId:
  name: account_id
  in: path
  required: true
  description: The id of the account.
  schema: {type: string, pattern: '^[0-9]+$'}
  example: '9044'

pageNumber:
  name: page[number]
  in: query
  description: The page to fetch, counted from 1.
  schema: {type: integer, minimum: 1, default: 1}
  example: 1

pageSize:
  name: page[size]
  in: query
  description: How many entries a page holds, 100 at most.
  schema: {type: integer, minimum: 1, maximum: 100, default: 25}
  example: 50

ownerFilter:
  name: filter[owner]
  in: query
  description: Keeps what belongs to the user with this id. Only an application token sees more than one user.
  schema: {type: string, pattern: '^[0-9]+$'}
  example: '7301'

listingInclude:
  name: include
  in: query
  description: Related resources to send along.
  explode: false
  schema: {type: array, items: {$ref: 'schemas/listings.yaml#/ListingInclude'}}
  example: [owner]

listingFields:
  name: fields[listings]
  in: query
  x-clientsmith-name: fields
  description: Limits a listing to these fields.
  explode: false
  schema: {type: array, items: {$ref: 'schemas/listings.yaml#/ListingField'}}
  example: [title, base-price, owner]

userFields:
  name: fields[users]
  in: query
  x-clientsmith-name: fields
  description: Limits a user to these fields.
  explode: false
  schema: {type: array, items: {$ref: 'schemas/users.yaml#/UserField'}}
  example: [email, status]

compsetStartDate:
  name: start_date
  in: query
  description: The first night of the comparison; today if left out.
  schema: {type: string, format: date}
  example: '2027-05-01'

compsetEndDate:
  name: end_date
  in: query
  description: The last night of the comparison; 90 days from today if left out. The range spans 180 days at most.
  schema: {type: string, format: date}
  example: '2027-07-31'

webhookId:
  name: webhook-id
  in: header
  required: true
  description: The id of the event. A repeated delivery has the same one.
  schema: {type: string}
  example: msg_01JQ7W3E9XK4T2B8R6N5M0HZCD

webhookTimestamp:
  name: webhook-timestamp
  in: header
  required: true
  description: When this delivery was signed, in Unix seconds.
  schema: {type: integer}
  example: 1806570000

webhookSignature:
  name: webhook-signature
  in: header
  required: true
  description: One or more signatures of the id, timestamp and body, separated by spaces.
  schema: {type: string}
  example: v1,bWFkZS11cCBzaWduYXR1cmUgb2YgMzIgYnl0ZXMuLi4=
