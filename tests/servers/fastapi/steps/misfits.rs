//! Replies that the framework's own document gets wrong.

use fastapi::types::ItemIn;
use fastapi::{Result, Timestamp};

use crate::support::{builder, signed_in};

#[test]
fn a_time_without_an_offset_is_read_as_utc() -> Result<()> {
    let before = Timestamp::now();
    let audit = builder()
        .build()?
        .misc()
        .read_audit()
        .response()
        .blocking()?;
    assert_eq!(audit.misfits()[0].path(), "$.at");
    assert!((before..=Timestamp::now()).contains(&audit.body().at));
    Ok(())
}

#[test]
fn an_empty_success_is_one() -> Result<()> {
    assert!(builder().build()?.misc().ping().blocking()?.is_null());
    Ok(())
}

#[test]
fn files_and_events_that_are_documented_as_json_are_read_raw() -> Result<()> {
    let client = builder().build()?;
    let logo = client.files().download_logo().raw().blocking()?;
    assert_eq!(logo.headers()["content-type"], "image/png");
    assert!(logo.bytes().blocking()?.starts_with(b"\x89PNG"));

    let events = client.streams().events_plain().raw().blocking()?.events();
    assert_eq!(events.all().blocking()?[2].data, r#"{"n": 2}"#);
    Ok(())
}

#[test]
fn a_refusal_names_its_field() -> Result<()> {
    let refused = signed_in()?
        .build()?
        .items()
        .create_item(ItemIn::new("x", 1.0));
    let error = refused.blocking().unwrap_err().to_string();
    assert!(
        error.contains("name: String should have at least 2"),
        "{error}"
    );
    Ok(())
}
