//! Tasks and timers on JavaScript's event loop. A timer is `Send` in name only, as there is one thread.

use std::future::poll_fn;
use std::pin::{Pin, pin};
use std::task::{Context, Poll, ready};
use std::time::{Duration, SystemTime, UNIX_EPOCH};

use gloo_timers::future::TimeoutFuture;
use send_wrapper::SendWrapper;
pub(super) use wasm_bindgen_futures::spawn_local as spawn;
pub(crate) use web_time::Instant;

use crate::sync::after;

/// `setTimeout` takes a longer wait for none at all.
const LONGEST_MILLISECONDS: u128 = i32::MAX as u128;

pub(super) fn deferred(work: impl Future<Output = ()> + Send + 'static) -> super::Deferred {
    Box::new(move || spawn(work))
}

/// `SystemTime::now` panics on this target, but the type works.
pub(crate) fn now() -> SystemTime {
    UNIX_EPOCH + Duration::from_millis(js_sys::Date::now() as u64)
}

/// Random bits from Web Crypto, or from `Math.random` where there is none.
pub(crate) fn unguessable() -> u128 {
    let mut bytes = [0; 16];
    if getrandom::fill(&mut bytes).is_err() {
        bytes.fill_with(|| (js_sys::Math::random() * 256.0) as u8);
    }
    u128::from_le_bytes(bytes)
}

pub(crate) struct Sleep {
    until: Instant,
    timer: Option<SendWrapper<TimeoutFuture>>,
}

impl Future for Sleep {
    type Output = ();

    fn poll(mut self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<()> {
        // A timer may fire a little early.
        while let Some(left) = self
            .until
            .checked_duration_since(Instant::now())
            .filter(|left| !left.is_zero())
        {
            let milliseconds = left.as_micros().div_ceil(1000).min(LONGEST_MILLISECONDS) as u32;
            let timer = self
                .timer
                .get_or_insert_with(|| SendWrapper::new(TimeoutFuture::new(milliseconds)));
            ready!(Pin::new(timer).poll(cx));
            self.timer = None;
        }
        Poll::Ready(())
    }
}

pub(crate) fn sleep_until(until: Instant) -> Sleep {
    Sleep { until, timer: None }
}

pub(crate) fn sleep(wait: Duration) -> Sleep {
    sleep_until(after(wait))
}

#[derive(Debug)]
pub(crate) struct Elapsed;

pub(crate) async fn timeout<F: IntoFuture>(wait: Duration, work: F) -> Result<F::Output, Elapsed> {
    let (mut work, mut alarm) = (pin!(work.into_future()), sleep(wait));
    poll_fn(|cx| match work.as_mut().poll(cx) {
        Poll::Ready(outcome) => Poll::Ready(Ok(outcome)),
        Poll::Pending => Pin::new(&mut alarm).poll(cx).map(|()| Err(Elapsed)),
    })
    .await
}
