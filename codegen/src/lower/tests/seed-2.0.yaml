swagger: '2.0'
info: {title: Shelter, version: '1'}
host: example.com
basePath: /v1
securityDefinitions: {basic: {type: basic}}
parameters:
  pet: {name: pet, in: body, schema: {$ref: '#/definitions/Pet'}}
paths:
  /pets/{id}:
    post:
      consumes: [multipart/form-data]
      parameters:
        - {name: id, in: path, required: true, type: string}
        - {name: tags, in: query, type: array, collectionFormat: pipes, items: {type: string, enum: [a, b]}}
        - {name: photo, in: formData, type: file}
      responses:
        '200': {description: Done, schema: {$ref: '#/definitions/Pet'}, headers: {Link: {type: string}}}
    put:
      security: [{basic: []}]
      parameters: [{$ref: '#/parameters/pet'}]
      responses: {default: {description: Any, schema: {type: file}}}
definitions:
  Pet: {discriminator: kind, properties: {kind: {type: string, x-nullable: true}}}
  Dog: {allOf: [{$ref: '#/definitions/Pet'}]}
