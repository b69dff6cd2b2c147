//! The command line and the library, tried on files in temporary folders.

mod arguments;
mod commands;
mod config;
mod coverage;
mod diff;
mod editions;
mod gate;
mod lint;
mod manifest;
mod project;
mod refusals;
mod writing;
