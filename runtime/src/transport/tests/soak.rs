//! Ten thousand calls, 64 at a time, of which one in five meets a fault. Others are parked or cancelled.

use std::sync::{Arc, Mutex};

use futures_util::FutureExt as _;

use super::server::{Ending, listen};
use super::*;
use crate::BoxFuture;

const CALLS: usize = 10_000;
const AT_ONCE: usize = 64;
const WARM_UP: usize = 2_500;
/// A leak of 280 bytes a call would exceed it.
const MAX_GROWTH_KIB: u64 = 2048;

#[derive(Clone, Copy, Default)]
struct Record {
    requests: u32,
    applied: u32,
}

struct Backend {
    records: Vec<Record>,
    issued: u32,
    oldest_valid: u32,
}

/// A fault hits the first request of every fifth call, and reads and writes alike.
fn fault(id: usize) -> Option<usize> {
    id.is_multiple_of(5).then_some(id / 10 % 5)
}

/// One call in fifty is cancelled, and as many are parked until their worker's next such call.
fn is_cancelled(id: usize) -> bool {
    id % 50 == 11
}

fn is_parked(id: usize) -> bool {
    id % 50 == 23
}

fn is_write(id: usize) -> bool {
    id % 2 == 1
}

impl Backend {
    fn answer(&mut self, seen: &Seen) -> Answer {
        let Ok(id) = seen.path()[1..].parse::<usize>() else {
            self.issued += 1;
            return token(&self.issued.to_string(), 3600.0);
        };
        let record = &mut self.records[id];
        record.requests += 1;
        let fault = fault(id).filter(|_| record.requests == 1);
        if fault == Some(0) && id.is_multiple_of(1000) {
            self.oldest_valid = self.issued + 1;
        }
        if fault == Some(0) || seen.bearer().parse::<u32>().unwrap() < self.oldest_valid {
            return Answer::new(401, "expired");
        }
        if fault == Some(1) {
            return Answer::new(429, "").header("Retry-After", "0.001");
        }
        record.applied += 1;
        let answer = Answer::ok(format!("value {id}"));
        match fault {
            Some(2) => Answer::new(503, ""),
            Some(3) if id % 100 < 50 => answer.ending(Ending::CutBeforeHead),
            Some(3) => answer.ending(Ending::CutInBody),
            Some(4) if id % 100 < 50 => answer.ending(Ending::StallBeforeHead),
            Some(4) => answer.ending(Ending::StallInBody),
            _ => answer,
        }
    }
}

/// Returns how many calls gave their value.
async fn drive(
    client: &Client,
    backend: &Arc<Mutex<Backend>>,
    ids: std::ops::Range<usize>,
) -> usize {
    let ids = Arc::new(Mutex::new(ids));
    let mut workers = tokio::task::JoinSet::new();
    for _ in 0..AT_ONCE {
        let (client, backend, ids) = (client.clone(), backend.clone(), ids.clone());
        workers.spawn(async move {
            let (mut answered, mut parked) = (0, None);
            let mut finish =
                async |(id, call): (usize, BoxFuture<'static, Result<Reply, Error>>)| {
                    let outcome = call.await.map(text);
                    answered += usize::from(outcome.is_ok());
                    judge(id, outcome, backend.lock().unwrap().records[id]);
                };
            while let Some(id) = { ids.lock().unwrap().next() } {
                let mut call = call_to(if is_write(id) { &POST } else { &GET }, &format!("/{id}"));
                if fault(id) == Some(4) {
                    call.options = CallOptions::new().timeout(ms(250));
                }
                let client = client.clone();
                let mut call: BoxFuture<'static, _> =
                    Box::pin(async move { client.execute(call).await });
                if is_cancelled(id) || is_parked(id) {
                    // It is left at any of its first steps.
                    let mut ended = None;
                    for _ in 0..=id / 50 % 4 {
                        ended = ended.or_else(|| (&mut call).now_or_never());
                        tokio::task::yield_now().await;
                    }
                    if let Some(outcome) = ended {
                        call = Box::pin(std::future::ready(outcome));
                    }
                }
                let due = match is_parked(id) {
                    true => parked.replace((id, call)),
                    false => (!is_cancelled(id)).then_some((id, call)),
                };
                if let Some(due) = due {
                    finish(due).await;
                }
            }
            if let Some(last) = parked {
                finish(last).await;
            }
            answered
        });
    }
    workers.join_all().await.into_iter().sum()
}

fn judge(id: usize, outcome: Result<String, Error>, record: Record) {
    let lost_write = |kind| is_write(id) && fault(id) == Some(kind);
    match outcome {
        Ok(value) => assert!(value == format!("value {id}") && record.applied > 0),
        Err(Error::Api(error)) if error.status() == 401 => assert!(record.requests > 1),
        Err(Error::Api(error)) => assert!(lost_write(2) && error.status() == 503),
        Err(Error::Transport(error)) => {
            assert!(lost_write(3) && error.may_have_arrived(), "{error}")
        }
        Err(Error::Timeout(error)) => assert!(fault(id) == Some(4) && error.may_have_arrived()),
        Err(other) => panic!("call {id}: {other}"),
    }
}

fn resident_kib() -> Option<u64> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    status
        .split_once("VmRSS:")?
        .1
        .split_whitespace()
        .next()?
        .parse()
        .ok()
}

#[tokio::test]
async fn every_call_ends_truly_no_write_is_applied_twice_and_memory_stays_flat() {
    // Memory is measured for the process, so the run needs one to itself.
    if passed_in_its_own_process() {
        return;
    }
    let backend = Arc::new(Mutex::new(Backend {
        records: vec![Record::default(); CALLS],
        issued: 0,
        oldest_valid: 0,
    }));
    let shared = backend.clone();
    let url = listen(move |seen| shared.lock().unwrap().answer(seen)).await;
    let builder = oauth(builder_for(&API, &url)).rate_limit(crate::RateLimit::new(1000, ms(10)));
    let client = builder.build().unwrap();

    let mut answered = drive(&client, &backend, 0..WARM_UP).await;
    let before = resident_kib();
    answered += drive(&client, &backend, WARM_UP..CALLS).await;
    let growth = resident_kib()
        .zip(before)
        .map(|(after, before)| after.saturating_sub(before));
    println!("{answered} of {CALLS} calls gave their value; memory grew by {growth:?} KiB");

    let records = &backend.lock().unwrap().records;
    assert!(
        (0..CALLS)
            .filter(|id| is_write(*id))
            .all(|id| records[id].applied <= 1)
    );
    // 600 writes lose their reply, 200 calls are cancelled, and a few calls meet two dead tokens in a row.
    assert!(answered >= CALLS - 900);
    assert!(growth.is_none_or(|growth| growth < MAX_GROWTH_KIB));
}
