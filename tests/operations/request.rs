//! The request that a spec's examples call for, and the one that arrived, each as a JSON tree.

use clientsmith_runtime::reqwest::Url;
use serde_json::{Value, json};
use wiremock::Request;

use crate::calls::BASIC;
use crate::spec::{Exchange, entries, example, items, text};

const FORM: &str = "application/x-www-form-urlencoded";
const MULTIPART: &str = "multipart/form-data";

/// The token that the test's server issues for these scopes, in whatever order.
pub fn token_for(scopes: &str) -> String {
    let mut scopes: Vec<_> = scopes.split(' ').collect();
    scopes.sort_unstable();
    format!("token-{}", scopes.join("-").replace(':', "."))
}

pub fn expected(exchange: &Exchange) -> Value {
    let mut path = exchange.path.to_owned();
    let (mut query, mut headers) = (Vec::new(), json!({}));
    for (name, value) in entries(&exchange.spec.0["x-clientsmith-headers"]) {
        headers[name.to_lowercase()] = value.clone();
    }
    for parameter in exchange
        .parameters
        .iter()
        .filter(|parameter| parameter["x-clientsmith-hidden"] != true)
    {
        let (name, value) = (text(&parameter["name"]), example(parameter));
        match parameter["in"].as_str().unwrap() {
            "path" => path = path.replace(&format!("{{{name}}}"), &text(value)),
            "query" => query.extend(pairs(&name, value, parameter)),
            "header" => headers[name.to_lowercase()] = text(value).into(),
            other => panic!("no rule for a parameter in {other}"),
        }
    }
    if let Some(authorization) = authorization(exchange) {
        headers["authorization"] = authorization.into();
    }
    if let Some((media_type, _)) = exchange.content {
        let is_download = exchange.format() == "pdf";
        let any_other = if is_download { ", */*;q=0.1" } else { "" };
        headers["accept"] = format!("{media_type}{any_other}").into();
    }

    let request_body = entries(&exchange.operation["requestBody"]["content"]).next();
    let mut body = request_body.map_or(Value::Null, |(_, media)| example(media).clone());
    if let Some(select) = exchange
        .content
        .and_then(|(_, media)| media.get("x-clientsmith-select"))
    {
        match select["in"].as_str().unwrap() {
            "query" => query.push((text(&select["name"]), text(&select["value"]))),
            _ => body[text(&select["name"])] = select["value"].clone(),
        }
    }
    if let Some((media_type, media)) = request_body {
        headers["content-type"] = media_type.as_str().into();
        if [FORM, MULTIPART].contains(&media_type.as_str()) {
            body = by_name(
                entries(&body)
                    .flat_map(|(name, value)| pairs(name, value, &media["encoding"][name])),
            );
        }
    }
    json!({"method": exchange.method, "path": path, "query": by_name(query), "headers": headers, "body": body})
}

pub fn arrived(request: &Request) -> Value {
    let mut headers = json!({});
    for name in request.headers.keys() {
        let values = request
            .headers
            .get_all(name)
            .iter()
            .map(|value| value.to_str().unwrap());
        let value = values.collect::<Vec<_>>().join(", ");
        let of_any_request =
            ["host", "user-agent", "content-length", "accept-encoding"].contains(&name.as_str());
        if !of_any_request && value != "*/*" {
            headers[name.as_str()] = value.into();
        }
    }
    let (content_type, content) = (
        text(&headers["content-type"]),
        String::from_utf8_lossy(&request.body),
    );
    let body = match content_type.split_once("; boundary=") {
        Some((media_type, boundary)) => {
            headers["content-type"] = media_type.into();
            by_name(parts(&content, boundary))
        }
        None if content.is_empty() => Value::Null,
        None if content_type == FORM => form(request),
        None => serde_json::from_str(&content).unwrap(),
    };
    let query = by_name(request.url.query_pairs().into_owned());
    json!({"method": request.method.as_str(), "path": request.url.path(), "query": query, "headers": headers, "body": body})
}

/// The fields of a URL-encoded body.
pub fn form(request: &Request) -> Value {
    let mut url: Url = request.url.clone();
    url.set_query(Some(&String::from_utf8_lossy(&request.body)));
    by_name(url.query_pairs().into_owned())
}

fn authorization(exchange: &Exchange) -> Option<String> {
    let (scheme, scopes) = entries(exchange.inherited("security").get(0)?).next()?;
    let scopes: Vec<_> = items(scopes).map(text).collect();
    Some(
        match exchange.spec.0["components"]["securitySchemes"][scheme]["type"].as_str() {
            Some("oauth2") => format!("Bearer {}", token_for(&scopes.join(" "))),
            _ => BASIC.to_owned(),
        },
    )
}

/// A value in a query or a form, by the `explode` and `x-clientsmith-style` of `rules`.
fn pairs(name: &str, value: &Value, rules: &Value) -> Vec<(String, String)> {
    if !value.is_array() {
        return vec![(name.to_owned(), text(value))];
    }
    let values = items(value).map(text);
    if rules["explode"] == false {
        return vec![(name.to_owned(), values.collect::<Vec<_>>().join(","))];
    }
    let key = |index| match rules["x-clientsmith-style"].as_str() {
        Some("indexed") => format!("{name}[{index}]"),
        Some("brackets") => format!("{name}[]"),
        _ => name.to_owned(),
    };
    values
        .enumerate()
        .map(|(index, value)| (key(index), value))
        .collect()
}

/// Each name with its values, in their order. The order of names means nothing.
fn by_name(pairs: impl IntoIterator<Item = (String, String)>) -> Value {
    let mut fields = serde_json::Map::new();
    for (name, value) in pairs {
        fields
            .entry(name)
            .or_insert(json!([]))
            .as_array_mut()
            .unwrap()
            .push(value.into());
    }
    fields.into()
}

fn parts(body: &str, boundary: &str) -> Vec<(String, String)> {
    let body = body
        .strip_suffix(&format!("--{boundary}--\r\n"))
        .expect("a closing boundary");
    let part = |part: &str| {
        let (head, content) = part.split_once("\r\n\r\n")?;
        let (name, _) = head.split_once("form-data; name=\"")?.1.split_once('"')?;
        Some((name.to_owned(), content.strip_suffix("\r\n")?.to_owned()))
    };
    body.split(&format!("--{boundary}\r\n"))
        .skip(1)
        .map(|text| part(text).expect("a named part"))
        .collect()
}
