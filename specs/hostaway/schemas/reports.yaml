ReportFilter:
  type: object
  description: Which reservations a report covers, and how it is laid out.
  properties:
    listingMapIds: {type: array, items: {type: integer}, description: Only these listings.}
    channelIds: {type: array, items: {$ref: 'common.yaml#/Channel'}, description: Only these channels.}
    statuses: {type: array, items: {$ref: 'reservations.yaml#/ReservationStatus'}, description: Only reservations in these states.}
    fromDate: {type: string, format: date, description: The first day of the period.}
    toDate: {type: string, format: date, description: The last day of the period.}
    # The tables say "float"; the samples have these words.
    dateType: {$ref: '#/ReportDateType', description: Which date of a reservation must fall in the period.}
    sortBy: {type: string, description: The name of the column to order by.}
    sortOrder: {$ref: 'common.yaml#/SortDirection', description: Which way to order.}
    delimiter: {$ref: '#/CsvDelimiter', description: What separates the columns of a CSV report.}
    # Most reports need it. It is not required here, because the reply's media type always sets it.
    format: {type: string, enum: [json, csv], x-clientsmith-hidden: true, description: The format of the reply.}

Report:
  type: object
  description: A table of financial figures.
  properties:
    columns: {type: array, items: {$ref: '#/ReportColumn'}, description: What each position of a row holds.}
    rows: {type: array, items: {type: array, items: {$ref: '#/ReportCell'}}, description: 'The rows, with a cell for each column.'}
    totals: {type: array, items: {$ref: '#/ReportCell'}, description: 'The closing row of sums, whose first cell is a label.'}
    currency: {type: string, description: The ISO 4217 currency of the money columns.}

ReportColumn:
  type: object
  description: A column of a report.
  properties:
    name: {type: string, description: 'Its key, or the name of its formula.'}
    title: {type: string, description: Its heading.}
    valueType: {$ref: '#/ReportValueType', description: What its cells hold.}

ReportCell:
  description: One value in a report. Ids come as text, even in a column of numbers.
  oneOf:
    - {type: string, x-clientsmith-name: Text}
    - {$ref: 'common.yaml#/Money', x-clientsmith-name: Number}

ReportValueType:
  type: string
  description: What the cells of a column hold.
  enum: [string, number, money]
  x-clientsmith-variants: {string: Text}

ReportDateType:
  type: string
  description: The date of a reservation that a period is matched against.
  enum: [arrivalDate, departureDate, reservationDate]

CsvDelimiter:
  type: string
  description: What separates the columns of a CSV report.
  enum: [comma, tab]
