//! Reads the times and counts that a server puts in headers.

use std::time::{Duration, SystemTime, UNIX_EPOCH};

use reqwest::StatusCode;
use reqwest::header::{DATE, HeaderMap};

use crate::description::Api;
use crate::rfc3339;
use crate::sync::FOREVER;

/// No server asks for a wait of 31 years, so a larger number is a Unix time.
const UNIX_SECONDS: f64 = 1e9;
const UNIX_MILLISECONDS: f64 = 1e12;
/// `Date` is cut to the second, so a smaller difference says nothing about the clocks.
const CLOCK_TOLERANCE: Duration = Duration::from_secs(2);

/// How long a reply asks callers to wait.
pub(crate) fn retry_after(api: &Api, status: StatusCode, headers: &HeaderMap) -> Option<Duration> {
    let vendors = api.retry_after_header.and_then(|name| wait(headers, name));
    let reset = || {
        let name = api
            .reset_header
            .filter(|_| status == StatusCode::TOO_MANY_REQUESTS)?;
        wait(headers, name)
    };
    wait(headers, "retry-after").max(vendors).or_else(reset)
}

/// How many requests are left, and how long until there are more.
pub(super) fn remaining(api: &Api, headers: &HeaderMap) -> Option<(u64, Duration)> {
    let remaining = number(text(headers, api.remaining_header?)?)?;
    Some((remaining as u64, wait(headers, api.reset_header?)?))
}

fn text<'a>(headers: &'a HeaderMap, name: &str) -> Option<&'a str> {
    Some(headers.get(name)?.to_str().ok()?.trim())
}

fn number(text: &str) -> Option<f64> {
    text.parse().ok().filter(|number: &f64| number.is_finite())
}

fn wait(headers: &HeaderMap, name: &str) -> Option<Duration> {
    let text = text(headers, name)?;
    let seconds = |n: f64| Duration::from_secs_f64(n.clamp(0.0, 10.0 * FOREVER.as_secs_f64()));
    let time = match number(text) {
        Some(n) if n >= UNIX_MILLISECONDS => UNIX_EPOCH + seconds(n / 1000.0),
        Some(n) if n >= UNIX_SECONDS => UNIX_EPOCH + seconds(n),
        Some(n) => return Some(seconds(n)),
        None => (httpdate::parse_http_date(text).ok()).or_else(|| rfc3339::parse(text))?,
    };
    Some(time.duration_since(server_now(headers)).unwrap_or_default())
}

fn server_now(headers: &HeaderMap) -> SystemTime {
    let now = crate::task::now();
    let skew = |date: &SystemTime| now.duration_since(*date).unwrap_or_else(|e| e.duration());
    text(headers, DATE.as_str())
        .and_then(|date| httpdate::parse_http_date(date).ok())
        .filter(|date| skew(date) > CLOCK_TOLERANCE)
        .unwrap_or(now)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_wait_is_a_delay_or_a_time_on_the_servers_clock() {
        let of = |value: &str| {
            let mut headers = HeaderMap::new();
            headers.insert(DATE, "Sun, 13 Sep 2020 12:26:40 GMT".parse().unwrap());
            headers.insert("wait", value.parse().unwrap());
            wait(&headers, "Wait").map(|wait| wait.as_millis())
        };
        assert_eq!(of("42"), Some(42_000));
        assert_eq!(of("0.25"), Some(250));
        assert_eq!(of("1600000007"), Some(7_000));
        assert_eq!(of("1600000007500"), Some(7_500));
        assert_eq!(of("Sun, 13 Sep 2020 12:26:49 GMT"), Some(9_000));
        assert_eq!(of("2020-09-13T12:26:43Z"), Some(3_000));
        assert_eq!(of("1500000000"), Some(0));
        assert_eq!(of("-3"), Some(0));
        assert!(of("1e300").unwrap() > FOREVER.as_millis());
        assert_eq!(of("NaN"), None);
        assert_eq!(of("soon"), None);
    }
}
