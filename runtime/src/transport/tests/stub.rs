//! A transport in memory, for tests that control the clock or the size of each chunk.

use bytes::Bytes;
use futures_util::stream;
use reqwest::StatusCode;

use super::*;
use crate::{BoxError, BoxFuture, HttpBody, HttpRequest, HttpResponse, SendError, Transport};

pub struct Stub<F>(F);

impl<F, R> Transport for Stub<F>
where
    F: Fn(HttpRequest) -> R + Send + Sync + 'static,
    R: Future<Output = HttpResponse> + Send + 'static,
{
    fn send(&self, request: HttpRequest) -> BoxFuture<'_, Result<HttpResponse, SendError>> {
        let reply = (self.0)(request);
        Box::pin(async { Ok(reply.await) })
    }
}

pub fn over<R: Future<Output = HttpResponse> + Send + 'static>(
    api: &'static Api,
    answer: impl Fn(HttpRequest) -> R + Send + Sync + 'static,
) -> Builder {
    builder_for(api, "http://127.0.0.1").transport(Stub(answer))
}

pub fn reply(
    status: u16,
    headers: &[(&'static str, &str)],
    body: impl Into<HttpBody>,
) -> HttpResponse {
    let mut reply = HttpResponse::new(StatusCode::from_u16(status).unwrap(), body);
    for (name, value) in headers {
        reply.headers.append(*name, value.parse().unwrap());
    }
    reply
}

/// Gives each chunk after a pause.
pub fn trickle(
    chunks: impl IntoIterator<Item = Bytes, IntoIter: Send + 'static>,
    pause: Duration,
) -> HttpBody {
    let chunks = stream::unfold(chunks.into_iter(), move |mut chunks| async move {
        let chunk = chunks.next()?;
        tokio::time::sleep(pause).await;
        Some((Ok::<_, BoxError>(chunk), chunks))
    });
    HttpBody::stream(chunks, None)
}

pub async fn open(client: &Client, call: Prepared) -> Result<BodyStream, Error> {
    let call = Prepared {
        delivery: Delivery::Streamed,
        ..call
    };
    match client.execute(call).await?.body {
        ReplyBody::Streamed(stream) => Ok(stream),
        ReplyBody::Buffered(_) => panic!("the download was buffered"),
    }
}

pub async fn next_chunk(stream: &mut BodyStream) -> Option<Result<Bytes, Error>> {
    std::future::poll_fn(|cx| stream.poll_chunk(cx)).await
}

pub async fn drain(mut stream: BodyStream) -> Result<Vec<u8>, Error> {
    let mut body = Vec::new();
    while let Some(chunk) = next_chunk(&mut stream).await {
        body.extend(chunk?);
    }
    Ok(body)
}
