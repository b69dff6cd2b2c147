//! Checks the `x-expect` of every fixture against the crate that was generated from it.

mod calls;
mod case;
mod expect;
mod models;
mod server;

use std::collections::BTreeMap;
use std::panic::{self, AssertUnwindSafe};
use std::process::ExitCode;

use crate::expect::Expect;

fn main() -> ExitCode {
    let fixtures: BTreeMap<String, Expect> = serde_json::from_str(cases::EXPECTATIONS).unwrap();
    panic::set_hook(Box::new(|failure| eprintln!("{failure}")));
    let (mut checked, mut failed) = (0, 0);
    let mut check = |name: String, test: &dyn Fn()| {
        checked += 1;
        if panic::catch_unwind(AssertUnwindSafe(test)).is_err() {
            failed += 1;
            eprintln!("FAILED: {name}\n");
        }
    };
    for (fixture, expect) in &fixtures {
        let name = |what: String| format!("{fixture}: {what}\n({})", expect.summary);
        for it in &expect.roundtrip {
            let name = name(format!("roundtrip of {} as {}", it.json, it.schema));
            check(name, &|| models::roundtrip(fixture, it));
        }
        for it in &expect.reads {
            let name = name(format!("reading {} as {}", it.json, it.schema));
            check(name, &|| models::reads(fixture, it));
        }
        for it in &expect.reject {
            let name = name(format!("reject {} as {}", it.json, it.schema));
            check(name, &|| models::reject(fixture, it));
        }
        for (index, it) in expect.calls.iter().enumerate() {
            let name = name(format!("call {}, {}", index + 1, it.operation));
            check(name, &|| case::check(fixture, it));
        }
    }
    println!("{} of {checked} expectations hold", checked - failed);
    ExitCode::from(u8::from(failed > 0 || checked == 0))
}
