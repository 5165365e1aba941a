//! A working channel, and the two ways round in which a call names it.

use super::Role;
use crate::m493::symbols::EOS_REQUEST;
use crate::m493::{Fields, Tuning};

/// A two-frequency channel, by its number or by its frequencies.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Working {
    ship: Tuning,
    coast: Tuning,
}

impl Working {
    /// The channel on which the ship transmits on `ship`, and the coast station on `coast`. A
    /// channel number stands for both.
    pub const fn new(ship: Tuning, coast: Tuning) -> Self {
        Self { ship, coast }
    }

    /// The channel that a call names, if it names one.
    pub fn of(call: &Fields) -> Option<Self> {
        let (rx, tx) = (call.rx?, call.tx.or(call.rx)?);
        Some(match receiver(call)? {
            Role::Coast => Self::new(rx, tx),
            Role::Ship => Self::new(tx, rx),
        })
    }

    /// Where `role` transmits: the channel number, or the frequency in kHz.
    pub fn name(self, role: Role) -> String {
        let tuning = match role {
            Role::Ship => self.ship,
            Role::Coast => self.coast,
        };
        let number = tuning.channel().map(f64::from);
        number.or(tuning.khz()).unwrap_or_default().to_string()
    }

    /// The two elements, the first being where `role` receives.
    pub(super) fn elements(self, role: Role) -> (Tuning, Option<Tuning>) {
        match role {
            _ if self.ship == self.coast && self.ship.channel().is_some() => (self.ship, None),
            Role::Coast => (self.ship, Some(self.coast)),
            Role::Ship => (self.coast, Some(self.ship)),
        }
    }
}

/// Whose receive frequency comes first: the called station's in a call, and the sender's in an
/// acknowledgement (M.493-16 A1/8.3.2).
fn receiver(call: &Fields) -> Option<Role> {
    Some(match (Role::of_sender(call)?, call.eos? == EOS_REQUEST) {
        (Role::Ship, true) | (Role::Coast, false) => Role::Coast,
        _ => Role::Ship,
    })
}
