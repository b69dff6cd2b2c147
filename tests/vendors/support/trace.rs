//! Collects every span and event of the calling thread, at every level.

use std::cell::RefCell;
use std::fmt::{Debug, Write as _};
use std::sync::Once;

use tracing::field::Field;
use tracing::span::{Attributes, Id, Record};
use tracing::subscriber::Interest;
use tracing::{Event, Metadata, Subscriber};

thread_local! {
    static TEXT: RefCell<Option<String>> = const { RefCell::new(None) };
}

/// Runs `work` and returns what it traced. The subscriber is global, because a scoped one misses
/// the places that another test's thread reached first.
pub async fn of(work: impl Future<Output = ()>) -> String {
    static INSTALL: Once = Once::new();
    INSTALL.call_once(|| tracing::subscriber::set_global_default(Collector).unwrap());
    tracing::callsite::rebuild_interest_cache();
    TEXT.set(Some(String::new()));
    work.await;
    TEXT.take().unwrap()
}

fn note(field: &Field, value: &dyn Debug) {
    TEXT.with_borrow_mut(|text| {
        text.as_mut()
            .map(|text| writeln!(text, "{field}={value:?}"))
    });
}

struct Collector;

impl Subscriber for Collector {
    fn register_callsite(&self, _: &Metadata<'_>) -> Interest {
        Interest::sometimes()
    }

    fn enabled(&self, _: &Metadata<'_>) -> bool {
        TEXT.with_borrow(Option::is_some)
    }

    fn new_span(&self, span: &Attributes<'_>) -> Id {
        span.record(&mut note);
        Id::from_u64(1)
    }

    fn record(&self, _: &Id, values: &Record<'_>) {
        values.record(&mut note);
    }

    fn event(&self, event: &Event<'_>) {
        event.record(&mut note);
    }

    fn record_follows_from(&self, _: &Id, _: &Id) {}

    fn enter(&self, _: &Id) {}

    fn exit(&self, _: &Id) {}
}
