openapi: 3.1.0
info: {title: Library, version: '1'}
paths:
  /books:
    get:
      operationId: list
      tags: [books]
      summary: Lists the books, two at a time.
      parameters:
        - {name: author, in: query, schema: {type: string}}
        - {name: cursor, in: query, schema: {type: string}}
      responses:
        '200':
          description: A page of books.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/BookPage'}
  /books/{id}:
    get:
      operationId: get
      tags: [books]
      summary: Gets one book.
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer}}
      responses:
        '200':
          description: The book.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Book'}
        '404':
          description: There is no such book.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Problem'}
components:
  schemas:
    Book:
      type: object
      required: [id, title, author, year]
      properties:
        id: {type: integer}
        title: {type: string}
        author: {type: string}
        year: {type: integer}
    BookPage:
      type: object
      required: [items]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Book'}}
        next_cursor: {type: string}
    Problem:
      type: object
      required: [message]
      properties:
        message: {type: string}
