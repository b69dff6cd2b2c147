tasks:
  get:
    tags: [tasks]
    operationId: listTasks
    x-clientsmith-name: list
    description: Lists the account's tasks.
    x-clientsmith-paging: {style: offset, param: offset, total: /count, start: {limit: 100}}
    parameters:
      - $ref: '../parameters.yaml#/limit'
      - $ref: '../parameters.yaml#/offset'
      - $ref: '../parameters.yaml#/byChannel'
      - $ref: '../parameters.yaml#/byReservation'
      - name: match
        in: query
        x-clientsmith-name: search
        description: Text to look for.
        schema: {type: string}
        example: shower
      - name: status
        in: query
        description: Only those in this state.
        schema: {$ref: '../schemas/tasks.yaml#/TaskStatus'}
        example: confirmed
      - name: canStartFromEvent
        in: query
        description: Only those whose start is counted from this event.
        schema: {$ref: '../schemas/tasks.yaml#/TaskEvent'}
        example: departure
      - name: shouldEndByEvent
        in: query
        description: Only those whose deadline is counted from this event.
        schema: {$ref: '../schemas/tasks.yaml#/TaskEvent'}
        example: arrival
      - name: canStartFromStart
        in: query
        description: Only those that can start on or after this day.
        schema: {type: string, format: date}
        example: '2027-03-01'
      - name: canStartFromEnd
        in: query
        description: Only those that can start on or before this day.
        schema: {type: string, format: date}
        example: '2027-03-31'
      - name: shouldEndByStart
        in: query
        description: Only those due on or after this day.
        schema: {type: string, format: date}
        example: '2027-03-02'
      - name: shouldEndByEnd
        in: query
        description: Only those due on or before this day.
        schema: {type: string, format: date}
        example: '2027-04-02'
    responses:
      '200':
        description: A page of tasks.
        content:
          application/json:
            schema:
              allOf:
                - $ref: '../schemas/common.yaml#/Envelope'
                - required: [result]
                  properties:
                    result: {type: array, items: {$ref: '../schemas/tasks.yaml#/Task'}}
            example:
              status: success
              count: 1
              result:
                - id: 77120
                  listingMapId: 52871
                  title: Descale the shower
                  status: confirmed
                  shouldEndBy: '2027-03-16 14:00:00'
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}
  post:
    tags: [tasks]
    operationId: createTask
    x-clientsmith-name: create
    description: Creates a task.
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: '../schemas/tasks.yaml#/NewTask'}
          example:
            title: Descale the shower
            listingMapId: 52871
            canStartFrom: '2027-03-15 10:00:00'
            categoriesMap: [2]
    responses:
      '200': {$ref: '../responses/tasks.yaml#/TaskReply'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}

task:
  get:
    tags: [tasks]
    operationId: getTask
    x-clientsmith-name: get
    description: Reads one task.
    parameters:
      - $ref: '../parameters.yaml#/taskId'
    responses:
      '200': {$ref: '../responses/tasks.yaml#/TaskReply'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}
  put:
    tags: [tasks]
    operationId: updateTask
    x-clientsmith-name: update
    description: Changes a task.
    parameters:
      - $ref: '../parameters.yaml#/taskId'
    requestBody:
      required: true
      content:
        application/json:
          schema: {$ref: '../schemas/tasks.yaml#/TaskUpdate'}
          example: {status: confirmed, cost: 18.5, supervisorUserId: null}
    responses:
      '200': {$ref: '../responses/tasks.yaml#/TaskReply'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}
  delete:
    tags: [tasks]
    operationId: deleteTask
    x-clientsmith-name: delete
    description: Deletes a task.
    parameters:
      - $ref: '../parameters.yaml#/taskId'
    responses:
      '200': {$ref: '../responses.yaml#/Done'}
      '403': {$ref: '../responses.yaml#/Forbidden'}
      '429': {$ref: '../responses.yaml#/TooManyRequests'}
      default: {$ref: '../responses.yaml#/Failed'}
