//! The document describes its token as an API key, and names the prefix only in prose.

use drf::types::AuthToken;
use drf::{CallOptions, Result};

use crate::support::builder;

#[test]
fn a_token_works_as_issued_and_with_its_prefix() -> Result<()> {
    let anonymous = builder().build()?;
    let issued = anonymous
        .token()
        .create(AuthToken::new("secret", "ann"))
        .blocking()?;
    let token = issued.token.unwrap();
    for key in [token.clone(), format!("Token {token}")] {
        builder()
            .api_key(&key)
            .build()?
            .authors()
            .list()
            .blocking()?;
        let own = CallOptions::new().api_key(key);
        anonymous.authors().list().with(own).blocking()?;
    }
    let refusal = anonymous.authors().list().blocking().unwrap_err();
    assert!(refusal.to_string().contains("`api_key`"), "{refusal}");
    Ok(())
}
