//! The two modems of M.493 (A1/1.3).

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use crate::BadValue;

/// A radio band, which fixes the tones and the bit rate.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase", try_from = "String")]
pub enum Band {
    /// Channel 70: 1200 Bd, 1300 and 2100 Hz.
    Vhf,
    /// MF and HF alike: 100 Bd, 1615 and 1785 Hz.
    Hf,
}

impl Band {
    /// Both bands.
    pub const ALL: [Self; 2] = [Self::Vhf, Self::Hf];

    /// The audio frequency midway between the tones, on either band.
    pub const CENTRE_HZ: f64 = 1700.0;

    /// Bits a second.
    pub const fn baud(self) -> f64 {
        match self {
            Self::Vhf => 1200.0,
            Self::Hf => 100.0,
        }
    }

    /// The distance between the tones.
    pub const fn shift_hz(self) -> f64 {
        match self {
            Self::Vhf => 800.0,
            Self::Hf => 170.0,
        }
    }

    /// The tone of a Y element, binary 1: the lower one (A1/1.4).
    pub const fn tone_y_hz(self) -> f64 {
        Self::CENTRE_HZ - self.shift_hz() / 2.0
    }

    /// The tone of a B element, binary 0: the higher one (A1/1.4).
    pub const fn tone_b_hz(self) -> f64 {
        Self::CENTRE_HZ + self.shift_hz() / 2.0
    }

    /// The band that this is not.
    pub const fn other(self) -> Self {
        match self {
            Self::Vhf => Self::Hf,
            Self::Hf => Self::Vhf,
        }
    }

    /// The band as people write it.
    pub const fn label(self) -> &'static str {
        match self {
            Self::Vhf => "VHF",
            Self::Hf => "MF/HF",
        }
    }
}

/// The band as flags and files write it.
impl fmt::Display for Band {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Vhf => "vhf",
            Self::Hf => "hf",
        })
    }
}

impl FromStr for Band {
    type Err = BadValue;

    fn from_str(text: &str) -> Result<Self, BadValue> {
        Self::ALL
            .into_iter()
            .find(|band| text.trim().eq_ignore_ascii_case(&band.to_string()))
            .ok_or_else(|| BadValue::text("vhf or hf (MF is hf)", text))
    }
}

impl TryFrom<String> for Band {
    type Error = BadValue;

    fn try_from(text: String) -> Result<Self, BadValue> {
        text.parse()
    }
}
