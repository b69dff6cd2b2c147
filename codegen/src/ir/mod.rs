//! What a client consists of.

#[derive(Debug)]
pub(crate) struct Api;
