//! The part of the API that its document describes correctly.

use pdns::types::TSIGKey;
use pdns::{Error, ErrorBody, Result, StatusCode};

use crate::support::{SERVER, builder};

#[test]
fn a_key_is_created_read_listed_updated_and_deleted() -> Result<()> {
    let keys = builder().build()?.tsigkey();
    let new = TSIGKey::new().name("transfer").algorithm("hmac-sha256");
    let created = keys.create_tsig_key(SERVER, new).blocking()?;
    let id = created.id.unwrap();
    assert_eq!(keys.get_tsig_key(SERVER, &id).blocking()?.key, created.key);

    let listed = keys.list_tsig_keys(SERVER).blocking()?;
    assert_eq!(
        Vec::from_iter(listed.iter().map(|key| key.name.as_deref())),
        [Some("transfer")]
    );

    keys.put_tsig_key(SERVER, &id, TSIGKey::new().key("c2VjcmV0"))
        .blocking()?;
    assert_eq!(
        keys.get_tsig_key(SERVER, &id).blocking()?.key.as_deref(),
        Some("c2VjcmV0")
    );

    keys.delete_tsig_key(SERVER, &id).blocking()?;
    let gone = keys.get_tsig_key(SERVER, &id).blocking().unwrap_err();
    assert_eq!(gone.status(), Some(StatusCode::NOT_FOUND));
    Ok(())
}

#[test]
fn a_refusal_has_its_typed_body() -> Result<()> {
    let new = TSIGKey::new().name("weak").algorithm("rot13");
    let refused = builder()
        .build()?
        .tsigkey()
        .create_tsig_key(SERVER, new)
        .blocking();
    let Err(Error::Api(error)) = refused else {
        panic!("{refused:?}")
    };
    assert!(
        matches!(error.body(), Some(ErrorBody::Error(body)) if body.error.contains("rot13")),
        "{error}"
    );
    Ok(())
}

#[test]
fn a_wrong_api_key_is_refused() -> Result<()> {
    let servers = builder().api_key("wrong").build()?.servers();
    let refused = servers.list_servers().blocking().unwrap_err();
    assert_eq!(refused.status(), Some(StatusCode::UNAUTHORIZED));
    Ok(())
}
