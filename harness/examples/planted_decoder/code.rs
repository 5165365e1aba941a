//! The ten-bit code (§1.1) and the error-check character (§10.2).

use crate::fault::Fault;
use crate::options::Options;

/// A symbol, or `None` where the word failed its check.
pub type Character = Option<u8>;

/// The character that starts at each tick.
pub struct Characters(Vec<Character>);

impl Characters {
    pub fn decode(words: &[u16], options: &Options) -> Self {
        let table: Vec<Character> = (0..1024).map(|word| decode(word, options)).collect();
        Self(words.iter().map(|&word| table[usize::from(word)]).collect())
    }

    pub fn at(&self, tick: usize) -> Character {
        self.0.get(tick).copied().flatten()
    }
}

pub fn ecc(symbols: &[u8]) -> u8 {
    symbols.iter().fold(0, |sum, symbol| sum ^ symbol)
}

fn decode(word: u16, options: &Options) -> Character {
    let symbol = (word & 0x7f) as u8;
    let check = (word.reverse_bits() >> 6 & 7) as u8;
    let good = match options.fault {
        Some(Fault::ParityCheck) => word.count_ones().is_multiple_of(2),
        Some(Fault::CrcCheck) => check == crc3(symbol),
        Some(Fault::CheckBitsIgnored) => true,
        Some(Fault::CheckCountOneSided) => u32::from(check) >= 7 - symbol.count_ones(),
        _ => u32::from(check) == 7 - symbol.count_ones(),
    };
    if options.has(Fault::MsbFirst) {
        return good.then_some(symbol.reverse_bits() >> 1);
    }
    good.then_some(symbol)
}

/// The remainder by x³ + x + 1.
fn crc3(symbol: u8) -> u8 {
    let divide = |rest: u16, bit: u16| rest ^ ((rest >> (bit + 3) & 1) * (0b1011 << bit));
    (0..7).rev().fold(u16::from(symbol) << 3, divide) as u8
}
