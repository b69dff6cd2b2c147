//! Fills a path template, so that no value can leave its place.

use serde_json::Value;

use super::param::{Param, Place};

pub(crate) fn fill(template: &str, params: &[(Param, Value)]) -> Result<String, String> {
    let Some(brace) = template.find('{') else {
        return Ok(template.to_owned());
    };
    let (fixed, open) =
        template.split_at(template[..brace].rfind('/').map_or(0, |slash| slash + 1));
    let mut path = String::with_capacity(template.len() + 16);
    path.push_str(fixed);
    for (index, segment) in open.split('/').enumerate() {
        if index > 0 {
            path.push('/');
        }
        let start = path.len();
        let mut rest = segment;
        let mut filled = None;
        while let Some((before, after)) = rest.split_once('{')
            && let Some((name, after)) = after.split_once('}')
        {
            let found = params
                .iter()
                .find(|(param, _)| param.place == Place::Path && param.name == name);
            let text = found
                .filter(|(_, value)| !value.is_null())
                .map(|(param, value)| param.text(value))
                .unwrap_or_default();
            // A whole resource id, `/farms/7`, brings the slash that `/{scope}` has already.
            let text = match path == "/" && before.is_empty() {
                true => text.trim_start_matches('/'),
                false => &text,
            };
            if text.bytes().all(|byte| byte == b'/') {
                return Err(format!("the path parameter `{name}` is empty"));
            }
            path.push_str(before);
            path.push_str(text);
            (rest, filled) = (after, Some(name));
        }
        path.push_str(rest);
        // URL parsers resolve these even when they are percent-encoded, so they cannot be sent.
        if let Some(name) = filled
            && path[start..].split('/').any(is_dots)
        {
            return Err(format!(
                "the path parameter `{name}` has the segment `.` or `..`, which would name another path"
            ));
        }
    }
    Ok(path)
}

fn is_dots(segment: &str) -> bool {
    segment.len() <= 6
        && segment.starts_with(['.', '%'])
        && matches!(
            segment.to_ascii_lowercase().replace("%2e", ".").as_str(),
            "." | ".."
        )
}

#[cfg(test)]
mod tests {
    use super::*;

    fn with(value: &str) -> Result<String, String> {
        fill("/files/{name}/", &[(Param::path("name"), value.into())])
    }

    #[test]
    fn a_value_stays_in_its_segment() {
        assert_eq!(
            with("../a b\\?#").as_deref(),
            Ok("/files/..%2Fa%20b%5C%3F%23/")
        );
        assert_eq!(with("%2e%2e").as_deref(), Ok("/files/%252e%252e/"));
        for escape in ["", ".", ".."] {
            assert!(with(escape).unwrap_err().contains("`name`"));
        }
    }

    #[test]
    fn a_spanning_value_keeps_its_slashes_and_cannot_climb() {
        let param = Param::path("a").spanning();
        let with = |param, value: &str| fill("/{a}/locks", &[(param, value.into())]);
        assert_eq!(
            with(param, "/b c/d?/..e").as_deref(),
            Ok("/b%20c/d%3F/..e/locks")
        );
        assert_eq!(with(param, "b\\..\\c").as_deref(), Ok("/b%5C..%5Cc/locks"));
        for escape in ["/", "../b", "b/..", "b/./c", "b/../../c"] {
            assert!(with(param, escape).unwrap_err().contains("`a`"));
        }
        assert!(with(param.allow_reserved(), "b/%2E%2e/c").is_err());
    }
}
