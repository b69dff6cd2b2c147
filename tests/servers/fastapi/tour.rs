use crate::common::{body, tour};
use crate::support::signed_in;

/// The document says JSON for these. The mend adds each one's real media type, as a format to ask for.
macro_rules! as_format {
    ($call:expr, $format:ident) => {{
        #[cfg(mended)]
        let call = $call.$format();
        #[cfg(not(mended))]
        let call = $call;
        call
    }};
}

#[test]
fn every_reply_is_read() {
    tour!(fastapi, signed_in().unwrap(), |client| [
        client.auth().read_me(),
        client.items().create_item(body!({"name": "lamp", "price": "19.90", "tags": ["new"]})),
        client.items().update_item(1, body!({"note": "dented"})),
        client.items().read_item(1),
        client.items().list_items(),
        client.items().page_items(),
        client.items().feed_items(),
        client.misc().read_audit(),
        client.misc().pay(body!({"method": {"kind": "bank", "iban": "PT50"}})),
        client.misc().adopt(body!({"tagged": {"kind": "dog", "name": "Rex"}, "plain": {"kind": "cat", "name": "Mia"}})),
        client.misc().maybe(),
        client.misc().ping(),
        client.misc().text(),
        client.misc().whoami(),
        as_format!(client.files().download_logo(), png),
        as_format!(client.streams().events_plain(), events),
        client.items().delete_item(1),
    ] refused [
        client.items().read_item(1),
        client.items().create_item(body!({"name": "x", "price": 1})),
    ]);
}
