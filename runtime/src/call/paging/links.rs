//! Finds the link to the next page, in a body or in the `Link` header.

use std::borrow::Cow;

use percent_encoding::{CONTROLS, percent_decode_str, percent_encode};
use reqwest::header::{HeaderMap, LINK};
use serde_json::Value;

fn name(pair: &str) -> Cow<'_, str> {
    percent_decode_str(pair.split('=').next().unwrap_or_default()).decode_utf8_lossy()
}

pub(super) fn has_parameter(query: &str, wanted: &str) -> bool {
    query.split('&').any(|pair| name(pair) == wanted)
}

/// A link's query, with those of the caller's parameters that the server left out of it.
pub(super) fn keeping_filters(next: &str, first: &str) -> String {
    let dropped = (first.split('&')).filter(|pair| !has_parameter(next, &name(pair)));
    let pairs = [next].into_iter().chain(dropped);
    Vec::from_iter(pairs.filter(|pair| !pair.is_empty())).join("&")
}

/// Something stands where the link should, and is no link.
pub(super) struct Unreadable;

pub(super) fn in_body<'a>(link: &'a Value, keys: &[&str]) -> Result<Option<&'a str>, Unreadable> {
    match link {
        Value::String(url) => Ok(Some(url.as_str()).filter(|url| !url.is_empty())),
        Value::Array(links) => {
            let is_next = |rel: &str| rel.eq_ignore_ascii_case("next");
            let next = (links.iter()).find(|link| link["rel"].as_str().is_some_and(is_next));
            next.map_or(Ok(None), |next| in_body(next, keys))
        }
        Value::Object(link) => {
            let targets = Vec::from_iter(keys.iter().filter_map(|key| link.get(*key)));
            let is_other_url =
                |value: &Value| value.as_str().is_some_and(|it| it.contains(['/', '?']));
            if targets.is_empty() && link.values().any(is_other_url) {
                return Err(Unreadable);
            }
            let mut urls = targets.into_iter().filter_map(Value::as_str);
            Ok(urls.find(|url| !url.is_empty()))
        }
        Value::Null | Value::Bool(false) => Ok(None),
        _ if *link == 0 => Ok(None),
        _ => Err(Unreadable),
    }
}

/// The target of the first link that has one of these relations (RFC 8288).
pub(super) fn in_header(headers: &HeaderMap, relations: &[&str]) -> Option<String> {
    let is_wanted = |relation: &[u8]| {
        (relations.iter()).any(|wanted| relation.eq_ignore_ascii_case(wanted.as_bytes()))
    };
    let values = headers.get_all(LINK).iter();
    let mut links = values.flat_map(|value| split(value.as_bytes(), b','));
    links.find_map(|link| {
        let mut parts = split(link, b';');
        let target = parts.next()?;
        let rel = parts.find_map(|parameter| {
            let (name, value) = parameter.split_at(parameter.iter().position(|it| *it == b'=')?);
            name.trim_ascii()
                .eq_ignore_ascii_case(b"rel")
                .then_some(value)
        })?;
        let target = target.strip_prefix(b"<").unwrap_or(target);
        let target = target.strip_suffix(b">").unwrap_or(target);
        (rel.split(|byte| b"=\"' \t,".contains(byte)).any(is_wanted))
            .then(|| percent_encode(target, CONTROLS).to_string())
    })
}

/// Splits at `separator`, but not within a quoted string or a target's angle brackets.
fn split(text: &[u8], separator: u8) -> impl Iterator<Item = &[u8]> {
    let (mut closer, mut is_escaped) = (None, false);
    let parts = text.split(move |&byte| {
        match (closer, byte) {
            _ if is_escaped => is_escaped = false,
            (Some(b'"'), b'\\') => is_escaped = true,
            (Some(awaited), _) if byte == awaited => closer = None,
            (None, b'"') => closer = Some(b'"'),
            (None, b'<') => closer = Some(b'>'),
            (None, _) => return byte == separator,
            _ => {}
        }
        false
    });
    parts.map(<[u8]>::trim_ascii)
}

#[cfg(test)]
mod tests {
    use reqwest::header::HeaderValue;
    use serde_json::json;

    use super::*;

    #[test]
    fn no_text_in_the_link_header_hides_the_next_link() {
        let rows: [(&[u8], _); 8] = [
            (
                br#"<https://a.test/?ids=1,2>; rel="prev", </p?ids=3;4>; REL="last next""#,
                Some("/p?ids=3;4"),
            ),
            (br#"</p>; title="a < b"; rel=next"#, Some("/p")),
            (
                br#"</o>; title="\", </x>; rel=next"; rel=prev, </p>; rel = next"#,
                Some("/p"),
            ),
            (
                "</p?q=é>; title=\"größer\"; rel=\"next\"".as_bytes(),
                Some("/p?q=%C3%A9"),
            ),
            (b"</p?q=\xE9>; title=\"\xF6\"; rel='next'", Some("/p?q=%E9")),
            (b"/p; rel=next", Some("/p")),
            (b"</p>; rel=prev; rel=next", None),
            (br#"</p>; rel="next-archive""#, None),
        ];
        for (text, expected) in rows {
            let headers = HeaderMap::from_iter([(LINK, HeaderValue::from_bytes(text).unwrap())]);
            assert_eq!(in_header(&headers, &["next"]).as_deref(), expected);
        }
    }

    #[test]
    fn a_link_of_an_unknown_shape_is_not_the_end() {
        for end in [
            json!(null),
            json!(""),
            json!({}),
            json!({"href": null}),
            json!([]),
        ] {
            assert!(matches!(in_body(&end, &["href"]), Ok(None)), "{end}");
        }
        for odd in [json!(2), json!(true), json!({"to": "/p"})] {
            assert!(in_body(&odd, &["href"]).is_err(), "{odd}");
        }
    }

    #[test]
    fn a_bare_link_keeps_the_callers_filters() {
        assert_eq!(
            keeping_filters("page=2&size=5", "page=1&size=5&state=open"),
            "page=2&size=5&state=open"
        );
    }
}
