//! Text from a server, made safe to show.

/// Whether a character could move a terminal's cursor, change its state, or reorder what it shows.
fn is_unsafe(character: char) -> bool {
    character.is_control() || matches!(character, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

fn escape(character: char, out: &mut String) {
    out.push_str(&format!("\\u{:04x}", u32::from(character)));
}

/// Escapes unsafe characters, but for those in `kept`.
pub(super) fn harmless(text: &str, kept: &[char]) -> String {
    let mut out = String::with_capacity(text.len());
    for character in text.replace("\r\n", "\n").chars() {
        match character {
            _ if kept.contains(&character) || !is_unsafe(character) => out.push(character),
            '\n' => out.push_str("\\n"),
            _ => escape(character, &mut out),
        }
    }
    out
}

/// Lays valid JSON out anew. Working on the text keeps the order of keys and the digits of numbers.
pub(super) fn json(source: &str, is_indented: bool) -> String {
    let mut out = String::with_capacity(source.len());
    let (mut depth, mut is_in_string) = (0, false);
    let new_line = |out: &mut String, depth: usize| {
        if is_indented {
            out.push('\n');
            out.extend(std::iter::repeat_n("  ", depth));
        }
    };
    let mut characters = source.chars();
    while let Some(character) = characters.next() {
        match character {
            '\\' => out.extend([character].into_iter().chain(characters.next())),
            '"' => {
                is_in_string = !is_in_string;
                out.push(character);
            }
            _ if is_in_string && is_unsafe(character) => escape(character, &mut out),
            _ if is_in_string => out.push(character),
            '{' | '[' if characters.as_str().trim_start().starts_with(['}', ']']) => {
                out.push(character);
                out.extend(characters.find(|it| !it.is_whitespace()));
            }
            '{' | '[' | ',' => {
                depth += usize::from(character != ',');
                out.push(character);
                new_line(&mut out, depth);
            }
            '}' | ']' => {
                depth = depth.saturating_sub(1);
                new_line(&mut out, depth);
                out.push(character);
            }
            ':' if is_indented => out.push_str(": "),
            _ if character.is_whitespace() => {}
            _ => out.push(character),
        }
    }
    out
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn json_is_laid_out_as_serde_json_does_it() {
        let value = serde_json::json!({"a": [1, {}, [], {"b": "x\\\", [y]: {"}], "c": null});
        assert_eq!(json(&value.to_string(), true), format!("{value:#}"));
        assert_eq!(json(&format!("{value:#}"), false), value.to_string());
    }

    #[test]
    fn no_reply_drives_the_terminal() {
        assert_eq!(
            json("[\"\u{9b}2J\u{7f}\u{202e}é\", 1.10]", false),
            r#"["\u009b2J\u007f\u202eé",1.10]"#
        );
        assert_eq!(
            harmless("a\u{1b}[2J\r\nb\rc", &['\n']),
            "a\\u001b[2J\nb\\u000dc"
        );
    }
}
