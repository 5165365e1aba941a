//! The types of ship (A1/T3).

use std::fmt;

const SPECIAL: [&str; 10] = [
    "pilot boat",
    "search and rescue vessel",
    "tug",
    "port tender",
    "vessel equipped against pollution",
    "law enforcement vessel",
    "local type 56",
    "local type 57",
    "medical transport",
    "ship under Resolution 18 (Mob-83)",
];
const KINDS: [&str; 4] = ["passenger ship", "cargo ship", "tanker", "other ship"];
const STATES: [&str; 10] = [
    "any",
    "with hazardous cargo of category A",
    "with hazardous cargo of category B",
    "with hazardous cargo of category C",
    "with hazardous cargo of category D",
    "not under command",
    "restricted in manoeuvring",
    "constrained by draught",
    "in a state kept for later use",
    "with nothing more said",
];

/// A type of ship, from 50 to 99.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct ShipType(u8);

impl ShipType {
    /// The type with this number, if there is one.
    pub fn new(number: u8) -> Option<Self> {
        (50..=99).contains(&number).then_some(Self(number))
    }

    /// The type's number.
    pub const fn number(self) -> u8 {
        self.0
    }

    /// Whether a call to this type is for a ship of the type `own`. 60, 70, 80 and 90 stand for
    /// their whole decade; 50 is only the pilot boats.
    pub const fn includes(self, own: Self) -> bool {
        self.0 == own.0 || self.0 >= 60 && self.0 == own.0 / 10 * 10
    }
}

impl fmt::Display for ShipType {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (kind, state) = (usize::from(self.0 / 10), usize::from(self.0 % 10));
        match (kind, state) {
            (5, _) => f.write_str(SPECIAL[state]),
            (_, 0) => write!(f, "{} {}", STATES[0], KINDS[kind - 6]),
            _ => write!(f, "{} {}", KINDS[kind - 6], STATES[state]),
        }
    }
}
