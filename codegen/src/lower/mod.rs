//! Turns a normalized document into the IR.

use crate::ir::Api;
use crate::normalize::outline::Outline;
use crate::problem::Problems;
use crate::settings::Settings;

pub(crate) fn lower(_: &serde_json::Value, _: &Outline, _: &Settings, _: &mut Problems) -> Api {
    Api
}
