//! The fixtures that each isolate one kind of fault.

use crate::case::{Case, Given, json, utf8};

/// Awaits a call, and then the same call on a mock that replies with its outcome.
macro_rules! mocked {
    ($fixture:ident, $client:ident, $call:expr) => {{
        let outcome = $call.await?;
        let mock = $fixture::mock::Mock::new();
        let $client = mock.client();
        mock.on($call).reply(outcome.clone());
        assert_eq!($call.await?, outcome);
        outcome
    }};
}

calls! { |client, case|
    baseline => {
        "ping" => client.ping().await?,
    }
    binary_bodies => {
        "signImage" => utf8(client.sign_image(Upload::bytes(case.body::<String>())).await?.bytes().await?),
    }
    date_and_byte_formats => {
        "getReading" => client.get_reading(case.arg("day")).after(case.arg("after")).await?,
    }
    empty_versus_absent_collection => {
        "editPlaylist" => client.edit_playlist(case.body()).await?,
    }
    enum_symbol_values => {
        "pressKey" => client.press_key(case.arg::<types::Key>("key")).await?,
    }
    integer_enum => {
        "getLift" => client.get_lift(case.arg::<types::Heading>("heading")).await?,
    }
    missing_operation_id => {
        "getLampPosts" => client.get_lamp_posts().await?,
    }
    multipart_mixed_parts => {
        "uploadRecipe" => {
            let mut fields: serde_json::Value = case.body();
            let cards: Vec<String> = serde_json::from_value(fields["cards"].take())?;
            fields["cards"] = serde_json::json!([]);
            let mut recipe: types::UploadRecipeRequest = serde_json::from_value(fields)?;
            recipe.cards = cards.into_iter().map(Upload::bytes).collect();
            client.upload_recipe(recipe).await?
        },
    }
    non_ascii_names => {
        "getTea" => client.get_tea().grosse(case.text("größe")).await?,
    }
    null_versus_absent => {
        "editLocker" => client.edit_locker(case.body()).await?,
    }
    optional_request_body => {
        "ringBell" => client.ring_bell().given_body(case, RingBellCall::body).await?,
    }
    path_item_parameters => {
        "listFrames" => client.list_frames(case.arg("hive")).given::<String>(case, "side", ListFramesCall::side).await?,
    }
    path_template_encoding => {
        "getSheet" => client.get_sheet(case.text("atlas-title"), case.arg("east"), case.arg("north")).await?,
    }
    query_array_styles => {
        "listSightings" => client.list_sightings()
            .given::<Vec<types::ListSightingsBirdItem>>(case, "bird", ListSightingsCall::bird)
            .given::<Vec<String>>(case, "county", ListSightingsCall::county)
            .given::<Vec<i64>>(case, "hour", ListSightingsCall::hour)
            .given::<Vec<i64>>(case, "month", ListSightingsCall::month)
            .await?,
    }
    query_object_styles => {
        "findCabins" => client.find_cabins()
            .given(case, "beds", FindCabinsCall::beds)
            .given(case, "extras", FindCabinsCall::extras)
            .given(case, "nights", FindCabinsCall::nights)
            .given(case, "price", FindCabinsCall::price)
            .await?,
    }
    read_only_write_only => {
        "issueCard" => client.issue_card(case.body()).await?,
    }
    rust_keywords => {
        "move" => client.mod_().move_().self_(case.text("self")).type_(case.text("type")).await?,
    }
    same_name_two_locations => {
        "swapRoom" => client.swap_room(case.arg("path.room"))
            .room_query(case.arg("query.room"))
            .room_header(case.text("header.room"))
            .await?,
    }
    security_requirements with |builder| builder
        .base_url(case.url())
        .given::<String>(case, "plotKey", ClientBuilder::plot_key)
        .given::<String>(case, "gateKey", ClientBuilder::gate_key)
        .given::<String>(case, "warden", ClientBuilder::warden)
        .given::<String>(case, "deputy", ClientBuilder::deputy)
    => {
        "openGate" => client.open_gate().await?,
        "lockGate" => client.lock_gate().await?,
        "peekGate" => client.peek_gate().await?,
    }
    server_variables_and_overrides with |builder| builder.server_variable("port", case.address.port().to_string()) => {
        "listKilns" => client.list_kilns().await?,
        "listFirings" => client.list_firings().await?,
    }
    compressed_reply => {
        "getTide" => client.get_tide().accept_encoding(case.text("Accept-Encoding")).await?,
    }
    several_media_types => {
        "findRhymes" => {
            let verse: types::Word = case.body();
            match mocked!(several_media_types, client, client.find_rhymes(verse.clone())) {
                FindRhymesOutcome::Json(words) => json(words),
                FindRhymesOutcome::Text(text) => json(text),
                other => panic!("{other:?}"),
            }
        },
    }
    several_success_statuses => {
        "orderPrints" => match mocked!(several_success_statuses, client, client.order_prints()) {
            OrderPrintsOutcome::Ok(pickup) => json(pickup),
            OrderPrintsOutcome::Accepted(ticket) => json(ticket),
            OrderPrintsOutcome::NoContent => json(()),
            other => panic!("{other:?}"),
        },
    }
    typed_headers_and_cookies => {
        "listCrossings" => client.list_crossings(case.text("basket"))
            .x_deck(case.arg::<types::ListCrossingsXDeck>("X-Deck"))
            .x_piers(case.arg::<Vec<i64>>("X-Piers"))
            .x_pets(case.arg("X-Pets"))
            .visits(case.arg("visits"))
            .await?,
    }
    vendor_json_media_types => {
        "editLabel" => client.edit_label(case.body()).await?,
    }
}
