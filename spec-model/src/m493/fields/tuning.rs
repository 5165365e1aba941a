//! Frequency and channel elements (edition 10 A1/T13, edition 16 A1/T5).

use std::fmt;

use super::{Coded, digits};
use crate::m493::Symbol;
use crate::m493::sequence::spell;
use crate::{BadValue, Band};

/// What one element tells a station to tune to.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Tuning {
    /// A frequency in steps of 100 Hz, in three symbols.
    Hundreds(u32),
    /// A frequency in steps of 10 Hz, in four symbols. Edition 16 only.
    Tens(u32),
    /// An MF/HF channel number.
    HfChannel(u32),
    /// A channel of an M.586 system.
    M586Channel(u32),
    /// A VHF channel number. A thousands digit of 1 or 2 picks the ship or the coast side.
    VhfChannel(u32),
}

impl Tuning {
    /// The shortest element that holds this frequency exactly.
    pub fn from_khz(khz: f64) -> Result<Self, BadValue> {
        let tens = (khz * 100.0).round();
        if !(0.0..3e6).contains(&tens) || (khz * 100.0 - tens).abs() > 1e-3 {
            let expected = "a frequency below 30000 kHz, in steps of 0.01";
            return Err(BadValue::new(expected, khz));
        }
        Ok(match tens as u32 {
            tens if tens % 10 == 0 => Self::Hundreds(tens / 10),
            tens => Self::Tens(tens),
        })
    }

    /// The element for a channel of `band`.
    pub fn from_channel(number: u32, band: Band) -> Result<Self, BadValue> {
        match band {
            Band::Vhf if number <= 9_999 => Ok(Self::VhfChannel(number)),
            Band::Hf if number <= 99_999 => Ok(Self::HfChannel(number)),
            _ => Err(BadValue::new(format!("a {} channel", band.label()), number)),
        }
    }

    /// The frequency, unless this is a channel.
    pub fn khz(self) -> Option<f64> {
        match self {
            Self::Hundreds(steps) => Some(f64::from(steps) / 10.0),
            Self::Tens(steps) => Some(f64::from(steps) / 100.0),
            _ => None,
        }
    }

    /// The channel number, unless this is a frequency.
    pub fn channel(self) -> Option<u32> {
        match self {
            Self::HfChannel(n) | Self::M586Channel(n) | Self::VhfChannel(n) => Some(n),
            _ => None,
        }
    }

    /// The same frequency with as many digits as its partner has (edition 16 A1/8.3.2, note 2).
    pub(in crate::m493) fn beside(self, partner: Option<Self>) -> Self {
        match (self, partner) {
            (Self::Hundreds(steps), Some(Self::Tens(_))) => Self::Tens(steps.saturating_mul(10)),
            _ => self,
        }
    }

    /// How many symbols an element takes, going by its first.
    pub(in crate::m493) fn width(first: Symbol) -> usize {
        if first.value() / 10 == 4 { 4 } else { 3 }
    }
}

impl fmt::Display for Tuning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Hundreds(steps) => write!(f, "{}.{} kHz", steps / 10, steps % 10),
            Self::Tens(steps) => write!(f, "{}.{:02} kHz", steps / 100, steps % 100),
            Self::HfChannel(number) => write!(f, "MF/HF channel {number}"),
            Self::M586Channel(number) => write!(f, "M.586 channel {number}"),
            Self::VhfChannel(number) => write!(f, "VHF channel {number}"),
        }
    }
}

impl Coded for Tuning {
    fn read(symbols: &[Symbol]) -> Result<Self, BadValue> {
        let width = symbols.first().map_or(3, |&first| Self::width(first));
        let number = digits::unpack(symbols, width)? as u32;
        match (width, number) {
            (3, 0..300_000) => Ok(Self::Hundreds(number)),
            (3, 300_000..400_000) => Ok(Self::HfChannel(number - 300_000)),
            (3, 800_000..900_000) => Ok(Self::M586Channel(number - 800_000)),
            (3, 900_000..910_000) => Ok(Self::VhfChannel(number - 900_000)),
            (4, 40_000_000..43_000_000) => Ok(Self::Tens(number - 40_000_000)),
            _ => Err(BadValue::new("a frequency or channel", spell(symbols))),
        }
    }

    fn write(&self) -> Vec<Symbol> {
        let (prefix, number, width) = match *self {
            Self::Hundreds(steps) => (0, steps, 3),
            Self::Tens(steps) => (40_000_000, steps, 4),
            Self::HfChannel(number) => (300_000, number, 3),
            Self::M586Channel(number) => (800_000, number, 3),
            Self::VhfChannel(number) => (900_000, number, 3),
        };
        digits::pack(prefix + u64::from(number), width)
    }
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::super::{assert_coding, read_text};
    use super::*;

    #[rstest]
    #[case(Tuning::from_khz(2182.0), "02 18 20", "2182.0 kHz")]
    #[case(Tuning::from_khz(29999.9), "29 99 99", "29999.9 kHz")]
    #[case(Tuning::from_khz(8414.05), "40 84 14 05", "8414.05 kHz")]
    #[case(Tuning::from_khz(29999.99), "42 99 99 99", "29999.99 kHz")]
    #[case(Tuning::from_channel(1206, Band::Hf), "30 12 06", "MF/HF channel 1206")]
    #[case(Tuning::from_channel(6, Band::Vhf), "90 00 06", "VHF channel 6")]
    #[case(Tuning::from_channel(2019, Band::Vhf), "90 20 19", "VHF channel 2019")]
    #[case(Ok(Tuning::M586Channel(12345)), "81 23 45", "M.586 channel 12345")]
    fn coding(#[case] tuning: Result<Tuning, BadValue>, #[case] symbols: &str, #[case] text: &str) {
        let tuning = tuning.unwrap();
        assert_coding(tuning, symbols);
        assert_eq!(tuning.to_string(), text);
    }

    #[rstest]
    fn undefined_elements(
        #[values(
            "50 00 00",
            "79 99 99",
            "91 00 16",
            "43 00 00 00",
            "40 84 14",
            "02 126 20"
        )]
        symbols: &str,
    ) {
        assert!(read_text::<Tuning>(symbols).is_err());
    }

    #[rstest]
    fn frequencies_that_no_element_holds(#[values(30000.0, -1.0, 8414.555, f64::NAN)] khz: f64) {
        assert!(Tuning::from_khz(khz).is_err());
    }
}
