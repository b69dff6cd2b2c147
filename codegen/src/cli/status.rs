//! The exit status.

use std::process::ExitCode;

#[derive(Clone, Copy)]
pub enum Status {
    Fine = 0,
    Finding = 1,
    UnusableInput = 2,
}

impl Status {
    pub fn finding_if(found: bool) -> Self {
        if found { Self::Finding } else { Self::Fine }
    }
}

impl From<Status> for ExitCode {
    fn from(status: Status) -> Self {
        Self::from(status as u8)
    }
}
