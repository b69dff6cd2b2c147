//! Stopping in one run and going on in another.

use std::sync::{Arc, Mutex};

use base64::Engine;

use super::*;
use crate::PagingBookmark;
use crate::PagingFault::BadBookmark;
use crate::encode::testing::KEY;

type List = Arc<Mutex<Vec<u64>>>;

/// Three items a page, in the style of that index in `style`. Its pages count from 1.
async fn shop(list: &List, index: usize) -> (Client, MockServer) {
    let list = list.clone();
    serve(move |request| {
        let (list, at) = (
            list.lock().unwrap(),
            asked(request, "at").unwrap_or(0) as usize,
        );
        let start = if index == 0 {
            at.saturating_sub(1) * 3
        } else {
            at
        };
        let next = (start + 3 < list.len()).then(|| match index {
            3 => json!(format!("?at={}&key={KEY}", start + 3)),
            _ => json!(start + 3),
        });
        page(
            list.iter().copied().skip(start).take(3),
            json!({"next": next}),
        )
    })
    .await
}

fn style(client: &Client, index: usize) -> Request {
    let next = [PAGE, OFFSET, CURSOR, LINK].into_iter().nth(index);
    request(client, next.unwrap(), INFERRED)
}

fn stored<T: 'static>(items: &Items<T, ()>) -> PagingBookmark {
    serde_json::from_value(json!(items.bookmark().unwrap())).unwrap()
}

#[tokio::test]
async fn runs_of_any_length_give_each_item_once_and_later_those_that_were_added() {
    for (index, per_run) in (0..4).flat_map(|index| (1..9).map(move |per_run| (index, per_run))) {
        let list = List::default();
        let (client, _server) = shop(&list, index).await;
        let (mut bookmark, mut ids) = (stored(&items(style(&client, index))), Vec::new());
        for len in [0, 2, 7, 9, 11] {
            *list.lock().unwrap() = (0..len).collect();
            loop {
                let mut run = items(style(&client, index)).resume(&bookmark);
                let got: Vec<_> = run.by_ref().take(per_run).collect().await;
                bookmark = stored(&run);
                ids.extend(
                    got.iter()
                        .map(|item| item.as_ref().unwrap()["id"].as_u64().unwrap()),
                );
                if got.len() < per_run {
                    break;
                }
            }
            assert_eq!(
                ids,
                Vec::from_iter(0..len),
                "style {index}, {per_run} a run"
            );
        }
    }
}

#[tokio::test]
async fn pages_resume_after_the_last_page() {
    for index in 0..4 {
        let (client, _server) = shop(&Arc::new(Mutex::new((0..7).collect())), index).await;
        let mut first = pages(style(&client, index));
        first.try_next().await.unwrap();
        let rest = pages(style(&client, index))
            .resume(&stored(&first))
            .all()
            .await
            .unwrap();
        let starts = Vec::from_iter(rest.iter().map(|page| &page.body()["items"][0]["id"]));
        assert_eq!(starts, [3, 6], "style {index}");
    }
}

#[tokio::test]
async fn a_bookmark_follows_its_item_within_a_page() {
    let list = Arc::new(Mutex::new((0..5).collect()));
    let (client, _server) = shop(&list, 1).await;
    let mut first = items(style(&client, 1));
    first.by_ref().take(2).count().await;
    for _ in 0..2 {
        list.lock().unwrap().remove(0);
        assert_eq!(
            read(items(style(&client, 1)).resume(&stored(&first))).await,
            whole(2..5)
        );
    }
}

#[tokio::test]
async fn a_bookmark_after_an_error_asks_for_the_page_that_failed() {
    let replies = [
        page([1], json!({"next": 5})),
        ResponseTemplate::new(403),
        page([2], json!({})),
    ];
    let (client, server) = script(replies).await;
    let mut first = items(style(&client, 2));
    assert_eq!(first.by_ref().count().await, 2);
    assert_eq!(
        read(items(style(&client, 2)).resume(&stored(&first))).await,
        whole([2])
    );
    assert_eq!(positions(&server).await, [None, Some(5), Some(5)]);
}

#[tokio::test]
async fn a_bookmark_holds_no_key_and_fits_only_its_own_call() {
    let (client, server) = shop(&Arc::new(Mutex::new((0..7).collect())), 3).await;
    let mut first = pages(style(&client, 3));
    first.try_next().await.unwrap();
    let (bookmark, text) = (stored(&first), stored(&first).to_string());
    let plain = base64::engine::general_purpose::URL_SAFE_NO_PAD.decode(&text[3..]);
    let plain = String::from_utf8(plain.unwrap()).unwrap();
    assert!(plain.contains("at=3") && !plain.contains(KEY), "{plain}");

    let filtered = items(style(&client, 3).query("state", &"open"));
    assert_eq!(
        read(filtered.resume(&bookmark)).await,
        failed([], BadBookmark)
    );
    assert!(first.resume(&bookmark).all().await.is_err());
    assert_eq!(seen(&server).await.len(), 1);
    assert!(text[..text.len() - 4].parse::<PagingBookmark>().is_err());
}

/// Users store these, so this text must go on meaning the same.
#[tokio::test]
async fn a_stored_bookmark_still_opens() {
    let (client, _server) = shop(&Arc::new(Mutex::new((0..7).collect())), 1).await;
    let call = || items(style(&client, 1).query("state", &"open"));
    let mut first = call();
    first.by_ref().take(4).count().await;
    let text =
        "v1.WzgzMTQ5MjcyMzY1ODQwNDc5MzAsInZhbHVlIiwzLFszLDFdLFswLDEyNjM4MTM2NjIzMDIwNzQ0MjkwXV0";
    assert_eq!(stored(&first).to_string(), text);
    assert_eq!(
        read(call().resume(&text.parse().unwrap())).await,
        whole(4..7)
    );
}
