//! The fixtures about what a reply carries.

use serde_json::json;

use crate::case::Case;

/// The start of a value's `Debug`.
fn variant(value: &impl std::fmt::Debug) -> String {
    let debug = format!("{value:?}");
    debug.split('(').next().unwrap().to_owned()
}

calls! { |client, case|
    empty_success => {
        "listFinds" => client.list_finds().await?,
        "claimFind" => client.claim_find().await?,
        "touchFinds" => client.touch_finds().await?,
    }
    event_name_picks_type => {
        "watchLift" => {
            let events = client.watch_lift().await?.all().await?;
            let data = Vec::from_iter(events.into_iter().map(|it| it.data));
            json!([data, Vec::from_iter(data.iter().map(variant))])
        },
    }
    lone_surrogate => {
        "listEntries" => client.list_entries().await?,
    }
    misfits => {
        "listJars" => client.list_jars().raw(case.arg("raw")).raw_().await?.text().await?,
        "unlisted" => {
            let request = client.raw_request(Method::POST, "/shelves/a%20b?top=1").query("side", "l&r");
            request.json(&json!({"free": 2})).await?.json::<Vec<u8>>().await?
        },
        "sealJar" => client.seal_jar(case.body()).await?,
        "moveJar" => {
            let (source, destination) = ("shelf".to_owned(), "cellar".to_owned());
            client.move_jar(types::MoveFields_ { source, destination }.into()).await?
        },
        "getMotto" => client.get_motto().await?,
        "suggest" => client.suggest(case.body()).await?,
    }
    non_finite_numbers => {
        "setGauge" => client.set_gauge(case.body()).await?,
    }
    null_for_empty_collection => {
        "listPackets" => client.list_packets().await?,
    }
    stream_switch => {
        "tellTale" => {
            assert_eq!(case.text("as"), "text/event-stream");
            let events = client.tell_tale(case.body()).events().await?.all().await?;
            Vec::from_iter(events.into_iter().map(|it| it.data))
        },
    }
    union_constant_with_default => {
        "addRule" => client.add_rule(types::OpenVents::new()).await?,
    }
}
