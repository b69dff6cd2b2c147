//! Locks and clocks that cannot panic.

use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use crate::task::Instant;

/// Longer than any program runs, and short enough to add to any clock.
pub(crate) const FOREVER: Duration = Duration::from_secs(30 * 365 * 86_400);

/// Every update under these locks leaves the data whole, so poison means nothing.
pub(crate) fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// The instant after `wait`, however long a server or a user has made that.
pub(crate) fn after(wait: Duration) -> Instant {
    Instant::now() + wait.min(FOREVER)
}
