//! A line on the terminal that shows that a long run is alive.

use std::io::{self, IsTerminal as _, Write as _};
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::Duration;

use crate::task::{Instant, sleep, spawn};

/// A run that ends sooner shows nothing.
const QUIET: Duration = Duration::from_secs(1);
const REFRESH: Duration = Duration::from_millis(200);

pub(super) struct Progress(Arc<AtomicU64>);

impl Progress {
    pub fn start() -> Self {
        let count = Arc::<AtomicU64>::default();
        let (watched, started) = (Arc::downgrade(&count), Instant::now());
        if io::stderr().is_terminal() {
            spawn(async move {
                sleep(QUIET).await;
                while let Some(count) = watched.upgrade().map(|it| it.load(Ordering::Relaxed)) {
                    let items = if count > 0 {
                        format!("{count} items, ")
                    } else {
                        String::new()
                    };
                    let _ = write!(
                        io::stderr(),
                        "\r\x1b[K{items}{} s",
                        started.elapsed().as_secs()
                    );
                    sleep(REFRESH).await;
                }
            });
        }
        Self(count)
    }

    pub fn count(&self) {
        self.0.fetch_add(1, Ordering::Relaxed);
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        clear_line();
    }
}

pub(super) fn clear_line() {
    if io::stderr().is_terminal() {
        let _ = write!(io::stderr(), "\r\x1b[K");
    }
}
