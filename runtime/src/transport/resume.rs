//! When a stream that broke may be asked for again.

use std::time::Duration;

use super::{CallOptions, Client};

/// What a stream has used up.
pub(crate) struct Spent {
    pub on_the_call: Duration,
    pub on_this_break: Duration,
    pub retries: u32,
}

impl Client {
    /// The wait before the next request, if there is to be one. That request gets what is left of the deadline.
    pub(crate) fn delay_to_resume(
        &self,
        options: &mut CallOptions,
        spent: Spent,
        asked: Option<Duration>,
    ) -> Option<Duration> {
        let policy = options.retry.unwrap_or(self.shared.retry);
        let delay = policy.delay(spent.retries, spent.on_this_break, asked)?;
        if let Some(deadline) = options.deadline.or(self.shared.deadline) {
            options.deadline = Some(deadline.checked_sub(spent.on_the_call.saturating_add(delay))?);
        }
        Some(delay)
    }
}
