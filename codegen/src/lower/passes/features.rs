//! A Cargo feature per resource: which features need each file of `types/`.

use std::collections::{BTreeMap, BTreeSet};

use crate::ir::{Api, Features, Ident, Resource, Type};

/// The feature for the types that no operation uses. It cannot clash with a resource's feature,
/// because module names have no hyphen.
const ALL_TYPES: &str = "all-types";

/// For each file, the files that its types refer to.
type Uses<'a> = BTreeMap<&'a Ident, BTreeSet<&'a Ident>>;

pub(in crate::lower) fn per_resource(api: &Api) -> Features {
    let mut uses = Uses::new();
    for def in api.types.emitted() {
        let original = def.same_as.map(|id| &api.types[id].module);
        let held = def
            .kind
            .children()
            .into_iter()
            .filter_map(|ty| module_of(api, ty));
        uses.entry(&def.module)
            .or_default()
            .extend(held.chain(original));
    }
    let own = api.resources.iter().filter(|it| it.names.is_none());
    let event = api.webhooks.as_ref().map(|it| &api.types[it.event].module);
    let envelope = api.envelope.as_ref().and_then(|ty| module_of(api, ty));
    let always = own
        .flat_map(|it| used_by(api, it))
        .chain(envelope)
        .chain(event);
    let always = reach(&uses, always.collect());

    let mut features = Features::default();
    let add = |features: &mut Features, name: &str, start| {
        features.names.push(name.to_owned());
        for &module in reach(&uses, start).difference(&always) {
            let needed_by = features.needed_by.entry(module.clone()).or_default();
            needed_by.push(name.to_owned());
        }
    };
    for resource in &api.resources {
        if let Some(names) = &resource.names {
            add(&mut features, names.module.as_str(), used_by(api, resource));
        }
    }
    let is_unused = |it: &&Ident| !always.contains(it) && !features.needed_by.contains_key(it);
    let unused = uses.keys().copied().filter(is_unused).collect();
    add(&mut features, ALL_TYPES, unused);
    features
}

fn module_of<'a>(api: &'a Api, ty: &Type) -> Option<&'a Ident> {
    ty.leaf().id().map(|id| &api.types[id].module)
}

fn used_by<'a>(api: &'a Api, resource: &Resource) -> Vec<&'a Ident> {
    let types = resource.operations.iter().flat_map(|operation| {
        let sent = operation.request_types();
        sent.chain(operation.reply_types())
            .chain(operation.error_types())
    });
    types.filter_map(|ty| module_of(api, ty)).collect()
}

fn reach<'a>(uses: &Uses<'a>, mut open: Vec<&'a Ident>) -> BTreeSet<&'a Ident> {
    let mut reached = BTreeSet::new();
    while let Some(module) = open.pop() {
        if reached.insert(module) {
            open.extend(uses.get(module).into_iter().flatten());
        }
    }
    reached
}
