//! A Cargo feature per resource: which features need each file of `types/`.

use std::collections::{BTreeMap, BTreeSet};

use proc_macro2::TokenStream;
use quote::quote;

use crate::ir::{Api, Ident, Resource, ResourceNames, Type};

/// The feature of the types that no operation leads to. No module has a hyphen in its name.
const ALL_TYPES: &str = "all-types";

/// The default has no features, and everything is always there.
#[derive(Default)]
pub(super) struct Features {
    names: Vec<String>,
    /// The files that are there only for some features.
    needed_by: BTreeMap<Ident, Vec<String>>,
}

impl Features {
    pub fn per_resource(api: &Api) -> Self {
        let module_of = |ty: &Type| ty.leaf().id().map(|id| &api.types[id].module);
        let mut uses: BTreeMap<&Ident, BTreeSet<&Ident>> = BTreeMap::new();
        api.types.emitted().for_each(|def| {
            let original = def.same_as.map(|id| &api.types[id].module);
            uses.entry(&def.module).or_default().extend(original);
            uses.entry(&def.module)
                .or_default()
                .extend(def.kind.children().into_iter().filter_map(module_of))
        });
        let reach = |start: Vec<&Ident>| {
            let (mut open, mut reached): (Vec<_>, _) =
                (start.into_iter().cloned().collect(), BTreeSet::new());
            while let Some(module) = open.pop() {
                if !reached.contains(&module) {
                    open.extend(
                        uses.get(&module)
                            .into_iter()
                            .flatten()
                            .map(|used| (*used).clone()),
                    );
                    reached.insert(module);
                }
            }
            reached
        };
        let used_by = |resource: &Resource| {
            let types = resource.operations.iter().flat_map(|operation| {
                let errors = operation
                    .errors
                    .iter()
                    .filter_map(|error| Some(&error.body.as_ref()?.ty));
                operation
                    .request_types()
                    .chain(operation.reply_types())
                    .chain(errors)
            });
            types.filter_map(module_of).collect::<Vec<_>>()
        };
        let event = api
            .webhooks
            .as_ref()
            .map(|webhooks| &api.types[webhooks.event].module);
        let own = api
            .resources
            .iter()
            .filter(|resource| resource.names.is_none())
            .flat_map(used_by);
        let always = reach(
            own.chain(api.envelope.as_ref().and_then(module_of))
                .chain(event)
                .collect(),
        );

        let mut features = Self::default();
        let add = |features: &mut Self, name: &str, start| {
            features.names.push(name.to_owned());
            reach(start).difference(&always).for_each(|module| {
                features
                    .needed_by
                    .entry(module.clone())
                    .or_default()
                    .push(name.to_owned())
            });
        };
        for resource in &api.resources {
            resource
                .names
                .iter()
                .for_each(|names| add(&mut features, names.module.as_str(), used_by(resource)));
        }
        let unused = uses
            .keys()
            .copied()
            .filter(|module| !always.contains(module) && !features.needed_by.contains_key(module))
            .collect();
        add(&mut features, ALL_TYPES, unused);
        features
    }

    pub fn names(&self) -> &[String] {
        &self.names
    }

    pub fn of_resource(&self, names: &ResourceNames) -> Option<TokenStream> {
        let feature = names.module.as_str();
        (!self.names.is_empty()).then(|| quote!(#[cfg(feature = #feature)]))
    }

    pub fn of_module(&self, module: &Ident) -> Option<TokenStream> {
        self.needed_by
            .get(module)
            .map(|features| match features.as_slice() {
                [feature] => quote!(#[cfg(feature = #feature)]),
                _ => quote!(#[cfg(any(#(feature = #features),*))]),
            })
    }
}
