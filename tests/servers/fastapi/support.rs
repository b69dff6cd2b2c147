use fastapi::types::BodyLoginTokenPost;
use fastapi::{Client, ClientBuilder, Result};

/// Without credentials.
pub fn builder() -> ClientBuilder {
    Client::builder().base_url(crate::common::url())
}

/// With a token from the shop's own operation.
pub fn signed_in() -> Result<ClientBuilder> {
    let login = BodyLoginTokenPost::new("secret", "ann");
    let token = builder().build()?.auth().login(login).blocking()?;
    Ok(builder().access_token(token.access_token))
}
