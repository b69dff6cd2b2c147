//! Webhooks that carry Basic credentials.

use base64::Engine as _;
use base64::engine::general_purpose::STANDARD;
use subtle::ConstantTimeEq as _;

use super::{HeaderMap, VerifyError, header};
use crate::Secret;

const AUTHORIZATION: &str = "authorization";

/// Checks the Basic credentials that were registered with a webhook. They do not vouch for the body,
/// so receive it over HTTPS.
#[derive(Clone, Debug)]
pub struct BasicVerifier {
    expected: Secret,
}

impl BasicVerifier {
    /// A verifier for one user name and password.
    pub fn new(user: impl AsRef<str>, password: impl Into<Secret>) -> Self {
        let expected = format!("{}:{}", user.as_ref(), password.into().expose());
        Self {
            expected: expected.into(),
        }
    }

    /// Checks the `Authorization` header, in a time that depends only on the length of what was sent.
    pub fn verify(&self, headers: &HeaderMap, _body: &[u8]) -> Result<(), VerifyError> {
        let given = header(headers, AUTHORIZATION)?
            .split_once(' ')
            .filter(|(scheme, _)| scheme.eq_ignore_ascii_case("basic"))
            .and_then(|(_, encoded)| STANDARD.decode(encoded.trim()).ok())
            .ok_or(VerifyError::MalformedHeader(AUTHORIZATION))?;
        let expected = self.expected.expose().as_bytes();
        // Comparing the slices would return early on a wrong length, and so give the length away.
        let pairs = given.iter().zip(expected.iter().cycle());
        let equal = pairs.fold(given.len().ct_eq(&expected.len()), |all, (a, b)| {
            all & a.ct_eq(b)
        });
        bool::from(equal)
            .then_some(())
            .ok_or(VerifyError::WrongCredentials)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_exact_credentials_pass() {
        let verifier = BasicVerifier::new("hook", "pa:ss");
        let verify = |value: String| {
            let headers =
                HeaderMap::from_iter([(reqwest::header::AUTHORIZATION, value.parse().unwrap())]);
            verifier.verify(&headers, b"{}")
        };
        assert_eq!(verify("Basic aG9vazpwYTpzcw==".into()), Ok(()));
        assert_eq!(verify("basic  aG9vazpwYTpzcw==".into()), Ok(()));
        for wrong in ["hook:pa:sS", "hook:pa:s", "hook:pa:sshook:pa:ss", "h"] {
            let outcome = verify(format!("Basic {}", STANDARD.encode(wrong)));
            assert_eq!(outcome, Err(VerifyError::WrongCredentials), "{wrong}");
        }
        for malformed in ["Bearer aG9vazpwYTpzcw==", "Basic !", "Basic"] {
            assert_eq!(
                verify(malformed.into()),
                Err(VerifyError::MalformedHeader(AUTHORIZATION))
            );
        }
        let absent = verifier.verify(&HeaderMap::new(), b"");
        assert_eq!(absent, Err(VerifyError::MissingHeader(AUTHORIZATION)));
        assert!(!format!("{verifier:?}").contains("pa:ss"));
    }
}
