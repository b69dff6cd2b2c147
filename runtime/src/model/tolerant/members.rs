//! Reads a struct property by property, and judges each that does not fit.

use std::borrow::Cow;

use serde::de::DeserializeOwned;

use super::{Fault, Fit, Json, Leniency, Read, Step};
use crate::model::extra::Overflow;
use crate::model::json::tape::{Node, Tape, Token};
use crate::model::misfit::MisfitKind;
use crate::model::notes::{Note, Role};
use crate::model::object::{Leeway, Model, Reader, Seen};
use crate::model::twins::{self, Twin};
use crate::model::wire::{As, Spelled, Wire};

/// No property has this name, so a model's `read` takes it to `extra`.
const NO_KEY: &str = "\0";

pub(in crate::model) enum Member<'a> {
    /// A property's value.
    Value(Json<'a>),
    /// What `extra` has to remember, once all properties are read.
    Notes(Vec<Note>),
}

/// Whether a key names a field, and what became of its value.
pub(in crate::model) struct Taken {
    is_field: bool,
    /// If the value is not held whole, what writing it back depends on.
    pub outcome: Read<Option<Role>>,
}

impl Member<'_> {
    fn take(self, is_field: bool, read: &mut dyn FnMut(Json<'_>) -> Read<Option<Role>>) -> Taken {
        let outcome = match self {
            Self::Value(json) => read(json),
            Self::Notes(_) => Ok(None),
        };
        Taken { is_field, outcome }
    }
}

impl Reader for Member<'_> {
    type Done = Taken;

    fn field<T: DeserializeOwned + Fit>(self, field: &mut T) -> Taken {
        self.take(true, &mut |json| match T::fit(json) {
            Ok(value) => {
                *field = value;
                Ok(None)
            }
            Err(fault) => Err(fault),
        })
    }

    fn foreign<T: DeserializeOwned>(self, field: &mut T) -> Taken {
        self.take(true, &mut |json| {
            *field = json.foreign()?;
            Ok(None)
        })
    }

    fn spelled<T: Spelled>(self, field: &mut T, wire: Wire) -> Taken {
        self.take(true, &mut |json| {
            let mark = json.mark();
            *field = T::fit(json.with_wire(wire))?;
            let written = || serde_json::to_vec(&As(&*field, wire)).ok();
            let inexact = json.was_inexact_since(mark).then(written).flatten();
            Ok(inexact.map(Role::Inexact))
        })
    }

    fn twins<N: Twin, O: Twin, E: Overflow>(
        self,
        _: &str,
        field: (&mut N, Wire),
        former: (&mut O, Wire),
        _: &mut E,
    ) -> Taken {
        self.take(true, &mut |json| {
            twins::read(json, (field.0, field.1), (former.0, former.1)).map(|()| Some(Role::Twins))
        })
    }

    fn extra<O: Overflow>(self, key: &str, extra: &mut O) -> Taken {
        self.overflow(key, extra, Wire::Plain)
    }

    fn spelled_extra<O: Overflow<Item: Spelled>>(
        self,
        key: &str,
        extra: &mut O,
        wire: Wire,
    ) -> Taken {
        self.overflow(key, extra, wire)
    }
}

impl Member<'_> {
    fn overflow<O: Overflow>(mut self, key: &str, extra: &mut O, wire: Wire) -> Taken {
        if let Self::Notes(notes) = &mut self {
            notes.drain(..).for_each(|note| extra.remember(note));
        }
        self.take(false, &mut |json| {
            let mark = json.mark();
            extra.keep(key, O::Item::fit(json.with_wire(wire))?);
            Ok(json.was_inexact_since(mark).then_some(Role::Unlisted))
        })
    }
}

/// What a model says of its keys, and a way to fill them that is compiled once for all models.
pub(in crate::model) struct Form<'m> {
    required: &'static [&'static str],
    leeway: &'static [(&'static str, Leeway)],
    read: &'m mut dyn FnMut(&str, Member<'_>) -> Taken,
}

pub fn fit_object<T: Model>(from: Json<'_>) -> Read<T> {
    fit_model(from, &fill_object)
}

fn fill_object(form: Form<'_>, from: Json<'_>) -> Read<()> {
    match from.node.token() {
        Token::Object => {}
        // Servers written in PHP send an empty object as `[]`.
        Token::Array if from.node.is_empty_container() && form.required.is_empty() => {}
        Token::Absent => from.respelled("an object", || Some(()))?,
        _ => return Err(from.fault("an object")),
    }
    form.fill(from, &mut from.node.members(), &|key| Step::Property(key))
}

pub(in crate::model) fn fit_model<T: Model>(
    from: Json<'_>,
    fill: &dyn Fn(Form<'_>, Json<'_>) -> Read<()>,
) -> Read<T> {
    let mut model = T::blank();
    let form = Form {
        required: T::REQUIRED,
        leeway: T::LEEWAY,
        read: &mut |key, member| model.read(key, member),
    };
    match fill(form, from) {
        Ok(()) => Ok(model),
        Err(fault) => Err(fault),
    }
}

/// Says where a key stands within the value that holds it.
type Locate<'f> = &'f dyn for<'k> Fn(&'k str) -> Step<'k>;

impl Form<'_> {
    pub fn fill<'a>(
        mut self,
        holder: Json<'a>,
        members: &mut dyn Iterator<Item = (Cow<'a, str>, Node<'a>)>,
        locate: Locate<'_>,
    ) -> Read<()> {
        let holder = holder.with_wire(Wire::Plain);
        let (mut seen, mut notes) = (Seen::new(self.required), Vec::new());
        for (key, node) in members {
            seen.note(&key);
            notes.extend(self.present(&key, holder.child(locate(&key), node))?);
        }
        for key in seen.missing() {
            let is_wholly_absent = holder.node.token() == Token::Absent;
            let json = holder.child(locate(key), Node::absent());
            if let Some(Leeway::Alias(alias)) = self.leeway(key)
                && let Some(node) = holder.node.get(alias)
            {
                json.respelled("a value", || Some(()))?;
                notes.extend(self.present(key, holder.child(locate(alias), node))?);
                continue;
            }
            notes.extend(self.absent(key, json, is_wholly_absent)?);
        }
        if !notes.is_empty() {
            (self.read)(NO_KEY, Member::Notes(notes));
        }
        Ok(())
    }

    /// For an array whose keys are its positions. It has nowhere to keep what does not fit.
    pub fn fill_positions(self, holder: Json<'_>) -> Read<()> {
        let (holder, mut seen) = (holder.with_wire(Wire::Plain), Seen::new(self.required));
        for (position, node) in holder.node.elements().enumerate() {
            let (key, json) = (
                position.to_string(),
                holder.child(Step::Index(position), node),
            );
            (self.read)(&key, Member::Value(json)).outcome?;
            seen.note(&key);
        }
        match seen.missing().next() {
            Some(_) => {
                Err(holder.fault_at("an array with every required position", "a shorter one"))
            }
            None => Ok(()),
        }
    }

    fn leeway(&self, key: &str) -> Option<Leeway> {
        let found = self.leeway.iter().find(|(known, _)| *known == key);
        found.map(|(_, leeway)| *leeway)
    }

    fn present(&mut self, key: &str, mut json: Json<'_>) -> Read<Option<Note>> {
        if let Some(Leeway::Octets) = self.leeway(key) {
            json.wire = Wire::Octets;
        }
        let mark = json.mark();
        let Taken { is_field, outcome } = (self.read)(key, Member::Value(json));
        let note = |role| Note::new(key, role, Some(json.node));
        let fault = match outcome {
            Ok(role) => {
                if !is_field {
                    json.hide_key_since(mark, None);
                }
                return Ok(role.map(note));
            }
            Err(fault) => fault,
        };
        let is_required = self.required.binary_search(&key).is_ok();
        let (needed, kind, role) = match (is_required, is_field) {
            (true, _) => (Leniency::Lax, MisfitKind::Filled, Role::Filled),
            (false, true) => (Leniency::Tolerant, MisfitKind::SetAside, Role::Unset),
            (false, false) => (Leniency::Tolerant, MisfitKind::SetAside, Role::Unlisted),
        };
        // Without its list, a page would pass for an empty one.
        let holds_the_items = (json.session.sieve).is_some_and(|list| json.node.contains(list));
        if json.leniency < needed || holds_the_items {
            return Err(fault);
        }
        if is_required {
            self.empty(key, json);
        }
        json.rewind(mark);
        match is_field {
            true => json.note(fault, kind),
            false => json.hide_key_since(mark, Some((fault, kind))),
        }
        Ok(Some(note(role)))
    }

    fn absent(&mut self, key: &str, json: Json<'_>, is_wholly_absent: bool) -> Read<Option<Note>> {
        let (fault, mark) = (json.fault("a value"), json.mark());
        let leeway = self
            .leeway(key)
            .filter(|_| json.leniency >= Leniency::Tolerant);
        if let Some(Leeway::Default(default)) = leeway
            && !is_wholly_absent
            && let Ok(tape) = Tape::parse(default)
        {
            let node = tape.root();
            let outcome = (self.read)(key, Member::Value(Json { node, ..json })).outcome;
            json.rewind(mark);
            if outcome.is_ok() {
                json.note(fault, MisfitKind::Defaulted);
                return Ok(None);
            }
        }
        if json.leniency < Leniency::Lax && !matches!(leeway, Some(Leeway::Undeclared)) {
            return Err(fault);
        }
        self.empty(key, json);
        json.rewind(mark);
        json.note(fault, MisfitKind::Filled);
        Ok(Some(Note::new(key, Role::Filled, None)))
    }

    /// A struct's own required fields have to know that they were filled in. Any other blank stays.
    fn empty(&mut self, key: &str, json: Json<'_>) {
        let node = Node::absent();
        (self.read)(key, Member::Value(Json { node, ..json }));
    }
}

impl Json<'_> {
    /// A key that the spec does not name may be data, so it is taken out of the places that are logged.
    fn hide_key_since(&self, mark: usize, fault: Option<(Fault, MisfitKind)>) {
        if let Some((fault, kind)) = fault {
            self.note(fault, kind);
        }
        if self.mark() == mark {
            return;
        }
        let own = super::Place::spell(self.place.as_ref()).1;
        let holder = super::Place::spell(self.place.and_then(|place| place.parent)).1;
        for misfit in &mut self.session.misfits.borrow_mut()[mark..] {
            let within = misfit.place.strip_prefix(&own).unwrap_or_default();
            misfit.place = format!("{holder}.*{within}");
        }
    }
}
