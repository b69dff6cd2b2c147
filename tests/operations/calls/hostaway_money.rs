//! Payments, finances and reports.

use hostaway::jiff::civil::date;
use hostaway::types::*;
use hostaway::{Client, Nullable};

use crate::case::{Case, cases, decimal, instant};

pub const TABLES: &[fn(&Client) -> Vec<Case>] = &[
    expenses,
    finance,
    guest_payments,
    owner_statements,
    payment_cards,
    reports,
    stripe,
    tax_settings,
];

fn expenses(client: &Client) -> Vec<Case> {
    let api = client.expenses();
    cases! {
        listExpenses => api.list().limit(50).offset(150),
        listExpenses(csv) => api.list().limit(50).offset(150).csv(),
        createExpense => api.create(
            NewExpense::new(date(2027, 2, 18), "New kettle", decimal("-34.9"))
                .listing_map_id(52871).categories_names(["Kitchen".into()]),
        ),
        getExpense => api.get(3308),
        updateExpense => api.update(
            3308,
            ExpenseUpdate::new().amount(decimal("-34.9")).categories([14])
                .reservation_id(Nullable::Null),
        ),
        deleteExpense => api.delete(3308),
    }
}

fn finance(client: &Client) -> Vec<Case> {
    let api = client.finance();
    cases! {
        listFinanceFields => api.fields(9104452),
        updateFinanceField => api.update_field(
            9104452, 40772,
            FinanceFieldUpdate::new().value(decimal("60.25")).is_overridden_by_user(true),
        ),
        getStandardFinanceFields => api.standard_fields(9104452),
        listCalculatedFinanceFields => api.calculated_fields(9104452),
        listFinanceFormulas => api.formulas(),
    }
}

fn guest_payments(client: &Client) -> Vec<Case> {
    let api = client.guest_payments();
    cases! {
        listGuestCharges => api.list().limit(50).offset(150).reservation_id(9104452)
            .listing_map_id(52871).payment_provider(PaymentProvider::Offline)
            .payment_method(PaymentMethod::BankTransfer),
        getGuestCharge => api.get(120977),
        createOfflineCharge => api.create_offline(
            9104452,
            OfflineCharge::new(
                "Balance", decimal("305.75"), PaymentMethod::BankTransfer, ChargeStatus::Awaiting,
                instant("2027-03-01T12:00:00Z"),
            ),
        ),
        updateOfflineCharge => api.update_offline(
            9104452, 120977,
            OfflineCharge::new(
                "Balance", decimal("305.75"), PaymentMethod::BankTransfer, ChargeStatus::Paid,
                instant("2027-03-01T12:00:00Z"),
            ).description("Second instalment"),
        ),
        listAutoPaymentRules => api.auto_payment_rules(),
    }
}

fn owner_statements(client: &Client) -> Vec<Case> {
    let api = client.owner_statements();
    cases! {
        listOwnerStatements => api.list(),
        getOwnerStatement => api.get(352),
    }
}

fn payment_cards(client: &Client) -> Vec<Case> {
    let api = client.payment_cards();
    cases! {
        listPaymentCards => api.list(9104452),
        addPaymentCard => api.add(
            9104452,
            NewPaymentCard::new("Ines Halvorsen", "5555555555554444", "08", "2031").cc_cvc("917")
                .is_default(true),
        ),
        addPaymentMethod => api.add_payment_method(
            9104452, PaymentMethodReference::new("example-card-token"),
        ),
        getPaymentCardDetails => api.details(9104452, 8842),
        setDefaultPaymentCard => api.set_default(9104452, 8842),
        reportInvalidCard => api.report_invalid(9104452),
    }
}

fn reports(client: &Client) -> Vec<Case> {
    let api = client.reports();
    cases! {
        getStandardReport(csv) => api.standard(
            ReportFilter::new().listing_map_ids([52871, 52872]).from_date(date(2027, 3, 1))
                .to_date(date(2027, 3, 31)).date_type(ReportDateType::DepartureDate)
                .channel_ids([Channel::BookingCom])
                .statuses([ReservationStatus::New, ReservationStatus::Modified])
                .sort_order(SortDirection::Desc),
        ),
        getCalculatedReport(csv) => api.calculated(
            ReportFilter::new().listing_map_ids([52871, 52872]).from_date(date(2027, 3, 1))
                .to_date(date(2027, 3, 31)).date_type(ReportDateType::DepartureDate)
                .channel_ids([Channel::BookingCom])
                .statuses([ReservationStatus::New, ReservationStatus::Modified])
                .sort_order(SortDirection::Desc),
        ),
        getConsolidatedReport => api.consolidated(
            ReportFilter::new().listing_map_ids([52871, 52872]).from_date(date(2027, 3, 1))
                .to_date(date(2027, 3, 31)).date_type(ReportDateType::DepartureDate)
                .channel_ids([Channel::BookingCom])
                .statuses([ReservationStatus::New, ReservationStatus::Modified])
                .sort_order(SortDirection::Desc),
        ),
        getConsolidatedReport(csv) => api.consolidated(
            ReportFilter::new().listing_map_ids([52871, 52872]).from_date(date(2027, 3, 1))
                .to_date(date(2027, 3, 31)).date_type(ReportDateType::DepartureDate)
                .channel_ids([Channel::BookingCom])
                .statuses([ReservationStatus::New, ReservationStatus::Modified])
                .sort_order(SortDirection::Desc),
        ).csv(),
        getListingFinancialsReport => api.listing_financials(
            ReportFilter::new().listing_map_ids([52871, 52872]).from_date(date(2027, 3, 1))
                .to_date(date(2027, 3, 31)).date_type(ReportDateType::DepartureDate)
                .channel_ids([Channel::BookingCom])
                .statuses([ReservationStatus::New, ReservationStatus::Modified])
                .sort_order(SortDirection::Desc),
        ),
        getListingFinancialsReport(csv) => api.listing_financials(
            ReportFilter::new().listing_map_ids([52871, 52872]).from_date(date(2027, 3, 1))
                .to_date(date(2027, 3, 31)).date_type(ReportDateType::DepartureDate)
                .channel_ids([Channel::BookingCom])
                .statuses([ReservationStatus::New, ReservationStatus::Modified])
                .sort_order(SortDirection::Desc),
        ).csv(),
    }
}

fn stripe(client: &Client) -> Vec<Case> {
    let api = client.stripe();
    cases! {
        getStripeKey => api.publishable_key(52871),
        createStripeSetupIntent => api.create_setup_intent(52871),
        getAccountStripeKey => api.account_publishable_key(),
        createAccountStripeSetupIntent => api.create_account_setup_intent(),
    }
}

fn tax_settings(client: &Client) -> Vec<Case> {
    let api = client.tax_settings();
    cases! {
        listAccountTaxSettings => api.list(),
        listListingTaxSettings => api.list_for_listing(52871),
    }
}
