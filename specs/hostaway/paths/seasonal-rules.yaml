rules:
  get:
    tags: [seasonal_rules]
    operationId: listSeasonalRules
    x-clientsmith-name: list
    description: Lists the account's seasonal rules.
    x-clientsmith-paging: {style: offset, param: offset, total: /count, start: {limit: 100}}
    parameters:
      - $ref: '../parameters.yaml#/limit'
      - $ref: '../parameters.yaml#/offset'
      - $ref: '../parameters.yaml#/byChannel'
    responses:
      '200':
        description: A page of rules.
        content:
          application/json:
            schema:
              allOf:
                - $ref: '../schemas/common.yaml#/Envelope'
                - required: [result]
                  properties:
                    result: {type: array, items: {$ref: '../schemas/seasonal-rules.yaml#/SeasonalRule'}}
            example:
              status: success
              count: 1
              result:
                - {id: 29, title: Festival weeks, channelId: 2013, minNightsFriday: 3, maxNightsUnspecified: 14}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}

intervals:
  get:
    tags: [seasonal_rules]
    operationId: listSeasonalRuleIntervals
    x-clientsmith-name: intervals
    x-clientsmith-arguments: [listingMapId, startDate, endDate]
    description: Tells which rule holds for a listing on which days of a period.
    parameters:
      - name: listingMapId
        in: query
        required: true
        description: The listing's id.
        schema: {type: integer}
        example: 52871
      - name: startDate
        in: query
        required: true
        description: The first day.
        schema: {type: string, format: date}
        example: '2027-05-01'
      - name: endDate
        in: query
        required: true
        description: The last day.
        schema: {type: string, format: date}
        example: '2027-06-30'
      - $ref: '../parameters.yaml#/byChannel'
    responses:
      '200':
        description: The periods and their rules.
        content:
          application/json:
            schema:
              allOf:
                - $ref: '../schemas/common.yaml#/Envelope'
                - required: [result]
                  properties:
                    result: {type: array, items: {$ref: '../schemas/seasonal-rules.yaml#/SeasonalRuleInterval'}}
            example:
              status: success
              result:
                - from: '2027-05-19'
                  to: '2027-06-02'
                  seasonalRule: {id: 29, title: Festival weeks, minNightsFriday: 3}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}
