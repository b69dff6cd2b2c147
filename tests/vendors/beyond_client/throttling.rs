//! The allowance that the server's headers tell, and what is repeated.

use beyond_pricing::types::NewUser;
use futures_util::future::try_join_all;

use super::*;

#[tokio::test]
async fn derived_clients_share_the_allowance_and_stop_short_of_a_429() {
    const WINDOW: Duration = Duration::from_secs(20);
    clock::hurry();
    let (mut ends, mut used) = (tokio::time::Instant::now(), 0);
    let server = Server::start(behind_tokens(move |request, _| {
        if request.at >= ends {
            (ends, used) = (request.at + WINDOW, 0);
        }
        used += 1;
        let reply = match used {
            ..=10 => found("listings", "1", json!({})),
            _ => problem(429, "Throttled"),
        };
        reply
            .header("x-ratelimit-remaining", (10 - used).max(0))
            .header(
                "x-ratelimit-reset",
                (ends - request.at).as_secs_f64().ceil(),
            )
    }))
    .await;
    let app = partner(&server);
    app.listings().get("1").await.unwrap();

    let calls = (0..45).map(|call| app.for_user((call % 5).to_string()).listings().get("1"));
    try_join_all(calls.map(IntoFuture::into_future))
        .await
        .unwrap();
    let sent = server.requests_to("/api/v1/listings/1/");
    assert_eq!(sent.len(), 46, "a 429 would have caused a repeat");
}

#[tokio::test]
async fn retry_after_is_obeyed_even_by_a_write() {
    clock::hurry();
    let created = document(201, json!({"data": resource("users", "7", json!({}))}));
    let mut replies = [problem(429, "Throttled").header("retry-after", 42), created].into_iter();
    let server = Server::start(move |_| replies.next().unwrap()).await;
    let user = NewUser::new("Ines", "Halvorsen", "ines@host.example");
    personal(&server).users().create(user).await.unwrap();

    let requests = server.requests();
    assert!(requests[1].at - requests[0].at >= Duration::from_secs(42));
}

#[tokio::test]
async fn a_callers_own_fault_is_not_repeated() {
    for status in [400, 401, 403, 404, 409, 422] {
        let server = Server::start(move |_| problem(status, "No").header("retry-after", 0)).await;
        let error = personal(&server).listings().get("1").await.unwrap_err();

        assert_eq!(error.status().unwrap(), status);
        assert_eq!(server.requests().len(), 1, "{status}");
    }
}

#[tokio::test]
async fn every_patch_is_repeated_after_a_server_error() {
    use beyond_pricing::types::*;

    clock::hurry();
    let mut failed = std::collections::HashSet::new();
    let server = Server::start(move |request| match failed.insert(request.path.clone()) {
        true => problem(500, "Try again"),
        false => document(200, request.json()),
    })
    .await;
    let client = personal(&server);
    let rules = client.customizations();

    let enable = ListingActivationUpdate::new(true);
    client
        .listings()
        .update_activation("1", enable)
        .await
        .unwrap();
    rules
        .update_base_price("1", BasePriceUpdate::new(90))
        .await
        .unwrap();
    rules
        .update_extra_guest_fees("1", ExtraGuestFeesUpdate::new())
        .await
        .unwrap();
    rules
        .update_min_max_prices("1", MinMaxPricesUpdate::new())
        .await
        .unwrap();
    rules
        .update_time_based_adjustments("1", TimeBasedAdjustmentsUpdate::new())
        .await
        .unwrap();
    rules
        .update_min_stays("1", MinStaysUpdate::new())
        .await
        .unwrap();
    rules
        .update_max_stays("1", MaxStaysUpdate::new())
        .await
        .unwrap();
    rules
        .update_checkin_checkout_days("1", CheckinCheckoutDaysUpdate::new())
        .await
        .unwrap();
    assert_eq!(server.requests().len(), 16);
}
