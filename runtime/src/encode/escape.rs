//! Percent-encoding, which differs from place to place.

use std::borrow::Cow;

use percent_encoding::{AsciiSet, CONTROLS, NON_ALPHANUMERIC, utf8_percent_encode};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Escape {
    All,
    /// `allowReserved`, but for what would end the value or change its meaning there.
    ReservedInQuery,
    ReservedInPath,
    /// What a cookie's value cannot hold (RFC 6265), and `%`.
    Cookie,
    /// What is no part of a token, and `%`.
    CookieName,
    Nothing,
}

const NOT_UNRESERVED: &AsciiSet = &NON_ALPHANUMERIC
    .remove(b'-')
    .remove(b'.')
    .remove(b'_')
    .remove(b'~');
const NOT_ALLOWED: &AsciiSet = &NOT_UNRESERVED
    .remove(b':')
    .remove(b'@')
    .remove(b'!')
    .remove(b'$')
    .remove(b'\'')
    .remove(b'(')
    .remove(b')')
    .remove(b'*')
    .remove(b',')
    .remove(b';')
    .remove(b'=');
/// Servers read a raw `+` in a query as a space.
const NOT_IN_QUERY: &AsciiSet = &NOT_ALLOWED
    .remove(b'/')
    .remove(b'?')
    .remove(b'[')
    .remove(b']');
const NOT_IN_PATH: &AsciiSet = &NOT_ALLOWED.remove(b'&').remove(b'+');
const NOT_IN_COOKIE: &AsciiSet = &CONTROLS
    .add(b' ')
    .add(b'"')
    .add(b',')
    .add(b';')
    .add(b'\\')
    .add(b'%');
const NOT_IN_TOKEN: &AsciiSet = &NOT_UNRESERVED
    .remove(b'!')
    .remove(b'#')
    .remove(b'$')
    .remove(b'&')
    .remove(b'\'')
    .remove(b'*')
    .remove(b'+')
    .remove(b'^')
    .remove(b'`')
    .remove(b'|');

impl Escape {
    /// The escape for the name that goes with such a value.
    pub fn of_name(self) -> Self {
        match self {
            Self::Nothing => self,
            Self::Cookie => Self::CookieName,
            _ => Self::All,
        }
    }

    pub fn apply(self, text: &str) -> Cow<'_, str> {
        let set = match self {
            Self::Nothing => return Cow::Borrowed(text),
            Self::All => return utf8_percent_encode(text, NOT_UNRESERVED).into(),
            Self::Cookie => return utf8_percent_encode(text, NOT_IN_COOKIE).into(),
            Self::CookieName => return utf8_percent_encode(text, NOT_IN_TOKEN).into(),
            Self::ReservedInQuery => NOT_IN_QUERY,
            Self::ReservedInPath => NOT_IN_PATH,
        };
        // Reserved expansion keeps what is percent-encoded already.
        let mut pieces = text.split('%');
        let mut escaped: String =
            utf8_percent_encode(pieces.next().unwrap_or_default(), set).collect();
        for piece in pieces {
            let is_triple = piece
                .as_bytes()
                .get(..2)
                .is_some_and(|digits| digits.iter().all(u8::is_ascii_hexdigit));
            escaped.push_str(if is_triple { "%" } else { "%25" });
            escaped.extend(utf8_percent_encode(piece, set));
        }
        Cow::Owned(escaped)
    }
}
