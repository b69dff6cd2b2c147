//! What the steps of every server share, as `crate::common`.

/// The server's origin.
pub fn url() -> String {
    std::env::var("SERVER_URL").expect(".ci/servers sets SERVER_URL")
}

/// Bytes that are not UTF-8, and that hold a line break and the start of a multipart boundary.
pub const AWKWARD_BYTES: &[u8] = b"\x00\xff\xfe\r\n--edge\r\n";

/// JSON as whatever type a call takes, so that one tour compiles with the client before and after a mend.
#[allow(unused_macros, reason = "only tours use it")]
macro_rules! body {
    ($($json:tt)*) => {
        serde_json::from_value(serde_json::json!($($json)*)).unwrap()
    };
}

/// Makes the calls under `Reading::Strict`, and records them. Some replies must be unreadable before
/// the mend, and none after it. The calls that follow `refused` must fail with an error reply.
#[allow(unused_macros, reason = "only tours use it")]
macro_rules! tour {
    ($api:ident, $builder:expr, |$client:ident| [$($call:expr,)*] refused [$($refused:expr,)*]) => {{
        let file = format!("{}/traffic.har", std::env::var("SCRATCH").unwrap());
        let $client = $builder.reading($api::Reading::Strict).record(file).build().unwrap();
        let failures = Vec::from_iter([$($call.blocking().err()),*].into_iter().flatten());
        $(assert!(matches!($refused.blocking(), Err($api::Error::Api(_))), "{}", stringify!($refused));)*
        assert!(failures.iter().all(|it| matches!(it, $api::Error::Decode(_))), "{failures:#?}");
        assert_eq!(failures.is_empty(), cfg!(mended), "{failures:#?}");
    }};
}

#[allow(unused_imports, reason = "only tours use them")]
pub(crate) use {body, tour};
