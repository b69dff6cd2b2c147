# The table says "date" for every time of a task; the samples have timestamps.

Task:
  description: A job for staff.
  allOf:
    - $ref: '#/TaskFields'
    - type: object
      required: [id]
      properties:
        id: {$ref: 'common.yaml#/Id', description: The task's id.}
        channelId: {$ref: 'common.yaml#/Channel', description: The channel of its reservation.}
        autoTaskId: {$ref: 'common.yaml#/Id', description: The automation that created it.}
        createdByUserId: {$ref: 'common.yaml#/Id', description: The user who created it.}
        isUpdatedManually: {$ref: 'common.yaml#/Flag', description: Whether a person has edited it in the dashboard.}
        canStartFromListingTime: {$ref: 'common.yaml#/LocalDateTime', description: Its earliest start on the listing's clock.}
        canStartFromEvent: {$ref: '#/TaskEvent', description: What an automation counted the start from.}
        canStartFromEventDelta: {type: [integer, string], x-clientsmith-as: integer, description: Hours from that event to the start.}
        shouldEndByListingTime: {$ref: 'common.yaml#/LocalDateTime', description: Its deadline on the listing's clock.}
        shouldEndByEvent: {$ref: '#/TaskEvent', description: What an automation counted the deadline from.}
        shouldEndByEventDelta: {type: [integer, string], x-clientsmith-as: integer, description: Hours from that event to the deadline.}
        confirmedAt: {$ref: 'common.yaml#/UtcTimestamp', description: When it was accepted.}
        startedAt: {$ref: 'common.yaml#/UtcTimestamp', description: When work began.}
        completedAt: {$ref: 'common.yaml#/UtcTimestamp', description: When it was finished.}
        expense: {type: array, items: {$ref: 'expenses.yaml#/Expense'}, description: The expenses that it caused.}
        checklistItems: {type: array, items: {}, description: The points of its checklist. The shape is undocumented.}

NewTask:
  description: A task to create.
  allOf:
    - $ref: '#/TaskFields'
    - type: object
      required: [title]

# The docs ask for "a task object" and show two keys. This leaves out what the server works out.
TaskFields:
  x-clientsmith-hidden: true
  type: object
  description: The part of a task that callers can write.
  properties:
    title: {type: string, description: What is to be done.}
    description: {type: string, description: The details.}
    status: {$ref: '#/TaskStatus', description: Where it stands.}
    categoriesMap: {type: array, items: {$ref: '#/TaskCategory'}, description: The kinds of work that it is.}
    listingMapId: {$ref: 'common.yaml#/Id', description: The listing that it is at.}
    reservationId: {$ref: 'common.yaml#/Id', description: The reservation that it is for.}
    reservationUnitId: {$ref: 'common.yaml#/Id', description: The unit of that reservation.}
    assigneeUserId: {$ref: 'common.yaml#/Id', description: The user who is to do it.}
    canBePickedByGroupId: {$ref: 'common.yaml#/Id', description: The group whose members may take it.}
    supervisorUserId: {$ref: 'common.yaml#/Id', description: The user who oversees it.}
    checklistTemplateId: {$ref: 'common.yaml#/Id', description: The template of its checklist.}
    canStartFrom: {$ref: 'common.yaml#/UtcTimestamp', description: Its earliest start.}
    shouldEndBy: {$ref: 'common.yaml#/UtcTimestamp', description: Its deadline.}
    priority: {type: integer, description: How urgent it is.}
    rank: {type: integer, description: Its place among the tasks.}
    color: {type: string, description: 'Its colour, as `#rrggbb`.'}
    cost: {$ref: 'common.yaml#/Money', description: What it costs.}
    costCurrency: {type: string, description: The currency of that cost.}
    costDescription: {type: string, description: What the cost is for.}
    resolutionNote: {type: string, description: How it was dealt with.}
    feedbackScore: {type: integer, description: The score that the work got.}
    feedbackNote: {type: string, description: The comment that the work got.}
    customFieldValue: {type: array, items: {$ref: 'common.yaml#/CustomFieldValue'}, description: What its custom fields hold.}

TaskUpdate:
  type: object
  description: Changes to a task. Only what is set is sent, and null clears a field.
  properties:
    title: {type: string, description: What is to be done.}
    description: {type: [string, 'null'], description: The details.}
    status: {$ref: '#/TaskStatus', description: Where it stands.}
    categoriesMap: {type: array, items: {$ref: '#/TaskCategory'}, description: The kinds of work that it is.}
    listingMapId: {anyOf: [{$ref: 'common.yaml#/Id'}, {type: 'null'}], description: The listing that it is at.}
    reservationId: {anyOf: [{$ref: 'common.yaml#/Id'}, {type: 'null'}], description: The reservation that it is for.}
    reservationUnitId: {anyOf: [{$ref: 'common.yaml#/Id'}, {type: 'null'}], description: The unit of that reservation.}
    assigneeUserId: {anyOf: [{$ref: 'common.yaml#/Id'}, {type: 'null'}], description: The user who is to do it.}
    canBePickedByGroupId: {anyOf: [{$ref: 'common.yaml#/Id'}, {type: 'null'}], description: The group whose members may take it.}
    supervisorUserId: {anyOf: [{$ref: 'common.yaml#/Id'}, {type: 'null'}], description: The user who oversees it.}
    checklistTemplateId: {anyOf: [{$ref: 'common.yaml#/Id'}, {type: 'null'}], description: The template of its checklist.}
    canStartFrom: {anyOf: [{$ref: 'common.yaml#/UtcTimestamp'}, {type: 'null'}], description: Its earliest start.}
    shouldEndBy: {anyOf: [{$ref: 'common.yaml#/UtcTimestamp'}, {type: 'null'}], description: Its deadline.}
    priority: {type: [integer, 'null'], description: How urgent it is.}
    rank: {type: [integer, 'null'], description: Its place among the tasks.}
    color: {type: [string, 'null'], description: 'Its colour, as `#rrggbb`.'}
    cost: {anyOf: [{$ref: 'common.yaml#/Money'}, {type: 'null'}], description: What it costs.}
    costCurrency: {type: [string, 'null'], description: The currency of that cost.}
    costDescription: {type: [string, 'null'], description: What the cost is for.}
    resolutionNote: {type: [string, 'null'], description: How it was dealt with.}
    feedbackScore: {type: [integer, 'null'], description: The score that the work got.}
    feedbackNote: {type: [string, 'null'], description: The comment that the work got.}
    customFieldValue: {type: array, items: {$ref: 'common.yaml#/CustomFieldValue'}, description: What its custom fields hold.}

TaskStatus:
  type: string
  description: Where a task stands.
  enum: [pending, confirmed, inProgress, completed, cancelled]

TaskEvent:
  type: string
  description: What the times of an automatic task are counted from.
  enum: [arrival, departure, previousArrival, previousDeparture]

TaskCategory:
  type: integer
  description: A kind of work.
  enum: [1, 2, 3, 4, 5, 6]
  x-clientsmith-variants: {'1': Cleaning, '2': Maintenance, '3': CheckIn, '4': CheckOut, '5': BackOffice, '6': Other}
