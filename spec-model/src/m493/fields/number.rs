//! Telephone numbers (edition 10 A1/8.2.3.1, edition 16 A1/8.3.3).

use std::fmt;
use std::str::FromStr;

use super::{Coded, digits};
use crate::BadValue;
use crate::m493::Symbol;
use crate::m493::sequence::spell;
use crate::m493::symbols::{EVEN_NUMBER, ODD_NUMBER};

/// Nine symbols at most, of which the first is the marker.
const MAX_DIGITS: usize = 16;

/// One to sixteen digits. Leading zeros count.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct PhoneNumber {
    value: u64,
    digits: usize,
}

impl fmt::Display for PhoneNumber {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:01$}", self.value, self.digits)
    }
}

impl FromStr for PhoneNumber {
    type Err = BadValue;

    fn from_str(text: &str) -> Result<Self, BadValue> {
        let digits = text.len();
        match text.parse() {
            Ok(value) if digits <= MAX_DIGITS && !text.starts_with('+') => {
                Ok(Self { value, digits })
            }
            _ => Err(BadValue::text("a number of 1 to 16 digits", text)),
        }
    }
}

impl Coded for PhoneNumber {
    fn read(symbols: &[Symbol]) -> Result<Self, BadValue> {
        let refuse = |expected: &str| Err(BadValue::new(expected, spell(symbols)));
        let (padding, pairs) = match symbols {
            [ODD_NUMBER, pairs @ ..] => (1, pairs),
            [EVEN_NUMBER, pairs @ ..] => (0, pairs),
            _ => return refuse("105 or 106 before the digits"),
        };
        if !(1..=MAX_DIGITS / 2).contains(&pairs.len()) {
            return refuse("1 to 8 symbols of digits");
        }
        if padding == 1 && pairs[0].value() > 9 {
            return refuse("a padding zero after 105");
        }
        Ok(Self {
            value: digits::unpack(pairs, pairs.len())?,
            digits: 2 * pairs.len() - padding,
        })
    }

    fn write(&self) -> Vec<Symbol> {
        let marker = [EVEN_NUMBER, ODD_NUMBER][self.digits % 2];
        let pairs = digits::pack(self.value, self.digits.div_ceil(2));
        [vec![marker], pairs].concat()
    }
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::super::{assert_coding, read_text};
    use super::*;

    /// The first two are the examples in the clause.
    #[rstest]
    #[case("0012345", "105 00 01 23 45")]
    #[case("00123456", "106 00 12 34 56")]
    #[case("9", "105 09")]
    #[case("9876543210987654", "106 98 76 54 32 10 98 76 54")]
    fn coding(#[case] text: &str, #[case] symbols: &str) {
        let number: PhoneNumber = text.parse().unwrap();
        assert_coding(number, symbols);
        assert_eq!(number.to_string(), text);
    }

    #[rstest]
    #[case::no_marker("00 12")]
    #[case::no_digits("106")]
    #[case::no_padding("105 10 23")]
    #[case::too_long("106 1 2 3 4 5 6 7 8 9")]
    #[case::not_digits("106 12 126")]
    fn malformed(#[case] symbols: &str) {
        assert!(read_text::<PhoneNumber>(symbols).is_err());
    }

    #[rstest]
    fn other_text_is_refused(#[values("", "+44", "12 34", "12345678901234567")] text: &str) {
        assert!(text.parse::<PhoneNumber>().is_err());
    }
}
