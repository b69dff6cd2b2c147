//! The sync example, against reservations that change while it runs.

#[allow(dead_code, reason = "the example has a `main`")]
#[path = "../../../examples/hostaway_sync_reservations.rs"]
mod example;

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex};

use hostaway::jiff::SignedDuration;
use hostaway::jiff::civil::date;
use serde_json::json;

use super::{ready, success};
use crate::support::{Reply, Request, Server};

/// Reservations 1 to 20 last changed before the day that the sync starts at, and 21 to 100 since.
const FIRST_WANTED: i64 = 21;
const LAST: i64 = 100;
const PAGE: usize = 10;

struct Account {
    /// By id, the second of the last change and the count of changes.
    stays: BTreeMap<i64, (i64, i64)>,
    now: i64,
}

impl Account {
    fn change(&mut self, id: i64) {
        let (second, version) = self.stays.get_mut(&id).unwrap();
        (*second, *version) = (self.now, *version + 1);
    }

    /// As the vendor describes it: by `updatedOn` and id, after the place that `afterId` has now.
    fn page(&self, request: &Request) -> Reply {
        assert!(
            !request.query.contains_key("latestActivityStart"),
            "that field lags"
        );
        let mut ids = Vec::from_iter(self.stays.keys().copied());
        ids.sort_by_key(|id| (self.stays[id].0, *id));
        if !request.query.contains_key("sortOrder") {
            ids.reverse();
        }
        let after = request
            .number("afterId")
            .and_then(|after| ids.iter().position(|id| *id == after as i64));
        let stay = |id: &i64| {
            let (second, version) = self.stays[id];
            let time = date(2027, 1, 1).at(0, 0, 0, 0) + SignedDuration::from_secs(second);
            json!({"id": id, "nights": version, "updatedOn": time.strftime("%F %T").to_string()})
        };
        success(
            ids.iter()
                .skip(after.map_or(0, |place| place + 1))
                .take(PAGE)
                .map(stay)
                .collect(),
        )
    }
}

/// Runs the example, with `meddle` called before each page, and gives the count of pages.
async fn assert_all_copied(
    mut meddle: impl FnMut(&mut Account, &Request) + Send + 'static,
) -> usize {
    let stays = (1..=LAST).map(|id| (id, (id - FIRST_WANTED, 0))).collect();
    let account = Arc::new(Mutex::new(Account { stays, now: LAST }));
    let served = account.clone();
    let server = Server::start(move |request| {
        let mut account = served.lock().unwrap();
        meddle(&mut account, request);
        account.page(request)
    })
    .await;

    let (client, mut copy) = (ready(&server), BTreeMap::new());
    let count = example::sync(&client, date(2027, 1, 1), |stay| {
        let earlier = copy.insert(stay.id, stay.nights.unwrap());
        assert!(earlier < stay.nights, "{} was saved twice", stay.id);
    });
    let count = count.await.unwrap();

    let stays = account.lock().unwrap().stays.clone();
    let changed = stays.into_iter().filter(|(_, (second, _))| *second >= 0);
    assert_eq!(
        copy,
        changed.map(|(id, (_, version))| (id, version)).collect()
    );
    assert_eq!(count, copy.len());
    server.requests().len()
}

#[tokio::test]
async fn a_quiet_account_is_read_back_to_the_date_and_its_front_once_more() {
    assert_eq!(assert_all_copied(|_, _| {}).await, 10);
}

#[tokio::test]
async fn a_change_to_the_last_reservation_of_a_page_skips_nothing() {
    let mut changes_left = 3;
    assert_all_copied(move |account, request| {
        if let Some(id) = request.number("afterId").filter(|_| changes_left > 0) {
            changes_left -= 1;
            account.change(id as i64);
        }
    })
    .await;
}

#[tokio::test]
async fn random_changes_during_the_run_are_all_copied() {
    for seed in 0..40 {
        let mut random = fastrand::Rng::with_seed(seed);
        let mut busy_pages = random.usize(1..9);
        assert_all_copied(move |account, request| {
            if busy_pages > 0 {
                busy_pages -= 1;
                account.now += random.i64(0..2);
                account.change(random.i64(1..=LAST));
                if let Some(id) = request.number("afterId").filter(|_| random.bool()) {
                    account.change(id as i64);
                }
            }
        })
        .await;
    }
}
