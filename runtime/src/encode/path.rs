//! Fills a path template, so that no value can leave its segment.

use serde_json::Value;

use super::param::{Param, Place};

pub(crate) fn fill(template: &str, params: &[(Param, Value)]) -> Result<String, String> {
    let mut path = String::with_capacity(template.len() + 16);
    for (index, segment) in template.split('/').enumerate() {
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
                .map(|(param, value)| param.text(value))
                .unwrap_or_default();
            if text.is_empty() {
                return Err(format!("the path parameter `{name}` is empty"));
            }
            path.push_str(before);
            path.push_str(&text);
            (rest, filled) = (after, Some(name));
        }
        path.push_str(rest);
        // URL parsers resolve these even when they are percent-encoded, so they cannot be sent.
        if let Some(name) = filled
            && is_dots(&path[start..])
        {
            return Err(format!(
                "the path parameter `{name}` is `.` or `..`, which would name another path"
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
}
