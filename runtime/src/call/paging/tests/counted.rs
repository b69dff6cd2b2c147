//! Page numbers and offsets.

use fastrand::Rng;

use super::*;
use crate::PagingFault::{Incomplete, Repeated, Unsettled};

#[derive(Clone, Copy, Debug, PartialEq)]
enum PastTheEnd {
    Empty,
    NotFound,
    LastPage,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Says {
    Nothing,
    Total,
    CountOfAll,
    CountOfPage,
    CountAsked,
    Pages,
    HasMore,
    LinkHeader,
}

/// A server, with the habits that documents do not mention.
#[derive(Clone, Copy, Debug)]
struct Habits {
    len: u64,
    /// It caps every size at this.
    size: u64,
    by_page: bool,
    base: u64,
    ignores_parameter: bool,
    /// Without the parameter it gives the whole list.
    unpaged_by_default: bool,
    items_change: bool,
    past_the_end: PastTheEnd,
    says: Says,
}

impl Habits {
    fn any(rng: &mut Rng) -> Self {
        use Says::*;
        let by_page = rng.bool();
        let ignores_parameter = rng.u8(..6) == 0;
        let ends = [
            PastTheEnd::Empty,
            PastTheEnd::NotFound,
            PastTheEnd::LastPage,
        ];
        Self {
            len: rng.u64(..12),
            size: rng.u64(1..5),
            by_page,
            base: rng.u64(..2),
            ignores_parameter,
            unpaged_by_default: !ignores_parameter && rng.u8(..8) == 0,
            items_change: rng.bool(),
            past_the_end: ends[rng.usize(..2 + usize::from(by_page))],
            says: rng
                .choice([
                    Nothing,
                    Total,
                    CountOfAll,
                    CountOfPage,
                    CountAsked,
                    Pages,
                    HasMore,
                    LinkHeader,
                ])
                .unwrap(),
        }
    }

    fn answer(self, request: &wiremock::Request) -> ResponseTemplate {
        let at = asked(request, "at").filter(|_| !self.ignores_parameter);
        let size = if at.is_none() && self.unpaged_by_default {
            self.len.max(1)
        } else {
            self.size
        };
        let step = if self.by_page { size } else { 1 };
        let mut start = at.unwrap_or(0).saturating_sub(self.base) * step;
        match self.past_the_end {
            _ if start < self.len.max(1) => {}
            PastTheEnd::Empty => {}
            PastTheEnd::NotFound => return ResponseTemplate::new(404),
            PastTheEnd::LastPage => start = self.len.saturating_sub(1) / size * size,
        }
        let ids = start..self.len.min(start + size);
        let more = ids.end < self.len;
        let mut body = match self.says {
            Says::Total => json!({"total": self.len}),
            Says::CountOfAll => json!({"count": self.len}),
            Says::CountOfPage => json!({"count": ids.clone().count()}),
            Says::CountAsked => json!({"count": asked(request, "size")}),
            Says::Pages => json!({"pages": self.len.div_ceil(size)}),
            Says::HasMore => json!({"more": more}),
            Says::Nothing | Says::LinkHeader => json!({}),
        };
        let seen_at = self.items_change.then(|| request.url.to_string());
        let link = format!(
            "<http://inner.invalid/list?at={}>; rel=next",
            ids.end / step + self.base
        );
        body["items"] = ids
            .map(|id| json!({"id": id, "seen_at": seen_at}))
            .collect();
        match self.says == Says::LinkHeader && more {
            true => ok(body).insert_header("link", link),
            false => ok(body),
        }
    }
}

#[tokio::test]
async fn whatever_its_habits_a_server_gives_each_item_once_or_an_error() {
    let mut rng = Rng::with_seed(14);
    for _ in 0..600 {
        let habits = Habits::any(&mut rng);
        let (client, _server) = serve(move |request| habits.answer(request)).await;
        let next = if habits.by_page { PAGE } else { OFFSET };
        let (ids, fault) = read(items(request(&client, next, INFERRED).query("size", &100))).await;
        assert!(
            ids.iter().copied().eq(0..ids.len() as u64),
            "{ids:?} from {habits:?}"
        );
        // These two look the same as a server that ignores the parameter.
        let may_fail = habits.ignores_parameter || habits.past_the_end == PastTheEnd::LastPage;
        match fault {
            None => assert_eq!(ids.len() as u64, habits.len, "{habits:?}"),
            Some(fault) => assert!(may_fail, "{fault:?} after {ids:?} from {habits:?}"),
        }
    }
}

#[tokio::test]
async fn what_a_reply_says_saves_requests() {
    let rows = [
        [json!({"page": 1, "total": 3}), json!({"total": 3})],
        [json!({"next_page": 2.0}), json!({"next_page": 0})],
        [json!({"page": "1", "last": false}), json!({"last": true})],
    ];
    for [first, second] in rows {
        let (client, server) = script([page([1, 2], first), page([3], second)]).await;
        assert_eq!(
            read(items(request(&client, PAGE, INFERRED))).await,
            whole(1..=3)
        );
        assert_eq!(positions(&server).await, [None, Some(2)]);
    }
}

#[tokio::test]
async fn items_that_a_total_promises_and_no_page_has_are_an_error() {
    for next in [PAGE, OFFSET] {
        let replies = [
            page([1, 2], json!({"count": 9})),
            page([], json!({"count": 9})),
        ];
        assert_eq!(
            walk(next, INFERRED, replies).await,
            failed([1, 2], Incomplete)
        );
    }
    let forgetful = [
        page([1, 2], json!({"total": 9})),
        page([], json!({"total": 0})),
    ];
    assert_eq!(
        walk(OFFSET, INFERRED, forgetful).await,
        failed([1, 2], Incomplete)
    );
}

#[tokio::test]
async fn a_page_number_that_is_really_an_offset_is_an_error() {
    let replies = [page([1, 2, 3], json!({})), page([2, 3, 4], json!({}))];
    assert_eq!(
        walk(PAGE, INFERRED, replies).await,
        failed([1, 2, 3], Unsettled)
    );
}

#[tokio::test]
async fn an_equal_item_on_both_sides_of_a_seam_is_kept() {
    let list = [1, 2, 2, 3];
    let (client, _server) = serve(move |request| {
        let rest = list.iter().skip(asked(request, "at").unwrap_or(0) as usize);
        ok(json!({"items": Vec::from_iter(rest.take(2))}))
    })
    .await;
    assert_eq!(
        read(items(request(&client, OFFSET, INFERRED))).await,
        whole(list)
    );
}

#[tokio::test]
async fn an_empty_page_is_passed_where_the_server_says_that_more_follow() {
    let more = |more| json!({"more": more});
    let replies = [
        page([1], more(true)),
        page([], more(true)),
        page([2], more(false)),
    ];
    assert_eq!(walk(PAGE, INFERRED, replies).await, whole([1, 2]));
    assert_eq!(
        walk(PAGE, INFERRED, [page([], more(true))]).await,
        failed([], Incomplete)
    );
}

#[tokio::test]
async fn not_found_ends_no_list_that_should_go_on() {
    let gone = || ResponseTemplate::new(404);
    for replies in [vec![gone()], vec![page([1], json!({"total": 5})), gone()]] {
        let (client, _server) = script(replies).await;
        let all = items(request(&client, PAGE, INFERRED)).all().await;
        assert!(matches!(all, Err(Error::Api(_))), "{all:?}");
    }
}

#[tokio::test]
async fn a_walk_begins_where_the_caller_says() {
    let total = || json!({"total": 9});
    let (client, server) =
        script([page([7, 8], total()), page([9], total()), page([], total())]).await;
    let from_four = request(&client, PAGE, INFERRED).query("at", &4);
    assert_eq!(read(items(from_four)).await, whole(7..=9));
    assert_eq!(positions(&server).await, [4, 5, 6].map(Some));
}

#[tokio::test]
async fn a_declared_rule_is_not_second_guessed() {
    let same = [page([1, 2], json!({}))];
    assert_eq!(walk(PAGE, None, same).await, failed([1, 2], Repeated));
    let short = [
        page([1], json!({"total": 9})),
        page([], json!({"total": 9})),
    ];
    assert_eq!(walk(OFFSET, None, short).await, whole([1]));
}
