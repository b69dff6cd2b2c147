use crate::common::{body, tour};
use crate::support::signed_in;

#[test]
fn every_reply_is_read() {
    tour!(drf, signed_in(), |client| [
        client.authors().create(body!({"name": "Ann"})),
        client.authors().list(),
        client.books().create(body!({"title": "High tides", "author": 1, "price": "9.90", "genre": "sf"})),
        client.books().list(),
        client.books().retrieve(1),
        client.books().stats_retrieve(1),
        client.books().publish_create(1, body!({"title": "High tides", "author": 1, "price": "9.90"})),
        client.reviews().create(body!({"book": 1, "text": "Wet"})),
        client.reviews().list(),
        client.health().retrieve(),
        client.books().destroy(1),
    ] refused [
        client.books().retrieve(1),
        client.authors().create(body!({"name": "Ann"})),
    ]);
}
