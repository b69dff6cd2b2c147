Expense:
  description: A cost, or with a positive amount an extra income.
  allOf:
    - $ref: '#/ExpenseFields'
    - type: object
      required: [id]
      properties:
        id: {$ref: 'common.yaml#/Id', description: The expense's id.}
        ownerStatementExpenseId: {$ref: 'common.yaml#/Id', description: The same number as `id`.}
        accountId: {$ref: 'common.yaml#/Id', description: The account that owns it.}
        type: {$ref: '#/ExpenseType', x-clientsmith-name: kind, description: Follows from the sign of `amount`.}
        listingName: {type: string, description: The name of its listing.}
        guestName: {type: string, description: The guest of its reservation.}
        ownerStatementNames: {type: array, items: {type: string}, description: The names of the statements that hold it.}
        ownerUserEmail: {type: string, description: The owner's email address.}
        ownerUserFirstName: {type: string, description: The owner's given name.}
        ownerUserLastName: {type: string, description: The owner's family name.}
        ownerUserName: {type: string, description: The owner's name for display.}
        insertedOn: {$ref: 'common.yaml#/UtcTimestamp', description: When it was created.}
        updatedOn: {$ref: 'common.yaml#/UtcTimestamp', description: When it last changed.}

NewExpense:
  x-clientsmith-arguments: [expenseDate, concept, amount]
  description: An expense or extra to record.
  allOf:
    - $ref: '#/ExpenseFields'
    - type: object
      required: [expenseDate, concept, amount]

ExpenseFields:
  x-clientsmith-hidden: true
  type: object
  description: The part of an expense that callers can write.
  properties:
    expenseDate: {type: string, format: date, description: The day that it arose.}
    concept: {type: string, maxLength: 255, description: What it was for.}
    amount: {$ref: 'common.yaml#/Money', description: 'Negative for an expense, positive for an extra.'}
    listingMapId: {$ref: 'common.yaml#/Id', description: The listing that it belongs to.}
    reservationId: {$ref: 'common.yaml#/Id', description: The reservation that it belongs to.}
    ownerUserId: {$ref: 'common.yaml#/Id', description: The owner that it is put down to.}
    ownerStatementId: {$ref: 'common.yaml#/Id', description: The statement that it belongs to.}
    ownerStatementIds: {type: array, items: {$ref: 'common.yaml#/Id'}, description: All the statements that hold it.}
    isDeleted: {$ref: 'common.yaml#/Flag', description: Whether statements leave it out.}
    categories: {type: array, items: {$ref: 'common.yaml#/Id'}, description: Its categories by id.}
    categoriesNames: {type: array, items: {type: string}, description: Its categories by name. Writing an unknown name creates the category.}
    attachments: {type: array, items: {}, description: Its files. The shape is undocumented.}

ExpenseUpdate:
  type: object
  description: Changes to an expense or extra.
  properties:
    expenseDate: {type: string, format: date, description: The day that it arose.}
    concept: {type: string, maxLength: 255, description: What it was for.}
    amount: {$ref: 'common.yaml#/Money', description: 'Negative for an expense, positive for an extra.'}
    listingMapId: {anyOf: [{$ref: 'common.yaml#/Id'}, {type: 'null'}], description: The listing that it belongs to.}
    reservationId: {anyOf: [{$ref: 'common.yaml#/Id'}, {type: 'null'}], description: The reservation that it belongs to.}
    ownerUserId: {anyOf: [{$ref: 'common.yaml#/Id'}, {type: 'null'}], description: The owner that it is put down to.}
    ownerStatementId: {anyOf: [{$ref: 'common.yaml#/Id'}, {type: 'null'}], description: The statement that it belongs to.}
    ownerStatementIds: {type: array, items: {$ref: 'common.yaml#/Id'}, description: All the statements that hold it.}
    isDeleted: {$ref: 'common.yaml#/Flag', description: Whether statements leave it out.}
    categories: {type: array, items: {$ref: 'common.yaml#/Id'}, description: Its categories by id.}
    categoriesNames: {type: array, items: {type: string}, description: Its categories by name. Writing an unknown name creates the category.}
    attachments: {type: array, items: {}, description: Its files. The shape is undocumented.}

ExpenseType:
  type: string
  description: Whether an amount is a cost or an income.
  enum: [expense, extra]
