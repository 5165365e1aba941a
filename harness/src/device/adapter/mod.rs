//! Programs as stations, in virtual time. The harness owns the clock: it tells the program the
//! time with each message, and the program says when it next wants to be told.

mod cases;
mod link;
mod message;
mod process;
mod scripted;
#[cfg(test)]
mod tampered;

pub(crate) use cases::AdapterCases;
pub(crate) use link::VirtualLink;
pub(crate) use message::{Body, Greeting, Level, PROTOCOL, Reply, Request, Reset, Signal};
pub(crate) use process::{AdapterProcess, AdapterSection};
pub(crate) use scripted::ScriptedProgram;
#[cfg(test)]
pub(crate) use tampered::Tampered;

use super::LinkError;

/// The far end of the adapter protocol.
pub(crate) trait Program: Send {
    fn greeting(&self) -> &Greeting;

    /// Hands over one message, and gives all that comes back up to and including `done`.
    fn exchange(&mut self, request: &Request) -> Result<Vec<Reply>, LinkError>;

    /// The messages since the last reset.
    fn log(&self) -> String {
        String::new()
    }
}
