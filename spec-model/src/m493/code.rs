//! The ten-bit code, generated from its rule (A1/1.1.1).

use std::fmt;
use std::str::FromStr;

use serde::Serialize;

use crate::BadValue;

/// A seven-bit value: two decimal digits below 100, a command from 100 to 127 (A1/1.5.1).
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
#[serde(transparent)]
pub struct Symbol(u8);

impl Symbol {
    /// How many symbols there are.
    pub const COUNT: usize = 128;

    /// The symbol numbered `value`, if there is one.
    pub const fn new(value: u8) -> Option<Self> {
        if value < 128 { Some(Self(value)) } else { None }
    }

    /// The symbol made of the low seven bits of `value`.
    pub const fn masked(value: u8) -> Self {
        Self(value & 0x7f)
    }

    /// All symbols in order.
    pub fn all() -> impl Iterator<Item = Self> + Clone {
        (0..128).map(Self)
    }

    /// The symbol's number.
    pub const fn value(self) -> u8 {
        self.0
    }

    /// The ten bits that stand for this symbol on air.
    pub const fn word(self) -> Word {
        let zeros = 7 - self.0.count_ones() as u8;
        // The count goes high bit first, against the order of the value.
        let check = zeros.reverse_bits() >> 5;
        Word(self.0 as u16 | (check as u16) << 7)
    }
}

/// At least two digits, as the Recommendation prints symbols.
impl fmt::Display for Symbol {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:02}", self.0)
    }
}

impl FromStr for Symbol {
    type Err = BadValue;

    fn from_str(text: &str) -> Result<Self, BadValue> {
        let symbol = text.trim().parse().ok().and_then(Self::new);
        symbol.ok_or_else(|| BadValue::text("a symbol from 0 to 127", text))
    }
}

/// Any ten bits in a character's place on air, whether or not they pass the check.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Word(u16);

impl Word {
    /// Bits in a word.
    pub const BITS: usize = 10;

    /// The word made of the low ten bits of `bits`; bit 0 is sent first.
    pub const fn masked(bits: u16) -> Self {
        Self(bits & 0x3ff)
    }

    /// The word as a number; bit 0 is sent first.
    pub const fn value(self) -> u16 {
        self.0
    }

    /// The bits in the order sent. `true` is a Y element.
    pub fn bits(self) -> [bool; Self::BITS] {
        std::array::from_fn(|index| self.0 >> index & 1 == 1)
    }

    /// The word whose bits arrived in this order.
    pub fn from_bits(bits: [bool; Self::BITS]) -> Self {
        Self((0..Self::BITS).map(|i| u16::from(bits[i]) << i).sum())
    }

    /// The symbol, unless the check bits reveal an error.
    pub const fn symbol(self) -> Option<Symbol> {
        let symbol = Symbol::masked(self.0 as u8);
        if symbol.word().0 == self.0 {
            Some(symbol)
        } else {
            None
        }
    }
}

/// The elements in the order sent, as in `BBBBBBBYYY`.
impl fmt::Display for Word {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let elements = self.bits().map(|bit| if bit { 'Y' } else { 'B' });
        f.pad(&String::from_iter(elements))
    }
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;

    /// Entries of M.493-16 Table A1-1, with every count of zeros among them.
    #[rstest]
    #[case(0, "BBBBBBBYYY")]
    #[case(1, "YBBBBBBYYB")]
    #[case(3, "YYBBBBBYBY")]
    #[case(42, "BYBYBYBYBB")]
    #[case(43, "YYBYBYBBYY")]
    #[case(64, "BBBBBBYYYB")]
    #[case(112, "BBBBYYYYBB")]
    #[case(117, "YBYBYYYBYB")]
    #[case(125, "YBYYYYYBBY")]
    #[case(127, "YYYYYYYBBB")]
    fn the_rule_gives_the_printed_table(#[case] value: u8, #[case] elements: &str) {
        let word = Symbol::masked(value).word();
        assert_eq!(word.to_string(), elements);
        assert_eq!(word.symbol(), Symbol::new(value));
        assert_eq!(Word::from_bits(word.bits()), word);
    }

    #[test]
    fn only_128_of_the_1024_words_pass() {
        let passing = (0..1024).filter_map(|bits| Word::masked(bits).symbol());
        assert_eq!(passing.count(), 128);
    }

    #[test]
    fn errors_that_all_go_one_way_are_always_revealed() {
        for word in Symbol::all().map(|symbol| symbol.word().value()) {
            for mask in 1..1024 {
                for damaged in [word | mask, word & !mask] {
                    assert!(damaged == word || Word::masked(damaged).symbol().is_none());
                }
            }
        }
    }

    #[rstest]
    #[case("04", Some(4))]
    #[case("127", Some(127))]
    #[case("128", None)]
    #[case("-1", None)]
    #[case("", None)]
    fn symbols_are_read_from_text(#[case] text: &str, #[case] value: Option<u8>) {
        assert_eq!(text.parse().ok().map(Symbol::value), value);
    }
}
