//! The monitors of M.1082: a ship, and a coast station.
//!
//! The text is a procedure for calls that come in their turn. Where a trace leaves that procedure,
//! the text says nothing of what follows, and the monitor judges no further.

mod coast;
mod rules;
mod ship;
mod step;

pub use coast::judge as judge_coast;
pub use ship::judge as judge_ship;

/// The time that the text gives a station to answer. A timer may overrun by as much.
const GRACE_S: f64 = 5.0;
/// How long the answer to a first call is waited for.
const ANSWER_S: f64 = 25.0;
