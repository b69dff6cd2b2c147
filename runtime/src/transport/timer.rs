//! The timeout of an attempt, and the deadline of a call.

use std::future::poll_fn;
use std::pin::{Pin, pin};
use std::sync::Arc;
use std::task::{Context, Poll, ready};
use std::time::Duration;

use super::seam::UploadWatch;
use crate::Error;
use crate::description::Operation;
use crate::error::{Fault, TimeoutError};
use crate::sync::{FOREVER, after};
use crate::task::{Instant, Sleep, sleep_until};

/// A caller that sees its timeout later than this was parked, or its whole program was stalled.
const LATE: Duration = Duration::from_millis(100);

/// The end of the time for a whole call.
#[derive(Clone, Copy)]
pub(super) struct Deadline {
    pub at: Instant,
    span: Duration,
}

impl Deadline {
    pub fn after(span: Duration) -> Self {
        Self {
            at: after(span),
            span,
        }
    }

    pub fn left(self) -> Duration {
        self.at.saturating_duration_since(Instant::now())
    }

    pub fn missed(self, operation: &'static Operation) -> Error {
        timed_out(
            operation,
            format!("the deadline of {:?} has passed", self.span),
        )
    }
}

/// Runs out when neither side has moved for the timeout. It needs no runtime until there is a wait.
pub(super) struct Timer {
    operation: &'static Operation,
    timeout: Duration,
    deadline: Option<Deadline>,
    upload: Option<Arc<UploadWatch>>,
    /// Unset until there is a wait, so a slow reader is not taken for a silent server.
    due: Option<Instant>,
    was_extended: bool,
    /// It may ring before `due`, and is then set anew.
    alarm: Option<Pin<Box<Sleep>>>,
}

impl Timer {
    pub fn new(
        operation: &'static Operation,
        timeout: Duration,
        upload: Option<Arc<UploadWatch>>,
    ) -> Self {
        Self {
            operation,
            timeout,
            deadline: None,
            upload,
            due: None,
            was_extended: false,
            alarm: None,
        }
    }

    /// For a body that outlives the call's future, which keeps the deadline until then.
    pub fn keep(&mut self, deadline: Option<Deadline>) {
        if deadline.is_some() {
            (self.deadline, self.alarm) = (deadline, None);
        }
    }

    pub fn lift(&mut self) {
        self.timeout = FOREVER;
        self.restart();
    }

    /// Ends a silence.
    pub fn restart(&mut self) {
        (self.due, self.was_extended) = (None, false);
    }

    pub fn check_deadline(&self) -> Result<(), Error> {
        match self.deadline {
            Some(deadline) if deadline.left().is_zero() => Err(deadline.missed(self.operation)),
            _ => Ok(()),
        }
    }

    pub async fn bound<T>(&mut self, work: impl Future<Output = T>) -> Result<T, Error> {
        let mut work = pin!(work);
        poll_fn(|cx| match work.as_mut().poll(cx) {
            Poll::Ready(outcome) => Poll::Ready(Ok(outcome)),
            Poll::Pending => self.poll_expired(cx).map(Err),
        })
        .await
    }

    pub fn poll_expired(&mut self, cx: &mut Context<'_>) -> Poll<Error> {
        loop {
            let due = *self.due.get_or_insert_with(|| after(self.timeout));
            let ring_at = self.deadline.map_or(due, |deadline| due.min(deadline.at));
            let alarm = self
                .alarm
                .get_or_insert_with(|| Box::pin(sleep_until(ring_at)));
            ready!(alarm.as_mut().poll(cx));
            self.alarm = None;
            if let Err(missed) = self.check_deadline() {
                return Poll::Ready(missed);
            }
            let moved_at = self.upload.as_ref().and_then(|upload| upload.moved_at());
            let due = moved_at.map_or(due, |moved_at| {
                due.max(moved_at + self.timeout.min(FOREVER))
            });
            self.due = Some(match Instant::now().checked_duration_since(due) {
                None => due,
                // That time was not the server's, whose reply may be there to read.
                Some(late) if late > LATE && !self.was_extended => {
                    self.was_extended = true;
                    after(self.timeout.min(late * 4))
                }
                Some(_) => {
                    let message = format!("timed out after {:?}", self.timeout);
                    return Poll::Ready(timed_out(self.operation, message));
                }
            });
        }
    }
}

fn timed_out(operation: &'static Operation, message: String) -> Error {
    Error::Timeout(TimeoutError::new(Fault::new(operation, message), true))
}
