dailyBandwidth:
  parameters:
    - $ref: '../parameters.yaml#/accountId'
    - $ref: '../parameters.yaml#/productId'
  get:
    tags: [reports]
    operationId: getDailyBandwidth
    x-clientsmith-name: daily_bandwidth
    summary: Report bandwidth by day
    description: Gives a product's traffic for each day, domain and kind, over 100 days at most.
    x-clientsmith-paging: {style: next-link, items: /list, next: /links, link-keys: [href, location], query-only: true}
    parameters:
      - $ref: '../parameters.yaml#/reportFrom'
      - $ref: '../parameters.yaml#/reportTo'
      - $ref: '../parameters.yaml#/trafficType'
      - $ref: '../parameters.yaml#/showBlanks'
    responses:
      '200':
        description: The traffic figures.
        content:
          application/json:
            schema: {$ref: '../schemas/reports.yaml#/DailyBandwidthPage'}
            example:
              list:
                - {date: '2024-02-12', type: www, domain: fernway.example, bytes: 73400320}
              links: [{rel: self, href: '/accounts/fern204817/products/fern204817-7c41/bandwidth/daily'}]
      '400':
        $ref: '../responses.yaml#/BadRequest'
        description: >-
          The kind of traffic is unknown, or the dates are missing, reversed, not past or over 100 days apart.
      '401': {$ref: '../responses.yaml#/Unauthorized'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '404': {$ref: '../responses.yaml#/NotFound'}
      default: {$ref: '../responses.yaml#/Failure'}

weeklyBandwidth:
  parameters:
    - $ref: '../parameters.yaml#/accountId'
    - $ref: '../parameters.yaml#/productId'
  get:
    tags: [reports]
    operationId: getWeeklyBandwidth
    x-clientsmith-name: weekly_bandwidth
    summary: Report bandwidth by week
    description: Gives a product's traffic for each week, domain and kind, over 100 weeks at most.
    x-clientsmith-paging: {style: next-link, items: /list, next: /links, link-keys: [href, location], query-only: true}
    parameters:
      - $ref: '../parameters.yaml#/reportFrom'
      - $ref: '../parameters.yaml#/reportTo'
      - $ref: '../parameters.yaml#/trafficType'
      - $ref: '../parameters.yaml#/showBlanks'
    responses:
      '200':
        description: The traffic figures.
        content:
          application/json:
            schema: {$ref: '../schemas/reports.yaml#/WeeklyBandwidthPage'}
            example:
              list:
                - {year: 2024, week: 7, type: www, domain: fernway.example, bytes: 524812288}
              links: [{rel: self, href: '/accounts/fern204817/products/fern204817-7c41/bandwidth/weekly'}]
      '400':
        $ref: '../responses.yaml#/BadRequest'
        description: >-
          The kind of traffic is unknown, or the dates are missing, reversed, not past or over 100 weeks apart.
      '401': {$ref: '../responses.yaml#/Unauthorized'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '404': {$ref: '../responses.yaml#/NotFound'}
      default: {$ref: '../responses.yaml#/Failure'}

monthlyBandwidth:
  parameters:
    - $ref: '../parameters.yaml#/accountId'
    - $ref: '../parameters.yaml#/productId'
  get:
    tags: [reports]
    operationId: getMonthlyBandwidth
    x-clientsmith-name: monthly_bandwidth
    summary: Report bandwidth by month
    description: Gives a product's traffic for each month, domain and kind, over 100 months at most.
    x-clientsmith-paging: {style: next-link, items: /list, next: /links, link-keys: [href, location], query-only: true}
    parameters:
      - $ref: '../parameters.yaml#/reportFrom'
      - $ref: '../parameters.yaml#/reportTo'
      - $ref: '../parameters.yaml#/trafficType'
      - $ref: '../parameters.yaml#/showBlanks'
    responses:
      '200':
        description: The traffic figures.
        content:
          application/json:
            schema: {$ref: '../schemas/reports.yaml#/MonthlyBandwidthPage'}
            example:
              list:
                - {year: 2024, month: 2, type: www, domain: fernway.example, bytes: 2306867200}
              links: [{rel: self, href: '/accounts/fern204817/products/fern204817-7c41/bandwidth/monthly'}]
      '400':
        $ref: '../responses.yaml#/BadRequest'
        description: >-
          The kind of traffic is unknown, or the dates are missing, reversed, not past or over 100 months apart.
      '401': {$ref: '../responses.yaml#/Unauthorized'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '404': {$ref: '../responses.yaml#/NotFound'}
      default: {$ref: '../responses.yaml#/Failure'}

yearlyBandwidth:
  parameters:
    - $ref: '../parameters.yaml#/accountId'
    - $ref: '../parameters.yaml#/productId'
  get:
    tags: [reports]
    operationId: getYearlyBandwidth
    x-clientsmith-name: yearly_bandwidth
    summary: Report bandwidth by year
    description: Gives a product's traffic for each year, domain and kind, over 100 years at most.
    x-clientsmith-paging: {style: next-link, items: /list, next: /links, link-keys: [href, location], query-only: true}
    parameters:
      - $ref: '../parameters.yaml#/reportFrom'
      - $ref: '../parameters.yaml#/reportTo'
      - $ref: '../parameters.yaml#/trafficType'
      - $ref: '../parameters.yaml#/showBlanks'
    responses:
      '200':
        description: The traffic figures.
        content:
          application/json:
            schema: {$ref: '../schemas/reports.yaml#/YearlyBandwidthPage'}
            example:
              list:
                - {year: 2024, type: www, domain: fernway.example, bytes: 5368709120}
              links: [{rel: self, href: '/accounts/fern204817/products/fern204817-7c41/bandwidth/yearly'}]
      '400':
        $ref: '../responses.yaml#/BadRequest'
        description: >-
          The kind of traffic is unknown, or the dates are missing, reversed, not past or over 100 years apart.
      '401': {$ref: '../responses.yaml#/Unauthorized'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '404': {$ref: '../responses.yaml#/NotFound'}
      default: {$ref: '../responses.yaml#/Failure'}

usage:
  parameters:
    - $ref: '../parameters.yaml#/accountId'
    - $ref: '../parameters.yaml#/productId'
  get:
    tags: [reports]
    operationId: getUsage
    x-clientsmith-name: usage
    summary: Report metered use
    description: >-
      Sums up what a product's services used in a period. FlexCloud servers are metered, as are archiving and
      encryption for Exchange 2010. Only sales agents may ask.
    x-clientsmith-paging: {style: next-link, items: /list, next: /links, link-keys: [href, location], query-only: true}
    parameters:
      - $ref: '../parameters.yaml#/reportFrom'
      - $ref: '../parameters.yaml#/reportTo'
      - name: rate
        in: query
        description: Whether to price each entry in `ratedAmount`.
        schema: {type: boolean}
        example: true
    responses:
      '200':
        description: The usage figures.
        content:
          application/json:
            schema: {$ref: '../schemas/reports.yaml#/UsagePage'}
            example:
              list:
                - {instance: shop-db, type: vm.cpu, amount: 696, unit: hour, ratedAmount: 13.92}
                - {instance: shop-db, type: vm.traffic.out, amount: 20480, unit: mb, ratedAmount: 1.6}
              links: [{rel: self, href: '/accounts/fern204817/products/fern204817-7c41/usage'}]
      '400': {$ref: '../responses.yaml#/BadRequest', description: "The dates are missing, reversed or not past."}
      '401': {$ref: '../responses.yaml#/Unauthorized'}
      '403': {$ref: '../responses.yaml#/Forbidden', description: The caller is not a sales agent.}
      '404': {$ref: '../responses.yaml#/NotFound'}
      default: {$ref: '../responses.yaml#/Failure'}
