# In every reply, an optional field may also arrive as null, which reads as no value.

Link:
  type: object
  description: A pointer to a related resource. Its target is in `href` or, in a few replies, in `location`.
  properties:
    rel: {$ref: '#/LinkRelation', description: What the target is to the resource that holds the link.}
    href: {type: string, description: "The target's URL, which may be relative."}
    location: {type: string, description: "The target's URL, in replies that have no `href`."}

LinkRelation:
  type: string
  description: What a link leads to.
  enum: [self, next, last, related, manage]
  x-clientsmith-variants: {self: Itself}

SortOrder:
  type: string
  description: The direction of a sorted list.
  enum: [asc, desc]
  x-clientsmith-variants: {asc: Ascending, desc: Descending}
