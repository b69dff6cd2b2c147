openapi: 3.2.0
info: {title: Harbour, version: '1'}
servers: [{url: 'https://harbour.invalid'}]
x-clientsmith-rate-limit: {requests: 4, per-seconds: 1}
security: [{oauth: []}]
paths:
  /boats:
    get:
      operationId: listBoats
      parameters: [{name: cursor, in: query, schema: {type: string}}]
      responses:
        '200':
          description: A page
          content:
            application/json:
              schema:
                type: object
                required: [boats]
                properties:
                  boats: {type: array, items: {$ref: '#/components/schemas/Boat'}}
                  next_cursor: {type: [string, 'null']}
    post:
      operationId: addBoat
      parameters: [{name: Idempotency-Key, in: header, schema: {type: string}}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/Boat'}}}}
      responses:
        '200': {description: The boat, content: {application/json: {schema: {$ref: '#/components/schemas/Boat'}}}}
  /boats/{name}:
    get:
      operationId: getBoat
      parameters: [{name: name, in: path, required: true, schema: {type: string}}]
      responses:
        '200': {description: The boat, content: {application/json: {schema: {$ref: '#/components/schemas/Boat'}}}}
  /arrivals:
    get:
      operationId: watchArrivals
      responses:
        '200':
          description: Boats as they arrive
          content: {text/event-stream: {schema: {$ref: '#/components/schemas/Boat'}}}
components:
  securitySchemes:
    oauth: {type: oauth2, flows: {clientCredentials: {tokenUrl: /token, scopes: {}}}}
  schemas:
    Boat: {type: object, required: [name], properties: {name: {type: string}}}
