ReportRequest:
  required: true
  content:
    multipart/form-data:
      schema: {$ref: 'schemas/reports.yaml#/ReportFilter'}
      encoding:
        listingMapIds: {x-clientsmith-style: indexed}
        channelIds: {x-clientsmith-style: indexed}
        statuses: {x-clientsmith-style: indexed}
      example:
        listingMapIds: [52871, 52872]
        fromDate: '2027-03-01'
        toDate: '2027-03-31'
        dateType: departureDate
        channelIds: [2005]
        statuses: [new, modified]
        sortOrder: desc
