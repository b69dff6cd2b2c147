//! Tasks and timers on tokio.

use std::hash::{BuildHasher as _, RandomState};
use std::time::SystemTime;

pub(super) use tokio::spawn;
pub(crate) use tokio::time::{Instant, Sleep, sleep, sleep_until, timeout};

pub(super) fn deferred(work: impl Future<Output = ()> + Send + 'static) -> super::Deferred {
    let runtime = tokio::runtime::Handle::current();
    Box::new(move || drop(runtime.spawn(work)))
}

pub(crate) fn now() -> SystemTime {
    SystemTime::now()
}

/// Random bits that come from no generator which a program can seed or which has only 64 bits of state.
pub(crate) fn unguessable() -> u128 {
    // Each `RandomState` has other keys, from the system's randomness. A fork inherits them.
    let moment = (std::process::id(), now());
    let half = || u128::from(RandomState::new().hash_one(moment));
    half() << 64 | half()
}
