//! Checks of values that Cargo must accept.

use semver::{Version, VersionReq};

use crate::error::Error;

/// Keywords, the crates that come with Rust, and the runtime.
const RESERVED: &str = "abstract alloc as async await become box break clientsmith_runtime const \
    continue core crate do dyn else enum extern false final fn for gen if impl in let loop macro \
    match mod move mut override priv proc_macro pub ref return self Self static std struct super \
    test trait true try type typeof unsafe unsized use virtual where while yield";

/// Accepts a crate name that Cargo allows and that `use` can spell.
pub(crate) fn check_name(name: &str) -> Result<(), Error> {
    let allowed = |c: char| c.is_ascii_alphanumeric() || c == '-' || c == '_';
    let reason = if !name.starts_with(|c: char| c.is_ascii_alphabetic()) {
        "it must begin with a letter"
    } else if !name.chars().all(allowed) {
        "it may hold only ASCII letters, digits, `-` and `_`"
    } else if RESERVED
        .split(' ')
        .any(|word| word == name.replace('-', "_"))
    {
        "that name is reserved"
    } else {
        return Ok(());
    };
    Err(Error::setting("a crate name", name, reason))
}

pub(crate) fn parse_version(text: &str) -> Result<Version, Error> {
    Version::parse(text).map_err(|error| Error::setting("a version such as 1.2.0", text, error))
}

pub(crate) fn check_requirement(text: &str) -> Result<VersionReq, Error> {
    VersionReq::parse(text).map_err(|error| Error::setting("a version requirement", text, error))
}
