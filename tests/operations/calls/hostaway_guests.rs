//! Reservations, and what passes between guest and host.

use hostaway::jiff::civil::date;
use hostaway::types::*;
use hostaway::{Client, Nullable};

use crate::case::{Case, cases, decimal};

pub const TABLES: &[fn(&Client) -> Vec<Case>] = &[
    conversations,
    coupons,
    message_templates,
    reservations,
    reviews,
];

fn conversations(client: &Client) -> Vec<Case> {
    let api = client.conversations();
    cases! {
        listConversations => api.list().limit(50).offset(150).reservation_id(9104452)
            .include_resources(true),
        getConversation => api.get(660318).include_resources(true),
        listConversationMessages => api.messages(660318).limit(50).offset(150)
            .include_scheduled_messages(true),
        sendConversationMessage => api.send_message(
            660318,
            NewConversationMessage::new("The key is in the blue box.")
                .communication_type(CommunicationType::Channel),
        ),
        getConversationMessage => api.get_message(660318, 7730915),
        listReservationConversations => api.list_for_reservation(9104452),
    }
}

fn coupons(client: &Client) -> Vec<Case> {
    let api = client.coupons();
    cases! {
        listCoupons => api.list(),
        listReservationCoupons => api.list_reservation_coupons(),
        createReservationCoupon => api.create_reservation_coupon(
            NewReservationCoupon::new("SPRING27", 52871, date(2027, 3, 12))
                .ending_date(date(2027, 3, 15)),
        ),
    }
}

fn message_templates(client: &Client) -> Vec<Case> {
    let api = client.message_templates();
    cases! {
        listMessageTemplates => api.list().message_template_group_id(17)
            .channel_id(Channel::BookingCom).listing_map_id(52871).reservation_id(9104452),
        getMessageTemplate => api.get(418),
        listReservationMessageTemplates => api.list_for_reservation(9104452),
        getReservationMessageTemplate => api.get_for_reservation(9104452, 418),
    }
}

fn reservations(client: &Client) -> Vec<Case> {
    let api = client.reservations();
    cases! {
        listReservations => api.list().limit(50).after_id(9104460).offset(150)
            .sort_order(ReservationOrder::UpdatedOn).listing_id(52871)
            .channel_id(Channel::BookingCom).assignee_user_id(2290).search("Halvorsen")
            .guest_email("ines@guest.example").customer_user_id("crm-7741")
            .arrival_start_date(date(2027, 3, 1)).arrival_end_date(date(2027, 3, 31))
            .departure_start_date(date(2027, 3, 2)).departure_end_date(date(2027, 4, 15))
            .latest_activity_start(date(2027, 1, 4)).latest_activity_end(date(2027, 1, 31))
            .has_unread_conversation_messages(true).is_starred(true).is_archived(false)
            .is_pinned(false).reservation_agreement(AgreementStatus::Signed)
            .include_resources(true).include_payments(true).include_cancellation_policy(true),
        createReservation => api.create(
            NewReservation::new(52871, Channel::Direct, date(2027, 3, 12), date(2027, 3, 15))
                .guest_name("Ines Halvorsen").number_of_guests(2).total_price(decimal("505.75"))
                .currency("EUR").is_paid(false).cc_number("5555555555554444")
                .cc_name("Ines Halvorsen").cc_expiration_year("2031").cc_expiration_month("08")
                .cvc("917"),
        ).force_overbooking(true).provider("front-desk").validate_payment_method(true),
        getReservation => api.get(9104452).include_resources(true).include_payments(true),
        updateReservation => api.update(
            9104452,
            ReservationUpdate::new().departure_date(date(2027, 3, 15))
                .total_price(decimal("505.75")).is_paid(true).door_code("730418")
                .host_note(Nullable::Null),
        ).force_overbooking(true),
        deleteReservation => api.delete(9104452),
        cancelReservation => api.cancel(
            9104452, ReservationCancellation::new(CancellingParty::Host),
        ),
        cancelReservationForInvalidCard => api.cancel_for_invalid_card(9104452),
        reportNoShow => api.report_no_show(9104452, NoShowReport::new().waived_fees(true)),
        getRentalAgreement => api.rental_agreement(9104452),
        listPaymentMethods => api.payment_methods(),
    }
}

fn reviews(client: &Client) -> Vec<Case> {
    let api = client.reviews();
    cases! {
        listReviews => api.list().limit(50).offset(150).reservation_id(9104452)
            .listing_map_ids([52871, 52872])
            .statuses([ReviewStatus::Submitted, ReviewStatus::Published])
            .kind(ReviewType::GuestToHost).departure_date_start(date(2027, 3, 1))
            .departure_date_end(date(2027, 3, 31)).sort_by(ReviewSortKey::DepartureDate)
            .sort_order(SortDirection::Desc),
        getReview => api.get(44810),
    }
}
