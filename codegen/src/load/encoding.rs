//! Bytes to text.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, WINDOWS_1252};

use crate::error::Error;

/// An encoding that a file does not reveal by itself, such as Windows-1251 or GBK.
#[derive(Clone, Copy, Debug)]
pub(crate) struct CodePage(&'static Encoding);

impl CodePage {
    pub fn named(label: &str) -> Result<Self, Error> {
        let reason = match encoding_named(label) {
            Some(encoding) if encoding.is_ascii_compatible() => return Ok(Self(encoding)),
            Some(encoding) if encoding.output_encoding() == UTF_8 => {
                "UTF-16 is recognised without a setting"
            }
            _ => "write a name such as `windows-1251`, `gbk` or `shift_jis`",
        };
        Err(Error::setting("an encoding", label, reason))
    }

    /// The `charset` of a media type, unless it is one that servers name by default, true or not.
    #[cfg(feature = "cli")]
    pub fn declared(media_type: &str) -> Option<Self> {
        let mut parameters = media_type.split(';').filter_map(|it| it.split_once('='));
        let (_, label) = parameters.find(|(key, _)| key.trim().eq_ignore_ascii_case("charset"))?;
        let code_page = Self::named(label.trim().trim_matches('"')).ok()?;
        (![UTF_8, WINDOWS_1252].contains(&code_page.0)).then_some(code_page)
    }

    #[cfg(feature = "cli")]
    pub fn name(self) -> String {
        self.0.name().to_ascii_lowercase()
    }
}

/// Knows the web's names, and also those of Python and the numbers of Windows.
fn encoding_named(label: &str) -> Option<&'static Encoding> {
    let dashed = label.trim().to_ascii_lowercase().replace(['_', ' '], "-");
    let bare = dashed.replace('-', "");
    let other = match bare.trim_start_matches("windows").trim_start_matches("cp") {
        "932" => "shift_jis".to_owned(),
        "936" => "gbk".to_owned(),
        "950" => "big5".to_owned(),
        "65001" | "utf8sig" | "utf8bom" => "utf-8".to_owned(),
        number => format!("windows-{number}"),
    };
    let mut spellings = [label, &dashed, &bare, &other].into_iter();
    spellings.find_map(|it| Encoding::for_label_no_replacement(it.as_bytes()))
}

pub(super) struct Decoded {
    pub text: String,
    /// Set where nothing said what the encoding is, and Windows-1252 was assumed.
    pub guess: Option<Guess>,
}

#[derive(Debug)]
pub(super) struct Guess {
    /// The name of the encoding that the bytes look most like.
    likeliest: String,
}

impl Guess {
    pub const MESSAGE: &str = "the file is not UTF-8, and was read as Windows-1252 by a guess";

    fn of(bytes: &[u8]) -> Self {
        let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
        detector.feed(bytes, true);
        let likeliest = detector.guess(None, Utf8Detection::Deny).name();
        Self {
            likeliest: likeliest.to_ascii_lowercase(),
        }
    }

    pub fn help(&self) -> String {
        let name = &self.likeliest;
        format!(
            "it looks like {name}; if it is, pass `--encoding {name}` or set `encoding = \"{name}\"`, \
             or save the file as UTF-8"
        )
    }
}

#[derive(Debug, thiserror::Error)]
pub(super) enum EncodingError {
    #[error("the file starts as {0} but is not valid {0}")]
    Broken(&'static str),
    #[error("the file is neither UTF-8 nor valid in the encoding that was set, {0}")]
    NotAsSet(&'static str),
    #[error("the file is UTF-8 in part, but a byte on line {0} is not valid UTF-8")]
    StrayByte(usize),
    #[error("the file is not UTF-8, as a byte on line {0} shows")]
    Ambiguous(usize, Guess),
    #[error("the file is a compressed archive, not text")]
    Packed,
    #[error("the file holds binary data, not text")]
    Binary,
}

impl EncodingError {
    pub fn help(&self) -> String {
        let help = match self {
            Self::Ambiguous(_, guess) => return guess.help(),
            Self::NotAsSet(_) | Self::StrayByte(_) => {
                "save the file as UTF-8 text, or name its encoding with `--encoding` or `encoding =`"
            }
            Self::Packed => "unpack it, and name the document in it",
            Self::Broken(_) | Self::Binary => "save the file as UTF-8 text",
        };
        help.to_owned()
    }
}

/// UTF-8, UTF-16 and UTF-32 are recognised. `code_page` is for the files that are none of them.
pub(super) fn decode(
    bytes: Vec<u8>,
    code_page: Option<CodePage>,
) -> Result<Decoded, EncodingError> {
    let text = match bytes[..] {
        [0x1f, 0x8b, ..] | [b'P', b'K', 3, 4, ..] => return Err(EncodingError::Packed),
        [0xff, 0xfe, 0, 0, ..] | [1..=0x7f, 0, 0, 0, ..] => utf32(&bytes, u32::from_le_bytes)?,
        [0, 0, 0xfe, 0xff, ..] | [0, 0, 0, 1..=0x7f, ..] => utf32(&bytes, u32::from_be_bytes)?,
        [0xff, 0xfe, ..] | [1..=0x7f, 0, ..] => utf16(&bytes, u16::from_le_bytes)?,
        [0xfe, 0xff, ..] | [0, 1..=0x7f, ..] => utf16(&bytes, u16::from_be_bytes)?,
        _ if bytes.contains(&0) => return Err(EncodingError::Binary),
        _ => match String::from_utf8(bytes) {
            Ok(text) => text,
            Err(error) => {
                return not_utf8(
                    error.as_bytes(),
                    error.utf8_error().valid_up_to(),
                    code_page,
                );
            }
        },
    };
    Ok(Decoded { text, guess: None })
}

fn not_utf8(
    bytes: &[u8],
    valid_up_to: usize,
    code_page: Option<CodePage>,
) -> Result<Decoded, EncodingError> {
    let before = &bytes[..valid_up_to];
    let is_marked_utf8 = before.starts_with("\u{feff}".as_bytes());
    let (encoding, guess) = match code_page {
        Some(CodePage(encoding)) if encoding != UTF_8 && !is_marked_utf8 => (encoding, None),
        None if before.is_ascii() && is_mostly_not_utf8(bytes) => {
            (WINDOWS_1252, Some(Guess::of(bytes)))
        }
        _ => {
            let line = before.split(|byte| *byte == b'\n').count();
            // Two bytes of GBK or Windows-1251 are often UTF-8 by chance, which Windows-1252 is not.
            let is_open = code_page.is_none() && !is_marked_utf8 && is_often_not_utf8(bytes);
            let guess = is_open.then(|| Guess::of(bytes));
            return Err(match guess.filter(|it| it.likeliest != "windows-1252") {
                Some(guess) => EncodingError::Ambiguous(line, guess),
                None => EncodingError::StrayByte(line),
            });
        }
    };
    let text = encoding.decode_without_bom_handling_and_without_replacement(bytes);
    let text = text.ok_or(EncodingError::NotAsSet(encoding.name()))?.into();
    Ok(Decoded { text, guess })
}

/// A code page beyond ASCII is UTF-8 only by rare chance; most of a damaged UTF-8 file is.
fn is_mostly_not_utf8(bytes: &[u8]) -> bool {
    let (wide, stray) = count_beyond_ascii(bytes);
    wide < stray
}

fn is_often_not_utf8(bytes: &[u8]) -> bool {
    let (wide, stray) = count_beyond_ascii(bytes);
    stray > 1 && wide <= 2 * stray
}

/// The characters that are valid UTF-8, and the sequences that are not.
fn count_beyond_ascii(bytes: &[u8]) -> (usize, usize) {
    let (mut wide, mut stray) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        wide += chunk.valid().chars().filter(|it| !it.is_ascii()).count();
        stray += usize::from(!chunk.invalid().is_empty());
    }
    (wide, stray)
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, EncodingError> {
    let (units, rest) = bytes.as_chunks();
    let text: Option<String> = char::decode_utf16(units.iter().copied().map(unit))
        .map(Result::ok)
        .collect();
    text.filter(|_| rest.is_empty())
        .ok_or(EncodingError::Broken("UTF-16"))
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> Result<String, EncodingError> {
    let (units, rest) = bytes.as_chunks();
    let text: Option<String> = units
        .iter()
        .copied()
        .map(unit)
        .map(char::from_u32)
        .collect();
    text.filter(|_| rest.is_empty())
        .ok_or(EncodingError::Broken("UTF-32"))
}
