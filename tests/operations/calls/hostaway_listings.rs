//! Listings, with their prices and rules.

use hostaway::jiff::civil::date;
use hostaway::types::*;
use hostaway::{Client, Nullable};

use crate::case::{Case, cases, decimal};

pub const TABLES: &[fn(&Client) -> Vec<Case>] = &[
    calendar,
    cancellation_policies,
    custom_fields,
    length_of_stay,
    listing_agreements,
    listing_fees,
    listings,
    reference,
    seasonal_rules,
];

fn calendar(client: &Client) -> Vec<Case> {
    let api = client.calendar();
    cases! {
        getCalendar => api.get(52871).include_resources(true).start_date(date(2027, 3, 1))
            .end_date(date(2027, 3, 31)),
        updateCalendar => api.update(
            52871,
            CalendarUpdate::new(date(2027, 3, 5), date(2027, 3, 7)).is_available(false)
                .note("Floors being oiled"),
        ),
        updateCalendarIntervals => api.update_many(
            52871,
            [
                CalendarUpdate::new(date(2027, 6, 1), date(2027, 6, 30)).price(decimal("189.5"))
                    .minimum_stay(3),
                CalendarUpdate::new(date(2027, 7, 1), date(2027, 7, 31)).price(decimal("214"))
                    .note(Nullable::Null),
            ],
        ),
        calculatePrice => api.price_details(
            52871,
            PriceRequest::new(date(2027, 3, 12), date(2027, 3, 15), 2)
                .components([FinanceField::new().listing_fee_setting_id(640).name("petFee")]),
        ),
    }
}

fn cancellation_policies(client: &Client) -> Vec<Case> {
    let api = client.cancellation_policies();
    cases! {
        listCancellationPolicies => api.list(),
        createCancellationPolicy => api.create(
            CancellationPolicyInput::new(
                "One week",
                [
                    CancellationPolicyItem::new().refund_amount(decimal("80"))
                        .refund_type(RefundType::Percentage).refund_field(RefundBase::TotalPrice)
                        .time_delta(-604800).event(RefundEvent::Arrival),
                ],
            ),
        ),
        getCancellationPolicy => api.get(731),
        updateCancellationPolicy => api.update(
            731,
            CancellationPolicyInput::new(
                "Second thoughts",
                [
                    CancellationPolicyItem::new().refund_amount(decimal("95"))
                        .refund_type(RefundType::Percentage).refund_field(RefundBase::TotalPrice)
                        .time_delta(7200).event(RefundEvent::Reservation),
                ],
            ),
        ),
        deleteCancellationPolicy => api.delete(731),
        listAirbnbCancellationPolicies => api.list_airbnb().listing_map_id(52871),
        listBookingComCancellationPolicies => api.list_booking_com(),
        listMarriottCancellationPolicies => api.list_marriott(),
        listVrboCancellationPolicies => api.list_vrbo(),
    }
}

fn custom_fields(client: &Client) -> Vec<Case> {
    let api = client.custom_fields();
    cases! {
        listCustomFields => api.list().limit(50).offset(150)
            .object_type(CustomFieldOwner::Listing),
        createCustomField => api.create(
            NewCustomField::new(
                "Parking bay", "parking_bay", CustomFieldType::Text, CustomFieldOwner::Listing,
            ).is_public(false),
        ),
        updateCustomField => api.update(
            905,
            CustomFieldUpdate::new().name("Parking bay").sort_order(2)
                .possible_values(Nullable::Null),
        ),
        deleteCustomField => api.delete(905),
        listReservationCustomFields => api.list_for_reservations(),
    }
}

fn length_of_stay(client: &Client) -> Vec<Case> {
    let api = client.length_of_stay();
    cases! {
        listLengthOfStayRecords => api.list().limit(50).offset(150).listing_map_id(52871)
            .occupancy(2).checkin_start(date(2027, 5, 1)).checkin_end(date(2027, 5, 31))
            .is_synced_airbnb(true).is_synced_booking(true).is_synced_expedia(false)
            .is_synced_vrbo(false),
        saveLengthOfStayRecords => api.save(
            52871, [LengthOfStayPrices::new(date(2027, 5, 3), 2, "2,290,3,420.50")],
        ),
        importLengthOfStayCsv => api.import_csv(
            52871, LengthOfStayCsv::new("2027-05-03,2,2,290,3,420.50\n2027-05-04,2,2,280,3,405"),
        ),
    }
}

fn listing_agreements(client: &Client) -> Vec<Case> {
    let api = client.listing_agreements();
    cases! {
        getListingAgreement => api.get(52871),
        createListingAgreement => api.create(
            52871, ListingAgreementText::new("Quiet hours start at ten."),
        ),
        updateListingAgreement => api.update(
            52871, ListingAgreementText::new("Quiet hours start at ten."),
        ),
        deleteListingAgreement => api.delete(52871),
        duplicateListingAgreement => api.duplicate(
            ListingAgreementCopy::new(52871, [52872, 52873]),
        ),
    }
}

fn listing_fees(client: &Client) -> Vec<Case> {
    let api = client.listing_fees();
    cases! {
        listListingFees => api.list(52871),
        createListingFee => api.create(
            52871,
            NewListingFee::new(
                FeeType::PetFee, decimal("12.5"), AmountType::Flat, AppliedPer::Night, true,
            ),
        ),
        deleteListingFee => api.delete(640),
        updateListingFee => api.update(
            52871, 640,
            ListingFeeUpdate::new().amount(decimal("12.5")).is_mandatory(false)
                .fee_title(Nullable::Null),
        ),
    }
}

fn listings(client: &Client) -> Vec<Case> {
    let api = client.listings();
    cases! {
        listListings => api.list().limit(50).offset(150).include_resources(true)
            .attach_objects([ListingAttachment::BookingEngineUrls])
            .latest_activity_start(date(2027, 1, 4)).latest_activity_end(date(2027, 1, 31))
            .sort_order(ListingOrder::NameReversed).search("loft").city("Bergen")
            .country("Norway").contact_name("Sunniva").property_type_id(3).user_id(2290)
            .availability_date_start(date(2027, 3, 12)).availability_date_end(date(2027, 3, 15))
            .availability_guest_number(3).is_booking_engine_active(true)
            .special_status([ListingState::Active]),
        createListing => api.create(
            NewListing::new("Harbour loft").external_listing_name("Harbour loft")
                .address("Kaigaten 4 Bergen").price(decimal("148.5")).currency_code("EUR")
                .guests_included(2).price_for_extra_person(decimal("20")).instant_bookable(true)
                .listing_amenities([ListingAmenity::new(12)]),
        ),
        getListing => api.get(52871).include_resources(true)
            .attach_objects([ListingAttachment::BookingEngineUrls]),
        updateListing => api.update(
            52871,
            ListingUpdate::new().name("Harbour loft").cleaning_fee(decimal("60.25"))
                .instant_bookable(false).house_rules(Nullable::Null),
        ),
        deleteListing => api.delete(52871),
        addListingImages => api.add_images(
            52871,
            NewListingImages::new([
                ListingImage::new("https://img.example/balcony.jpg")
                    .caption("The balcony at dusk").sort_order(4),
            ]),
        ),
        exportListingToAirbnb => api.export_to_airbnb(52871),
        listListingUnits => api.units(52871),
        getPricingSettings => api.pricing_settings(52871),
        updatePricingSettings => api.update_pricing_settings(
            52871,
            PricingSettingsUpdate::new().is_airbnb_los_active(false).is_booking_los_active(true),
        ),
    }
}

fn reference(client: &Client) -> Vec<Case> {
    let api = client.reference();
    cases! {
        listAmenities => api.amenities(),
        listBedTypes => api.bed_types(),
        listPropertyTypes => api.property_types(),
        listCountries => api.countries(),
        listCurrencies => api.currencies(),
        listLanguages => api.languages(),
        listTimeZones => api.time_zones(),
    }
}

fn seasonal_rules(client: &Client) -> Vec<Case> {
    let api = client.seasonal_rules();
    cases! {
        listSeasonalRules => api.list().limit(50).offset(150).channel_id(Channel::BookingCom),
        listSeasonalRuleIntervals => api.intervals(52871, date(2027, 5, 1), date(2027, 6, 30))
            .channel_id(Channel::BookingCom),
    }
}
