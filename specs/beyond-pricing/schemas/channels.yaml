# The vendor's list also has `fake`, `fake_2` and `fake_pms`, for which it documents no credentials.
Channel:
  type: string
  description: A booking channel or property management system. A custom system has a name of its own.
  enum: [
    airbnb, airbnb_partner, avantio, barefoot_direct, beds24, best_beach, booking_connect, booking_experts,
    bookingsync, brightside, ciirus, cloudbeds, direct, elina, escapia, fantasticstay, gfh, guesty, homeaway,
    homhero, homhero_staging, hospitable, hostaway, hostfully, hosthub, hostify, icnea, igms, ipro, janiis,
    kigo, kigo_pro, kross_booking, lightmaker, liverez, lodgable, lodgify, lodgify_partner, lodgix, loggia,
    mews, myvr, octorate, opera, ownerrez, real_time_rental, rentalready, rentals_united, resly, rms, secra,
    septeo, smoobu, stays, streamline, supercontrol, tokeet, track, travelmob, uplisting, villas365, vrbo,
    vreasy, vrm, zeevou, zeevou_direct
    ]

# `channel` is no discriminator, since a custom system has a name that no list can hold. The keys
# keep their underscores. Ids are sensitive too: for several channels an id is all that it takes.
ChannelCredentials:
  description: |
    The means to sign in to a channel. A channel with a form of its own has a variant of its name.
    The others share one of the first nine, each of which lists its channels.
  anyOf:
    - {$ref: '#/AccessTokenCredentials', x-clientsmith-name: AccessToken}
    - {$ref: '#/AccountIdCredentials', x-clientsmith-name: AccountId}
    - {$ref: '#/AgencyIdCredentials', x-clientsmith-name: AgencyId}
    - {$ref: '#/ApiKeyCredentials', x-clientsmith-name: ApiKey}
    - {$ref: '#/AuthorizationCodeCredentials', x-clientsmith-name: AuthorizationCode}
    - {$ref: '#/ClientPasswordCredentials', x-clientsmith-name: ClientPassword}
    - {$ref: '#/CompanyIdCredentials', x-clientsmith-name: CompanyId}
    - {$ref: '#/EmailCredentials', x-clientsmith-name: Email}
    - {$ref: '#/RedirectedCodeCredentials', x-clientsmith-name: RedirectedCode}
    - {$ref: '#/AvantioCredentials', x-clientsmith-name: Avantio}
    - {$ref: '#/BookingConnectCredentials', x-clientsmith-name: BookingConnect}
    - {$ref: '#/BrightsideCredentials', x-clientsmith-name: Brightside}
    - {$ref: '#/DirectCredentials', x-clientsmith-name: Direct}
    - {$ref: '#/ElinaCredentials', x-clientsmith-name: Elina}
    - {$ref: '#/EscapiaCredentials', x-clientsmith-name: Escapia}
    - {$ref: '#/GuestyCredentials', x-clientsmith-name: Guesty}
    - {$ref: '#/HomheroCredentials', x-clientsmith-name: Homhero}
    - {$ref: '#/HospitableCredentials', x-clientsmith-name: Hospitable}
    - {$ref: '#/HostawayCredentials', x-clientsmith-name: Hostaway}
    - {$ref: '#/IproCredentials', x-clientsmith-name: Ipro}
    - {$ref: '#/JaniisCredentials', x-clientsmith-name: Janiis}
    - {$ref: '#/KrossBookingCredentials', x-clientsmith-name: KrossBooking}
    - {$ref: '#/LiverezCredentials', x-clientsmith-name: Liverez}
    - {$ref: '#/LoggiaCredentials', x-clientsmith-name: Loggia}
    - {$ref: '#/OperaCredentials', x-clientsmith-name: Opera}
    - {$ref: '#/ReslyCredentials', x-clientsmith-name: Resly}
    - {$ref: '#/SecraCredentials', x-clientsmith-name: Secra}
    - {$ref: '#/SmoobuCredentials', x-clientsmith-name: Smoobu}
    - {$ref: '#/StaysCredentials', x-clientsmith-name: Stays}
    - {$ref: '#/StreamlineCredentials', x-clientsmith-name: Streamline}
    - {$ref: '#/SupercontrolCredentials', x-clientsmith-name: Supercontrol}
    - {$ref: '#/TokeetCredentials', x-clientsmith-name: Tokeet}
    - {$ref: '#/TrackCredentials', x-clientsmith-name: Track}
    - {$ref: '#/Villas365Credentials', x-clientsmith-name: Villas365}
    - {$ref: '#/VrmCredentials', x-clientsmith-name: Vrm}
    - {$ref: '#/ZeevouCredentials', x-clientsmith-name: Zeevou}

AccessTokenCredentials:
  type: object
  description: Credentials for `airbnb_partner` and `mews`.
  required: [access_token]
  properties:
    access_token: {type: string, x-clientsmith-sensitive: true, description: The token that the channel issued.}
    refresh_token: {type: string, x-clientsmith-sensitive: true, description: The token that renews it. Only for `airbnb_partner`.}
    email: {type: string, x-clientsmith-sensitive: true, description: The address that signs in to the channel. Only for `airbnb_partner`.}

AccountIdCredentials:
  type: object
  description: Credentials for `barefoot_direct`, `beds24`, `icnea` and `real_time_rental`.
  required: [account_id]
  properties:
    account_id: {type: string, x-clientsmith-sensitive: true, description: The id of the account at the channel.}
    web_book_reztypeid: {type: string, x-clientsmith-sensitive: true, description: The id of the reservation type for web bookings. Only for `barefoot_direct`.}

AgencyIdCredentials:
  type: object
  description: Credentials for `hostfully` and `septeo`.
  required: [agency_id]
  properties:
    agency_id: {type: string, x-clientsmith-sensitive: true, description: The id of the agency.}
    authorization_code: {type: string, x-clientsmith-sensitive: true, description: The code from the channel's consent page. Only for `hostfully`.}

ApiKeyCredentials:
  type: object
  description: Credentials for `best_beach`, `fantasticstay`, `gfh`, `hosthub`, `hostify`, `kigo`, `lodgify`, `lodgify_partner`, `lodgix`, `uplisting`, `vreasy` and custom systems.
  required: [api_key]
  properties:
    api_key: {type: string, x-clientsmith-sensitive: true, description: The key that the channel issued.}
    base_url: {type: string, x-clientsmith-sensitive: true, description: The URL of the system's API. Only for custom systems.}

AuthorizationCodeCredentials:
  type: object
  description: Credentials for `booking_experts`, `cloudbeds`, `homeaway`, `igms`, `kigo_pro`, `myvr`, `rentalready` and `zeevou_direct`.
  required: [authorization_code]
  properties:
    authorization_code: {type: string, x-clientsmith-sensitive: true, description: The code from the channel's consent page.}

ClientPasswordCredentials:
  type: object
  description: Credentials for `lodgable` and `rms`.
  required: [client_id, client_password]
  properties:
    client_id: {type: string, x-clientsmith-sensitive: true, description: The id of the API client.}
    client_password: {type: string, x-clientsmith-sensitive: true, description: The password of the API client.}

CompanyIdCredentials:
  type: object
  description: Credentials for `ciirus` and `lightmaker`.
  required: [company_id]
  properties:
    company_id: {type: string, x-clientsmith-sensitive: true, description: The id of the company.}
    booking_id: {type: string, x-clientsmith-sensitive: true, description: The id for booking access. Only for `ciirus`.}
    booking_secret: {type: string, x-clientsmith-sensitive: true, description: The secret for booking access. Only for `ciirus`.}

EmailCredentials:
  type: object
  description: Credentials for `airbnb`, `rentals_united`, `travelmob` and `vrbo`.
  required: [email]
  properties:
    email: {type: string, x-clientsmith-sensitive: true, description: The address that signs in to the channel.}
    password: {type: string, x-clientsmith-sensitive: true, description: The password at the channel.}
    device_id: {type: string, x-clientsmith-sensitive: true, description: The id of the device that signs in. Only for `airbnb`.}

RedirectedCodeCredentials:
  type: object
  description: Credentials for `bookingsync`, `octorate` and `ownerrez`.
  required: [authorization_code, redirect_uri]
  properties:
    authorization_code: {type: string, x-clientsmith-sensitive: true, description: The code from the channel's consent page.}
    redirect_uri: {type: string, x-clientsmith-sensitive: true, description: The URL to which the code was sent.}

AvantioCredentials:
  type: object
  description: Credentials for `avantio`.
  required: [provider_id, username, password]
  x-clientsmith-arguments: [username, password, provider_id]
  properties:
    provider_id: {type: string, x-clientsmith-sensitive: true, description: The id of the provider.}
    username: {type: string, x-clientsmith-sensitive: true, description: The name that signs in to the channel.}
    password: {type: string, x-clientsmith-sensitive: true, description: The password at the channel.}

BookingConnectCredentials:
  type: object
  description: Credentials for `booking_connect`.
  required: [email, password]
  properties:
    email: {type: string, x-clientsmith-sensitive: true, description: The address that signs in to the channel.}
    password: {type: string, x-clientsmith-sensitive: true, description: The password at the channel.}
    device_id: {type: string, x-clientsmith-sensitive: true, description: The id of the device that signs in.}

BrightsideCredentials:
  type: object
  description: Credentials for `brightside`.
  required: [subdomain, api_key]
  x-clientsmith-arguments: [subdomain, api_key]
  properties:
    subdomain: {type: string, x-clientsmith-sensitive: true, description: The customer's subdomain at the channel.}
    api_key: {type: string, x-clientsmith-sensitive: true, description: The key that the channel issued.}

DirectCredentials:
  type: object
  description: Credentials for `direct`.
  required: [organization_id]
  properties:
    organization_id: {type: string, x-clientsmith-sensitive: true, description: The id of the organization.}

ElinaCredentials:
  type: object
  description: Credentials for `elina`.
  required: [password]
  properties:
    password: {type: string, x-clientsmith-sensitive: true, description: The password at the channel.}

EscapiaCredentials:
  type: object
  description: Credentials for `escapia`.
  required: [email, domain, password, pm_id]
  x-clientsmith-arguments: [email, password, domain, pm_id]
  properties:
    email: {type: string, x-clientsmith-sensitive: true, description: The address that signs in to the channel.}
    domain: {type: string, x-clientsmith-sensitive: true, description: The customer's domain at the channel.}
    password: {type: string, x-clientsmith-sensitive: true, description: The password at the channel.}
    pm_id: {type: string, x-clientsmith-sensitive: true, description: The id of the property manager.}
    evrn_api_user: {type: string, x-clientsmith-sensitive: true, description: The user name for the EVRN API.}
    evrn_api_password: {type: string, x-clientsmith-sensitive: true, description: The password for the EVRN API.}

GuestyCredentials:
  type: object
  description: Credentials for `guesty`.
  required: [jwt]
  properties:
    jwt: {type: string, x-clientsmith-sensitive: true, description: The JSON Web Token that the channel issued.}
    booking_id: {type: string, x-clientsmith-sensitive: true, description: The id for booking access.}
    booking_secret: {type: string, x-clientsmith-sensitive: true, description: The secret for booking access.}

HomheroCredentials:
  type: object
  description: Credentials for `homhero` and `homhero_staging`.
  required: [reference]
  properties:
    reference: {type: string, x-clientsmith-sensitive: true, description: The reference of the account.}

HospitableCredentials:
  type: object
  description: Credentials for `hospitable`.
  required: [authorization_code, client_id, client_secret, redirect_uri]
  x-clientsmith-arguments: [client_id, client_secret, authorization_code, redirect_uri]
  properties:
    authorization_code: {type: string, x-clientsmith-sensitive: true, description: The code from the channel's consent page.}
    client_id: {type: string, x-clientsmith-sensitive: true, description: The id of the API client.}
    client_secret: {type: string, x-clientsmith-sensitive: true, description: The secret of the API client.}
    redirect_uri: {type: string, x-clientsmith-sensitive: true, description: The URL to which the code was sent.}

HostawayCredentials:
  type: object
  description: Credentials for `hostaway`.
  required: [client_id, client_secret]
  properties:
    client_id: {type: string, x-clientsmith-sensitive: true, description: The id of the API client.}
    client_secret: {type: string, x-clientsmith-sensitive: true, description: The secret of the API client.}

IproCredentials:
  type: object
  description: Credentials for `ipro`.
  required: [client_code, password, domain]
  x-clientsmith-arguments: [client_code, password, domain]
  properties:
    client_code: {type: string, x-clientsmith-sensitive: true, description: The code of the customer.}
    password: {type: string, x-clientsmith-sensitive: true, description: The password at the channel.}
    domain: {type: string, x-clientsmith-sensitive: true, description: The customer's domain at the channel.}

JaniisCredentials:
  type: object
  description: Credentials for `janiis`.
  required: [organization_id, api_key]
  x-clientsmith-arguments: [organization_id, api_key]
  properties:
    organization_id: {type: string, x-clientsmith-sensitive: true, description: The id of the organization.}
    api_key: {type: string, x-clientsmith-sensitive: true, description: The key that the channel issued.}

KrossBookingCredentials:
  type: object
  description: Credentials for `kross_booking`.
  required: [hotel_id, username, password]
  x-clientsmith-arguments: [username, password, hotel_id]
  properties:
    hotel_id: {type: string, x-clientsmith-sensitive: true, description: The id of the hotel.}
    username: {type: string, x-clientsmith-sensitive: true, description: The name that signs in to the channel.}
    password: {type: string, x-clientsmith-sensitive: true, description: The password at the channel.}

LiverezCredentials:
  type: object
  description: Credentials for `liverez`.
  required: [username, password, security_id]
  x-clientsmith-arguments: [username, password, security_id]
  properties:
    username: {type: string, x-clientsmith-sensitive: true, description: The name that signs in to the channel.}
    password: {type: string, x-clientsmith-sensitive: true, description: The password at the channel.}
    security_id: {type: string, x-clientsmith-sensitive: true, description: The security id of the account.}

LoggiaCredentials:
  type: object
  description: Credentials for `loggia`.
  required: [email, api_key, page_id]
  x-clientsmith-arguments: [email, api_key, page_id]
  properties:
    email: {type: string, x-clientsmith-sensitive: true, description: The address that signs in to the channel.}
    api_key: {type: string, x-clientsmith-sensitive: true, description: The key that the channel issued.}
    page_id: {type: string, x-clientsmith-sensitive: true, description: The id of the page.}

OperaCredentials:
  type: object
  description: Credentials for `opera`.
  required: [enterprise_id, client_id, hotel_id, client_secret, base_url]
  x-clientsmith-arguments: [client_id, client_secret, enterprise_id, hotel_id, base_url]
  properties:
    enterprise_id: {type: string, x-clientsmith-sensitive: true, description: The id of the enterprise.}
    client_id: {type: string, x-clientsmith-sensitive: true, description: The id of the API client.}
    hotel_id: {type: string, x-clientsmith-sensitive: true, description: The id of the hotel.}
    client_secret: {type: string, x-clientsmith-sensitive: true, description: The secret of the API client.}
    base_url: {type: string, x-clientsmith-sensitive: true, description: The URL of the system's API.}

ReslyCredentials:
  type: object
  description: Credentials for `resly`.
  required: [api_key, property_id]
  properties:
    api_key: {type: string, x-clientsmith-sensitive: true, description: The key that the channel issued.}
    property_id: {type: string, x-clientsmith-sensitive: true, description: The id of the property.}

SecraCredentials:
  type: object
  description: Credentials for `secra`.
  required: [landlord_no, authcode]
  x-clientsmith-arguments: [landlord_no, authcode]
  properties:
    landlord_no: {type: string, x-clientsmith-sensitive: true, description: The number of the landlord.}
    authcode: {type: string, x-clientsmith-sensitive: true, description: The code that grants access.}

SmoobuCredentials:
  type: object
  description: Credentials for `smoobu`.
  required: [client_id, api_key]
  x-clientsmith-arguments: [client_id, api_key]
  properties:
    client_id: {type: string, x-clientsmith-sensitive: true, description: The id of the API client.}
    api_key: {type: string, x-clientsmith-sensitive: true, description: The key that the channel issued.}

StaysCredentials:
  type: object
  description: Credentials for `stays`.
  required: [username, password, base_url]
  x-clientsmith-arguments: [username, password, base_url]
  properties:
    username: {type: string, x-clientsmith-sensitive: true, description: The name that signs in to the channel.}
    password: {type: string, x-clientsmith-sensitive: true, description: The password at the channel.}
    base_url: {type: string, x-clientsmith-sensitive: true, description: The URL of the system's API.}

StreamlineCredentials:
  type: object
  description: Credentials for `streamline`.
  required: [token_key, token_secret]
  properties:
    token_key: {type: string, x-clientsmith-sensitive: true, description: The key of the token pair.}
    token_secret: {type: string, x-clientsmith-sensitive: true, description: The secret of the token pair.}

SupercontrolCredentials:
  type: object
  description: Credentials for `supercontrol`.
  required: [client_key]
  properties:
    client_key: {type: string, x-clientsmith-sensitive: true, description: The key of the customer.}

TokeetCredentials:
  type: object
  description: Credentials for `tokeet`.
  required: [access_code, redirect_uri]
  properties:
    access_code: {type: string, x-clientsmith-sensitive: true, description: The code that grants access.}
    redirect_uri: {type: string, x-clientsmith-sensitive: true, description: The URL to which the code was sent.}

TrackCredentials:
  type: object
  description: Credentials for `track`.
  required: [username, password, subdomain, post_key, post_secret]
  x-clientsmith-arguments: [username, password, subdomain, post_key, post_secret]
  properties:
    username: {type: string, x-clientsmith-sensitive: true, description: The name that signs in to the channel.}
    password: {type: string, x-clientsmith-sensitive: true, description: The password at the channel.}
    subdomain: {type: string, x-clientsmith-sensitive: true, description: The customer's subdomain at the channel.}
    post_key: {type: string, x-clientsmith-sensitive: true, description: The key for posting.}
    post_secret: {type: string, x-clientsmith-sensitive: true, description: The secret for posting.}

Villas365Credentials:
  type: object
  description: Credentials for `villas365`.
  required: [account_id, owner_token, key, password]
  x-clientsmith-arguments: [account_id, owner_token, key, password]
  properties:
    account_id: {type: string, x-clientsmith-sensitive: true, description: The id of the account at the channel.}
    owner_token: {type: string, x-clientsmith-sensitive: true, description: The token of the owner.}
    key: {type: string, x-clientsmith-sensitive: true, description: The key that the channel issued.}
    password: {type: string, x-clientsmith-sensitive: true, description: The password at the channel.}

VrmCredentials:
  type: object
  description: Credentials for `vrm`.
  required: [client_code]
  properties:
    client_code: {type: string, x-clientsmith-sensitive: true, description: The code of the customer.}

ZeevouCredentials:
  type: object
  description: Credentials for `zeevou`.
  required: [username, secret]
  x-clientsmith-arguments: [username, secret]
  properties:
    username: {type: string, x-clientsmith-sensitive: true, description: The name that signs in to the channel.}
    secret: {type: string, x-clientsmith-sensitive: true, description: The secret that goes with the name.}
