//! The fixture whose crate has the user's own types.

use crate::case::Case;

calls! { |client, case|
    own_types => {
        "getRanges" => {
            let host: std::net::Ipv4Addr = case.arg("host");
            let port: std::num::NonZeroU16 = case.arg("port");
            let ranges: Vec<std::ops::Range<u8>> = client.get_ranges(host).port(port).await?;
            ranges
        },
        "watch" => client.watch(case.body()).await?.try_next().await?.map(|range| range.0),
    }
}
