openapi: 3.2.0
info: {title: Shelter, version: '1', description: 'Pets and [their] homes.'}
servers: [{url: 'https://{region}.example.com', variables: {region: {default: eu}}}]
security: [{key: []}, {oauth: [read]}]
paths:
  /pets/{id}:
    parameters: [{name: id, in: path, required: true, schema: {type: integer}}]
    get:
      operationId: pets/list
      tags: [pets]
      parameters:
        - {name: page_token, in: query, schema: {type: string}}
        - {name: filter, in: query, style: deepObject, schema: {$ref: '#/components/schemas/Home'}}
      responses:
        '200':
          description: A page
          headers: {X-Left: {schema: {type: integer}}}
          content:
            application/json:
              schema:
                properties:
                  items: {type: array, items: {$ref: '#/components/schemas/Pet'}}
                  next_page_token: {type: string}
            text/event-stream: {itemSchema: {properties: {data: {contentSchema: {type: object}}}}}
        '202': {description: Later, content: {text/plain: {}}}
        4XX: {description: Refused, content: {application/json: {schema: {type: object}}}}
    put:
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: '#/components/schemas/Pet'}}
          multipart/form-data:
            schema: {properties: {photo: {type: string, format: binary}}}
            encoding: {photo: {contentType: image/png}}
webhooks:
  adopted: {post: {requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/Home'}}}}}}
components:
  securitySchemes:
    key: {type: apiKey, in: header, name: X-Key}
    oauth: {type: oauth2, flows: {clientCredentials: {tokenUrl: /token, scopes: {read: Read}}}}
  schemas:
    Pet:
      required: [kind, id]
      discriminator: {propertyName: kind, mapping: {cat: '#/components/schemas/Cat'}}
      properties:
        kind: {type: string}
        id: {type: [integer, string], readOnly: true}
        home: {anyOf: [{$ref: '#/components/schemas/Home'}, {type: 'null'}]}
    Cat:
      allOf:
        - $ref: '#/components/schemas/Pet'
        - properties: {size: {enum: [small, 2], default: small}, born: {type: string, format: date}}
    Home:
      additionalProperties: {$ref: '#/components/schemas/Home'}
      properties:
        place: {prefixItems: [{type: number}, {const: north}]}
        owner:
          oneOf:
            - {required: [pin], properties: {pin: {type: string, format: password}}}
            - {type: array, items: {$ref: '#/components/schemas/Cat'}}
