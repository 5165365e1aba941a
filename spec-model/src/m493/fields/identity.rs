//! Maritime identities (A1/5.2).

use std::fmt;
use std::str::FromStr;

use super::{Coded, MayBeUnknown, digits};
use crate::BadValue;
use crate::m493::{Symbol, symbols};

/// A nine-digit identity, with the tenth digit that fills its last symbol.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Identity(u64);

impl Identity {
    /// The nine digits.
    pub fn mmsi(self) -> String {
        format!("{:09}", self.0 / 10)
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

    #[test]
    fn only_five_126s_mean_unknown() {
        assert_coding(Stated::<Identity>::Unknown, "126 126 126 126 126");
        assert!(read_text::<Stated<Identity>>("21 126 126 126 126").is_err());
        assert!(read_text::<Identity>("21 73 45 68 100").is_err());
    }
}
