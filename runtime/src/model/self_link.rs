//! An object that gives its address, and so its id, only among its links.

use percent_encoding::percent_decode_str;
use serde::Serialize;

/// The target of the link with `rel: self`, under the first of `keys` that it has.
pub fn self_link(links: &impl Serialize, keys: &[&str]) -> Option<String> {
    let links = serde_json::to_value(links).ok()?;
    let own = links.as_array()?.iter().find(|it| it["rel"] == "self")?;
    keys.iter()
        .find_map(|key| own[key].as_str())
        .map(str::to_owned)
}

/// The last segment of a URL's path, decoded.
pub fn last_segment(url: &str) -> Option<String> {
    let url = url.split(['?', '#']).next()?;
    let path = match url.split_once("//") {
        Some((scheme, rest)) if !scheme.contains('/') => rest.split_once('/')?.1,
        _ => url,
    };
    let last = path.rsplit('/').find(|it| !it.is_empty())?;
    Some(percent_decode_str(last).decode_utf8().ok()?.into_owned())
}
