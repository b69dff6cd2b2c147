//! Finds values in JSON text without reading them, so that paging need not parse a page twice.

use std::borrow::Cow;

use serde_json::Value;

use super::json::tape::Tape;

/// The text of one value. It is not checked: text that is not JSON gives nothing, or nonsense.
#[derive(Clone, Copy, Hash)]
pub(crate) struct Skimmed<'a>(&'a [u8]);

impl<'a> Skimmed<'a> {
    pub fn new(body: &'a [u8]) -> Self {
        Self((body.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(body)).trim_ascii())
    }

    pub fn as_bytes(self) -> &'a [u8] {
        self.0
    }

    /// A number that a `Value` would round, such as a long cursor, is a string of its digits.
    pub fn parse(self) -> Option<Value> {
        let tape = Tape::parse(std::str::from_utf8(self.0).ok()?).ok()?;
        (!self.0.is_empty()).then(|| tape.root().to_value())
    }

    /// As `Value::pointer`.
    pub fn pointer(self, pointer: &str) -> Option<Self> {
        let mut steps = pointer.split('/');
        steps.next().filter(|root| root.is_empty())?;
        steps.try_fold(self, |value, step| match value.0.first()? {
            b'[' => value.elements().nth(step.parse().ok()?),
            _ => value.member(&step.replace("~1", "/").replace("~0", "~")),
        })
    }

    /// Nothing, if this is not an array.
    pub fn elements(self) -> impl Iterator<Item = Self> {
        self.inside(b"[")
    }

    /// Of two with one key the last counts, as it does for the parser.
    fn member(self, wanted: &str) -> Option<Self> {
        let (mut parts, mut found) = (self.inside(b"{"), None);
        while let (Some(key), Some(value)) = (parts.next(), parts.next()) {
            let key = (serde_json::from_slice(key.0).map(Cow::Borrowed))
                .or_else(|_| serde_json::from_slice(key.0).map(Cow::<str>::Owned));
            if key.is_ok_and(|key| key == wanted) {
                found = Some(value);
            }
        }
        found
    }

    /// An array's elements, or an object's keys and values in turn.
    fn inside(self, opening: &[u8]) -> impl Iterator<Item = Self> + use<'a> {
        let mut rest = self.0.strip_prefix(opening).unwrap_or_default();
        std::iter::from_fn(move || {
            let start = rest.iter().position(|byte| !is_separator(*byte))?;
            let (value, after) = rest[start..].split_at(length(&rest[start..])?);
            rest = after;
            Some(Self(value))
        })
    }
}

fn is_separator(byte: u8) -> bool {
    matches!(byte, b',' | b':') || byte.is_ascii_whitespace()
}

/// The length of the value that `text` starts with.
fn length(text: &[u8]) -> Option<usize> {
    match text.first()? {
        b']' | b'}' => None,
        b'[' | b'{' => nested_length(text),
        b'"' => {
            let mut scan = Scan::default();
            Some(text.iter().position(|byte| scan.ends_at(*byte))? + 1)
        }
        _ => (text.iter()).position(|byte| is_separator(*byte) || matches!(byte, b']' | b'}')),
    }
}

fn nested_length(text: &[u8]) -> Option<usize> {
    const BLOCK: usize = 32;
    let mut scan = Scan::default();
    let (blocks, tail) = text.as_chunks::<BLOCK>();
    for (index, block) in blocks.iter().enumerate() {
        // Most blocks have no bracket and no escape. This loop has no branch, so it is vectorized.
        let (mut marks, mut quotes) = (0_u8, 0_u8);
        for byte in block {
            // `[`, `\` and `]` differ from `{`, `|` and `}` by one bit.
            marks |= u8::from((byte | 0x20).wrapping_sub(b'{') < 3);
            quotes ^= u8::from(*byte == b'"');
        }
        if marks == 0 && !scan.escaped {
            scan.quoted ^= quotes == 1;
        } else if let Some(end) = block.iter().position(|byte| scan.ends_at(*byte)) {
            return Some(index * BLOCK + end + 1);
        }
    }
    let end = tail.iter().position(|byte| scan.ends_at(*byte))?;
    Some(blocks.len() * BLOCK + end + 1)
}

/// Where a scan stands, inside a string, an array or an object.
#[derive(Default)]
struct Scan {
    depth: isize,
    quoted: bool,
    escaped: bool,
}

impl Scan {
    fn ends_at(&mut self, byte: u8) -> bool {
        match byte {
            _ if self.escaped => self.escaped = false,
            b'\\' => self.escaped = true,
            b'"' => self.quoted = !self.quoted,
            b'[' | b'{' if !self.quoted => self.depth += 1,
            b']' | b'}' if !self.quoted => self.depth -= 1,
            _ => {}
        }
        self.depth == 0 && !self.quoted
    }
}

#[cfg(test)]
mod tests {
    use fastrand::Rng;

    use super::*;

    fn any_text(rng: &mut Rng) -> String {
        let awkward: Vec<_> = "\"\\[]{}|,: /~\né".chars().collect();
        let letter = |rng: &mut Rng| match rng.u8(..12) {
            0 => awkward[rng.usize(..awkward.len())],
            _ => 'a',
        };
        (0..rng.usize(..70)).map(|_| letter(rng)).collect()
    }

    fn any_value(rng: &mut Rng, depth: u8) -> Value {
        let count = 0..rng.usize(..5);
        match rng.u8(if depth == 0 { 0..3 } else { 0..8 }) {
            0 => rng.i64(..).into(),
            1 => rng.bool().then(|| rng.bool()).into(),
            2 => any_text(rng).into(),
            3..6 => count.map(|_| any_value(rng, depth - 1)).collect(),
            _ => (count.map(|_| (any_text(rng), any_value(rng, depth - 1)))).collect(),
        }
    }

    fn assert_finds(root: Skimmed<'_>, pointer: &str, value: &Value) {
        let found = root.pointer(pointer).unwrap();
        assert_eq!(found.parse().as_ref(), Some(value), "at {pointer}");
        let items = value.as_array().map_or(&[][..], Vec::as_slice);
        assert_eq!(found.elements().count(), items.len());
        assert!(found.pointer("/9").is_none());
        for (index, item) in items.iter().enumerate() {
            assert_finds(root, &format!("{pointer}/{index}"), item);
        }
        for (key, member) in value.as_object().into_iter().flatten() {
            let key = key.replace('~', "~0").replace('/', "~1");
            assert_finds(root, &format!("{pointer}/{key}"), member);
        }
    }

    #[test]
    fn it_finds_what_the_parser_finds() {
        let mut rng = Rng::with_seed(1);
        for _ in 0..200 {
            let value = any_value(&mut rng, 3);
            for text in [value.to_string(), format!("\u{feff} {value:#}\r\n")] {
                assert_finds(Skimmed::new(text.as_bytes()), "", &value);
            }
        }
    }

    #[test]
    fn the_last_of_two_keys_counts_however_it_is_spelled() {
        let found = Skimmed::new(br#"{"a": 1, "\u0061": 2}"#).pointer("/a");
        assert_eq!(found.and_then(Skimmed::parse), Some(2.into()));
    }

    #[test]
    fn text_that_is_cut_short_has_only_its_whole_elements() {
        let text = br#"[{"a": "]\"}"}, [1, 2], "three", 4]"#;
        let counts: Vec<_> = (0..=text.len())
            .map(|end| Skimmed::new(&text[..end]).elements().count())
            .collect();
        assert!(counts.is_sorted());
        assert_eq!(counts[text.len() - 1..], [3, 4]);
    }
}
