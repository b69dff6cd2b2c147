//! Turns an OpenAPI description into a typed Rust client crate.
