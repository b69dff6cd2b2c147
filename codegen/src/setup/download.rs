//! Downloads a document and the files that it refers to, into memory.
//!
//! The loader itself finds the references, so exactly those are fetched that `generate` follows.

use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::io;
use std::path::Path;
use std::time::Duration;

use percent_encoding::percent_decode_str;
use ureq::http::StatusCode;
use url::Url;

use super::http::{Failure, Reply, Session};
use super::page;
use crate::config::{Remote, Spec};
use crate::diagnostic::Diagnostic;
use crate::error::Error;
use crate::load::encoding::CodePage;
use crate::load::mirror::Mirror;
use crate::load::{Files, Input, clean};
use crate::problem::{Problems, Severity};
use crate::{overlay, pipeline};

/// Holds the copies of files that are not below the document's own folder on the server.
const ELSEWHERE: &str = "_origin";
const EXTENSIONS: [&str; 5] = [".json", ".yaml", ".yml", ".md", ".txt"];

pub(super) struct Download {
    /// The document's URL, after redirects.
    pub url: Url,
    /// The name of the document's own file.
    pub root: String,
    pub title: String,
    /// By path from the spec's folder.
    pub files: BTreeMap<String, Vec<u8>>,
    /// For each of them, its URL after redirects, against which its own references are resolved.
    pub sources: HashMap<String, Url>,
    /// The encoding that was set, or else the one that a new document needs and its server names.
    pub code_page: Option<CodePage>,
    pub mirror: Mirror,
    /// A warning for each file that the server does not have.
    pub absent: Vec<Diagnostic>,
}

/// `spec` says how the files are read. The document is called `root`, or else after its format.
pub(super) fn download(
    remote: &Remote,
    spec: &Spec,
    root: Option<&str>,
    time_limit: Duration,
) -> Result<Download, Error> {
    let mut session = Session::new(remote, time_limit)?;
    let reply = (session.get_document()).map_err(|it| Error::Input(vec![it.at(&session.url)]))?;
    if page::is_page(&reply.bytes) {
        return Err(Error::Input(vec![page::refusal(&reply, &mut session)]));
    }
    // Only `add` can record the encoding, and `generate` must read the copy in the same way.
    let declared = reply
        .code_page
        .filter(|_| root.is_none() && str::from_utf8(&reply.bytes).is_err());
    let code_page = spec.code_page.or(declared);
    let first = reply.bytes.iter().find(|it| it.is_ascii_graphic());
    let root = root.unwrap_or(match first {
        Some(b'{') => "openapi.json",
        _ => "openapi.yaml",
    });
    let input = Input {
        spec: root.into(),
        overlays: Vec::new(),
        code_page,
        ..spec.input()
    };
    let crawl = Crawl::new(session, root, reply);
    pipeline::on_deep_stack(move || {
        let crawler = Crawler(RefCell::new(crawl));
        // What is wrong within the document is reported when it is generated, after its overlays.
        let loaded = overlay::load(&input, &crawler, &mut Problems::default());
        let mut crawl = crawler.0.into_inner();
        let source = |file: &str| crawl.download.sources.get(file).map(Url::to_string);
        let at_source = |faults: Vec<Diagnostic>| faults.into_iter().map(|it| it.relocated(source));
        let document = loaded.map_err(|faults| Error::Input(at_source(faults).collect()))?;
        crawl.download.code_page = code_page;
        let title = document.root["info"]["title"].as_str();
        crawl.download.title = title.unwrap_or_default().to_owned();
        match crawl.failure {
            Some(failure) => Err(Error::Input(vec![failure])),
            None => Ok(crawl.download),
        }
    })
}

struct Crawl {
    session: Session,
    download: Download,
    /// The copy of each URL that was asked for, unless the server has no such file.
    copies: HashMap<Url, Option<String>>,
    /// The copies' paths in lower case, since some file systems ignore case.
    taken: BTreeSet<String>,
    failure: Option<Diagnostic>,
}

impl Crawl {
    fn new(session: Session, root: &str, reply: Reply) -> Self {
        let mut crawl = Self {
            copies: HashMap::from([(session.url.clone(), Some(root.to_owned()))]),
            session,
            download: Download {
                url: reply.url.clone(),
                root: root.to_owned(),
                title: String::new(),
                files: BTreeMap::new(),
                sources: HashMap::new(),
                code_page: None,
                mirror: Mirror::default(),
                absent: Vec::new(),
            },
            taken: BTreeSet::new(),
            failure: None,
        };
        crawl.keep(root, reply);
        crawl
    }

    fn keep(&mut self, path: &str, reply: Reply) {
        self.taken.insert(path.to_lowercase());
        self.copies.insert(reply.url.clone(), Some(path.to_owned()));
        self.download.sources.insert(path.to_owned(), reply.url);
        self.download.files.insert(path.to_owned(), reply.bytes);
    }

    fn follow(&mut self, from: &str, address: &str) -> Option<String> {
        let url = self.download.sources.get(from)?.join(address).ok()?;
        if !self.copies.contains_key(&url) {
            let copy = self.copy(&url);
            self.copies.insert(url.clone(), copy);
        }
        let copy = self.copies[&url].clone()?;
        let references = self.download.mirror.0.entry(from.to_owned()).or_default();
        references.insert(address.to_owned(), copy.clone());
        Some(copy)
    }

    fn copy(&mut self, url: &Url) -> Option<String> {
        if self.failure.is_some() || !self.session.may_get(url) {
            return None;
        }
        match self.session.get(url.clone()) {
            Ok(reply) => {
                let path = self.free_path(url);
                self.keep(&path, reply);
                return Some(path);
            }
            // An overlay may mend the reference.
            Err(Failure::Status(status @ (StatusCode::NOT_FOUND | StatusCode::GONE))) => {
                self.download.absent.push(Diagnostic::unspanned(
                    Severity::Warning,
                    "download-failed",
                    format!("the document refers to {url}, and the server answered {status}"),
                    "tell the document's owner, or mend the reference with an overlay",
                    "",
                ));
            }
            Err(failure) => self.failure = Some(failure.at(url)),
        }
        None
    }

    /// A path that follows the URL's, stays in the spec's folder, and that every system can hold.
    fn free_path(&self, url: &Url) -> String {
        let root = self.download.url.path();
        let folder = &root[..root.rfind('/').map_or(0, |slash| slash + 1)];
        let path = match url.path().strip_prefix(folder) {
            Some(below) => below.to_owned(),
            None => format!("{ELSEWHERE}{}", url.path()),
        };
        let mut parts: Vec<String> = (path.split('/').filter(|it| !it.is_empty()))
            .map(portable)
            .collect();
        let name = parts.pop().unwrap_or_else(|| "index".to_owned());
        // A folder is never named like a file, so neither can stand in the other's way.
        let folder: String = (parts.iter())
            .map(|part| match split_extension(part) {
                Some((stem, extension)) => format!("{stem}_{}/", &extension[1..]),
                None => format!("{part}/"),
            })
            .collect();
        let (stem, extension) = split_extension(&name).unwrap_or((&name, ".yaml"));
        let mut path = format!("{folder}{stem}{extension}");
        let mut count = 1;
        while self.taken.contains(&path.to_lowercase()) {
            count += 1;
            path = format!("{folder}{stem}-{count}{extension}");
        }
        path
    }
}

fn split_extension(name: &str) -> Option<(&str, &str)> {
    let (stem, extension) = name.split_at(name.rfind('.')?);
    (EXTENSIONS.contains(&extension.to_lowercase().as_str())).then_some((stem, extension))
}

fn portable(segment: &str) -> String {
    let text = percent_decode_str(segment).decode_utf8_lossy();
    let is_kept = |at, it: char| it.is_alphanumeric() || it == '-' || it == '.' && at > 0;
    (text.chars().enumerate())
        .map(|(at, it)| if is_kept(at, it) { it } else { '_' })
        .collect()
}

struct Crawler(RefCell<Crawl>);

impl Files for Crawler {
    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        let path = clean(path).to_string_lossy().replace('\\', "/");
        let bytes = self.0.borrow().download.files.get(&path).cloned();
        bytes.ok_or(io::ErrorKind::NotFound.into())
    }

    fn fetch(&self, from: &str, address: &str) -> Option<String> {
        self.0.borrow_mut().follow(from, address)
    }
}
