overlay: 1.0.0
info: {title: What the steps in needs-overlay need, version: '1'}
actions:
  - target: $.paths['/api/attachments/'].post.requestBody.content.*
    remove: true
  - target: $.paths['/api/attachments/'].post.requestBody.content
    description: A new attachment carries the file itself.
    update:
      multipart/form-data:
        schema:
          type: object
          x-clientsmith-type-name: NewAttachment
          required: [file, label]
          properties:
            file: {type: string, format: binary}
            label: {type: string}
