//! The gate: the build fails when `generated/` differs from what `specs/` yields.

fn main() {
    clientsmith::gate("clientsmith.toml", "cargo run -p clientsmith -- generate");
}
