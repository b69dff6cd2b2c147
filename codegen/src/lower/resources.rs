//! Which operations are kept, and how they are grouped and named.

use std::collections::{BTreeMap, HashMap};

use super::client::CLIENT_METHODS;
use super::extensions;
use super::operation::{self, Context};
use super::schema::Schemas;
use crate::ir::{Client, Docs, Ident, Reading, Resource, ResourceNames};
use crate::name::{self, Case, Claim, Standing};
use crate::normalize::outline::{Operation, Outline};
use crate::pointer::Pointer;
use crate::problem::Problems;
use crate::settings::Selection;

/// A tag's operations, each with the words that start the names of its inline types.
type Group<'o> = Vec<(&'o Operation, Ident)>;

pub(super) fn lower(
    schemas: &mut Schemas<'_, '_>,
    outline: &Outline,
    client: &Client,
    selection: &Selection,
    payload: Option<&str>,
) -> Vec<Resource> {
    check_ids(outline, schemas.problems);
    check_selection(outline, selection, schemas.problems);
    // Everything is named before anything is left out, so that a selection changes no name.
    let stem = |operation| claim(operation, None);
    let claims: Vec<_> = outline.operations.iter().map(stem).collect();
    let stems = name::assign(&claims, Case::Pascal, &[], schemas.problems);
    let mut groups: BTreeMap<Option<String>, (&str, Group<'_>)> = BTreeMap::new();
    for (operation, stem) in outline.operations.iter().zip(stems) {
        let tag = operation.tags.first().filter(|tag| !tag.trim().is_empty());
        // `Pets` and `pets` are one resource.
        let group = groups
            .entry(tag.map(|tag| Case::Snake.convert(tag)))
            .or_insert_with(|| (tag.map_or("", String::as_str), Vec::new()));
        group.1.push((operation, stem));
    }

    let tags = outline.tags.iter().rev();
    let tags: HashMap<_, _> = tags.map(|tag| (tag.name.as_str(), tag)).collect();
    let declared = |tag: &str| tags.get(tag).copied();
    let tagged = groups
        .iter()
        .filter_map(|(key, (tag, _))| Some((key.as_ref()?, tag)));
    let claims: Vec<_> = tagged
        .map(|(key, tag)| {
            Claim::new(key).pinned(
                declared(tag)
                    .and_then(|tag| extensions::name(&schemas.node(&tag.at), schemas.problems)),
            )
        })
        .collect();
    let mut on_client: Vec<_> = CLIENT_METHODS
        .into_iter()
        .chain(
            client
                .narrowings
                .iter()
                .map(|narrowing| narrowing.name.as_str()),
        )
        .collect();
    let accessors = name::assign(&claims, Case::Snake, &on_client, schemas.problems);
    on_client.extend(accessors.iter().map(Ident::as_str));
    let claims: Vec<_> = accessors
        .iter()
        .map(|accessor| {
            Claim::new(name::types::module(accessor.as_str()).as_str()).identity(accessor.as_str())
        })
        .collect();
    let modules = name::assign(
        &claims,
        Case::Snake,
        &name::types::TAKEN_MODULES,
        schemas.problems,
    );
    let mut names = accessors
        .iter()
        .zip(modules)
        .map(|(accessor, module)| ResourceNames {
            handle: Ident::new(&format!("{accessor} api"), Case::Pascal),
            accessor: accessor.clone(),
            module,
        });

    let mut resources = Vec::new();
    for (key, (tag, group)) in &groups {
        let names = key.as_ref().and_then(|_| names.next());
        let context = Context {
            client,
            payload,
            module: names.as_ref().map(|names| &names.module),
        };
        let fixed = if names.is_some() {
            &["clone", "fmt", "into"][..]
        } else {
            &on_client
        };
        let operations = lower_group(schemas, group, selection, &context, fixed);
        if !operations.is_empty() {
            let text = declared(tag)
                .map(|tag| tag.description.clone())
                .unwrap_or_default();
            resources.push(Resource {
                names,
                docs: Docs {
                    text,
                    deprecated: false,
                },
                operations,
            });
        }
    }
    resources
}

fn lower_group(
    schemas: &mut Schemas<'_, '_>,
    group: &Group<'_>,
    selection: &Selection,
    context: &Context<'_>,
    fixed: &[&str],
) -> Vec<crate::ir::Operation> {
    let pinned = |(operation, _): &(&Operation, Ident)| {
        claim(operation, operation.tags.first()).pinned(extensions::name(
            &schemas.node(&operation.at),
            schemas.problems,
        ))
    };
    let claims: Vec<_> = group.iter().map(pinned).collect();
    let methods = name::assign(&claims, Case::Snake, fixed, schemas.problems);
    let claims: Vec<_> = methods
        .iter()
        .map(|method| Claim::new(method.as_str()))
        .collect();
    let calls = name::assign(&claims, Case::Pascal, &[], schemas.problems);
    let module = |source: &Operation| {
        context
            .module
            .cloned()
            .unwrap_or_else(|| path_module(&source.path))
    };
    for (source, stem) in group {
        operation::mark_places(schemas, source, stem, &format!("{} calls", module(source)));
    }

    let mut operations = Vec::new();
    for (((source, _), method), call) in group
        .iter()
        .zip(&methods)
        .zip(calls)
        .filter(|(((source, _), _), _)| is_selected(source, selection))
    {
        let mut operation = operation::lower(schemas, source, context);
        operation.name = method.clone();
        operation.module = module(source);
        operation.call = call.followed_by("Call");
        if let Reading::Outcome(outcome) = &mut operation.output.reading {
            outcome.name = call.followed_by("Outcome");
        }
        operations.push(operation);
    }
    // A required body is an argument, so each further kind of it needs a method beside the main one.
    let taken: Vec<_> = methods
        .iter()
        .map(Ident::as_str)
        .chain(fixed.iter().copied())
        .collect();
    let mut siblings = Vec::new();
    for operation in operations
        .iter_mut()
        .filter(|operation| operation.bodies.first().is_some_and(|body| body.required))
    {
        operation.bodies[0].method = operation.name.clone();
        siblings.extend(operation.bodies[1..].iter_mut().map(|body| {
            (
                Claim::new(format!("{} with {}", operation.name, body.method)),
                body,
            )
        }));
    }
    let (claims, bodies): (Vec<_>, Vec<_>) = siblings.into_iter().unzip();
    bodies
        .into_iter()
        .zip(name::assign(&claims, Case::Snake, &taken, schemas.problems))
        .for_each(|(body, name)| body.method = name);
    operations.sort_by(|one, other| one.name.cmp(&other.name));
    operations
}

/// Untagged operations go in files by the first word of their path that says anything.
fn path_module(path: &str) -> Ident {
    let says_something = |segment: &&str| {
        !matches!(*segment, "api" | "rest")
            && segment
                .trim_start_matches('v')
                .starts_with(char::is_alphabetic)
    };
    name::types::module(
        path.split(['/', '#', '?'])
            .find(says_something)
            .unwrap_or("root"),
    )
}

/// `tag` is given where the name will stand behind its resource's.
fn claim(operation: &Operation, tag: Option<&String>) -> Claim {
    let segments = operation
        .path
        .split('/')
        .map(|segment| segment.replace('{', " by ").replace('}', " "));
    let place = format!(
        "{} {}",
        operation.method.to_lowercase(),
        segments.collect::<Vec<_>>().join(" ")
    );
    let claim = match operation.id.as_deref().filter(|id| !id.trim().is_empty()) {
        Some(id) => {
            let short = name::operations::without_route(id, &operation.method, &operation.path);
            let short = tag.map_or(short, |tag| name::operations::without_tag(short, tag));
            Claim::new(id).shortened(short).qualifier(place)
        }
        None if operation.path == "/" => {
            Claim::new(format!("{place} root")).standing(Standing::Derived)
        }
        None => Claim::new(place.trim_end())
            .standing(Standing::Derived)
            .qualifier(if operation.path.ends_with('/') {
                "slash"
            } else {
                "by path"
            }),
    };
    claim.identity(format!("{} {}", operation.path, operation.method))
}

fn check_ids(outline: &Outline, problems: &mut Problems) {
    let mut first_users = HashMap::new();
    for operation in &outline.operations {
        let Some(id) = &operation.id else {
            let help =
                "add one to choose its method's name, which now comes from the method and path";
            problems.warn(
                &operation.at,
                "missing-operation-id",
                format!(
                    "`{} {}` has no `operationId`",
                    operation.method, operation.path
                ),
                help,
            );
            continue;
        };
        let first: &&Operation = first_users.entry(id).or_insert(operation);
        if !std::ptr::eq(*first, operation) {
            let message = format!("`{id}` is also the id of `{} {}`", first.method, first.path);
            problems.warn(
                &operation.at.join("operationId"),
                "duplicate-operation-id",
                message,
                "give each operation an id of its own",
            );
        }
    }
}

fn is_named(operation: &Operation, wanted: &str) -> bool {
    operation.id.as_deref() == Some(wanted)
        || wanted.split_once(' ').is_some_and(|(method, path)| {
            method.eq_ignore_ascii_case(&operation.method) && path.trim() == operation.path
        })
}

fn has_tag(operation: &Operation, wanted: &str) -> bool {
    operation
        .tags
        .iter()
        .any(|tag| tag.eq_ignore_ascii_case(wanted))
}

pub(super) fn is_selected(
    operation: &Operation,
    Selection { tags, operations }: &Selection,
) -> bool {
    tags.is_empty() && operations.is_empty()
        || tags.iter().any(|tag| has_tag(operation, tag))
        || operations.iter().any(|name| is_named(operation, name))
}

fn check_selection(outline: &Outline, selection: &Selection, problems: &mut Problems) {
    let all = || outline.operations.iter().chain(&outline.webhooks);
    let mut report = |what: &str, wanted: &str, known: Vec<&String>| {
        let nearest = known
            .into_iter()
            .min_by_key(|known| strsim::damerau_levenshtein(known, wanted));
        let help = nearest.map_or_else(
            || "leave it out of the selection".to_owned(),
            |nearest| format!("did you mean `{nearest}`?"),
        );
        problems.error(
            &Pointer::new("/paths"),
            "unknown-selection",
            format!("no operation has the {what} `{wanted}`"),
            help,
        );
    };
    for tag in selection
        .tags
        .iter()
        .filter(|tag| !all().any(|operation| has_tag(operation, tag)))
    {
        report(
            "tag",
            tag,
            all().flat_map(|operation| &operation.tags).collect(),
        );
    }
    for name in selection
        .operations
        .iter()
        .filter(|name| !all().any(|operation| is_named(operation, name)))
    {
        report(
            "name",
            name,
            all().flat_map(|operation| &operation.id).collect(),
        );
    }
}
