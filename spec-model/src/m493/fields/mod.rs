//! The values that a call carries, one file for each coding.

mod area;
pub(crate) mod digits;
mod identity;
mod number;
mod position;
mod time;
mod tuning;

pub use area::Area;
pub use identity::{Identity, IdentityKind};
pub use number::PhoneNumber;
pub use position::Position;
pub use time::{CallDuration, TimeOfDay};
pub use tuning::Tuning;

use super::Symbol;
use crate::BadValue;

/// Whatever could be read from a call. A field is `None` if the call has no such field, leaves
/// it empty, or holds something unreadable there.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Fields {
    /// The format specifier.
    pub format: Option<Symbol>,
    /// The station or group called.
    pub to: Option<Identity>,
    /// The area called.
    pub area: Option<Area>,
    /// The category.
    pub category: Option<Symbol>,
    /// The sender.
    pub from: Option<Identity>,
    /// The first telecommand; the only one in a relay or distress acknowledgement.
    pub telecommand1: Option<Symbol>,
    /// The second telecommand.
    pub telecommand2: Option<Symbol>,
    /// The station in distress, in a relay or distress acknowledgement.
    pub casualty: Option<Stated<Identity>>,
    /// The nature of distress.
    pub nature: Option<Symbol>,
    /// Where the casualty is, or else the sender.
    pub position: Option<Stated<Position>>,
    /// When that position was taken.
    pub time: Option<Stated<TimeOfDay>>,
    /// The mode for the distress traffic that follows.
    pub follow_up: Option<Symbol>,
    /// The first frequency element.
    pub rx: Option<Tuning>,
    /// The second frequency element.
    pub tx: Option<Tuning>,
    /// The chargeable time of a telephone call that has ended.
    pub duration: Option<CallDuration>,
    /// The telephone number.
    pub number: Option<PhoneNumber>,
    /// The end of sequence.
    pub eos: Option<Symbol>,
}

/// A field for which the Recommendation has a way to say "unknown".
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Stated<T> {
    /// The sender gave a value.
    Known(T),
    /// The sender said that it has none.
    Unknown,
}

impl<T> Stated<T> {
    /// The value, if there is one.
    pub fn known(self) -> Option<T> {
        match self {
            Self::Known(value) => Some(value),
            Self::Unknown => None,
        }
    }
}

/// A value with a coding in symbols.
pub(crate) trait Coded: Sized {
    fn read(symbols: &[Symbol]) -> Result<Self, BadValue>;
    fn write(&self) -> Vec<Symbol>;
}

/// A value with a coding for "unknown".
pub(crate) trait MayBeUnknown: Coded {
    const UNKNOWN: &[Symbol];
}

impl<T: MayBeUnknown> Coded for Stated<T> {
    fn read(symbols: &[Symbol]) -> Result<Self, BadValue> {
        if symbols == T::UNKNOWN {
            return Ok(Self::Unknown);
        }
        T::read(symbols).map(Self::Known)
    }

    fn write(&self) -> Vec<Symbol> {
        match self {
            Self::Known(value) => value.write(),
            Self::Unknown => T::UNKNOWN.to_vec(),
        }
    }
}

/// Checks a coding in both directions, against symbols written out in a test.
#[cfg(test)]
fn assert_coding<T: Coded + PartialEq + std::fmt::Debug>(value: T, symbols: &str) {
    assert_eq!(super::sequence::spell(&value.write()), symbols);
    assert_eq!(read_text::<T>(symbols), Ok(value));
}

#[cfg(test)]
fn read_text<T: Coded>(symbols: &str) -> Result<T, BadValue> {
    T::read(&super::Sequence::read_symbols(symbols)?)
}
