//! Builds a tape. It takes RFC 8259, and beyond it `NaN`, `Infinity` and raw control characters in strings.

use super::number;
use super::tape::{Slot, Syntax, Token};

pub(super) struct Parser<'a> {
    pub text: &'a [u8],
    pub at: usize,
    pub slots: Vec<Slot>,
}

const WORDS: [(&str, Token); 6] = [
    ("null", Token::Null),
    ("true", Token::True),
    ("false", Token::False),
    ("NaN", Token::NotFinite),
    ("Infinity", Token::NotFinite),
    ("-Infinity", Token::NotFinite),
];

impl Parser<'_> {
    pub fn fault(&self, what: &'static str) -> Syntax {
        let is_cut = self.at >= self.text.len();
        Syntax {
            what: if is_cut { "an early end" } else { what },
            byte: self.at,
        }
    }

    /// The next byte that is not white space.
    #[inline]
    pub fn peek(&mut self) -> Option<u8> {
        loop {
            match *self.text.get(self.at)? {
                b' ' | b'\t' | b'\n' | b'\r' => self.at += 1,
                byte => return Some(byte),
            }
        }
    }

    #[inline]
    fn take(&mut self, wanted: u8) -> bool {
        let is_next = self.peek() == Some(wanted);
        self.at += usize::from(is_next);
        is_next
    }

    pub fn value(&mut self, levels: usize) -> Result<(), Syntax> {
        let first = self.peek();
        let (start, index) = (self.at as u32, self.slots.len());
        let mut slot = Slot {
            token: Token::Absent,
            start,
            end: start,
            after: 0,
        };
        self.slots.push(slot);
        slot.token = match first {
            Some(b'"') => self.string()?,
            Some(b'[' | b'{') if levels == 0 => return Err(self.fault("too deep a nesting")),
            Some(b'[') => self.container(Token::Array, b']', levels - 1)?,
            Some(b'{') => self.container(Token::Object, b'}', levels - 1)?,
            _ => self.word()?,
        };
        (slot.end, slot.after) = (self.at as u32, self.slots.len() as u32);
        self.slots[index] = slot;
        Ok(())
    }

    fn container(&mut self, token: Token, close: u8, levels: usize) -> Result<Token, Syntax> {
        self.at += 1;
        if self.take(close) {
            return Ok(token);
        }
        loop {
            if token == Token::Object {
                if self.peek() != Some(b'"') {
                    return Err(self.fault("a key without quotes"));
                }
                self.value(0)?;
                if !self.take(b':') {
                    return Err(self.fault("a missing `:`"));
                }
            }
            self.value(levels)?;
            if self.take(close) {
                return Ok(token);
            }
            if !self.take(b',') {
                return Err(self.fault("a missing `,`"));
            }
        }
    }

    fn word(&mut self) -> Result<Token, Syntax> {
        let rest = &self.text[self.at..];
        let named = || {
            let (word, token) =
                (WORDS.iter()).find(|(word, _)| rest.starts_with(word.as_bytes()))?;
            Some((word.len(), *token))
        };
        let found = number::length(rest).map(|length| (length, Token::Number));
        let (length, token) = found.or_else(named).ok_or_else(|| self.fault("no value"))?;
        self.at += length;
        Ok(token)
    }

    fn string(&mut self) -> Result<Token, Syntax> {
        let mut token = Token::Text;
        self.at += 1;
        loop {
            let rest = &self.text[self.at..];
            let is_special = |byte: &u8| matches!(byte, b'"' | b'\\' | ..b' ');
            let plain = rest.iter().position(is_special).unwrap_or(rest.len());
            self.at += plain;
            self.at += match &rest[plain..] {
                [b'"', ..] => {
                    self.at += 1;
                    return Ok(token);
                }
                [
                    b'\\',
                    b'"' | b'\\' | b'/' | b'b' | b'f' | b'n' | b'r' | b't',
                    ..,
                ] => 2,
                [b'\\', b'u', digits @ ..] if starts_with_hex(digits) => 6,
                [] | [b'\\', ..] => return Err(self.fault("a bad escape")),
                _control => 1,
            };
            token = Token::Escaped;
        }
    }
}

fn starts_with_hex(text: &[u8]) -> bool {
    (text.first_chunk::<4>()).is_some_and(|digits| digits.iter().all(u8::is_ascii_hexdigit))
}
