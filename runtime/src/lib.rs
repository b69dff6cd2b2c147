//! All that is the same for every client that clientsmith generates.
