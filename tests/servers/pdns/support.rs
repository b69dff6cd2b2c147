use pdns::{Client, ClientBuilder};

/// The id of the only server that PowerDNS knows.
pub const SERVER: &str = "localhost";

pub fn builder() -> ClientBuilder {
    let url = format!("{}/api/v1", crate::common::url());
    Client::builder().base_url(url).api_key("secret")
}
