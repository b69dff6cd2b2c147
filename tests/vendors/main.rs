//! The Hostaway and Beyond Pricing clients as an integrator uses them, against loopback servers.

mod beyond_client;
mod hostaway_client;
mod mocks;
mod samples;
mod stacks;
mod support;
