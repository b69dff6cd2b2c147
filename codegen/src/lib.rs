//! Turns an OpenAPI description into a typed Rust client crate.

mod normalize;
mod pointer;
mod problem;
mod settings;
