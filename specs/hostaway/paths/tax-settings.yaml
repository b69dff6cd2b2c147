account:
  get:
    tags: [tax_settings]
    operationId: listAccountTaxSettings
    x-clientsmith-name: list
    description: Lists the tax rules of the whole account.
    responses:
      '200':
        description: The rules.
        content:
          application/json:
            schema:
              allOf:
                - $ref: '../schemas/common.yaml#/Envelope'
                - required: [result]
                  properties:
                    result: {type: array, items: {$ref: '../schemas/tax-settings.yaml#/TaxSetting'}}
            example:
              status: success
              result:
                - id: 91
                  accountId: 61204
                  taxType: vat
                  taxAppliedPer: reservation
                  amount: 12
                  amountType: percent
                  applyTo: '["baseRate"]'
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}

listing:
  get:
    tags: [tax_settings]
    operationId: listListingTaxSettings
    x-clientsmith-name: list_for_listing
    description: Lists the tax rules of one listing.
    parameters:
      - $ref: '../parameters.yaml#/listingId'
    responses:
      '200':
        description: The rules.
        content:
          application/json:
            schema:
              allOf:
                - $ref: '../schemas/common.yaml#/Envelope'
                - required: [result]
                  properties:
                    result: {type: array, items: {$ref: '../schemas/tax-settings.yaml#/TaxSetting'}}
            example:
              status: success
              result:
                - id: 92
                  listingMapId: 52871
                  taxType: cityTax
                  taxAppliedPer: person_per_night
                  amount: 2.5
                  amountType: flat
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}
