User:
  description: A person with access to the account.
  allOf:
    - $ref: '#/Permissions'
    - type: object
      required: [id]
      properties:
        id: {$ref: 'common.yaml#/Id', description: The user's id.}
        accountId: {$ref: 'common.yaml#/Id', description: The account.}
        userGroupId: {$ref: 'common.yaml#/Id', description: The user's group.}
        userGroupName: {type: string, description: That group's name.}
        firstName: {type: string, description: The given name.}
        lastName: {type: string, description: The family name.}
        title: {type: string, description: The user's title.}
        email: {type: string, description: The main email address.}
        secondEmail: {type: string, description: Another email address.}
        phone: {type: string, description: The phone number.}
        emergencyPhone: {type: string, description: The number for emergencies.}
        preferredContactMethod: {type: string, description: 'How the user likes to be reached, such as `phone`.'}
        noteBeforeContact: {type: string, description: What to know before getting in touch.}
        address: {type: string, description: The street address.}
        postalCode: {type: string, description: The postal code.}
        city: {type: string, description: The town.}
        country: {type: string, description: The country.}
        timezone: {type: string, description: The user's time zone.}
        profilePictureUrl: {type: string, description: Where the user's photo is.}
        verificationCode: {type: string, x-clientsmith-sensitive: true, description: The code that confirms the user's identity.}
        icalKey: {type: string, x-clientsmith-sensitive: true, description: The key to the user's calendar feed.}
        passwordUpdatedOn: {$ref: 'common.yaml#/UtcTimestamp', description: When the password last changed.}
        lastLoginOn: {$ref: 'common.yaml#/UtcTimestamp', description: When the user last signed in.}
        isDisabledByHostaway: {$ref: 'common.yaml#/Flag', description: Whether the vendor has locked the user out.}
        isDisabledByAccount: {$ref: 'common.yaml#/Flag', description: Whether the account has locked the user out.}
        accessGuestNotes: {$ref: 'common.yaml#/Flag', description: May see the notes on guests.}
        accessTagManagement: {$ref: 'common.yaml#/Flag', description: May manage tags.}
        listingMapIds: {type: array, items: {$ref: 'common.yaml#/Id'}, description: The listings that the user may see. Needs `includeResources`.}

# The docs speak of one object and show an array of one.
UserResult:
  description: A user, alone or in an array.
  oneOf:
    - {$ref: '#/User', x-clientsmith-name: One}
    - {type: array, items: {$ref: '#/User'}, x-clientsmith-name: Many}

UserGroup:
  description: A set of users with the same rights.
  allOf:
    - $ref: '#/Permissions'
    - type: object
      required: [id]
      properties:
        id: {$ref: 'common.yaml#/Id', description: The group's id.}
        accountId: {$ref: 'common.yaml#/Id', description: The account.}
        name: {type: string, description: Its name.}
        description: {type: string, description: What it is for.}

Permissions:
  x-clientsmith-hidden: true
  type: object
  description: What a user or a group may do.
  properties:
    isAdmin: {$ref: 'common.yaml#/Flag', description: Has an administrator's rights.}
    accessFinancialData: {$ref: 'common.yaml#/Flag', description: May see amounts of money.}
    accessContactData: {$ref: 'common.yaml#/Flag', description: May see contact details.}
    hasAccessToNewListings: {$ref: 'common.yaml#/Flag', description: Gets access to each new listing.}
    receiveReservationNotificationEmail: {$ref: 'common.yaml#/Flag', description: Gets emails about reservations.}
    createListing: {$ref: 'common.yaml#/Flag', description: May create listings.}
    readListing: {$ref: 'common.yaml#/Flag', description: May see listings.}
    updateListing: {$ref: 'common.yaml#/Flag', description: May change listings.}
    deleteListing: {$ref: 'common.yaml#/Flag', description: May delete listings.}
    createReservation: {$ref: 'common.yaml#/Flag', description: May create reservations.}
    readReservation: {$ref: 'common.yaml#/Flag', description: May see reservations.}
    updateReservation: {$ref: 'common.yaml#/Flag', description: May change reservations.}
    deleteReservation: {$ref: 'common.yaml#/Flag', description: May delete reservations.}
    readCalendar: {$ref: 'common.yaml#/Flag', description: May see calendars.}
    updateCalendar: {$ref: 'common.yaml#/Flag', description: May change calendars.}
    readBookingEngine: {$ref: 'common.yaml#/Flag', description: May see the booking engine.}
    updateBookingEngine: {$ref: 'common.yaml#/Flag', description: May change the booking engine.}
    readRevenueManagement: {$ref: 'common.yaml#/Flag', description: May see revenue management.}
    readChannelManager: {$ref: 'common.yaml#/Flag', description: May see the channel manager.}
    updateChannelManager: {$ref: 'common.yaml#/Flag', description: May change the channel manager.}
    createTask: {$ref: 'common.yaml#/Flag', description: May create tasks.}
    readTask: {$ref: 'common.yaml#/Flag', description: May see tasks.}
    updateTask: {$ref: 'common.yaml#/Flag', description: May change tasks.}
    deleteTask: {$ref: 'common.yaml#/Flag', description: May delete tasks.}
    createAutomation: {$ref: 'common.yaml#/Flag', description: May create automations.}
    readAutomation: {$ref: 'common.yaml#/Flag', description: May see automations.}
    updateAutomation: {$ref: 'common.yaml#/Flag', description: May change automations.}
    deleteAutomation: {$ref: 'common.yaml#/Flag', description: May delete automations.}
    readMessage: {$ref: 'common.yaml#/Flag', description: May see messages.}
    updateMessage: {$ref: 'common.yaml#/Flag', description: May change messages.}
    updateIntegration: {$ref: 'common.yaml#/Flag', description: May change integrations.}
    createGuestInvoicing: {$ref: 'common.yaml#/Flag', description: May create guest invoices.}
    readGuestInvoicing: {$ref: 'common.yaml#/Flag', description: May see guest invoices.}
    updateGuestInvoicing: {$ref: 'common.yaml#/Flag', description: May change guest invoices.}
    deleteGuestInvoicing: {$ref: 'common.yaml#/Flag', description: May delete guest invoices.}
    createReview: {$ref: 'common.yaml#/Flag', description: May create reviews.}
    readReview: {$ref: 'common.yaml#/Flag', description: May see reviews.}
    updateReview: {$ref: 'common.yaml#/Flag', description: May change reviews.}
    deleteReview: {$ref: 'common.yaml#/Flag', description: May delete reviews.}
    createOwnerStatement: {$ref: 'common.yaml#/Flag', description: May create owner statements.}
    readOwnerStatement: {$ref: 'common.yaml#/Flag', description: May see owner statements.}
    updateOwnerStatement: {$ref: 'common.yaml#/Flag', description: May change owner statements.}
    deleteOwnerStatement: {$ref: 'common.yaml#/Flag', description: May delete owner statements.}
    createGuestbook: {$ref: 'common.yaml#/Flag', description: May create guestbook entries.}
    readGuestbook: {$ref: 'common.yaml#/Flag', description: May see guestbook entries.}
    updateGuestbook: {$ref: 'common.yaml#/Flag', description: May change guestbook entries.}
    deleteGuestbook: {$ref: 'common.yaml#/Flag', description: May delete guestbook entries.}
    readAnalytics: {$ref: 'common.yaml#/Flag', description: May see analytics.}
    readListingsFinancials: {$ref: 'common.yaml#/Flag', description: May see the finances of listings.}
    readOccupancyReport: {$ref: 'common.yaml#/Flag', description: May see the occupancy report.}
