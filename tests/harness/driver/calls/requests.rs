//! The fixtures about what a request carries.

use crate::case::{Case, utf8};

/// From text, since JSON has no infinity.
fn number(text: String) -> f64 {
    text.parse().unwrap()
}

calls! { |client, case|
    event_wrapper_in_edition_one => {
        "watchWind" => Vec::from_iter(client.watch_wind().await?.all().await?.into_iter().map(|event| event.data)),
    }
    idempotency_keys => {
        "payToll" => client.pay_toll().idempotency_key(case.text("key")).await?,
        "listTolls" => client.list_tolls().await?,
        "buyPass" => client.buy_pass().await?,
    }
    multipart_part_order => {
        "dropScan" => client.drop_scan(case.body()).await?,
    }
    patch_media_types_share_schema => {
        "patchLamp" => client.patch_lamp(case.body()).await?,
    }
    requests_keep_their_meaning => {
        "dropPackets" => client.drop_packets(case.arg::<Vec<i64>>("ids")).await?,
        "markPackets" => client.mark_packets(case.arg("where")).await?,
        "findPackets" => client.find_packets(case.arg("where")).grams(number(case.text("grams"))).await?,
        "setWeights" => client.set_weights(Vec::from_iter(case.body::<Vec<String>>().into_iter().map(number))).await?,
        "addPacket" => client.add_packet(case.body()).await?,
        "addLabel" => {
            let mut label = types::AddLabelRequest::new(Upload::bytes("pixels").file_name(case.text("name")));
            label.note = Nullable::Null;
            client.add_label(label).await?
        },
        "setLabel" => client.set_label(Upload::bytes("pixels").file_name(case.text("name"))).await?,
        "getLabel" => utf8(client.get_label().await?.bytes().await?),
        "editLabel" => client.edit_label(case.body::<serde_json::Value>()).await?,
    }
    resource_name_in_path => {
        "getTree" => client.get_tree(case.text("name")).await?,
        "listLocks" => client.list_locks(case.text("scope")).await?,
        "getNote" => client.get_note(case.text("file")).await?,
    }
}
