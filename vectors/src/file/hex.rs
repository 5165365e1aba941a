//! Symbols that are written as hexadecimal digits.

use std::fmt;
use std::str::FromStr;

use dsc_spec_model::BadValue;
use dsc_spec_model::m493::Symbol;

/// Symbols from 0 to 15. Spaces between the digits are passed over.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Hex(pub Vec<Symbol>);

impl FromStr for Hex {
    type Err = BadValue;

    fn from_str(text: &str) -> Result<Self, BadValue> {
        let digit = |c: char| Some(Symbol::masked(c.to_digit(16)? as u8));
        let digits: Option<_> = text
            .chars()
            .filter(|c| !c.is_whitespace())
            .map(digit)
            .collect();
        digits
            .map(Self)
            .ok_or_else(|| BadValue::text("hexadecimal digits", text))
    }
}

impl fmt::Display for Hex {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0
            .iter()
            .try_for_each(|it| write!(f, "{:X}", it.value()))
    }
}
