//! The raw content of a call.

use std::fmt;
use std::str::FromStr;

use super::Symbol;
use crate::BadValue;

/// The symbols of a call from one format specifier through one EOS, legal or not.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct Sequence(Vec<Symbol>);

impl Sequence {
    /// The most symbols that a sequence may have. The longest call of M.493 has 30, and that of
    /// M.825, with three names and a text to an area, 214.
    pub const MAX_LEN: usize = 216;

    /// Takes the first symbol as the format specifier and the last as the EOS.
    pub fn new(symbols: Vec<Symbol>) -> Result<Self, BadValue> {
        if (2..=Self::MAX_LEN).contains(&symbols.len()) {
            return Ok(Self(symbols));
        }
        let expected = format!(
            "2 to {} symbols, from the format specifier through the EOS",
            Self::MAX_LEN
        );
        Err(BadValue::new(expected, symbols.len()))
    }

    /// The sequence of `first`, then `body`, then `eos`, for a body known to be short enough.
    pub(crate) fn enclosing(first: Symbol, body: &[Symbol], eos: Symbol) -> Self {
        Self([&[first], body, &[eos]].concat())
    }

    /// Reads symbols that are separated by spaces or commas, perhaps within square brackets.
    pub fn read_symbols(text: &str) -> Result<Vec<Symbol>, BadValue> {
        let list = text.trim().trim_start_matches('[').trim_end_matches(']');
        let items = list.split(|c: char| c == ',' || c.is_whitespace());
        let read = |(index, item): (usize, &str)| {
            item.parse().map_err(|mut error: BadValue| {
                error.actual = format!("{} at index {index}", error.actual);
                error
            })
        };
        let items = items.filter(|item| !item.is_empty());
        items.enumerate().map(read).collect()
    }

    /// The symbols in order.
    pub fn symbols(&self) -> &[Symbol] {
        &self.0
    }

    /// The first symbol.
    pub fn format(&self) -> Symbol {
        self.0[0]
    }

    /// The last symbol.
    pub fn eos(&self) -> Symbol {
        self.0[self.0.len() - 1]
    }

    /// The error-check character: the XOR of all the symbols (A1/10.2).
    pub fn ecc(&self) -> Symbol {
        Symbol::masked(self.0.iter().fold(0, |sum, symbol| sum ^ symbol.value()))
    }

    /// The symbols as a receiver that lost none would hold them.
    pub fn received(&self) -> Vec<Option<Symbol>> {
        self.0.iter().copied().map(Some).collect()
    }
}

impl fmt::Display for Sequence {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&spell(&self.0))
    }
}

impl FromStr for Sequence {
    type Err = BadValue;

    fn from_str(text: &str) -> Result<Self, BadValue> {
        Self::new(Self::read_symbols(text)?)
    }
}

/// Symbols with a space between them.
pub(crate) fn spell(symbols: &[Symbol]) -> String {
    let each: Vec<_> = symbols.iter().map(Symbol::to_string).collect();
    each.join(" ")
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;

    #[test]
    fn the_ecc_is_even_parity_down_each_bit_column() {
        // 1110000 ^ 0000101 ^ 0000011 ^ 1111111 = 0001001
        let sequence: Sequence = "112 05 03 127".parse().unwrap();
        assert_eq!(sequence.ecc().value(), 0b000_1001);
    }

    #[rstest]
    #[case("120 04 117")]
    #[case("[120, 4, 117]")]
    #[case(" 120,04,\n117 ")]
    fn lists_are_read_as_people_write_them(#[case] text: &str) {
        assert_eq!(text.parse::<Sequence>().unwrap().to_string(), "120 04 117");
    }

    #[rstest]
    #[case("120 128 117", "\"128\" at index 1")]
    #[case("120", "1")]
    #[case(&"0 ".repeat(217), "217")]
    fn a_bad_list_says_what_is_wrong(#[case] text: &str, #[case] actual: &str) {
        assert_eq!(text.parse::<Sequence>().unwrap_err().actual, actual);
    }
}
