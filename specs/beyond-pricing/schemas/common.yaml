# Two rules hold for every file here.
# - Nearly any optional field of a reply may come as null. That reads as "no value", so such fields
#   are not declared nullable. A field is nullable where a caller can send null to clear it.
# - An id is a string in the documentation and often an integer in the vendor's schema. Both are read.

Envelope:
  type: object
  description: What a reply holds beside its data.
  properties:
    links: {$ref: '#/PageLinks', description: Where the other pages of a list are.}
    meta: {$ref: '#/PageMeta', description: The size of a list.}

PageLinks:
  type: object
  description: The URLs of other pages of a list.
  properties:
    first: {type: string, description: The opening page.}
    last: {type: string, description: The closing page.}
    next: {type: string, description: The page after this one; none on the last.}
    prev: {type: string, description: The page before this one; none on the first.}

PageMeta:
  type: object
  description: Facts about a list as a whole.
  properties:
    pagination: {$ref: '#/Pagination', description: Where this page stands in the list.}

Pagination:
  type: object
  description: The position of a page and the size of its list.
  properties:
    count: {type: integer, description: The entries on all pages together.}
    page: {type: integer, description: 'The number of this page, counted from 1.'}
    pages: {type: integer, description: How many pages there are.}

Relationship:
  x-clientsmith-hidden: true
  type: object
  description: A reference to one other resource.
  properties:
    data:
      type: [object, 'null']
      description: The resource referred to, or null for none.
      required: [type, id]
      properties:
        type: {type: string, description: Its kind.}
        id: {type: [string, integer], x-clientsmith-as: string, description: Its id.}
    links: {$ref: '#/RelatedLinks', description: Where to fetch the resource.}

RelatedLinks:
  type: object
  description: A link to a resource that a document is about.
  properties:
    related: {type: string, description: The URL that gives its current state.}

SyncStatus:
  type: object
  description: The progress of an import from a channel.
  properties:
    state: {$ref: '#/SyncState', description: Where the import stands.}
    last-successful-sync-at: {type: string, format: date-time, description: When an import last succeeded; none before the first.}

SyncState:
  type: string
  description: The stage that an import has reached. Listings may be missing until it is `completed`.
  enum: [queued, in_progress, completed, unknown]

Weekday:
  type: string
  description: A day of the week.
  enum: [monday, tuesday, wednesday, thursday, friday, saturday, sunday]

LeadTimeDirection:
  type: string
  description: Whether a rule covers the nights up to a number of days ahead (`within`) or from then on (`after`).
  enum: [within, after]
