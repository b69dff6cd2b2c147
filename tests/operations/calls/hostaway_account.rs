//! Tokens, users, tasks and webhooks.

use hostaway::jiff::civil::date;
use hostaway::types::*;
use hostaway::{Client, Nullable};

use crate::case::{Case, cases, decimal, instant};

pub const TABLES: &[fn(&Client) -> Vec<Case>] = &[
    access_tokens,
    message_webhooks,
    reservation_webhooks,
    tasks,
    unified_webhooks,
    users,
];

fn access_tokens(client: &Client) -> Vec<Case> {
    let api = client.access_tokens();
    cases! {
        createAccessToken => api.create(AccessTokenRequest::new(61204, "example-api-key")),
        revokeAccessToken => api.revoke("example-token"),
    }
}

fn message_webhooks(client: &Client) -> Vec<Case> {
    let api = client.message_webhooks();
    cases! {
        listMessageWebhooks => api.list().limit(50).offset(150),
        createMessageWebhook => api.create(
            NewLegacyWebhook::new("https://hooks.example/legacy", true).listing_map_id(52871)
                .login("inbox").password("example-hook-password"),
        ),
        getMessageWebhook => api.get(264),
        updateMessageWebhook => api.update(
            264,
            LegacyWebhookUpdate::new().url("https://hooks.example/legacy").is_enabled(true)
                .channel_id(Nullable::Null),
        ),
        deleteMessageWebhook => api.delete(264),
        listMessageWebhookLogs => api.logs().limit(50).offset(150).reservation_id(9104452)
            .listing_map_id(52871),
    }
}

fn reservation_webhooks(client: &Client) -> Vec<Case> {
    let api = client.reservation_webhooks();
    cases! {
        listReservationWebhooks => api.list().limit(50).offset(150),
        createReservationWebhook => api.create(
            NewLegacyWebhook::new("https://hooks.example/legacy", true).listing_map_id(52871)
                .login("inbox").password("example-hook-password"),
        ),
        getReservationWebhook => api.get(264),
        updateReservationWebhook => api.update(
            264,
            LegacyWebhookUpdate::new().url("https://hooks.example/legacy").is_enabled(true)
                .channel_id(Nullable::Null),
        ),
        deleteReservationWebhook => api.delete(264),
        listReservationWebhookLogs => api.logs().limit(50).offset(150).reservation_id(9104452)
            .listing_map_id(52871),
    }
}

fn tasks(client: &Client) -> Vec<Case> {
    let api = client.tasks();
    cases! {
        listTasks => api.list().limit(50).offset(150).channel_id(Channel::BookingCom)
            .reservation_id(9104452).search("shower").status(TaskStatus::Confirmed)
            .can_start_from_event(TaskEvent::Departure).should_end_by_event(TaskEvent::Arrival)
            .can_start_from_start(date(2027, 3, 1)).can_start_from_end(date(2027, 3, 31))
            .should_end_by_start(date(2027, 3, 2)).should_end_by_end(date(2027, 4, 2)),
        createTask => api.create(
            NewTask::new("Descale the shower").listing_map_id(52871)
                .can_start_from(instant("2027-03-15T10:00:00Z"))
                .categories_map([TaskCategory::Maintenance]),
        ),
        getTask => api.get(77120),
        updateTask => api.update(
            77120,
            TaskUpdate::new().status(TaskStatus::Confirmed).cost(decimal("18.5"))
                .supervisor_user_id(Nullable::Null),
        ),
        deleteTask => api.delete(77120),
    }
}

fn unified_webhooks(client: &Client) -> Vec<Case> {
    let api = client.unified_webhooks();
    cases! {
        listUnifiedWebhooks => api.list(),
        createUnifiedWebhook => api.create(
            NewUnifiedWebhook::new("https://hooks.example/events", true).login("inbox")
                .password("example-hook-password"),
        ),
        getUnifiedWebhook => api.get(264),
        updateUnifiedWebhook => api.update(
            264,
            UnifiedWebhookUpdate::new().url("https://hooks.example/events").is_enabled(true)
                .alerting_email_address("ops@host.example"),
        ),
        deleteUnifiedWebhook => api.delete(264),
        listUnifiedWebhookLogs => api.logs().limit(50).offset(150).listing_map_id(52871)
            .unified_webhook_id(264),
    }
}

fn users(client: &Client) -> Vec<Case> {
    let api = client.users();
    cases! {
        listUsers => api.list().include_resources(true),
        getUser => api.get(2290).include_resources(true),
        listUserGroups => api.groups(),
    }
}
