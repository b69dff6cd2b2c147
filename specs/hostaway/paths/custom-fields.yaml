customFields:
  # The page's request line names the older endpoint; its curl sample has this path.
  get:
    tags: [custom_fields]
    operationId: listCustomFields
    x-clientsmith-name: list
    description: Lists the account's custom fields, at most 500 at a time.
    x-clientsmith-paging: {style: offset, param: offset, total: /count, start: {limit: 100}}
    parameters:
      - $ref: '../parameters.yaml#/limit'
      - $ref: '../parameters.yaml#/offset'
      - name: objectType
        in: query
        description: Only the fields of this kind of object.
        schema: {$ref: '../schemas/custom-fields.yaml#/CustomFieldOwner'}
        example: listing
    responses:
      '200':
        description: A page of custom fields.
        content:
          application/json:
            schema:
              allOf:
                - $ref: '../schemas/common.yaml#/Envelope'
                - required: [result]
                  properties:
                    result: {type: array, items: {$ref: '../schemas/custom-fields.yaml#/CustomField'}}
            example:
              status: success
              count: 1
              result:
                - id: 906
                  name: View
                  varName: view
                  type: dropdown
                  objectType: listing
                  possibleValues: [{value: sea, label: Over the water}]
                  isPublic: 1
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}
  post:
    tags: [custom_fields]
    operationId: createCustomField
    x-clientsmith-name: create
    description: Adds a custom field.
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: '../schemas/custom-fields.yaml#/NewCustomField'}
          example: {name: Parking bay, varName: parking_bay, type: text, objectType: listing, isPublic: 0}
    responses:
      '200': {$ref: '../responses/custom-fields.yaml#/CustomFieldReply'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}

customField:
  put:
    tags: [custom_fields]
    operationId: updateCustomField
    x-clientsmith-name: update
    description: Changes a custom field. The vendor advises against editing a drop-down.
    parameters:
      - $ref: '../parameters.yaml#/customFieldId'
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: '../schemas/custom-fields.yaml#/CustomFieldUpdate'}
          example: {name: Parking bay, sortOrder: 2, possibleValues: null}
    responses:
      '200': {$ref: '../responses/custom-fields.yaml#/CustomFieldReply'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}
  delete:
    tags: [custom_fields]
    operationId: deleteCustomField
    x-clientsmith-name: delete
    description: Deletes a custom field, where that is allowed.
    parameters:
      - $ref: '../parameters.yaml#/customFieldId'
    responses:
      '200': {$ref: '../responses.yaml#/Done'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}

reservationFields:
  get:
    tags: [custom_fields]
    operationId: listReservationCustomFields
    x-clientsmith-name: list_for_reservations
    description: Lists the custom fields of reservations. Use the general list with `objectType`.
    deprecated: true
    responses:
      '200':
        description: The custom fields.
        content:
          application/json:
            schema:
              allOf:
                - $ref: '../schemas/common.yaml#/Envelope'
                - required: [result]
                  properties:
                    result: {type: array, items: {$ref: '../schemas/custom-fields.yaml#/CustomField'}}
            example:
              status: success
              result:
                - {id: 907, name: Flight number, varName: flight, type: text, objectType: reservation, isPublic: 1}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}
