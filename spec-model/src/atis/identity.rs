//! The ten-digit identity, and the call sign or MMSI behind it (A1/8, A1/11).

use std::fmt;
use std::ops::RangeInclusive;
use std::str::FromStr;

use super::{DOT_BITS, FORMAT};
use crate::BadValue;
use crate::m493::symbols::EOS_PLAIN;
use crate::m493::{self, Frame, Sequence, digits};

/// The 9, the MID, the second letter of the call sign, its number.
const WIDTHS: [u32; 4] = [1, 3, 2, 4];
/// The first digit, which marks an inland waterway identity.
const INLAND: u32 = 9;
const MIDS: RangeInclusive<u16> = 200..=799;

/// Ten digits that start with 9. Unlike an MMSI on air, it has no padding zero.
///
/// It is made from a call sign or from an MMSI, and the digits do not say which.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Identity(u64);

impl Identity {
    pub(super) fn new(number: u64) -> Result<Self, BadValue> {
        if digits::split(number, WIDTHS)[0] != INLAND {
            let actual = format!("{number:010}");
            return Err(BadValue::new("ten digits that start with 9", actual));
        }
        Ok(Self(number))
    }

    /// The identity for a call sign of two letters and four digits, in the country `mid`.
    pub fn from_call_sign(mid: u16, call_sign: &str) -> Result<Self, BadValue> {
        if !MIDS.contains(&mid) {
            return Err(BadValue::new("a MID from 200 to 799", mid));
        }
        match call_sign.trim().to_ascii_uppercase().as_bytes() {
            // The first character is not coded, and some countries' is a digit.
            [b'A'..=b'Z' | b'0'..=b'9', letter @ b'A'..=b'Z', number @ ..]
                if number.len() == 4 && number.iter().all(u8::is_ascii_digit) =>
            {
                let number = number.iter().fold(0, |n, d| n * 10 + u32::from(d - b'0'));
                let groups = [INLAND, mid.into(), u32::from(letter - b'A') + 1, number];
                Ok(Self(digits::join(groups, WIDTHS)))
            }
            _ => Err(BadValue::text("two letters and four digits", call_sign)),
        }
    }

    /// The identity of a visitor from the sea: 9 and then its MMSI. The Report predates this form.
    pub fn from_mmsi(mmsi: m493::Identity) -> Self {
        Self(digits::join([INLAND, mmsi.nine_digits()], [1, 9]))
    }

    /// The digits of the country.
    pub fn mid(self) -> u16 {
        digits::split(self.0, WIDTHS)[1] as u16
    }

    /// The call sign, if the digits can be one. Its first letter is not coded, so the caller
    /// gives it, or a stand-in such as `?`.
    pub fn call_sign(self, first_letter: char) -> Option<String> {
        let [_, _, letter, number] = digits::split(self.0, WIDTHS);
        let letter = ('A'..='Z').nth((letter as usize).checked_sub(1)?)?;
        let call_sign = format!("{first_letter}{letter}{number:04}");
        MIDS.contains(&self.mid()).then_some(call_sign)
    }

    /// The MMSI, supposing that the identity was made from one.
    pub fn mmsi(self) -> m493::Identity {
        m493::Identity::from_nine_digits(digits::split(self.0, [1, 9])[1])
    }

    /// The symbols from the format specifier through the EOS.
    pub fn sequence(self) -> Sequence {
        Sequence::enclosing(FORMAT, &digits::pack(self.0, 5), EOS_PLAIN)
    }

    /// The burst as it goes on air, with or without the optional dots.
    pub fn frame(self, dots: bool) -> Frame {
        Frame::new(&self.sequence(), if dots { DOT_BITS } else { 0 })
    }
}

impl fmt::Display for Identity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl FromStr for Identity {
    type Err = BadValue;

    fn from_str(text: &str) -> Result<Self, BadValue> {
        match text.parse() {
            Ok(number) if text.len() == 10 => Self::new(number),
            _ => Err(BadValue::text("an ATIS identity of ten digits", text)),
        }
    }
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;

    #[rstest]
    #[case(217, "PA0001", "9217010001")]
    #[case(260, "db5678", "9260025678")]
    #[case(799, "9Z9990", "9799269990")]
    fn call_signs(#[case] mid: u16, #[case] call_sign: &str, #[case] code: &str) {
        let identity = Identity::from_call_sign(mid, call_sign).unwrap();
        assert_eq!(identity.to_string(), code);
        assert_eq!((code.parse(), identity.mid()), (Ok(identity), mid));
        let back = format!("?{}", call_sign[1..].to_uppercase());
        assert_eq!(identity.call_sign('?'), Some(back));
    }

    #[rstest]
    #[case(199, "PA0001")]
    #[case(800, "PA0001")]
    #[case(217, "PA001")]
    #[case(217, "PA00001")]
    #[case(217, "P10001")]
    #[case(217, "PAB001")]
    #[case(217, "-A0001")]
    fn call_signs_with_no_code(#[case] mid: u16, #[case] call_sign: &str) {
        assert!(Identity::from_call_sign(mid, call_sign).is_err());
    }

    #[rstest]
    fn codes_with_no_letter(#[values("9217005678", "9217275678")] code: &str) {
        assert_eq!(code.parse::<Identity>().unwrap().call_sign('P'), None);
    }

    #[rstest]
    fn codes_with_no_country(#[values("9117010001", "9199010001", "9800010001")] code: &str) {
        assert_eq!(code.parse::<Identity>().unwrap().call_sign('P'), None);
    }

    #[test]
    fn a_visitor_puts_9_before_its_mmsi() {
        let mmsi = "217345689".parse().unwrap();
        let identity = Identity::from_mmsi(mmsi);
        assert_eq!(identity.sequence().to_string(), "121 92 17 34 56 89 127");
        assert_eq!(identity.mmsi(), mmsi);
    }

    #[rstest]
    fn other_text(#[values("921704567", "2173456890", "+921704567", "09217045678")] text: &str) {
        assert!(text.parse::<Identity>().is_err());
    }
}
