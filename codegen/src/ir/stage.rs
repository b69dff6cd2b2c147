//! The parts of the IR that have names exist twice: before `name` has run, and after.

use std::fmt::Debug;

use crate::ident::{Claim, Ident};

pub(crate) trait Stage {
    /// A name that comes from the spec.
    type Name: Clone + Debug + PartialEq;
    /// A name that follows from other names, or from the thing's place.
    type Derived: Clone + Debug + PartialEq;
}

/// As `lower` makes it.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Unnamed {}

impl Stage for Unnamed {
    type Name = Claim;
    type Derived = ();
}

/// As `emit` and `diff` read it.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Named {}

impl Stage for Named {
    type Name = Ident;
    type Derived = Ident;
}
