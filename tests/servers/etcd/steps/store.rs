//! Keys, transactions and leases. grpc-gateway sends bytes as base64 and 64-bit numbers as strings.

use etcd::types::{
    CompareCompareResult, CompareCompareTarget, EtcdserverpbCompare as Compare,
    EtcdserverpbDeleteRangeRequest as Delete, EtcdserverpbLeaseGrantRequest as Grant,
    EtcdserverpbLeaseRevokeRequest as Revoke, EtcdserverpbPutRequest as Put,
    EtcdserverpbRangeRequest as Range, EtcdserverpbRequestOp as Step,
    EtcdserverpbTxnRequest as Transaction, RangeRequestSortOrder,
};
use etcd::{Bytes, Result, StatusCode};

use crate::common::AWKWARD_BYTES;
use crate::support::builder;

fn put(key: &'static str, value: &'static [u8]) -> Put {
    Put::new().key(Bytes::from(key)).value(Bytes::from(value))
}

fn values(range: Range) -> Result<Vec<Bytes>> {
    let found = builder().build()?.kv().range(range).blocking()?.kvs;
    Ok(found
        .into_iter()
        .flatten()
        .filter_map(|pair| pair.value)
        .collect())
}

fn key(name: &'static str) -> Range {
    Range::new().key(Bytes::from(name))
}

#[test]
fn a_key_is_created_read_listed_updated_and_deleted() -> Result<()> {
    let store = builder().build()?.kv();
    store.put(put("pet/1", AWKWARD_BYTES)).blocking()?;
    store.put(put("pet/2", b"cat")).blocking()?;
    assert_eq!(values(key("pet/1"))?, [AWKWARD_BYTES]);

    let replaced = store.put(put("pet/1", b"dog").prev_kv(true)).blocking()?;
    assert_eq!(replaced.prev_kv.unwrap().value.unwrap(), AWKWARD_BYTES);
    let pets = key("pet/").range_end(Bytes::from("pet0"));
    assert_eq!(
        values(pets.clone().sort_order(RangeRequestSortOrder::Descend))?,
        ["cat", "dog"]
    );

    let deleted = store
        .delete_range(Delete::new().key(Bytes::from("pet/1")))
        .blocking()?;
    assert_eq!(deleted.deleted.as_deref(), Some("1"));
    assert_eq!(values(pets)?, ["cat"]);
    Ok(())
}

#[test]
fn a_transaction_takes_a_lock_once() -> Result<()> {
    let store = builder().build()?.kv();
    let is_free = Compare::new()
        .key(Bytes::from("lock"))
        .target(CompareCompareTarget::Create)
        .result(CompareCompareResult::Equal)
        .create_revision("0");
    let take = |owner| {
        Transaction::new()
            .compare([is_free.clone()])
            .success([Step::new().request_put(put("lock", owner))])
    };
    assert_eq!(store.txn(take(b"first")).blocking()?.succeeded, Some(true));
    assert_ne!(store.txn(take(b"second")).blocking()?.succeeded, Some(true));
    assert_eq!(values(key("lock"))?, ["first"]);
    Ok(())
}

#[test]
fn a_key_ends_with_its_lease() -> Result<()> {
    let client = builder().build()?;
    let lease = client
        .lease()
        .lease_grant(Grant::new().ttl("600"))
        .blocking()?
        .id
        .unwrap();
    client
        .kv()
        .put(put("leased", b"x").lease(&lease))
        .blocking()?;
    assert_eq!(values(key("leased"))?, ["x"]);
    client
        .lease()
        .lease_revoke(Revoke::new().id(lease))
        .blocking()?;
    assert_eq!(values(key("leased"))?.len(), 0);
    Ok(())
}

#[test]
fn a_refusal_has_its_message() -> Result<()> {
    let error = builder()
        .build()?
        .kv()
        .put(Put::new())
        .blocking()
        .unwrap_err();
    assert_eq!(error.status(), Some(StatusCode::BAD_REQUEST));
    assert!(error.to_string().contains("key is not provided"), "{error}");
    Ok(())
}
