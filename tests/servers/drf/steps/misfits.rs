//! Replies that the framework's own document gets wrong.

use drf::types::Author;
use drf::{CallOptions, Error, Reading, Result};
use serde_json::Value;

use crate::support::{add_book, signed_in};

#[test]
fn a_number_that_is_documented_as_a_string_is_read() -> Result<()> {
    let client = signed_in().build()?;
    let id = add_book(&client, "High tides")?.id.unwrap();
    assert_eq!(client.books().stats_retrieve(id).blocking()?.words, "2");
    Ok(())
}

#[test]
fn an_action_that_answers_with_something_else_needs_lax_reading() -> Result<()> {
    let client = signed_in().build()?;
    let book = add_book(&client, "Dunes")?;
    let publish = || {
        client
            .books()
            .publish_create(book.id.unwrap(), book.clone())
    };
    let error = publish().blocking().unwrap_err();
    assert!(
        matches!(error, Error::Decode(_)) && error.may_have_arrived(),
        "{error}"
    );

    let published = publish()
        .with(CallOptions::new().reading(Reading::Lax))
        .blocking()?;
    assert_eq!(published.extra["status"], "published");
    Ok(())
}

#[test]
fn an_undocumented_body_is_read_raw() -> Result<()> {
    let health = signed_in().build()?.health().retrieve().raw().blocking()?;
    assert_eq!(health.json::<Value>().blocking()?["db"], "up");
    Ok(())
}

#[test]
fn a_refusal_names_its_field() -> Result<()> {
    let refused = signed_in()
        .build()?
        .authors()
        .create(Author::new("Ann").email("no address"));
    let error = refused.blocking().unwrap_err().to_string();
    assert!(
        error.contains("email: Enter a valid email address"),
        "{error}"
    );
    Ok(())
}
