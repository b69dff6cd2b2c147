pub(crate) mod outgoing;
