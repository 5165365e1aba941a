//! The units in which a decoder may print a number.

use std::fmt;
use std::str::FromStr;

use dsc_vectors::{Key, Kind};

use crate::device::Subject;

/// How a value is written, where the text does not say so itself.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Unit {
    Hz,
    KHz,
    MHz,
    /// What the number is multiplied by.
    Scale(f64),
    /// Degrees and minutes, run together.
    Ddmm,
    /// Degrees, a point, and minutes.
    DdDotMm,
    /// The ten digits of a position field.
    AsSent,
    /// An area as two opposite corners.
    Corners,
    Hex,
    /// A code without its hundred, as in NMEA 0183.
    TwoDigits,
    /// An identity without its leading zeros.
    NineDigits,
    TenDigits,
}

impl Unit {
    const NAMES: [(&str, Self); 11] = [
        ("hz", Self::Hz),
        ("khz", Self::KHz),
        ("mhz", Self::MHz),
        ("ddmm", Self::Ddmm),
        ("dd.mm", Self::DdDotMm),
        ("as-sent", Self::AsSent),
        ("corners", Self::Corners),
        ("hex", Self::Hex),
        ("two-digits", Self::TwoDigits),
        ("nine-digits", Self::NineDigits),
        ("ten-digits", Self::TenDigits),
    ];

    /// Whether it can be said of such a part.
    pub fn suits(self, subject: Subject) -> bool {
        let Subject::Field(key) = subject else {
            return self == Self::Hex;
        };
        match self {
            Self::Hz | Self::KHz | Self::MHz => is_frequency(key),
            Self::Scale(_) => matches!(key.kind(), Kind::Number | Kind::Position),
            Self::Ddmm | Self::DdDotMm | Self::AsSent => key.kind() == Kind::Position,
            Self::Corners => key.kind() == Kind::Area,
            Self::Hex | Self::TwoDigits => matches!(key.kind(), Kind::Coded(_)),
            Self::NineDigits | Self::TenDigits => key.kind() == Kind::Identity,
        }
    }
}

impl FromStr for Unit {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let named = Self::NAMES
            .iter()
            .find(|it| it.0.eq_ignore_ascii_case(text));
        let scale = text
            .parse()
            .ok()
            .filter(|it: &f64| it.is_normal() && *it > 0.0);
        let names = Self::NAMES.map(|it| it.0).join(", ");
        (named.map(|it| it.1).or(scale.map(Self::Scale))).ok_or(format!(
            "expected a number to multiply by, or one of {names}"
        ))
    }
}

impl fmt::Display for Unit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Scale(scale) => scale.fmt(f),
            _ => f.pad(
                Self::NAMES
                    .iter()
                    .find(|it| it.1 == *self)
                    .map_or("", |it| it.0),
            ),
        }
    }
}

pub(super) fn is_frequency(key: Key) -> bool {
    [Key::RX_KHZ, Key::TX_KHZ].contains(&key)
}
