//! Waits for a future on the caller's thread, while one shared background thread does the I/O.

use std::io;
use std::pin::pin;
use std::sync::{Arc, OnceLock};
use std::task::{Context, Poll, Wake, Waker};
use std::thread::{self, Thread};

use tokio::runtime::{Builder, Runtime};

use crate::Error;
use crate::description::Operation;

static RUNTIME: OnceLock<Runtime> = OnceLock::new();
static STARTING: Operation = Operation {
    name: "starting the background thread",
    ..Operation::DEFAULT
};

fn runtime() -> io::Result<&'static Runtime> {
    if let Some(runtime) = RUNTIME.get() {
        return Ok(runtime);
    }
    let mut started = Some(
        Builder::new_multi_thread()
            .worker_threads(1)
            .thread_name("api-client")
            .enable_all()
            .build()?,
    );
    let runtime = RUNTIME.get_or_init(|| started.take().expect("taken at most once"));
    if let Some(spare) = started {
        spare.shutdown_background();
    }
    Ok(runtime)
}

struct Unpark(Thread);

impl Wake for Unpark {
    fn wake(self: Arc<Self>) {
        self.0.unpark();
    }
}

/// Not `Runtime::block_on`, which panics on a thread of another runtime.
pub(crate) fn wait<F: Future, B>(future: F) -> Result<F::Output, Error<B>> {
    let _entered = runtime()
        .map_err(|error| Error::io(&STARTING, error))?
        .enter();
    let waker = Waker::from(Arc::new(Unpark(thread::current())));
    let mut future = pin!(tokio::task::coop::unconstrained(future));
    loop {
        match future.as_mut().poll(&mut Context::from_waker(&waker)) {
            Poll::Ready(output) => return Ok(output),
            Poll::Pending => thread::park(),
        }
    }
}
