//! How operations are grouped into resources, and what each group and method is called.

use std::collections::{BTreeMap, HashMap};

use super::client::own_methods;
use super::{methods, modules};
use crate::ident::{Case, Claim, Ident, Pin, assign};
use crate::ir::{Client, Docs, ResourceNames};
use crate::model::{Model, Operation, Tag};
use crate::problem::Problems;

/// The methods that every resource has.
const RESOURCE_METHODS: [&str; 3] = ["clone", "fmt", "into"];

/// One resource, or the client's own methods.
pub(super) struct Group {
    pub names: Option<ResourceNames>,
    pub docs: Docs,
    pub calls: Vec<Call>,
    /// The names that are spoken for beside those of `calls`.
    pub fixed: Vec<String>,
}

/// The names of one operation.
pub(super) struct Call {
    /// Its position among the model's operations.
    pub index: usize,
    pub method: Ident,
    /// The start of the names of its builder and its outcome.
    pub builder_stem: Ident,
    /// The start of the names of its inline types, which share one scope with all others.
    pub type_stem: Ident,
    pub module: Ident,
}

/// The operations of one resource, before they have names.
#[derive(Default)]
struct Members<'m> {
    tag: Option<&'m Tag>,
    operations: Vec<(usize, &'m Operation)>,
}

pub(super) fn plan(model: &Model, client: &Client, problems: &mut Problems) -> Vec<Group> {
    let claims: Vec<_> = model
        .operations
        .iter()
        .map(|it| methods::claim(it, None))
        .collect();
    let type_stems = assign(&claims, Case::Pascal, &[], problems);
    let groups = group(model);
    let resources = name_resources(&groups, client, problems);
    let accessors = resources.iter().map(|names| names.accessor.as_str());
    let on_client: Vec<_> = own_methods(client)
        .chain(accessors)
        .map(str::to_owned)
        .collect();

    let mut resources = resources.into_iter();
    let planned = groups.iter().map(|(key, members)| {
        let names = key.as_ref().and_then(|_| resources.next());
        let fixed = match names {
            Some(_) => RESOURCE_METHODS.map(str::to_owned).to_vec(),
            None => on_client.clone(),
        };
        let claims = members.operations.iter().map(|(_, it)| {
            methods::claim(it, it.tags.first()).pinned(Pin::of(&it.extensions.name, &it.at))
        });
        let taken: Vec<_> = fixed.iter().map(String::as_str).collect();
        let methods = assign(&Vec::from_iter(claims), Case::Snake, &taken, problems);
        let claims: Vec<_> = methods.iter().map(|it| Claim::new(it.as_str())).collect();
        let builders = assign(&claims, Case::Pascal, &[], problems);
        let calls = members.operations.iter().zip(methods).zip(builders);
        let calls = calls.map(|((&(index, operation), method), builder_stem)| Call {
            index,
            method,
            builder_stem,
            type_stem: type_stems[index].clone(),
            module: match &names {
                Some(names) => names.module.clone(),
                None => modules::of_path(&operation.path),
            },
        });
        Group {
            calls: calls.collect(),
            docs: Docs::of(members.tag.map_or("", |tag| &tag.description)),
            names,
            fixed,
        }
    });
    planned.collect()
}

/// By the words of the first tag, so that `Pets` and `pets` are one resource.
fn group(model: &Model) -> BTreeMap<Option<String>, Members<'_>> {
    let declared = model.tags.iter().rev().map(|tag| (&tag.name, tag));
    let declared: HashMap<_, _> = declared.collect();
    let mut groups = BTreeMap::new();
    for (index, operation) in model.operations.iter().enumerate() {
        let tag = operation.tags.first().filter(|tag| !tag.trim().is_empty());
        let members = groups.entry(tag.map(|tag| Case::Snake.convert(tag)));
        let members = members.or_insert_with(|| Members {
            tag: tag.and_then(|tag| declared.get(tag).copied()),
            operations: Vec::new(),
        });
        members.operations.push((index, operation));
    }
    groups
}

/// For each group that has a key.
fn name_resources(
    groups: &BTreeMap<Option<String>, Members<'_>>,
    client: &Client,
    problems: &mut Problems,
) -> Vec<ResourceNames> {
    let claims = groups.iter().filter_map(|(key, members)| {
        let pin = members
            .tag
            .and_then(|tag| Pin::of(&tag.extensions.name, &tag.at));
        Some(Claim::new(key.as_ref()?).pinned(pin))
    });
    let taken: Vec<_> = own_methods(client).collect();
    let accessors = assign(&Vec::from_iter(claims), Case::Snake, &taken, problems);
    let claim = |it: &Ident| Claim::new(modules::of(it.as_str()).as_str()).identity(it.as_str());
    let claims: Vec<_> = accessors.iter().map(claim).collect();
    let modules = assign(&claims, Case::Snake, &modules::TAKEN, problems);
    let names = accessors
        .into_iter()
        .zip(modules)
        .map(|(accessor, module)| ResourceNames {
            handle: Ident::new(&format!("{accessor} api"), Case::Pascal),
            accessor,
            module,
        });
    names.collect()
}
