//! A watch never ends. The document gives its reply as one JSON value, and the server sends a line for each change.

use etcd::types::{
    EtcdserverpbDeleteRangeRequest as Delete, EtcdserverpbPutRequest as Put,
    EtcdserverpbWatchCreateRequest as Create, EtcdserverpbWatchRequest as Watch,
    EtcdserverpbWatchResponse as Changes, EventEventType,
};
use etcd::{Bytes, Result};
use serde_json::Value;

use crate::support::builder;

#[tokio::test]
async fn a_watch_delivers_each_change_as_it_happens() -> Result<()> {
    let (client, key) = (builder().build()?, Bytes::from("lamp"));
    let watch = Watch::new().create_request(Create::new().key(key.clone()));
    let mut lines = client
        .watch()
        .watch(watch)
        .raw()
        .await?
        .json_lines::<Value>();
    let mut next = async || -> Result<Changes> {
        let mut line = lines.try_next().await?.unwrap();
        Ok(serde_json::from_value(line["result"].take()).unwrap())
    };
    assert_eq!(next().await?.created, Some(true));

    for value in ["on", "off"] {
        client
            .kv()
            .put(Put::new().key(key.clone()).value(Bytes::from(value)))
            .await?;
        let change = next().await?.events.unwrap().remove(0);
        assert_eq!(change.kv.unwrap().value.unwrap(), value);
    }
    client.kv().delete_range(Delete::new().key(key)).await?;
    assert_eq!(
        next().await?.events.unwrap()[0].type_,
        Some(EventEventType::Delete)
    );
    Ok(())
}
