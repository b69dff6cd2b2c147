//! Queues a client's requests in front of its limiter.
//!
//! A call that is parked while it waits is taken out of the line, and gets its rank back when it is
//! polled again. So it holds up nobody, and nothing is sent for it meanwhile.
//!
//! A call that is parked with a pass keeps its place in the limit, so a task finishes its request.
//! The default limiter needs no such task until a window is half full.

use std::collections::BTreeMap;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, Mutex};
use std::time::Duration;

use reqwest::header::HeaderMap;

use super::line::{Line, Standing, Ticket};
use super::wishes::{Scope, Wishes};
use super::{Admission, Bucket, MemoryRateLimiter, RateLimit, RateLimiter, headers};
use crate::description::{Api, Operation};
use crate::error::{Fault, RateLimitedError};
use crate::parked::{Reserve, Respite};
use crate::sync::lock;
use crate::task::sleep;
use crate::{BoxFuture, Error, Guard, parked};

/// A limiter's shorter wait is lengthened to this, so that asking it never becomes a busy loop.
const LEAST_WAIT: Duration = Duration::from_millis(1);
const LONGEST_GRACE: Duration = Duration::from_secs(1);

pub(crate) struct Throttle {
    api: &'static Api,
    limit: Option<RateLimit>,
    limiter: Box<dyn RateLimiter>,
    /// The same limiter if it is the default one, which no other client can be waiting on.
    private: Option<MemoryRateLimiter>,
    reserve: Arc<Reserve>,
    /// Whether the limiter has a say on every request.
    counts: bool,
    tickets: AtomicU64,
    line: Arc<Line>,
    /// An operation with a limit or a pause of its own waits here first, and so holds up no other.
    own_lines: Mutex<BTreeMap<&'static str, Arc<Line>>>,
    wishes: Mutex<Wishes>,
}

/// A request that wants to be sent.
#[derive(Clone)]
pub(crate) struct Applicant {
    throttle: Arc<Throttle>,
    operation: &'static Operation,
    ticket: Ticket,
    /// It fails if the server wants a longer pause.
    patience: Duration,
    grace: Duration,
    /// That of the reserve before the request took any place.
    round: u64,
}

/// The front of the queue. Never await anything else while holding it.
pub(crate) struct Turn {
    /// Dropped first, so that the next in line finds it free.
    own_place: Unused,
    _own_front: Option<Standing>,
    _front: Standing,
}

/// A place that no request has used yet.
#[derive(Default)]
struct Unused(Guard);

impl Drop for Unused {
    fn drop(&mut self) {
        std::mem::take(&mut self.0).refund();
    }
}

/// Leave to send one request.
pub(crate) struct Pass {
    throttle: Arc<Throttle>,
    places: [Guard; 2],
    /// The server's count that the request is in, and its mark there.
    counted: Option<(Scope, u64)>,
    round: u64,
}

impl Throttle {
    pub fn new(
        api: &'static Api,
        limit: Option<RateLimit>,
        limiter: Option<Box<dyn RateLimiter>>,
    ) -> Arc<Self> {
        let memory = MemoryRateLimiter::new();
        Arc::new(Self {
            api,
            limit,
            counts: limit.is_some() || limiter.is_some(),
            private: limiter.is_none().then(|| memory.clone()),
            limiter: limiter.unwrap_or_else(|| Box::new(memory)),
            reserve: Arc::default(),
            tickets: AtomicU64::new(0),
            line: Arc::default(),
            own_lines: Mutex::default(),
            wishes: Mutex::default(),
        })
    }

    /// Whether nothing could hold a request of this operation back.
    pub fn is_idle(&self, operation: &Operation) -> bool {
        if self.counts || operation.rate_limit.is_some() || self.api.remaining_header.is_some() {
            return false;
        }
        let pauses = &lock(&self.wishes).pauses;
        let scopes = [Scope::Api, Scope::Operation(operation.name)];
        scopes.into_iter().all(|scope| pauses.left(scope).is_none())
    }

    /// Gives a request its rank.
    pub fn apply(
        self: &Arc<Self>,
        operation: &'static Operation,
        for_tokens: bool,
        patience: Duration,
    ) -> Applicant {
        let number = self.tickets.fetch_add(1, Ordering::Relaxed);
        Applicant {
            throttle: self.clone(),
            operation,
            ticket: match for_tokens {
                true => Ticket::Token(number),
                false => Ticket::Call(number),
            },
            patience,
            grace: parked::GRACE,
            round: self.reserve.round(),
        }
    }

    /// Holds back the callers that a 429 concerns, those of other clients that share the limiter too.
    pub async fn refused(&self, operation: &'static Operation, wait: Duration) {
        let (own, whole) = {
            let pauses = &mut lock(&self.wishes).pauses;
            let scope = self.scope_of(operation);
            pauses.extend(scope, wait);
            // While two operations are refused, the limit is taken to be the account's.
            let whole = match scope {
                Scope::Api => Some(wait),
                Scope::Operation(name) => pauses.left_beside(name).map(|other| other.min(wait)),
            };
            whole.inspect(|wait| pauses.extend(Scope::Api, *wait));
            (scope != Scope::Api, whole)
        };
        let mut passed_on = Ok(());
        if let Some(wait) = whole {
            passed_on = self.limiter.pause(wait).await;
        }
        if own {
            passed_on = passed_on.and(self.limiter.pause_operation(operation.name, wait).await);
        }
        if let Err(error) = passed_on {
            tracing::warn!(%error, "the rate limiter could not pass on a pause");
        }
    }

    /// Once a bucket is filling up, others may come to wait for the places of parked calls.
    fn note_grant(&self, bucket: Bucket) {
        if (self.private.as_ref()).is_some_and(|limiter| limiter.is_crowded(bucket)) {
            self.reserve.call_up();
        }
    }

    /// What the server's word about an operation's limit is taken to apply to.
    fn scope_of(&self, operation: &Operation) -> Scope {
        match self.api.rate_limit {
            Some(_) => Scope::Api,
            None => Scope::Operation(operation.name),
        }
    }
}

impl Applicant {
    /// A pass, if nobody is in line and the default limiter has room.
    pub fn pass_at_once(&self) -> Option<Pass> {
        let throttle = &*self.throttle;
        let limiter = throttle.private.as_ref()?;
        let _front = throttle.line.front_at_once(self.ticket)?;
        if self.server_wait(Scope::Api).ok()?.is_some() || self.own_line().ok()?.is_some() {
            return None;
        }
        let bucket = self.bucket(None, throttle.limit);
        let Admission::Granted(place) = limiter.admit_now(bucket) else {
            return None;
        };
        throttle.note_grant(bucket);
        Some(self.pass([place, Guard::default()]))
    }

    /// Waits until the request is first in line.
    pub async fn queue(&mut self) -> Result<Turn, Error> {
        loop {
            let reaching = Box::pin(self.clone().reach_the_front());
            if let Some(turn) = self.unless_parked(reaching).await {
                return turn;
            }
        }
    }

    /// Waits for room in the API's limit. Without a pass, the request must queue again.
    pub async fn admit(&mut self, turn: Turn) -> Result<Option<Pass>, Error> {
        let admitting = Box::pin(self.clone().get_a_pass(turn));
        self.unless_parked(admitting).await.unwrap_or(Ok(None))
    }

    async fn unless_parked<T: Send + 'static>(&mut self, work: BoxFuture<'static, T>) -> Option<T> {
        let (throttle, name) = (self.throttle.clone(), self.operation.name);
        let find_the_others = move || {
            let own = lock(&throttle.own_lines).get(name).cloned();
            own.iter()
                .chain([&throttle.line])
                .for_each(|line| line.call_the_roll());
        };
        let outcome = parked::or_abandon(work, self.grace, find_the_others).await;
        if outcome.is_none() {
            // A caller that is only slow must get through in the end.
            self.grace = LONGEST_GRACE.min(self.grace * 2);
        }
        outcome
    }

    async fn reach_the_front(self) -> Result<Turn, Error> {
        self.server_wait(Scope::Api)?;
        let (mut own_front, mut own_place) = (None, None);
        if let Some(line) = self.own_line()? {
            own_front = Some(line.front(self.ticket).await);
            let limit = self.operation.rate_limit.map(RateLimit::declared);
            own_place = self.take_place(Some(self.operation.name), limit).await?;
        }
        let front = self.throttle.line.clone().front(self.ticket).await;
        Ok(Turn {
            own_place: own_place.unwrap_or_default(),
            _own_front: own_front,
            _front: front,
        })
    }

    async fn get_a_pass(self, mut turn: Turn) -> Result<Option<Pass>, Error> {
        let Some(mut place) = self.take_place(None, self.throttle.limit).await? else {
            return Ok(None);
        };
        let places = [&mut place.0, &mut turn.own_place.0].map(std::mem::take);
        Ok(Some(self.pass(places)))
    }

    fn pass(&self, places: [Guard; 2]) -> Pass {
        // A token endpoint's counts are of a limit of its own.
        let counts = self.throttle.api.remaining_header.is_some() && self.caller().is_some();
        let scope = counts.then(|| self.throttle.scope_of(self.operation));
        Pass {
            places,
            round: self.round,
            counted: scope
                .map(|scope| (scope, lock(&self.throttle.wishes).allowance(scope).start())),
            throttle: self.throttle.clone(),
        }
    }

    fn bucket(&self, operation: Option<&'static str>, limit: Option<RateLimit>) -> Bucket {
        Bucket {
            operation,
            limit,
            caller: self.caller(),
        }
    }

    /// The operation whose own limit and pauses apply. None do to a token request.
    fn caller(&self) -> Option<&'static str> {
        matches!(self.ticket, Ticket::Call(_)).then_some(self.operation.name)
    }

    /// The operation's line, if there is a reason to wait in it.
    fn own_line(&self) -> Result<Option<Arc<Line>>, Error> {
        let Some(name) = self.caller() else {
            return Ok(None);
        };
        let is_held = self.server_wait(Scope::Operation(name))?.is_some();
        let mut lines = lock(&self.throttle.own_lines);
        Ok(match is_held || self.operation.rate_limit.is_some() {
            true => Some(lines.entry(name).or_default().clone()),
            false => lines.get(name).filter(|line| !line.is_empty()).cloned(),
        })
    }

    /// A place in an operation's bucket or the API's. There is none in the API's for an operation that
    /// is paused, which would keep the others from their turn.
    async fn take_place(
        &self,
        operation: Option<&'static str>,
        limit: Option<RateLimit>,
    ) -> Result<Option<Unused>, Error> {
        let bucket = self.bucket(operation, limit);
        let own_scope = bucket.caller.map(Scope::Operation);
        loop {
            let own_wait = own_scope.map_or(Ok(None), |scope| self.server_wait(scope))?;
            if own_wait.is_some() && operation.is_none() {
                return Ok(None);
            }
            if let Some(wait) = own_wait.max(self.server_wait(Scope::Api)?) {
                sleep(wait).await;
                continue;
            }
            if operation.is_some() && limit.is_none() {
                return Ok(None);
            }
            let admission = self.throttle.limiter.admit(bucket).await;
            let unavailable = |cause| Error::unavailable(self.operation, "rate limiter", cause);
            let (scope, wait) = match admission.map_err(unavailable)? {
                Admission::Granted(place) => {
                    self.throttle.note_grant(bucket);
                    return Ok(Some(Unused(place)));
                }
                Admission::Wait(wait) => (None, wait),
                Admission::Paused(wait) => (Some(Scope::Api), wait),
                Admission::OperationPaused(wait) => (own_scope, wait),
            };
            match scope {
                Some(scope) => {
                    (lock(&self.throttle.wishes).pauses).extend(scope, wait.max(LEAST_WAIT))
                }
                None => sleep(wait.max(LEAST_WAIT)).await,
            }
        }
    }

    /// How long to sleep for the server's sake before looking again.
    fn server_wait(&self, scope: Scope) -> Result<Option<Duration>, Error> {
        match lock(&self.throttle.wishes).wait(scope) {
            Some((wait, _)) if wait > self.patience => {
                let which = if scope == Scope::Api {
                    ""
                } else {
                    " of this operation"
                };
                let message = format!(
                    "not sent: the server takes no requests{which} for {wait:.0?}, which is beyond the retry budget or the deadline"
                );
                let fault = Fault::new(self.operation, message);
                Err(Error::RateLimited(RateLimitedError::new(fault, wait)))
            }
            wait => Ok(wait.map(|(_, recheck)| recheck)),
        }
    }
}

impl Pass {
    pub fn holds_a_place(&self) -> bool {
        !self.places.iter().all(Guard::is_empty)
    }

    /// Whether a limiter gave it, and so counts on the request going out now.
    pub fn is_rationed(&self) -> bool {
        self.throttle.counts || self.holds_a_place()
    }

    /// Leave to send the request without a watcher, if nobody can be waiting for it yet.
    pub fn respite(&self) -> Option<Respite> {
        let is_private = self.throttle.private.is_some() && self.counted.is_none();
        is_private.then(|| self.throttle.reserve.respite(self.round))
    }

    /// The request has reached the server by now, so its window can start.
    pub fn arrived(&mut self) {
        self.places = Default::default();
    }

    /// Notes what a reply says is left of the server's limit.
    pub fn learn(self, reply: &HeaderMap) {
        if let Some((scope, mark)) = self.counted
            && let Some((remaining, reset)) = headers::remaining(self.throttle.api, reply)
        {
            let mut wishes = lock(&self.throttle.wishes);
            wishes.allowance(scope).learn(mark, remaining, reset);
        }
    }
}

impl Drop for Pass {
    fn drop(&mut self) {
        if let Some((scope, _)) = self.counted {
            lock(&self.throttle.wishes).allowance(scope).finish();
        }
    }
}
