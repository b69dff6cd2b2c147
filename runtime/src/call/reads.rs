//! The part of an operation's builder that is not its request.

use std::marker::PhantomData;

use super::expect::Expect;

/// How to read an operation's response as a `T`. The marker `Operation` makes each builder a type
/// of its own, and has the builder's name.
pub struct Reads<T, Operation>(fn() -> Expect<T>, PhantomData<fn() -> Operation>);

pub fn reads<T, Operation>(expect: fn() -> Expect<T>) -> Reads<T, Operation> {
    Reads(expect, PhantomData)
}

impl<T, Operation> Reads<T, Operation> {
    pub fn expect(&self) -> Expect<T> {
        (self.0)()
    }

    pub fn name(&self) -> &'static str {
        let path = std::any::type_name::<Operation>();
        path.rsplit("::").next().unwrap_or(path)
    }
}
