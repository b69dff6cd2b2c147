# Two headings in the docs say /invoice; the request lines under them say /invoices.
invoices:
  parameters:
    - $ref: '../parameters.yaml#/accountId'
  get:
    tags: [invoices]
    operationId: listInvoices
    x-clientsmith-name: list
    summary: List invoices
    description: Gives the bills that were issued to the account.
    x-clientsmith-paging:
      style: next-link
      items: /list
      next: /links
      link-keys: [href, location]
      query-only: true
      start: {page: 1, pageSize: 100}
      together: true
    parameters:
      - name: filterStatus
        in: query
        x-clientsmith-name: status
        description: Keeps the invoices with this status.
        schema: {$ref: '../schemas/invoices.yaml#/InvoiceStatus'}
        example: invoice_unpaid
      - name: sortField
        in: query
        description: What to order the invoices by.
        schema: {$ref: '../schemas/invoices.yaml#/InvoiceSortField'}
        example: status
      - $ref: '../parameters.yaml#/sortOrder'
      - $ref: '../parameters.yaml#/page'
      - $ref: '../parameters.yaml#/pageSize'
    responses:
      '200':
        description: A page of invoices.
        content:
          application/json:
            schema: {$ref: '../schemas/invoices.yaml#/InvoicePage'}
            example:
              list:
                - invoiceNumber: SO-88213
                  status: invoice_unpaid
                  statusName: Awaiting payment
                  amount: '164.3500'
                  amountDue: '64.3500'
                  currency: CAD
                  description: Hosting, spring 2024
                  date: '2024-03-01'
              links: [{rel: self, href: 'https://api.hostway.com/accounts/fern204817/invoices?page=2&pageSize=25'}]
      '303': {$ref: '../responses.yaml#/SeeOther'}
      '401': {$ref: '../responses.yaml#/Unauthorized'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '404': {$ref: '../responses.yaml#/NotFound'}
      default: {$ref: '../responses.yaml#/Failure'}

invoice:
  parameters:
    - $ref: '../parameters.yaml#/accountId'
    - $ref: '../parameters.yaml#/invoiceId'
  get:
    tags: [invoices]
    operationId: getInvoice
    x-clientsmith-name: get
    summary: Get an invoice
    description: Gives one invoice, as JSON or as a PDF document.
    responses:
      '200':
        description: The invoice.
        content:
          application/json:
            schema: {$ref: '../schemas/invoices.yaml#/Invoice'}
            example:
              invoiceNumber: SO-88213
              status: invoice_unpaid
              statusName: Awaiting payment
              amount: '164.3500'
              amountDue: '64.3500'
              currency: CAD
              description: Hosting, spring 2024
              date: '2024-03-01'
              links: [{rel: self, href: 'https://api.hostway.com/accounts/fern204817/invoices/SO-88213/'}]
          application/pdf:
            schema: {type: string, format: binary}
            example: '%PDF-1.7 invoice SO-88213'
      '401': {$ref: '../responses.yaml#/Unauthorized'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '404': {$ref: '../responses.yaml#/NotFound'}
      default: {$ref: '../responses.yaml#/Failure'}

transactions:
  parameters:
    - $ref: '../parameters.yaml#/accountId'
    - $ref: '../parameters.yaml#/invoiceId'
  get:
    tags: [invoices]
    operationId: listInvoiceTransactions
    x-clientsmith-name: list_transactions
    summary: List an invoice's transactions
    description: Gives the charges, credits and discounts that make up one invoice.
    x-clientsmith-paging:
      style: next-link
      items: /list
      next: /links
      link-keys: [href, location]
      query-only: true
      start: {page: 1, pageSize: 100}
      together: true
    parameters:
      - name: filterFrom
        in: query
        x-clientsmith-name: starts_after
        description: Keeps the entries whose `startDate` is later than this day.
        schema: {type: string, format: date}
        example: '2024-02-15'
      - name: filterTo
        in: query
        x-clientsmith-name: starts_before
        description: Keeps the entries whose `startDate` is earlier than this day.
        schema: {type: string, format: date}
        example: '2024-03-15'
      - name: filterType
        in: query
        x-clientsmith-name: transaction_type
        description: Keeps the entries of this kind.
        schema: {$ref: '../schemas/invoices.yaml#/InvoiceTransactionType'}
        example: charge
      # The docs say only "boolean". Their other parameter of that type is sent as 1.
      - name: allowRollup
        in: query
        description: Whether charges and credits may be merged, for products that support it. By default they are not.
        schema: {type: integer, enum: [0, 1], x-clientsmith-as: boolean}
        example: 1
      - name: sortField
        in: query
        description: What to order the entries by.
        schema: {$ref: '../schemas/invoices.yaml#/InvoiceTransactionSortField'}
        example: amount
      - $ref: '../parameters.yaml#/sortOrder'
      - $ref: '../parameters.yaml#/page'
      - $ref: '../parameters.yaml#/pageSize'
    responses:
      '200':
        description: A page of the invoice's transactions.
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
                  isRolledUp: 0
              links: [{rel: self, href: '/accounts/fern204817/invoices/SO-88213/transactions?page=2&pageSize=25'}]
      '303': {$ref: '../responses.yaml#/SeeOther'}
      '401': {$ref: '../responses.yaml#/Unauthorized'}
      '404': {$ref: '../responses.yaml#/NotFound'}
      default: {$ref: '../responses.yaml#/Failure'}
