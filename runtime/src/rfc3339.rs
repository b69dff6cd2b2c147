//! The instants that the runtime itself reads and writes, so that an API without dates needs no jiff.

use std::time::{Duration, SystemTime, UNIX_EPOCH};

const DAY: i64 = 86_400;

/// The days from 1970-01-01 to the first of a month.
fn days_before(year: i64, month: i64) -> i64 {
    // In a year that starts in March, the leap day comes last.
    let (year, month) = (year - i64::from(month < 3), (month + 9) % 12);
    year * 365 + year / 4 - year / 100 + year / 400 + (month * 153 + 2) / 5 - 719_468
}

/// Reads to the second. An instant before 1970 is read as the start of that year.
pub(crate) fn parse(text: &str) -> Option<SystemTime> {
    let (local, zone) = text.split_at(text.rfind(['Z', 'z', '+', '-'])?);
    let local = local.split(['.', ',']).next()?;
    let fields = local.split(['-', 'T', 't', ' ', ':']);
    let fields: Option<Vec<u16>> = fields.map(|field| field.parse().ok()).collect();
    let [
        year @ 1..=9999,
        month @ 1..=12,
        day @ 1..=31,
        hour @ 0..=23,
        minute @ 0..=59,
        second @ 0..=60,
    ] = <[u16; 6]>::try_from(fields?).ok()?.map(i64::from)
    else {
        return None;
    };
    let days = days_before(year, month) + day - 1;
    let seconds = days * DAY + hour * 3600 + minute * 60 + second - offset(zone)?;
    Some(UNIX_EPOCH + Duration::from_secs(seconds.try_into().unwrap_or(0)))
}

/// In seconds, from `Z`, `+02`, `+0200` or `+02:00`.
fn offset(zone: &str) -> Option<i64> {
    if zone.eq_ignore_ascii_case("Z") {
        return Some(0);
    }
    let digits = zone.replace(':', "");
    let number = i64::from(digits.parse::<i16>().ok()?);
    match digits.len() {
        3 => Some(number * 3600),
        5 => Some(number / 100 * 3600 + number % 100 * 60),
        _ => None,
    }
}

/// In UTC, to the millisecond.
pub(crate) fn format(time: SystemTime) -> String {
    let since = time.duration_since(UNIX_EPOCH).unwrap_or_default();
    let (days, seconds) = (since.as_secs() as i64 / DAY, since.as_secs() as i64 % DAY);
    let start = |months: i64| days_before(1970 + months / 12, months % 12 + 1);
    // No month is longer than 31 days, so the search starts at the right month or before it.
    let mut months = days / 31;
    while start(months + 1) <= days {
        months += 1;
    }
    format!(
        "{}-{:02}-{:02}T{:02}:{:02}:{:02}.{:03}Z",
        1970 + months / 12,
        months % 12 + 1,
        days - start(months) + 1,
        seconds / 3600,
        seconds / 60 % 60,
        seconds % 60,
        since.subsec_millis(),
    )
}

#[cfg(test)]
mod tests {
    use jiff::Timestamp;

    use super::*;

    #[test]
    fn instants_are_read_and_written_as_jiff_does() {
        let mut random = fastrand::Rng::with_seed(3339);
        for _ in 0..5_000 {
            let seconds = Duration::from_secs(random.u64(..20_000_000_000));
            let time = UNIX_EPOCH + seconds + Duration::from_millis(random.u64(..1000));
            let instant = Timestamp::try_from(time).unwrap();
            assert_eq!(format(time), format!("{instant:.3}"));
            let offset = jiff::tz::Offset::from_seconds(random.i32(-48..=56) * 900).unwrap();
            for text in [
                format(time),
                instant.display_with_offset(offset).to_string(),
            ] {
                assert_eq!(parse(&text), Some(UNIX_EPOCH + seconds), "{text}");
            }
        }
    }

    #[test]
    fn only_an_instant_with_an_offset_is_read() {
        let noon = parse("2020-09-13T12:00:00Z");
        assert!(noon.is_some());
        for text in ["2020-09-13 14:00:00+02", "2020-09-13t10:30:00-0130"] {
            assert_eq!(parse(text), noon, "{text}");
        }
        for text in [
            "",
            "Z",
            "2020-09-13",
            "2020-09-13T12:00:00",
            "2020-13-13T12:00:00Z",
        ] {
            assert_eq!(parse(text), None, "{text}");
        }
    }
}
