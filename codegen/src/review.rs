//! `lint`: all that `generate` would warn of or refuse, without writing.

use crate::config::{Client, Config, Examples, Spec};
use crate::diagnostic::Diagnostic;
use crate::error::Error;
use crate::load::Disk;
use crate::problem::Severity;
use crate::settings::Edition;
use crate::{output, package, pipeline};

/// Finds the errors and warnings in a [`Spec`], or in the clients of a [`Config`].
///
/// Whatever [`generate`](crate::generate()) would refuse is among the errors. So is a `$ref` that
/// leads to nothing, and an example that does not fit its schema unless its client says otherwise.
/// The call itself fails only where a document cannot be read at all.
pub fn lint(specs: impl Into<Specs>) -> Result<Vec<Diagnostic>, Error> {
    let Specs {
        mut clients,
        has_folders,
    } = specs.into();
    for client in &mut clients {
        client.spec.dangling_schema = Severity::Error;
    }
    let attempts = pipeline::on_deep_stacks(&clients, |it| pipeline::attempt(it, &Disk));
    let (mut all, mut crates, mut unreadable) = (Vec::new(), Vec::new(), false);
    for (client, attempt) in clients.iter().zip(attempts) {
        let options = package::check_options(client);
        let (diagnostics, built) = match attempt {
            Ok(attempt) => attempt,
            Err(Error::Input(diagnostics)) => {
                unreadable = true;
                (diagnostics, None)
            }
            Err(other) => (vec![refusal(other)?], None),
        };
        let has_warnings = (diagnostics.iter()).any(|it| it.severity() == Severity::Warning);
        all.extend(diagnostics);
        if client.deny_warnings && has_warnings {
            all.push(denial(client));
        }
        match options.and(built.transpose()) {
            Ok(built) => crates.extend(built.map(|built| (client.out.as_path(), built.files))),
            Err(error) => all.push(refusal(error)?),
        }
    }
    if has_folders {
        let crates: Vec<_> = (crates.iter())
            .map(|(folder, files)| (*folder, files.as_slice()))
            .collect();
        if let Err(error) = output::survey(&crates, &[]).and_then(|it| it.refuse_occupied()) {
            all.push(refusal(error)?);
        }
    }
    match unreadable {
        true => Err(Error::Input(all)),
        false => Ok(all),
    }
}

/// The finding for an error that the user can mend.
fn refusal(error: Error) -> Result<Diagnostic, Error> {
    let code = match error {
        Error::Setting { .. } => "invalid-setting",
        Error::Occupied(_) | Error::Symlink(_) => "unwritable-output",
        _ => return Err(error),
    };
    let (message, help) = (error.to_string(), "`generate` stops until this is mended");
    Ok(Diagnostic::unspanned(
        Severity::Error,
        code,
        message,
        help,
        "",
    ))
}

fn denial(client: &Client) -> Diagnostic {
    Diagnostic::unspanned(
        Severity::Error,
        "denied-warnings",
        "this spec has warnings, and its client has `deny-warnings`",
        "mend the warnings, with an overlay if the document is not yours",
        &client.spec.path.to_string_lossy(),
    )
}

/// What [`lint`] reads. A [`Spec`] or a [`Config`] converts into it.
#[derive(Clone, Debug)]
pub struct Specs {
    clients: Vec<Client>,
    /// A bare spec has no output folder to look at.
    has_folders: bool,
}

impl Specs {
    /// Reads every spec under this edition.
    #[must_use]
    pub fn edition(mut self, edition: Edition) -> Self {
        for client in &mut self.clients {
            client.edition = Some(edition);
        }
        self
    }
}

impl From<Spec> for Specs {
    fn from(spec: Spec) -> Self {
        Self {
            clients: vec![Client::unplaced(spec).examples(Examples::Deny)],
            has_folders: false,
        }
    }
}

impl From<Config> for Specs {
    fn from(config: Config) -> Self {
        Self {
            clients: config.clients,
            has_folders: true,
        }
    }
}
