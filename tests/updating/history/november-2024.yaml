# Undoes the entries of the vendor's changelog after November 2024, the latest first. Two leave no
# trace in a crate: how webhook deliveries are retried (2026-07-22), and that hidden custom fields
# are among a listing's values (2025-04-25).
overlay: 1.0.0
info: {title: The Hostaway API of November 2024, version: '1'}
actions:

  # 2026-06-10, the fields of a message's attachments are documented.
  - target: $.components.schemas.ConversationMessage.properties.attachments.items['$ref']
    remove: true
  - target: $.components.schemas.Attachment
    remove: true

  # 2026-05-18, reservations can be ordered by their last change.
  - target: $.components.schemas.ReservationOrder.enum[?@ == 'updatedOn']
    remove: true
  - target: $.components.schemas.ReservationOrder
    update: {description: The order of a list of reservations.}

  # 2026-03-31, a cursor takes over from the offset.
  - target: $.paths['/v1/reservations'].get.parameters[?@.name == 'afterId']
    remove: true
  - target: $.paths['/v1/reservations'].get.parameters[?@.name == 'offset'].deprecated
    remove: true
  - target: $.paths['/v1/reservations'].get['x-clientsmith-paging']
    remove: true
  - target: $.paths['/v1/reservations'].get
    update: {x-clientsmith-paging: {style: offset, param: offset}}

  # 2026-02-05, Airbnb's policies can be narrowed to a listing.
  - target: $.paths['/v1/cancellationPolicies/airbnb'].get.parameters[?@.name == 'listingMapId']
    remove: true

  # 2026-01-27, pictures can be added by their address.
  - target: $.paths['/v1/listings/{listingId}/images']
    remove: true
  - target: $.components.schemas['NewListingImages', 'ImageUploadJob']
    remove: true

  # 2025-11-15, a listing says whether it is archived.
  - target: $.components.schemas.Listing..properties.specialStatus
    remove: true
  - target: $.components.schemas.ListingSpecialStatus
    remove: true

  # 2025-08-07, eight fields of a reservation are deprecated.
  - target: $.components.schemas..properties.originalChannel.deprecated
    remove: true
  - target: $.components.schemas..properties['isGuestIdentityVerified', 'isGuestVerifiedByEmail', 'isGuestVerifiedByWorkEmail', 'isGuestVerifiedByFacebook', 'isGuestVerifiedByGovernmentId', 'isGuestVerifiedByPhone', 'isGuestVerifiedByReviews'].deprecated
    remove: true

  # 2025-06-24, writing an expense can create its categories.
  - target: $.components.schemas..properties.categoriesNames
    remove: true

  # 2025-02-24, users come with their listings on request.
  - target: $.paths['/v1/users', '/v1/user/{userId}'].get.parameters[?match(@['$ref'], '.*/includeResources')]
    remove: true
  - target: $.components.schemas.User..properties.listingMapIds
    remove: true

  # 2025-02-05, the list of cards is withdrawn. The spec keeps it as deprecated.
  - target: $.paths['/v1/paymentCards/{reservationId}'].get.deprecated
    remove: true

  # 2025-01-13, reservation webhooks are deprecated.
  - target: $.paths['/v1/webhooks/reservations', '/v1/webhooks/reservations/{webhookId}'].*.deprecated
    remove: true
