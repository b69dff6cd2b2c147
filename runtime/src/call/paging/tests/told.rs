//! Cursors and links.

use super::*;
use crate::PagingFault::{BadLink, Incomplete, Repeated, Unsettled};

fn next(next: impl Into<Value>) -> Value {
    json!({"next": next.into()})
}

#[tokio::test]
async fn more_without_a_way_there_is_an_error() {
    for more in [json!(true), json!(1), json!("true")] {
        let replies = [page([1], json!({"more": more, "next": null}))];
        assert_eq!(walk(CURSOR, None, replies).await, failed([1], Incomplete));
    }
    let by_item = Next::ItemCursor {
        param: AT,
        cursor: "/key",
        has_more: None,
    };
    assert_eq!(
        walk(by_item, None, [page([1], json!({}))]).await,
        failed([1], Incomplete)
    );
}

#[tokio::test]
async fn no_more_in_any_spelling_ends_a_list_that_still_has_a_cursor() {
    for more in [json!(false), json!(0), json!("0"), json!("False")] {
        let replies = [page([1], json!({"more": more, "next": "a"}))];
        assert_eq!(walk(CURSOR, None, replies).await, whole([1]));
    }
}

#[tokio::test]
async fn equal_pages_under_new_cursors_are_no_loop() {
    for (clues, style, places) in [
        (None, CURSOR, ["a", "b", ""]),
        (INFERRED, CURSOR, ["a", "b", ""]),
        (None, LINK, ["?a=1", "?a=2", ""]),
    ] {
        let replies = places.map(|place| page([1, 2], next(place)));
        assert_eq!(walk(style, clues, replies).await, whole([1, 2].repeat(3)));
    }
}

#[tokio::test]
async fn an_empty_last_page_may_echo_its_cursor() {
    for (style, place) in [(CURSOR, "a"), (LINK, "?a=1")] {
        let replies = [page([1], next(place)), page([], next(place))];
        assert_eq!(walk(style, None, replies).await, whole([1]));
    }
    let stuck = [
        page([1], next("a")),
        page([], json!({"next": "a", "more": true})),
    ];
    assert_eq!(walk(CURSOR, None, stuck).await, failed([1], Repeated));
}

#[tokio::test]
async fn a_server_that_ignores_its_cursor_gives_no_item_twice() {
    assert_eq!(
        walk(CURSOR, INFERRED, [page([1, 2], next("a"))]).await,
        failed([1, 2], Repeated)
    );
    let ever_new =
        |request: &wiremock::Request| page([1, 2], next(asked(request, "at").unwrap_or(0) + 1));
    let (client, _server) = serve(ever_new).await;
    assert_eq!(
        read(items(request(&client, CURSOR, INFERRED))).await,
        failed([1, 2], Repeated)
    );
}

#[tokio::test]
async fn empty_pages_do_not_go_on_for_ever() {
    let (client, _server) =
        serve(|request| page([], next(asked(request, "at").unwrap_or(0) + 1))).await;
    assert_eq!(
        read(items(request(&client, CURSOR, None))).await,
        failed([], Repeated)
    );
}

#[tokio::test]
async fn a_next_is_a_link_or_a_cursor_as_its_value_shows() {
    let either = Next::LinkOrCursor {
        param: AT,
        next: "/next",
    };
    let replies = [
        page([1], next("/a+b=")),
        page([2], next("/other?p=3")),
        page([3], next(0)),
    ];
    let (client, server) = script(replies).await;
    assert_eq!(
        read(items(request(&client, either, INFERRED))).await,
        whole(1..=3)
    );
    let urls = Vec::from_iter(
        seen(&server)
            .await
            .into_iter()
            .map(|seen| seen.url.to_string()),
    );
    assert!(
        urls[1].contains("/list?at=%2Fa%2Bb%3D") && urls[2].contains("/other?p=3"),
        "{urls:?}"
    );
    assert_eq!(
        walk(LINK, INFERRED, [page([1], next("abc"))]).await,
        failed([1], BadLink)
    );
}

#[tokio::test]
async fn a_first_reply_that_belies_the_guess_is_an_error() {
    for style in [CURSOR, LINK, Next::LinkHeader] {
        let replies = [page([1], json!({"count": 5}))];
        assert_eq!(
            walk(style, INFERRED, replies).await,
            failed([1], Incomplete)
        );
    }
    let beside = |key: &str| [ok(json!({"items": [], key: [{"id": 1}]}))];
    assert_eq!(walk(CURSOR, INFERRED, beside("others")).await, whole([]));
    assert_eq!(
        walk(CURSOR, INFERRED, beside("likelier")).await,
        failed([], Unsettled)
    );
    let elsewhere = [ok(json!({"others": [{"id": 1}]}))];
    assert_eq!(
        walk(CURSOR, INFERRED, elsewhere).await,
        failed([], Unsettled)
    );
}

#[tokio::test]
async fn a_page_that_may_be_full_needs_the_link_header_that_was_guessed() {
    let guessed = || Next::UndeclaredHeader {
        size: Some(Param::query("size")),
        usual_size: Some(2),
    };
    let linked = page([1, 2], json!({})).insert_header("link", "<?after=2>; rel=next");
    assert_eq!(
        walk(guessed(), INFERRED, [linked, page([3, 4], json!({}))]).await,
        whole(1..=4)
    );
    assert_eq!(
        walk(guessed(), INFERRED, [page([1], json!({}))]).await,
        whole([1])
    );
    assert_eq!(
        walk(guessed(), INFERRED, [page([1, 2], json!({}))]).await,
        failed([1, 2], Unsettled)
    );
}

#[tokio::test]
async fn a_cursor_goes_deep_into_a_body_and_leaves_the_rest() {
    let deep = Next::Cursor {
        param: Param::field("/page/after"),
        cursor: "/next",
        has_more: None,
    };
    let (client, server) = script([page([1], next(json!([7, "a"]))), page([2], json!({}))]).await;
    let body = json!({"page": {"size": 1}, "query": "pea"});
    let search = request(&client, deep, INFERRED).json("application/json", &body);
    assert_eq!(read(items(search)).await, whole([1, 2]));
    let second: Value = seen(&server).await[1].body_json().unwrap();
    assert_eq!(
        second,
        json!({"page": {"after": [7, "a"], "size": 1}, "query": "pea"})
    );
}

#[tokio::test]
async fn a_later_page_that_is_no_json_is_not_the_end() {
    let html = ResponseTemplate::new(200).set_body_string("<html>");
    let (client, _server) = script([page([1], next("a")), html]).await;
    let all = items(request(&client, CURSOR, None)).all().await;
    assert!(matches!(all, Err(Error::Decode(_))), "{all:?}");
}
