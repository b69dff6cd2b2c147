//! Queues a client's requests in front of its limiter.

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex};
use std::time::Duration;

use reqwest::header::HeaderMap;
use tokio::sync::{Mutex as Queue, MutexGuard, OwnedMutexGuard};
use tokio::time::{Instant, sleep};

use super::allowance::Allowance;
use super::{Admission, Bucket, RateLimit, RateLimiter, headers};
use crate::description::{Api, Operation};
use crate::error::{Fault, RateLimitedError};
use crate::sync::{after, lock};
use crate::{Error, Guard};

/// Tokio's mutex serves waiters in order and forgets those that are dropped, which makes it a fair queue.
pub(crate) struct Throttle {
    api: &'static Api,
    limit: Option<RateLimit>,
    limiter: Box<dyn RateLimiter>,
    /// Whether the limiter has a say on every request.
    counts: bool,
    /// An operation with a limit of its own waits here first, and so holds up no other.
    operations: Mutex<BTreeMap<&'static str, Arc<Queue<()>>>>,
    calls: Queue<()>,
    /// Shared by the first call in line and by token requests, on which that call may be waiting.
    front: Queue<()>,
    server: Mutex<ServerWishes>,
}

#[derive(Default)]
struct ServerWishes {
    paused_until: Option<Instant>,
    allowance: Allowance,
}

/// The head of the queue.
pub(crate) struct Turn<'a> {
    _call: MutexGuard<'a, ()>,
    operation: Option<(OwnedMutexGuard<()>, Guard)>,
}

/// Leave to send one request.
pub(crate) struct Pass<'a> {
    throttle: &'a Throttle,
    places: [Guard; 2],
    mark: u64,
}

impl Throttle {
    pub fn new(
        api: &'static Api,
        limit: Option<RateLimit>,
        limiter: Option<Box<dyn RateLimiter>>,
    ) -> Self {
        Self {
            api,
            limit,
            counts: limit.is_some() || limiter.is_some(),
            limiter: limiter.unwrap_or_else(|| Box::new(super::MemoryRateLimiter::new())),
            operations: Mutex::default(),
            calls: Queue::default(),
            front: Queue::default(),
            server: Mutex::default(),
        }
    }

    /// Whether nothing could hold a request of this operation back.
    pub fn is_idle(&self, operation: &Operation) -> bool {
        !self.counts
            && operation.rate_limit.is_none()
            && self.api.remaining_header.is_none()
            && (lock(&self.server).paused_until).is_none_or(|until| until <= Instant::now())
    }

    /// Waits until a call is first in line. It fails if the server wants a pause beyond `patience`.
    pub async fn queue(
        &self,
        operation: &'static Operation,
        patience: Duration,
    ) -> Result<Turn<'_>, Error> {
        self.server_wait(operation, patience)?;
        let mut own = None;
        if let Some(quota) = operation.rate_limit {
            let queue = lock(&self.operations)
                .entry(operation.name)
                .or_default()
                .clone();
            let first = queue.lock_owned().await;
            let bucket = Bucket {
                operation: Some(operation.name),
                limit: Some(RateLimit::declared(quota)),
            };
            own = Some((first, self.take_place(bucket, operation, patience).await?));
        }
        Ok(Turn {
            _call: self.calls.lock().await,
            operation: own,
        })
    }

    /// Waits for room in the API's limit. A token request comes without a turn.
    pub async fn admit(
        &self,
        mut turn: Option<Turn<'_>>,
        operation: &'static Operation,
        patience: Duration,
    ) -> Result<Pass<'_>, Error> {
        let _front = self.front.lock().await;
        let bucket = Bucket {
            operation: None,
            limit: self.limit,
        };
        let place = self.take_place(bucket, operation, patience).await?;
        let own = turn.as_mut().and_then(|turn| turn.operation.take());
        Ok(Pass {
            throttle: self,
            places: [place, own.map(|(_, place)| place).unwrap_or_default()],
            mark: lock(&self.server).allowance.start(),
        })
    }

    /// Holds back every caller, those of other clients that share the limiter too.
    pub async fn pause(&self, wait: Duration) {
        self.pause_here(wait);
        if let Err(error) = self.limiter.pause(wait).await {
            tracing::warn!(%error, "the rate limiter could not pass on a pause");
        }
    }

    fn pause_here(&self, wait: Duration) {
        let mut server = lock(&self.server);
        server.paused_until = server.paused_until.max(Some(after(wait)));
    }

    async fn take_place(
        &self,
        bucket: Bucket,
        operation: &'static Operation,
        patience: Duration,
    ) -> Result<Guard, Error> {
        loop {
            if let Some(wait) = self.server_wait(operation, patience)? {
                sleep(wait).await;
                continue;
            }
            let admission = self.limiter.admit(bucket).await;
            match admission.map_err(|cause| Error::unavailable(operation, "rate limiter", cause))? {
                Admission::Granted(place) => return Ok(place),
                Admission::Wait(wait) => sleep(wait.max(Duration::from_millis(1))).await,
                Admission::Paused(wait) => self.pause_here(wait.max(Duration::from_millis(1))),
            }
        }
    }

    /// How long to sleep for the server's sake before looking again.
    fn server_wait(
        &self,
        operation: &'static Operation,
        patience: Duration,
    ) -> Result<Option<Duration>, Error> {
        let mut server = lock(&self.server);
        let pause = (server.paused_until)
            .map(|until| until.saturating_duration_since(Instant::now()))
            .filter(|wait| !wait.is_zero());
        match pause
            .map(|wait| (wait, wait))
            .or_else(|| server.allowance.exhausted_for())
        {
            Some((wait, _)) if wait > patience => {
                let message = format!(
                    "not sent: the server takes no requests for {wait:.0?}, which is beyond the retry budget"
                );
                let fault = Fault::new(operation, message);
                Err(Error::RateLimited(RateLimitedError::new(fault, wait)))
            }
            wait => Ok(wait.map(|(_, recheck)| recheck)),
        }
    }
}

impl Pass<'_> {
    pub fn holds_a_place(&self) -> bool {
        !self.places.iter().all(Guard::is_empty)
    }

    /// The request has reached the server by now, so its window can start.
    pub fn arrived(&mut self) {
        self.places = Default::default();
    }

    /// Notes what a reply says is left of the server's limit.
    pub fn learn(&self, reply: &HeaderMap) {
        if let Some((remaining, reset)) = headers::remaining(self.throttle.api, reply) {
            (lock(&self.throttle.server).allowance).learn(self.mark, remaining, reset);
        }
    }
}

impl Drop for Pass<'_> {
    fn drop(&mut self) {
        lock(&self.throttle.server).allowance.finish();
    }
}
