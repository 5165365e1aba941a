//! The classes of equipment (Annex 2).

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use super::{Context, Edition};
use crate::{BadValue, Band};

/// A kind of station, which fixes the calls that it must send and receive.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase", try_from = "String")]
#[non_exhaustive]
pub enum Class {
    /// A ship's set with every facility.
    A,
    /// A reduced MF or VHF set. Edition 10 only.
    B,
    /// The least VHF set.
    D,
    /// The least MF/HF set.
    E,
    /// A handheld VHF set. Edition 16 only.
    H,
    /// A man-overboard device. Edition 16 only.
    M,
    /// A coast station.
    Coast,
}

impl Class {
    /// Every class of any edition.
    pub const ALL: &[Self] = &[
        Self::A,
        Self::B,
        Self::D,
        Self::E,
        Self::H,
        Self::M,
        Self::Coast,
    ];

    /// The name in flags and files, such as `d` or `coast`.
    pub const fn name(self) -> &'static str {
        ["a", "b", "d", "e", "h", "m", "coast"][self as usize]
    }

    /// The class as people write it, such as `class D` or `coast station`.
    pub fn label(self) -> String {
        match self {
            Self::Coast => "coast station".into(),
            _ => format!("class {}", self.name().to_uppercase()),
        }
    }

    /// Whether the edition has this class on the band.
    pub fn exists_in(self, context: Context) -> bool {
        match self {
            Self::A | Self::Coast => true,
            Self::B => context.edition == Edition::E10,
            Self::D => context.band == Band::Vhf,
            Self::E => context.band == Band::Hf,
            Self::H | Self::M => context == Context::new(Edition::E16, Band::Vhf),
        }
    }

    /// The classes that the edition has on the band.
    pub fn all_in(context: Context) -> impl Iterator<Item = Self> {
        let all = Self::ALL.iter().copied();
        all.filter(move |class| class.exists_in(context))
    }
}

impl fmt::Display for Class {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl FromStr for Class {
    type Err = BadValue;

    fn from_str(text: &str) -> Result<Self, BadValue> {
        crate::error::by_name(Self::ALL, Self::name, text)
    }
}

impl TryFrom<String> for Class {
    type Error = BadValue;

    fn try_from(text: String) -> Result<Self, BadValue> {
        text.parse()
    }
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;

    #[rstest]
    #[case(Edition::E10, Band::Vhf, "a b d coast")]
    #[case(Edition::E10, Band::Hf, "a b e coast")]
    #[case(Edition::E16, Band::Vhf, "a d h m coast")]
    #[case(Edition::E16, Band::Hf, "a e coast")]
    fn which_exist(#[case] edition: Edition, #[case] band: Band, #[case] names: &str) {
        let classes = Class::all_in(Context::new(edition, band));
        let found: Vec<_> = classes.map(|class| class.to_string()).collect();
        assert_eq!(found.join(" "), names);
    }

    #[test]
    fn names() {
        assert_eq!(Class::try_from(" D".to_owned()), Ok(Class::D));
        assert_eq!("Coast".parse(), Ok(Class::Coast));
        let error = "c".parse::<Class>().unwrap_err();
        assert_eq!(error.expected, "one of a, b, d, e, h, m, coast");
        assert_eq!(Class::H.label(), "class H");
        assert_eq!(Class::Coast.label(), "coast station");
    }
}
