//! Finds endpoints in Markdown or plain text: request lines, table rows and curl samples.

use super::curl;
use super::route::{Form, Route};
use super::url::path_of;

const METHODS: [&str; 9] = [
    "GET", "POST", "PUT", "PATCH", "DELETE", "HEAD", "OPTIONS", "TRACE", "QUERY",
];

/// Each route with its form and its line, counted from 1.
pub(super) fn scan(text: &str) -> Vec<(Route, Form, usize)> {
    let text = unescape(text);
    let lines: Vec<&str> = text.lines().collect();
    let mut found = Vec::new();
    let mut next = 0;
    while let Some(line) = lines.get(next) {
        let number = next + 1;
        if let Some(call) = curl::parse(&lines[next..]) {
            found.push((
                Route::new(&call.method, &call.path, Form::Called),
                Form::Called,
                number + call.url_line,
            ));
            next += call.lines;
            continue;
        }
        next += 1;
        let following = lines[next..]
            .iter()
            .take(2)
            .find(|it| !it.trim().is_empty());
        let mut stated = request_lines(line, following.unwrap_or(&""));
        if stated.is_empty() {
            stated = table_row(line);
        }
        for (method, path) in stated {
            found.push((Route::new(method, path, Form::Stated), Form::Stated, number));
        }
    }
    found
}

fn unescape(text: &str) -> String {
    [
        ("\\_", "_"),
        ("\\{", "{"),
        ("\\}", "}"),
        ("\\<", "<"),
        ("\\>", ">"),
        ("&lt;", "<"),
        ("&gt;", ">"),
        ("&nbsp;", " "),
        ("</td>", "|"),
    ]
    .iter()
    .fold(text.to_owned(), |text, (from, to)| text.replace(from, to))
}

/// Skips spaces, emphasis, quotes and inline HTML.
fn skip_markup(mut text: &str) -> &str {
    const TAGS: [&str; 7] = ["b", "strong", "code", "em", "span", "td", "tr"];
    loop {
        text = text.trim_start_matches(|c: char| c.is_whitespace() || "*`'\":[]".contains(c));
        let tag = text.strip_prefix('<').and_then(|rest| rest.split_once('>'));
        match tag {
            Some((tag, rest))
                if TAGS.contains(&tag.trim_start_matches('/').split(' ').next().unwrap_or(tag)) =>
            {
                text = rest
            }
            _ => return text,
        }
    }
}

/// Reads `GET`, `GET, PUT` or `GET or PUT` from the start of `text`.
fn methods(mut text: &str) -> (Vec<&'static str>, &str) {
    let mut found = Vec::new();
    let mut candidate = text;
    while let Some(method) = METHODS.iter().find(|it| candidate.starts_with(**it)) {
        let rest = &candidate[method.len()..];
        if rest.starts_with(|c: char| c.is_alphanumeric() || c == '_') {
            break;
        }
        found.push(*method);
        text = rest;
        let rest = skip_markup(rest);
        let separators = [",", "/", "\\|", "|", "or ", "and "];
        candidate = skip_markup(
            separators
                .iter()
                .find_map(|it| rest.strip_prefix(it))
                .unwrap_or(rest),
        );
    }
    (found, text)
}

/// Methods followed by a URL, which may have wrapped to the next line.
fn request_lines<'a>(line: &'a str, following: &'a str) -> Vec<(&'static str, &'a str)> {
    let mut found = Vec::new();
    let mut rest = line;
    while let Some(start) = rest.find(|c: char| c.is_ascii_uppercase()) {
        let inside_word = rest[..start].ends_with(|c: char| c.is_alphanumeric() || c == '_');
        let (methods, after) = methods(&rest[start..]);
        if methods.is_empty() || inside_word {
            rest = rest[start..].trim_start_matches(char::is_alphanumeric);
            continue;
        }
        rest = after;
        let target = match skip_markup(after) {
            "" => skip_markup(following),
            target => target,
        };
        if let Some(path) = path_of(target) {
            found.extend(methods.into_iter().map(|method| (method, path)));
        }
    }
    found
}

/// A cell of methods and a cell with a URL, in either order.
fn table_row(line: &str) -> Vec<(&'static str, &str)> {
    let cells = || line.split(['|', '\t']).map(skip_markup);
    let only_methods = |cell: &str| {
        let upper = cell.to_ascii_uppercase();
        let (methods, rest) = methods(&upper);
        (!methods.is_empty() && skip_markup(rest).is_empty()).then_some(methods)
    };
    match (cells().find_map(only_methods), cells().find_map(path_of)) {
        (Some(methods), Some(path)) => methods.into_iter().map(|method| (method, path)).collect(),
        _ => Vec::new(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn finds_endpoints_in_every_spelling() {
        for (text, expected) in [
            ("## 4 GET /pets/{id}.....</b>", "GET /pets/{id}"),
            (
                "Call `PUT https://a.test/v1/pets/:id?x=1` then.",
                "PUT /v1/pets/:id",
            ),
            (
                "**POST** <https://a.test/pets/<pet\\_id>/toys>",
                "POST /pets/<pet_id>/toys",
            ),
            (
                "GET {{base}}/pets/{id:\\d+} HTTP/1.1",
                "GET /pets/{id:\\d+}",
            ),
            ("<code>DELETE</code> <code>/pets/7</code>", "DELETE /pets/7"),
            ("## GET\n\n/pets", "GET /pets"),
            (
                "| [`/pets/`](a.md) | GET, PATCH | x |",
                "GET /pets/; PATCH /pets/",
            ),
            ("| Post | `/pets` | Adds one |", "POST /pets"),
            ("GET /a and POST /b", "GET /a; POST /b"),
            ("curl -H 'A: /b' \\\n  \"$URL/pets/7\"", "GET /pets/7"),
            ("curl -d '{\n\"a\": 1}' https://a.test/pets", "POST /pets"),
            (
                "$ curl -sXPUT --url=https://a.test/pets/7\\\n -d x",
                "PUT /pets/7",
            ),
            ("curl -G -d x=1 a.test/pets", "GET /pets"),
            ("GET /api/... or GET /api/* or GET / POST, a BUDGET /x", ""),
            ("Use GET and/or POST. See /pets.", ""),
        ] {
            let found: Vec<String> = scan(text).iter().map(|it| it.0.to_string()).collect();
            assert_eq!(found.join("; "), expected, "{text}");
        }
    }
}
