//! What the user has added to the crate: modules, derives and attributes.

use super::identity::emitted;
use super::{Comparison, Subject};
use crate::diff::finding::code;
use crate::diff::rules::Rule;
use crate::ir::{Api, TypeId};
use crate::own::Marks;
use crate::pointer::Pointer;

impl Comparison<'_> {
    pub(super) fn additions(&mut self) {
        let (old, new) = (&self.old.api, &self.new.api);
        let (before, after) = (&old.additions, &new.additions);
        let top = Pointer::default();
        self.item(
            &Subject::new("Client", &top),
            !before.models_only,
            !after.models_only,
        );
        for module in before.modules.symmetric_difference(&after.modules) {
            let had = before.modules.contains(module);
            self.item(&Subject::new(format!("mod {module}"), &top), had, !had);
        }

        let none = Marks::default();
        for id in emitted(old) {
            let Some(successor) = self.identities.successor(id) else {
                continue;
            };
            let subject = Subject::new(&old.types[id].name, &new.types[successor].at);
            let had = marks(old, id).unwrap_or(&none);
            let has = marks(new, successor).unwrap_or(&none);
            for (rule, (of, lacking), verbs) in [
                (
                    Rule::ItemRemoved,
                    (had, has),
                    ["no longer derives", "no longer has"],
                ),
                (Rule::ItemAdded, (has, had), ["now derives", "now has"]),
            ] {
                let derives = of.derives.iter().filter(|it| !lacking.derives.contains(it));
                let attributes = of
                    .attributes
                    .iter()
                    .filter(|it| !lacking.attributes.contains(it));
                let derives = derives.map(|it| (verbs[0], it));
                for (verb, mark) in derives.chain(attributes.map(|it| (verbs[1], it))) {
                    self.report(rule, &subject, format!("{verb} {}", code(mark)));
                }
            }
        }
    }
}

fn marks(api: &Api, id: TypeId) -> Option<&Marks> {
    let def = &api.types[api.types[id].same_as.unwrap_or(id)];
    api.additions.marks.get(&def.name)
}
