//! Reads the method and path of a curl sample.

use super::url::path_of;

/// A sample with an unclosed quote must not swallow the rest of the page.
const MOST_LINES: usize = 500;

const SENDS_DATA: [&str; 9] = [
    "-d",
    "-F",
    "--data",
    "--data-raw",
    "--data-binary",
    "--data-urlencode",
    "--form",
    "--form-string",
    "--json",
];
const TAKES_VALUE: [&str; 16] = [
    "-H",
    "--header",
    "-o",
    "--output",
    "-u",
    "--user",
    "-x",
    "--proxy",
    "-e",
    "--referer",
    "-b",
    "-c",
    "--cacert",
    "--cert",
    "--key",
    "-A",
];

pub(super) struct Call {
    pub method: String,
    pub path: String,
    /// The line of the URL, counted from the command's first.
    pub url_line: usize,
    /// How many lines are surely the command's.
    pub lines: usize,
}

/// Reads the command that begins on the first of `lines`, if one does.
pub(super) fn parse(lines: &[&str]) -> Option<Call> {
    let (before, first) = lines.first()?.split_once("curl ")?;
    if before.ends_with(char::is_alphanumeric) {
        return None;
    }
    let rest = lines[1..]
        .iter()
        .take(MOST_LINES)
        .take_while(|line| !line.trim_start().starts_with("```"));
    let mut words = split([first].into_iter().chain(rest.copied())).into_iter();

    let (mut stated, mut forced, mut implied, mut url) = (None, None, "GET", None);
    let mut last_line = 0;
    while let Some((line, word)) = words.next() {
        let (flag, attached) = match word.split_once('=') {
            Some((flag, value)) if flag.starts_with("--") => (flag, Some(value)),
            _ => match word
                .strip_prefix('-')
                .and_then(|flags| flags.split_once('X'))
            {
                Some((others, method)) if others.chars().all(|c| "sSLkivf".contains(c)) => {
                    ("-X", Some(method).filter(|it| !it.is_empty()))
                }
                _ => (word.as_str(), None),
            },
        };
        let mut value = || {
            attached
                .map(str::to_owned)
                .or_else(|| words.next().map(|it| it.1))
        };
        match flag {
            "-X" | "--request" => (stated, last_line) = (value(), line),
            "-G" | "--get" => forced = Some("GET"),
            "-I" | "--head" => forced = Some("HEAD"),
            "-T" | "--upload-file" => forced = value().and(Some("PUT")),
            _ if SENDS_DATA.contains(&flag) => implied = value().map_or(implied, |_| "POST"),
            _ if TAKES_VALUE.contains(&flag) => drop(value()),
            _ if url.is_none() => {
                url = path_of(attached.unwrap_or(flag)).map(|path| (path.to_owned(), line))
            }
            _ => {}
        }
    }
    let (path, url_line) = url?;
    Some(Call {
        method: stated
            .as_deref()
            .or(forced)
            .unwrap_or(implied)
            .to_ascii_uppercase(),
        path,
        url_line,
        lines: url_line.max(last_line) + 1,
    })
}

/// Splits one shell command into words, each with the line on which it ends.
fn split<'a>(lines: impl Iterator<Item = &'a str>) -> Vec<(usize, String)> {
    let mut words = Vec::new();
    let (mut word, mut quote) = (String::new(), None);
    for (number, line) in lines.enumerate() {
        let continued = line.trim_end().strip_suffix(['\\', '^']);
        let mut ended = false;
        let mut chars = continued.unwrap_or(line).chars().chain([' ']);
        while let Some(c) = chars.next() {
            match (c, quote) {
                ('\\', None | Some('"')) => word.extend([c].into_iter().chain(chars.next())),
                ('\'' | '"', None) => quote = Some(c),
                _ if quote == Some(c) => quote = None,
                (' ' | '\t' | '`' | '|', None) => {
                    words.extend((!word.is_empty()).then(|| (number, std::mem::take(&mut word))));
                    ended = !c.is_whitespace();
                    if ended {
                        break;
                    }
                }
                _ => word.push(c),
            }
        }
        if ended || continued.is_none() && quote.is_none() {
            break;
        }
    }
    words
}
