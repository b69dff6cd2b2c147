//! All that the runtime asks of an async executor: tasks and timers.

use tokio::sync::oneshot;
pub(crate) use tokio::time::{Instant, Sleep, sleep, sleep_until, timeout};
use tracing::Instrument as _;

/// Runs `work` in the current span, whatever becomes of the caller.
pub(crate) fn spawn(work: impl Future<Output = ()> + Send + 'static) {
    tokio::spawn(work.in_current_span());
}

/// Spawns `work` and waits for it. `None` if it panicked, or its executor has shut down.
pub(crate) async fn detached<T: Send + 'static>(
    work: impl Future<Output = T> + Send + 'static,
) -> Option<T> {
    let (sender, outcome) = oneshot::channel();
    spawn(async move { drop(sender.send(work.await)) });
    outcome.await.ok()
}
