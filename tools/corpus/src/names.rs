//! How well a crate's names read.

use clientsmith::inventory::Inventory;

const LONGEST_METHOD: usize = 40;
const LONGEST_TYPE: usize = 60;

/// The names of one crate that read badly.
#[derive(Debug, Default)]
pub struct Names {
    /// All methods.
    pub methods: usize,
    /// Those that say their resource's name again, as `projects().project_create()` does.
    pub repeating: Vec<String>,
    /// Those of over 40 characters.
    pub long_methods: Vec<String>,
    /// All types and aliases.
    pub types: usize,
    /// Those of over 60 characters.
    pub long_types: Vec<String>,
}

impl Names {
    pub(crate) fn of(inventory: &Inventory) -> Self {
        let methods = |test: fn(&str, &str) -> bool| {
            let found = inventory.methods.iter().filter(|it| test(&it.0, &it.1));
            let shown = found.map(|(resource, method)| format!("{resource}().{method}()"));
            shown.collect()
        };
        let types = inventory.type_names.iter();
        Self {
            methods: inventory.methods.len(),
            repeating: methods(repeats),
            long_methods: methods(|_, method| method.len() > LONGEST_METHOD),
            types: types.len(),
            long_types: types
                .filter(|it| it.len() > LONGEST_TYPE)
                .cloned()
                .collect(),
        }
    }
}

/// Whether the resource's words stand together in the method's, in the singular or the plural.
fn repeats(resource: &str, method: &str) -> bool {
    let stems = |name: &str| {
        let stem = |word: &str| word.trim_end_matches(['s', 'e', 'i', 'y']).to_owned();
        format!(
            "_{}_",
            name.split('_').map(stem).collect::<Vec<_>>().join("_")
        )
    };
    !resource.is_empty() && stems(method).contains(&stems(resource))
}

#[cfg(test)]
mod tests {
    use super::repeats;

    #[test]
    fn a_repeat_is_the_whole_resource_in_either_number() {
        assert!(repeats("projects", "project_create"));
        assert!(repeats("access_policies", "get_access_policy_by_id"));
        assert!(!repeats("access_policies", "get_policy"));
        assert!(!repeats("pets", "get_petition"));
        assert!(!repeats("", "list"));
    }
}
