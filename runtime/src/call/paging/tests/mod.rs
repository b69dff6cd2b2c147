//! Walks against servers that page well, oddly or wrongly.

mod bookmarks;
mod counted;
mod told;

use futures_util::StreamExt;
use serde_json::{Value, json};
use wiremock::{MockServer, ResponseTemplate};

use super::{Clues, Next, Paging};
use crate::call::expect::Expect;
use crate::call::request::Request;
use crate::description::Operation;
use crate::encode::param::Param;
use crate::encode::testing::{script, seen, serve};
use crate::{Call, Client, Error, Items, PagingFault};

const AT: Param = Param::query("at");
const PAGE: Next = Next::Page {
    param: AT,
    first: 0,
    total_pages: None,
};
const OFFSET: Next = Next::Offset {
    param: AT,
    total: None,
};
const CURSOR: Next = Next::Cursor {
    param: AT,
    cursor: "/next",
    has_more: Some("/more"),
};
const LINK: Next = Next::Link {
    link: "/next",
    keys: &["href"],
    query_only: false,
};
const INFERRED: Option<&Clues> = Some(&Clues {
    total: Some("/total"),
    count: Some("/count"),
    total_pages: Some("/pages"),
    has_more: Some("/more"),
    is_last: Some("/last"),
    page: Some("/page"),
    next_page: Some("/next_page"),
    rivals: &["/others"],
    likelier: Some("/likelier"),
});

fn request(client: &Client, next: Next, clues: Option<&'static Clues>) -> Request {
    let paging = Paging {
        items: "/items",
        next,
        clues,
        ..Paging::DEFAULT
    };
    let operation = Operation {
        name: "list",
        path: "/list",
        paging: Some(Box::leak(Box::new(paging))),
        ..Operation::DEFAULT
    };
    Request::new(client, Box::leak(Box::new(operation)))
}

fn pages(request: Request) -> Items<crate::Response<Value, (), Value>, ()> {
    Call::new(request, Expect::json()).pages()
}

fn items(request: Request) -> Items<Value, ()> {
    pages(request).items_of(|page| page["items"].as_array().cloned())
}

fn ok(body: Value) -> ResponseTemplate {
    ResponseTemplate::new(200).set_body_json(body)
}

/// A page with items of these ids, and with the members of `rest`.
fn page(ids: impl IntoIterator<Item = u64>, mut rest: Value) -> ResponseTemplate {
    rest["items"] = ids.into_iter().map(|id| json!({"id": id})).collect();
    ok(rest)
}

fn asked(request: &wiremock::Request, name: &str) -> Option<u64> {
    let mut pairs = request.url.query_pairs();
    pairs.find(|(key, _)| key == name)?.1.parse().ok()
}

/// The value of `at` in each request.
async fn positions(server: &MockServer) -> Vec<Option<u64>> {
    seen(server)
        .await
        .iter()
        .map(|seen| asked(seen, "at"))
        .collect()
}

/// The ids that came, and the fault that ended the stream.
type Walked = (Vec<u64>, Option<PagingFault>);

async fn read(mut items: Items<Value, ()>) -> Walked {
    let mut ids = Vec::new();
    while let Some(item) = items.next().await {
        assert!(ids.len() < 100, "the list does not end: {ids:?}");
        match item {
            Ok(item) => ids.push(item["id"].as_u64().or(item.as_u64()).unwrap()),
            Err(Error::Paging(error)) => {
                let names_the_remedy = error.to_string().contains("`x-clientsmith-paging`");
                assert_eq!(names_the_remedy, error.kind() != PagingFault::BadBookmark);
                assert!(items.next().await.is_none());
                return (ids, Some(error.kind()));
            }
            Err(error) => panic!("{error}"),
        }
    }
    (ids, None)
}

async fn walk(
    next: Next,
    clues: Option<&'static Clues>,
    replies: impl Into<Vec<ResponseTemplate>>,
) -> Walked {
    let (client, _server) = script(replies).await;
    read(items(request(&client, next, clues))).await
}

fn whole(ids: impl IntoIterator<Item = u64>) -> Walked {
    (ids.into_iter().collect(), None)
}

fn failed(ids: impl IntoIterator<Item = u64>, fault: PagingFault) -> Walked {
    (ids.into_iter().collect(), Some(fault))
}
