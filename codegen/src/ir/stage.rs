//! Named parts of the IR are generic over a stage: before the `name` stage has run, or after.

use std::fmt::Debug;

use crate::ident::{Claim, Ident};

pub(crate) trait Stage {
    /// A name that comes from the spec.
    type Name: Clone + Debug + PartialEq;
    /// A name that is derived from other names or from the item's location.
    type Derived: Clone + Debug + PartialEq;
}

/// The stage that `lower` produces.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Unnamed {}

impl Stage for Unnamed {
    type Name = Claim;
    type Derived = ();
}

/// The stage that `emit` and `diff` read.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Named {}

impl Stage for Named {
    type Name = Ident;
    type Derived = Ident;
}
