//! A row of a table: a call that is not yet sent, and what it gives in a form that can be compared.

use std::fmt::Debug;

use clientsmith_runtime::generated::ErrorBody;
use clientsmith_runtime::reqwest::header::HeaderMap;
use clientsmith_runtime::{Conditional, Decimal, Download, Pending, Response, Timestamp};
use futures_util::future::LocalBoxFuture;
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::Value;

/// Rows of `operationId => call`. A call that gives no plain JSON value names the constructor of
/// [`Case`] that reads it, as in `getInvoice(pdf)`.
macro_rules! cases {
    (@reader) => { Case::json };
    (@reader $reader:ident) => { Case::$reader };
    ($($id:ident $(($reader:ident))? => $call:expr,)*) => {
        vec![$(cases!(@reader $($reader)?)(stringify!($id), $call.response())),*]
    };
}
pub(crate) use cases;

pub fn decimal(text: &str) -> Decimal {
    text.parse().unwrap()
}

pub fn instant(text: &str) -> Timestamp {
    text.parse().unwrap()
}

pub struct Case {
    pub id: &'static str,
    /// How the reply's media type ends: `json`, `csv` or `pdf`.
    pub format: &'static str,
    pub call: LocalBoxFuture<'static, Result<Outcome, String>>,
}

pub struct Outcome {
    pub status: u16,
    pub headers: HeaderMap,
    pub location: Option<String>,
    pub value: Read,
    /// What stood around the value, if the reply was JSON.
    pub envelope: Read,
}

/// A decoded value.
pub struct Read {
    pub json: Value,
    /// Its `Debug` text, which alone shows what had no field or variant.
    pub debug: String,
}

impl Read {
    fn of(value: &impl Shown) -> Self {
        Self {
            json: serde_json::to_value(value).unwrap(),
            debug: format!("{value:?}"),
        }
    }
}

pub trait Shown: Serialize + Debug + 'static {}
impl<T: Serialize + Debug + 'static> Shown for T {}

type Call<T, B, E> = Pending<Response<T, B, E>, B>;

impl Case {
    pub fn json<T: Shown, B: ErrorBody, E: Shown + DeserializeOwned>(
        id: &'static str,
        call: Call<T, B, E>,
    ) -> Self {
        Self::new(id, "json", call, async |value| Ok(value))
    }

    pub fn csv<B: ErrorBody, E: Shown + DeserializeOwned>(
        id: &'static str,
        call: Call<String, B, E>,
    ) -> Self {
        Self::new(id, "csv", call, async |text| Ok(text))
    }

    pub fn pdf<B: ErrorBody, E: Shown + DeserializeOwned>(
        id: &'static str,
        call: Call<Download<B>, B, E>,
    ) -> Self {
        Self::new(id, "pdf", call, async |download| {
            let bytes = download.bytes().await.map_err(|error| error.to_string())?;
            Ok(String::from_utf8_lossy(&bytes).into_owned())
        })
    }

    pub fn conditional<T: Shown, B: ErrorBody, E: Shown + DeserializeOwned>(
        id: &'static str,
        call: Call<Conditional<T>, B, E>,
    ) -> Self {
        Self::new(id, "json", call, async |read| {
            read.into_modified().ok_or("not modified".to_owned())
        })
    }

    fn new<T: 'static, V: Shown, B: ErrorBody, E: Shown + DeserializeOwned>(
        id: &'static str,
        format: &'static str,
        call: Call<T, B, E>,
        read: impl AsyncFnOnce(T) -> Result<V, String> + 'static,
    ) -> Self {
        let call = Box::pin(async move {
            let reply = call.await.map_err(|error| error.to_string())?;
            let (status, headers) = (reply.status().as_u16(), reply.headers().clone());
            let (location, envelope) = (reply.location(), reply.envelope().ok());
            let value = read(reply.into_body()).await?;
            Ok(Outcome {
                status,
                headers,
                location: location.map(String::from),
                value: Read::of(&value),
                envelope: Read::of(&envelope),
            })
        });
        Self { id, format, call }
    }
}
