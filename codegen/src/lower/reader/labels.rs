//! Chooses the words that name the branches of a union.

use std::collections::{HashMap, HashSet};

use super::Reader;
use super::merged::Merged;
use crate::model::{JsonType, Schema};

impl<'a> Reader<'a> {
    /// For each branch, its first candidate label that no other branch has, or else its position.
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

    /// The candidate labels of a branch, the best first.
    fn descriptions(&self, branch: &'a Schema) -> Vec<String> {
        const LONGEST_TITLE: usize = 48;
        const LONGEST_WORDS: usize = 80;
        const MOST_WORDS: usize = 4;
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
        let is_brief = |text: &String| {
            let is_sentence = text.split_whitespace().nth(MOST_WORDS).is_some();
            !text.is_empty() && text.len() <= LONGEST_WORDS && !is_sentence
        };
        let is_title = |text: &String| {
            (1..=LONGEST_TITLE).contains(&text.len()) || self.rules.short_names && is_brief(text)
        };
        let mut options = Vec::from_iter(branch.title.clone().filter(is_title));
        let merged = self.merge(&[branch]);
        let (properties, required) = (merged.properties(), merged.required());
        let constants = properties.values().filter_map(|it| single_text(it.last()?));
        options.extend(constants.filter(|it| !self.rules.short_names || is_brief(it)));
        options.extend(self.schemas.parents(branch).map(Schema::key));
        options.extend(self.kinds(branch, &merged));
        // Distinguishes a plain string from a string with a format.
        let is_plain = merged.format().is_none() && !merged.has(Schema::lists_values);
        if self.rules.short_names && is_plain && merged.json_types() == [JsonType::String] {
            options.push("Text".to_owned());
        }
        let optional = properties.keys().filter(|key| !required.contains(*key));
        options.extend(
            required
                .iter()
                .chain(optional)
                .map(|key| format!("With {key}")),
        );
        if self.rules.short_names {
            // A title that repeats the branch's own constant must still count as unique.
            let mut seen = HashSet::new();
            options.retain(|option| seen.insert(option.to_lowercase()));
        }
        options
    }

    /// Labels that describe the branch's JSON type.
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
