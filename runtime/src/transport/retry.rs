//! When a failed request is sent again.

use std::time::Duration;

/// How often and how soon a failed request is sent again.
///
/// A 429, a failure to connect and a request that HTTP/2 refused are retried for every method.
/// A 408, a 5xx, a timeout and a broken reply are retried only where the method or the spec says that a repeat is safe. An upload from a
/// reader or a stream is never retried.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct RetryPolicy {
    max_retries: u32,
    initial_delay: Duration,
    max_delay: Duration,
    pub(crate) budget: Duration,
}

impl RetryPolicy {
    /// Three retries, after about 0.5, 1 and 2 seconds, within a budget of two minutes.
    pub const fn new() -> Self {
        Self {
            max_retries: 3,
            initial_delay: Duration::from_millis(500),
            max_delay: Duration::from_secs(30),
            budget: Duration::from_secs(120),
        }
    }

    /// No retries. A request whose token was refused is still repeated once with a new one.
    pub const fn none() -> Self {
        Self::new().max_retries(0)
    }

    /// How many attempts may follow the first.
    pub const fn max_retries(mut self, count: u32) -> Self {
        self.max_retries = count;
        self
    }

    /// The first back-off. Each later one doubles it, and jitter takes up to half off.
    pub const fn initial_delay(mut self, delay: Duration) -> Self {
        self.initial_delay = delay;
        self
    }

    /// The longest back-off. A wait that the server asks for may be longer.
    pub const fn max_delay(mut self, delay: Duration) -> Self {
        self.max_delay = delay;
        self
    }

    /// No retry starts later than this after the first attempt, and no call waits out a longer pause
    /// that the server asks for.
    pub const fn budget(mut self, total: Duration) -> Self {
        self.budget = total;
        self
    }

    /// The wait before the next attempt, if there is to be one.
    pub(super) fn delay(
        &self,
        retries: u32,
        elapsed: Duration,
        asked: Option<Duration>,
    ) -> Option<Duration> {
        let ceiling = self
            .initial_delay
            .saturating_mul(2u32.saturating_pow(retries))
            .min(self.max_delay);
        let back_off = ceiling - (ceiling / 2).mul_f64(fastrand::f64());
        // A wait of nothing, or a time that is already past, is no reason to hammer the server.
        let delay = asked.filter(|asked| !asked.is_zero()).unwrap_or(back_off);
        (retries < self.max_retries && elapsed.saturating_add(delay) <= self.budget)
            .then_some(delay)
    }
}

impl Default for RetryPolicy {
    fn default() -> Self {
        Self::new()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn delays_double_up_to_the_cap_and_stop_at_the_count_or_budget() {
        let second = Duration::from_secs(1);
        let policy = RetryPolicy::new()
            .max_retries(99)
            .initial_delay(second)
            .max_delay(5 * second);
        for (retries, ceiling) in [(0, 1), (1, 2), (2, 4), (3, 5), (98, 5)] {
            let delay = policy.delay(retries, Duration::ZERO, None).unwrap();
            assert!((ceiling * second / 2..=ceiling * second).contains(&delay));
        }
        assert_eq!(policy.delay(99, Duration::ZERO, None), None);
        assert_eq!(
            policy.delay(0, 60 * second, Some(60 * second)),
            Some(60 * second)
        );
        assert_eq!(policy.delay(0, 61 * second, Some(60 * second)), None);
    }
}
