//! JSON text, indexed and not yet converted. Unlike a `Value` it keeps every digit of a number, and
//! it is several times faster to build.

use std::borrow::Cow;
use std::fmt;

use super::parser::Parser;

/// serde_json's limit too.
const DEEPEST: usize = 127;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Token {
    Null,
    True,
    False,
    Number,
    /// `NaN` or `Infinity` without quotes, as Python writes them.
    NotFinite,
    Text,
    /// A string with a backslash or a control character.
    Escaped,
    Array,
    Object,
    /// A whole body of text that is not JSON.
    Bare,
    /// No text at all.
    Absent,
}

#[derive(Clone, Copy)]
pub(super) struct Slot {
    pub token: Token,
    pub start: u32,
    pub end: u32,
    /// The index of the slot that follows this value and all that it holds.
    pub after: u32,
}

/// Every value of a text in order. An object's keys and values take turns.
pub(crate) struct Tape<'a> {
    text: &'a str,
    slots: Cow<'static, [Slot]>,
}

/// Why a text is not JSON. It quotes none of it.
#[derive(Debug)]
pub(crate) struct Syntax {
    pub(super) what: &'static str,
    pub(super) byte: usize,
}

impl fmt::Display for Syntax {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} at byte {}", self.what, self.byte)
    }
}

static ABSENT: Tape<'static> = Tape {
    text: "",
    slots: Cow::Borrowed(&[Slot {
        token: Token::Absent,
        start: 0,
        end: 0,
        after: 1,
    }]),
};

impl<'a> Tape<'a> {
    pub fn parse(text: &'a str) -> Result<Self, Syntax> {
        let mut parser = Parser {
            text: text.as_bytes(),
            at: 0,
            slots: Vec::with_capacity(text.len() / 16),
        };
        if u32::try_from(text.len()).is_err() {
            return Err(parser.fault("a text of over 4 GiB"));
        }
        if parser.peek().is_none() {
            return Ok(Self::of_one(Token::Absent, ""));
        }
        parser.value(DEEPEST)?;
        if parser.peek().is_some() {
            return Err(parser.fault("more text after the value"));
        }
        let slots = Cow::Owned(parser.slots);
        Ok(Self { text, slots })
    }

    /// Takes the whole text for a string.
    pub fn bare(text: &'a str) -> Option<Self> {
        u32::try_from(text.len()).ok()?;
        Some(Self::of_one(Token::Bare, text))
    }

    fn of_one(token: Token, text: &'a str) -> Self {
        let slots = Cow::Owned(vec![Slot {
            token,
            start: 0,
            end: text.len() as u32,
            after: 1,
        }]);
        Self { text, slots }
    }

    pub fn root(&self) -> Node<'_> {
        Node {
            tape: self,
            index: 0,
        }
    }
}

/// One value of a tape.
#[derive(Clone, Copy)]
pub(crate) struct Node<'a> {
    tape: &'a Tape<'a>,
    index: u32,
}

impl<'a> Node<'a> {
    pub fn absent() -> Self {
        ABSENT.root()
    }

    /// Whether it is [`Node::absent`], and no empty text.
    pub fn is_stand_in(self) -> bool {
        std::ptr::eq(self.tape, &ABSENT)
    }

    fn slot(self) -> Slot {
        self.tape.slots[self.index as usize]
    }

    pub fn token(self) -> Token {
        self.slot().token
    }

    pub fn is_null(self) -> bool {
        matches!(self.token(), Token::Null | Token::Absent)
    }

    /// Where it stands in the tape's text.
    pub fn span(self) -> std::ops::Range<usize> {
        self.slot().start as usize..self.slot().end as usize
    }

    /// Its JSON as it came.
    pub fn source(self) -> &'a str {
        &self.tape.text[self.span()]
    }

    /// Tells the values of one text apart.
    pub fn id(self) -> (u32, u32) {
        (self.slot().start, self.slot().end)
    }

    /// Whether `other` is this value or lies within it.
    pub fn contains(self, other: Self) -> bool {
        std::ptr::eq(self.tape, other.tape)
            && (self.index..self.slot().after).contains(&other.index)
    }

    /// Whether it is `[]` or `{}`.
    pub fn is_empty_container(self) -> bool {
        matches!(self.token(), Token::Array | Token::Object) && self.slot().after == self.index + 1
    }

    fn children(self, of: Token) -> impl Iterator<Item = Self> + use<'a> {
        let end = if self.token() == of {
            self.slot().after
        } else {
            0
        };
        let mut index = self.index + 1;
        std::iter::from_fn(move || {
            let child = (index < end).then_some(Self { index, ..self })?;
            index = child.slot().after;
            Some(child)
        })
    }

    /// Nothing, if this is not an array.
    pub fn elements(self) -> impl Iterator<Item = Self> + use<'a> {
        self.children(Token::Array)
    }

    /// Nothing, if this is not an object.
    pub fn members(self) -> impl Iterator<Item = (Cow<'a, str>, Self)> + use<'a> {
        let mut children = self.children(Token::Object);
        std::iter::from_fn(move || Some((children.next()?.text()?, children.next()?)))
    }

    /// Of two with one key the last counts.
    pub fn get(self, wanted: &str) -> Option<Self> {
        let members = self.members().filter(|(key, _)| key == wanted);
        members.last().map(|(_, value)| value)
    }

    /// As `Value::pointer`.
    pub fn pointer(self, pointer: &str) -> Option<Self> {
        let mut steps = pointer.split('/');
        steps.next().filter(|root| root.is_empty())?;
        steps.try_fold(self, |value, step| match value.token() {
            Token::Array => value.elements().nth(step.parse().ok()?),
            _ if step.contains('~') => value.get(&step.replace("~1", "/").replace("~0", "~")),
            _ => value.get(step),
        })
    }

    /// What a string says.
    pub fn text(self) -> Option<Cow<'a, str>> {
        self.text_and_flaw().map(|(text, _)| text)
    }

    /// Also says what was wrong with it, if anything was.
    pub fn text_and_flaw(self) -> Option<(Cow<'a, str>, Option<&'static str>)> {
        let source = self.source();
        match self.token() {
            Token::Text => Some((source[1..source.len() - 1].into(), None)),
            Token::Escaped => Some(unescape(&source[1..source.len() - 1])),
            Token::Bare => Some((source.into(), None)),
            _ => None,
        }
    }

    /// What kind of value it is, in words.
    pub fn describe(self) -> &'static str {
        match self.token() {
            Token::Null => "null",
            Token::True | Token::False => "a boolean",
            Token::Number => "a number",
            Token::NotFinite => "a number that is not finite",
            Token::Text | Token::Escaped => "a string",
            Token::Array => "an array",
            Token::Object => "an object",
            Token::Bare => "text without quotes",
            Token::Absent => "nothing",
        }
    }
}

/// The parser has checked each escape.
fn unescape(mut rest: &str) -> (Cow<'_, str>, Option<&'static str>) {
    let has_control = rest.bytes().any(|byte| byte < b' ');
    let mut flaw = has_control.then_some("a string with an unescaped control character");
    let mut text = String::with_capacity(rest.len());
    while let Some((plain, escaped)) = rest.split_once('\\') {
        text.push_str(plain);
        let letter = match escaped.as_bytes()[0] {
            b'b' => '\u{8}',
            b'f' => '\u{c}',
            b'n' => '\n',
            b'r' => '\r',
            b't' => '\t',
            b'u' => {
                rest = &rest[plain.len()..];
                let units = std::iter::from_fn(|| {
                    let (digits, after) = rest.strip_prefix("\\u")?.split_at(4);
                    rest = after;
                    u16::from_str_radix(digits, 16).ok()
                });
                text.extend(char::decode_utf16(units).map(|letter| {
                    letter.unwrap_or_else(|_| {
                        flaw = Some("a string with half a surrogate pair");
                        char::REPLACEMENT_CHARACTER
                    })
                }));
                continue;
            }
            itself => char::from(itself),
        };
        text.push(letter);
        rest = &escaped[1..];
    }
    text.push_str(rest);
    (text.into(), flaw)
}
