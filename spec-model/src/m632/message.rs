//! The 100 bits of data in a frame, legal or not.

use std::fmt;
use std::str::FromStr;

use super::bch::{self, PARITY_BITS};
use crate::BadValue;
use crate::m493::{Sequence, Symbol};

pub(super) const SYNC: u128 = 0xEDE20;

/// The bits of the synchronisation word (A1/12).
pub const SYNC_BITS: usize = 20;

pub(super) const DATA_BITS: usize = 100;
const DIGITS: usize = DATA_BITS / 4;

/// Any 100 bits. It is written as 25 hexadecimal digits, the first on air first.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Message(pub(super) u128);

impl Message {
    /// The message whose digits these symbols are.
    pub fn from_digits(symbols: &[Symbol]) -> Result<Self, BadValue> {
        let expected = format!("{DIGITS} hexadecimal digits");
        if symbols.len() != DIGITS {
            return Err(BadValue::new(expected, symbols.len()));
        }
        let digit = |sum: u128, symbol: &Symbol| match symbol.value() {
            value @ ..16 => Ok(sum << 4 | u128::from(value)),
            value => Err(BadValue::new(&expected, format!("one of {value}"))),
        };
        symbols.iter().try_fold(0, digit).map(Self)
    }

    /// Its hexadecimal digits, as symbols from 0 to 15.
    pub fn digits(self) -> Sequence {
        let digit = |place| Symbol::masked((self.0 >> (4 * place)) as u8 & 15);
        Sequence::new((0..DIGITS).rev().map(digit).collect()).expect("25 symbols fit")
    }

    /// Its 40 bits of parity (A1/AP2).
    pub fn parity(self) -> u64 {
        bch::parity(spread(self.0, DATA_BITS))
    }

    /// The 160 bits on air: the synchronisation word, the message and its parity.
    pub fn frame(self) -> Vec<bool> {
        let parity = spread(self.parity().into(), PARITY_BITS);
        let coded = spread(self.0, DATA_BITS).chain(parity);
        sync_word().chain(coded).collect()
    }
}

/// The low `width` bits of a number, highest first (A1/F1).
pub(super) fn spread(number: u128, width: usize) -> impl Iterator<Item = bool> + Clone {
    (0..width).rev().map(move |place| number >> place & 1 == 1)
}

/// The number that these bits spell, highest first.
pub(super) fn gather(bits: &[bool]) -> u128 {
    bits.iter().fold(0, |sum, &bit| sum << 1 | u128::from(bit))
}

impl fmt::Display for Message {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:0DIGITS$X}", self.0)
    }
}

impl FromStr for Message {
    type Err = BadValue;

    fn from_str(text: &str) -> Result<Self, BadValue> {
        let digit = |c: char| Some(Symbol::masked(c.to_digit(16)? as u8));
        let digits = text.chars().filter(|c| !c.is_whitespace()).map(digit);
        let digits: Option<Vec<_>> = digits.collect();
        Self::from_digits(&digits.ok_or_else(|| BadValue::text("hexadecimal digits", text))?)
    }
}

/// The bits that start a frame (A1/T2).
pub fn sync_word() -> impl Iterator<Item = bool> + Clone {
    spread(SYNC, SYNC_BITS)
}
