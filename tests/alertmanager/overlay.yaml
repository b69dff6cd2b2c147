overlay: 1.0.0
info: {title: Fit the document to the older Alertmanager that Debian ships, version: '1'}
actions:
  - description: That release has no annotations on silences.
    target: $.definitions.gettableSilence.allOf[*].required[?@ == 'annotations']
    remove: true
  - description: Nor does it say what mutes an alert.
    target: $.definitions.alertStatus.required[?@ == 'mutedBy']
    remove: true
