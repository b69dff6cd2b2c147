//! A HAR file that is whole after every write.

use std::fs::{File, OpenOptions};
use std::io::{self, Read as _, Seek as _, SeekFrom, Write as _};
use std::path::Path;

const HEAD: &str = r#"{"log":{"version":"1.2","creator":{"name":"clientsmith","version":""#;
const NO_ENTRY_YET: &str = r#""},"entries":["#;
const TAIL: &str = "\n]}}\n";

pub(super) struct HarFile(File);

impl HarFile {
    /// Creates the file, or goes on with an earlier recording. It overwrites nothing.
    pub fn open(path: &Path) -> io::Result<Self> {
        let mut options = OpenOptions::new();
        options.read(true).write(true).create(true).truncate(false);
        #[cfg(unix)]
        std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
        let mut har = Self(options.open(path)?);
        har.locked(|file| {
            if !file.metadata()?.is_file() {
                return Err(io::Error::other("it is not a regular file"));
            }
            if file.metadata()?.len() == 0 {
                file.write_all([HEAD, env!("CARGO_PKG_VERSION"), NO_ENTRY_YET, TAIL].concat().as_bytes())?;
            }
            if !holds(file, SeekFrom::Start(0), HEAD) || !ends_with(file, TAIL) {
                let why = "it exists and is not a recording as a client left it; move it, or choose another path";
                return Err(io::Error::other(why));
            }
            #[cfg(unix)]
            file.set_permissions(std::os::unix::fs::PermissionsExt::from_mode(0o600))?;
            Ok(())
        })?;
        Ok(har)
    }

    /// Writes an entry and the file's closing brackets over the old ones, in one step.
    pub fn append(&mut self, entry: &str) -> io::Result<()> {
        self.locked(|file| {
            let separator = if ends_with(file, &format!("[{TAIL}")) {
                "\n"
            } else {
                ",\n"
            };
            if !ends_with(file, TAIL) {
                return Err(io::Error::other("something else has changed the file"));
            }
            let end = file.seek(SeekFrom::End(-(TAIL.len() as i64)))?;
            let written = file.write_all([separator, entry, TAIL].concat().as_bytes());
            if written.is_err() {
                // The disk may be full, so the brackets go back where they were.
                file.set_len(end + TAIL.len() as u64)?;
                file.seek(SeekFrom::Start(end))?;
                file.write_all(TAIL.as_bytes())?;
            }
            written
        })
    }

    /// Other clients and processes may record to the same file.
    fn locked(&mut self, work: impl FnOnce(&mut File) -> io::Result<()>) -> io::Result<()> {
        self.0.lock()?;
        work(&mut self.0).and(self.0.unlock())
    }
}

fn ends_with(file: &mut File, text: &str) -> bool {
    holds(file, SeekFrom::End(-(text.len() as i64)), text)
}

fn holds(file: &mut File, at: SeekFrom, text: &str) -> bool {
    let mut found = vec![0; text.len()];
    file.seek(at)
        .and_then(|_| file.read_exact(&mut found))
        .is_ok()
        && found == text.as_bytes()
}
