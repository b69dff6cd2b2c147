//! What `add` was asked for: where the document is, and what its crate is called.

use std::path::{Path, PathBuf};
use std::time::Duration;

use url::Url;

use super::download::Download;
use super::workspace::{Surroundings, is_same_crate};
use crate::config::values::check_name;
use crate::config::{Remote, Spec};
use crate::error::Error;
use crate::load::{Disk, is_web_address};
use crate::package::name;
use crate::problem::Problems;
use crate::{overlay, paths, pipeline};

/// The first call's own dependency, and the names that Windows allows for no folder.
const UNSUITABLE: [&str; 5] = ["tokio", "aux", "con", "nul", "prn"];

/// Paths start at the current folder.
pub struct Addition {
    /// Its path may be a URL.
    pub spec: Spec,
    pub config: Option<PathBuf>,
    pub name: Option<String>,
    pub out: Option<PathBuf>,
    pub tags: Vec<String>,
    pub operations: Vec<String>,
    pub headers_from_env: Vec<(String, String)>,
    pub time_limit: Duration,
}

impl Addition {
    /// Accepts a URL as it is pasted, and refuses a source that `generate` could not read again.
    pub(super) fn tidy(&mut self) -> Result<(), Error> {
        if let Some(url) = self.spec.overlays.iter().find(|it| is_web_address(it)) {
            let reason = "only the document is downloaded; save the overlay to a file";
            return Err(Error::setting("an overlay", &url.to_string_lossy(), reason));
        }
        let given = self.spec.path.to_string_lossy().trim().to_owned();
        let url = Url::parse(&given).ok();
        match url.as_ref().map(|url| (url.scheme(), url)) {
            Some(("http" | "https", _)) => self.spec.path = PathBuf::from(&given),
            Some(("file", url)) => {
                self.spec.path = url.to_file_path().unwrap_or(given.clone().into())
            }
            _ => {}
        }
        let reason = match self.spec.path.metadata() {
            Ok(found) if found.is_file() => return Ok(()),
            Ok(found) if found.is_dir() => "it is a folder; name the document's root file",
            Err(_) if is_web_address(&self.spec.path) => return Ok(()),
            Err(_) if starts_with_host(&given) => {
                "there is no such file; if it is a URL, begin it with `https://` or `http://`"
            }
            Err(_) if given != "-" => return Ok(()),
            _ => "it can be read only once, and `generate` needs it again; save it to a file",
        };
        Err(Error::setting("a document", &given, reason))
    }

    pub(super) fn remote(&self) -> Result<Option<Remote>, Error> {
        let url = self.spec.path.to_string_lossy().into_owned();
        if is_web_address(&self.spec.path) {
            let headers_from_env = self.headers_from_env.clone();
            return Ok(Some(Remote {
                url,
                headers_from_env,
            }));
        }
        if !self.headers_from_env.is_empty() {
            let reason = "headers are for a download, and this is not an HTTP URL";
            return Err(Error::setting("a document's URL", &url, reason));
        }
        Ok(None)
    }

    pub(super) fn crate_name(
        &self,
        download: Option<&Download>,
        here: &Surroundings,
    ) -> Result<String, Error> {
        let mut name = match (&self.name, &self.out) {
            (Some(name), _) => return check_name(name).map(|()| name.clone()),
            (_, Some(out)) => name::default_name(out, &self.title(download)?),
            // In lower case, `OpenAPI` stays one word.
            _ => name::name_from(&[&self.title(download)?.to_lowercase()]),
        };
        // `cargo init` names a package after its folder.
        let is_future_package = self.out.is_none()
            && here.likeliest_user().is_none()
            && (paths::resolve(Path::new("")).file_name())
                .is_some_and(|it| is_same_crate(&it.to_string_lossy(), &name));
        // The package `shop` cannot depend on another `shop`, nor on two.
        if here.has_package(&name, self.out.as_deref())
            || is_future_package
            || here.depends_on_published(&name)
            || UNSUITABLE.contains(&name.as_str())
        {
            name += "-client";
        }
        Ok(name)
    }

    fn title(&self, download: Option<&Download>) -> Result<String, Error> {
        if let Some(download) = download {
            return Ok(download.title.clone());
        }
        pipeline::on_deep_stack(|| {
            let document = overlay::load(&self.spec.input(), &Disk, &mut Problems::default());
            let root = document.map_err(Error::Input)?.root;
            Ok(root["info"]["title"].as_str().unwrap_or_default().into())
        })
    }
}

/// As in `localhost:8000/openapi.json` and `api.example.com/spec`.
fn starts_with_host(text: &str) -> bool {
    text.split_once('/').is_some_and(|(first, _)| {
        let is_named = first == "localhost" || first.trim_matches('.').contains(['.', ':']);
        is_named && !first.ends_with(':') && !Path::new(first).exists()
    })
}
