//! What the steps of every server share, as `crate::common`.

/// The server's origin.
pub fn url() -> String {
    std::env::var("SERVER_URL").expect(".ci/servers sets SERVER_URL")
}

/// Bytes that are not UTF-8, and that hold a line break and the start of a multipart boundary.
pub const AWKWARD_BYTES: &[u8] = b"\x00\xff\xfe\r\n--edge\r\n";
