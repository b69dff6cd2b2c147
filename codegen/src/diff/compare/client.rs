//! What holds for the whole crate: the client, its builder, errors and webhooks.

use std::collections::{BTreeSet, HashMap};

use super::pairing::Pairing;
use super::{Comparison, NAME_PIN, Rename, Subject};
use crate::diff::rules::Rule;
use crate::ir::{Api, Client, ErrorBody, Ident, Quota, Scheme, SchemeKind, Server, Type, Verifier};
use crate::pointer::Pointer;

impl Comparison<'_> {
    pub(super) fn client(&mut self) {
        let (old, new) = (&self.old.api, &self.new.api);
        let info = Pointer::new("/info");
        let whole = Subject::new("crate", &info);
        let [before, after] = [old, new].map(|api| format!("{}\n{}", api.title, api.description));
        self.prose(&whole, &before, &after);
        let has_features = self.new.settings.resource_features;
        if self.old.settings.resource_features != has_features {
            let what = match has_features {
                true => {
                    "now has a feature per resource, which `default-features = false` turns off"
                }
                false => "no longer has a feature per resource",
            };
            self.report(Rule::FeaturesChanged, &whole, what);
        }

        let has_lost_cli = self.old.settings.cli && !self.new.settings.cli;
        let what = "no longer has the feature `cli`";
        self.report_if(has_lost_cli, Rule::FeaturesChanged, &whole, what);

        let at = Pointer::new("/x-clientsmith-envelope");
        let [before, after] = [old, new].map(|api| api.envelope.as_ref().unwrap_or(&Type::Any));
        let envelope = Subject::new("Response::envelope", &at);
        self.retyped(&envelope, "now gives", before, after);

        self.policies(&old.client, &new.client);
        self.schemes(&old.client, &new.client);
        self.narrowings(&old.client, &new.client);
        self.error_bodies(old, new);
        self.webhooks(old, new);
    }

    fn policies(&mut self, old: &Client, new: &Client) {
        let at = Pointer::new("/servers");
        let servers = Subject::new("Client", &at);
        self.server(&servers, old.server.as_ref(), new.server.as_ref());

        let (before, after) = (&old.rate_limit, &new.rate_limit);
        let at = Pointer::new("/x-clientsmith-rate-limit");
        self.quota(&Subject::new("Client", &at), before.quota, after.quota);
        let limit_headers = [before, after].map(|it| {
            [
                &it.remaining_header,
                &it.reset_header,
                &it.retry_after_header,
            ]
        });
        let mut policy = |differs, extension: &str, what: &str| {
            let at = Pointer::default().join(&format!("x-clientsmith-{extension}"));
            let client = Subject::new("Client", &at);
            self.report_if(differs, Rule::PolicyChanged, &client, what);
        };
        let differs = limit_headers[0] != limit_headers[1];
        policy(
            differs,
            "rate-limit",
            "now follows other rate limit headers",
        );
        let differs = old.headers != new.headers;
        policy(differs, "headers", "now sends other fixed headers");
        let differs = old.request_id_header != new.request_id_header;
        policy(differs, "request-id", "now finds the request id elsewhere");
        let differs = old.error_message != new.error_message;
        policy(
            differs,
            "error-message",
            "now finds a failure's text elsewhere",
        );
        let differs = old.failure != new.failure;
        policy(differs, "envelope", "now takes other replies for failures");
    }

    pub(super) fn server(
        &mut self,
        user: &Subject<'_>,
        old: Option<&Server>,
        new: Option<&Server>,
    ) {
        let [before, after] = [old, new].map(|server| server.map_or("none", |it| &it.url));
        let urls = (before, after);
        self.value(Rule::EndpointChanged, user, "now has the server", urls);
        let (Some(old), Some(new), true) = (old, new, before == after) else {
            return;
        };
        let [before, after] = [old, new].map(|server| {
            let variables = server.variables.iter();
            (variables.map(|(name, it)| (name, &it.default, &it.allowed))).collect::<Vec<_>>()
        });
        if before != after {
            let what = "now has other values for its server's variables";
            self.report(Rule::EndpointChanged, user, what);
        } else if old != new {
            let what = "has other docs for its server's variables";
            self.report(Rule::DocsChanged, user, what);
        }
    }

    pub(super) fn quota(&mut self, user: &Subject<'_>, old: Option<Quota>, new: Option<Quota>) {
        let [old, new] = [old, new].map(|quota| match quota {
            Some(Quota { requests, per }) => format!("{requests} in {per:?}"),
            None => "none".to_owned(),
        });
        let verb = "now has the rate limit";
        self.value(Rule::PolicyChanged, user, verb, (old, new));
    }

    fn schemes(&mut self, old: &Client, new: &Client) {
        let [before, after] = [old, new].map(|client| {
            (client.schemes.iter())
                .flat_map(|scheme| scheme.setters.iter().map(move |setter| (scheme, setter)))
        });
        let setters = Pairing::new(before, after)
            .by_key(|(scheme, setter)| (&scheme.key, setter))
            .by_key(|(_, setter)| setter)
            .by_key(|(scheme, (_, credential))| (&scheme.key, credential));
        let method = |name: &Ident| format!("ClientBuilder::{name}");
        for (scheme, (name, _)) in setters.removed {
            let subject = Subject::old(method(name), &scheme.at);
            if new.methods.iter().any(|(common, _)| common == name) {
                let what = "now sends its credentials with every call";
                self.report(Rule::AuthChanged, &subject, what);
            } else {
                self.item(&subject, true, false);
            }
        }
        for (scheme, (name, _)) in setters.added {
            self.item(&Subject::new(method(name), &scheme.at), false, true);
        }
        for ((one, (name, _)), (other, (new_name, _))) in setters.kept {
            let subject = Subject::new(method(name), &other.at);
            let is_main = one.setters.first().is_some_and(|(main, _)| main == name);
            let names = new.schemes.iter().flat_map(|scheme| &scheme.setters);
            let rename = Rename::of(name, new_name, names.map(|(name, _)| name));
            let pin = is_main.then(|| format!("{NAME_PIN}: {name}"));
            self.rename(&subject, rename.map(|it| it.pinned_by(pin)));
            if is_main {
                self.scheme(&subject, one, other);
            }
        }

        let at = Pointer::new("/components/securitySchemes");
        let [had, has] = [old, new].map(|client| {
            (client.schemes.iter().filter_map(|it| it.kind.token_rules()))
                .any(|rules| rules.revoke.is_some())
        });
        self.item(&Subject::new("Client::revoke_token", &at), had, has);

        let [before, after] = [old, new].map(common_methods);
        for name in before.symmetric_difference(&after) {
            let is_setter = |client: &Client| {
                let mut setters = client.schemes.iter().flat_map(|scheme| &scheme.setters);
                setters.any(|(setter, _)| method(setter) == *name)
            };
            let [had, has] = [&before, &after].map(|names| names.contains(name));
            if !is_setter(old) && !is_setter(new) {
                self.item(&Subject::new(name.clone(), &at), had, has);
            }
        }
    }

    fn scheme(&mut self, setter: &Subject<'_>, old: &Scheme, new: &Scheme) {
        self.docs(setter, &old.docs, &new.docs);
        let what = match new.kind {
            SchemeKind::OAuth2(_) => "now fetches or renews its tokens another way",
            _ => "now sends its credentials another way",
        };
        self.report_if(old.kind != new.kind, Rule::AuthChanged, setter, what);
        let what = match new.is_listed {
            true => "now serves only the calls that require it",
            false => "now sends its credentials with every call",
        };
        self.report_if(
            old.is_listed != new.is_listed,
            Rule::AuthChanged,
            setter,
            what,
        );
        let differs = old.env_infix != new.env_infix;
        let what = "now has other environment variables";
        self.report_if(differs, Rule::AuthChanged, setter, what);
    }

    fn narrowings(&mut self, old: &Client, new: &Client) {
        let narrowings = Pairing::new(&old.narrowings, &new.narrowings).by_key(|it| &it.name);
        let method = |name: &Ident| format!("Client::{name}");
        for one in narrowings.removed {
            self.item(&Subject::old(method(&one.name), &one.at), true, false);
        }
        for other in narrowings.added {
            self.item(&Subject::new(method(&other.name), &other.at), false, true);
        }
        for (one, other) in narrowings.kept {
            let subject = Subject::new(method(&one.name), &other.at);
            self.docs(&subject, &one.docs, &other.docs);
            let params = || one.params.iter().zip(&other.params);
            if one.params.len() != other.params.len()
                || params().any(|((_, _, one), (_, _, other))| !self.is_same_type(one, other))
            {
                self.report(Rule::ArgumentChanged, &subject, "now takes other arguments");
            } else if one.without_scopes != other.without_scopes
                || params().any(|((_, one, _), (_, other, _))| one != other)
            {
                self.report(Rule::AuthChanged, &subject, "now asks for other tokens");
            }
        }
    }

    fn error_bodies(&mut self, old: &Api, new: &Api) {
        let bodies = Pairing::new(&old.error_bodies, &new.error_bodies)
            .within(|body| &body.variant, |_, _| true)
            .by(|one, other| self.is_same_type(&one.ty, &other.ty));
        let name = |body: &ErrorBody| format!("ErrorBody::{}", body.variant);
        let (old_uses, new_uses) = (first_uses(old), first_uses(new));
        let top = Pointer::default();
        for body in bodies.removed {
            let at = old_uses.get(&body.variant).copied().unwrap_or(&top);
            let subject = Subject::old(name(body), at);
            self.report(Rule::VariantRemoved, &subject, "is gone");
        }
        for body in bodies.added {
            let at = new_uses.get(&body.variant).copied().unwrap_or(&top);
            self.report(Rule::VariantAdded, &Subject::new(name(body), at), "is new");
        }
        for (one, other) in bodies.kept {
            let at = new_uses.get(&other.variant).copied().unwrap_or(&top);
            let subject = Subject::new(name(one), at);
            let rename = Rename::of(&one.variant, &other.variant, [].into_iter());
            self.rename(&subject, rename.map(|it| it.pinned_by(None)));
            self.retyped(&subject, "now holds", &one.ty, &other.ty);
        }
    }

    /// The events are a union, and are compared with the other types.
    fn webhooks(&mut self, old: &Api, new: &Api) {
        let at = Pointer::new("/webhooks");
        let module = Subject::new("webhooks", &at);
        match (&old.webhooks, &new.webhooks) {
            (Some(one), Some(other)) => {
                for (verifier, name) in [
                    (Verifier::Basic, "::BasicVerifier"),
                    (Verifier::StandardWebhooks, "::SignatureVerifier"),
                ] {
                    let [had, has] = [one, other].map(|it| it.verifier == Some(verifier));
                    self.item(&module.part(name), had, has);
                }
            }
            (Some(_), None) => self.item(&Subject::old("webhooks", &at), true, false),
            (None, other) => self.item(&module, false, other.is_some()),
        }
    }
}

/// The methods that come with the kinds of a client's schemes, beside their setters.
fn common_methods(client: &Client) -> BTreeSet<String> {
    let methods = (client.methods.iter()).map(|(name, _)| format!("ClientBuilder::{name}"));
    let sessions = client.schemes.iter().filter_map(|it| it.session.as_ref());
    methods
        .chain(sessions.map(|name| format!("Client::{name}")))
        .collect()
}

/// For each variant of `ErrorBody`, the first reply that has it.
fn first_uses(api: &Api) -> HashMap<&Ident, &Pointer> {
    let mut uses = HashMap::new();
    for error in api.operations().flat_map(|operation| &operation.errors) {
        if let Some(body) = &error.body {
            uses.entry(&body.variant).or_insert(&error.at);
        }
    }
    uses
}
