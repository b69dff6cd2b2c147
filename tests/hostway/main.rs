//! What a user of the Hostway client sees, on loopback sockets.

mod blocking;
mod csv;
mod errors;
mod example;
mod faults;
mod paging;
mod secrets;
mod server;
mod slips;
mod values;
