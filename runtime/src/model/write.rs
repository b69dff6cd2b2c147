//! The one writer behind every struct.

use serde::ser::SerializeMap;
use serde::{Serialize, Serializer};

use super::extra::Overflow;
use super::json::transcript::Verbatim;
use super::notes::{Note, Role};
use super::nullable::Optional;
use super::object::{Model, Writer};
use super::wire::{As, Spelled, Wire};

pub type Written<S> = Result<<S as Serializer>::Ok, <S as Serializer>::Error>;

pub fn write_object<T: Model, S: Serializer>(model: &T, serializer: S) -> Result<S::Ok, S::Error> {
    write_entries(serializer, &|entries| match entries.ledger.pass {
        Pass::Blank => T::blank().write(entries),
        Pass::Survey | Pass::Write => model.write(entries),
    })
}

/// Takes `dyn`, so that it is compiled once for all models.
fn write_entries<S: Serializer>(
    serializer: S,
    visit: &dyn Fn(&mut Entries<S::SerializeMap>),
) -> Result<S::Ok, S::Error> {
    let mut entries = Entries {
        map: serializer.serialize_map(None)?,
        outcome: Ok(()),
        ledger: Ledger::default(),
    };
    // `extra` comes last, and decides how the fields before it are written.
    visit(&mut entries);
    if !entries.ledger.keys.is_empty() {
        entries.ledger.pass = Pass::Blank;
        visit(&mut entries);
    }
    entries.ledger.pass = Pass::Write;
    visit(&mut entries);
    entries.outcome?;
    entries.map.end()
}

type TextSerializer<'a> = serde_json::Serializer<&'a mut Vec<u8>>;

/// A value's JSON, by which it is compared with what was read.
pub(super) trait ToJson {
    fn write_json(&self, to: &mut TextSerializer<'_>) -> serde_json::Result<()>;
}

impl<T: Serialize> ToJson for T {
    fn write_json(&self, to: &mut TextSerializer<'_>) -> serde_json::Result<()> {
        self.serialize(to)
    }
}

impl dyn ToJson + '_ {
    pub fn json(&self) -> Option<Vec<u8>> {
        let mut text = Vec::new();
        self.write_json(&mut TextSerializer::new(&mut text)).ok()?;
        Some(text)
    }
}

#[derive(Default, PartialEq)]
enum Pass {
    /// Looks at `extra` alone.
    #[default]
    Survey,
    /// Learns what an untouched field would write.
    Blank,
    Write,
}

/// Settles whether a field or `extra` speaks for each key.
#[derive(Default)]
struct Ledger {
    pass: Pass,
    has_extra: bool,
    keys: Vec<Noted>,
    /// The keys that fields have written, where `extra` might repeat one.
    written: Vec<String>,
}

struct Noted {
    note: Note,
    blank: Option<Vec<u8>>,
    /// False for a field that this writing leaves out, such as a read-only one in a request.
    is_wanted: bool,
}

enum Entry<'a> {
    None,
    Own,
    Original(&'a str),
}

impl Ledger {
    fn survey(&mut self, has_entries: bool, notes: &[Note]) {
        self.has_extra = has_entries || !notes.is_empty();
        let notes = notes.iter().filter(|note| note.role != Role::Twins);
        self.keys.extend(notes.map(|note| Noted {
            note: note.clone(),
            blank: None,
            is_wanted: note.role == Role::Unlisted,
        }));
    }

    fn wanted(&mut self, key: &str) -> Option<&mut Noted> {
        let noted = self.keys.iter_mut().rfind(|noted| noted.note.key == key)?;
        noted.is_wanted = true;
        Some(noted)
    }

    fn field(&mut self, key: &str, value: &dyn ToJson) -> Entry<'_> {
        match self.pass {
            Pass::Write if !self.has_extra => return Entry::Own,
            Pass::Write => {}
            Pass::Survey => return Entry::None,
            Pass::Blank => {
                let noted = self.keys.iter_mut().filter(|noted| noted.note.key == key);
                noted.for_each(|noted| noted.blank = value.json());
                return Entry::None;
            }
        }
        let noted = self.keys.iter_mut().rfind(|noted| noted.note.key == key);
        let Some(Noted {
            note,
            blank,
            is_wanted,
        }) = noted
        else {
            self.written.push(key.to_owned());
            return Entry::Own;
        };
        *is_wanted = true;
        let now = value.json();
        let entry = match (&note.role, &note.original) {
            (Role::Inexact(read), Some(original)) if now.as_ref() == Some(read) => {
                Entry::Original(original)
            }
            (Role::Unset | Role::Filled, _) if now.is_some() && now == *blank => {
                return Entry::None;
            }
            // A struct that was filled in writes none of its own fields.
            (Role::Filled, _) if now.as_deref() == Some(b"{}") => return Entry::None,
            _ => Entry::Own,
        };
        self.written.push(key.to_owned());
        entry
    }

    fn extra(&self, key: &str, value: &dyn ToJson) -> Entry<'_> {
        if self.written.iter().any(|written| written == key) {
            return Entry::None;
        }
        let Some(Noted {
            note, is_wanted, ..
        }) = self.keys.iter().rfind(|noted| noted.note.key == key)
        else {
            return Entry::Own;
        };
        match &note.original {
            _ if !is_wanted => Entry::None,
            Some(original) if note.kept.is_some() && note.kept == value.json() => {
                Entry::Original(original)
            }
            _ => Entry::Own,
        }
    }

    /// The values that `extra`'s own type could not hold.
    fn homeless(&self) -> impl Iterator<Item = (&str, &str)> {
        let wanted = self.keys.iter().filter(|noted| noted.is_wanted);
        let notes = wanted.map(|noted| &noted.note);
        notes
            .filter(|note| {
                note.is_set_aside() && note.kept.is_none() && !self.written.contains(&note.key)
            })
            .filter_map(|note| Some((note.key.as_str(), note.original.as_deref()?)))
    }
}

struct Entries<M: SerializeMap> {
    map: M,
    outcome: Result<(), M::Error>,
    ledger: Ledger,
}

impl<M: SerializeMap> Entries<M> {
    /// Writes all of an entry but its own value, and says whether that has to follow.
    fn begin(map: &mut M, entry: Entry<'_>, key: &str) -> Result<bool, M::Error> {
        match entry {
            Entry::None => Ok(false),
            Entry::Own => map.serialize_key(key).map(|()| true),
            Entry::Original(json) => map.serialize_entry(key, &Verbatim(json)).map(|()| false),
        }
    }

    /// The part of `field` that is compiled once for all types.
    fn begin_field(&mut self, key: &str, value: &dyn ToJson) -> bool {
        self.outcome.is_ok()
            && Self::begin(&mut self.map, self.ledger.field(key, value), key).unwrap_or_else(
                |error| {
                    self.outcome = Err(error);
                    false
                },
            )
    }

    fn put<T: Serialize>(
        map: &mut M,
        entry: Entry<'_>,
        key: &str,
        value: &T,
    ) -> Result<(), M::Error> {
        match Self::begin(map, entry, key)? {
            true => map.serialize_value(value),
            false => Ok(()),
        }
    }

    fn overflow<O: Overflow>(
        &mut self,
        extra: &O,
        put: impl Fn(&mut M, Entry<'_>, &str, &O::Item) -> Result<(), M::Error>,
    ) {
        match self.ledger.pass {
            Pass::Survey => self
                .ledger
                .survey(extra.entries().next().is_some(), extra.notes()),
            Pass::Write if self.ledger.has_extra && self.outcome.is_ok() => {
                let Self { map, ledger, .. } = self;
                let listed = (extra.entries())
                    .try_for_each(|(key, item)| put(map, ledger.extra(key, item), key, item));
                let is_listed = |wanted: &str| extra.entries().any(|(key, _)| key == wanted);
                self.outcome = listed.and_then(|()| {
                    let mut rest = ledger.homeless().filter(|(key, _)| !is_listed(key));
                    rest.try_for_each(|(key, json)| map.serialize_entry(key, &Verbatim(json)))
                });
            }
            Pass::Blank | Pass::Write => {}
        }
    }

    fn unset(&mut self, key: &str) {
        if self.ledger.pass == Pass::Write {
            self.ledger.wanted(key);
        }
    }
}

impl<M: SerializeMap> Writer for Entries<M> {
    fn field<T: Serialize>(&mut self, key: &str, value: &T) {
        if self.begin_field(key, value) {
            self.outcome = self.map.serialize_value(value);
        }
    }

    fn optional<T: Serialize + Optional>(&mut self, key: &str, value: &T) {
        match value.is_set() {
            true => self.field(key, value),
            false => self.unset(key),
        }
    }

    fn optional_spelled<T: Spelled + Optional>(&mut self, key: &str, value: &T, wire: Wire) {
        match value.is_set() {
            true => self.spelled(key, value, wire),
            false => self.unset(key),
        }
    }

    fn extra<O: Overflow>(&mut self, extra: &O) {
        self.overflow(extra, Self::put);
    }

    fn spelled_extra<O: Overflow<Item: Spelled>>(&mut self, extra: &O, wire: Wire) {
        self.overflow(extra, |map, entry, key, item| {
            Self::put(map, entry, key, &As(item, wire))
        });
    }
}
