//! Infers an API key's prefix, such as `Token`, from the description of its security scheme.
//!
//! A wrong guess would break a key that works, so no prefix is inferred when in doubt.

const QUOTES: [char; 7] = ['"', '\'', '`', '“', '”', '‘', '’'];
/// Word stems that suggest something precedes the key.
const CUES: [&str; 6] = ["prefix", "prepend", "preced", "followed", "space", "word"];
const DOUBTS: [&str; 7] = [
    "without",
    "no",
    "not",
    "don't",
    "omit",
    "optional",
    "optionally",
];
/// Words that appear in quotes or before a placeholder, but are never a prefix.
const NEVER: [&str; 7] = ["authorization", "header", "the", "your", "a", "is", "as"];
/// The maximum number of words between a cue and the word that it refers to.
const REACH: usize = 3;

struct Word<'a> {
    raw: &'a str,
    /// Without quotes and punctuation around it.
    bare: &'a str,
}

impl Word<'_> {
    fn is_any(&self, words: &[&str]) -> bool {
        words
            .iter()
            .any(|word| self.bare.eq_ignore_ascii_case(word))
    }

    fn is_cue(&self) -> bool {
        let word = self.bare.to_ascii_lowercase();
        CUES.iter().any(|cue| word.starts_with(cue))
    }

    fn could_be_prefix(&self) -> bool {
        self.bare.starts_with(|c: char| c.is_ascii_alphabetic())
            && (self.bare.chars()).all(|c| c.is_ascii_alphanumeric() || c == '-')
            && !self.is_any(&NEVER)
            && !self.is_placeholder()
    }

    fn opens_quote(&self) -> bool {
        self.raw.trim_start_matches(['(', '*']).starts_with(QUOTES)
    }

    /// The quotes and punctuation after the word.
    fn tail(&self) -> &str {
        self.raw.split_once(self.bare).map_or("", |(_, tail)| tail)
    }

    fn is_placeholder(&self) -> bool {
        let text = self.raw.trim_start_matches(QUOTES).to_ascii_lowercase();
        let starts = ["<", "{", "[", "$", "&lt;", "your-", "your_", "xxx"];
        let shouts = self.bare.contains('_') && !self.bare.contains(char::is_lowercase);
        let is_link = text.starts_with('[') && (!text.contains(']') || text.contains("]("));
        shouts || starts.iter().any(|start| text.starts_with(start)) && !is_link
    }
}

pub(super) fn spelled_out(description: &str) -> Option<String> {
    let text = description.replace("<br", " br").replace("</", " /");
    let words: Vec<_> = (text.split_whitespace())
        .map(|raw| Word {
            raw,
            bare: raw.trim_matches(|c: char| !c.is_alphanumeric()),
        })
        .collect();
    let mut found: Option<&str> = None;
    for (index, word) in words.iter().enumerate() {
        let (before, after) = (&words[..index], &words[index + 1..]);
        if !word.could_be_prefix() || !is_shown(before, word, after) {
            continue;
        }
        let sentence_before = before.iter().rev().take_while(|it| !it.raw.ends_with('.'));
        let rest = words[index..].windows(2).take(REACH);
        let sentence_after =
            rest.map_while(|pair| (!pair[0].raw.ends_with('.')).then_some(&pair[1]));
        let mut around = sentence_before.chain(sentence_after);
        if around.any(|it| it.is_any(&DOUBTS))
            || !found
                .get_or_insert(word.bare)
                .eq_ignore_ascii_case(word.bare)
        {
            return None;
        }
    }
    // A Basic key is a pair that the user has already encoded in the way this API expects.
    found
        .filter(|word| !word.eq_ignore_ascii_case("basic"))
        .map(str::to_owned)
}

/// Whether the text names `word` as a prefix, or shows it in front of a key.
fn is_shown(before: &[Word<'_>], word: &Word<'_>, after: &[Word<'_>]) -> bool {
    let (previous, next) = (before.last(), after.first());
    let closes_quote = word.tail().starts_with(QUOTES)
        || word.tail().is_empty() && next.is_some_and(|it| it.raw.starts_with(QUOTES));
    let mut near = before
        .iter()
        .rev()
        .take(REACH)
        .chain(after.iter().take(REACH));
    if word.opens_quote() && closes_quote {
        return near.any(Word::is_cue);
    }
    let Some(next) = next.filter(|_| word.tail().is_empty()) else {
        return false;
    };
    let follows_header =
        previous.is_some_and(|it| it.is_any(&["authorization"]) && it.raw.ends_with(':'));
    if word.bare == "Bearer" {
        return follows_header
            || word.opens_quote()
            || next.is_placeholder()
            || next.is_any(&["scheme", "prefix"]);
    }
    let follows_colon = previous.is_some_and(|it| it.raw.ends_with(':'));
    let is_one_quote = word.opens_quote() && next.tail().contains(QUOTES);
    let is_key = next.is_placeholder() || next.bare.contains(|c: char| c.is_ascii_digit());
    // In `Token token=abc`, the prefix is more than one word.
    !next.raw.contains('=')
        && (follows_header && is_key || (follows_colon || is_one_quote) && next.is_placeholder())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_prefix_that_is_named_or_shown_is_found() {
        for (prefix, description) in [
            (
                "Token",
                r#"Token-based authentication with required prefix "Token""#,
            ),
            (
                "token",
                r#"Keys are prepended with "token" and then a space."#,
            ),
            ("Bearer", r#"A JWT, prefixed with "Bearer ""#),
            ("Bearer", "Type 'Bearer' [space] and then your token."),
            ("Bearer", "A JWT, using the Bearer scheme."),
            ("Bearer", r#"For example: "Authorization: Bearer {token}""#),
            ("Bearer", "Send Bearer <token>. Do not share it."),
            (
                "Shop-Key",
                "Set `Authorization` to `Shop-Key your-private-key`<br>See the guide.",
            ),
            (
                "OAuth",
                r#"The text "OAuth" followed by the token: OAuth ACCESS_TOKEN"#,
            ),
            ("SSWS", "Authorization: SSWS 00QCjAl4"),
            ("ApiKey", "Format: ApiKey <key>"),
        ] {
            assert_eq!(
                spelled_out(description).as_deref(),
                Some(prefix),
                "{description}"
            );
        }
    }

    #[test]
    fn doubt_gives_no_prefix() {
        for description in [
            "",
            "Your API key, from the \"Settings\" page.",
            "Put the key in the `Authorization` header, with a space before it.",
            "The token, without the \"Bearer\" prefix.",
            "The \"Bearer\" prefix is optional.",
            "Either `Bearer <jwt>` or `Key <key>`.",
            "Authorization: <key>",
            "Authorization: YOUR_KEY 123",
            "Authorization: Token token=<key>",
            "Authorization: Basic <base64>",
            "Keys: see [the guide](/guide).",
            "Get one at: Settings [here](/keys)",
        ] {
            assert_eq!(spelled_out(description), None, "{description}");
        }
    }
}
