//! What the traits for limiters, stores, token sources and hooks have in common.

use std::fmt;
use std::pin::Pin;

/// The future of a trait method; write `Box::pin(async move { … })`.
pub type BoxFuture<'a, T> = Pin<Box<dyn Future<Output = T> + Send + 'a>>;

/// A lock or a place in a rate limit, given back when dropped. The default one holds nothing.
#[derive(Default)]
#[must_use]
pub struct Guard {
    release: Option<Box<dyn FnOnce(Ending) + Send + Sync>>,
}

/// What became of a place in a rate limit.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Ending {
    Used,
    /// No request was sent, so the place is free again at once.
    Refunded,
}

impl Guard {
    /// Runs `release` when dropped, which also happens when a call is cancelled.
    pub fn on_drop(release: impl FnOnce() + Send + Sync + 'static) -> Self {
        Self::on_end(|_| release())
    }

    pub(crate) fn on_end(release: impl FnOnce(Ending) + Send + Sync + 'static) -> Self {
        Self {
            release: Some(Box::new(release)),
        }
    }

    pub(crate) fn refund(mut self) {
        if let Some(release) = self.release.take() {
            release(Ending::Refunded);
        }
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.release.is_none()
    }
}

impl Drop for Guard {
    fn drop(&mut self) {
        if let Some(release) = self.release.take() {
            release(Ending::Used);
        }
    }
}

impl fmt::Debug for Guard {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Guard").finish_non_exhaustive()
    }
}
