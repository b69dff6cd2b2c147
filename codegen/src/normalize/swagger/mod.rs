//! Rewrites Swagger 2.0 in the tree to the shapes of 3.x. Every part keeps its position.

mod bodies;
mod schemas;
mod service;

use std::collections::{BTreeSet, HashMap, HashSet};

use serde_json::Value;

use super::node::Node;
use crate::load::Document;
use crate::load::edit::{put, take};
use crate::load::grammar::{Kind, MORE_PATHS, is_method, sites};
use crate::load::limits::Limit;
use crate::load::origins::cuts;
use crate::pointer::Pointer;
use crate::problem::Problems;

pub(super) fn upgrade(document: &mut Document, problems: &mut Problems) {
    let is_swagger = document.is_swagger();
    let mut upgrade = Upgrade {
        document,
        problems,
        moves: HashMap::new(),
        exhausted: false,
    };
    if is_swagger {
        upgrade.run();
    }
    // Documents converted by hand often keep their `definitions`.
    upgrade.move_section("definitions", "schemas");
    if is_swagger {
        let strays = upgrade.repoint();
        schemas::upgrade_all(document, &strays);
    } else if !upgrade.moves.is_empty() {
        upgrade.repoint();
    }
}

struct Upgrade<'a> {
    document: &'a mut Document,
    problems: &'a mut Problems,
    /// Where each value that a reference may lead to has gone.
    moves: HashMap<String, Pointer>,
    exhausted: bool,
}

impl Upgrade<'_> {
    fn run(&mut self) {
        let root = Pointer::default();
        let mut items = ["paths", MORE_PATHS]
            .map(|key| self.children(&root.join(key)))
            .concat();
        items.retain(|at| {
            !at.segments()
                .next_back()
                .is_some_and(|it| it.starts_with("x-"))
        });
        let is_operation = |at: &Pointer| {
            at.segments().next_back().is_some_and(|key| is_method(&key))
                && self.value(at).is_object()
        };
        let operations: Vec<_> = items
            .iter()
            .flat_map(|item| self.children(item))
            .filter(is_operation)
            .collect();

        self.parameterized_host();
        // Operations share parameters and responses, so each step ends before the next begins.
        for operation in &operations {
            self.request_body(operation);
            self.specialize_responses(operation);
            if self.value(operation)["schemes"].is_array() {
                self.servers(operation);
            }
        }
        let lists: Vec<_> = items
            .iter()
            .chain(&operations)
            .map(|owner| owner.join("parameters"))
            .collect();
        let parameters: Vec<_> = lists
            .iter()
            .chain([&root.join("parameters")])
            .flat_map(|list| self.children(list))
            .collect();
        let parameters: Vec<_> = parameters.iter().filter_map(|at| self.follow(at)).collect();
        for parameter in &parameters {
            self.parameter(parameter);
        }
        for owner in [&root].into_iter().chain(&operations) {
            for response in self.children(&owner.join("responses")) {
                self.response(&response, owner);
            }
        }
        let in_body = |at: &Pointer| self.follow(at).is_some_and(|at| self.is_in_body(&at));
        let spent: Vec<Vec<_>> = lists
            .iter()
            .map(|list| self.children(list).iter().map(in_body).collect())
            .collect();
        for (list, spent) in lists.iter().zip(spent) {
            self.drop_items(list, &spent);
        }

        self.servers(&root);
        self.schemes();
        self.move_section("parameters", "parameters");
        self.move_section("responses", "responses");
        self.move_section("securityDefinitions", "securitySchemes");
        for owner in [&root].into_iter().chain(&operations) {
            for key in [
                "consumes", "produces", "schemes", "host", "basePath", "swagger",
            ] {
                take(&mut self.document.root, &owner.join(key));
            }
        }
        self.put(&root.join("openapi"), "3.0.3", &root.join("swagger"));
    }

    fn value(&self, at: &Pointer) -> &Value {
        at.find(&self.document.root).unwrap_or(&Value::Null)
    }

    fn children(&self, at: &Pointer) -> Vec<Pointer> {
        match self.value(at) {
            Value::Object(map) => map.keys().map(|key| at.join(key)).collect(),
            Value::Array(items) => (0..items.len()).map(|index| at.index(index)).collect(),
            _ => Vec::new(),
        }
    }

    /// The object that `at` is or refers to.
    fn follow(&self, at: &Pointer) -> Option<Pointer> {
        let node = Node {
            at: at.clone(),
            value: self.value(at),
        };
        let end = node.chain(&self.document.root)?.pop()?;
        end.value.is_object().then_some(end.at)
    }

    /// Adds a value that stands for what was written at `source`.
    fn put(&mut self, at: &Pointer, value: impl Into<Value>, source: &Pointer) {
        put(&mut self.document.root, at, value.into());
        let origin = self.document.origins.of(source);
        self.document.origins.set(at, origin);
    }

    fn copy(&mut self, from: &Pointer, to: &Pointer) {
        let Some(value) = from.find(&self.document.root).filter(|_| !self.exhausted) else {
            return;
        };
        if let Err(limit) = self.document.budget.copy(value, to) {
            self.exhausted = true;
            return self
                .problems
                .error(from, Limit::CODE, limit.to_string(), limit.help());
        }
        let value = value.clone();
        put(&mut self.document.root, to, value);
        self.document.origins.copy(from, to);
    }

    fn relocate(&mut self, from: &Pointer, to: &Pointer) {
        if from.find(&self.document.root).is_some() {
            self.document.relocate(from, to);
            self.moves.insert(from.to_string(), to.clone());
        }
    }

    fn drop_items(&mut self, list: &Pointer, dropped: &[bool]) {
        if !dropped.contains(&true) || !self.value(list).is_array() {
            return;
        }
        let Some(Value::Array(items)) = take(&mut self.document.root, list) else {
            return;
        };
        let mut kept = Vec::new();
        for (index, item) in items
            .into_iter()
            .enumerate()
            .filter(|(index, _)| !dropped[*index])
        {
            let (from, to) = (list.index(index), list.index(kept.len()));
            self.document.origins.copy(&from, &to);
            self.moves.insert(from.to_string(), to);
            kept.push(item);
        }
        put(&mut self.document.root, list, kept.into());
    }

    fn move_section(&mut self, old: &str, new: &str) {
        let old = Pointer::default().join(old);
        let Some(section) = self.value(&old).as_object() else {
            return;
        };
        for name in section.keys().cloned().collect::<Vec<_>>() {
            let mut to = Pointer::new("/components").join(new).join(&name);
            while to.find(&self.document.root).is_some() {
                to = Pointer::new(format!("{to}_definition"));
            }
            self.relocate(&old.join(&name), &to);
        }
        take(&mut self.document.root, &old);
    }

    /// Where the value that stood at `old` is now. Parts moved before what holds them did, so
    /// the moves apply from the innermost outwards.
    fn moved(&self, old: &Pointer) -> Pointer {
        cuts(old).fold(old.clone(), |at, (ancestor, _)| {
            let rest = at
                .as_str()
                .strip_prefix(ancestor)
                .filter(|rest| rest.is_empty() || rest.starts_with('/'));
            match self.moves.get(ancestor).zip(rest) {
                Some((to, rest)) => Pointer::new(format!("{to}{rest}")),
                None => at,
            }
        })
    }

    /// Makes references follow the values that moved. Returns the schemas outside the document's
    /// structure that they lead to.
    fn repoint(&mut self) -> Vec<Pointer> {
        let mut pending = sites(&self.document.root, Kind::Root, &Pointer::default());
        let mut done = HashSet::new();
        let mut strays = BTreeSet::new();
        while let Some(site) = pending.pop() {
            let Some(old) = site
                .text
                .strip_prefix('#')
                .filter(|_| done.insert(site.at()))
            else {
                continue;
            };
            let target = self.moved(&Pointer::new(old));
            let Some(value) = target.find(&self.document.root) else {
                let message = format!(
                    "the reference `{}` leads to a part that OpenAPI 3 does not have",
                    site.text
                );
                self.problems.error(
                    &site.at(),
                    "dangling-ref",
                    message,
                    "refer to an entry of `definitions`",
                );
                take(&mut self.document.root, &site.at());
                continue;
            };
            if Kind::Root.descend(target.segments()) != Some(site.kind)
                && strays.insert((target.clone(), site.kind))
            {
                pending.extend(sites(value, site.kind, &target));
            }
            put(
                &mut self.document.root,
                &site.at(),
                format!("#{target}").into(),
            );
        }
        strays
            .into_iter()
            .filter(|(_, kind)| *kind == Kind::Schema)
            .map(|(at, _)| at)
            .collect()
    }
}
