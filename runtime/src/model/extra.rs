//! What a reply holds beyond the spec. Nobody knows whether it is secret, so none of it is printed.

use std::any::Any;
use std::collections::BTreeMap;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::ops::{Deref, DerefMut};

use serde::de::DeserializeOwned;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use serde_json::Value;

use super::json::tape::Tape;
use super::notes::{Note, Role};
use super::tolerant::Fit;

/// The keys of an object that its schema does not list, and the values that did not fit their
/// fields. It is a map; `Debug` shows the keys alone.
#[derive(Clone)]
pub struct Extra<T = Value> {
    map: BTreeMap<String, T>,
    #[expect(
        clippy::box_collection,
        reason = "it keeps every model two words smaller"
    )]
    notes: Option<Box<Vec<Note>>>,
}

impl<T> Extra<T> {
    /// No keys.
    pub const fn new() -> Self {
        Self {
            map: BTreeMap::new(),
            notes: None,
        }
    }

    /// The map itself.
    pub fn into_map(self) -> BTreeMap<String, T> {
        self.map
    }

    /// The JSON that came under a key, if its value did not fit or was read only in part.
    pub fn original(&self, key: &str) -> Option<&str> {
        let mut notes = self.noted().iter();
        let note = notes.rfind(|note| note.key == key && note.role != Role::Twins)?;
        note.original.as_deref()
    }

    /// The required keys whose fields `Reading::Lax` gave an empty value.
    pub fn filled(&self) -> impl Iterator<Item = &str> {
        let notes = self.noted().iter();
        notes.filter_map(|note| (note.role == Role::Filled).then_some(&*note.key))
    }

    /// Forgets what came under a key, so that its field is written as it stands.
    ///
    /// A filled field is left out while it has its empty value. Call this to send that very value.
    pub fn forget(&mut self, key: &str) {
        self.map.remove(key);
        if let Some(notes) = &mut self.notes {
            notes.retain(|note| note.key != key);
        }
    }

    fn noted(&self) -> &[Note] {
        self.notes.as_deref().map_or(&[], Vec::as_slice)
    }
}

impl<T: PartialEq> PartialEq for Extra<T> {
    fn eq(&self, other: &Self) -> bool {
        self.map == other.map
    }
}

impl<T: Eq> Eq for Extra<T> {}

impl<T: Hash> Hash for Extra<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.map.hash(state);
    }
}

impl<T> Default for Extra<T> {
    fn default() -> Self {
        Self::new()
    }
}

impl<T> Deref for Extra<T> {
    type Target = BTreeMap<String, T>;

    fn deref(&self) -> &Self::Target {
        &self.map
    }
}

impl<T> DerefMut for Extra<T> {
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.map
    }
}

impl<T> From<BTreeMap<String, T>> for Extra<T> {
    fn from(map: BTreeMap<String, T>) -> Self {
        Self { map, notes: None }
    }
}

impl<T> fmt::Debug for Extra<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(self.map.keys()).finish()
    }
}

/// Where a model keeps what it has no field for: by key, or in order after an array's known positions.
pub trait Overflow {
    type Item: Serialize + DeserializeOwned + Fit;

    fn keep(&mut self, key: &str, item: Self::Item);

    fn entries(&self) -> impl Iterator<Item = (&str, &Self::Item)>;

    fn remember(&mut self, _: Note) {}

    fn notes(&self) -> &[Note] {
        &[]
    }
}

impl<T: Serialize + DeserializeOwned + Fit + 'static> Overflow for Extra<T> {
    type Item = T;

    fn keep(&mut self, key: &str, item: T) {
        self.map.insert(key.to_owned(), item);
    }

    fn entries(&self) -> impl Iterator<Item = (&str, &T)> {
        self.map.iter().map(|(key, item)| (key.as_str(), item))
    }

    fn remember(&mut self, mut note: Note) {
        // A map of another type has no room for a value that did not fit.
        if let Some(map) = (&mut self.map as &mut dyn Any).downcast_mut() {
            set_aside(&mut note, map);
        }
        self.notes.get_or_insert_default().push(note);
    }

    fn notes(&self) -> &[Note] {
        self.noted()
    }
}

fn set_aside(note: &mut Note, map: &mut BTreeMap<String, Value>) {
    let original = note.original.as_deref().filter(|_| note.is_set_aside());
    if let Some(Ok(tape)) = original.map(Tape::parse) {
        let value = (map.entry(note.key.clone())).or_insert_with(|| tape.root().to_value());
        note.kept = serde_json::to_vec(value).ok();
    }
}

impl<T: Serialize + DeserializeOwned + Fit> Overflow for Vec<T> {
    type Item = T;

    fn keep(&mut self, _: &str, item: T) {
        self.push(item);
    }

    fn entries(&self) -> impl Iterator<Item = (&str, &T)> {
        self.iter().map(|item| ("", item))
    }
}

/// A value that fits no branch of a union. It is a JSON value; `Debug` shows its type alone.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Unknown(Value);

impl Unknown {
    /// The value itself.
    pub fn into_value(self) -> Value {
        self.0
    }
}

impl Deref for Unknown {
    type Target = Value;

    fn deref(&self) -> &Value {
        &self.0
    }
}

impl From<Value> for Unknown {
    fn from(value: Value) -> Self {
        Self(value)
    }
}

impl fmt::Debug for Unknown {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(super::json::describe(&self.0))
    }
}

impl Serialize for Unknown {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.0.serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Unknown {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Value::deserialize(deserializer).map(Self)
    }
}
