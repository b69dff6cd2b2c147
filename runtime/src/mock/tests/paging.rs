use futures_util::TryStreamExt as _;

use super::*;
use crate::call::paging::{Clues, Next, Paging};
use crate::encode::param::Param;

#[test]
fn every_style_of_paging_gives_each_item_once() {
    const SILENT: Option<&Clues> = Some(&Clues::DEFAULT);
    const TALKATIVE: Option<&Clues> = Some(&Clues {
        total: Some("/meta/total"),
        has_more: Some("/meta/more"),
        page: Some("/meta/page"),
        ..Clues::DEFAULT
    });
    let styles = |param: Param| {
        let (cursor, total, has_more) = ("/meta/next", Some("/total"), Some("/more"));
        [
            Next::Offset { param, total },
            Next::Offset { param, total: None },
            Next::Page {
                param,
                first: 0,
                total_pages: None,
            },
            Next::Page {
                param,
                first: 1,
                total_pages: total,
            },
            Next::Cursor {
                param,
                cursor,
                has_more,
            },
            Next::Cursor {
                param,
                cursor,
                has_more: None,
            },
            Next::ItemCursor {
                param,
                cursor: "/id",
                has_more,
            },
            Next::ItemCursor {
                param,
                cursor: "/id",
                has_more: None,
            },
            Next::LinkOrCursor {
                param,
                next: cursor,
            },
            Next::Link {
                link: cursor,
                keys: &["href"],
                query_only: false,
            },
            Next::Link {
                link: cursor,
                keys: &[],
                query_only: true,
            },
            Next::LinkHeader,
            Next::UndeclaredHeader {
                size: None,
                usual_size: None,
            },
        ]
    };
    let page =
        |ids: &[u8]| json!({"items": Value::from_iter(ids.iter().map(|id| json!({"id": id})))});
    for param in [Param::query("at"), Param::header("At"), Param::field("at")] {
        for (clues, next) in [None, SILENT, TALKATIVE]
            .into_iter()
            .flat_map(|clues| styles(param).map(|next| (clues, next)))
        {
            let paging = Box::leak(Box::new(Paging {
                items: "/items",
                next,
                clues,
                ..Paging::DEFAULT
            }));
            let operation = &*Box::leak(Box::new(Operation {
                paging: Some(paging),
                idempotency_key: None,
                ..POST
            }));
            let (mock, client) = fresh();
            let list = |kind| {
                for_json(
                    Request::new(&client, operation)
                        .json("application/json", &json!({"kind": kind})),
                )
            };
            mock.on(list("paged"))
                .page(page(&[1, 2]))
                .fail(429, ())
                .pages([page(&[3, 4]), page(&[5])]);
            mock.on(list("plain")).reply(page(&[1, 2]));
            for (kind, all) in [("paged", &[1, 2, 3, 4, 5][..]), ("plain", &[1, 2])].repeat(2) {
                let pages = now(list(kind).pages().try_collect::<Vec<_>>());
                let pages = pages.unwrap_or_else(|error| panic!("{error}: {:?}", operation.paging));
                let items = pages
                    .into_iter()
                    .flat_map(|page| page.into_body()["items"].as_array().cloned().unwrap());
                assert_eq!(
                    Value::from_iter(items),
                    page(all)["items"],
                    "{kind} {:?}",
                    operation.paging
                );
            }
            assert_eq!(now(list("plain")).unwrap(), page(&[1, 2]));
            mock.on(list("broken")).page(page(&[1, 2])).fail(403, ());
            let mut pages = list("broken").pages();
            assert!(now(pages.try_next()).is_ok(), "{:?}", operation.paging);
            let status = now(pages.try_next()).err().and_then(|error| error.status());
            assert_eq!(status.map(u16::from), Some(403), "{:?}", operation.paging);
            mock.assert_all_used();
        }
    }
}

#[test]
fn pages_for_a_call_that_names_a_later_page_are_refused() {
    const LIST: Operation = Operation {
        path: "/pets",
        paging: Some(&Paging {
            next: Next::Page {
                param: Param::query("page"),
                first: 1,
                total_pages: None,
            },
            ..Paging::DEFAULT
        }),
        ..GET
    };
    let (mock, client) = fresh();
    let list = |page: u8| for_json(Request::new(&client, &LIST).query("page", &page));
    mock.on(list(1)).page(json!([1]));
    assert_eq!(now(list(1)).unwrap(), json!([1]));
    mock.on(list(2)).page(json!([2]));
    assert!(
        now(list(2))
            .unwrap_err()
            .to_string()
            .contains("use `reply`")
    );
}

#[test]
fn each_page_may_have_a_rule_of_its_own_in_any_order() {
    const LIST: Operation = Operation {
        path: "/pets",
        paging: Some(&Paging {
            items: "/items",
            next: Next::Offset {
                param: Param::query("at"),
                total: Some("/total"),
            },
            ..Paging::DEFAULT
        }),
        ..GET
    };
    let (mock, client) = fresh();
    let list = |at: u8| {
        let request = Request::new(&client, &LIST).query("at", &at);
        TestCall::<Vec<i64>>::new(request, Expect::json().inside("items"))
    };
    mock.on(list(3)).reply(vec![4]);
    mock.on(list(2)).reply(vec![3]);
    mock.on(list(0)).reply(vec![1, 2]);
    assert_eq!(
        now(list(0).pages().items_of(Some).all()).unwrap(),
        [1, 2, 3, 4]
    );
    assert_eq!(now(list(2)).unwrap(), [3]);
    mock.assert_all_used();
}
