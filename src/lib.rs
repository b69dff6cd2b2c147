//! Holds the gate (`build.rs`), and the tests and examples of the generated clients.
