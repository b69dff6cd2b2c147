//! How models read and write JSON. Generated impls are a line per field; the rest is here.

#[allow(missing_docs, reason = "public only for generated code")]
pub(crate) mod enums;
pub(crate) mod extra;
mod fidelity;
pub(crate) mod json;
#[expect(dead_code, reason = "nothing is read tolerantly yet")]
pub(crate) mod misfit;
pub(crate) mod nullable;
#[allow(missing_docs, reason = "public only for generated code")]
pub(crate) mod object;
pub(crate) mod outgoing;
#[allow(missing_docs, reason = "public only for generated code")]
pub(crate) mod positional;
pub(crate) mod relationship;
#[allow(missing_docs, reason = "public only for generated code")]
pub(crate) mod resource;
mod scalar;
pub(crate) mod skim;
#[cfg(test)]
mod tests;
#[allow(missing_docs, reason = "public only for generated code")]
pub(crate) mod union;
#[allow(missing_docs, reason = "public only for generated code")]
pub(crate) mod wire;
