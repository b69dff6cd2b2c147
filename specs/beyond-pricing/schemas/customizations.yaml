Customizations:
  type: object
  description: Five of a listing's customizations. Maximum stays and check-in days have to be fetched on their own.
  required: [type, id]
  properties:
    type: {type: string, const: listing-customizations, description: The kind of resource.}
    id: {type: [string, integer], x-clientsmith-as: string, description: The id of the listing.}
    attributes:
      type: object
      description: The settings of each customization.
      properties:
        base-price: {$ref: 'price-customizations.yaml#/BasePriceSettings', description: The base price.}
        extra-guest-fees: {$ref: 'price-customizations.yaml#/ExtraGuestFeesSettings', description: The charge for further guests.}
        min-max-prices: {$ref: 'price-customizations.yaml#/MinMaxPricesSettings', description: The floors and ceilings.}
        min-stays: {$ref: 'stay-customizations.yaml#/MinStaysSettings', description: The minimum stays.}
        time-based-adjustments: {$ref: 'price-customizations.yaml#/TimeBasedAdjustmentsSettings', description: The discounts and premiums by lead time.}

CustomizationsField:
  type: string
  description: A part of a listing's customizations.
  enum: [id, base-price, extra-guest-fees, min-max-prices, min-stays, time-based-adjustments]
