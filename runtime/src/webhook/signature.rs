//! Webhooks that are signed as Standard Webhooks 1.0 describes.

use std::fmt;
use std::time::{Duration, SystemTime, UNIX_EPOCH};

use base64::Engine as _;
use base64::engine::general_purpose::STANDARD;
use hmac::{Hmac, KeyInit as _, Mac as _};
use sha2::Sha256;

use super::{HeaderMap, VerifyError, header};
use crate::Secret;

const ID: &str = "webhook-id";
const TIMESTAMP: &str = "webhook-timestamp";
const SIGNATURE: &str = "webhook-signature";

/// Checks the symmetric (`v1`) signatures of Standard Webhooks.
///
/// A delivery can come twice within the tolerance; its `webhook-id` header tells the copies apart
/// from new events.
#[derive(Clone, Debug)]
pub struct SignatureVerifier {
    keys: Secret<Vec<Hmac<Sha256>>>,
    tolerance: Duration,
}

impl SignatureVerifier {
    /// A verifier for a secret as the vendor shows it: base64, with or without `whsec_` before it.
    pub fn new(secret: impl Into<Secret>) -> Result<Self, InvalidSecret> {
        let verifier = Self {
            keys: Secret::new(Vec::new()),
            tolerance: Duration::from_secs(5 * 60),
        };
        verifier.or_secret(secret)
    }

    /// Accepts a further secret, for the time in which one replaces another.
    pub fn or_secret(self, secret: impl Into<Secret>) -> Result<Self, InvalidSecret> {
        let secret = secret.into();
        let text = secret.expose().trim();
        let key = STANDARD.decode(text.strip_prefix("whsec_").unwrap_or(text));
        // Anyone could sign with an empty key, which is what an unset variable would give.
        let key = key
            .ok()
            .filter(|key| !key.is_empty())
            .ok_or(InvalidSecret)?;
        let mut keys = self.keys.into_exposed();
        keys.push(Hmac::new_from_slice(&key).map_err(|_| InvalidSecret)?);
        Ok(Self {
            keys: Secret::new(keys),
            tolerance: self.tolerance,
        })
    }

    /// How far a webhook's timestamp may be from now, either way; five minutes by default.
    #[must_use]
    pub fn tolerance(mut self, tolerance: Duration) -> Self {
        self.tolerance = tolerance;
        self
    }

    /// Checks the signatures in constant time, and then the timestamp. `body` must be the bytes as they came.
    pub fn verify(&self, headers: &HeaderMap, body: &[u8]) -> Result<(), VerifyError> {
        self.verify_at(headers, body, crate::task::now())
    }

    /// Checks a webhook that was received at `now`, such as one taken from a queue.
    pub fn verify_at(
        &self,
        headers: &HeaderMap,
        body: &[u8],
        now: SystemTime,
    ) -> Result<(), VerifyError> {
        let (id, timestamp) = (header(headers, ID)?, header(headers, TIMESTAMP)?);
        let sent: u64 = timestamp
            .parse()
            .map_err(|_| VerifyError::MalformedHeader(TIMESTAMP))?;
        let signatures: Vec<_> = header(headers, SIGNATURE)?
            .split(' ')
            .filter_map(|entry| STANDARD.decode(entry.strip_prefix("v1,")?).ok())
            .collect();
        let signed_with = |key: &Hmac<Sha256>| {
            let mut mac = key.clone();
            for part in [id.as_bytes(), b".", timestamp.as_bytes(), b".", body] {
                mac.update(part);
            }
            signatures
                .iter()
                .any(|signature| mac.clone().verify_slice(signature).is_ok())
        };
        if !self.keys.expose().iter().any(signed_with) {
            return Err(VerifyError::WrongSignature);
        }
        let now = now.duration_since(UNIX_EPOCH).unwrap_or_default().as_secs();
        if now.abs_diff(sent) > self.tolerance.as_secs() {
            return Err(VerifyError::OutsideTolerance);
        }
        Ok(())
    }
}

/// A signing secret is empty or not base64.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct InvalidSecret;

impl fmt::Display for InvalidSecret {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(
            "a webhook secret must be base64 and not empty, with or without `whsec_` before it",
        )
    }
}

impl std::error::Error for InvalidSecret {}

#[cfg(test)]
mod tests {
    use standardwebhooks::Webhook;

    use super::*;

    const OLD: &str = "whsec_b2xkIGtleSBmb3IgdGhlc2UgdGVzdHMh";
    const NEW: &str = "whsec_bmV3IGtleSBmb3IgdGhlc2UgdGVzdHMh";
    const SENT: u64 = 1_800_000_000;
    const BODY: &[u8] = br#"{"type":"pet.adopted"}"#;

    fn sign(secret: &str, id: &str, time: u64, body: &[u8]) -> String {
        Webhook::new(secret)
            .unwrap()
            .sign(id, time as i64, body)
            .unwrap()
    }

    fn headers(id: &str, time: impl ToString, signature: &str) -> HeaderMap {
        let pairs = [
            (ID, id),
            (TIMESTAMP, &time.to_string()),
            (SIGNATURE, signature),
        ];
        pairs
            .into_iter()
            .map(|(name, value)| (name.parse().unwrap(), value.parse().unwrap()))
            .collect()
    }

    fn at(seconds: u64) -> SystemTime {
        UNIX_EPOCH + Duration::from_secs(seconds)
    }

    #[test]
    fn accepts_what_the_reference_library_signs() {
        let mut random = fastrand::Rng::with_seed(7);
        let now = UNIX_EPOCH.elapsed().unwrap().as_secs();
        for round in 0..200 {
            let key: Vec<_> = (0..random.usize(1..100)).map(|_| random.u8(..)).collect();
            let body: String = (0..round).map(|_| random.char(..)).collect();
            let (secret, id) = (STANDARD.encode(key), format!("msg_{round}"));
            let headers = headers(&id, now, &sign(&secret, &id, now, body.as_bytes()));
            assert_eq!(
                SignatureVerifier::new(secret)
                    .unwrap()
                    .verify(&headers, body.as_bytes()),
                Ok(())
            );
        }
    }

    #[test]
    fn a_change_to_any_signed_part_is_refused() {
        let good = sign(NEW, "a", SENT, BODY);
        let verifier = SignatureVerifier::new(NEW).unwrap();
        for (headers, body) in [
            (headers("b", SENT, &good), BODY),
            (headers("a", SENT + 1, &good), BODY),
            (headers("a", SENT, &good), &BODY[1..]),
            (headers("a", SENT, &good[..23]), BODY),
            (headers("a", SENT, "v1,"), BODY),
            (headers("a", SENT, &good.replace("v1,", "v1a,")), BODY),
            (headers("a", SENT, &sign(OLD, "a", SENT, BODY)), BODY),
        ] {
            assert_eq!(
                verifier.verify_at(&headers, body, at(SENT)),
                Err(VerifyError::WrongSignature)
            );
        }
    }

    #[test]
    fn one_good_signature_and_one_good_secret_are_enough() {
        let (old, new) = (sign(OLD, "a", SENT, BODY), sign(NEW, "a", SENT, BODY));
        let verifier = SignatureVerifier::new(NEW).unwrap();
        let several = headers("a", SENT, &format!("v1a,AAAA junk {old} {new}"));
        assert_eq!(verifier.verify_at(&several, BODY, at(SENT)), Ok(()));
        let rotating = verifier.or_secret(OLD).unwrap();
        assert_eq!(
            rotating.verify_at(&headers("a", SENT, &old), BODY, at(SENT)),
            Ok(())
        );
    }

    #[test]
    fn the_timestamp_must_be_within_the_tolerance_either_way() {
        let headers = headers("a", SENT, &sign(NEW, "a", SENT, BODY));
        let verifier = SignatureVerifier::new(NEW).unwrap();
        let late = Err(VerifyError::OutsideTolerance);
        for (now, outcome) in [(SENT + 300, Ok(())), (SENT + 301, late), (SENT - 301, late)] {
            assert_eq!(verifier.verify_at(&headers, BODY, at(now)), outcome);
        }
        let lenient = verifier.tolerance(Duration::from_secs(400));
        assert_eq!(lenient.verify_at(&headers, BODY, at(SENT + 301)), Ok(()));
    }

    #[test]
    fn bad_input_is_named() {
        for secret in ["", "whsec_", "whsec_not base64"] {
            assert_eq!(SignatureVerifier::new(secret).err(), Some(InvalidSecret));
        }
        let verifier = SignatureVerifier::new(NEW).unwrap();
        assert_eq!(
            verifier.verify(&HeaderMap::new(), BODY),
            Err(VerifyError::MissingHeader(ID))
        );
        let outcome = verifier.verify(&headers("a", "noon", "v1,AAAA"), BODY);
        assert_eq!(outcome, Err(VerifyError::MalformedHeader(TIMESTAMP)));
    }
}
