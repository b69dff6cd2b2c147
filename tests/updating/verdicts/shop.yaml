openapi: 3.1.0
info: {title: Shop, version: '1'}
servers: [{url: 'http://127.0.0.1:1/v1'}]
security: [{key: []}]
paths:
  /pets:
    get:
      operationId: list
      tags: [pets]
      x-clientsmith-paging: {style: offset, param: offset}
      parameters:
        - {name: offset, in: query, schema: {type: integer}}
        - {name: colour, in: query, schema: {type: array, items: {type: string}}}
      responses:
        '200':
          description: Pets.
          headers: {X-Total: {schema: {type: integer}}}
          content:
            application/json: {schema: {type: array, items: {$ref: '#/components/schemas/Pet'}}}
            text/csv: {schema: {type: string}}
    post:
      operationId: create
      tags: [pets]
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/NewPet'}}}}
      responses:
        '201': {description: Made., content: {application/json: {schema: {$ref: '#/components/schemas/Pet'}}}}
        '202': {description: Queued., content: {application/json: {schema: {type: integer}}}}
        '400': {description: Refused., content: {application/json: {schema: {$ref: '#/components/schemas/Fault'}}}}
  /shops/{shop}/shelves/{shelf}/bins/{bin}:
    get:
      operationId: count
      tags: [stock]
      parameters:
        - {name: shop, in: path, required: true, schema: {type: string}}
        - {name: shelf, in: path, required: true, schema: {type: integer}}
        - {name: bin, in: path, required: true, schema: {type: integer}}
        - {name: unit, in: query, required: true, schema: {type: string}}
      responses:
        '200': {description: How many., content: {application/json: {schema: {type: integer}}}}
  /ping:
    post: {operationId: ping, responses: {'204': {description: Alive.}}}
webhooks:
  sold: {post: {requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/Pet'}}}}}}
components:
  securitySchemes:
    key: {type: apiKey, in: header, name: X-Key}
  schemas:
    PetId: {type: integer}
    Size: {type: string, enum: [small, large]}
    Fault: {type: object, properties: {reason: {type: string}}}
    Label: {oneOf: [{type: string}, {type: integer}]}
    Find: {oneOf: [{$ref: '#/components/schemas/Collar'}, {$ref: '#/components/schemas/Fault'}]}
    Toy: {oneOf: [{title: Ball, type: object, properties: {bounce: {}}}, {type: string}]}
    Collar: {type: object, properties: {width: {type: number}}}
    Pet:
      type: object
      required: [id, born, nick]
      properties:
        id: {$ref: '#/components/schemas/PetId'}
        born: {type: string, format: date}
        nick: {type: [string, 'null']}
        chipId: {type: string}
        size: {$ref: '#/components/schemas/Size'}
        collar: {$ref: '#/components/schemas/Collar'}
        owner: {type: object, properties: {email: {type: string}}}
        old: {type: boolean, deprecated: true}
    NewPet:
      type: object
      required: [kind, name]
      properties:
        kind: {type: string, enum: [pet]}
        name: {type: string}
        note: {type: string, description: Free text.}
        label: {$ref: '#/components/schemas/Label'}
        wears: {$ref: '#/components/schemas/Collar'}
