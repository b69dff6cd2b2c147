//! The `clientsmith` command.

use std::process::ExitCode;

/// Tokens and syntax trees are millions of small allocations, on which the system's allocator spends a third of a run.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> ExitCode {
    clientsmith::run_command()
}
