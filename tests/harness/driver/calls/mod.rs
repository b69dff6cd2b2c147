//! For each operation that a fixture's `calls` name, the Rust that a user would write.

use std::pin::Pin;

use crate::case::{Case, Outcome};

/// Defines `make`, which finds the code for a case. The client talks to the case's server.
macro_rules! calls {
    (|$client:ident, $case:ident| $(
        $fixture:ident $(with |$builder:ident| $configure:expr)? => {
            $($operation:literal => $call:expr,)*
        }
    )*) => {
        pub fn make<'a>(fixture: &str, $case: &'a Case) -> Option<super::Made<'a>> {
            match (fixture, $case.operation.as_str()) {
                $((stringify!($fixture), $($operation)|*) => Some(Box::pin(async move {
                    #[allow(unused_imports)]
                    use $fixture::{operations::*, *};
                    let builder = calls!(@builder $fixture $case $($builder $configure)?);
                    let $client = builder.retry(RetryPolicy::none()).build()?;
                    Ok(match $case.operation.as_str() {
                        $($operation => $crate::case::json($call),)*
                        _ => unreachable!(),
                    })
                })),)*
                _ => None,
            }
        }
    };
    (@builder $fixture:ident $case:ident) => {
        $fixture::Client::builder().base_url($case.url())
    };
    (@builder $fixture:ident $case:ident $builder:ident $configure:expr) => {{
        let $builder = $fixture::Client::builder();
        $configure
    }};
}

mod broad;
mod credentials;
mod editions;
mod own;
mod replies;
mod reported;
mod requests;

type Made<'a> = Pin<Box<dyn Future<Output = Outcome> + 'a>>;

pub fn make<'a>(fixture: &str, case: &'a Case) -> Made<'a> {
    let groups = [
        broad::make,
        replies::make,
        credentials::make,
        editions::make,
        own::make,
        reported::make,
        requests::make,
    ];
    let made = groups.iter().find_map(|make| make(fixture, case));
    made.expect("tests/harness/driver/calls has no code for this operation")
}
