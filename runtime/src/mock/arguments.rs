//! The arguments of a request as they travel, in a form that can be compared.

use std::collections::BTreeMap;

use bytes::Bytes;
use percent_encoding::percent_decode_str;
use reqwest::Url;
use reqwest::header::{ACCEPT, CONTENT_TYPE, COOKIE, HeaderMap};
use serde_json::Value;

use crate::encode::param::{Param, Place};

/// A place in a request that holds an argument.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Spot {
    Path,
    Query(String),
    Header(String),
    Cookie(String),
    Body,
}

pub(super) type Arguments = BTreeMap<Spot, Value>;

/// The text of a parameter.
pub(super) fn value_of(arguments: &Arguments, param: &Param) -> Option<String> {
    let value = arguments.get(&spot_of(param))?;
    match if param.place == Place::Body {
        field(value, param)?
    } else {
        value
    } {
        Value::Null => None,
        Value::String(text) => Some(text.clone()),
        other => Some(other.to_string()),
    }
}

pub(super) fn spot_of(param: &Param) -> Spot {
    match (param.place, param.name.strip_prefix('/')) {
        (Place::Body, _) => Spot::Body,
        (Place::Header, _) => Spot::Header(param.name.to_ascii_lowercase()),
        (Place::Cookie, _) => Spot::Cookie(param.name.to_owned()),
        (_, None) => Spot::Query(param.name.to_owned()),
        (_, Some(within)) => {
            let nested = within.split('/').map(str::to_owned);
            Spot::Query(
                nested
                    .reduce(|outer, inner| format!("{outer}[{inner}]"))
                    .unwrap_or_default(),
            )
        }
    }
}

pub(super) fn pointer(param: &Param) -> String {
    format!("/{}", param.name.trim_start_matches('/'))
}

pub(super) fn field<'a>(body: &'a Value, param: &Param) -> Option<&'a Value> {
    body.pointer(&pointer(param))
}

pub(super) fn arguments(url: &Url, headers: &HeaderMap, body: Option<&Bytes>) -> Arguments {
    let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
    let mut pairs = vec![(Spot::Path, url.path().to_owned())];
    pairs.extend(
        url.query_pairs()
            .map(|(name, value)| (Spot::Query(name.into()), value.into())),
    );
    for (name, value) in headers
        .iter()
        .filter(|(name, _)| ![ACCEPT, CONTENT_TYPE].contains(name))
    {
        let value = text(value.as_bytes());
        if name == COOKIE {
            let cookies = value
                .split("; ")
                .filter_map(|cookie| cookie.split_once('='));
            pairs.extend(cookies.map(|(name, value)| (Spot::Cookie(name.into()), value.into())));
        } else {
            pairs.push((Spot::Header(name.to_string()), value));
        }
    }
    let mut arguments = grouped(pairs);
    let media_type = headers
        .get(CONTENT_TYPE)
        .map(|value| text(value.as_bytes()));
    arguments.extend(body.map(|body| (Spot::Body, content(body, &media_type.unwrap_or_default()))));
    arguments
}

/// A name that comes more than once has a list of values.
fn grouped<K: Ord>(pairs: impl IntoIterator<Item = (K, String)>) -> BTreeMap<K, Value> {
    let mut lists = BTreeMap::<K, Vec<Value>>::new();
    pairs
        .into_iter()
        .for_each(|(key, value)| lists.entry(key).or_default().push(value.into()));
    let value = |mut list: Vec<Value>| {
        if list.len() == 1 {
            list.remove(0)
        } else {
            list.into()
        }
    };
    lists
        .into_iter()
        .map(|(key, list)| (key, value(list)))
        .collect()
}

/// A body in a form in which two that mean the same are equal.
fn content(body: &[u8], media_type: &str) -> Value {
    if media_type.contains("json")
        && let Ok(value) = serde_json::from_slice(body)
    {
        return value;
    }
    let text: String = body.iter().copied().map(char::from).collect();
    if media_type.starts_with("application/x-www-form-urlencoded") {
        let decode = |text: &str| {
            percent_decode_str(&text.replace('+', " "))
                .decode_utf8_lossy()
                .into_owned()
        };
        let pairs = text.split('&').filter_map(|pair| pair.split_once('='));
        return Value::from_iter(grouped(
            pairs.map(|(name, value)| (decode(name), decode(value))),
        ));
    }
    match media_type.split_once("boundary=") {
        Some((_, boundary)) => text.replace(boundary.trim_matches('"'), "").into(),
        None => text.into(),
    }
}
