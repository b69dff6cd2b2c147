//! The words that tell the branches of a choice apart.

use std::collections::HashMap;

use super::Reader;
use super::merged::Merged;
use crate::model::{JsonType, Schema};

impl<'a> Reader<'a> {
    /// For each branch, the first of its descriptions that no other branch has, or else its position.
    pub fn labels(&self, branches: &[&'a Schema]) -> Vec<String> {
        let options: Vec<_> = branches.iter().map(|it| self.descriptions(it)).collect();
        let mut counts: HashMap<String, usize> = HashMap::new();
        for option in options.iter().flatten() {
            *counts.entry(option.to_lowercase()).or_default() += 1;
        }
        let choose = |(position, options): (usize, &Vec<String>)| {
            let unique = options.iter().find(|it| counts[&it.to_lowercase()] == 1);
            unique
                .cloned()
                .unwrap_or_else(|| format!("Variant {}", position + 1))
        };
        options.iter().enumerate().map(choose).collect()
    }

    /// The best first.
    fn descriptions(&self, branch: &'a Schema) -> Vec<String> {
        const LONGEST_TITLE: usize = 48;
        if let Some(pinned) = &branch.extensions.name {
            return vec![pinned.clone()];
        }
        if let Some((target, _)) = self.mere_reference(branch) {
            return vec![
                target
                    .extensions
                    .name
                    .clone()
                    .unwrap_or_else(|| target.key()),
            ];
        }
        let title = branch.title.clone();
        let mut options =
            Vec::from_iter(title.filter(|it| (1..=LONGEST_TITLE).contains(&it.len())));
        let merged = self.merge(&[branch]);
        let (properties, required) = (merged.properties(), merged.required());
        options.extend(properties.values().filter_map(|it| single_text(it.last()?)));
        options.extend(self.schemas.parents(branch).map(Schema::key));
        options.extend(self.kinds(branch, &merged));
        let optional = properties.keys().filter(|key| !required.contains(*key));
        options.extend(
            required
                .iter()
                .chain(optional)
                .map(|key| format!("With {key}")),
        );
        options
    }

    /// The words for what kind of value a branch is.
    fn kinds(&self, branch: &Schema, merged: &Merged<'a>) -> Vec<String> {
        let kinds = match merged.json_types()[..] {
            [JsonType::Array] => {
                let items = merged.items();
                let named = items.last().and_then(|item| self.schemas.get(item.target));
                let plain = || Some(self.merge(&items).json_types().first()?.word().to_owned());
                let item = named.map(Schema::key).or_else(plain);
                vec![
                    Some("List".to_owned()),
                    item.map(|item| format!("{item} List")),
                ]
            }
            [json_type] => {
                let format = merged.format().filter(|_| json_type == JsonType::String);
                let word = if merged.has(Schema::lists_values) {
                    "Known"
                } else {
                    json_type.word()
                };
                vec![
                    single_text(branch),
                    format.map(str::to_owned),
                    Some(word.to_owned()),
                ]
            }
            _ if merged.has(|it| it.values.is_some()) => vec![Some("Known".to_owned())],
            _ => vec![Some("Value".to_owned())],
        };
        kinds.into_iter().flatten().collect()
    }
}

fn single_text(schema: &Schema) -> Option<String> {
    schema.single_value()?.as_str().map(str::to_owned)
}
