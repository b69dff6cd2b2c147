//! Running text: escaped, and split where a line may end.

use std::borrow::Cow;
use std::fmt::Write;

const WIDTH: usize = 96;

/// The pieces of one line between its spaces. A code span or link stays in one piece.
#[derive(Default)]
pub(super) struct Words {
    done: Vec<String>,
    current: String,
    /// The address of the link that is open, and where in `current` its label starts.
    link: Option<(String, usize)>,
    pub in_table: bool,
}

impl Words {
    pub fn is_empty(&self) -> bool {
        self.done.is_empty() && self.current.is_empty()
    }

    pub fn in_link(&self) -> bool {
        self.link.is_some()
    }

    pub fn space(&mut self) {
        if self.in_link() {
            self.current.push(' ');
        } else if !self.current.is_empty() {
            self.done.push(std::mem::take(&mut self.current));
        }
    }

    /// Markup of our own.
    pub fn mark(&mut self, mark: &str) {
        // Three tildes in a row would open a code block.
        if mark.starts_with('~') && self.current.ends_with('~') {
            self.current.push(' ');
        }
        self.current.push_str(mark);
    }

    pub fn code(&mut self, text: &str) {
        // Two spans in a row would make a longer run of backticks.
        if self.current.ends_with('`') {
            self.current.push(' ');
        }
        let span = code(text.trim());
        self.current += &match self.in_table {
            true => span.replace('|', "¦"),
            false => span,
        };
    }

    pub fn text(&mut self, text: &str) {
        // An entity such as `&#x202e;` has only now become its character.
        let text = printable(text);
        let mut rest = &*text;
        while let Some(first) = rest.chars().next() {
            if let Some(url) = bare_url(rest).filter(|_| !self.in_link()) {
                self.current += &format!("<{}>", encoded(url));
                rest = &rest[url.len()..];
                continue;
            }
            rest = &rest[first.len_utf8()..];
            match first {
                _ if first.is_whitespace() => self.space(),
                // Such an address cannot be a link, and rustdoc warns about a bare one.
                ':' if rest.starts_with("//") && !self.in_link() => self.mark("&#58;"),
                _ if self.would_be_markup(first, rest) => self.current.extend(['\\', first]),
                _ => self.current.push(first),
            }
        }
    }

    fn would_be_markup(&self, character: char, rest: &str) -> bool {
        let before = self.current.as_str();
        let starts_line = self.done.is_empty() && before.is_empty();
        match character {
            '\\' | '`' | '*' | '[' | ']' | '<' | '~' => true,
            '_' => {
                !(before.ends_with(char::is_alphanumeric)
                    && rest.starts_with(char::is_alphanumeric))
            }
            '&' => rest.starts_with(|it: char| it.is_ascii_alphabetic() || it == '#'),
            '|' => self.in_table || starts_line,
            '#' | '>' | '-' | '+' | '=' | ':' => starts_line,
            '.' | ')' => {
                self.done.is_empty()
                    && (1..10).contains(&before.len())
                    && before.bytes().all(|it| it.is_ascii_digit())
                    && !rest.starts_with(char::is_alphanumeric)
            }
            _ => false,
        }
    }

    /// Only a link to the web is kept, and none inside another. Says whether this one is.
    pub fn open_link(&mut self, address: &str) -> bool {
        let is_kept = !self.in_link() && is_web_address(address);
        if is_kept {
            // `![` would be an image.
            if self.current.ends_with('!') {
                self.current.insert(self.current.len() - 1, '\\');
            }
            self.current.push('[');
            self.link = Some((encoded(address), self.current.len()));
        }
        is_kept
    }

    pub fn close_link(&mut self) {
        let Some((address, start)) = self.link.take() else {
            return;
        };
        let label = self.current[start..].trim();
        if label.is_empty() || label.contains("://") {
            self.current.truncate(start - 1);
            self.current += &format!("<{address}>");
        } else {
            self.current += &format!("]({address})");
        }
    }

    pub fn take(&mut self) -> Vec<String> {
        self.space();
        std::mem::take(&mut self.done)
    }
}

pub(super) fn wrap(words: Vec<String>) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in words {
        // A line that began with any other character could be a list, a heading or the like.
        let may_lead = word.starts_with(|it: char| it.is_alphabetic() || "`([\"".contains(it));
        match lines.last_mut() {
            Some(line) if line.len() + word.len() < WIDTH || !may_lead => line.extend([" ", &word]),
            _ => lines.push(word),
        }
    }
    lines
}

/// The count of words in the first sentence.
pub(super) fn first_sentence(words: &[String]) -> usize {
    let ends = |pair: &[String]| {
        let is_full_stop = pair[0].strip_suffix('.').is_some_and(|word| {
            let is_abbreviation =
                ["e.g", "i.e", "vs", "cf", "U.S"].contains(&word.trim_matches('('));
            !is_abbreviation
        });
        is_full_stop && !pair[1].starts_with(char::is_lowercase)
    };
    (words.windows(2).position(ends)).map_or(words.len(), |last| last + 1)
}

pub(super) fn is_web_address(text: &str) -> bool {
    let host = (text.strip_prefix("https://")).or_else(|| text.strip_prefix("http://"));
    host.is_some_and(|host| host.starts_with(char::is_alphanumeric))
}

fn bare_url(text: &str) -> Option<&str> {
    let ends = |it: char| it.is_whitespace() || "<>()[]`\"'|\\".contains(it);
    let url = is_web_address(text).then(|| &text[..text.find(ends).unwrap_or(text.len())])?;
    Some(url.trim_end_matches(['.', ',', ';', ':', '!', '?', '*']))
}

/// With nothing in it that could end a link or a table's cell.
pub(super) fn encoded(address: &str) -> String {
    let mut safe = String::new();
    for byte in address.bytes() {
        match byte.is_ascii_graphic() && !b"<>()[]`\"|\\".contains(&byte) {
            true => safe.push(byte.into()),
            false => drop(write!(safe, "%{byte:02X}")),
        }
    }
    safe
}

/// Any text as a code span.
pub(in crate::emit) fn code(text: &str) -> String {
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
pub(super) fn printable(text: &str) -> Cow<'_, str> {
    if text.bytes().all(|byte| matches!(byte, b' '..=b'~' | b'\n')) {
        return text.into();
    }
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
    kept.into()
}
