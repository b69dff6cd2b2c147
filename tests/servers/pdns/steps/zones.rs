//! Zones. The document requires `changetype` on every record set, and the server never sends it.

use pdns::types::{Autoprimary, RRSet, Record, Zone, ZoneKind};
use pdns::{Error, Reading, Result, StatusCode};
use serde_json::Value;

use crate::support::{SERVER, builder};

fn zone(name: &str) -> Zone {
    Zone::new()
        .name(name)
        .kind(ZoneKind::Native)
        .nameservers(["ns.example.org.".to_owned()])
}

fn kinds(zone: Zone) -> Vec<String> {
    let mut kinds = Vec::from_iter(zone.rrsets.unwrap().into_iter().map(|set| set.type_));
    kinds.sort();
    kinds
}

#[test]
fn lax_reading_creates_reads_lists_updates_and_deletes_a_zone() -> Result<()> {
    const ZONE: &str = "example.org.";
    let zones = builder().reading(Reading::Lax).build()?.zones();
    let created = zones
        .create_zone(SERVER, zone(ZONE))
        .response()
        .blocking()?;
    let places = Vec::from_iter(created.misfits().iter().map(|it| it.path()));
    assert_eq!(places, ["$.rrsets[0].changetype", "$.rrsets[1].changetype"]);
    assert_eq!(kinds(created.into_body()), ["NS", "SOA"]);

    let address = RRSet::new(
        "REPLACE",
        "www.example.org.",
        [Record::new("192.0.2.1")],
        60,
        "A",
    );
    zones
        .patch_zone(SERVER, ZONE, Zone::new().rrsets([address]))
        .blocking()?;
    assert_eq!(
        kinds(zones.list_zone(SERVER, ZONE).blocking()?),
        ["A", "NS", "SOA"]
    );
    assert_eq!(zones.list_zones(SERVER).zone(ZONE).blocking()?.len(), 1);

    zones.delete_zone(SERVER, ZONE).blocking()?;
    let gone = zones.list_zone(SERVER, ZONE).blocking().unwrap_err();
    assert_eq!(gone.status(), Some(StatusCode::NOT_FOUND));
    Ok(())
}

#[test]
fn tolerant_reading_keeps_the_record_sets_aside_and_strict_reading_names_the_remedies() -> Result<()>
{
    let created = builder()
        .build()?
        .zones()
        .create_zone(SERVER, zone("example.net."))
        .blocking()?;
    assert!(created.rrsets.is_none() && created.extra["rrsets"].is_array());

    let strict = builder().reading(Reading::Strict).build()?.zones();
    let error = strict
        .list_zone(SERVER, "example.net.")
        .blocking()
        .unwrap_err();
    assert!(matches!(error, Error::Decode(_)), "{error}");
    assert!(
        ["changetype", "raw", "overlay"]
            .iter()
            .all(|it| error.to_string().contains(it)),
        "{error}"
    );
    Ok(())
}

#[test]
fn a_body_of_another_kind_than_documented_is_read_raw() -> Result<()> {
    let client = builder().build()?;
    let primary = Autoprimary::new()
        .ip("192.0.2.9")
        .nameserver("ns.example.org.");
    client
        .autoprimary()
        .create_autoprimary(SERVER, primary)
        .blocking()?;
    let listed = client
        .autoprimary()
        .get_autoprimaries(SERVER)
        .raw()
        .blocking()?;
    assert_eq!(
        listed.json::<Vec<Autoprimary>>().blocking()?[0]
            .ip
            .as_deref(),
        Some("192.0.2.9")
    );

    client
        .zones()
        .create_zone(SERVER, zone("example.com."))
        .blocking()?;
    let export = client
        .zones()
        .axfr_export_zone(SERVER, "example.com.")
        .raw()
        .blocking()?;
    assert!(
        export.json::<Value>().blocking()?["zone"]
            .as_str()
            .unwrap()
            .contains("SOA")
    );
    Ok(())
}
