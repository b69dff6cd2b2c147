//! Schemas to types.
//!
//! A type comes from a *set* of schemas that all hold at once: one schema and what its `$ref` and
//! `allOf` bring in, or the several declarations of a property that `allOf` merges.

mod annotations;
mod branches;
mod budget;
mod enums;
mod json_api;
mod merge;
mod object;
mod scalar;
mod union;

use std::collections::HashMap;

use serde_json::Value;

pub(super) use self::enums::text_of;
pub(super) use self::merge::{JsonType, Merged};
pub(super) use self::union::BranchDraft;
use super::extensions;
use super::node::{Node, NodeId};
use crate::ir::{Kind, Type, TypeDef, TypeId};
use crate::name::types::{Landmarks, Origin};
use crate::pointer::Pointer;
use crate::problem::Problems;

/// A type, and what its schema says beside.
#[derive(Clone, Debug)]
pub(super) struct Lowered {
    pub ty: Type,
    pub nullable: bool,
    /// The one value of a boolean.
    pub only: Option<bool>,
}

impl From<Type> for Lowered {
    fn from(ty: Type) -> Self {
        Self {
            ty,
            nullable: false,
            only: None,
        }
    }
}

impl Lowered {
    /// For a place that has no presence of its own, such as a list's item.
    pub fn into_value(self) -> Type {
        if self.nullable && self.ty != Type::Any {
            Type::Option(Box::new(self.ty))
        } else {
            self.ty
        }
    }
}

/// The schemas of a set, in the order given.
type Key = Vec<NodeId>;

enum Progress {
    /// With the id that a cycle has made it take early.
    Started(Option<TypeId>),
    Done(Lowered),
}

/// The set that is being lowered.
struct Site {
    key: Key,
    origin: Origin,
}

pub(super) struct Schemas<'a, 'p> {
    pub root: &'a Value,
    pub problems: &'p mut Problems,
    pub defs: Vec<TypeDef>,
    /// For each of `defs`.
    pub origins: Vec<Origin>,
    pub landmarks: Landmarks,
    /// The types of the component schemas that are not hidden.
    pub components: Vec<TypeId>,
    pub untyped: usize,
    pub json_api: bool,
    memo: HashMap<Key, Progress>,
    /// Objects whose fields are still to be lowered. Waiting keeps long chains off the stack.
    waiting: Vec<(TypeId, Merged<'a>)>,
    /// For each schema, the components that have it in their `allOf`.
    heirs: HashMap<NodeId, Vec<Node<'a>>>,
    depth: usize,
    /// How many more schemas and properties merging may visit; `None` once that has been reported.
    budget: Option<usize>,
}

impl<'a, 'p> Schemas<'a, 'p> {
    pub fn new(root: &'a Value, problems: &'p mut Problems) -> Self {
        let mut heirs: HashMap<_, Vec<_>> = HashMap::new();
        for (_, component) in Self::component_nodes(root) {
            for parent in component
                .list("allOf")
                .iter()
                .filter_map(|member| member.target(root))
            {
                heirs
                    .entry(parent.id())
                    .or_default()
                    .push(component.clone());
            }
        }
        Self {
            root,
            json_api: extensions::read(
                &Node::find(root, &Pointer::default()),
                "x-clientsmith-json-api",
                problems,
            )
            .unwrap_or(false),
            problems,
            defs: Vec::new(),
            origins: Vec::new(),
            landmarks: Landmarks::default(),
            components: Vec::new(),
            untyped: 0,
            memo: HashMap::new(),
            waiting: Vec::new(),
            heirs,
            depth: 0,
            budget: Some(budget::for_document(root)),
        }
    }

    fn component_nodes(root: &'a Value) -> Vec<(&'a str, Node<'a>)> {
        Node::find(root, &Pointer::new("/components")).entries("schemas")
    }

    pub fn node(&self, at: &Pointer) -> Node<'a> {
        Node::find(self.root, at)
    }

    /// The component schema that an extension at `at` names.
    pub fn component_named(&mut self, key: &str, at: &Pointer) -> Option<Node<'a>> {
        let found = self.node(&Pointer::new("/components/schemas")).get(key);
        if found.is_none() {
            let help = "name a schema under `components/schemas`, or one in another file that something refers to";
            self.problems.error(
                at,
                "bad-extension",
                format!("there is no component schema `{key}`"),
                help,
            );
        }
        found
    }

    /// Gives every component schema a type of its name.
    pub fn lower_components(&mut self) {
        for (_, node) in Self::component_nodes(self.root) {
            let ty = self.lower(&node).ty;
            let origin = Origin::new(&node.at);
            let id = ty
                .bare()
                .id()
                .filter(|id| self.origins[id.0] == origin)
                .unwrap_or_else(|| {
                    let id = self.reserve(origin);
                    self.defs[id.0].docs = self.docs(std::slice::from_ref(&node));
                    self.defs[id.0].kind = Kind::Alias(ty);
                    id
                });
            if !extensions::read(&node, "x-clientsmith-hidden", self.problems).unwrap_or(false) {
                self.components.push(id);
            }
        }
    }

    /// Lowers the fields of every object met so far, and of those that they lead to.
    pub fn finish_objects(&mut self) {
        while let Some((id, merged)) = self.waiting.pop() {
            self.defs[id.0].kind = Kind::Struct(self.object_struct(id, &merged));
        }
    }

    pub fn lower(&mut self, node: &Node<'a>) -> Lowered {
        self.lower_set(std::slice::from_ref(node), || Origin::new(&node.at))
    }

    /// The type that a schema has been given, or else the one that it refers to.
    pub fn look_up(&self, value: &'a Value) -> Option<Type> {
        let known = |node: &Node<'a>| match self.memo.get(&vec![node.id()])? {
            Progress::Done(lowered) => Some(lowered.clone().into_value()),
            Progress::Started(_) => None,
        };
        let at = Pointer::default();
        let node = Node { value, at };
        known(&node).or_else(|| known(&self.mere_reference(&node)?.0))
    }

    /// `origin` names the type if it takes more than one of `nodes` to make it.
    pub fn lower_all(&mut self, nodes: &[Node<'a>], origin: impl FnOnce() -> Origin) -> Lowered {
        match nodes {
            [] => Lowered {
                ty: Type::Any,
                nullable: true,
                only: None,
            },
            [node] => self.lower(node),
            _ => {
                let needed = self.needed(nodes);
                let mut lowered = match needed.as_slice() {
                    [node] => self.lower(node),
                    _ => self.lower_set(&needed, origin),
                };
                lowered.nullable |= nodes.iter().any(merge::says_nullable);
                self.keep_secret(nodes, lowered)
            }
        }
    }

    fn lower_set(&mut self, nodes: &[Node<'a>], origin: impl FnOnce() -> Origin) -> Lowered {
        let key: Key = nodes.iter().map(Node::id).collect();
        match self.memo.get(&key) {
            Some(Progress::Done(lowered)) => {
                let lowered = lowered.clone();
                if nodes.len() > 1 {
                    self.offer_origin(&lowered.ty, origin());
                }
                return lowered;
            }
            Some(Progress::Started(early)) => {
                let id = early.unwrap_or_else(|| self.reserve(origin()));
                self.memo.insert(key, Progress::Started(Some(id)));
                let branches = |node: &Node<'a>| [node.list("oneOf"), node.list("anyOf")].concat();
                let branches: Vec<_> = nodes.iter().flat_map(branches).collect();
                return Lowered {
                    nullable: nodes.iter().chain(&branches).any(merge::says_nullable),
                    ..Type::Named(id).into()
                };
            }
            None => {}
        }
        let site = Site {
            key,
            origin: origin(),
        };
        self.check_depth(&site);
        if !self.spend(nodes.len(), &site.origin.at) {
            return Type::Any.into();
        }
        if let [node] = nodes {
            self.note_pin(node, &site.origin);
        }
        self.memo.insert(site.key.clone(), Progress::Started(None));
        self.depth += 1;
        let mut lowered = self.shape(nodes, &site);
        self.depth -= 1;
        if let Some(Progress::Started(Some(early))) = self.memo.get(&site.key) {
            lowered.ty = self.close_cycle(*early, lowered.ty, nodes);
        }
        let lowered = self.keep_secret(nodes, lowered);
        self.memo.insert(site.key, Progress::Done(lowered.clone()));
        lowered
    }

    fn shape(&mut self, nodes: &[Node<'a>], site: &Site) -> Lowered {
        if let [node] = nodes
            && !self.is_heir_of_tagged(node)
            && let Some((target, nullable)) = self.mere_reference(node)
        {
            let mut lowered = self.lower(&target);
            lowered.nullable |= nullable;
            return lowered;
        }
        let merged = self.merge(nodes);
        let mut lowered = match self.union(&merged, site) {
            Some(union) => union,
            None => self.by_json_type(&merged, site),
        };
        lowered.nullable |= merged.nullable;
        lowered
    }

    fn by_json_type(&mut self, merged: &Merged<'a>, site: &Site) -> Lowered {
        if let Some(spelled) = self.declared_spelling(merged) {
            return spelled.into();
        }
        if let Some(listed) = self.listed_values(merged, site) {
            return listed;
        }
        match merged.json_types().as_slice() {
            [] => {
                self.check_untyped(merged, site);
                Lowered {
                    ty: Type::Any,
                    nullable: true,
                    only: None,
                }
            }
            [one] => self.of_json_type(*one, merged, site).into(),
            several => self.union_of_json_types(several, merged, site).into(),
        }
    }

    fn of_json_type(&mut self, json_type: JsonType, merged: &Merged<'a>, site: &Site) -> Type {
        match json_type {
            JsonType::Object => self.object(merged, site),
            JsonType::Array => self.array(merged, site),
            scalar_type => scalar::scalar(scalar_type, merged),
        }
    }

    /// Says so where a schema has a shape that no Rust type follows.
    fn check_untyped(&mut self, merged: &Merged<'a>, site: &Site) {
        let unknown_type = merged
            .last("type")
            .and_then(Value::as_str)
            .filter(|name| !matches!(*name, "null" | "any" | ""));
        let keyword = ["not", "if", "$dynamicRef", "$recursiveRef"]
            .into_iter()
            .find(|keyword| merged.last(keyword).is_some());
        let lists_containers = merged.members.iter().any(|member| {
            (member
                .values("enum")
                .iter()
                .chain(member.value.get("const")))
            .any(|value| value.is_array() || value.is_object())
        });
        match (unknown_type, keyword) {
            (Some(name), _) => self.degrade(
                &site.origin.at,
                format!("`{name}` is not a JSON type, so this is a `serde_json::Value`"),
            ),
            (None, Some(keyword)) => self.degrade(
                &site.origin.at,
                format!("a schema of only `{keyword}` is a `serde_json::Value`"),
            ),
            (None, None) if lists_containers => self.degrade(
                &site.origin.at,
                "a list of values with an array or an object among them is a `serde_json::Value`"
                    .to_owned(),
            ),
            (None, None) => {}
        }
    }

    pub fn degrade(&mut self, at: &Pointer, message: String) {
        self.untyped += 1;
        self.problems.warn(
            at,
            "untyped",
            message,
            "an overlay can give it a schema that has a Rust type",
        );
    }

    /// A set that led back to itself has been named already, so it must become a type of that name.
    fn close_cycle(&mut self, early: TypeId, ty: Type, nodes: &[Node<'a>]) -> Type {
        let is_defined = !matches!(self.defs[early.0].kind, Kind::Newtype(_));
        if !is_defined {
            let is_endless = ty
                .bare()
                .id()
                .is_some_and(|id| matches!(self.defs[id.0].kind, Kind::Newtype(Type::Any)));
            if is_endless {
                self.degrade(
                    &nodes[0].at,
                    "this schema refers only to itself, so it holds a `serde_json::Value`"
                        .to_owned(),
                );
            }
            self.defs[early.0].docs = self.docs(nodes);
            self.defs[early.0].kind = Kind::Newtype(if is_endless { Type::Any } else { ty });
        }
        Type::Named(early)
    }

    fn keep_secret(&mut self, nodes: &[Node<'a>], mut lowered: Lowered) -> Lowered {
        let mut is_sensitive = |node: &Node<'a>| {
            extensions::read(node, "x-clientsmith-sensitive", self.problems)
                .unwrap_or(node.text("format") == Some("password"))
        };
        let in_members = |node: &Node<'a>| {
            ["allOf", "anyOf", "oneOf"]
                .into_iter()
                .flat_map(|key| node.list(key))
                .collect::<Vec<_>>()
        };
        let is_secret = nodes.iter().any(|node| {
            is_sensitive(node)
                || lowered.ty.id().is_none() && in_members(node).iter().any(&mut is_sensitive)
        });
        if is_secret && !matches!(lowered.ty, Type::Secret(_) | Type::Upload) {
            lowered.ty = Type::Secret(Box::new(lowered.ty));
            lowered.only = None;
        }
        lowered
    }

    fn note_pin(&mut self, node: &Node<'a>, origin: &Origin) {
        let mut pin = extensions::pin(node, "x-clientsmith-type-name", self.problems);
        if pin.is_none() && node.has("x-clientsmith-name") && origin.component().is_some() {
            pin = extensions::name(node, self.problems);
        }
        self.landmarks
            .pins
            .extend(pin.map(|pin| (node.at.clone(), pin)));
    }

    /// Of the places that share a merged type, the one that declares it names it, whichever came first.
    fn offer_origin(&mut self, ty: &Type, offered: Origin) {
        let Some(id) = ty.bare().id() else { return };
        let declared_at = self.defs[id.0].at.as_str();
        let rank = |origin: &Origin| {
            (
                !declared_at.starts_with(&format!("{}/", origin.at)),
                origin.suffix.len(),
            )
        };
        let current = &self.origins[id.0];
        if !current.suffix.is_empty() && (rank(&offered), &offered) < (rank(current), current) {
            self.origins[id.0] = offered;
        }
    }

    pub fn reserve(&mut self, origin: Origin) -> TypeId {
        self.defs.push(TypeDef {
            at: origin.at.clone(),
            ..TypeDef::default()
        });
        self.origins.push(origin);
        TypeId(self.defs.len() - 1)
    }

    fn define(&mut self, site: &Site, merged: &Merged<'a>, kind: Kind) -> TypeId {
        let id = match self.memo.get(&site.key) {
            Some(Progress::Started(Some(early))) => *early,
            _ => self.reserve(site.origin.clone()),
        };
        self.origins[id.0] = site.origin.clone();
        self.defs[id.0].docs = self.docs(&merged.roots);
        self.defs[id.0].at = merged
            .roots
            .last()
            .map_or(&site.origin.at, |root| &root.at)
            .clone();
        self.defs[id.0].kind = kind;
        id
    }
}
