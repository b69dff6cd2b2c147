//! What a reply holds beyond the spec. Nobody knows whether it is secret, so none of it is printed.

use std::collections::BTreeMap;
use std::fmt;
use std::ops::{Deref, DerefMut};

use serde::de::DeserializeOwned;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use serde_json::Value;

/// The keys of an object that its schema does not list. It is a map; `Debug` shows the keys alone.
#[derive(Clone, PartialEq, Eq)]
pub struct Extra<T = Value>(BTreeMap<String, T>);

impl<T> Extra<T> {
    /// No keys.
    pub const fn new() -> Self {
        Self(BTreeMap::new())
    }

    /// The map itself.
    pub fn into_map(self) -> BTreeMap<String, T> {
        self.0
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
        &self.0
    }
}

impl<T> DerefMut for Extra<T> {
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.0
    }
}

impl<T> From<BTreeMap<String, T>> for Extra<T> {
    fn from(map: BTreeMap<String, T>) -> Self {
        Self(map)
    }
}

impl<T> fmt::Debug for Extra<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(self.0.keys()).finish()
    }
}

/// Where a model keeps what it has no field for: by key, or in order after an array's known positions.
pub trait Overflow {
    type Item: Serialize + DeserializeOwned;

    fn keep(&mut self, key: &str, item: Self::Item);

    fn entries(&self) -> impl Iterator<Item = (&str, &Self::Item)>;
}

impl<T: Serialize + DeserializeOwned> Overflow for Extra<T> {
    type Item = T;

    fn keep(&mut self, key: &str, item: T) {
        self.0.insert(key.to_owned(), item);
    }

    fn entries(&self) -> impl Iterator<Item = (&str, &T)> {
        self.0.iter().map(|(key, item)| (key.as_str(), item))
    }
}

impl<T: Serialize + DeserializeOwned> Overflow for Vec<T> {
    type Item = T;

    fn keep(&mut self, _: &str, item: T) {
        self.push(item);
    }

    fn entries(&self) -> impl Iterator<Item = (&str, &T)> {
        self.iter().map(|item| ("", item))
    }
}

/// A value that fits no branch of a union. It is a JSON value; `Debug` shows its type alone.
#[derive(Clone, Default, PartialEq, Eq)]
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
