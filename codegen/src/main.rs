//! The `clientsmith` command. It uses only the library's public API.

mod cli;

use std::process::ExitCode;

fn main() -> ExitCode {
    cli::run().into()
}
