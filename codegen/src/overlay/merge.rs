//! Merges an action's value into a target, and notes where each new part was written.

use std::fmt;

use serde_json::Value;

use super::action::Version;

use crate::load::limits::{Budget, Limit};
use crate::load::origins::{Origins, Provenance};
use crate::pointer::Pointer;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Shape {
    Object,
    Array,
    Primitive,
}

impl Shape {
    pub fn of(value: &Value) -> Self {
        match value {
            Value::Object(_) => Self::Object,
            Value::Array(_) => Self::Array,
            _ => Self::Primitive,
        }
    }
}

impl fmt::Display for Shape {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Object => "an object",
            Self::Array => "an array",
            Self::Primitive => "a primitive value",
        })
    }
}

#[derive(Debug, thiserror::Error)]
pub(super) enum Conflict {
    #[error("{new} cannot be merged into {old} at `#{at}`")]
    Shapes { at: Pointer, old: Shape, new: Shape },
    #[error(transparent)]
    Limit(#[from] Limit),
}

pub(super) struct Patch<'a> {
    pub value: &'a Value,
    /// By pointer within `value`.
    pub origins: Origins,
}

impl Patch<'_> {
    pub fn written_at(provenance: impl Into<Provenance>) -> Origins {
        let mut origins = Origins::default();
        origins.set(&Pointer::default(), provenance);
        origins
    }
}

pub(super) struct Merge<'a> {
    pub version: Version,
    pub patch: &'a Patch<'a>,
    pub origins: &'a mut Origins,
    pub budget: &'a mut Budget,
}

impl Merge<'_> {
    pub fn apply(&mut self, target: &mut Value, at: &Pointer) -> Result<(), Conflict> {
        let (value, from) = (self.patch.value, Pointer::default());
        match (target, Shape::of(value)) {
            (Value::Array(items), Shape::Object | Shape::Primitive) => {
                items.push(self.place(value, &from, &at.index(items.len()))?)
            }
            (target, new) if new != Shape::of(target) => {
                return Err(Conflict::Shapes {
                    at: at.clone(),
                    old: Shape::of(target),
                    new,
                });
            }
            (target, _) => self.merge(target, at, value, &from)?,
        }
        Ok(())
    }

    fn merge(
        &mut self,
        target: &mut Value,
        at: &Pointer,
        value: &Value,
        from: &Pointer,
    ) -> Result<(), Conflict> {
        match (target, value) {
            (Value::Object(target), Value::Object(entries)) => {
                for (key, value) in entries {
                    let (at, from) = (at.join(key), from.join(key));
                    match target.get_mut(key) {
                        Some(target) => self.merge(target, &at, value, &from)?,
                        None => drop(target.insert(key.clone(), self.place(value, &from, &at)?)),
                    }
                }
            }
            (Value::Array(target), Value::Array(items)) => {
                for (index, item) in items.iter().enumerate() {
                    target.push(self.place(item, &from.index(index), &at.index(target.len()))?);
                }
            }
            (target, _) => {
                let (old, new) = (Shape::of(target), Shape::of(value));
                // 1.0 does not say what happens here, and its tools replace the value.
                if old != new && self.version != Version::V1_0 {
                    return Err(Conflict::Shapes {
                        at: at.clone(),
                        old,
                        new,
                    });
                }
                *target = self.place(value, from, at)?;
            }
        }
        Ok(())
    }

    fn place(&mut self, value: &Value, from: &Pointer, at: &Pointer) -> Result<Value, Limit> {
        self.budget.copy(value, at)?;
        self.origins.set(at, self.patch.origins.get(from));
        Ok(value.clone())
    }
}
