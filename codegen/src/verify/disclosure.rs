//! What of the traffic may be repeated in a report or an overlay: names, and never data.

use serde_json::Value;

/// What a client's recorder writes in place of a secret.
const BLANK: &str = "[redacted]";

pub(crate) fn is_blanked(value: &Value) -> bool {
    value
        .as_str()
        .is_some_and(|text| text.eq_ignore_ascii_case(BLANK))
}

fn digits(text: &str) -> usize {
    text.bytes().filter(u8::is_ascii_digit).count()
}

/// Whether a key is spelled as programmers name a property. An id, a date, an address or a currency
/// code is not.
pub(crate) fn is_name(key: &str) -> bool {
    // As in `_links`, `@odata.count` and `$schema`.
    let word = key.trim_start_matches(['_', '@', '$']);
    let is_annotation = key.starts_with('@');
    let is_code = word.len() == 3
        && word.bytes().all(|it| it.is_ascii_uppercase())
        && !["URL", "URI", "TTL"].contains(&word)
        || word.len() == 2
            && word.bytes().all(|it| it.is_ascii_uppercase())
            && !["ID", "IP"].contains(&word)
        || matches!(
            word.as_bytes(),
            [
                b'a'..=b'z',
                b'a'..=b'z',
                b'-' | b'_',
                b'A'..=b'Z',
                b'A'..=b'Z'
            ]
        );
    let numbers = word
        .split(|it: char| !it.is_ascii_digit())
        .filter(|it| !it.is_empty());
    let is_numbered = word
        .trim_end_matches(|it: char| it.is_ascii_digit())
        .ends_with('-')
        || numbers.count() > 1;
    word.starts_with(char::is_alphabetic)
        && word
            .chars()
            .all(|it| it.is_alphanumeric() || "-_".contains(it) || it == '.' && is_annotation)
        && word.len() <= 64
        && (digits(word) <= 2
            || ["256", "512", "3166", "4217", "8601"]
                .iter()
                .any(|it| word.contains(it))
                && digits(word) <= 4)
        && !is_code
        && !is_numbered
}

/// Whether names that could each be a property's are data together: `u1` and `u2`, or `en` and `pt`.
pub(crate) fn are_a_series(names: &[&str]) -> bool {
    let stem = |name: &str| {
        name.trim_end_matches(|it: char| it.is_ascii_digit())
            .to_owned()
    };
    let is_numbered = |name: &&str| stem(name) != **name && stem(name) == stem(names[0]);
    let is_language = |name: &&str| name.len() == 2 && !["id", "ip"].contains(name);
    names.len() >= 2 && (names.iter().all(is_numbered) || names.iter().all(is_language))
}

/// Whether an object under this name has data for keys, as `countsByUser` and `labels` have.
pub(crate) fn suggests_map(key: &str) -> bool {
    let key = heck::AsSnakeCase(key).to_string();
    let endings = [
        "annotations",
        "headers",
        "labels",
        "metadata",
        "tags",
        "translations",
    ];
    let last = key.rsplit('_').next().unwrap_or_default();
    let is_indexed =
        |word| key.starts_with(&format!("{word}_")) || key.contains(&format!("_{word}_"));
    is_indexed("by") || is_indexed("per") || endings.contains(&last)
}

/// Whether a property of this name may hold a secret.
pub(crate) fn suggests_secret(key: &str) -> bool {
    let key: String = key
        .chars()
        .filter(char::is_ascii_alphanumeric)
        .collect::<String>()
        .to_ascii_lowercase();
    let endings = [
        "password",
        "passphrase",
        "secret",
        "token",
        "apikey",
        "privatekey",
        "secretkey",
        "cvc",
        "cvv",
        "ccnumber",
        "cardnumber",
        "iban",
    ];
    endings.iter().any(|it| key.ends_with(it))
        && !key.ends_with("pagetoken")
        && !key.ends_with("nexttoken")
}

/// Whether a value is short and plain enough to be one of an enum's.
pub(crate) fn is_short(value: &Value) -> bool {
    match value {
        Value::Bool(_) => true,
        Value::Number(number) => number.to_string().len() <= 6,
        Value::String(text) => {
            text.len() <= 32
                && digits(text) <= 4
                && text.split(' ').count() <= 3
                && text
                    .chars()
                    .all(|it| it.is_ascii_alphanumeric() || " _-.+/".contains(it))
        }
        _ => false,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_are_told_from_data() {
        let names =
            "id ID _links @odata.count listingTags base-price street2 sha256 nsec3param TTL größe";
        names
            .split(' ')
            .for_each(|key| assert!(is_name(key), "{key}"));
        let data = "7 2027-01-31 ann@example.com example.com EUR PT pt-BR cus_8f21ab user123 room-4 a/b \
                    d1c0a52e-3b7e-4c19-8f60-5a2e9b4d7c31";
        data.split(' ')
            .chain(["", "Ann Lee"])
            .for_each(|key| assert!(!is_name(key), "{key}"));
    }

    #[test]
    fn only_a_few_plain_words_are_a_short_value() {
        for (text, short) in [
            ("Partially paid", true),
            ("task.created", true),
            ("ann@example.com", false),
            ("4000056655665556", false),
            ("call me at the door", false),
        ] {
            assert_eq!(is_short(&text.into()), short, "{text}");
        }
    }
}
