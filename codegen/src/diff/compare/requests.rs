//! Parameters and bodies. Required ones are arguments, known by position; the others are methods.

use std::ptr;

use super::operations::Call;
use super::pairing::Pairing;
use super::spelling::Spell;
use super::{Comparison, Rename, Subject};
use crate::diff::finding::code;
use crate::diff::rules::Rule;
use crate::ir::{Body, Ident, Operation, Param, Place, Sharing, Slot, Type, TypeId};

impl Spell for Param {
    fn spell(&self, names: &dyn Fn(TypeId) -> String) -> String {
        Type::spell(&self.ty, names)
    }
}

fn arguments(operation: &Operation) -> Vec<&Param> {
    operation.params.iter().filter(|it| it.required).collect()
}

pub(super) fn paired_params<'a>(old: &'a Operation, new: &'a Operation) -> Pairing<&'a Param> {
    let (before, after) = (arguments(old), arguments(new));
    let is_same_argument = |one: &Param, other: &Param| {
        (before.iter().zip(&after)).any(|(a, b)| ptr::eq(*a, one) && ptr::eq(*b, other))
    };
    Pairing::new(&old.params, &new.params)
        .by(|one, other| one.slot.place == other.slot.place && is_same_key(&one.slot, &other.slot))
        .by_key(|param| &param.name)
        .by(is_same_argument)
}

fn place_in_path(operation: &Operation, param: &Param) -> Option<usize> {
    let mut variables = operation.path.split(['{', '}']).skip(1).step_by(2);
    variables.position(|name| param.slot.place == Place::Path && name == param.slot.key)
}

fn is_same_key(one: &Slot, other: &Slot) -> bool {
    match one.place {
        Place::Header => one.key.eq_ignore_ascii_case(&other.key),
        _ => one.key == other.key,
    }
}

pub(super) fn paired_bodies<'a>(old: &'a Operation, new: &'a Operation) -> Pairing<&'a Body> {
    Pairing::new(&old.bodies, &new.bodies)
        .by_key(|body| &body.method)
        .by_key(|body| &body.media_type)
}

impl Comparison<'_> {
    pub(super) fn request(&mut self, call: &Subject<'_>, old: Call<'_>, new: Call<'_>) {
        self.params(call, old.operation, new.operation);
        self.bodies(call, old, new);
    }

    fn params(&mut self, call: &Subject<'_>, old: &Operation, new: &Operation) {
        let params = paired_params(old, new);
        let name = |param: &Param| member(call, &param.name, param.required);
        for param in params.removed {
            let subject = Subject::old(name(param), &param.at);
            self.report(Rule::ParameterRemoved, &subject, "is gone");
        }
        for param in params.added {
            let (rule, role) = match param.required {
                true => (Rule::ArgumentAdded, "a new argument"),
                false if param.sharing == Some(Sharing::Required) => (
                    Rule::RequiredFieldAdded,
                    "new, and must be set on the call or the client",
                ),
                false => (Rule::ParameterAdded, "new"),
            };
            let what = format!("is {role}: {}", self.new_type(param));
            self.report(rule, &Subject::new(name(param), &param.at), what);
        }
        for &(one, other) in &params.kept {
            let subject = Subject::new(name(one), &other.at);
            if one.required != other.required {
                match (other.sharing, &other.preset) {
                    (Some(_), _) => self.report(
                        Rule::ArgumentChanged,
                        &subject,
                        "is no longer an argument, but is set on the client's builder",
                    ),
                    (_, Some(_)) => self.report(
                        Rule::ArgumentChanged,
                        &subject,
                        "is no longer an argument, but a method of the call",
                    ),
                    _ => self.requirement(&subject, other.required),
                }
            } else if one.required {
                let names = (&one.name, &other.name);
                self.value(Rule::DocsChanged, &subject, "is now called", names);
            } else {
                let names = new.params.iter().map(|param| &param.name);
                self.rename(&subject, Rename::of(&one.name, &other.name, names));
            }
            self.typed(&subject, "now takes", &one.ty, &other.ty);
            self.slot(&subject, &one.slot, &other.slot);
            if !one.required && !other.required {
                let is_needed = |it: &Param| it.sharing == Some(Sharing::Required);
                let what = "must now be set, on the call or on the client's builder";
                self.report_if(
                    is_needed(other) && !is_needed(one),
                    Rule::RequiredFieldAdded,
                    &subject,
                    what,
                );
                let preset = |it: &Param| {
                    it.preset
                        .as_ref()
                        .map_or("nothing".to_owned(), ToString::to_string)
                };
                self.value(
                    Rule::EncodingChanged,
                    &subject,
                    "is, unless it is set,",
                    (preset(one), preset(other)),
                );
            }
            self.docs(&subject, &one.docs, &other.docs);
        }
        let lists = (&arguments(old)[..], &arguments(new)[..]);
        self.argument_order(call, lists, &params.kept, |param| &param.name);

        // A spec can fix the order of arguments, so the path's variables may move beneath them.
        let has_moved = lists.0.iter().zip(lists.1).any(|(one, other)| {
            let places = (place_in_path(old, one), place_in_path(new, other));
            one.slot.key == other.slot.key && matches!(places, (Some(a), Some(b)) if a != b)
        });
        let what = "now puts its arguments in other places of the path";
        self.report_if(has_moved, Rule::EndpointChanged, call, what);
    }

    pub(super) fn shared_params(&mut self) {
        let (old, new) = (&self.old.api.shared_params, &self.new.api.shared_params);
        let params = Pairing::new(old, new).by_key(|param| &param.key);
        let name = |name: &Ident| format!("ClientBuilder::{name}");
        for param in params.removed {
            self.item(&Subject::old(name(&param.name), &param.at), true, false);
        }
        for param in params.added {
            self.item(&Subject::new(name(&param.name), &param.at), false, true);
        }
        for (one, other) in params.kept {
            let subject = Subject::new(name(&one.name), &other.at);
            self.rename(
                &subject,
                Rename::of(&one.name, &other.name, new.iter().map(|it| &it.name)),
            );
            self.typed(&subject, "now takes", &one.ty, &other.ty);
        }
    }

    fn slot(&mut self, subject: &Subject<'_>, old: &Slot, new: &Slot) {
        if old.place != new.place || old.place != Place::Path && !is_same_key(old, new) {
            let place = |slot: &Slot| format!("{:?}", slot.place).to_lowercase();
            let [old, new] = [old, new].map(|it| format!("{} in the {}", code(&it.key), place(it)));
            let what = format!("is now sent as {new} (was {old})");
            return self.report(Rule::WireNameChanged, subject, what);
        }
        let style = |slot: &Slot| {
            let (explode, reserved) = (slot.explode, slot.allow_reserved);
            let style = slot.style;
            let slashes = if slot.spans_segments {
                ", with its slashes"
            } else {
                ""
            };
            format!("{style:?}, explode: {explode}, allowReserved: {reserved}{slashes}")
        };
        let styles = (style(old), style(new));
        self.value(Rule::EncodingChanged, subject, "is now written as", styles);
    }

    fn requirement(&mut self, subject: &Subject<'_>, required: bool) {
        let what = match required {
            true => "is now required, and so an argument",
            false => "is now optional, and so a method of the call",
        };
        self.report(Rule::ArgumentChanged, subject, what);
    }

    fn bodies(&mut self, call: &Subject<'_>, old: Call<'_>, new: Call<'_>) {
        let bodies = paired_bodies(old.operation, new.operation);
        let is_main = |body: &Body| [old, new].iter().any(|it| it.operation.name == body.method);
        let name = |body: &Body| match body.required {
            true if is_main(body) => member(call, &"body", true),
            true => old.method(&body.method),
            false => member(call, &body.method, false),
        };
        let had_argument = old.operation.bodies.iter().any(|body| body.required);
        for body in bodies.removed {
            let subject = Subject::old(name(body), &body.at);
            self.report(Rule::ParameterRemoved, &subject, "is gone");
        }
        for body in bodies.added {
            let (rule, role) = match body.required && !had_argument {
                true => (Rule::ArgumentAdded, "a new argument"),
                false => (Rule::ParameterAdded, "new"),
            };
            let (ty, media_type) = (self.new_type(&body.ty), code(&body.media_type));
            let what = format!("is {role}: {ty} as {media_type}");
            self.report(rule, &Subject::new(name(body), &body.at), what);
        }
        for (one, other) in bodies.kept {
            let subject = Subject::new(name(one), &other.at);
            if one.required != other.required {
                self.requirement(&subject, other.required);
            } else if !is_main(one) {
                let rename = Rename::of(&one.method, &other.method, [].into_iter());
                self.rename(&subject, rename.map(|it| it.pinned_by(None)));
            }
            self.typed(&subject, "now takes", &one.ty, &other.ty);
            let types = (&one.media_type, &other.media_type);
            let differs = types.0 == types.1
                && (one.encoding != other.encoding || one.other_types != other.other_types);
            self.value(Rule::EncodingChanged, &subject, "is now sent as", types);
            let what = "is now written another way";
            self.report_if(differs, Rule::EncodingChanged, &subject, what);
            self.docs(&subject, &one.docs, &other.docs);
        }
    }

    /// Compares the arguments that a function took before and still takes.
    pub(super) fn argument_order<T: Spell>(
        &mut self,
        function: &Subject<'_>,
        (old, new): (&[&T], &[&T]),
        kept: &[(&T, &T)],
        name: fn(&T) -> &Ident,
    ) {
        let is_pair = |one: &T, other: &T| {
            kept.iter()
                .any(|it| ptr::eq(it.0, one) && ptr::eq(it.1, other))
        };
        // An argument that comes or goes is reported on its own, and must not hide a swap.
        let mut old = old.to_vec();
        let mut new = new.to_vec();
        old.retain(|one| new.iter().any(|other| is_pair(one, other)));
        new.retain(|other| old.iter().any(|one| is_pair(one, other)));
        let (old, new) = (&old[..], &new[..]);
        let places = || old.iter().zip(new);
        if places().all(|(one, other)| is_pair(one, other)) {
            return;
        }
        let rule = match places().all(|(one, other)| self.is_same_type(*one, *other)) {
            true => Rule::ArgumentsSwapped,
            false => Rule::ArgumentsReordered,
        };
        let [old, new] = [old, new].map(|arguments| {
            let names: Vec<_> = arguments.iter().map(|it| name(it).as_str()).collect();
            code(names.join(", "))
        });
        self.report(rule, function, format!("now takes {new} (was {old})"));
    }
}

/// `pets().get(id)` for an argument, and `pets().get().fields()` for a method of the builder.
fn member(call: &Subject<'_>, name: &dyn std::fmt::Display, is_argument: bool) -> String {
    match is_argument {
        true => format!("{}{name})", call.name.trim_end_matches(')')),
        false => format!("{}.{name}()", call.name),
    }
}
