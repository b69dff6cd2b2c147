//! A spec's Markdown, made safe for rustdoc: it can become no doctest, link to an item, or HTML.
//!
//! A search for a closing mark ends at the next opening one, so that no text takes quadratic time.

const WIDTH: usize = 96;

/// The lines of a doc comment.
pub(super) fn lines(text: &str) -> Vec<String> {
    let text = printable(text);
    let mut lines: Vec<String> = Vec::new();
    let mut source = text.lines();
    let blank = |lines: &mut Vec<String>| {
        lines.extend(
            lines
                .last()
                .is_some_and(|last| !last.is_empty())
                .then(String::new),
        )
    };
    while let Some(line) = source.next() {
        if let Some(mark) = fence(line) {
            let indent = line.len() - line.trim_start_matches(' ').len();
            let code: Vec<_> = source
                .by_ref()
                .take_while(|line| !line.trim().starts_with(mark))
                .map(|line| dedent(line, indent))
                .collect();
            if code.iter().any(|line| !line.is_empty()) {
                let longest_run = code
                    .iter()
                    .flat_map(|line| line.split(|character| character != '`'))
                    .map(str::len)
                    .max();
                let fence = "`".repeat(longest_run.unwrap_or(0).max(2) + 1);
                blank(&mut lines);
                lines.push(format!("{fence}text"));
                lines.extend(code.into_iter().map(str::to_owned));
                lines.extend([fence, String::new()]);
            }
            continue;
        }
        let line = without_tags(line);
        for line in line.split('\n') {
            if line.trim().is_empty() {
                blank(&mut lines)
            } else {
                wrap(line.trim(), &mut lines)
            }
        }
    }
    lines.truncate(
        lines
            .iter()
            .rposition(|line| !line.is_empty())
            .map_or(0, |last| last + 1),
    );
    lines
}

/// The first paragraph, on one line.
pub(super) fn inline(text: &str) -> String {
    let text = printable(text);
    let text = without_tags(text.trim());
    let paragraph = text.trim().split("\n\n").next().unwrap_or_default();
    words(&paragraph.replace('\n', " ")).join(" ")
}

/// Any text as a code span.
pub(super) fn code(text: &str) -> String {
    let text = printable(text).replace('\n', " ").replace('`', "'");
    format!(
        "`{}`",
        if text.trim().is_empty() {
            "\"\""
        } else {
            &text
        }
    )
}

/// Without the characters that rustc refuses in a comment, or that could hide what a line says.
fn printable(text: &str) -> String {
    let mut kept = String::with_capacity(text.len());
    for (index, character) in text.char_indices() {
        match character {
            '\r' if text[index + 1..].starts_with('\n') => {}
            '\r' | '\n' | '\u{85}' | '\u{2028}' | '\u{2029}' => kept.push('\n'),
            '\t' => kept.push_str("    "),
            '\u{ad}'
            | '\u{200b}'..='\u{200f}'
            | '\u{202a}'..='\u{202e}'
            | '\u{2060}'..='\u{2069}'
            | '\u{feff}' => {}
            _ if character.is_control() => {}
            _ => kept.push(character),
        }
    }
    kept
}

fn fence(line: &str) -> Option<&'static str> {
    let line = line.trim();
    let mark = ["```", "~~~"]
        .into_iter()
        .find(|mark| line.starts_with(mark))?;
    (!line.trim_start_matches(['`', '~']).contains('`')).then_some(mark)
}

fn dedent(line: &str, most: usize) -> &str {
    let indent = line.len() - line.trim_start_matches(' ').len();
    line[indent.min(most)..].trim_end()
}

/// Turns the common formatting tags into Markdown. Any other `<` is escaped later.
fn without_tags(line: &str) -> std::borrow::Cow<'_, str> {
    if !line.contains('<') {
        return line.into();
    }
    let (mut plain, mut rest, mut backticks) = (String::new(), line, 0);
    while let Some((before, after)) = rest.split_once('<') {
        plain.push_str(before);
        backticks += before.matches('`').count();
        let is_in_code =
            backticks % 2 == 1 && !after.starts_with("/code>") && !after.starts_with("/tt>");
        let tag = closed(after, '<', '>').filter(|_| !is_in_code);
        let replacement = tag.and_then(|(tag, _)| {
            Some(
                match tag
                    .trim_matches('/')
                    .split_whitespace()
                    .next()?
                    .to_ascii_lowercase()
                    .as_str()
                {
                    "li" if !tag.starts_with('/') => "\n- ",
                    "p" | "ul" | "ol" | "div" | "h1" | "h2" | "h3" | "h4" => "\n\n",
                    "br" => "\n",
                    "code" | "tt" => "`",
                    "a" | "b" | "i" | "em" | "strong" | "span" | "li" | "u" => "",
                    _ => return None,
                },
            )
        });
        backticks += usize::from(replacement == Some("`"));
        plain.push_str(replacement.unwrap_or("<"));
        rest = tag
            .filter(|_| replacement.is_some())
            .map_or(after, |(_, after)| after);
    }
    (plain + rest).into()
}

/// What stands before `close` and after it, unless `open` comes first.
fn closed(text: &str, open: char, close: char) -> Option<(&str, &str)> {
    let (inside, rest) = text.split_at(text.find([open, close])?);
    Some((inside, rest.strip_prefix(close)?))
}

fn wrap(line: &str, lines: &mut Vec<String>) {
    let is_unbreakable = line.starts_with('#') || line.contains('|');
    let mut current = String::new();
    for word in words(line) {
        // A line that began with one of these would be a list, a heading or the like.
        let may_lead = word.starts_with(|first: char| {
            first.is_alphabetic() || matches!(first, '`' | '(' | '[' | '"')
        });
        if current.len() + word.len() >= WIDTH && !current.is_empty() && may_lead && !is_unbreakable
        {
            lines.push(std::mem::take(&mut current));
        }
        if current.is_empty() {
            current = word;
        } else {
            current.push(' ');
            current.push_str(&word);
        }
    }
    lines.push(current);
}

/// The escaped pieces between spaces. A code span or link stays in one piece.
fn words(line: &str) -> Vec<String> {
    let (mut words, mut word, mut rest) = (Vec::new(), String::new(), line);
    let in_table = line.contains('|');
    while let Some(first) = rest.chars().next() {
        let whole = match first {
            '`' => code_span(rest, in_table),
            '[' => link(rest),
            'h' | '<' => bare_url(rest),
            _ => None,
        };
        let mut length = first.len_utf8();
        match (whole, first) {
            (Some((text, used)), _) => {
                // Neither may join with what stands before it: into an image, or a longer run of backticks.
                if word.ends_with(['!', '`']) {
                    word.push(' ');
                }
                word.push_str(&text);
                length = used;
            }
            (None, '\\') if rest[1..].starts_with(['*', '_', '|', '#']) => {
                word.push_str(&rest[..2]);
                length = 2;
            }
            (None, '\\') if rest[1..].starts_with(['[', ']', '<']) => {}
            (None, '`') => {
                length = backticks(rest).len();
                word.extend(std::iter::repeat_n('\'', length));
            }
            (None, '[' | ']' | '<' | '~' | '\\') => word.extend(['\\', first]),
            // Inside other text an address cannot be a link, and rustdoc warns about a bare one.
            (None, ':') if rest.starts_with("://") => word.push_str("&#58;"),
            (None, _) if first.is_whitespace() => {
                words.extend((!word.is_empty()).then(|| std::mem::take(&mut word)))
            }
            (None, _) => word.push(first),
        }
        rest = &rest[length..];
    }
    words.extend((!word.is_empty()).then_some(word));
    words
}

fn backticks(text: &str) -> &str {
    &text[..text.len() - text.trim_start_matches('`').len()]
}

fn code_span(text: &str, in_table: bool) -> Option<(String, usize)> {
    let mark = backticks(text);
    let (inside, _) = text[mark.len()..].split_once(mark)?;
    let span = code(inside.trim());
    Some((
        if in_table {
            span.replace('|', "¦")
        } else {
            span
        },
        inside.len() + 2 * mark.len(),
    ))
}

/// A link to the web stays one; of any other, only the words are kept.
fn link(text: &str) -> Option<(String, usize)> {
    let (label, rest) = closed(&text[1..], '[', ']')?;
    let (target, rest) = closed(rest.strip_prefix('(')?, '[', ')')?;
    let used = text.len() - rest.len();
    let address = target
        .split_whitespace()
        .next()
        .filter(|address| url_length(address) == Some(address.len()));
    Some(match address {
        Some(address) if label.contains("://") || label.trim().is_empty() => {
            (format!("<{address}>"), used)
        }
        Some(address) => (format!("[{}]({address})", words(label).join(" ")), used),
        None => (words(label).join(" "), used),
    })
}

fn bare_url(text: &str) -> Option<(String, usize)> {
    let inner = text.strip_prefix('<').unwrap_or(text);
    let address = inner[..url_length(inner)?].trim_end_matches(['.', ',', ';', ':', '!', '?', '*']);
    let brackets = if inner.len() == text.len() {
        0
    } else {
        inner[address.len()..].starts_with('>').then_some(2)?
    };
    Some((format!("<{address}>"), address.len() + brackets))
}

fn url_length(text: &str) -> Option<usize> {
    let host = text
        .strip_prefix("https://")
        .or_else(|| text.strip_prefix("http://"))?;
    let ends = |character: char| character.is_whitespace() || "<>()[]`\"'|\\".contains(character);
    host.starts_with(char::is_alphanumeric)
        .then(|| text.find(ends).unwrap_or(text.len()))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn safe(text: &str) -> String {
        lines(text).join("\n")
    }

    #[test]
    fn no_code_block_is_rust() {
        assert_eq!(
            safe("a\n\n    indented()\n~~~rust\nfn x() {}\n~~~"),
            "a\n\nindented()\n\n```text\nfn x() {}\n```"
        );
        assert_eq!(
            safe("- ```\n>     deep\n-     deep"),
            "- '''\n> deep\n- deep"
        );
        assert_eq!(safe("~~~\n```\nunclosed"), "````text\n```\nunclosed\n````");
    }

    #[test]
    fn links_lead_only_to_the_web() {
        assert_eq!(
            safe("[a](https://a.test/x) [b](#b) [c] https://d.test."),
            "[a](https://a.test/x) b \\[c\\] <https://d.test>."
        );
        assert_eq!(
            safe("![x](https://a.test/i.png) [y](javascript:z)"),
            "! [x](https://a.test/i.png) y"
        );
    }

    #[test]
    fn a_mark_that_is_never_closed_is_text() {
        for (mark, escaped) in [("<", "\\<"), ("[a](", "\\[a\\]("), ("`", "'")] {
            let text = format!("a{}", mark.repeat(200_000));
            assert!(
                safe(&text) == format!("a{}", escaped.repeat(200_000)),
                "{mark}"
            );
        }
    }

    #[test]
    fn html_is_text_or_markdown() {
        assert_eq!(
            safe("<p>Use <code>Vec<u8></code></p><script>x</script>"),
            "Use `Vec<u8>`\n\n\\<script>x\\</script>"
        );
    }
}
