Invoice:
  type: object
  description: A bill to an account.
  required: [invoiceNumber]
  properties:
    invoiceNumber: {type: string, description: The id by which other calls name the invoice.}
    status: {$ref: '#/InvoiceStatus', description: Whether it has been settled.}
    statusName: {type: string, description: "The status, worded for display."}
    # Some field lists spell this "ammount"; no sample does.
    amount: {type: string, format: decimal, description: The sum that was billed.}
    amountDue: {type: string, format: decimal, description: The part of it that is still owed.}
    currency: {type: string, description: The code of the sums' currency.}
    description: {type: string, description: The invoice's title.}
    date: {type: string, format: date, description: The day on which it was issued.}
    links: {type: array, items: {$ref: 'common.yaml#/Link'}, description: A link to the invoice itself.}

InvoicePage:
  type: object
  description: One page of invoices.
  required: [list]
  properties:
    list: {type: array, items: {$ref: '#/Invoice'}, description: The invoices on this page.}
    links:
      type: array
      items: {$ref: 'common.yaml#/Link'}
      description: Links to this page and, if there are more, to the next and the last.

InvoiceStatus:
  type: string
  description: How far an invoice is settled.
  enum: [invoice_open, invoice_paid, invoice_unpaid]
  x-clientsmith-variants: {invoice_open: Open, invoice_paid: Paid, invoice_unpaid: Unpaid}

InvoiceSortField:
  type: string
  description: What invoices can be ordered by.
  enum: [status]

InvoiceTransactionType:
  type: string
  description: The kinds of entry by which an invoice's transactions can be filtered.
  enum: [charge, credit, discount]

InvoiceTransactionSortField:
  type: string
  description: What an invoice's transactions can be ordered by.
  enum: [amount, from, to]
