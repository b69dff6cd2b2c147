OwnerStatementSummary:
  type: object
  description: An owner statement as it is listed.
  required: [id]
  properties:
    id: {$ref: 'common.yaml#/Id', description: The statement's id.}
    statementName: {type: string, description: Its name.}

# The keys that end in `Json` hold real objects and arrays, not strings.
OwnerStatement:
  type: object
  description: What a property earned and cost its owner over a period.
  required: [id]
  properties:
    id: {$ref: 'common.yaml#/Id', description: The statement's id.}
    accountId: {$ref: 'common.yaml#/Id', description: The account that owns it.}
    statementName: {type: string, description: Its name.}
    invoiceName: {$ref: 'common.yaml#/TextId', description: The name or number of its invoice.}
    filterParametersJson: {$ref: '#/OwnerStatementFilter', x-clientsmith-name: filter_parameters, description: Which reservations and columns it covers.}
    summaryDataJson: {type: array, items: {$ref: '#/OwnerStatementFigure'}, x-clientsmith-name: summary_data, description: Its headline figures.}
    financeDataJson: {$ref: 'reports.yaml#/Report', x-clientsmith-name: finance_data, description: Its table of reservations.}
    grandTotalJson: {$ref: '#/OwnerStatementTotal', x-clientsmith-name: grand_total, description: Its final sums.}
    expenses: {type: array, items: {$ref: 'expenses.yaml#/Expense'}, description: The expenses and extras in it.}
    propertyManagerName: {type: string, description: The manager's name.}
    propertyManagerEmail: {type: string, description: The manager's email address.}
    propertyManagerAddress: {type: string, description: The manager's postal address.}
    propertyManagerPhone: {type: string, description: The manager's phone number.}
    propertyOwnerName: {type: string, description: The owner's name.}
    propertyOwnerEmail: {type: string, description: The owner's email address.}
    propertyOwnerAddress: {type: string, description: The owner's postal address.}
    propertyOwnerPhone: {type: string, description: The owner's phone number.}
    notes: {type: string, description: Remarks for the owner.}
    accessByUsers: {type: array, items: {$ref: 'common.yaml#/Id'}, description: The users who may read it.}
    insertedOn: {$ref: 'common.yaml#/UtcTimestamp', description: When it was created.}
    updatedOn: {$ref: 'common.yaml#/UtcTimestamp', description: When it last changed.}

OwnerStatementFilter:
  type: object
  description: The selection that a statement was made from.
  properties:
    listingMapIds: {type: array, items: {$ref: 'common.yaml#/Id'}, description: The listings.}
    channelIds: {type: array, items: {$ref: 'common.yaml#/Channel'}, description: The channels.}
    statuses: {type: array, items: {$ref: 'reservations.yaml#/ReservationStatus'}, description: The states of reservation.}
    tags: {type: array, items: {$ref: 'common.yaml#/Id'}, description: 'The tags, by id.'}
    quickDate: {type: string, description: 'The preset that chose the period, such as `mtd`.'}
    fromDate: {type: string, format: date, description: The first day of the period.}
    toDate: {type: string, format: date, description: The last day of the period.}
    dateType: {$ref: 'reports.yaml#/ReportDateType', description: Which date of a reservation must fall in it.}
    columns: {type: array, items: {type: string}, description: The names of the columns shown.}
    summaryDataFormulaNames: {type: array, items: {type: string}, description: The formulas shown as headline figures.}

OwnerStatementFigure:
  type: object
  description: A headline figure of a statement.
  properties:
    formulaName: {type: string, description: The formula.}
    totalValue: {$ref: 'common.yaml#/Money', description: Its sum over the reservations.}

OwnerStatementTotal:
  type: object
  description: The final sums of a statement.
  properties:
    expensesTotal: {$ref: 'common.yaml#/Money', description: The sum of expenses and extras.}
    formulasTotal: {type: array, items: {$ref: '#/FormulaTotal'}, description: The sums of the formulas that count.}
    grandTotalAmount: {$ref: 'common.yaml#/Money', description: All of these together.}

FormulaTotal:
  type: object
  description: One formula's part in a statement's total.
  properties:
    name: {type: string, description: The formula.}
    amount: {$ref: 'common.yaml#/Money', description: Its sum.}
