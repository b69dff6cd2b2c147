//! Holds the gate (`build.rs`), and the tests and examples of the generated clients.

/// Makes every Rust snippet of the manual a doctest.
macro_rules! pages {
    ($($name:ident: $path:literal,)*) => {
        $(
            #[cfg(doctest)]
            #[doc = include_str!(concat!("../", $path))]
            mod $name {}
        )*

        #[test]
        fn every_page_is_listed() {
            let docs = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/docs")).unwrap();
            for page in docs {
                let path = format!("docs/{}", page.unwrap().file_name().display());
                // The tutorial's programs use the client that it generates, so `.ci/tutorial` runs them.
                assert!([$($path,)* "docs/tutorial.md"].contains(&path.as_str()), "{path} is not in src/lib.rs");
            }
        }
    };
}

pages! {
    readme: "README.md",
    contributing: "CONTRIBUTING.md",
    architecture: "docs/architecture.md",
    auth: "docs/auth.md",
    beyond_pricing: "docs/beyond-pricing.md",
    cli: "docs/cli.md",
    clients: "docs/clients.md",
    command: "docs/command.md",
    downloading: "docs/downloading.md",
    editions: "docs/editions.md",
    errors: "docs/errors.md",
    extensions: "docs/extensions.md",
    hostaway: "docs/hostaway.md",
    hostway: "docs/hostway.md",
    oauth: "docs/oauth.md",
    openapi: "docs/openapi.md",
    own_types: "docs/own-types.md",
    paging: "docs/paging.md",
    performance: "docs/performance.md",
    replies: "docs/replies.md",
    requests: "docs/requests.md",
    retries: "docs/retries.md",
    streams: "docs/streams.md",
    testing: "docs/testing.md",
    traffic: "docs/traffic.md",
    transport: "docs/transport.md",
    updating: "docs/updating.md",
    upgrading: "docs/upgrading.md",
    wasm: "docs/wasm.md",
    workers: "docs/workers.md",
    beyond_pricing_readme: "generated/beyond-pricing/README.md",
    hostaway_readme: "generated/hostaway/README.md",
    hostway_readme: "generated/hostway/README.md",
}
