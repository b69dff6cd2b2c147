//! The command line and the library, tried on files in temporary folders.

mod add;
mod arguments;
mod commands;
mod config;
mod coverage;
mod diff;
mod download;
mod editions;
mod encodings;
mod first_call;
mod gate;
mod lint;
mod manifest;
mod misused;
mod own;
mod project;
mod refusals;
mod site;
mod traffic;
mod update;
mod writing;
