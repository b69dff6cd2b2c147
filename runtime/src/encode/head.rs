//! Puts a call's parameters in its path, query, headers and cookies.

use bytes::Bytes;
use reqwest::header::{COOKIE, HeaderMap, HeaderName, HeaderValue};
use serde_json::Value;

use super::body::form;
use super::escape::Escape;
use super::param::{Param, Place, Style, join_pairs};
use super::path;
use crate::description::Operation;

/// Adds to `headers`, and gives the path and the query.
pub(crate) fn place(
    operation: &Operation,
    params: &[(Param, Value)],
    headers: &mut HeaderMap,
) -> Result<(String, String), String> {
    // A few specs write fixed query pairs into a path.
    let (template, fixed_query) = (operation.path.split_once('?')).unwrap_or((operation.path, ""));
    let mut query = Vec::new();
    if !fixed_query.is_empty() {
        query.push(path::fill(fixed_query, params)?);
    }
    let mut cookies = Vec::new();
    let mut sorted = Vec::from_iter(params);
    sorted.sort_by_key(|(param, _)| param.name);
    for (param, value) in sorted {
        match (param.place, value) {
            (Place::Path | Place::Body, _) => {}
            (_, Value::Null) if param.style != Style::Json && !param.required => {}
            (Place::Query, _) => query.push(join_pairs(&pairs(operation, param, value)?, "&")),
            (Place::QueryString, _) if param.style == Style::Json => {
                query.push(Escape::All.apply(&value.to_string()).into_owned())
            }
            (Place::QueryString, Value::String(text)) => {
                query.push(Escape::All.apply(text).into_owned())
            }
            (Place::QueryString, _) => query.push(form(value, &[])?),
            (Place::Cookie, _) => cookies.extend(pairs(operation, param, value)?),
            (Place::Header, _) => add_header(headers, param.name, param.text(value))?,
        }
    }
    let has_semicolon = |(name, text): &&(String, String)| name.contains(';') || text.contains(';');
    if let Some((name, _)) = cookies.iter().find(has_semicolon) {
        return Err(format!("the cookie `{name}` has a `;`"));
    }
    if !cookies.is_empty() {
        headers.insert(COOKIE, header_value("Cookie", join_pairs(&cookies, "; "))?);
    }
    // A request is placed once for all its attempts, so they share the key.
    if let Some(key) = operation.idempotency_key
        && key.generated
        && !headers.contains_key(key.header)
    {
        add_header(headers, key.header, new_key())?;
    }
    query.retain(|pairs| !pairs.is_empty());
    Ok((path::fill(template, params)?, query.join("&")))
}

fn pairs(
    operation: &Operation,
    param: &Param,
    value: &Value,
) -> Result<Vec<(String, String)>, String> {
    let pairs = param.pairs(param.name, value);
    // Frameworks mark an object of optional filters as required, and a read without any is meant so.
    let changes_all = matches!(operation.method, "DELETE" | "PUT" | "PATCH");
    if param.required && pairs.is_empty() && (value.is_array() || changes_all) {
        return Err(param.vanishes());
    }
    Ok(pairs)
}

/// A random UUID. Two calls with one key would be taken for one, so it must never come twice.
fn new_key() -> String {
    let bytes = crate::task::unguessable().to_le_bytes();
    uuid::Builder::from_random_bytes(bytes)
        .into_uuid()
        .to_string()
}

fn add_header(headers: &mut HeaderMap, name: &str, text: String) -> Result<(), String> {
    let key = HeaderName::try_from(name).map_err(|_| format!("`{name}` cannot name a header"))?;
    headers.insert(key, header_value(name, text)?);
    Ok(())
}

pub(crate) fn header_value(name: &str, text: impl Into<Bytes>) -> Result<HeaderValue, String> {
    HeaderValue::from_maybe_shared(text.into())
        .map_err(|_| format!("the header `{name}` has a line break or another control character"))
}
