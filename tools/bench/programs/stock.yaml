# The API of the command that the section `command` measures. It has no rate limit and no server.
openapi: 3.1.0
info: {title: Stock, version: '1'}
paths:
  /items:
    get:
      operationId: list
      tags: [items]
      parameters:
        - {name: cursor, in: query, schema: {type: string}}
      responses:
        '200':
          description: A page of items.
          content:
            application/json:
              schema:
                type: object
                required: [items]
                properties:
                  items: {type: array, items: {$ref: '#/components/schemas/Item'}}
                  next_cursor: {type: [string, 'null']}
  /export:
    get:
      operationId: export
      tags: [items]
      responses:
        '200':
          description: Every item.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/Item'}}
components:
  schemas:
    Item:
      type: object
      required: [id, name, stocked]
      properties:
        id: {type: integer}
        name: {type: string}
        stocked: {type: boolean}
