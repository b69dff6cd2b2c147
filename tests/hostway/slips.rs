//! Replies with the slips that the vendor's samples and templates have.

use hostway::jiff::civil::date;
use hostway::types::TrafficType;
use serde_json::{Value, json};

use crate::server::{Reply, Server};

fn answering(body: Value) -> hostway::Client {
    Server::start([Reply::json(200, body)]).client()
}

#[tokio::test]
async fn a_year_of_five_digits_costs_only_that_date() {
    let client = answering(json!({"list": [{"accountNumber": "a", "createdDate": "20031-04-09"}]}));
    let account = &client.accounts().list().await.unwrap().list[0];
    assert_eq!(
        (account.created_date, &account.extra["createdDate"]),
        (None, &json!("20031-04-09"))
    );
}

#[tokio::test]
async fn a_groups_id_may_have_a_capital_and_its_servers_may_be_numbers() {
    let client = answering(json!({"securityGroups": [{"Id": "web", "servers": [7]}]}));
    let reply = client.security_groups().list("a").response().await.unwrap();
    assert_eq!(reply.misfits().len(), 2);
    let group = &reply.body().security_groups.as_ref().unwrap()[0];
    assert_eq!(
        (group.id.as_str(), group.servers.as_deref()),
        ("web", Some(&["7".to_owned()][..]))
    );

    let nameless = answering(json!({"securityGroup": {"servers": []}}));
    assert!(nameless.security_groups().get("a", "web").await.is_err());
}

#[tokio::test]
async fn a_lists_own_links_may_stand_among_its_attributes() {
    let client = answering(
        json!({"list": [{"name": "tier", "value": 3}, {"links": [{"rel": "self", "href": "/"}]}]}),
    );
    let list = client.attributes().list("a").await.unwrap().list;
    let read = Vec::from_iter(
        list.iter()
            .map(|it| (it.name.as_str(), it.value.as_deref())),
    );
    assert_eq!(read, [("tier", Some("3")), ("", None)]);
}

#[tokio::test]
async fn web_is_kept_as_a_kind_of_traffic() {
    let client = answering(json!({"list": [{"type": "web", "bytes": "12"}]}));
    let day = date(2024, 2, 1);
    let entry = &client
        .reports()
        .daily_bandwidth("a", "p", day, day)
        .await
        .unwrap()
        .list[0];
    assert_eq!(
        (&entry.traffic_type, entry.bytes),
        (&Some(TrafficType::Unrecognized("web".into())), Some(12))
    );
}
