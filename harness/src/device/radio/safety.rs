//! The two things that must be given before anything is played or keyed.

use super::RadioSection;
use super::section::Connection;
use crate::device::{BenchError, Operator};

/// Proof of both. No output, key or link can be opened without it.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Permit(());

impl Permit {
    /// Checks the declaration, and has the user confirm it unless a flag already has.
    pub fn obtain(
        section: &RadioSection,
        is_confirmed: bool,
        operator: &dyn Operator,
    ) -> Result<Self, BenchError> {
        const DANGER: &str =
            "This makes real distress alerts, and one that reaches the air launches a rescue.";
        let refuse = |why: &str| Err(BenchError::Broken(format!("{why} {DANGER}")));
        let Some(declared) = section.connection.map(Connection::words) else {
            return refuse(
                "the device file must declare `connection: cable` or `connection: dummy-load`.",
            );
        };
        let question = format!(
            "{DANGER}\nIs every transmitter on the bench, the radio included, connected to {declared}, and no antenna?"
        );
        if is_confirmed || operator.ask(&question)? == Some(true) {
            Ok(Self(()))
        } else if operator.is_present() {
            refuse("the connection was not confirmed, so nothing was played or keyed.")
        } else {
            refuse(
                "nobody is at the terminal to confirm the connection: check it, then add --confirm-off-air.",
            )
        }
    }

    #[cfg(test)]
    pub(super) fn for_test() -> Self {
        Self(())
    }
}
