expenses:
  get:
    tags: [expenses]
    operationId: listExpenses
    x-clientsmith-name: list
    description: Lists expenses and extras, at most 500 at a time.
    x-clientsmith-paging: {style: offset, param: offset, total: /count, start: {limit: 100}}
    parameters:
      - $ref: '../parameters.yaml#/limit'
      - $ref: '../parameters.yaml#/offset'
      - name: format
        in: query
        x-clientsmith-hidden: true
        description: The format of the reply.
        schema: {type: string, enum: [json, csv]}
        example: json
    responses:
      '200':
        description: A page of expenses and extras.
        content:
          application/json:
            x-clientsmith-select: {in: query, name: format, value: json}
            schema:
              allOf:
                - $ref: '../schemas/common.yaml#/Envelope'
                - required: [result]
                  properties:
                    result: {type: array, items: {$ref: '../schemas/expenses.yaml#/Expense'}}
            example:
              status: success
              count: 1
              result: [{id: 3308, expenseDate: '2027-02-18', concept: New kettle, amount: -34.9, type: expense}]
          text/csv:
            x-clientsmith-select: {in: query, name: format, value: csv}
            schema: {type: string}
            example: "Date,Concept,Amount\n2027-02-18,New kettle,-34.9\n"
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}
  post:
    tags: [expenses]
    operationId: createExpense
    x-clientsmith-name: create
    description: Records an expense if the amount is negative, and an extra if it is positive.
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: '../schemas/expenses.yaml#/NewExpense'}
          example:
            expenseDate: '2027-02-18'
            concept: New kettle
            amount: -34.9
            listingMapId: 52871
            categoriesNames: [Kitchen]
    responses:
      '200': {$ref: '../responses/expenses.yaml#/ExpenseReply'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}

expense:
  get:
    tags: [expenses]
    operationId: getExpense
    x-clientsmith-name: get
    description: Reads one expense or extra.
    parameters:
      - $ref: '../parameters.yaml#/expenseId'
    responses:
      '200': {$ref: '../responses/expenses.yaml#/ExpenseReply'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}
  put:
    tags: [expenses]
    operationId: updateExpense
    x-clientsmith-name: update
    description: Changes an expense or extra.
    parameters:
      - $ref: '../parameters.yaml#/expenseId'
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: '../schemas/expenses.yaml#/ExpenseUpdate'}
          example: {amount: -34.9, categories: [14], reservationId: null}
    responses:
      '200': {$ref: '../responses/expenses.yaml#/ExpenseReply'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}
  delete:
    tags: [expenses]
    operationId: deleteExpense
    x-clientsmith-name: delete
    description: Deletes an expense or extra.
    parameters:
      - $ref: '../parameters.yaml#/expenseId'
    responses:
      '200': {$ref: '../responses.yaml#/Done'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}
