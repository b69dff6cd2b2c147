//! Instants, dates and times of day.

use std::fmt;

use jiff::civil::{Date, DateTime, Time};
use jiff::fmt::strtime::{self, BrokenDownTime};
use jiff::fmt::temporal::Pieces;
use jiff::tz::{Offset, TimeZone};
use jiff::{Timestamp, ZonedDateTime};
use serde::Serializer;
use serde::ser::Error as _;

use super::plain::spell_number;
use super::{Given, Loss, Scalar};
use crate::model::wire::Wire;

fn by_layout(text: &str, wire: Wire) -> Option<BrokenDownTime> {
    let Wire::Layout(layout) = wire else {
        return None;
    };
    strtime::parse(layout, text).ok()
}

/// Reads `2024-05-31 08:30:00` many times faster than `strptime` does.
fn common_layout(text: &str) -> Option<DateTime> {
    let text: &[u8; 19] = text.as_bytes().try_into().ok()?;
    let pair = |at: usize| {
        let (tens, ones) = (text[at].wrapping_sub(b'0'), text[at + 1].wrapping_sub(b'0'));
        (tens < 10 && ones < 10).then(|| (tens * 10 + ones) as i8)
    };
    if [text[4], text[7], text[10], text[13], text[16]] != *b"-- ::" {
        return None;
    }
    let year = i16::from(pair(0)?) * 100 + i16::from(pair(2)?);
    DateTime::new(year, pair(5)?, pair(8)?, pair(11)?, pair(14)?, pair(17)?, 0).ok()
}

/// The same with a `T` for the space, or with a leap second.
fn iso_without_offset(text: &str) -> Option<DateTime> {
    let has_seconds = matches!(text.as_bytes().get(13..), Some([b':', _, _, b':', _, _]));
    has_seconds.then(|| text.parse().ok())?
}

fn spell_time<S: Serializer>(
    time: impl Into<BrokenDownTime> + fmt::Display,
    serializer: S,
    wire: Wire,
) -> Result<S::Ok, S::Error> {
    match wire {
        Wire::Layout(layout) => {
            serializer.serialize_str(&strtime::format(layout, time).map_err(S::Error::custom)?)
        }
        _ => serializer.collect_str(&time),
    }
}

/// Many APIs say "never" with this instant, which lies a day past what `Timestamp` holds.
const END_OF_TIME: &str = "9999-12-31T23:59:59Z";

impl Scalar for Timestamp {
    const EXPECTED: &'static str = "a date and time with an offset, or in the declared layout";

    fn parse(given: Given<'_>, wire: Wire) -> Option<Self> {
        let text = match (given, wire) {
            (Given::Integer(seconds), Wire::Number | Wire::Digits) => {
                return Self::from_second(seconds.try_into().ok()?).ok();
            }
            (Given::Float(seconds), Wire::Number | Wire::Digits) => {
                return Self::from_microsecond((seconds * 1e6).round() as i64).ok();
            }
            (Given::Long(text), Wire::Number | Wire::Digits) => {
                return Self::parse(Given::Float(text.parse().ok()?), wire);
            }
            (Given::Text(text), Wire::Number | Wire::Digits) => {
                return Self::from_second(text.parse().ok()?).ok();
            }
            (Given::Text(text), _) => text,
            _ => return None,
        };
        if matches!(wire, Wire::Layout("%Y-%m-%d %H:%M:%S"))
            && let Some(time) = common_layout(text).or_else(|| iso_without_offset(text))
            && let Ok(instant) = Offset::UTC.to_timestamp(time)
        {
            return Some(instant);
        }
        by_layout(text, wire)
            .and_then(|time| {
                time.offset()
                    .unwrap_or(Offset::UTC)
                    .to_timestamp(time.to_datetime().ok()?)
                    .ok()
            })
            .or_else(|| text.parse().ok())
            .or_else(|| text.starts_with(&END_OF_TIME[..10]).then_some(Self::MAX))
    }

    /// Any ISO 8601 spelling. A date alone, or a time without an offset, is in UTC.
    fn respelled(given: Given<'_>, _: Wire) -> Option<Self> {
        // `20300131` may as well be a count of seconds.
        let Given::Text(text) = given else {
            return None;
        };
        let is_civil = text.as_bytes().get(4) == Some(&b'-')
            && offset_in(text).is_none()
            && !text.contains('[');
        match is_civil {
            true => Offset::UTC.to_timestamp(text.parse().ok()?).ok(),
            false => text.parse().ok(),
        }
    }

    fn spell<S: Serializer>(&self, serializer: S, wire: Wire) -> Result<S::Ok, S::Error> {
        match wire {
            Wire::Number | Wire::Digits => spell_number(&self.as_second(), serializer, wire),
            Wire::Text if *self == Self::MAX => serializer.serialize_str(END_OF_TIME),
            _ => spell_time(*self, serializer, wire),
        }
    }
}

/// An instant in a zone of one fixed offset.
impl Scalar for ZonedDateTime {
    const EXPECTED: &'static str = Timestamp::EXPECTED;

    fn parse(given: Given<'_>, wire: Wire) -> Option<Self> {
        let Given::Text(text) = given else {
            return None;
        };
        let offset = match by_layout(text, wire) {
            Some(time) => time.offset().unwrap_or(Offset::UTC),
            None => Pieces::parse(text).ok()?.to_numeric_offset()?,
        };
        Some(Timestamp::parse(given, wire)?.to_zoned_datetime(TimeZone::fixed(offset)))
    }

    fn respelled(given: Given<'_>, wire: Wire) -> Option<Self> {
        Some(Timestamp::respelled(given, wire)?.to_zoned_datetime(TimeZone::UTC))
    }

    fn spell<S: Serializer>(&self, serializer: S, wire: Wire) -> Result<S::Ok, S::Error> {
        match wire {
            Wire::Layout(_) => spell_time(self, serializer, wire),
            _ => serializer.collect_str(&self.timestamp().display_with_offset(self.offset())),
        }
    }
}

fn offset_in(text: &str) -> Option<Loss> {
    let (_, time) = text.split_once(':')?;
    match time
        .bytes()
        .find(|byte| matches!(byte, b'Z' | b'z' | b'+' | b'-'))?
    {
        b'Z' | b'z' => Some(Loss::Utc),
        _ => Some(Loss::Offset),
    }
}

fn time_of_day_in(text: &str) -> Option<Loss> {
    let text = Some(text).filter(|text| text.len() > "2030-01-31".len())?;
    let time = text
        .strip_suffix('Z')
        .unwrap_or(text)
        .parse::<DateTime>()
        .ok()?
        .time();
    (time != Time::midnight()).then_some(Loss::TimeOfDay)
}

macro_rules! civil {
    ($($civil:ty, $convert:ident, $loss:ident, $expected:literal;)*) => {$(
        impl Scalar for $civil {
            const EXPECTED: &'static str = $expected;

            fn parse(given: Given<'_>, wire: Wire) -> Option<Self> {
                let Given::Text(text) = given else { return None };
                by_layout(text, wire)
                    .and_then(|time| time.$convert().ok())
                    .or_else(|| text.strip_suffix('Z').unwrap_or(text).parse().ok())
            }

            fn loss(given: Given<'_>, wire: Wire) -> Option<Loss> {
                let Given::Text(text) = given else { return None };
                $loss(text).filter(|_| by_layout(text, wire).is_none())
            }

            fn spell<S: Serializer>(&self, serializer: S, wire: Wire) -> Result<S::Ok, S::Error> {
                spell_time(*self, serializer, wire)
            }
        }
    )*};
}

civil! {
    DateTime, to_datetime, offset_in, "a date and time without an offset";
    Date, to_date, time_of_day_in, "a date";
    Time, to_time, offset_in, "a time of day without an offset";
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_common_layout_reads_as_the_iso_parser_does() {
        let good = "2024-02-29 23:59:08";
        assert!(common_layout(good).is_some());
        for (at, letter) in (0..good.len()).flat_map(|at| "0139:/a".chars().map(move |c| (at, c))) {
            let text = format!("{}{letter}{}", &good[..at], &good[at + 1..]);
            assert_eq!(common_layout(&text), iso_without_offset(&text), "{text}");
        }
    }
}
