//! Looks at YAML text for what the parser handles badly, before the parser sees it.
//!
//! The parser holds all of a file's events at once, takes time in the square of the depth of
//! brackets, and can confuse anchors once a name has been used twice.

use std::collections::{HashMap, HashSet};
use std::ops::Range;

use super::limits::MAX_DEPTH;

/// An upper estimate of the memory that the parser's events take.
pub(super) fn event_memory(text: &str) -> usize {
    const PER_EVENT: usize = 128;
    let events = text.as_bytes().windows(2).map(|pair| match pair {
        [b':' | b'-' | b'?', b' ' | b'\t' | b'\n'] | [b'[' | b'{', _] => 2,
        [b',', _] => 1,
        _ => 0,
    });
    events.sum::<usize>().saturating_mul(PER_EVENT)
}

/// Where a reading of the text as a flow collection stands.
#[derive(Clone, Copy, PartialEq)]
enum State {
    Between,
    Plain,
    /// An anchor or a tag, after which a value may still start.
    Property,
    Single,
    Double,
    Escape,
    Comment,
}

#[derive(Clone, Copy)]
struct Reading {
    state: State,
    /// The current entry has had its `:`.
    keyed: bool,
    depth: usize,
}

impl Reading {
    /// `None` once the collection has ended, or the parser would have refused it.
    fn step(mut self, previous: u8, byte: u8, next: u8) -> Option<Self> {
        use State::*;
        let blank = |byte: u8| byte.is_ascii_whitespace();
        self.state = match (self.state, byte) {
            (Single, b'\'') | (Double, b'"') | (Comment, b'\n') => Between,
            (Double, b'\\') => Escape,
            (Escape, _) => Double,
            (Single | Double | Comment, _) => self.state,
            (Plain, b'[' | b'{') => return None,
            (_, b'[' | b'{') => {
                return Some(Self {
                    state: Between,
                    keyed: false,
                    depth: self.depth + 1,
                });
            }
            (_, b']' | b'}') => {
                self.depth = Some(self.depth - 1).filter(|&depth| depth > 0)?;
                self.keyed = false;
                Between
            }
            (_, b',') => {
                self.keyed = false;
                Between
            }
            (_, b':') if self.state == Between || blank(next) => {
                if std::mem::replace(&mut self.keyed, true) {
                    return None;
                }
                Between
            }
            (_, b'#') if self.state == Between || blank(previous) => Comment,
            (Between | Property, _) if blank(byte) => Between,
            (Between, b'?') => Between,
            (Between, b'\'') => Single,
            (Between, b'"') => Double,
            (Between, b'&' | b'!') | (Property, _) => Property,
            (Between | Plain, _) => Plain,
        };
        Some(self)
    }
}

/// The offset at which brackets are nested far beyond the limit, if they are.
///
/// Only a full parser knows which bracket opens a collection and which is prose, so every one is
/// tried. Of the readings that are in the same state, the deepest is kept.
pub(super) fn runaway_nesting(text: &str) -> Option<usize> {
    let bytes = text.as_bytes();
    let mut readings: Vec<Reading> = Vec::new();
    let mut stepped: Vec<Reading> = Vec::new();
    for (offset, &byte) in bytes.iter().enumerate() {
        let opens = matches!(byte, b'[' | b'{');
        if readings.is_empty() && !opens {
            continue;
        }
        let previous = bytes[offset.saturating_sub(1)];
        let next = bytes.get(offset + 1).copied().unwrap_or(b'\n');
        // Outside brackets, a value starts only after white space.
        let fresh = (opens && (offset == 0 || previous.is_ascii_whitespace())).then_some(Reading {
            state: State::Between,
            keyed: false,
            depth: 1,
        });
        for reading in readings
            .drain(..)
            .filter_map(|reading| reading.step(previous, byte, next))
            .chain(fresh)
        {
            if reading.depth > 2 * MAX_DEPTH {
                return Some(offset);
            }
            match stepped
                .iter_mut()
                .find(|other| (other.state, other.keyed) == (reading.state, reading.keyed))
            {
                Some(other) => other.depth = other.depth.max(reading.depth),
                None => stepped.push(reading),
            }
        }
        std::mem::swap(&mut readings, &mut stepped);
    }
    None
}

/// An anchor that repeats a name, is followed by another anchor, and has an alias. The parser
/// would give that alias the value of the following anchor.
pub(super) fn confusable_anchor(text: &str) -> Option<Range<usize>> {
    let mut names = HashSet::new();
    let mut repeated = HashMap::new();
    let mut last_anchor = 0;
    let mut aliased: Option<Range<usize>> = None;
    for (start, sigil) in text.match_indices(['&', '*']) {
        let is_name = |byte: &u8| byte.is_ascii_alphanumeric() || b"-_".contains(byte);
        let end = start + 1 + text[start + 1..].bytes().take_while(is_name).count();
        let name = &text[start + 1..end];
        let starts_value = text[..start]
            .trim_end_matches(' ')
            .ends_with([':', '-', ',', '[', '\n']);
        let ends = text[end..]
            .chars()
            .next()
            .is_none_or(|next| " \n,]}".contains(next));
        if name.is_empty() || !starts_value || !ends {
            continue;
        }
        if sigil == "*" {
            aliased = aliased.or_else(|| repeated.get(name).cloned());
        } else {
            last_anchor = start;
            if !names.insert(name) {
                repeated.insert(name, start..end);
            }
        }
    }
    aliased.filter(|span| span.start < last_anchor)
}
