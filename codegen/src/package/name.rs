//! The name of a crate that was given none.

use std::path::Path;

use heck::ToKebabCase;

use crate::config::values::check_name;
use crate::paths;

/// The registry's limit of 64, less the embedded runtime's `-runtime`.
const LONGEST: usize = 56;

/// A valid name from the folder's, or from the API's title where that has no letter.
pub(crate) fn default_name(out: &Path, title: &str) -> String {
    let out = paths::resolve(out);
    let folder = out.file_name().unwrap_or_default().to_string_lossy();
    let lower_case = !folder.contains(char::is_uppercase);
    if lower_case && check_name(&folder).is_ok() {
        return folder.into_owned();
    }
    name_from(&[&folder, title])
}

/// A valid name from the first of `texts` that has a letter.
pub(crate) fn name_from(texts: &[&str]) -> String {
    let mut name = texts
        .iter()
        .map(|text| deunicode::deunicode(text).to_kebab_case())
        .find(|name| name.contains(|c: char| c.is_ascii_alphabetic()))
        .unwrap_or_else(|| "api".to_owned());
    if name.starts_with(|c: char| c.is_ascii_digit()) {
        name.insert_str(0, "api-");
    }
    name.truncate(LONGEST);
    name.truncate(name.trim_end_matches('-').len());
    if check_name(&name).is_err() {
        name.push_str("-client");
    }
    name
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn default_names_are_valid() {
        for (folder, title, expected) in [
            ("pet_shop", "Pets", "pet_shop"),
            ("Pet Shop.v2", "Pets", "pet-shop-v2"),
            ("2024", "Zoë's Pets", "zoe-s-pets"),
            ("3d", "Pets", "api-3d"),
            ("type", "Pets", "type-client"),
            ("+", "?", "api"),
        ] {
            let name = default_name(Path::new(folder), title);
            assert_eq!(name, expected);
            check_name(&name).unwrap();
        }
    }
}
