Amenity:
  type: object
  description: Something that a listing can offer.
  required: [id]
  properties:
    id: {$ref: 'common.yaml#/Id', description: The number to use as `amenityId`.}
    name: {type: string, description: What it is called.}

BedType:
  type: object
  description: A kind of bed.
  required: [id]
  properties:
    id: {$ref: 'common.yaml#/Id', description: The number to use as `bedTypeId`.}
    name: {type: string, description: What it is called.}

PropertyType:
  type: object
  description: A kind of property.
  required: [id]
  properties:
    id: {$ref: 'common.yaml#/Id', description: The number to use as `propertyTypeId`.}
    name: {type: string, description: What it is called.}

TimeZoneInfo:
  type: object
  description: How a time zone is shown.
  properties:
    value: {type: string, description: 'Its label, with the offset and the name.'}
    diff: {type: string, description: 'Its offset from UTC, such as `+01:00`.'}
