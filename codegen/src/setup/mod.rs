//! `add` and `update`, for the command. No part of the stable interface.
//!
//! Nothing else in the crate uses the network, and this exists only with the `cli` feature.

#![allow(missing_docs, reason = "public only for the command")]

mod add;
mod download;
mod http;
mod page;
mod staged;
mod toml_file;
mod update;
mod workspace;

pub use add::{Added, Addition, add};
pub use update::{Updated, update};
