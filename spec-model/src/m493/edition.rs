//! The editions of M.493, and what a call is read against.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use crate::{BadValue, Band};

/// An edition of M.493. They contradict each other in places, so every verdict names one.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Edition {
    /// M.493-10 (2000).
    E10,
    /// M.493-16 (2023), to which today's equipment is built.
    #[default]
    E16,
}

impl Edition {
    /// Every modelled edition, oldest first.
    pub const ALL: &[Self] = &[Self::E10, Self::E16];

    /// The number after the dash.
    pub const fn number(self) -> u8 {
        match self {
            Self::E10 => 10,
            Self::E16 => 16,
        }
    }

    /// Whether a receiver is to reject a call that holds an unassigned symbol (A1/T3, note 1).
    pub const fn rejects_unassigned(self) -> bool {
        matches!(self, Self::E16)
    }
}

impl fmt::Display for Edition {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.number().fmt(f)
    }
}

impl FromStr for Edition {
    type Err = BadValue;

    fn from_str(text: &str) -> Result<Self, BadValue> {
        let mut known = Self::ALL.iter().copied();
        known
            .find(|edition| edition.to_string() == text.trim())
            .ok_or_else(|| match text.trim().parse() {
                Ok(11..=15_u8) => {
                    BadValue::text("edition 10 or 16 (16 is the nearer to 11 to 15)", text)
                }
                _ => BadValue::text("edition 10 or 16", text),
            })
    }
}

impl Serialize for Edition {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_u8(self.number())
    }
}

impl<'de> Deserialize<'de> for Edition {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct Number;
        impl de::Visitor<'_> for Number {
            type Value = Edition;

            fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str("edition 10 or 16")
            }

            fn visit_u64<E: de::Error>(self, number: u64) -> Result<Edition, E> {
                self.visit_str(&number.to_string())
            }

            fn visit_str<E: de::Error>(self, text: &str) -> Result<Edition, E> {
                text.parse().map_err(E::custom)
            }
        }
        deserializer.deserialize_any(Number)
    }
}

/// The edition and band that decide whether a call is legal.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Context {
    /// The edition whose rules apply.
    pub edition: Edition,
    /// The band on which the call is sent.
    pub band: Band,
}

impl Context {
    /// The rules of `edition` on `band`.
    pub const fn new(edition: Edition, band: Band) -> Self {
        Self { edition, band }
    }

    /// Every pairing of an edition and a band.
    pub fn all() -> impl Iterator<Item = Self> {
        let on_each_band = |&edition| Band::ALL.map(|band| Self::new(edition, band));
        Edition::ALL.iter().flat_map(on_each_band)
    }
}
