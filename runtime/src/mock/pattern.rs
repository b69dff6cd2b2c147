//! Which requests a rule is for. It compares what travels, so it needs no code for any operation.

use std::collections::BTreeMap;

use bytes::Bytes;
use percent_encoding::percent_decode_str;
use reqwest::Url;
use reqwest::header::{ACCEPT, CONTENT_TYPE, COOKIE, HeaderMap};
use serde_json::Value;

use super::sent::{SentRequest, show};
use crate::call::expect::Wish;
use crate::call::request::Request;
use crate::description::Operation;
use crate::encode::param::{Param, Place};
use crate::error::Redactor;
use crate::transport::message::{Payload, Prepared, Target};

pub(super) type Make = fn(&Request, &Wish, Option<Target>) -> Pattern;

/// A place in a request that holds an argument.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
enum Spot {
    Path,
    Query(String),
    Header(String),
    Cookie(String),
    Body,
}

type Arguments = BTreeMap<Spot, Value>;

pub(super) struct Pattern {
    pub operation: &'static Operation,
    /// The first media type of `Accept`, which tells an operation's formats apart.
    format: &'static str,
    /// An error if the rule's own call could not be sent.
    arguments: Result<Arguments, String>,
    pub shown: String,
    /// The envelope's property that holds the value.
    pub payload: Option<&'static str>,
}

impl Pattern {
    pub fn any(request: &Request, wish: &Wish) -> Self {
        let operation = request.operation;
        Self {
            operation,
            format: first_media_type(wish.accept),
            arguments: Ok(Arguments::new()),
            payload: wish.payload,
            shown: format!("any {} {}", operation.method, operation.path),
        }
    }

    pub fn exact(request: &Request, wish: &Wish, target: Option<Target>) -> Self {
        let mut pattern = Self::any(request, wish);
        let prepare = || {
            let mut call = request.prepare(wish)?;
            call.target = target.clone().unwrap_or(call.target);
            Ok::<_, crate::Error>(of_call(call))
        };
        match prepare() {
            Ok((mut arguments, shown)) => {
                // A key that is another the second time was made up by the client, and is no argument.
                if let Some(key) = request.operation.idempotency_key {
                    let spot = Spot::Header(key.header.to_ascii_lowercase());
                    if !prepare().is_ok_and(|(again, _)| again.get(&spot) == arguments.get(&spot)) {
                        arguments.remove(&spot);
                    }
                }
                (pattern.arguments, pattern.shown) = (Ok(arguments), shown);
            }
            Err(error) => pattern.arguments = Err(format!("its own call cannot be sent: {error}")),
        }
        pattern
    }

    pub fn specificity(&self) -> usize {
        self.arguments.as_ref().map_or(0, Arguments::len)
    }

    pub fn is_for_the_operation_of(&self, sent: &SentRequest) -> bool {
        (self.operation.name, self.operation.method) == (sent.operation.name, sent.operation.method)
    }

    /// What keeps a request of the same operation from matching. For a rule that gives `any_page`,
    /// the parameter that chooses the page is no argument.
    pub fn differences(&self, sent: &SentRequest, any_page: bool) -> Vec<String> {
        let wanted = match &self.arguments {
            Ok(arguments) => arguments,
            Err(why) => return vec![why.clone()],
        };
        let mut differences = Vec::new();
        let format = first_media_type(sent.header("accept").unwrap_or_default());
        if !["", "*/*"].contains(&self.format) && format != self.format {
            differences.push(format!("it is for {}", self.format));
        }
        let paging = self.operation.paging;
        let position = paging
            .and_then(|paging| paging.next.param())
            .filter(|_| any_page);
        let found = arguments(&sent.url, &sent.headers, Some(&sent.body));
        for (spot, wanted) in wanted {
            let (mut wanted, mut found) =
                (wanted.clone(), found.get(spot).cloned().unwrap_or_default());
            let matches = match spot {
                // The base URL's own path comes before it.
                Spot::Path => (found.as_str().zip(wanted.as_str()))
                    .is_some_and(|(path, end)| path.ends_with(end)),
                _ if position.is_some_and(|param| {
                    param.place != Place::Body && spot_of(&param) == *spot
                }) =>
                {
                    true
                }
                Spot::Body => {
                    // A stream adds these to the body that its caller gave.
                    let start = paging
                        .into_iter()
                        .flat_map(|paging| paging.start)
                        .map(|(param, _)| *param);
                    let added: Vec<_> = start
                        .filter(|param| field(&wanted, param).is_none())
                        .collect();
                    for param in added
                        .iter()
                        .chain(&position)
                        .filter(|param| param.place == Place::Body)
                    {
                        remove_field(&mut wanted, &pointer(param));
                        remove_field(&mut found, &pointer(param));
                    }
                    found == wanted
                }
                _ => found == wanted,
            };
            differences.extend((!matches).then(|| match spot {
                Spot::Path => "the path differs".to_owned(),
                Spot::Query(name) => format!("the parameter `{name}` differs"),
                Spot::Header(name) => format!("the header `{name}` differs"),
                Spot::Cookie(name) => format!("the cookie `{name}` differs"),
                Spot::Body => format!(
                    "the body differs{}",
                    first_difference(&wanted, &found, " at ")
                ),
            }));
        }
        differences
    }
}

/// The text of a parameter in a request.
pub(super) fn value_of(sent: &SentRequest, param: &Param) -> Option<String> {
    let found = arguments(&sent.url, &sent.headers, Some(&sent.body));
    let value = found.get(&spot_of(param))?;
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

fn spot_of(param: &Param) -> Spot {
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

fn pointer(param: &Param) -> String {
    format!("/{}", param.name.trim_start_matches('/'))
}

fn field<'a>(body: &'a Value, param: &Param) -> Option<&'a Value> {
    body.pointer(&pointer(param))
}

/// Also removes the objects that are left empty.
fn remove_field(body: &mut Value, pointer: &str) {
    let Some((parent, key)) = pointer.rsplit_once('/') else {
        return;
    };
    if let Some(Value::Object(fields)) = body.pointer_mut(parent) {
        fields.remove(key);
        if fields.is_empty() {
            remove_field(body, parent);
        }
    }
}

/// The JSON pointer of the first difference after `prefix`, or nothing if they differ as a whole.
fn first_difference(one: &Value, other: &Value, prefix: &str) -> String {
    let (Value::Object(ours), Value::Object(theirs)) = (one, other) else {
        return String::new();
    };
    let key = ours
        .keys()
        .chain(theirs.keys())
        .find(|key| ours.get(*key) != theirs.get(*key));
    key.map_or_else(String::new, |key| {
        format!(
            "{prefix}/{key}{}",
            first_difference(&one[key], &other[key], "")
        )
    })
}

fn first_media_type(accept: &str) -> &str {
    accept.split([',', ';']).next().unwrap_or_default().trim()
}

/// A call's arguments, and the call in one line.
fn of_call(call: Prepared) -> (Arguments, String) {
    let mut url = Url::parse("http://mock.invalid").expect("the URL is valid");
    if let Target::Path { path, query } = &call.target {
        url.set_path(path);
        url.set_query(Some(query.as_str()).filter(|query| !query.is_empty()));
    }
    let mut headers = call.headers;
    call.options.add_to(&mut url, &mut headers);
    let body = match &call.body {
        Payload::Bytes(bytes) => Some(bytes),
        // Reading an upload would use it up.
        Payload::Empty | Payload::Stream { .. } => None,
    };
    let secrets = Redactor::new(call.secrets.iter().map(String::as_str));
    let shown = show(
        call.operation.method,
        &target(&url),
        body.map_or(&[], |body| body),
        &secrets,
    );
    let mut arguments = arguments(&url, &headers, body);
    if url.path() == "/" {
        arguments.insert(Spot::Path, "".into());
    }
    (arguments, shown)
}

pub(super) fn target(url: &Url) -> String {
    url.query().map_or_else(
        || url.path().to_owned(),
        |query| format!("{}?{query}", url.path()),
    )
}

fn arguments(url: &Url, headers: &HeaderMap, body: Option<&Bytes>) -> Arguments {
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
