//! What to call the branches of a choice.

use std::collections::HashMap;

use super::union::single_value;
use super::{JsonType, Schemas};
use crate::lower::node::Node;

impl<'a> Schemas<'a, '_> {
    /// For each branch, the first of its descriptions that no other branch has, or else its position.
    pub(super) fn labels(&mut self, branches: &[Node<'a>]) -> Vec<String> {
        let options: Vec<_> = branches
            .iter()
            .map(|branch| self.descriptions(branch))
            .collect();
        let mut counts: HashMap<String, usize> = HashMap::new();
        for option in options.iter().flatten() {
            *counts.entry(option.to_lowercase()).or_default() += 1;
        }
        let choose = |(position, options): (usize, &Vec<String>)| {
            let unique = options
                .iter()
                .find(|option| counts[&option.to_lowercase()] == 1)
                .cloned();
            unique.unwrap_or_else(|| format!("Variant {}", position + 1))
        };
        options.iter().enumerate().map(choose).collect()
    }

    /// The best first.
    fn descriptions(&mut self, branch: &Node<'a>) -> Vec<String> {
        const LONGEST_TITLE: usize = 48;
        if let Some(pinned) = branch.text("x-clientsmith-name") {
            return vec![pinned.to_owned()];
        }
        let mut options = Vec::new();
        if let Some((target, _)) = self.mere_reference(branch) {
            options.push(
                target
                    .text("x-clientsmith-name")
                    .map_or_else(|| target.key(), str::to_owned),
            );
            return options;
        }
        options.extend(
            branch
                .text("title")
                .filter(|title| !title.is_empty() && title.len() <= LONGEST_TITLE)
                .map(str::to_owned),
        );
        let merged = self.merge(std::slice::from_ref(branch));
        let (properties, required) = (merged.properties(), merged.required());
        options.extend(
            properties
                .values()
                .filter_map(|nodes| single_value(nodes.last()?)?.as_str().map(str::to_owned)),
        );
        options.extend(
            branch
                .list("allOf")
                .iter()
                .filter_map(|member| member.target(self.root))
                .map(|target| target.key()),
        );
        match merged.json_types().as_slice() {
            [JsonType::Array] => {
                options.push("List".to_owned());
                let items = merged.schemas("items");
                let item = items
                    .last()
                    .and_then(|item| item.target(self.root))
                    .map(|target| target.key());
                let item = item.or_else(|| {
                    self.merge(&items)
                        .json_types()
                        .first()
                        .map(|json_type| json_type.word().to_owned())
                });
                options.extend(item.map(|item| format!("{item} List")));
            }
            [json_type] => {
                let is_listed = merged.last("enum").is_some() || merged.last("const").is_some();
                options.extend(
                    single_value(branch)
                        .and_then(|value| value.as_str())
                        .map(str::to_owned),
                );
                options.extend(
                    merged
                        .text("format")
                        .filter(|_| *json_type == JsonType::String)
                        .map(str::to_owned),
                );
                options.push(if is_listed { "Known" } else { json_type.word() }.to_owned());
            }
            _ if merged.last("enum").is_some() => options.push("Known".to_owned()),
            _ => options.push("Value".to_owned()),
        }
        options.extend(
            required
                .iter()
                .chain(properties.keys().filter(|key| !required.contains(*key)))
                .map(|key| format!("With {key}")),
        );
        options
    }
}
