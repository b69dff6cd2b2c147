TrafficType:
  type: string
  description: The protocol that carried traffic.
  # One field list says "web"; the filter and every sample say "www".
  enum: [www, ftp]

DailyBandwidth:
  type: object
  description: One day's traffic of one kind on one domain.
  properties:
    date: {type: string, format: date, description: The day of the traffic.}
    type: {$ref: '#/TrafficType', x-clientsmith-name: traffic_type, description: The kind of traffic.}
    domain: {type: string, description: The domain that had the traffic.}
    bytes: {type: integer, format: int64, description: How many bytes were transferred.}

DailyBandwidthPage:
  type: object
  description: One page of daily figures.
  required: [list]
  properties:
    list: {type: array, items: {$ref: '#/DailyBandwidth'}, description: The daily figures on this page.}
    links:
      type: array
      items: {$ref: 'common.yaml#/Link'}
      description: Links to this page and, if there are more, to the next and the last.

WeeklyBandwidth:
  type: object
  description: One week's traffic of one kind on one domain.
  properties:
    year: {type: integer, description: The year of the traffic.}
    week:
      type: integer
      minimum: 1
      maximum: 53
      description: The ISO 8601 week of that year, which runs from Monday to Sunday.
    type: {$ref: '#/TrafficType', x-clientsmith-name: traffic_type, description: The kind of traffic.}
    domain: {type: string, description: The domain that had the traffic.}
    bytes: {type: integer, format: int64, description: How many bytes were transferred.}

WeeklyBandwidthPage:
  type: object
  description: One page of weekly figures.
  required: [list]
  properties:
    list: {type: array, items: {$ref: '#/WeeklyBandwidth'}, description: The weekly figures on this page.}
    links:
      type: array
      items: {$ref: 'common.yaml#/Link'}
      description: Links to this page and, if there are more, to the next and the last.

MonthlyBandwidth:
  type: object
  description: One month's traffic of one kind on one domain.
  properties:
    year: {type: integer, description: The year of the traffic.}
    month: {type: integer, minimum: 1, maximum: 12, description: "The month of that year, counted from 1."}
    type: {$ref: '#/TrafficType', x-clientsmith-name: traffic_type, description: The kind of traffic.}
    domain: {type: string, description: The domain that had the traffic.}
    bytes: {type: integer, format: int64, description: How many bytes were transferred.}

MonthlyBandwidthPage:
  type: object
  description: One page of monthly figures.
  required: [list]
  properties:
    list: {type: array, items: {$ref: '#/MonthlyBandwidth'}, description: The monthly figures on this page.}
    links:
      type: array
      items: {$ref: 'common.yaml#/Link'}
      description: Links to this page and, if there are more, to the next and the last.

YearlyBandwidth:
  type: object
  description: One year's traffic of one kind on one domain.
  properties:
    year: {type: integer, description: The year of the traffic.}
    type: {$ref: '#/TrafficType', x-clientsmith-name: traffic_type, description: The kind of traffic.}
    domain: {type: string, description: The domain that had the traffic.}
    bytes: {type: integer, format: int64, description: How many bytes were transferred.}

YearlyBandwidthPage:
  type: object
  description: One page of yearly figures.
  required: [list]
  properties:
    list: {type: array, items: {$ref: '#/YearlyBandwidth'}, description: The yearly figures on this page.}
    links:
      type: array
      items: {$ref: 'common.yaml#/Link'}
      description: Links to this page and, if there are more, to the next and the last.

Usage:
  type: object
  description: How much of one metered resource an instance used over the whole period.
  properties:
    instance: {type: string, description: "The name of the service instance. It can be empty, as for total traffic."}
    type: {$ref: '#/UsageType', x-clientsmith-name: usage_type, description: The resource that was metered.}
    amount: {type: integer, format: int64, description: How many units were used.}
    unit: {$ref: '#/UsageUnit', description: What `amount` counts.}
    ratedAmount: {type: number, format: decimal, description: "The charge for this use, if prices were asked for."}

UsagePage:
  type: object
  description: One page of usage figures.
  required: [list]
  properties:
    list: {type: array, items: {$ref: '#/Usage'}, description: The usage figures on this page.}
    links:
      type: array
      items: {$ref: 'common.yaml#/Link'}
      description: Links to this page and, if there are more, to the next and the last.

UsageUnit:
  type: string
  description: The unit in which use is metered.
  enum: [hour, mb]
  x-clientsmith-variants: {mb: Megabyte}

UsageType:
  type: string
  description: >-
    A metered resource. Traffic and Exchange quota are counted in megabytes, all else in hours of uptime.
    The additional quota is what exceeds the allowances of all standard and premium mailboxes.
  enum:
    - ipaddress
    - loadbalancer
    - vm
    - vm.app.office.2007.pro
    - vm.app.office.2007.std
    - vm.app.plesk
    - vm.app.plesk.domain100
    - vm.app.plesk.powerpack
    - vm.app.sqlserver.std
    - vm.app.sqlserver.web
    - vm.app.terminalservices.cal
    - vm.cpu
    - vm.disk.10gb
    - vm.memory.1gb
    - vm.monitoring.port
    - vm.monitoring.url
    - vm.os.redhat
    - vm.traffic.in
    - vm.traffic.out
    - vm.traffic.total
    - volume.disk.10gb
    - vpn
    - vpn.remote5
    - vpn.sitetosite
    - hex2013.additionalquota
  x-clientsmith-variants:
    ipaddress: IpAddress
    loadbalancer: LoadBalancer
    vm.app.sqlserver.std: VmAppSqlServerStd
    vm.app.sqlserver.web: VmAppSqlServerWeb
    vm.app.terminalservices.cal: VmAppTerminalServicesCal
    vpn.sitetosite: VpnSiteToSite
    hex2013.additionalquota: Hex2013AdditionalQuota
