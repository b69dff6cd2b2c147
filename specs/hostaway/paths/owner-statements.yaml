statements:
  get:
    tags: [owner_statements]
    operationId: listOwnerStatements
    x-clientsmith-name: list
    description: Lists the ids and names of the statements.
    responses:
      '200':
        description: The statements.
        content:
          application/json:
            schema:
              allOf:
                - $ref: '../schemas/common.yaml#/Envelope'
                - required: [result]
                  properties:
                    result: {type: array, items: {$ref: '../schemas/owner-statements.yaml#/OwnerStatementSummary'}}
            example:
              status: success
              result: [{id: 352, statementName: Loft in March}]
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}

statement:
  get:
    tags: [owner_statements]
    operationId: getOwnerStatement
    x-clientsmith-name: get
    description: Reads one statement with all its figures.
    parameters:
      - name: ownerStatementId
        in: path
        required: true
        description: The statement's id.
        schema: {type: integer}
        example: 352
    responses:
      '200':
        description: The statement.
        content:
          application/json:
            schema:
              allOf:
                - $ref: '../schemas/common.yaml#/Envelope'
                - required: [result]
                  properties:
                    result: {$ref: '../schemas/owner-statements.yaml#/OwnerStatement'}
            example:
              status: success
              result:
                id: 352
                accountId: 61204
                statementName: Loft in March
                filterParametersJson:
                  listingMapIds: [52871]
                  fromDate: '2027-03-01'
                  toDate: '2027-03-31'
                  dateType: departureDate
                summaryDataJson: [{formulaName: ownerShare, totalValue: 356.4}]
                financeDataJson:
                  columns: [{name: ownerShare, title: Yours, valueType: money}]
                  rows: [[356.4]]
                  currency: EUR
                grandTotalJson:
                  expensesTotal: -34.9
                  grandTotalAmount: 321.5
                  formulasTotal: [{name: ownerShare, amount: 356.4}]
                expenses: [{id: 3308, concept: New kettle, amount: -34.9}]
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}
