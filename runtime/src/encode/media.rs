//! Chooses among the media types that a spec lists for a body or a part.

use serde_json::Value;

use crate::Upload;

pub(super) const JSON: &str = "application/json";

/// The types whose subtype is not simply the extension, each with its extensions. An extension's
/// usual type comes first. A crate's table of all types would add a megabyte to compile.
#[rustfmt::skip]
const IRREGULAR: &[(&str, &str)] = &[
    ("application/gzip", "gz tgz"),
    ("application/msword", "doc"),
    ("application/vnd.ms-excel", "xls"),
    ("application/vnd.ms-powerpoint", "ppt"),
    ("application/vnd.oasis.opendocument.spreadsheet", "ods"),
    ("application/vnd.oasis.opendocument.text", "odt"),
    ("application/vnd.openxmlformats-officedocument.presentationml.presentation", "pptx"),
    ("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", "xlsx"),
    ("application/vnd.openxmlformats-officedocument.wordprocessingml.document", "docx"),
    ("application/x-ndjson", "jsonl ndjson"),
    ("application/x-tar", "tar"),
    ("application/yaml", "yaml yml"),
    ("audio/mp4", "m4a"),
    ("audio/mpeg", "mp3"),
    ("image/jpeg", "jpg jpeg jpe"),
    ("image/svg+xml", "svg"),
    ("image/tiff", "tif tiff"),
    ("image/x-icon", "ico"),
    ("message/rfc822", "eml"),
    ("text/calendar", "ics"),
    ("text/html", "htm html"),
    ("text/javascript", "js mjs"),
    ("text/markdown", "md"),
    ("text/plain", "txt log"),
    ("text/tab-separated-values", "tsv"),
    ("video/mpeg", "mpg mpeg"),
    ("video/quicktime", "mov"),
    ("video/x-matroska", "mkv"),
    ("video/x-msvideo", "avi"),
];

/// Common types whose subtype is the extension, for a range such as `image/*` to choose from.
#[rustfmt::skip]
const REGULAR: &[&str] = &[
    "application/json", "application/pdf", "application/xml", "application/zip",
    "video/mp4", "video/webm",
    "audio/aac", "audio/flac", "audio/mp4", "audio/ogg", "audio/opus", "audio/wav", "audio/webm",
    "image/avif", "image/bmp", "image/gif", "image/heic", "image/png", "image/webp",
    "text/css", "text/csv", "text/xml",
];

pub(super) fn listed(list: &str) -> impl Iterator<Item = &str> {
    list.split(',').map(str::trim).filter(|one| !one.is_empty())
}

fn essence(media_type: &str) -> String {
    let essence = media_type.split(';').next().unwrap_or_default();
    essence.trim().to_ascii_lowercase()
}

/// Without the `x-` that many types have in one of their spellings.
fn subtype(media_type: &str) -> String {
    let essence = essence(media_type);
    let subtype = essence.rsplit('/').next().unwrap_or_default();
    subtype.trim_start_matches("x-").to_owned()
}

pub(super) fn is_json(media_type: &str) -> bool {
    subtype(media_type).ends_with("json")
}

/// The list's one type, if it leaves no choice.
fn only(list: &str) -> Option<&str> {
    listed(list).next().filter(|_| !list.contains([',', '*']))
}

/// The type that the caller gave, or else the listed one that fits the file's name.
pub(super) fn of_file<'a>(upload: &'a Upload, list: &'a str) -> Option<&'a str> {
    let by_name = || {
        let (_, extension) = upload.file_name.as_deref()?.rsplit_once('.')?;
        fitting(&extension.to_ascii_lowercase(), list)
    };
    (upload.content_type.as_deref().or(only(list))).or_else(by_name)
}

fn fitting<'a>(extension: &str, list: &'a str) -> Option<&'a str> {
    let irregular = IRREGULAR.iter().filter_map(|(media_type, extensions)| {
        (extensions.split(' ').any(|one| one == extension)).then_some(*media_type)
    });
    let regular = REGULAR.iter().filter(|one| subtype(one) == extension);
    let known = Vec::from_iter(irregular.chain(regular.copied()));
    let exact = listed(list).find(|one| known.contains(&essence(one).as_str()));
    let spelled_otherwise = || {
        let is_known = |listed: String| known.iter().any(|one| subtype(one) == listed);
        listed(list)
            .find(|one| subtype(one) == extension && extension != "*" || is_known(subtype(one)))
    };
    let in_range = || {
        let ranges = listed(list).filter_map(|one| one.strip_suffix('*'));
        let mut fits = ranges.flat_map(|top| {
            (known.iter().copied()).filter(move |one| top == "*/" || one.starts_with(top))
        });
        fits.next()
    };
    exact.or_else(spelled_otherwise).or_else(in_range)
}

/// The type of a part that is no file. Plain text needs none.
pub(super) fn of_field<'a>(value: &Value, list: &'a str) -> Option<&'a str> {
    let is_structured = value.is_object() || value.is_array();
    let json = || listed(list).find(|one| is_json(one) && !one.contains('*'));
    only(list).or_else(|| is_structured.then(|| json().unwrap_or(JSON)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_file_gets_the_listed_type_that_fits_its_name() {
        for (name, list, expected) in [
            ("a.JPG", "image/png, image/jpeg", Some("image/jpeg")),
            ("a.jpg", "image/png, image/jpg", Some("image/jpg")),
            (
                "a.tar.gz",
                "text/csv,application/x-gzip",
                Some("application/x-gzip"),
            ),
            ("a.mp3", "video/mpeg, audio/mpeg", Some("audio/mpeg")),
            ("a.dwg", "image/png, image/x-dwg", Some("image/x-dwg")),
            ("a.png", "application/pdf, image/*", Some("image/png")),
            ("a.webm", "audio/*", Some("audio/webm")),
            ("a.pdf", "*/*", Some("application/pdf")),
            ("a.pdf", "image/png", Some("image/png")),
            ("a.pdf", "image/png, image/*", None),
            ("png", "image/png, image/gif", None),
            ("a.png", "", None),
        ] {
            let upload = Upload::bytes("").file_name(name);
            assert_eq!(of_file(&upload, list), expected, "{name} among {list}");
            assert_eq!(of_file(&upload.content_type("a/b"), list), Some("a/b"));
        }
    }
}
