//! Where bytes come from, and how they become text.

use std::io::{self, Read};
use std::path::{Component, Path, PathBuf};

use super::limits::{Limit, MAX_FILE_BYTES};
use crate::diagnostic::Diagnostic;
use crate::problem::Severity;

/// All the file access that loading needs.
pub(crate) trait Files {
    fn read(&self, path: &Path) -> io::Result<Vec<u8>>;

    /// The path with symbolic links followed. The default suits a store that has none.
    fn real_path(&self, path: &Path) -> io::Result<PathBuf> {
        Ok(clean(path))
    }
}

/// The file system.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Disk;

impl Files for Disk {
    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        let file = std::fs::File::open(path)?;
        let size = file.metadata()?.len();
        if size > MAX_FILE_BYTES as u64 {
            return Err(io::ErrorKind::FileTooLarge.into());
        }
        let mut bytes = Vec::with_capacity(size as usize);
        // A pipe or a device has no size to check beforehand.
        file.take(MAX_FILE_BYTES as u64 + 1)
            .read_to_end(&mut bytes)?;
        Ok(bytes)
    }

    fn real_path(&self, path: &Path) -> io::Result<PathBuf> {
        Path::new(".").join(path).canonicalize()
    }
}

/// Resolves `.` and `..` as a URL does, without looking at any file.
pub(crate) fn clean(path: &Path) -> PathBuf {
    let mut cleaned = PathBuf::new();
    for part in path.components() {
        match (part, cleaned.components().next_back()) {
            (Component::CurDir, _) | (Component::ParentDir, Some(Component::RootDir)) => {}
            (Component::ParentDir, Some(Component::Normal(_))) => {
                cleaned.pop();
            }
            _ => cleaned.push(part),
        }
    }
    cleaned
}

/// Reads UTF-8, UTF-16, UTF-32 or Windows-1252. Every line of the result ends in `\n`.
pub(crate) fn read_text(path: &Path, files: &dyn Files) -> Result<String, Diagnostic> {
    let refuse = |code, message: String, help: &str| {
        Diagnostic::unspanned(
            Severity::Error,
            code,
            message,
            help,
            &path.to_string_lossy(),
        )
    };
    let too_large = || refuse(Limit::CODE, Limit::Size.to_string(), Limit::Size.help());
    let bytes = match files.read(path) {
        Ok(bytes) if bytes.len() <= MAX_FILE_BYTES => bytes,
        Ok(_) => return Err(too_large()),
        Err(error) if error.kind() == io::ErrorKind::FileTooLarge => return Err(too_large()),
        Err(error) => {
            let message = format!("cannot read `{}`: {error}", path.display());
            return Err(refuse("unreadable-file", message, "check the path"));
        }
    };
    let mut text = decode(bytes).map_err(|error| {
        refuse(
            "bad-encoding",
            error.to_string(),
            "save the file as UTF-8 text",
        )
    })?;
    if text.starts_with('\u{feff}') {
        text.remove(0);
    }
    if text.contains('\r') {
        text = text.replace("\r\n", "\n").replace('\r', "\n");
    }
    Ok(text)
}

#[derive(Debug, thiserror::Error)]
enum EncodingError {
    #[error("the file starts as {0} but is not valid {0}")]
    Broken(&'static str),
    #[error("the file is UTF-8 in part, but a byte on line {0} is not valid UTF-8")]
    StrayByte(usize),
    #[error("the file holds binary data, not text")]
    Binary,
}

fn decode(bytes: Vec<u8>) -> Result<String, EncodingError> {
    match bytes[..] {
        [0xff, 0xfe, 0, 0, ..] | [1..=0x7f, 0, 0, 0, ..] => utf32(&bytes, u32::from_le_bytes),
        [0, 0, 0xfe, 0xff, ..] | [0, 0, 0, 1..=0x7f, ..] => utf32(&bytes, u32::from_be_bytes),
        [0xff, 0xfe, ..] | [1..=0x7f, 0, ..] => utf16(&bytes, u16::from_le_bytes),
        [0xfe, 0xff, ..] | [0, 1..=0x7f, ..] => utf16(&bytes, u16::from_be_bytes),
        _ if bytes.contains(&0) => Err(EncodingError::Binary),
        _ => String::from_utf8(bytes).or_else(|error| {
            let bytes = error.as_bytes();
            let (mut wide, mut stray) = (0, 0);
            for chunk in bytes.utf8_chunks() {
                wide += chunk.valid().chars().filter(|it| !it.is_ascii()).count();
                stray += usize::from(!chunk.invalid().is_empty());
            }
            // Windows-1252 beyond ASCII is UTF-8 only by rare chance; most of a damaged file is.
            let before = &bytes[..error.utf8_error().valid_up_to()];
            match before.is_ascii() && wide < stray {
                true => Ok(bytes.iter().copied().map(windows_1252).collect()),
                false => Err(EncodingError::StrayByte(
                    before.split(|byte| *byte == b'\n').count(),
                )),
            }
        }),
    }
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

fn windows_1252(byte: u8) -> char {
    // Only 0x80 to 0x9f differ from Latin-1.
    const DIFFERENT: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";
    match byte {
        0x80..=0x9f => DIFFERENT.chars().nth(usize::from(byte - 0x80)),
        _ => None,
    }
    .unwrap_or(char::from(byte))
}
