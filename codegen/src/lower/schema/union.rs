//! `oneOf`, `anyOf`, type arrays and discriminators.

use std::collections::{BTreeMap, HashMap, HashSet};

use serde_json::Value;

use super::enums::text_of;
use super::merge::{alternatives, gives_shape, is_choice};
use super::{JsonType, Lowered, Merged, Schemas, Site};
use crate::ir::{Branch, Docs, Ident, Kind, Shape, Type, Union};
use crate::lower::extensions;
use crate::lower::node::{Node, NodeId};
use crate::name::{self, Case, Claim};
use crate::pointer::Pointer;

/// A branch before it has its name.
pub(in crate::lower) struct BranchDraft {
    pub claim: Claim,
    pub at: Pointer,
    pub docs: Docs,
    pub ty: Type,
    pub tags: Vec<String>,
}

/// A choice that the schemas leave open.
struct Choice<'a> {
    holder: Node<'a>,
    branches: Vec<Node<'a>>,
    /// The members that hold another choice.
    others: HashSet<NodeId>,
}

impl<'a> Choice<'a> {
    fn new(holder: &Node<'a>, branches: Vec<Node<'a>>, merged: &Merged<'a>) -> Self {
        let holds_another = |member: &&Node<'a>| {
            ["oneOf", "anyOf"].into_iter().any(|keyword| {
                let own = alternatives(member, keyword);
                is_choice(member, &own) && own[0].id() != branches[0].id()
            })
        };
        Self {
            holder: holder.clone(),
            others: merged
                .members
                .iter()
                .filter(holds_another)
                .map(Node::id)
                .collect(),
            branches,
        }
    }
}

struct Discriminator<'a> {
    property: &'a str,
    /// Each schema that the mapping names, with its tags.
    mapping: HashMap<NodeId, (Node<'a>, Vec<String>)>,
    /// The schema for a value whose tag is absent or names no other.
    default: Option<NodeId>,
}

impl<'a> Schemas<'a, '_> {
    pub(super) fn union(&mut self, merged: &Merged<'a>, site: &Site) -> Option<Lowered> {
        if merged.last("x-clientsmith-as").is_some() {
            return None;
        }
        let Some(choice) = self.open_choice(merged) else {
            return self.family(merged, site);
        };
        let discriminator = self
            .discriminator(&choice.holder)
            .or_else(|| self.discriminator(merged.holder("discriminator")?));
        if discriminator.is_none()
            && let Some(listed) = self.enum_of_branches(&choice.branches, merged, site)
        {
            return Some(listed);
        }
        let labels = self.labels(&choice.branches);
        let (mut drafts, mut nullable) = (Vec::new(), false);
        for (branch, label) in choice.branches.iter().zip(labels) {
            self.landmarks
                .labels
                .insert(branch.at.clone(), label.clone());
            let lowered = match self.stands_alone(branch, merged, &choice) {
                true => self.lower(branch),
                false => self.lower_set(
                    &[merged.roots.as_slice(), std::slice::from_ref(branch)].concat(),
                    || site.origin.then(&label),
                ),
            };
            nullable |= lowered.nullable;
            drafts.push(BranchDraft {
                claim: Claim::new(label)
                    .pinned(extensions::name(branch, self.problems))
                    .identity(branch.at.as_str()),
                at: branch.at.clone(),
                docs: self.member_docs(std::slice::from_ref(branch), &lowered.ty),
                ty: lowered.ty,
                tags: discriminator
                    .as_ref()
                    .map(|discriminator| self.tags(branch, discriminator))
                    .unwrap_or_default(),
            });
        }
        let tag = discriminator.map(|discriminator| discriminator.property);
        let ty = self.union_of(drafts, tag, merged, site);
        Some(Lowered {
            nullable,
            ..ty.into()
        })
    }

    /// The first choice that no member has made already and that means more than which keys are required.
    fn open_choice(&mut self, merged: &Merged<'a>) -> Option<Choice<'a>> {
        for holder in merged.members.iter().rev() {
            for keyword in ["oneOf", "anyOf"] {
                let branches = alternatives(holder, keyword);
                if !is_choice(holder, &branches) || !self.spend(branches.len(), &holder.at) {
                    continue;
                }
                // A schema that lists itself as a branch has chosen nothing by that.
                let is_chosen = |branch: &Node<'a>| {
                    merged.contains(branch.id())
                        || branch.target(self.root).is_some_and(|target| {
                            target.id() != holder.id() && merged.contains(target.id())
                        })
                };
                if !branches.iter().any(is_chosen) && !self.only_constrains(&branches, merged) {
                    return Some(Choice::new(holder, branches, merged));
                }
            }
        }
        None
    }

    /// Whether the branches say only which of the shared properties go together.
    fn only_constrains(&mut self, branches: &[Node<'a>], merged: &Merged<'a>) -> bool {
        let shared = merged.properties();
        let is_typed = !shared.is_empty() || !merged.declared_types().is_empty();
        let narrows = |key: &str, node: &Node<'a>| {
            shared.contains_key(key)
                && ["$ref", "properties", "items", "allOf", "oneOf", "anyOf"]
                    .iter()
                    .all(|keyword| !node.has(keyword))
        };
        let says_nothing_new = |branch: &Node<'a>| {
            branch.value.as_object().is_none_or(|keywords| {
                keywords.keys().all(|keyword| match keyword.as_str() {
                    "properties" => branch
                        .entries("properties")
                        .iter()
                        .all(|(key, node)| narrows(key, node)),
                    "type" => {
                        branch.text("type") == merged.text("type")
                            || !shared.is_empty() && branch.text("type") == Some("object")
                    }
                    "$ref" | "allOf" | "oneOf" | "anyOf" | "enum" | "const" | "items"
                    | "prefixItems" | "format" => false,
                    "additionalProperties" | "patternProperties" => {
                        !branch.value[keyword].is_object()
                    }
                    _ => true,
                })
            })
        };
        is_typed && merged.last("discriminator").is_none() && branches.iter().all(says_nothing_new)
    }

    /// Whether a branch's own type holds all that stands around the choice.
    fn stands_alone(
        &mut self,
        branch: &Node<'a>,
        merged: &Merged<'a>,
        choice: &Choice<'a>,
    ) -> bool {
        let alone = self.merge(std::slice::from_ref(branch));
        if alone.contains(choice.holder.id()) {
            return true;
        }
        let own_types = alone.json_types();
        let is_object = own_types.is_empty() || own_types.contains(&JsonType::Object);
        let adds = |member: &Node<'a>| {
            let adds_property = member
                .entries("properties")
                .iter()
                .any(|(key, _)| alone.property(key).is_empty());
            let adds_items = own_types == [JsonType::Array]
                && member.has("items")
                && alone.last("items").is_none();
            !alone.contains(member.id())
                && (is_object && (adds_property || choice.others.contains(&member.id()))
                    || adds_items)
        };
        let has_type = !own_types.is_empty()
            || alone.members.iter().any(gives_shape)
            || merged.json_types().is_empty();
        has_type && !merged.members.iter().any(adds)
    }

    fn discriminator(&self, holder: &Node<'a>) -> Option<Discriminator<'a>> {
        let discriminator = holder.get("discriminator")?;
        let mut mapping = HashMap::new();
        for (tag, node) in discriminator.entries("mapping") {
            let target = node.value.as_str();
            if let Some(target) = target.and_then(|target| Node::referenced(self.root, target)) {
                let (_, tags) = mapping.entry(target.id()).or_insert((target, Vec::new()));
                tags.push(tag.to_owned());
            }
        }
        Some(Discriminator {
            property: discriminator
                .text("propertyName")
                .or(discriminator.value.as_str())?,
            mapping,
            default: discriminator
                .text("defaultMapping")
                .and_then(|target| Node::referenced(self.root, target))
                .map(|target| target.id()),
        })
    }

    /// What the mapping calls a branch, or else the values that it allows itself, or else its schema's name.
    fn tags(&mut self, branch: &Node<'a>, discriminator: &Discriminator<'a>) -> Vec<String> {
        let named = if branch.is_component() {
            Some(branch.clone())
        } else {
            self.mere_reference(branch).map(|(target, _)| target)
        };
        let id = named.as_ref().unwrap_or(branch).id();
        if discriminator.default == Some(id) {
            return Vec::new();
        }
        if let Some((_, tags)) = discriminator.mapping.get(&id) {
            return tags.clone();
        }
        let alone = self.merge(std::slice::from_ref(branch));
        if let Some(alias) = named.as_ref().and_then(|named| {
            named
                .text("x-discriminator-value")
                .or(named.text("x-ms-discriminator-value"))
        }) {
            return vec![alias.to_owned()];
        }
        let property = self.merge(&alone.property(discriminator.property));
        let allowed: Vec<_> = self
            .listed(&property)
            .unwrap_or_default()
            .iter()
            .map(|listed| text_of(&listed.value))
            .collect();
        let is_choice_itself = alone
            .roots
            .iter()
            .chain(&named)
            .any(|node| node.has("oneOf") || node.has("anyOf"));
        match named.map(|named| named.key()) {
            Some(key) if allowed.contains(&key) || allowed.is_empty() && !is_choice_itself => {
                vec![key]
            }
            _ => allowed,
        }
    }

    /// Whether a component that only names its parent is still a kind of its own.
    pub(super) fn is_heir_of_tagged(&self, node: &Node<'a>) -> bool {
        let mut parents = node
            .list("allOf")
            .into_iter()
            .filter_map(|member| member.target(self.root));
        node.has("discriminator") && self.heirs.contains_key(&node.id())
            || node.is_component() && parents.any(|parent| parent.has("discriminator"))
    }

    /// A parent with a discriminator stands for any of the schemas that extend it, or for itself.
    fn family(&mut self, merged: &Merged<'a>, site: &Site) -> Option<Lowered> {
        let [parent] = merged.roots.as_slice() else {
            return None;
        };
        let inline_members = parent.list("allOf");
        let discriminator = [parent]
            .into_iter()
            .chain(&inline_members)
            .find_map(|node| self.discriminator(node))?;
        let mut members: BTreeMap<Pointer, Node<'a>> = BTreeMap::new();
        let mut seen = HashSet::from([parent.id()]);
        let mut open: Vec<_> = self.heirs.get(&parent.id()).cloned().unwrap_or_default();
        // A child may repeat its parent's mapping, which does not make its siblings its children.
        if !inline_members
            .iter()
            .filter_map(|member| member.target(self.root))
            .any(|above| above.has("discriminator"))
        {
            open.extend(
                discriminator
                    .mapping
                    .values()
                    .map(|(target, _)| target.clone()),
            );
        }
        while let Some(heir) = open.pop() {
            if seen.insert(heir.id()) && self.spend(1, &parent.at) {
                open.extend(self.heirs.get(&heir.id()).into_iter().flatten().cloned());
                members.insert(heir.at.clone(), heir);
            }
        }
        if members.is_empty() {
            return None;
        }
        let mut drafts = Vec::new();
        for heir in members.values() {
            let ty = self.lower(heir).ty;
            let docs = self.member_docs(std::slice::from_ref(heir), &ty);
            drafts.push(BranchDraft {
                claim: Claim::new(heir.key()),
                at: heir.at.clone(),
                docs,
                ty,
                tags: self.tags(heir, &discriminator),
            });
        }
        let mut tags = self.tags(parent, &discriminator);
        tags.retain(|tag| drafts.iter().all(|draft| !draft.tags.contains(tag)));
        if tags.is_empty() {
            tags.push(parent.key());
        }
        let base = self.defer_struct(
            merged,
            &Site {
                key: Vec::new(),
                origin: site.origin.then("Base"),
            },
        );
        let docs = Docs {
            text: "None of the more specific kinds.".to_owned(),
            deprecated: false,
        };
        drafts.push(BranchDraft {
            claim: Claim::new("Base").identity("parent"),
            at: parent.at.clone(),
            docs,
            ty: Type::Named(base),
            tags,
        });
        Some(
            self.union_of(drafts, Some(discriminator.property), merged, site)
                .into(),
        )
    }

    pub(super) fn union_of_json_types(
        &mut self,
        types: &[JsonType],
        merged: &Merged<'a>,
        site: &Site,
    ) -> Type {
        if types.len() >= 5 && !merged.members.iter().any(gives_shape) {
            return Type::Any;
        }
        let draft = |json_type: &JsonType| {
            let word = json_type.word();
            let ty = self.of_json_type(
                *json_type,
                merged,
                &Site {
                    key: Vec::<NodeId>::new(),
                    origin: site.origin.then(word),
                },
            );
            BranchDraft {
                claim: Claim::new(word),
                at: site.origin.at.clone(),
                docs: Docs::default(),
                ty,
                tags: Vec::new(),
            }
        };
        let drafts = types.iter().map(draft).collect();
        self.union_of(drafts, None, merged, site)
    }

    fn union_of(
        &mut self,
        mut drafts: Vec<BranchDraft>,
        tag: Option<&str>,
        merged: &Merged<'a>,
        site: &Site,
    ) -> Type {
        let mut seen = HashSet::new();
        drafts.retain(|draft| seen.insert((draft.ty.clone(), draft.tags.clone())));
        if let ([only], None) = (drafts.as_slice(), tag) {
            return only.ty.clone();
        }
        let union = self.named_branches(
            drafts,
            tag.map(|property| Pointer::default().join(property).to_string()),
        );
        Type::Named(self.define(site, merged, Kind::Union(union)))
    }

    pub fn named_branches(&mut self, drafts: Vec<BranchDraft>, tag: Option<String>) -> Union {
        let claims: Vec<_> = drafts.iter().map(|draft| draft.claim.clone()).collect();
        let branch = |(draft, name): (BranchDraft, Ident)| Branch {
            name,
            at: draft.at,
            docs: draft.docs,
            ty: draft.ty,
            boxed: false,
            tags: draft.tags,
            adds_tag: None,
            shape: Shape::default(),
        };
        Union {
            tag,
            branches: drafts
                .into_iter()
                .zip(name::assign(
                    &claims,
                    Case::Type,
                    &["Unrecognized"],
                    self.problems,
                ))
                .map(branch)
                .collect(),
        }
    }
}

/// Whether a schema allows one value.
pub(super) fn single_value<'a>(node: &Node<'a>) -> Option<&'a Value> {
    node.value.get("const").or(node
        .values("enum")
        .first()
        .filter(|_| node.values("enum").len() == 1))
}
