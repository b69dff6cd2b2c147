//! Applies a survey, all or nothing.
//!
//! New content is first written beside its destination. Only then are files renamed, the old ones
//! aside and the new ones into place, and a failure at any step undoes the steps before it.
//! A file in a folder that this run has made replaces nothing, and is written in place.

use std::collections::HashSet;
use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};

use super::difference::DifferenceKind;
use super::survey::{Change, Survey};
use crate::error::Error;
use crate::parallel;

pub(crate) fn commit(survey: &Survey<'_>) -> Result<(), Error> {
    survey.refuse_occupied()?;
    let mut journal = Journal::default();
    if let Err(error) = journal.apply(&survey.changes) {
        journal.undo();
        return Err(error);
    }
    // The output is complete: what fails from here on leaves only litter.
    for old in journal.set_aside {
        let _ = fs::remove_file(old);
    }
    for change in survey.of_kind(DifferenceKind::LeftOver) {
        let parents = change.difference.path.ancestors().skip(1);
        for folder in parents.take_while(|folder| *folder != change.root) {
            if fs::remove_dir(folder).is_err() {
                break;
            }
        }
    }
    Ok(())
}

enum Step {
    MadeFolder(PathBuf),
    MadeFile(PathBuf),
    Renamed { from: PathBuf, to: PathBuf },
}

#[derive(Default)]
struct Journal {
    steps: Vec<Step>,
    set_aside: Vec<PathBuf>,
    new_folders: HashSet<PathBuf>,
}

impl Journal {
    fn apply(&mut self, changes: &[Change<'_>]) -> Result<(), Error> {
        self.stage(changes)?;
        for change in changes {
            let path = &change.difference.path;
            if let DifferenceKind::Stale | DifferenceKind::LeftOver = change.difference.kind {
                let old = beside(path, "old");
                self.rename(path, &old)
                    .map_err(Error::io("replace", path))?;
                self.set_aside.push(old);
            }
            if change.text.is_some() && !self.is_in_new_folder(path) {
                self.rename(&beside(path, "new"), path)
                    .map_err(Error::io("write", path))?;
            }
        }
        Ok(())
    }

    fn is_in_new_folder(&self, path: &Path) -> bool {
        path.parent()
            .is_some_and(|it| self.new_folders.contains(it))
    }

    fn draft_of(&self, path: &Path) -> PathBuf {
        match self.is_in_new_folder(path) {
            true => path.to_owned(),
            false => beside(path, "new"),
        }
    }

    fn stage(&mut self, changes: &[Change<'_>]) -> Result<(), Error> {
        let files: Vec<_> = changes
            .iter()
            .filter_map(|change| Some((&change.difference.path, change.text?)))
            .collect();
        files
            .iter()
            .try_for_each(|(path, _)| self.make_folders(path))?;
        // Creating the files takes a sixth of a run.
        let outcomes = parallel::map(&files, |(path, text)| {
            fs::File::create_new(self.draft_of(path)).map(|mut file| {
                // A replaced file keeps its mode, which may keep others from reading it.
                if !self.is_in_new_folder(path)
                    && let Ok(old) = fs::metadata(path)
                {
                    file.set_permissions(old.permissions())?;
                }
                file.write_all(text)
            })
        });
        let mut first_failure = Ok(());
        for ((path, _), created) in files.into_iter().zip(outcomes) {
            if created.is_ok() {
                self.steps.push(Step::MadeFile(self.draft_of(path)));
            }
            first_failure = first_failure.and(created.flatten().map_err(Error::io("write", path)));
        }
        first_failure
    }

    fn make_folders(&mut self, path: &Path) -> Result<(), Error> {
        if self.is_in_new_folder(path) {
            return Ok(());
        }
        let absent = |folder: &&Path| !folder.as_os_str().is_empty() && !folder.is_dir();
        let folders: Vec<&Path> = path.ancestors().skip(1).take_while(absent).collect();
        for folder in folders.into_iter().rev() {
            // `new/..` exists as soon as `new` does.
            if !folder.is_dir() {
                fs::create_dir(folder).map_err(Error::io("create", folder))?;
                self.steps.push(Step::MadeFolder(folder.to_owned()));
                self.new_folders.insert(folder.to_owned());
            }
        }
        Ok(())
    }

    fn rename(&mut self, from: &Path, to: &Path) -> std::io::Result<()> {
        fs::rename(from, to)?;
        self.steps.push(Step::Renamed {
            from: from.to_owned(),
            to: to.to_owned(),
        });
        Ok(())
    }

    /// Goes on after a failure, to restore as much as it can.
    fn undo(self) {
        for step in self.steps.into_iter().rev() {
            let _ = match step {
                Step::MadeFolder(folder) => fs::remove_dir(folder),
                Step::MadeFile(file) => fs::remove_file(file),
                Step::Renamed { from, to } => fs::rename(to, from),
            };
        }
    }
}

/// A temporary name that keeps the extension, so that what a killed run leaves among the sources
/// is recognised by its header and removed by the next.
fn beside(path: &Path, role: &str) -> PathBuf {
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    path.with_file_name(format!(".{role}-{}-{name}", std::process::id()))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::mark::header;
    use crate::output::survey;
    use crate::settings::OutputFile;

    #[test]
    fn a_failure_among_the_renames_restores_everything() {
        let folder = tempfile::tempdir().unwrap();
        let root = folder.path();
        let old = header("a.rs") + "old";
        fs::create_dir(root.join("src")).unwrap();
        for name in ["src/a.rs", "src/left.rs", "src/z.rs"] {
            fs::write(root.join(name), &old).unwrap();
        }
        let files = ["src/a.rs", "src/new/b.rs", "src/z.rs"].map(|path| OutputFile {
            path: path.to_owned(),
            text: header(path) + "new",
        });
        let survey = survey(&[(root, &files)], &[]).unwrap();
        fs::remove_file(root.join("src/z.rs")).unwrap();

        assert!(matches!(commit(&survey), Err(Error::Io { .. })));
        assert_eq!(fs::read_dir(root.join("src")).unwrap().count(), 2);
        for name in ["src/a.rs", "src/left.rs"] {
            assert_eq!(fs::read_to_string(root.join(name)).unwrap(), old);
        }
    }
}
