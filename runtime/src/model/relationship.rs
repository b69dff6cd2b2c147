//! JSON:API relationships, with the resources that a reply included.

use serde::de::{DeserializeOwned, Error as _};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use serde_json::{Value, json};

use super::extra::Extra;
use super::json::tape::Token;
use super::nullable::Nullable;
use super::object::Resource;
use super::object::{Model, Reader, Writer, read_object};
use super::tolerant::{Fit, Json, Read, Step};
use super::write::write_object;
use super::{json, outgoing};

/// The resource at the other end of a relationship.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Related<T> {
    resource_type: String,
    id: String,
    resource: Option<Box<T>>,
}

impl<T> Related<T> {
    /// Its id.
    pub fn id(&self) -> &str {
        &self.id
    }

    /// Its JSON:API `type`.
    pub fn resource_type(&self) -> &str {
        &self.resource_type
    }

    /// The resource itself, if the call asked to `include` it.
    pub fn included(&self) -> Option<&T> {
        self.resource.as_deref()
    }
}

impl<T: Resource> Related<T> {
    fn new(id: String) -> Self {
        Self {
            resource_type: T::TYPE.to_owned(),
            id,
            resource: None,
        }
    }
}

impl<T: Serialize> Serialize for Related<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match &self.resource {
            Some(resource) if !outgoing::is_request() => resource.serialize(serializer),
            _ => json!({"type": self.resource_type, "id": self.id}).serialize(serializer),
        }
    }
}

impl<'de, T: DeserializeOwned> Deserialize<'de> for Related<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let value = Value::deserialize(deserializer)?;
        let member = |name| {
            value
                .get(name)
                .and_then(json::scalar_text)
                .ok_or_else(|| D::Error::missing_field(name))
        };
        let resource = value.get("attributes").map(|_| Box::deserialize(&value));
        Ok(Self {
            resource_type: member("type")?.into_owned(),
            id: member("id")?.into_owned(),
            resource: resource.transpose().map_err(D::Error::custom)?,
        })
    }
}

impl<T: Fit> Fit for Related<T> {
    fn fit(from: Json<'_>) -> Read<Self> {
        let member = |name| {
            let text = from.node.get(name).and_then(|node| node.scalar_text());
            text.ok_or_else(|| from.fault("a resource with a type and an id"))
        };
        let resource = from.node.get("attributes").map(|_| Box::fit(from));
        Ok(Self {
            resource_type: member("type")?.into_owned(),
            id: member("id")?.into_owned(),
            resource: resource.transpose()?,
        })
    }
}

/// A relationship's `data` and its other members.
fn fit_parts<D: Fit>(from: Json<'_>) -> Read<(Nullable<D>, Extra)> {
    if from.node.token() != Token::Object && !from.node.is_empty_container() {
        return Err(from.fault("an object"));
    }
    let (mut data, mut extra) = (Nullable::Absent, Extra::new());
    for (key, node) in from.node.members() {
        let json = from.child(Step::Property(&key), node);
        match &*key {
            "data" => data = Fit::fit(json)?,
            _ => drop(extra.insert(key.to_string(), Fit::fit(json)?)),
        }
    }
    Ok((data, extra))
}

/// A relationship to one resource.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ToOne<T> {
    data: Nullable<Related<T>>,
    extra: Extra,
}

impl<T> ToOne<T> {
    /// A relationship to nothing, which clears it in an update.
    pub fn none() -> Self {
        Self {
            data: Nullable::Null,
            extra: Extra::new(),
        }
    }

    /// The other end, if there is one.
    pub fn related(&self) -> Option<&Related<T>> {
        self.data.value()
    }

    /// The id of the other end.
    pub fn id(&self) -> Option<&str> {
        self.related().map(Related::id)
    }

    /// The resource at the other end, if the call asked to `include` it.
    pub fn included(&self) -> Option<&T> {
        self.related()?.included()
    }
}

impl<T: Resource> ToOne<T> {
    /// A relationship to the resource with this id.
    pub fn new(id: impl Into<String>) -> Self {
        Self {
            data: Related::new(id.into()).into(),
            extra: Extra::new(),
        }
    }
}

/// A relationship to any number of resources.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ToMany<T> {
    data: Nullable<Vec<Related<T>>>,
    extra: Extra,
}

impl<T> ToMany<T> {
    /// The other ends.
    pub fn related(&self) -> &[Related<T>] {
        self.data.value().map_or(&[], Vec::as_slice)
    }

    /// The resources at the other ends, if the call asked to `include` them.
    pub fn included(&self) -> impl Iterator<Item = &T> {
        self.related().iter().filter_map(Related::included)
    }
}

impl<T: Resource> ToMany<T> {
    /// A relationship to the resources with these ids.
    pub fn new(ids: impl IntoIterator<Item = impl Into<String>>) -> Self {
        let related: Vec<_> = ids.into_iter().map(|id| Related::new(id.into())).collect();
        Self {
            data: related.into(),
            extra: Extra::new(),
        }
    }
}

macro_rules! relationship {
    ($name:ident) => {
        impl<T> $name<T> {
            /// Its other members, such as `links` and `meta`.
            pub fn extra(&self) -> &Extra {
                &self.extra
            }
        }

        /// Says nothing about the other end.
        impl<T> Default for $name<T> {
            fn default() -> Self {
                Self {
                    data: Nullable::Absent,
                    extra: Extra::new(),
                }
            }
        }

        impl<T: Fit> Fit for $name<T> {
            fn fit(from: Json<'_>) -> Read<Self> {
                fit_parts(from).map(|(data, extra)| Self { data, extra })
            }
        }

        impl<T: Serialize + DeserializeOwned> Model for $name<T> {
            fn blank() -> Self {
                Self::default()
            }

            fn read<R: Reader>(&mut self, key: &str, from: R) -> R::Done {
                match key {
                    "data" => from.foreign(&mut self.data),
                    _ => from.extra(key, &mut self.extra),
                }
            }

            fn write<W: Writer>(&self, to: &mut W) {
                to.optional("data", &self.data);
                to.extra(&self.extra);
            }
        }

        impl<T: Serialize + DeserializeOwned> Serialize for $name<T> {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                write_object(self, serializer)
            }
        }

        impl<'de, T: Serialize + DeserializeOwned> Deserialize<'de> for $name<T> {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                read_object(deserializer)
            }
        }
    };
}

relationship!(ToOne);
relationship!(ToMany);
