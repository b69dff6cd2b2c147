use crate::common::{body, tour};
use crate::support::{SERVER, builder};

const ZONE: &str = "example.org.";

#[test]
fn every_reply_is_read() {
    tour!(pdns, builder(), |client| [
        client.servers().list_servers(),
        client.servers().list_server(SERVER),
        client.config().get_config(SERVER),
        client.zones().create_zone(SERVER, body!({"name": ZONE, "kind": "Native", "nameservers": ["ns.example.org."]})),
        client.zones().patch_zone(SERVER, ZONE, body!({"rrsets": [{
            "name": "www.example.org.", "type": "A", "ttl": 60, "changetype": "REPLACE",
            "records": [{"content": "192.0.2.1"}],
        }]})),
        client.zones().list_zones(SERVER),
        client.zones().list_zone(SERVER, ZONE),
        client.zones().axfr_export_zone(SERVER, ZONE),
        client.zonecryptokey().create_cryptokey(SERVER, ZONE, body!({"keytype": "csk", "active": true})),
        client.zonecryptokey().list_cryptokeys(SERVER, ZONE),
        client.zones().rectify_zone(SERVER, ZONE),
        client.zonemetadata().create_metadata(SERVER, ZONE, body!({"kind": "X-NOTE", "metadata": ["a"]})),
        client.zonemetadata().list_metadata(SERVER, ZONE),
        client.autoprimary().create_autoprimary(SERVER, body!({"ip": "192.0.2.9", "nameserver": "ns.example.org."})),
        client.autoprimary().get_autoprimaries(SERVER),
        client.search().search_data(SERVER, 10, "*example*"),
        client.stats().get_stats(SERVER),
        client.servers().cache_flush_by_name(SERVER, ZONE),
        client.zones().delete_zone(SERVER, ZONE),
    ] refused [
        client.zones().list_zone(SERVER, ZONE),
        client.zones().create_zone(SERVER, body!({"name": "no-final-dot", "kind": "Native"})),
    ]);
}
