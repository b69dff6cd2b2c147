ExpenseReply:
  description: The expense or extra.
  content:
    application/json:
      schema:
        allOf:
          - $ref: '../schemas/common.yaml#/Envelope'
          - required: [result]
            properties:
              result: {$ref: '../schemas/expenses.yaml#/Expense'}
      example:
        status: success
        result:
          id: 3308
          listingMapId: 52871
          expenseDate: '2027-02-18'
          concept: New kettle
          amount: -34.9
          type: expense
          isDeleted: 0
          categories: [14]
          categoriesNames: [Kitchen]
          insertedOn: '2027-02-18 13:05:41'
