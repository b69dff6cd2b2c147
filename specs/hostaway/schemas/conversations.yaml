Conversation:
  type: object
  description: A thread of messages with a guest.
  required: [id]
  properties:
    id: {$ref: 'common.yaml#/Id', description: The conversation's id.}
    accountId: {$ref: 'common.yaml#/Id', description: The account that owns it.}
    listingMapId: {$ref: 'common.yaml#/Id', description: The listing that it is about.}
    reservationId: {$ref: 'common.yaml#/Id', description: The reservation that it is about.}
    type: {type: string, x-clientsmith-name: kind, description: 'The kind of thread, such as `host-guest-email`.'}
    recipientName: {type: string, description: The name of the person written to.}
    recipientEmail: {type: string, description: That person's email address.}
    recipientPicture: {type: string, description: Where that person's photo is.}
    hostEmail: {type: string, description: The host's address in this thread.}
    guestEmail: {type: string, description: The guest's address in this thread.}
    hasUnreadMessages: {$ref: 'common.yaml#/Flag', description: Whether any message is still unread.}
    messageSentOn: {$ref: 'common.yaml#/UtcTimestamp', description: When the last message went out.}
    messageReceivedOn: {$ref: 'common.yaml#/UtcTimestamp', description: When the last message came in.}
    conversationMessages: {type: array, items: {$ref: '#/ConversationMessage'}, description: The latest message.}
    Reservation: {$ref: 'reservations.yaml#/Reservation', description: The reservation itself.}

ConversationMessage:
  type: object
  description: One message to or from a guest.
  required: [id]
  properties:
    id: {$ref: 'common.yaml#/Id', description: The message's id.}
    accountId: {$ref: 'common.yaml#/Id', description: The account that owns it.}
    listingMapId: {$ref: 'common.yaml#/Id', description: The listing that it is about.}
    reservationId: {$ref: 'common.yaml#/Id', description: The reservation that it is about.}
    conversationId: {$ref: 'common.yaml#/Id', description: Its conversation.}
    body: {type: string, description: The text.}
    communicationType: {$ref: '#/CommunicationType', description: The way that it travels.}
    status: {$ref: '#/MessageStatus', description: How far sending has come.}
    isIncoming: {$ref: 'common.yaml#/Flag', description: Whether the guest wrote it.}
    isSeen: {$ref: 'common.yaml#/Flag', description: Whether it has been read.}
    sentUsingHostaway: {$ref: 'common.yaml#/Flag', description: Whether it was written in Hostaway's dashboard.}
    hash: {type: string, description: A checksum of the message.}
    airbnbThreadMessageId: {$ref: 'common.yaml#/TextId', description: Airbnb's reference for it.}
    channelThreadMessageId: {$ref: 'common.yaml#/TextId', description: The channel's reference for it.}
    attachments: {type: array, items: {$ref: '#/Attachment'}, description: The files that came with it.}
    date: {$ref: 'common.yaml#/UtcTimestamp', description: When it is or was due to be sent.}
    sentChannelDate: {$ref: 'common.yaml#/UtcTimestamp', description: When it went to the channel. Some replies use `sentToChannelDate`.}
    insertedOn: {$ref: 'common.yaml#/UtcTimestamp', description: When it was created.}
    updatedOn: {$ref: 'common.yaml#/UtcTimestamp', description: When it last changed.}
    communicationId: {$ref: 'common.yaml#/Id', description: The automation that wrote it.}
    # The changelog has these five removed in 2018, but the table and later replies have them.
    listingTimeZoneName: {type: string, description: The listing's time zone.}
    communicationEvent: {type: string, description: The event that set the automation off.}
    communicationTimeDelta: {type: [integer, string], x-clientsmith-as: integer, description: The automation's offset from that event.}
    communicationApplyListingTimeZone: {$ref: 'common.yaml#/Flag', description: Whether the automation goes by the listing's time zone.}
    communicationAlwaysTrigger: {$ref: 'common.yaml#/Flag', description: Whether the automation fires in every case.}
    # The rest are seen only in real replies, mostly as null. Types and meanings follow the names.
    communicationTimeDeltaSeconds: {type: [integer, string], x-clientsmith-as: integer, description: The automation's offset in seconds.}
    communicationName: {type: string, description: The automation's name.}
    channelId: {$ref: 'common.yaml#/Channel', description: The channel that carried it.}
    userId: {$ref: 'common.yaml#/Id', description: The user who wrote it.}
    subject: {type: string, description: The subject line of an email.}
    ccEmail1: {type: string, description: The first address that got a copy.}
    ccEmail2: {type: string, description: The second address that got a copy.}
    bodyTemplate: {type: string, description: The text before its placeholders were filled in.}
    inReplyTo: {$ref: 'common.yaml#/TextId', description: The message that it answers.}
    originatedBy: {type: string, description: 'What created it, such as `system`.'}
    messageSource: {type: string, description: Where it came from.}
    objectKey: {type: string, description: A storage key.}
    isSeenBy: {$ref: 'common.yaml#/TextId', description: Who read it.}
    isSeenAt: {$ref: 'common.yaml#/UtcTimestamp', description: When it was read.}
    isUnique: {$ref: 'common.yaml#/Flag', description: Whether duplicates of it are held back.}
    isUniquePerCommunication: {$ref: 'common.yaml#/Flag', description: Whether its automation sends it once only.}
    sentToChannelDate: {$ref: 'common.yaml#/UtcTimestamp', description: When it went to the channel.}
    sentToChannelAttemptDate: {$ref: 'common.yaml#/UtcTimestamp', description: When sending it was last tried.}
    retryCount: {type: integer, description: How often sending was tried again.}
    reasonFailed: {type: string, description: Why sending failed.}
    readableReasonFailed: {type: string, description: That reason in plain words.}
    whatsappTemplateId: {$ref: 'common.yaml#/TextId', description: The WhatsApp template that it used.}
    bookingcomSubthreadId: {$ref: 'common.yaml#/TextId', description: Booking.com's id for its part of the thread.}
    bookingcomReplyOptions: {description: The answers that Booking.com offers.}
    bookingcomSelectedOptions: {description: The answers that were picked.}
    twilioMessageIdConversationMessageId: {description: Its link to a Twilio message.}
    imagesUrls: {description: Where its pictures are.}
    attachment: {description: A further attachment field beside `attachments`.}
    conversationMessageNote: {type: array, items: {}, description: The notes on it.}
    conversationSnooze: {type: array, items: {}, description: The records of snoozing its thread.}
    conversationArchive: {type: array, items: {}, description: The records of archiving its thread.}
    Reservation: {$ref: 'reservations.yaml#/Reservation', description: The reservation itself.}
    ListingMap: {$ref: 'listings.yaml#/Listing', description: The listing itself.}
    Conversation: {$ref: '#/Conversation', description: The conversation itself.}

NewConversationMessage:
  type: object
  description: A message to send. It cannot carry files.
  required: [body]
  properties:
    body: {type: string, description: The text.}
    communicationType: {$ref: '#/CommunicationType', description: 'The way to send it. The default is email, which does not reach a guest who has no address; most messages go by `channel`.'}

Attachment:
  type: object
  description: A file that came with a message.
  properties:
    id: {$ref: 'common.yaml#/Id', description: The file's id.}
    accountId: {$ref: 'common.yaml#/Id', description: The account that owns it.}
    listingMapId: {$ref: 'common.yaml#/Id', description: The listing that it belongs to.}
    reservationId: {$ref: 'common.yaml#/Id', description: The reservation that it belongs to.}
    taskId: {$ref: 'common.yaml#/Id', description: The task that it belongs to.}
    conversationMessageId: {$ref: 'common.yaml#/Id', description: The message that it belongs to.}
    communicationId: {$ref: 'common.yaml#/Id', description: The automation that it belongs to.}
    name: {type: string, description: The name that it was uploaded under.}
    url: {type: string, description: Where to download it. A private file's link lapses after seven days; read the message again for a new one.}
    extension: {type: string, description: 'The end of its name, without the dot.'}
    mimeType: {type: string, description: Its media type.}
    isImage: {$ref: 'common.yaml#/Flag', description: Whether it is a picture.}
    isPublic: {$ref: 'common.yaml#/Flag', description: Whether anyone can fetch it.}

CommunicationType:
  type: string
  description: The way that a message travels.
  enum: [email, channel, sms, whatsapp]

MessageStatus:
  type: string
  description: How far the sending of a message has come.
  enum: [awaiting, cancelled_by_user, cancelled_by_system, sent, paused, failed]
