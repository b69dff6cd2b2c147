//! Finds endpoints in Markdown or plain text: request lines, table rows and curl samples.

use super::curl;
use super::route::{Form, Route};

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

/// The path of the URL at the start of `text`, which may begin with an origin or a variable.
pub(super) fn path_of(text: &str) -> Option<&str> {
    let text = text
        .strip_prefix('<')
        .filter(|it| it.starts_with("http"))
        .unwrap_or(text);
    let word = text.split(char::is_whitespace).next()?;
    let (has_scheme, rest) = match word.split_once("://") {
        Some((scheme, rest)) if scheme.starts_with("http") => (true, rest),
        _ => (false, word),
    };
    let (origin, path) = rest.split_at(rest.find('/')?);
    let is_host = origin
        .split_once('.')
        .is_some_and(|(name, domain)| !name.is_empty() && domain.len() > 1)
        && origin
            .chars()
            .all(|c| c.is_ascii_alphanumeric() || ".-:".contains(c));
    let is_variable =
        origin.starts_with(['{', '$']) || origin.starts_with('<') && origin.ends_with('>');
    if !(has_scheme
        || origin.is_empty()
        || is_host
        || is_variable
        || origin.starts_with("localhost"))
    {
        return None;
    }

    let (path, after) = path.split_at(end_of_path(path));
    let elided = path.contains("/...")
        || path.ends_with('/')
            && (after.starts_with('…') || after.starts_with('*') && !after.starts_with("**"));
    // A slash on its own is as likely to mean "or".
    let bare_slash =
        word == "/" && !matches!(text[1..].trim_start().get(..5), None | Some("HTTP/"));
    (!elided && !bare_slash && !path.starts_with("//")).then(|| path.trim_end_matches(['.', ':']))
}

fn end_of_path(path: &str) -> usize {
    let mut open = Vec::new();
    for (at, c) in path.char_indices() {
        match c {
            '{' => open.push('}'),
            '<' if path[..at].ends_with(['/', '-', '_']) && !path[at..].starts_with("</") => {
                open.push('>')
            }
            '[' if path[..at].ends_with('/') => open.push(']'),
            _ if open.last() == Some(&c) => drop(open.pop()),
            _ if !open.is_empty() || c.is_alphanumeric() || "/-_.~:$@%+=".contains(c) => {}
            _ => return at,
        }
    }
    path.len()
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
