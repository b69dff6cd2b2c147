CsvReport:
  description: The report as delimited text, with a heading row.
  content:
    text/csv:
      x-clientsmith-select: {in: body, name: format, value: csv}
      schema: {type: string}
      example: "Listing,Description,Amount\nHarbour loft,Final cleaning,60.25\n"

TableReport:
  description: The report as a table, or as delimited text with a heading row.
  content:
    application/json:
      x-clientsmith-select: {in: body, name: format, value: json}
      schema:
        allOf:
          - $ref: '../schemas/common.yaml#/Envelope'
          - required: [result]
            properties:
              result: {$ref: '../schemas/reports.yaml#/Report'}
      example:
        status: success
        result:
          columns:
            - {name: listingName, title: Listing, valueType: string}
            - {name: baseRate, title: Nights, valueType: money}
          rows: [[Harbour loft, 445.5]]
          totals: [Sum, 445.5]
          currency: EUR
    text/csv:
      x-clientsmith-select: {in: body, name: format, value: csv}
      schema: {type: string}
      example: "Listing,Nights\nHarbour loft,445.5\n"
