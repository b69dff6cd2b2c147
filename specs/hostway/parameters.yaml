accountId:
  name: accountId
  in: path
  required: true
  description: The account's number.
  schema: {type: string}
  example: fern204817

partnerAccountId:
  name: partnerAccountId
  in: path
  required: true
  description: The partner's own id for the account, as stored in its `partner_account_id` attribute.
  schema: {type: string}
  example: crm-5521

attribute:
  name: attribute
  in: path
  required: true
  description: The attribute's name.
  schema: {type: string}
  example: sales_region

contactType:
  name: contactType
  in: path
  required: true
  description: Which of the account's four contacts is meant.
  schema: {$ref: 'schemas/contacts.yaml#/ContactType'}
  example: billing

userName:
  name: userName
  in: path
  required: true
  description: The name that the user signs in with.
  schema: {type: string}
  example: nadia.okafor

productId:
  name: productId
  in: path
  required: true
  description: The product's id, which ends its `self` link.
  schema: {type: string}
  example: fern204817-7c41

serviceId:
  name: serviceId
  in: path
  required: true
  description: The service's id, which ends its `self` link.
  schema: {type: string}
  example: fern204817-92be

paymentInfoId:
  name: paymentInfoId
  in: path
  required: true
  description: The payment method's id, which ends its `self` link.
  schema: {type: string}
  example: cc-730518

invoiceId:
  name: invoiceId
  in: path
  required: true
  description: The invoice's number.
  schema: {type: string}
  example: SO-88213

groupId:
  name: groupId
  in: path
  required: true
  description: The firewall group's id.
  schema: {type: string}
  example: group2024Mar05_Tq7

ruleId:
  name: ruleId
  in: path
  required: true
  description: The firewall rule's id.
  schema: {type: string}
  example: '931'

page:
  name: page
  in: query
  description: The page to fetch, counted from 1. The server takes it only along with `pageSize`.
  schema: {type: integer, minimum: 1}
  example: 2

pageSize:
  name: pageSize
  in: query
  description: How many entries a page holds, 400 at most. The server takes it only along with `page`.
  schema: {type: integer, minimum: 1, maximum: 400, default: 100}
  example: 25

sortOrder:
  name: sortOrder
  in: query
  description: The direction in which `sortField` orders the list.
  schema: {$ref: 'schemas/common.yaml#/SortOrder'}
  example: desc

ifModifiedSince:
  name: If-Modified-Since
  in: header
  description: Asks for a 304 in place of the body if nothing has changed after this instant.
  schema: {type: string, x-clientsmith-as: timestamp, x-clientsmith-layout: '%a, %d %b %Y %H:%M:%S GMT'}
  example: Tue, 05 Mar 2024 09:30:00 GMT

productStatus:
  name: filterStatus
  in: query
  x-clientsmith-name: status
  description: Keeps the products in this state.
  schema: {$ref: 'schemas/products.yaml#/ProductStatusFilter'}
  example: open

productDisplayName:
  name: filterDisplayName
  in: query
  x-clientsmith-name: display_name
  description: Keeps the products with this display name.
  schema: {type: string}
  example: Shop front

productPartnerId:
  name: filterPartnerId
  in: query
  x-clientsmith-name: partner_id
  description: Keeps the products with this partner id.
  schema: {type: string}
  example: plan-204

# The docs' parameter lists give placeholders (filterStartDate, fromDate); the request lines give the names.
reportFrom:
  name: from
  in: query
  required: true
  description: The report's first day, in UTC. It cannot be later than `to`.
  schema: {type: string, format: date}
  example: '2024-02-01'

reportTo:
  name: to
  in: query
  required: true
  description: The report's last day, in UTC and counted whole. It must be yesterday or earlier.
  schema: {type: string, format: date}
  example: '2024-02-29'

trafficType:
  name: filterType
  in: query
  x-clientsmith-name: traffic_type
  description: Keeps one kind of traffic. Without it, each kind has entries of its own and nothing is summed.
  schema: {$ref: 'schemas/reports.yaml#/TrafficType'}
  example: www

# The docs give this flag no type or value. Its presence is what counts.
showBlanks:
  name: showBlanks
  in: query
  x-clientsmith-style: presence
  description: Whether to add entries for periods without traffic.
  schema: {type: boolean}
  example: true
