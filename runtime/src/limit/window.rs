//! The sliding window in memory.

use std::collections::{BTreeMap, VecDeque};
use std::sync::{Arc, Mutex};
use std::time::Duration;

use tokio::time::Instant;

use super::{Admission, Bucket, RateLimiter};
use crate::sync::{after, lock};
use crate::{BoxError, BoxFuture, Guard};

/// The default limiter: a sliding window. Give clones of one to clients that share a quota.
///
/// A request keeps its place for a whole window after it has reached the server, so a delay on the
/// way cannot crowd requests together there.
#[derive(Clone, Debug, Default)]
pub struct MemoryRateLimiter(Arc<Mutex<State>>);

#[derive(Debug, Default)]
struct State {
    windows: BTreeMap<Option<&'static str>, Window>,
    paused_until: Option<Instant>,
}

#[derive(Debug, Default)]
struct Window {
    under_way: usize,
    /// When the places of requests that have arrived fall free, earliest first.
    free_at: VecDeque<Instant>,
}

impl MemoryRateLimiter {
    /// A limiter that has counted nothing yet.
    pub fn new() -> Self {
        Self::default()
    }

    pub(crate) fn admit_now(&self, bucket: Bucket) -> Admission {
        let mut state = lock(&self.0);
        let now = Instant::now();
        if let Some(until) = state.paused_until.filter(|until| *until > now) {
            return Admission::Paused(until - now);
        }
        let Some(limit) = bucket.limit else {
            return Admission::Granted(Guard::default());
        };
        let window = state.windows.entry(bucket.operation).or_default();
        while window.free_at.front().is_some_and(|free| *free <= now) {
            window.free_at.pop_front();
        }
        if window.under_way + window.free_at.len() >= limit.requests as usize {
            return Admission::Wait(window.free_at.front().map_or(limit.per, |free| *free - now));
        }
        window.under_way += 1;
        let shared = self.0.clone();
        Admission::Granted(Guard::on_drop(move || {
            let mut state = lock(&shared);
            let window = state.windows.entry(bucket.operation).or_default();
            window.under_way -= 1;
            window.free_at.push_back(after(limit.per));
        }))
    }

    pub(crate) fn pause_now(&self, wait: Duration) {
        let mut state = lock(&self.0);
        state.paused_until = state.paused_until.max(Some(after(wait)));
    }
}

impl RateLimiter for MemoryRateLimiter {
    fn admit(&self, bucket: Bucket) -> BoxFuture<'_, Result<Admission, BoxError>> {
        Box::pin(async move { Ok(self.admit_now(bucket)) })
    }

    fn pause(&self, wait: Duration) -> BoxFuture<'_, Result<(), BoxError>> {
        self.pause_now(wait);
        Box::pin(async { Ok(()) })
    }
}
