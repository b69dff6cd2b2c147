openapi: 3.2.0
info: {title: Provider, version: '1'}
servers: [{url: /api}]
security: [{oauth: [read]}, {openid: [read]}]
paths:
  /me:
    get:
      operationId: me
      responses:
        '200':
          description: What the provider knows of the token.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Me'}
components:
  schemas:
    Me:
      type: object
      required: [user, application, scope, resources, serial]
      properties:
        user: {type: string}
        application: {type: string}
        scope: {type: string}
        resources: {type: array, items: {type: string}}
        serial: {type: integer, description: Tells one access token from another.}
  securitySchemes:
    oauth:
      type: oauth2
      flows:
        clientCredentials: {tokenUrl: /o/token/, scopes: &scopes {read: Read, write: Write}}
        password: {tokenUrl: /o/token/, scopes: *scopes}
        authorizationCode: {authorizationUrl: /o/authorize/, tokenUrl: /o/token/, scopes: *scopes}
        deviceAuthorization: {deviceAuthorizationUrl: /o/device-authorization/, tokenUrl: /o/token/, scopes: *scopes}
    openid: {type: openIdConnect, openIdConnectUrl: /o/.well-known/openid-configuration}
