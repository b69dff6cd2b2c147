//! Lists the runtime's source for `src/package/embedded.rs` to include.
//!
//! A checkout reads `../runtime`. The links in `embedded/` serve only `cargo package`, which
//! replaces them with copies, so a checkout without symlinks builds too.

use std::error::Error;
use std::fmt::Write as _;
use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn main() -> Result<(), Box<dyn Error>> {
    let here = PathBuf::from(env::var("CARGO_MANIFEST_DIR")?);
    let packaged = fs::symlink_metadata(here.join("embedded/src")).is_ok_and(|it| it.is_dir());
    if !packaged && here.join("Cargo.toml.orig").exists() {
        println!(
            "cargo::error=this package lacks the runtime's source, because it was made from a \
             checkout without symbolic links; clone with `git clone -c core.symlinks=true`, and \
             run `cargo package` there"
        );
        return Ok(());
    }
    let (manifest, source) = match packaged {
        true => ("embedded/manifest.toml", "embedded/src"),
        false => ("../runtime/Cargo.toml", "../runtime/src"),
    };
    println!("cargo::rerun-if-changed={source}");

    let mut files = Vec::new();
    list(&here.join(source), "", &mut files)
        .map_err(|error| format!("cannot read the runtime's source in {source}: {error}"))?;
    files.sort();

    let include = |path: &str| {
        format!(
            "include_str!(concat!(env!(\"CARGO_MANIFEST_DIR\"), {:?}))",
            format!("/{path}")
        )
    };
    let mut code = format!("const MANIFEST: &str = {};\n", include(manifest));
    code.push_str("const SOURCES: &[(&str, &str)] = &[\n");
    for file in files {
        writeln!(
            code,
            "({file:?}, {}),",
            include(&format!("{source}/{file}"))
        )?;
    }
    code.push_str("];\n");
    fs::write(Path::new(&env::var("OUT_DIR")?).join("runtime.rs"), code)?;
    Ok(())
}

/// Collects every file but unit tests and what editors leave behind.
fn list(folder: &Path, prefix: &str, files: &mut Vec<String>) -> io::Result<()> {
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        let name = entry.file_name().to_string_lossy().into_owned();
        if name.starts_with('.') || name == "tests" || name == "tests.rs" {
            continue;
        }
        if entry.file_type()?.is_dir() {
            list(&entry.path(), &format!("{prefix}{name}/"), files)?;
        } else if [".rs", ".md", ".lua"].iter().any(|end| name.ends_with(end)) {
            files.push(format!("{prefix}{name}"));
        }
    }
    Ok(())
}
