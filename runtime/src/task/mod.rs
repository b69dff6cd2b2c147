//! All that the runtime asks of its platform: tasks, timers and the time of day.

#[cfg(not(target_family = "wasm"))]
mod native;
#[cfg(target_family = "wasm")]
mod web;

use tokio::sync::oneshot;
use tracing::Instrument as _;

#[cfg(not(target_family = "wasm"))]
use self::native as platform;
pub(crate) use self::platform::{Instant, Sleep, now, sleep, sleep_until, timeout, unguessable};
#[cfg(target_family = "wasm")]
use self::web as platform;

/// Runs `work` in the current span, whatever becomes of the caller.
pub(crate) fn spawn(work: impl Future<Output = ()> + Send + 'static) {
    platform::spawn(work.in_current_span());
}

/// Starts a task when it is called.
pub(crate) type Deferred = Box<dyn FnOnce() + Send>;

/// Prepares to spawn `work` on the current executor and in the current span, whoever starts it later.
pub(crate) fn deferred(work: impl Future<Output = ()> + Send + 'static) -> Deferred {
    platform::deferred(work.in_current_span())
}

/// Spawns `work` and waits for it. `None` if it panicked, or its executor has shut down.
pub(crate) async fn detached<T: Send + 'static>(
    work: impl Future<Output = T> + Send + 'static,
) -> Option<T> {
    let (sender, outcome) = oneshot::channel();
    spawn(async move { drop(sender.send(work.await)) });
    outcome.await.ok()
}
