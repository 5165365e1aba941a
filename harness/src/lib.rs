//! A conformance harness for marine Digital Selective Calling.

#[doc(hidden)]
pub mod cli;
mod device;
pub mod signal;
mod suite;

pub use device::Report;
pub use suite::transmitter;
