use etcd::{Client, ClientBuilder};

pub fn builder() -> ClientBuilder {
    Client::builder().base_url(crate::common::url())
}
