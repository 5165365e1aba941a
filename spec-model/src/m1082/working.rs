//! A working channel, and the two ways round in which a call names it.

use super::Role;
use crate::Band;
use crate::m493::symbols::EOS_REQUEST;
use crate::m493::{Fields, Tuning};

/// The channels of the bench: each number, and the kHz on which the ship and the coast station send.
const PLAN: [(u32, f64, f64); 3] = [
    (801, 8195.0, 8719.0),
    (802, 8198.0, 8722.0),
    (1201, 12230.0, 13077.0),
];
/// The maritime bands by their names in MHz, each with a frequency in kHz below which it lies.
const BANDS: [(u32, f64); 9] = [
    (2, 4000.0),
    (4, 5000.0),
    (6, 7000.0),
    (8, 10_000.0),
    (12, 15_000.0),
    (16, 18_000.0),
    (18, 21_000.0),
    (22, 24_000.0),
    (25, f64::INFINITY),
];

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

    /// The channel of the bench on which `role` transmits, going by either of its names.
    #[doc(hidden)]
    pub fn named(name: &str, role: Role) -> Option<Self> {
        let value: f64 = name.trim().parse().ok()?;
        let is_named = |it: &Self| it.name(role).parse() == Ok(value);
        Self::plan().flatten().find(is_named)
    }

    /// The same channel by its number, if it is one of the bench's.
    #[doc(hidden)]
    #[must_use]
    pub fn by_number(self) -> Self {
        self.forms()[0]
    }

    /// The same channel by its frequencies, if it is one of the bench's.
    #[doc(hidden)]
    #[must_use]
    pub fn by_frequency(self) -> Self {
        self.forms()[1]
    }

    /// Has a call name this channel.
    #[doc(hidden)]
    pub fn put_in(self, call: &mut Fields) {
        if let Some((rx, tx)) = receiver(call).map(|role| self.elements(role)) {
            (call.rx, call.tx) = (Some(rx), tx);
        }
    }

    /// The band by its name in MHz, which is also the hundreds of a channel's number.
    pub(crate) fn band_mhz(self) -> Option<u32> {
        let of_khz = |khz| BANDS.iter().find(|it| khz < it.1).map(|it| it.0);
        let of_number = self.ship.channel().map(|it| it / 100);
        of_number.or_else(|| of_khz(self.ship.khz()?))
    }

    fn forms(self) -> [Self; 2] {
        let forms = Self::plan().find(|it| it.contains(&self));
        forms.unwrap_or([self; 2])
    }

    fn plan() -> impl Iterator<Item = [Self; 2]> {
        PLAN.into_iter().filter_map(|(number, ship, coast)| {
            let number = Tuning::from_channel(number, Band::Hf).ok()?;
            let (ship, coast) = (Tuning::from_khz(ship).ok()?, Tuning::from_khz(coast).ok()?);
            Some([Self::new(number, number), Self::new(ship, coast)])
        })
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
