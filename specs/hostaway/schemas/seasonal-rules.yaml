SeasonalRule:
  type: object
  description: Restrictions on stays for part of the year.
  required: [id]
  properties:
    id: {$ref: 'common.yaml#/Id', description: The rule's id.}
    title: {type: string, description: Its name.}
    channelId: {$ref: 'common.yaml#/Channel', description: The channel that it holds on.}
    # The table says "int"; the sample has text.
    color: {$ref: 'common.yaml#/TextId', description: Its colour in the calendar.}
    closedForCheckin: {type: string, description: 'The weekdays without arrivals, as a bracketed list in a string.'}
    closedForCheckout: {type: string, description: 'The weekdays without departures, as a bracketed list in a string.'}
    minNightsMonday: {type: integer, description: The shortest stay for a Monday.}
    minNightsTuesday: {type: integer, description: The shortest stay for a Tuesday.}
    minNightsWednesday: {type: integer, description: The shortest stay for a Wednesday.}
    minNightsThursday: {type: integer, description: The shortest stay for a Thursday.}
    minNightsFriday: {type: integer, description: The shortest stay for a Friday.}
    minNightsSaturday: {type: integer, description: The shortest stay for a Saturday.}
    minNightsSunday: {type: integer, description: The shortest stay for a Sunday.}
    minNightsUnspecified: {type: integer, description: The shortest stay for a day that sets none.}
    maxNightsMonday: {type: integer, description: The longest stay for a Monday.}
    maxNightsTuesday: {type: integer, description: The longest stay for a Tuesday.}
    maxNightsWednesday: {type: integer, description: The longest stay for a Wednesday.}
    maxNightsThursday: {type: integer, description: The longest stay for a Thursday.}
    maxNightsFriday: {type: integer, description: The longest stay for a Friday.}
    maxNightsSaturday: {type: integer, description: The longest stay for a Saturday.}
    maxNightsSunday: {type: integer, description: The longest stay for a Sunday.}
    maxNightsUnspecified: {type: integer, description: The longest stay for a day that sets none.}
    pricingRules: {type: string, description: 'Its price adjustments, in an undocumented text form.'}

SeasonalRuleInterval:
  type: object
  description: A period in which one rule holds.
  properties:
    from: {type: string, format: date, description: The first day.}
    to: {type: string, format: date, description: The last day.}
    seasonalRule: {$ref: '#/SeasonalRule', description: The rule.}
