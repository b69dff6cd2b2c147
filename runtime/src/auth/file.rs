//! Tokens in a file.

use std::fs::{self, File, OpenOptions, TryLockError};
use std::io::{self, Write as _};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};
use std::time::Duration;

use serde_json::{Map, Value, json};

use super::{Token, TokenStore};
use crate::sync::lock;
use crate::{BoxError, BoxFuture, Guard};

const FORMAT_VERSION: u64 = 1;
const LOCK_POLL: Duration = Duration::from_millis(20);

/// Keeps tokens in a JSON file, for the next run and for other processes on the machine.
///
/// The file is replaced atomically and, on Unix, only its owner can read it. A damaged file costs a
/// new token. Processes take turns to fetch by a lock on `<path>.lock`, which ends with its holder.
#[derive(Clone, Debug)]
pub struct FileTokenStore {
    path: PathBuf,
    writing: Arc<Mutex<()>>,
}

impl FileTokenStore {
    /// A store at `path`. The file and its folder are made when they are first needed.
    pub fn new(path: impl Into<PathBuf>) -> Self {
        Self {
            path: path.into(),
            writing: Arc::default(),
        }
    }

    async fn blocking<T: Send + 'static>(
        &self,
        work: impl FnOnce(&Self) -> io::Result<T> + Send + 'static,
    ) -> Result<T, BoxError> {
        let store = self.clone();
        let outcome = tokio::task::spawn_blocking(move || work(&store)).await?;
        outcome.map_err(|error| format!("{}: {error}", self.path.display()).into())
    }

    fn read(&self) -> io::Result<Map<String, Value>> {
        let bytes = match fs::read(&self.path) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => return Ok(Map::new()),
            other => other?,
        };
        if let Ok(Value::Object(mut file)) = serde_json::from_slice(&bytes)
            && file.get("version").and_then(Value::as_u64) == Some(FORMAT_VERSION)
            && let Some(Value::Object(tokens)) = file.remove("tokens")
        {
            return Ok(tokens);
        }
        tracing::warn!(path = %self.path.display(), "ignoring a token file in an unknown format");
        Ok(Map::new())
    }

    fn update(&self, key: String, token: Option<Value>) -> io::Result<()> {
        let _writing = lock(&self.writing);
        let mut tokens = self.read()?;
        let is_live = |token: Token| token.is_useful();
        tokens.retain(|other, token| *other != key && Token::from_json(token).is_some_and(is_live));
        tokens.extend(token.map(|token| (key, token)));
        let text = format!(
            "{:#}\n",
            json!({"version": FORMAT_VERSION, "tokens": tokens})
        );

        let draft = self.sibling(&format!(".{:016x}.tmp", fastrand::u64(..)));
        let mut file = open_private(&draft, OpenOptions::new().create_new(true))?;
        let written = file
            .write_all(text.as_bytes())
            .and_then(|()| file.sync_all());
        drop(file);
        written
            .and_then(|()| fs::rename(&draft, &self.path))
            .inspect_err(|_| {
                let _ = fs::remove_file(&draft);
            })?;
        // The rename must outlast a power cut, or a spent refresh token would come back. Not every
        // system can sync a folder.
        let folder = self.path.parent().filter(|it| !it.as_os_str().is_empty());
        let _ = File::open(folder.unwrap_or(Path::new("."))).and_then(|it| it.sync_all());
        Ok(())
    }

    fn try_lock(&self) -> io::Result<Option<File>> {
        let file = open_private(&self.sibling(".lock"), OpenOptions::new().create(true))?;
        match file.try_lock() {
            Ok(()) => Ok(Some(file)),
            Err(TryLockError::WouldBlock) => Ok(None),
            Err(TryLockError::Error(error)) => Err(error),
        }
    }

    fn sibling(&self, suffix: &str) -> PathBuf {
        let mut name = self.path.clone().into_os_string();
        name.push(suffix);
        name.into()
    }
}

fn open_private(path: &Path, options: &mut OpenOptions) -> io::Result<File> {
    if let Some(folder) = path.parent() {
        fs::create_dir_all(folder)?;
    }
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::mode(options, 0o600);
    options.write(true).open(path)
}

impl TokenStore for FileTokenStore {
    fn load<'a>(&'a self, key: &'a str) -> BoxFuture<'a, Result<Option<Token>, BoxError>> {
        Box::pin(async move {
            Ok(self
                .blocking(Self::read)
                .await?
                .get(key)
                .and_then(Token::from_json))
        })
    }

    fn save<'a>(&'a self, key: &'a str, token: &'a Token) -> BoxFuture<'a, Result<(), BoxError>> {
        let (key, token) = (key.to_owned(), token.to_json());
        Box::pin(self.blocking(|store| store.update(key, Some(token))))
    }

    fn remove<'a>(&'a self, key: &'a str) -> BoxFuture<'a, Result<(), BoxError>> {
        let key = key.to_owned();
        Box::pin(self.blocking(|store| store.update(key, None)))
    }

    /// One lock for all keys, since it also keeps processes from undoing each other's writes.
    fn lock<'a>(&'a self, _: &'a str) -> BoxFuture<'a, Result<Guard, BoxError>> {
        Box::pin(async move {
            loop {
                match self.blocking(Self::try_lock).await? {
                    Some(file) => return Ok(Guard::on_drop(move || drop(file))),
                    None => crate::task::sleep(LOCK_POLL).await,
                }
            }
        })
    }

    fn keys<'a>(&'a self, prefix: &'a str) -> BoxFuture<'a, Result<Vec<String>, BoxError>> {
        Box::pin(async move {
            let tokens = self.blocking(Self::read).await?;
            Ok(tokens
                .keys()
                .filter(|key| key.starts_with(prefix))
                .cloned()
                .collect())
        })
    }
}
