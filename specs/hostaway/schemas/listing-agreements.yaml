ListingAgreement:
  type: object
  description: The text that guests of a listing sign.
  required: [id]
  properties:
    id: {$ref: 'common.yaml#/Id', description: The agreement's id.}
    listingMapId: {$ref: 'common.yaml#/Id', description: Its listing.}
    text: {type: string, description: 'The text, with placeholders in double braces.'}

# The docs speak of one object and show an array of one.
ListingAgreementResult:
  description: A listing's agreement, alone or in an array.
  oneOf:
    - {$ref: '#/ListingAgreement', x-clientsmith-name: One}
    - {type: array, items: {$ref: '#/ListingAgreement'}, x-clientsmith-name: Many}

ListingAgreementText:
  type: object
  description: The wording of an agreement.
  required: [text]
  properties:
    text: {type: string, description: The text. Placeholders in double braces are filled in for each reservation.}

ListingAgreementCopy:
  type: object
  description: Which agreement to copy, and where to.
  required: [listingId, listingIds]
  properties:
    listingId: {type: integer, description: The listing whose agreement is copied.}
    listingIds: {type: array, items: {type: integer}, description: The listings that receive it.}
