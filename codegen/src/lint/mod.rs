//! `lint`: what the stages report, and examples and defaults that do not fit their schema.

mod scalars;
mod validate;
mod values;

pub(crate) use values::check_values;

use crate::config::{Client, Config, Examples, Spec};
use crate::diagnostic::Diagnostic;
use crate::error::Error;
use crate::load::Disk;
use crate::pipeline;

/// Finds the errors and warnings in a [`Spec`], or in the specs of a [`Config`].
///
/// An example that does not fit its schema is an error, unless its client says otherwise. The
/// call itself fails only where a document cannot be read at all.
pub fn lint(specs: impl Into<Specs>) -> Result<Vec<Diagnostic>, Error> {
    let results = pipeline::on_deep_stacks(&specs.into().0, |client| {
        pipeline::examine(client, &Disk).map(|analysis| analysis.diagnostics)
    });
    let (mut all, mut unreadable) = (Vec::new(), false);
    for result in results {
        match result {
            Ok(diagnostics) => all.extend(diagnostics),
            Err(Error::Input(diagnostics)) => {
                all.extend(diagnostics);
                unreadable = true;
            }
            Err(other) => return Err(other),
        }
    }
    match unreadable {
        true => Err(Error::Input(all)),
        false => Ok(all),
    }
}

/// What [`lint`] reads. A [`Spec`] or a [`Config`] converts into it.
#[derive(Clone, Debug)]
pub struct Specs(Vec<Client>);

impl From<Spec> for Specs {
    fn from(spec: Spec) -> Self {
        Self(vec![
            Client::new(spec, "")
                .name("client")
                .examples(Examples::Deny),
        ])
    }
}

impl From<Config> for Specs {
    fn from(config: Config) -> Self {
        Self(config.clients)
    }
}
