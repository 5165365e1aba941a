//! Maritime identities (A1/5.2).

use std::fmt;
use std::str::FromStr;

use super::{Coded, MayBeUnknown, digits};
use crate::BadValue;
use crate::m493::{Symbol, symbols};

/// A nine-digit identity, with the tenth digit that fills its last symbol.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Identity(u64);

/// The kind of station that an identity's first digits stand for (M.585, known second-hand).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum IdentityKind {
    /// `MIDxxxxxx`, where a MID starts with 2 to 7.
    Ship,
    /// `0MIDxxxxx`.
    Group,
    /// `00MIDxxxx`.
    Coast,
    /// `00MID0000`: every coast station of one country.
    CoastGroup,
    /// `009990000`.
    AllCoastStations,
    /// `111MIDxxx`: a search and rescue aircraft.
    Aircraft,
    /// `8MIDxxxxx`.
    Handheld,
    /// `98MIDxxxx`: a craft that belongs to a parent ship.
    Craft,
    /// `99MIDxxxx`.
    AidToNavigation,
    /// `970xxyyyy`: an AIS search and rescue transmitter.
    Sart,
    /// `972xxyyyy`.
    ManOverboard,
    /// `974xxyyyy`.
    Epirb,
    /// `979yyyyyy`: an autonomous device that has no part in safety.
    Autonomous,
}

impl Identity {
    /// Its five symbols in a call.
    #[doc(hidden)]
    pub fn symbols(self) -> Vec<Symbol> {
        self.write()
    }

    pub(crate) fn from_nine_digits(number: u32) -> Self {
        Self(u64::from(number) * 10)
    }

    pub(crate) const fn nine_digits(self) -> u32 {
        (self.0 / 10) as u32
    }

    /// Whether the two have the same MMSI. The tenth digit only tells one station's sets apart.
    pub const fn same_station(self, other: Self) -> bool {
        self.nine_digits() == other.nine_digits()
    }

    /// The kind of station, if the identity has one of the forms in use. No call is at fault for
    /// having another.
    pub fn kind(self) -> Option<IdentityKind> {
        Some(match self.mmsi().as_bytes() {
            b"009990000" => IdentityKind::AllCoastStations,
            [b'0', b'0', b'2'..=b'7', _, _, b'0', b'0', b'0', b'0'] => IdentityKind::CoastGroup,
            [b'0', b'0', b'2'..=b'7', ..] => IdentityKind::Coast,
            [b'0', b'2'..=b'7', ..] => IdentityKind::Group,
            [b'1', b'1', b'1', b'2'..=b'7', ..] => IdentityKind::Aircraft,
            [b'2'..=b'7', ..] => IdentityKind::Ship,
            [b'8', b'2'..=b'7', ..] => IdentityKind::Handheld,
            [b'9', b'7', b'0', ..] => IdentityKind::Sart,
            [b'9', b'7', b'2', ..] => IdentityKind::ManOverboard,
            [b'9', b'7', b'4', ..] => IdentityKind::Epirb,
            [b'9', b'7', b'9', ..] => IdentityKind::Autonomous,
            [b'9', b'8', b'2'..=b'7', ..] => IdentityKind::Craft,
            [b'9', b'9', b'2'..=b'7', ..] => IdentityKind::AidToNavigation,
            _ => return None,
        })
    }

    /// The nine digits.
    pub fn mmsi(self) -> String {
        format!("{:09}", self.nine_digits())
    }

    /// Zero, unless the equipment follows M.1080.
    pub const fn tenth_digit(self) -> u8 {
        (self.0 % 10) as u8
    }

    /// Whether the identity starts with 00, as those of coast stations do.
    pub const fn is_coast(self) -> bool {
        self.0 < 100_000_000
    }
}

/// Nine digits, and the tenth too if it is not zero.
impl fmt::Display for Identity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.tenth_digit() {
            0 => f.write_str(&self.mmsi()),
            _ => write!(f, "{:010}", self.0),
        }
    }
}

/// Nine digits, or all ten as they go on air.
impl FromStr for Identity {
    type Err = BadValue;

    fn from_str(text: &str) -> Result<Self, BadValue> {
        let all_digits = text.bytes().all(|byte| byte.is_ascii_digit());
        match (text.parse::<u64>(), text.len()) {
            (Ok(number), 9) if all_digits => Ok(Self(number * 10)),
            (Ok(number), 10) if all_digits => Ok(Self(number)),
            _ => Err(BadValue::text("an identity of nine digits", text)),
        }
    }
}

impl Coded for Identity {
    fn read(symbols: &[Symbol]) -> Result<Self, BadValue> {
        digits::unpack(symbols, 5).map(Self)
    }

    fn write(&self) -> Vec<Symbol> {
        digits::pack(self.0, 5)
    }
}

impl MayBeUnknown for Identity {
    const UNKNOWN: &[Symbol] = &[symbols::NO_INFORMATION; 5];
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::super::{Stated, assert_coding, read_text};
    use super::*;

    #[rstest]
    #[case("217345689", "21 73 45 68 90", false)]
    #[case("009999999", "00 99 99 99 90", true)]
    #[case("010000000", "01 00 00 00 00", false)]
    #[case("2173456894", "21 73 45 68 94", false)]
    fn the_padding_goes_last(#[case] text: &str, #[case] symbols: &str, #[case] coast: bool) {
        let identity: Identity = text.parse().unwrap();
        assert_coding(identity, symbols);
        assert_eq!(identity.to_string(), text);
        assert_eq!(identity.mmsi(), text[..9]);
        assert_eq!(identity.is_coast(), coast);
    }

    #[rstest]
    fn other_text_is_refused(#[values("2179063", "+17345689", "+173456890", "")] text: &str) {
        assert!(text.parse::<Identity>().is_err());
    }

    #[rstest]
    #[case("217345689", Some(IdentityKind::Ship))]
    #[case("021756438", Some(IdentityKind::Group))]
    #[case("002179063", Some(IdentityKind::Coast))]
    #[case("002170000", Some(IdentityKind::CoastGroup))]
    #[case("009990000", Some(IdentityKind::AllCoastStations))]
    #[case("111217506", Some(IdentityKind::Aircraft))]
    #[case("821734568", Some(IdentityKind::Handheld))]
    #[case("982173456", Some(IdentityKind::Craft))]
    #[case("992173456", Some(IdentityKind::AidToNavigation))]
    #[case("970004321", Some(IdentityKind::Sart))]
    #[case("972004321", Some(IdentityKind::ManOverboard))]
    #[case("974004321", Some(IdentityKind::Epirb))]
    #[case("979004321", Some(IdentityKind::Autonomous))]
    #[case("000000000", None)]
    #[case("123456789", None)]
    #[case("999999999", None)]
    fn kinds(#[case] text: &str, #[case] kind: Option<IdentityKind>) {
        assert_eq!(text.parse::<Identity>().unwrap().kind(), kind);
    }

    #[test]
    fn only_five_126s_mean_unknown() {
        assert_coding(Stated::<Identity>::Unknown, "126 126 126 126 126");
        assert!(read_text::<Stated<Identity>>("21 126 126 126 126").is_err());
        assert!(read_text::<Identity>("21 73 45 68 100").is_err());
    }
}
