use mistral::{Client, Method, Result};

pub fn client() -> Result<Client> {
    Client::builder()
        .base_url(crate::common::url())
        .bearer_token("secret")
        .build()
}

/// Lets the server send what follows the first word.
pub async fn go(client: &Client) -> Result<()> {
    client.raw_request(Method::GET, "/go").await.map(drop)
}
