//! The tokens that a client holds in memory, and when each is due to be replaced.

use std::sync::{Arc, Mutex, OnceLock};
use std::time::{Duration, SystemTime};

use tokio::time::Instant;

use super::Token;
use super::credentials::Placement;
use super::recent::{DEFAULT_CAPACITY, Recent};
use crate::Error;
use crate::sync::{FOREVER, after, lock};

/// A token is replaced this long before it expires, or in the last quarter of a shorter life.
const RENEWAL_MARGIN: Duration = Duration::from_secs(60);

pub(crate) struct TokenCache(Mutex<Recent<Arc<Slot>>>);

impl TokenCache {
    pub fn new() -> Self {
        Self(Mutex::new(Recent::new(DEFAULT_CAPACITY)))
    }

    pub(super) fn slot(&self, key: &str) -> Arc<Slot> {
        lock(&self.0).shared(key)
    }

    pub(super) fn keys(&self, prefix: &str) -> Vec<String> {
        lock(&self.0).keys(prefix)
    }
}

/// A token with its times on the monotonic clock.
pub(super) struct Held {
    pub token: Token,
    /// The token as it travels, made on first use.
    pub placement: OnceLock<Option<Placement>>,
    pub ready_at: Instant,
    renew_at: Instant,
    expires_at: Instant,
}

impl Held {
    pub fn new(token: Token, ready_after: Duration) -> Self {
        let until = |time: SystemTime| time.duration_since(SystemTime::now()).unwrap_or_default();
        let end = token.expires_at().unwrap_or(token.issued_at + FOREVER);
        let lifetime = end.duration_since(token.issued_at).unwrap_or_default();
        Self {
            // Another machine's clock may run ahead of this one.
            ready_at: after(until(token.issued_at + ready_after).min(ready_after)),
            renew_at: after(until(end).saturating_sub(RENEWAL_MARGIN.min(lifetime / 4))),
            expires_at: after(until(end)),
            token,
            placement: OnceLock::new(),
        }
    }

    pub fn is_fresh(&self) -> bool {
        Instant::now() < self.renew_at
    }
}

/// The token for one key.
#[derive(Default)]
pub(super) struct Slot {
    state: Mutex<State>,
    pub fetching: tokio::sync::Mutex<()>,
}

#[derive(Default)]
struct State {
    held: Option<Arc<Held>>,
    /// The server has refused `held`. It stays, so that its copy in a store is known for dead.
    dead: bool,
    /// When a mere suspicion last cost a token.
    suspected_at: Option<Instant>,
    /// `held` died of suspicion.
    suspected: bool,
    fetches: u64,
    /// Why the last fetch failed, for the calls that waited on it.
    failure: Option<Error>,
}

impl State {
    fn holds(&self, token: &Arc<Held>) -> bool {
        !self.dead
            && self
                .held
                .as_ref()
                .is_some_and(|held| Arc::ptr_eq(held, token))
    }
}

impl Slot {
    /// The token if it is fresh, or else how many fetches have ended so far.
    pub fn fresh(&self) -> Result<Arc<Held>, u64> {
        let state = lock(&self.state);
        match &state.held {
            Some(held) if !state.dead && held.is_fresh() => Ok(held.clone()),
            _ => Err(state.fetches),
        }
    }

    pub fn is_current(&self, token: &Arc<Held>) -> bool {
        token.is_fresh() && lock(&self.state).holds(token)
    }

    /// The outcome of a fetch that ended after the first `seen`.
    pub fn outcome_since(&self, seen: u64) -> Option<Result<Arc<Held>, Error>> {
        let state = lock(&self.state);
        if state.fetches == seen {
            return None;
        }
        match &state.failure {
            Some(error) => Some(Err(error.clone())),
            None => state.held.clone().filter(|_| !state.dead).map(Ok),
        }
    }

    /// The token that is being replaced, and whether that is on suspicion.
    pub fn outgoing(&self) -> (Option<Token>, bool) {
        let state = lock(&self.state);
        (
            state.held.as_ref().map(|held| held.token.clone()),
            state.suspected,
        )
    }

    pub fn is_dead(&self) -> bool {
        lock(&self.state).dead
    }

    /// Ends a fetch. If it failed, a token that is due but not yet expired still serves.
    pub fn settle(&self, outcome: Result<Held, Error>) -> Result<Arc<Held>, Error> {
        let mut state = lock(&self.state);
        state.fetches += 1;
        state.failure = None;
        let held = match (outcome, &state.held) {
            (Ok(held), _) => Arc::new(held),
            (Err(error), Some(old)) if !state.dead && Instant::now() < old.expires_at => {
                tracing::warn!(%error, "keeping a token that could not be renewed");
                return Ok(old.clone());
            }
            (Err(error), _) => return Err(state.failure.insert(error).clone()),
        };
        if held.token.on_suspicion {
            let age = held.token.issued_at.elapsed().unwrap_or_default();
            state.suspected_at = state.suspected_at.max(Instant::now().checked_sub(age));
        }
        (state.dead, state.suspected) = (false, false);
        Ok(state.held.insert(held).clone())
    }

    /// Marks a token as dead, unless it has been replaced already.
    pub fn refuse(&self, token: &Arc<Held>) {
        let mut state = lock(&self.state);
        state.dead |= state.holds(token);
    }

    pub fn discard(&self) {
        lock(&self.state).dead = true;
    }

    /// Marks a token as dead unless the cool-down forbids it. Returns whether another takes its place.
    pub fn suspect(&self, token: &Arc<Held>, cool_down: Duration) -> bool {
        let mut state = lock(&self.state);
        if !state.holds(token) {
            return true;
        }
        if state
            .suspected_at
            .is_some_and(|last| last.elapsed() < cool_down)
        {
            return false;
        }
        state.suspected_at = Some(Instant::now());
        (state.dead, state.suspected) = (true, true);
        true
    }
}
