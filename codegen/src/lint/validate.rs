//! Judges a value by a schema of any OpenAPI dialect. What it cannot judge, it lets pass.

use std::collections::HashSet;
use std::{fmt, ptr};

use serde_json::{Map, Value};

use super::scalars::{self, Patterns, same, show};
use crate::pointer::Pointer;

/// How many schemas one value may be tried against. Nested unions multiply.
const STEPS_PER_VALUE: usize = 200_000;
/// The same for a whole document.
const STEPS_PER_DOCUMENT: usize = 5_000_000;
const MAX_DEPTH: usize = 512;

/// Which way a value travels, for `readOnly` and `writeOnly`.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Direction {
    Request,
    Reply,
    Either,
}

#[derive(PartialEq)]
pub(super) struct Misfit {
    /// Within the value.
    path: Pointer,
    reason: String,
    /// Set where `type`, `const` or `enum` refused: the mark of a union's wrong branch.
    wrong_kind: bool,
}

impl Misfit {
    /// Its place, where the value stands at `value`.
    pub fn within(&self, value: &Pointer) -> Pointer {
        Pointer::new(format!("{value}{}", self.path))
    }
}

impl fmt::Display for Misfit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.path.as_str() {
            "" => f.write_str(&self.reason),
            path => write!(f, "at `{path}`, {}", self.reason),
        }
    }
}

/// What the `$ref` of `holder` leads to.
pub(super) fn referent<'a>(root: &'a Value, holder: &Value) -> Option<(Pointer, &'a Value)> {
    let at = Pointer::new(holder.get("$ref")?.as_str()?.strip_prefix('#')?);
    let target = at.find(root)?;
    Some((at, target))
}

pub(super) struct Validator<'a> {
    root: &'a Value,
    patterns: Patterns,
    direction: Direction,
    steps: usize,
    step_limit: usize,
    /// The schemas that are being applied, and to what. Meeting a pair again is a cycle.
    active: Vec<(&'a Value, &'a Value)>,
}

impl<'a> Validator<'a> {
    pub fn new(root: &'a Value) -> Self {
        Self {
            root,
            patterns: Patterns::default(),
            direction: Direction::Either,
            steps: 0,
            step_limit: 0,
            active: Vec::new(),
        }
    }

    pub fn check(
        &mut self,
        schema: &'a Value,
        value: &'a Value,
        direction: Direction,
    ) -> Vec<Misfit> {
        self.direction = direction;
        self.step_limit = STEPS_PER_DOCUMENT.min(self.steps + STEPS_PER_VALUE);
        let misfits = self.apply(schema, value, &Pointer::default());
        // A verdict that was cut short could be wrong either way.
        if self.steps >= self.step_limit {
            Vec::new()
        } else {
            misfits
        }
    }

    fn apply(&mut self, schema: &'a Value, value: &'a Value, path: &Pointer) -> Vec<Misfit> {
        if self.active.len() > MAX_DEPTH {
            self.steps = self.step_limit;
        }
        let on_this_value = self
            .active
            .iter()
            .rev()
            .take_while(|it| ptr::eq(it.1, value));
        let cycle = on_this_value.into_iter().any(|it| ptr::eq(it.0, schema));
        if cycle || self.steps >= self.step_limit {
            return Vec::new();
        }
        self.steps += 1;
        self.active.push((schema, value));
        let misfits = self.keywords(schema, value, path);
        self.active.pop();
        misfits
    }

    fn fits(&mut self, schema: &'a Value, value: &'a Value) -> bool {
        self.apply(schema, value, &Pointer::default()).is_empty()
    }

    fn keywords(&mut self, schema: &'a Value, value: &'a Value, path: &Pointer) -> Vec<Misfit> {
        if *schema == false {
            return vec![misfit(path, "the schema allows no value here")];
        }
        if value.is_null() && schema["nullable"] == true {
            return Vec::new();
        }
        if let Some(reason) = scalars::wrong_kind(schema, value) {
            return vec![Misfit {
                wrong_kind: true,
                ..misfit(path, reason)
            }];
        }
        let mut found = Vec::new();
        found.extend(
            scalars::out_of_bounds(schema, value, &mut self.patterns).map(|it| misfit(path, it)),
        );
        match value {
            Value::Array(items) => found.extend(self.array(schema, items, path)),
            Value::Object(entries) => found.extend(self.object(schema, value, entries, path)),
            _ => {}
        }
        for member in self.members(schema) {
            found.extend(self.apply(member, value, path));
        }
        for keyword in ["anyOf", "oneOf"] {
            found.extend(self.union(schema, keyword, value, path));
        }
        if schema.get("not").is_some_and(|not| self.fits(not, value)) {
            found.push(misfit(path, format!("`not` rules out {}", show(value))));
        }
        if let Some(condition) = schema.get("if") {
            let keyword = if self.fits(condition, value) {
                "then"
            } else {
                "else"
            };
            found.extend(self.apply(&schema[keyword], value, path));
        }
        found
    }

    /// The schemas that apply together with this one.
    fn members(&self, schema: &'a Value) -> Vec<&'a Value> {
        let target = referent(self.root, schema).map(|(_, target)| target);
        target.into_iter().chain(list(&schema["allOf"])).collect()
    }

    /// The schemas with their members, and theirs in turn.
    fn with_members(&mut self, mut schemas: Vec<&'a Value>) -> Vec<&'a Value> {
        let mut seen = HashSet::new();
        let mut all = Vec::new();
        while let Some(schema) = schemas.pop() {
            if self.steps < self.step_limit && seen.insert(ptr::from_ref(schema)) {
                self.steps += 1;
                schemas.extend(self.members(schema));
                all.push(schema);
            }
        }
        all
    }

    fn array(&mut self, schema: &'a Value, items: &'a [Value], path: &Pointer) -> Vec<Misfit> {
        let (prefix, rest) = match &schema["items"] {
            Value::Array(prefix) => (prefix.as_slice(), &schema["additionalItems"]),
            rest => (list(&schema["prefixItems"]), rest),
        };
        let mut found = Vec::new();
        for (index, item) in items.iter().enumerate() {
            let path = path.index(index);
            found.extend(self.apply(prefix.get(index).unwrap_or(rest), item, &path));
            if schema["uniqueItems"] == true && self.steps < self.step_limit {
                self.steps += index / 16;
                if items[..index].iter().any(|earlier| same(earlier, item)) {
                    found.push(misfit(&path, "this item repeats an earlier one"));
                }
            }
        }
        if let Some(wanted) = schema.get("contains") {
            let count = items.iter().filter(|item| self.fits(wanted, item)).count() as u64;
            let least = schema["minContains"].as_u64().unwrap_or(1);
            if count < least
                || schema["maxContains"]
                    .as_u64()
                    .is_some_and(|most| count > most)
            {
                found.push(misfit(
                    path,
                    format!("{count} items fit `contains`, which is too few or too many"),
                ));
            }
        }
        found
    }

    fn object(
        &mut self,
        schema: &'a Value,
        value: &'a Value,
        entries: &'a Map<String, Value>,
        path: &Pointer,
    ) -> Vec<Misfit> {
        let mut found = Vec::new();
        let dependent = entries
            .keys()
            .flat_map(|key| list(&schema["dependentRequired"][key]));
        for name in list(&schema["required"])
            .iter()
            .chain(dependent)
            .filter_map(Value::as_str)
        {
            if !entries.contains_key(name) && !self.may_be_left_out(value, name) {
                found.push(misfit(
                    path,
                    format!("the required property `{name}` is missing"),
                ));
            }
        }
        for (name, entry) in entries {
            let at = path.join(name);
            let mut schemas: Vec<&Value> = schema["properties"].get(name).into_iter().collect();
            let mut known = !schemas.is_empty();
            for (pattern, schema) in schema["patternProperties"]
                .as_object()
                .into_iter()
                .flatten()
            {
                let matches = self.patterns.matches(pattern, name);
                known |= matches != Some(false);
                schemas.extend((matches == Some(true)).then_some(schema));
            }
            match &schema["additionalProperties"] {
                _ if known => {}
                Value::Bool(false) => found.push(misfit(
                    &at,
                    format!("the schema allows no property `{name}`"),
                )),
                other => schemas.push(other),
            }
            let forbidden = match self.direction {
                Direction::Request => Some(("readOnly", "a request")),
                Direction::Reply => Some(("writeOnly", "a reply")),
                Direction::Either => None,
            };
            if let Some((flag, place)) = forbidden
                && self
                    .with_members(schemas.clone())
                    .iter()
                    .any(|it| it[flag] == true)
            {
                found.push(misfit(
                    &at,
                    format!("`{name}` is `{flag}` and has no place in {place}"),
                ));
            }
            for schema in schemas {
                found.extend(self.apply(schema, entry, &at));
            }
            if let Some(schema) = schema["dependentSchemas"].get(name) {
                found.extend(self.apply(schema, value, path));
            }
        }
        found
    }

    /// Whether any schema of this object makes the property one that does not travel this way.
    fn may_be_left_out(&mut self, object: &'a Value, name: &str) -> bool {
        let applied = self
            .active
            .iter()
            .filter(|it| ptr::eq(it.1, object))
            .map(|it| it.0);
        let owners = self.with_members(applied.collect());
        let declared = owners
            .into_iter()
            .filter_map(|it| it["properties"].get(name));
        self.with_members(declared.collect())
            .iter()
            .any(|property| {
                self.direction != Direction::Reply && property["readOnly"] == true
                    || self.direction != Direction::Request && property["writeOnly"] == true
            })
    }

    fn union(
        &mut self,
        schema: &'a Value,
        keyword: &str,
        value: &'a Value,
        path: &Pointer,
    ) -> Vec<Misfit> {
        let branches = list(&schema[keyword]);
        // A branch that extends its parent has been chosen already.
        let mut applied = self.active.iter().filter(|it| ptr::eq(it.1, value));
        let targets: Vec<_> = branches
            .iter()
            .filter_map(|it| referent(self.root, it))
            .collect();
        if branches.is_empty()
            || applied.any(|it| targets.iter().any(|target| ptr::eq(target.1, it.0)))
        {
            return Vec::new();
        }
        if let Some(branch) = tagged_branch(&schema["discriminator"], branches, value) {
            return self.apply(branch, value, path);
        }
        let verdicts: Vec<Vec<Misfit>> = branches
            .iter()
            .map(|it| self.apply(it, value, path))
            .collect();
        match verdicts.iter().filter(|it| it.is_empty()).count() {
            0 => nearest(verdicts, keyword, value, path),
            fitting if fitting > 1 && keyword == "oneOf" && !value.is_null() => {
                vec![misfit(
                    path,
                    format!(
                        "{} fits {fitting} branches of a `oneOf`, which allows one",
                        show(value)
                    ),
                )]
            }
            _ => Vec::new(),
        }
    }
}

fn list(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], Vec::as_slice)
}

fn misfit(path: &Pointer, reason: impl Into<String>) -> Misfit {
    Misfit {
        path: path.clone(),
        reason: reason.into(),
        wrong_kind: false,
    }
}

fn tagged_branch<'a>(
    discriminator: &Value,
    branches: &'a [Value],
    value: &Value,
) -> Option<&'a Value> {
    let tag = value
        .get(discriminator["propertyName"].as_str()?)?
        .as_str()?;
    let target = discriminator["mapping"][tag].as_str().unwrap_or(tag);
    branches.iter().find(|branch| {
        branch["$ref"]
            .as_str()
            .is_some_and(|it| it == target || it.rsplit('/').next() == Some(target))
    })
}

/// The misfits of the branch that the value was most likely meant for.
fn nearest(
    verdicts: Vec<Vec<Misfit>>,
    keyword: &str,
    value: &Value,
    path: &Pointer,
) -> Vec<Misfit> {
    let wrong_tag = |it: &&Misfit| it.wrong_kind && it.path.parent().as_ref() == Some(path);
    verdicts
        .into_iter()
        .filter(|misfits| !misfits.iter().any(|it| it.wrong_kind && it.path == *path))
        .min_by_key(|misfits| misfits.len() + misfits.iter().filter(wrong_tag).count())
        .unwrap_or_else(|| {
            let reason = format!("{} fits no branch of the `{keyword}`", show(value));
            vec![Misfit {
                wrong_kind: true,
                ..misfit(path, reason)
            }]
        })
}
