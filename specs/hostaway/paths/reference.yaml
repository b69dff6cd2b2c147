amenities:
  get:
    tags: [reference]
    operationId: listAmenities
    x-clientsmith-name: amenities
    description: Lists what a listing can offer.
    responses:
      '200':
        description: The amenities.
        content:
          application/json:
            schema:
              allOf:
                - $ref: '../schemas/common.yaml#/Envelope'
                - required: [result]
                  properties:
                    result: {type: array, items: {$ref: '../schemas/reference.yaml#/Amenity'}}
            example:
              status: success
              result: [{id: 12, name: Sauna}]
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}

bedTypes:
  get:
    tags: [reference]
    operationId: listBedTypes
    x-clientsmith-name: bed_types
    description: Lists the kinds of bed.
    responses:
      '200':
        description: The kinds of bed.
        content:
          application/json:
            schema:
              allOf:
                - $ref: '../schemas/common.yaml#/Envelope'
                - required: [result]
                  properties:
                    result: {type: array, items: {$ref: '../schemas/reference.yaml#/BedType'}}
            example:
              status: success
              result: [{id: 6, name: Sofa bed}]
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}

propertyTypes:
  get:
    tags: [reference]
    operationId: listPropertyTypes
    x-clientsmith-name: property_types
    description: Lists the kinds of property.
    responses:
      '200':
        description: The kinds of property.
        content:
          application/json:
            schema:
              allOf:
                - $ref: '../schemas/common.yaml#/Envelope'
                - required: [result]
                  properties:
                    result: {type: array, items: {$ref: '../schemas/reference.yaml#/PropertyType'}}
            example:
              status: success
              result: [{id: 3, name: Loft}]
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}

countries:
  get:
    tags: [reference]
    operationId: listCountries
    x-clientsmith-name: countries
    description: Lists the countries.
    responses:
      '200':
        description: English names by two-letter ISO 3166-1 code.
        content:
          application/json:
            schema:
              allOf:
                - $ref: '../schemas/common.yaml#/Envelope'
                - required: [result]
                  properties:
                    result: {type: object, additionalProperties: {type: string}}
            example:
              status: success
              result: {IS: Iceland, PT: Portugal}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}

currencies:
  get:
    tags: [reference]
    operationId: listCurrencies
    x-clientsmith-name: currencies
    description: Lists the currencies.
    responses:
      '200':
        description: English labels by ISO 4217 code.
        content:
          application/json:
            schema:
              allOf:
                - $ref: '../schemas/common.yaml#/Envelope'
                - required: [result]
                  properties:
                    result: {type: object, additionalProperties: {type: string}}
            example:
              status: success
              result: {EUR: EUR - Euro, NOK: NOK - Norwegian Krone}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}

languages:
  get:
    tags: [reference]
    operationId: listLanguages
    x-clientsmith-name: languages
    description: Lists the languages.
    responses:
      '200':
        description: English names by ISO 639-1 code.
        content:
          application/json:
            schema:
              allOf:
                - $ref: '../schemas/common.yaml#/Envelope'
                - required: [result]
                  properties:
                    result: {type: object, additionalProperties: {type: string}}
            example:
              status: success
              result: {fi: Finnish, pt: Portuguese}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}

timezones:
  get:
    tags: [reference]
    operationId: listTimeZones
    x-clientsmith-name: time_zones
    description: Lists the time zones.
    responses:
      '200':
        description: Labels and offsets by IANA name.
        content:
          application/json:
            schema:
              allOf:
                - $ref: '../schemas/common.yaml#/Envelope'
                - required: [result]
                  properties:
                    result: {type: object, additionalProperties: {$ref: '../schemas/reference.yaml#/TimeZoneInfo'}}
            example:
              status: success
              result: {Europe/Oslo: {value: (UTC +01:00) Europe/Oslo, diff: '+01:00'}}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}
