transactions:
  parameters:
    - $ref: '../parameters.yaml#/accountId'
  get:
    tags: [transactions]
    operationId: listTransactions
    x-clientsmith-name: list
    summary: List transactions
    description: Gives the account's ledger, as JSON or as CSV.
    x-clientsmith-paging:
      style: next-link
      items: /list
      next: /links
      link-keys: [href, location]
      query-only: true
      start: {page: 1, pageSize: 100}
      together: true
    parameters:
      - name: filterType
        in: query
        x-clientsmith-name: transaction_type
        description: Keeps the entries of this kind.
        schema: {$ref: '../schemas/transactions.yaml#/TransactionType'}
        example: charge
      - name: sortField
        in: query
        description: What to order the entries by.
        schema: {$ref: '../schemas/transactions.yaml#/TransactionSortField'}
        example: amount
      - $ref: '../parameters.yaml#/sortOrder'
      - $ref: '../parameters.yaml#/page'
      - $ref: '../parameters.yaml#/pageSize'
    responses:
      '200':
        description: A page of transactions.
        content:
          application/json:
            schema: {$ref: '../schemas/transactions.yaml#/TransactionPage'}
            example:
              list:
                - number: 55021874
                  type: charge
                  amount: 57.45
                  currency: CAD
                  description: Managed web hosting, March to August
                  date: '2024-03-01'
                  startDate: '2024-03-01'
                  endDate: '2024-08-31'
                  productSpecification: https://api.hostway.com/productSpecifications/web-standard
                  serviceNumber: fern204817-92be
              links: [{rel: self, href: 'https://api.hostway.com/accounts/fern204817/transactions?page=2&pageSize=25'}]
          # The docs do not show the columns, so those of the example are made up.
          text/csv:
            schema: {type: string}
            example: |
              number,type,amount,currency,date
              55021874,charge,57.45,CAD,2024-03-01
      '303': {$ref: '../responses.yaml#/SeeOther'}
      '401': {$ref: '../responses.yaml#/Unauthorized'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '404': {$ref: '../responses.yaml#/NotFound'}
      default: {$ref: '../responses.yaml#/Failure'}
