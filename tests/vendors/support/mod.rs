//! What the tests of both clients share.

pub mod clock;
mod server;
pub mod trace;

use std::process::Command;

pub use self::server::{Reply, Request, Server, serve};

/// Set in a process that `rerun` started.
pub const IN_CHILD: &str = "VENDORS_TEST_CHILD";

/// Runs one test of this binary again, in a process that has only these variables.
pub async fn rerun(test: &str, variables: &[(&str, &str)]) {
    let mut command = Command::new(std::env::current_exe().unwrap());
    command
        .args(["--exact", test])
        .env_clear()
        .env(IN_CHILD, "1");
    command.envs(variables.iter().copied());
    let output = tokio::process::Command::from(command)
        .output()
        .await
        .unwrap();
    let said = String::from_utf8_lossy(&output.stdout);
    assert!(said.contains("1 passed"), "{said}");
}

/// Every way in which a program might print an error.
pub fn printed(error: &dyn std::error::Error) -> String {
    let causes = error.source().map(printed).unwrap_or_default();
    format!("{error} {error:?} {error:#?} {causes}")
}

#[track_caller]
pub fn assert_hidden(text: &str, secrets: &[&str]) {
    for secret in secrets {
        assert!(!text.contains(secret), "`{secret}` is in: {text}");
    }
}
