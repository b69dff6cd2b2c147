standard:
  post:
    tags: [reports]
    operationId: getStandardReport
    x-clientsmith-name: standard
    description: Reports the standard amounts, with a row for each reservation and amount.
    x-clientsmith-idempotent: true
    requestBody: {$ref: '../request-bodies.yaml#/ReportRequest'}
    responses:
      '200': {$ref: '../responses/reports.yaml#/CsvReport'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}

calculated:
  post:
    tags: [reports]
    operationId: getCalculatedReport
    x-clientsmith-name: calculated
    description: Reports the results of formulas, with a row for each reservation and formula.
    x-clientsmith-idempotent: true
    requestBody: {$ref: '../request-bodies.yaml#/ReportRequest'}
    responses:
      '200': {$ref: '../responses/reports.yaml#/CsvReport'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}

consolidated:
  post:
    tags: [reports]
    operationId: getConsolidatedReport
    x-clientsmith-name: consolidated
    description: Reports amounts and formulas, with a row for each reservation.
    x-clientsmith-idempotent: true
    requestBody: {$ref: '../request-bodies.yaml#/ReportRequest'}
    responses:
      '200': {$ref: '../responses/reports.yaml#/TableReport'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}

listingFinancials:
  post:
    tags: [reports]
    operationId: getListingFinancialsReport
    x-clientsmith-name: listing_financials
    description: Reports amounts and formulas, with a row for each listing.
    x-clientsmith-idempotent: true
    requestBody: {$ref: '../request-bodies.yaml#/ReportRequest'}
    responses:
      '200': {$ref: '../responses/reports.yaml#/TableReport'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}
