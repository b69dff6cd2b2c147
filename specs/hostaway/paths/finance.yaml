fields:
  # The curl sample has a body, left over from the update.
  get:
    tags: [finance]
    operationId: listFinanceFields
    x-clientsmith-name: fields
    description: Lists the lines of a reservation's price.
    parameters:
      - $ref: '../parameters.yaml#/reservationId'
    responses:
      '200':
        description: The lines.
        content:
          application/json:
            schema:
              allOf:
                - $ref: '../schemas/common.yaml#/Envelope'
                - required: [result]
                  properties:
                    result: {type: array, items: {$ref: '../schemas/finance.yaml#/FinanceField'}}
            example:
              status: success
              result:
                - id: 40771
                  units: 1
                  type: accomodation
                  name: baseRate
                  value: 445.5
                  total: 445.5
                  isDeleted: 0
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}

field:
  put:
    tags: [finance]
    operationId: updateFinanceField
    x-clientsmith-name: update_field
    description: >-
      Changes one line of a reservation's price. Without `isOverriddenByUser`, the channel or a
      recalculation may undo it.
    parameters:
      - $ref: '../parameters.yaml#/reservationId'
      - name: financeFieldId
        in: path
        required: true
        description: The line's id.
        schema: {type: integer}
        example: 40772
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: '../schemas/finance.yaml#/FinanceFieldUpdate'}
          example: {value: 60.25, isOverriddenByUser: 1}
    responses:
      '200':
        description: The changed line.
        content:
          application/json:
            schema:
              allOf:
                - $ref: '../schemas/common.yaml#/Envelope'
                - required: [result]
                  properties:
                    result: {$ref: '../schemas/finance.yaml#/FinanceField'}
            example:
              status: success
              result:
                id: 40772
                type: fee
                name: cleaningFee
                title: Final cleaning
                value: 60.25
                total: 60.25
                isOverriddenByUser: 1
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}

standardFields:
  get:
    tags: [finance]
    operationId: getStandardFinanceFields
    x-clientsmith-name: standard_fields
    description: Reads the standard amounts of a reservation. The account needs the financial reporting feature.
    parameters:
      - $ref: '../parameters.yaml#/reservationId'
    responses:
      '200':
        description: The amounts.
        content:
          application/json:
            schema:
              allOf:
                - $ref: '../schemas/common.yaml#/Envelope'
                - required: [result]
                  properties:
                    result: {$ref: '../schemas/finance.yaml#/StandardFinanceFields'}
            example:
              status: success
              result:
                id: 30518
                reservationId: 9104452
                channelId: 2005
                baseRate: 445.5
                cleaningFeeValue: 60.25
                updatedOn: '2027-01-09 17:03:10'
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}

calculatedFields:
  get:
    tags: [finance]
    operationId: listCalculatedFinanceFields
    x-clientsmith-name: calculated_fields
    description: >-
      Lists what each formula gives for a reservation. The account needs the financial reporting
      feature.
    parameters:
      - $ref: '../parameters.yaml#/reservationId'
    responses:
      '200':
        description: One entry for each formula.
        content:
          application/json:
            schema:
              allOf:
                - $ref: '../schemas/common.yaml#/Envelope'
                - required: [result]
                  properties:
                    result: {type: array, items: {$ref: '../schemas/finance.yaml#/CalculatedFinanceField'}}
            example:
              status: success
              result:
                - id: 88104
                  reservationId: 9104452
                  formulaName: managerShare
                  formulaValue: baseRate * 0.2
                  formulaFilled: 445.5 * 0.2
                  formulaResult: 89.1
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}

formulas:
  get:
    tags: [finance]
    operationId: listFinanceFormulas
    x-clientsmith-name: formulas
    description: Lists the account's own formulas. The account needs the financial reporting feature.
    responses:
      '200':
        description: The formulas.
        content:
          application/json:
            schema:
              allOf:
                - $ref: '../schemas/common.yaml#/Envelope'
                - required: [result]
                  properties:
                    result: {type: array, items: {$ref: '../schemas/finance.yaml#/FinanceFormula'}}
            example:
              status: success
              result:
                - id: 217
                  listingMapId: 52871
                  channelIds: [2005, 2013]
                  formulaName: managerShare
                  formulaValue: baseRate * 0.2
                  isOverride: 0
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}
