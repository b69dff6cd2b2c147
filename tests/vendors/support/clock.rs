//! Moves the clock of a test's runtime, which its client and its server both read.
//!
//! A clock that is simply paused would leap to the next timeout whenever a socket is slow.

use std::time::Duration;

use tokio::time;

/// A timeout that no test reaches, however its clock moves.
pub const NEVER: Duration = Duration::from_secs(10 * 365 * 86_400);

pub async fn skip(span: Duration) {
    time::pause();
    let mut advance = std::pin::pin!(time::advance(span));
    // The first poll moves the clock. No other task may run while it is paused.
    let _ = futures_util::poll!(&mut advance);
    time::resume();
}

/// Lets time run up to a hundred times as fast for the rest of the test.
pub fn hurry() {
    tokio::spawn(async {
        loop {
            time::sleep(Duration::from_millis(1)).await;
            skip(Duration::from_millis(100)).await;
        }
    });
}
