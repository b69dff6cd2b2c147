//! The token that a client holds in memory for one key, and the calls that wait for the next.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex};
use std::time::{Duration, SystemTime};

use tokio::sync::{Mutex as AsyncMutex, OwnedMutexGuard, oneshot};

use super::Token;
use super::placement::Placement;
use crate::Error;
use crate::sync::{FOREVER, after, lock};
use crate::task::Instant;

/// A token is replaced this long before it expires, or in the last quarter of a shorter life.
const RENEWAL_MARGIN: Duration = Duration::from_secs(60);
/// A token is not sent this close to its end, or in the last twentieth of a shorter life.
const TRAVEL_MARGIN: Duration = Duration::from_secs(2);
/// The least wait after a renewal has failed, while the old token serves.
const RENEWAL_REST: Duration = Duration::from_secs(1);

pub(super) type Outcome = Result<Arc<Held>, Error>;

/// A token with its times on the monotonic clock.
pub(super) struct Held {
    pub token: Token,
    pub placement: Placement,
    pub ready_at: Instant,
    pub renew_at: Instant,
    pub expires_at: Instant,
    pub custody: Custody,
}

/// Whether a store has the token too.
pub(super) enum Custody {
    Stored,
    /// There is no store, or it failed and may still have this older token.
    MemoryOnly(Option<Token>),
}

impl Held {
    pub fn new(token: Token, placement: Placement, ready_after: Duration) -> Self {
        let until = |time: SystemTime| time.duration_since(crate::task::now()).unwrap_or_default();
        let end = token.expires_at().unwrap_or(token.issued_at + FOREVER);
        let lifetime = end.duration_since(token.issued_at).unwrap_or_default();
        let before_end = |margin| after(until(end).saturating_sub(margin));
        Self {
            // Another machine's clock may run ahead of this one.
            ready_at: after(until(token.issued_at + ready_after).min(ready_after)),
            renew_at: before_end(RENEWAL_MARGIN.min(lifetime / 4)),
            expires_at: before_end(TRAVEL_MARGIN.min(lifetime / 20)),
            token,
            placement,
            custody: Custody::Stored,
        }
    }

    pub fn is_fresh(&self) -> bool {
        Instant::now() < self.renew_at
    }

    pub fn is_valid(&self) -> bool {
        Instant::now() < self.expires_at
    }
}

#[derive(Default)]
pub(super) struct Slot(Mutex<State>);

#[derive(Default)]
struct State {
    held: Option<Arc<Held>>,
    /// The server has refused `held`. It stays, so that its copy in a store is known for dead.
    dead: bool,
    /// When a mere suspicion last cost a token.
    suspected_at: Option<Instant>,
    /// `held` died of suspicion.
    suspected: bool,
    /// A renewal has failed, and the next is not due before this.
    rest_until: Option<Instant>,
    /// The fetches begun so far, which is the number of the last.
    fetches: u64,
    /// While a fetch runs, the calls that wait for it, in their order.
    waiters: Option<Vec<oneshot::Sender<Outcome>>>,
    /// The running fetch has asked the issuer, so it must go on to the end.
    has_asked: Arc<AtomicBool>,
    /// Rises while a fetch's task is being run.
    pulse: u64,
    /// Only tasks take it, and never a caller's future.
    turn: Arc<AsyncMutex<()>>,
}

impl State {
    fn valid(&self) -> Option<&Arc<Held>> {
        (self.held.as_ref()).filter(|held| !self.dead && held.is_valid())
    }

    fn holds(&self, token: &Arc<Held>) -> bool {
        !self.dead && (self.held.as_ref()).is_some_and(|held| Arc::ptr_eq(held, token))
    }

    fn install(&mut self, held: Arc<Held>) {
        if held.token.on_suspicion {
            let age = crate::task::now()
                .duration_since(held.token.issued_at)
                .unwrap_or_default();
            self.suspected_at = self.suspected_at.max(Instant::now().checked_sub(age));
        }
        (self.dead, self.suspected, self.rest_until) = (false, false, None);
        self.held = Some(held);
    }

    /// Halves what is left of the token's life, so that a provider in trouble is asked only a few times.
    fn rest(&mut self, held: &Held) {
        let left = held.expires_at.saturating_duration_since(Instant::now());
        self.rest_until = Some(after(RENEWAL_REST.max(left / 2)));
    }
}

pub(super) enum Claim {
    Ready(Arc<Held>),
    Wait(oneshot::Receiver<Outcome>),
}

/// What a slot held when a renewal began.
pub(super) struct Outgoing {
    pub held: Option<Arc<Held>>,
    pub is_dead: bool,
    pub is_suspected: bool,
}

impl Slot {
    /// A token to use or to wait for, and the fetch that the caller must start, if one is due.
    pub fn claim(self: &Arc<Self>) -> (Claim, Option<Fetch>) {
        let mut state = lock(&self.0);
        let valid = state.valid().cloned();
        let is_due = valid.as_ref().is_none_or(|held| {
            !held.is_fresh() && state.rest_until.is_none_or(|end| end <= Instant::now())
        });
        let fetch = (is_due && state.waiters.is_none()).then(|| {
            state.fetches += 1;
            (state.waiters, state.has_asked) = (Some(Vec::new()), Arc::default());
            Fetch {
                slot: self.clone(),
                number: state.fetches,
            }
        });
        if let Some(held) = valid {
            return (Claim::Ready(held), fetch);
        }
        let (sender, outcome) = oneshot::channel();
        let waiters = state.waiters.get_or_insert_default();
        if waiters.len() == waiters.capacity() {
            waiters.retain(|waiter| !waiter.is_closed());
        }
        waiters.push(sender);
        (Claim::Wait(outcome), fetch)
    }

    pub fn valid(&self) -> Option<Arc<Held>> {
        lock(&self.0).valid().cloned()
    }

    pub fn is_current(&self, token: &Arc<Held>) -> bool {
        token.is_valid() && lock(&self.0).holds(token)
    }

    pub fn outgoing(&self) -> Outgoing {
        let state = lock(&self.0);
        Outgoing {
            held: state.held.clone(),
            is_dead: state.dead,
            is_suspected: state.suspected,
        }
    }

    pub fn has_only_copy(&self) -> bool {
        let state = lock(&self.0);
        (state.held.as_ref()).is_some_and(|held| matches!(held.custody, Custody::MemoryOnly(_)))
    }

    /// Keeps out the other tasks that would replace or revoke this token.
    pub async fn turn(&self) -> OwnedMutexGuard<()> {
        let turn = lock(&self.0).turn.clone();
        turn.lock_owned().await
    }

    pub fn has_asked(&self) -> Arc<AtomicBool> {
        lock(&self.0).has_asked.clone()
    }

    pub fn pulse(&self) -> u64 {
        lock(&self.0).pulse
    }

    /// Gives up on a fetch whose task has shown no life since `pulse`. Its waiters claim again.
    pub fn abandon(&self, pulse: u64) {
        let mut state = lock(&self.0);
        if state.pulse == pulse {
            state.pulse += 1;
            state.fetches += 1;
            (state.waiters, state.turn) = (None, Arc::default());
        }
    }

    #[cfg(any(test, feature = "sign-in"))]
    pub fn install(&self, held: Held) {
        lock(&self.0).install(Arc::new(held));
    }

    pub fn forget(&self) {
        lock(&self.0).held = None;
    }

    /// Marks a token as dead, unless it has been replaced already.
    pub fn refuse(&self, token: &Arc<Held>) {
        let mut state = lock(&self.0);
        state.dead |= state.holds(token);
    }

    /// Marks a token as dead unless the cool-down forbids it. Returns whether another takes its place.
    pub fn suspect(&self, token: &Arc<Held>, cool_down: Duration) -> bool {
        let mut state = lock(&self.0);
        if !state.holds(token) {
            return true;
        }
        if (state.suspected_at).is_some_and(|last| last.elapsed() < cool_down) {
            return false;
        }
        state.suspected_at = Some(Instant::now());
        (state.dead, state.suspected) = (true, true);
        true
    }
}

/// The duty to get a slot its next token. If it is dropped unfinished, the waiters learn of that.
pub(super) struct Fetch {
    slot: Arc<Slot>,
    number: u64,
}

impl Fetch {
    /// Whether all its calls were dropped before it asked for anything. It would only use up the rate limit.
    pub fn is_needless(&self) -> bool {
        let state = lock(&self.slot.0);
        state.fetches == self.number
            && !state.has_asked.load(Ordering::Relaxed)
            && state.valid().is_none()
            && state
                .waiters
                .iter()
                .flatten()
                .all(oneshot::Sender::is_closed)
    }

    pub fn beat(&self) {
        lock(&self.slot.0).pulse += 1;
    }

    /// If the fetch failed, a token that is still valid goes on serving.
    pub fn settle(&self, outcome: Outcome) {
        let mut state = lock(&self.slot.0);
        if state.fetches != self.number {
            return;
        }
        match &outcome {
            Ok(held) => {
                // A source that keeps giving a token near its end must not be asked by every call.
                let is_repeat = state.valid().is_some() && !held.is_fresh();
                state.install(held.clone());
                if is_repeat {
                    state.rest(held);
                }
            }
            Err(error) => {
                if let Some(old) = state.valid().cloned() {
                    tracing::warn!(%error, "keeping a token that could not be renewed");
                    state.rest(&old);
                }
            }
        }
        let waiters = state.waiters.take();
        drop(state);
        for waiter in waiters.into_iter().flatten() {
            drop(waiter.send(outcome.clone()));
        }
    }
}

impl Drop for Fetch {
    fn drop(&mut self) {
        let mut state = lock(&self.slot.0);
        if state.fetches == self.number
            && state.waiters.take().is_some()
            && let Some(old) = state.valid().cloned()
        {
            state.rest(&old);
        }
    }
}
