//! A call of every operation of `beyond-pricing`.

use beyond_pricing::jiff::civil::date;
use beyond_pricing::types::*;
use beyond_pricing::{Client, Nullable};

use crate::case::{Case, cases, decimal};

pub const TABLES: &[fn(&Client) -> Vec<Case>] = &[
    accounts,
    calendar,
    compsets,
    customizations,
    insights,
    listings,
    recommendations,
    tokens,
    users,
];

fn accounts(client: &Client) -> Vec<Case> {
    let api = client.accounts();
    cases! {
        listAccounts => api.list("7301").page_number(1).page_size(50),
        createAccount => api.create(
            "7301",
            NewAccount::new(Channel::Lodgify, ApiKeyCredentials::new("made-up-lodgify-key")),
        ),
        getAccount => api.get("7301", "9044"),
        deleteAccount => api.delete("7301", "9044"),
        refreshAccount => api.refresh("7301", "9044").recent_sync_threshold_minutes(15),
    }
}

fn calendar(client: &Client) -> Vec<Case> {
    let api = client.calendar();
    cases! {
        listCalendarEntries => api.list("58210").filter_start_date(date(2027, 6, 23))
            .filter_end_date(date(2027, 6, 24)).sort([CalendarSort::Date])
            .fields([
                CalendarField::Date, CalendarField::Availability, CalendarField::Price,
                CalendarField::PricePosted,
            ]).page_number(1).page_size(50),
    }
}

fn compsets(client: &Client) -> Vec<Case> {
    let api = client.compsets();
    cases! {
        getListingCompset => api.get_for_listing("58210")
            .include([ListingCompsetInclude::Revpar, ListingCompsetInclude::MedianCurve])
            .start_date(date(2027, 5, 1)).end_date(date(2027, 7, 31)),
        listCompsets => api.list().filter_owner("7301").filter_listing("58210")
            .filter_kind(CompsetKind::Connected).sort([CompsetSort::TitleDescending])
            .include([CompsetInclude::Listing, CompsetInclude::Owner])
            .fields([
                CompsetSummaryField::Title, CompsetSummaryField::Listing,
                CompsetSummaryField::Owner,
            ]).page_number(1).page_size(50),
        getCompset => api.get("2675").start_date(date(2027, 5, 1)).end_date(date(2027, 7, 31))
            .fields([CompsetField::Members, CompsetField::Performance]),
    }
}

fn customizations(client: &Client) -> Vec<Case> {
    let api = client.customizations();
    cases! {
        getCustomizations => api.get("58210")
            .fields([CustomizationsField::BasePrice, CustomizationsField::MinMaxPrices]),
        getBasePrice => api.get_base_price("58210").fields([BasePriceField::BasePrice]),
        updateBasePrice => api.update_base_price(
            "58210", BasePriceUpdate::new(decimal("152")).id("58210"),
        ),
        getExtraGuestFees => api.get_extra_guest_fees("58210")
            .fields([
                ExtraGuestFeesField::ExtraGuestFee, ExtraGuestFeesField::ExtraGuestThreshold,
            ]),
        updateExtraGuestFees => api.update_extra_guest_fees(
            "58210",
            ExtraGuestFeesUpdate::new().id("58210").extra_guest_fee(decimal("22"))
                .extra_guest_threshold(4),
        ),
        getMinMaxPrices => api.get_min_max_prices("58210")
            .fields([MinMaxPricesField::MinPrice, MinMaxPricesField::SeasonalPrices]),
        updateMinMaxPrices => api.update_min_max_prices(
            "58210",
            MinMaxPricesUpdate::new().id("58210").max_price(Nullable::Null)
                .seasonal_prices([
                    SeasonalPrices::new(date(2027, 7, 1), date(2027, 8, 31))
                        .min_price(decimal("125.5")),
                ]),
        ),
        getTimeBasedAdjustments => api.get_time_based_adjustments("58210")
            .fields([TimeBasedAdjustmentsField::TimeBasedAdjustments]),
        updateTimeBasedAdjustments => api.update_time_based_adjustments(
            "58210",
            TimeBasedAdjustmentsUpdate::new().id("58210")
                .dynamic_time_based_adjustments(DynamicAdjustments::new().enabled(false))
                .time_based_adjustments([
                    TimeBasedAdjustment::new(5, LeadTimeDirection::Within, -12),
                ]),
        ),
        getMinStays => api.get_min_stays("58210")
            .fields([MinStaysField::MinStay, MinStaysField::SeasonalMinStays]),
        updateMinStays => api.update_min_stays(
            "58210",
            MinStaysUpdate::new().id("58210").min_stay(2)
                .seasonal_min_stays([
                    SeasonalMinStay::new(date(2027, 7, 1), date(2027, 8, 31), 5),
                ]),
        ),
        getMaxStays => api.get_max_stays("58210"),
        updateMaxStays => api.update_max_stays(
            "58210",
            MaxStaysUpdate::new().id("58210").max_stay(45)
                .seasonal_max_stays([
                    SeasonalMaxStay::new().start_date(date(2027, 7, 1))
                        .end_date(date(2027, 8, 31)).max_stay(21),
                ]),
        ),
        getCheckinCheckoutDays => api.get_checkin_checkout_days("58210"),
        updateCheckinCheckoutDays => api.update_checkin_checkout_days(
            "58210",
            CheckinCheckoutDaysUpdate::new().id("58210")
                .checkin_days([Weekday::Friday, Weekday::Saturday])
                .changeover_days_gap_fill_enabled(true),
        ),
    }
}

fn insights(client: &Client) -> Vec<Case> {
    let api = client.insights();
    cases! {
        listMarketInsights => api.list("7301")
            .filter_markets(["Greater Porto".into(), "Minho".into()])
            .filter_clusters(["Foz".into()]).filter_cities(["Porto".into(), "Braga".into()])
            .filter_bedrooms([2, 3]).filter_start_date(date(2027, 6, 23))
            .filter_end_date(date(2027, 6, 23)).filter_currency("EUR")
            .fields([
                MarketInsightField::Date, MarketInsightField::Volume,
                MarketInsightField::YearAgoVolume,
            ]).page_number(1).page_size(50),
    }
}

fn listings(client: &Client) -> Vec<Case> {
    let api = client.listings();
    cases! {
        listListings => api.list().filter_owner("7301").filter_enabled(true)
            .sort([ListingSort::CreatedAtDescending, ListingSort::Title])
            .include([ListingInclude::Owner])
            .fields([ListingField::Title, ListingField::BasePrice, ListingField::Owner])
            .page_number(1).page_size(50),
        getListing => api.get("58210").include([ListingInclude::Owner])
            .fields([ListingField::Title, ListingField::BasePrice, ListingField::Owner]),
        updateListingActivation => api.update_activation(
            "58210",
            ListingActivationUpdate::new(true).id("58210").base_price(decimal("140"))
                .min_price(decimal("85.5")),
        ),
        refreshListing => api.refresh("58210"),
    }
}

fn recommendations(client: &Client) -> Vec<Case> {
    let api = client.recommendations();
    cases! {
        listRecommendations => api.list("58210")
            .fields([RecommendationField::Status, RecommendationField::SuggestedBasePrice])
            .page_number(1).page_size(50),
    }
}

fn tokens(client: &Client) -> Vec<Case> {
    let api = client.tokens();
    cases! {
        createToken => api.create(
            TokenRequest::new("harbor-tools", "made-up-client-secret")
                .scope("listings:write reservations:read").user_id("7301").credential_id("8862"),
        ),
    }
}

fn users(client: &Client) -> Vec<Case> {
    let api = client.users();
    cases! {
        listUsers => api.list().filter_email("ines@example.com").sort([UserSort::CreatedAt])
            .fields([UserField::Email, UserField::Status]).page_number(1).page_size(50),
        createUser => api.create(
            NewUser::new("Ines", "Varela", "ines@example.com").locale(Locale::Pt),
        ),
        getUser => api.get("7301").fields([UserField::Email, UserField::Status]),
        deleteUser => api.delete("7301"),
        listUserCredentials => api.list_credentials("7301")
            .fields([UserCredentialField::Email, UserCredentialField::GlobalPermissions])
            .page_number(1).page_size(50),
    }
}
