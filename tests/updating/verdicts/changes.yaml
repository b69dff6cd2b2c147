# Each kind of change: the texts to replace in shop.yaml, and the ids that `diff` then gives.

# Fields
a reply gains an optional field:
  edits: {'chipId: {': "legs: {type: integer}\n        chipId: {"}
  finds: [field-added]
a reply gains a required field:
  edits: {'chipId: {': "legs: {type: integer}\n        chipId: {", '[id, born': '[legs, id, born'}
  finds: [required-field-added]
a request gains an optional field:
  edits: {'note: {': "legs: {type: integer}\n        note: {"}
  finds: [field-added]
a request gains a required field:
  edits: {'note: {': "legs: {type: integer}\n        note: {", '[kind, name]': '[kind, legs, name]'}
  finds: [argument-added]
a request gains a required field with one value:
  edits: {'note: {': "v: {const: two}\n        note: {", '[kind, name]': '[kind, name, v]'}
  finds: [required-field-added, type-added]
a request gains a required field that is read-only:
  edits: {'note: {': "id: {type: integer, readOnly: true}\n        note: {", '[kind, name]': '[id, kind, name]'}
  finds: [field-added]
a field with one value gets a second:
  edits: {'enum: [pet]': 'enum: [pet, stray]'}
  finds: [argument-changed, variant-added]
a field is removed:
  edits: {'chipId: {type: string}': ''}
  finds: [field-removed]
a field has another type:
  edits: {', format: date': ''}
  finds: [type-changed]
a field of a reply can be null:
  edits: {'born: {type: string': "born: {type: [string, 'null']"}
  finds: [presence-changed]
a field of a request can be null:
  edits: {'note: {type: string': "note: {type: [string, 'null']"}
  finds: [presence-changed]
a field of a request becomes optional:
  edits: {'[kind, name]': '[kind]'}
  finds: [presence-changed]
a field of a reply becomes required:
  edits: {'[id, born': '[chipId, id, born'}
  finds: [presence-changed]
a required field that can be null becomes a plain optional one:
  edits: {'born, nick]': 'born]', "nick: {type: [string, 'null']}": 'nick: {type: string}'}
  finds: [field-handling-changed]
a field becomes read-only:
  edits: {'note: {': 'note: {readOnly: true, '}
  finds: [item-removed]
a field is pinned to another name:
  edits: {'chipId: {': 'chipId: {x-clientsmith-name: chip, '}
  finds: [renamed]
a key changes and its field does not:
  edits: {'chipId: {': 'chip_id: {'}
  finds: [wire-name-changed]
a new key takes a field's name:
  edits: {'chipId: {': "chip_id: {type: integer}\n        chipId: {"}
  finds: [field-added, name-collision]
a number travels in a string:
  edits: {'width: {type: number}': 'width: {type: string, x-clientsmith-as: number}'}
  finds: [encoding-changed]
a new field closes a cycle and boxes an old one:
  edits: {'{width: {': "{pet: {$ref: '#/components/schemas/NewPet'}, width: {"}
  finds: [field-added, type-changed]

# Types
a type is renamed:
  edits: {"schemas/Size'": "schemas/Build'", '    Size:': '    Build:'}
  finds: [renamed]
a type is renamed and pinned:
  edits: {"schemas/Size'": "schemas/Build'", '    Size: {': '    Build: {x-clientsmith-name: Size, '}
  finds: []
a type is renamed and leaves an alias:
  edits: {"schemas/Size'": "schemas/Build'", '    Size:': "    Size: {$ref: '#/components/schemas/Build'}\n    Build:"}
  finds: [type-added]
an inline type becomes a component of its name:
  edits:
    'owner: {type: object, properties: {email: {type: string}}}': "owner: {$ref: '#/components/schemas/PetOwner'}"
    '    PetId:': "    PetOwner: {type: object, properties: {email: {type: string}}}\n    PetId:"
  finds: []
a new component takes an inline type's name:
  edits: {'    PetId:': "    PetOwner: {type: object, properties: {since: {type: integer}}}\n    PetId:"}
  finds: [name-collision, type-added]
an alias is removed:
  edits: {'PetId: {type: integer}': '', "{$ref: '#/components/schemas/PetId'}": '{type: integer}'}
  finds: [type-removed]
an alias has another type:
  edits: {'PetId: {type: integer}': 'PetId: {type: integer, format: int32}'}
  finds: [type-changed]
no request carries a type any more:
  edits: {"wears: {$ref: '#/components/schemas/Collar'}": ''}
  finds: [constructor-removed, field-removed]
an enum gains a value:
  edits: {'[small, large]': '[small, medium, large]'}
  finds: [variant-added]
an enum loses a value:
  edits: {'[small, large]': '[small, huge]'}
  finds: [variant-added, variant-removed]
an enum of strings becomes one of integers:
  edits: {'string, enum: [small, large]': 'integer, enum: [1, 2], x-clientsmith-variants: {"1": Small, "2": Large}'}
  finds: [kind-changed]
a union gains a branch:
  edits: {'[{type: string}, {type: integer}]': '[{type: boolean}, {type: string}, {type: integer}]'}
  finds: [variant-added]
a union gains a branch of a type that it has:
  edits:
    '[{type: string}, {type: integer}]': "[{type: string}, {type: integer}, {$ref: '#/components/schemas/Digits'}]"
    '    PetId:': "    Digits: {type: string, x-clientsmith-as: integer}\n    PetId:"
  finds: [conversion-removed, type-added, variant-added]
a new branch takes the place of one whose name starts its own:
  edits: {'Toy: {oneOf: [': 'Toy: {oneOf: [{title: Balloon, type: object, required: [gas], properties: {gas: {}}}, '}
  finds: [type-added, variant-added]
a union is reordered:
  edits: {'[{type: string}, {type: integer}]': '[{type: integer}, {type: string}]'}
  finds: []
a union gains a discriminator:
  edits: {'Find: {': 'Find: {discriminator: {propertyName: type}, '}
  finds: [union-choice-changed, wire-name-changed]

# Calls
an operation is added:
  edits: {'  /ping:': "  /pong:\n    post: {operationId: pong, responses: {'204': {description: Alive.}}}\n  /ping:"}
  finds: [operation-added]
an operation is removed:
  edits: {"post: {operationId: ping, responses: {'204': {description: Alive.}}}": '{}'}
  finds: [operation-removed]
an operation has another id:
  edits: {'operationId: count': 'operationId: tally'}
  finds: [renamed]
a tag is renamed:
  edits: {'[stock]': '[stores]'}
  finds: [renamed]
a path moves:
  edits: {'/ping:': '/health:'}
  finds: [endpoint-changed]
a path variable is renamed:
  edits: {'{bin}': '{tray}', 'name: bin': 'name: tray'}
  finds: [docs-changed]
arguments of two types change places:
  edits: {'/shops/{shop}/shelves/{shelf}': '/shelves/{shelf}/shops/{shop}'}
  finds: [arguments-reordered, endpoint-changed]
arguments of one type change places:
  edits: {'/shelves/{shelf}/bins/{bin}': '/bins/{bin}/shelves/{shelf}'}
  finds: [arguments-swapped, endpoint-changed]
a required parameter has another key:
  edits: {'name: unit': 'name: measure'}
  finds: [docs-changed, wire-name-changed]
an optional parameter is added:
  edits: {'- {name: offset': "- {name: limit, in: query, schema: {type: integer}}\n        - {name: offset"}
  finds: [parameter-added]
a required parameter is added:
  edits: {'- {name: offset': "- {name: limit, in: query, required: true, schema: {type: integer}}\n        - {name: offset"}
  finds: [argument-added]
a parameter is removed:
  edits: {'- {name: colour, in: query, schema: {type: array, items: {type: string}}}': ''}
  finds: [parameter-removed]
a parameter becomes optional:
  edits: {'unit, in: query, required: true': 'unit, in: query'}
  finds: [argument-changed]
a parameter has another style:
  edits: {'colour, in: query': 'colour, in: query, explode: false'}
  finds: [encoding-changed]
an optional body is added:
  edits: {'operationId: ping,': 'operationId: ping, requestBody: {content: {text/plain: {schema: {type: string}}}},'}
  finds: [parameter-added]
a required body is added:
  edits: {'operationId: ping,': 'operationId: ping, requestBody: {required: true, content: {text/plain: {schema: {type: string}}}},'}
  finds: [argument-added]
a body becomes optional:
  edits: {'requestBody: {required: true,': 'requestBody: {'}
  finds: [argument-changed]
a body can be sent a second way:
  edits: {'required: true, content: {': 'required: true, content: {text/plain: {schema: {type: string}}, '}
  finds: [parameter-added]
a reply may be empty:
  edits: {"'200': {description: How many.": "'204': {description: None.}\n        '200': {description: How many."}
  finds: [type-changed]
an outcome gains a case:
  edits: {"'202': {": "'200': {description: Known., content: {application/json: {schema: {type: boolean}}}}\n        '202': {"}
  finds: [variant-added]
a format is removed:
  edits: {'text/csv: {schema: {type: string}}': ''}
  finds: [item-removed]
a reply header is removed:
  edits: {'headers: {X-Total: {schema: {type: integer}}}': ''}
  finds: [item-removed]
paging is removed:
  edits: {'{style: offset, param: offset}': 'false'}
  finds: [item-removed]
paging has another style:
  edits: {'style: offset': 'style: page'}
  finds: [paging-changed]
the only failure with a body is removed:
  edits: {"Refused., content: {application/json: {schema: {$ref: '#/components/schemas/Fault'}}}}": 'Refused.}'}
  finds: [error-body-changed, variant-removed]
a failure is added:
  edits: {"'400': {": "'409': {description: Taken., content: {application/json: {schema: {$ref: '#/components/schemas/Collar'}}}}\n        '400': {"}
  finds: [item-added, variant-added]

# The client
a key becomes a token:
  edits: {'type: apiKey, in: header, name: X-Key': 'type: http, scheme: bearer'}
  finds: [item-added, item-removed]
a key moves to another header:
  edits: {'X-Key': 'X-Api-Key'}
  finds: [auth-changed]
a rate limit is declared:
  edits: {'paths:': "x-clientsmith-rate-limit: {requests: 5, per-seconds: 1}\npaths:"}
  finds: [policy-changed]
a webhook is renamed:
  edits: {'  sold:': '  adopted:'}
  finds: [renamed]
deprecation comes and goes:
  edits: {', deprecated: true': '', 'note: {': 'note: {deprecated: true, '}
  finds: [deprecated, undeprecated]
a description changes:
  edits: {'Free text.': 'Any text.'}
  finds: [docs-changed]
