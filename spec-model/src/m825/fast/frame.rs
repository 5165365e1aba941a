//! A packet on air, and the way back from bits (A2/2).
//!
//! ```text
//! dots dots 125 125 125 125 command data ... checksum
//! ```

use std::ops::Range;

use super::{Command, Packet};
use crate::m493::{Sequence, Symbol, Word};

/// The bits of the dot pattern.
pub const DOT_BITS: usize = 2 * Word::BITS;
/// The symbol that marks the start of a packet.
pub const MARK: Symbol = Symbol::masked(125);
/// How often it is sent.
pub const MARKS: usize = 4;
/// The most symbols of a packet: a text broadcast with a count of 127.
const MAX_LEN: usize = 153;
/// The bits of the longest packet.
pub const MAX_BITS: usize = DOT_BITS + (MARKS + MAX_LEN + 1) * Word::BITS;

impl Packet {
    /// Every word after the dots.
    pub fn words(&self) -> Vec<Word> {
        let symbols = [
            &[MARK; MARKS],
            self.sequence().symbols(),
            &[self.checksum()],
        ]
        .concat();
        symbols.into_iter().map(Symbol::word).collect()
    }

    /// Every bit in the order sent. `true` is a Y element.
    pub fn bits(&self) -> Vec<bool> {
        let dots = (0..DOT_BITS).map(|index| index % 2 == 1);
        dots.chain(self.words().into_iter().flat_map(Word::bits))
            .collect()
    }
}

/// A packet that was found among bits.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Found {
    /// From the command up to the checksum. `None` is a word that failed its check.
    pub symbols: Vec<Option<Symbol>>,
    /// The checksum as received.
    pub checksum: Option<Symbol>,
    /// Its bits, from the first mark through the checksum.
    pub bits: Range<usize>,
}

impl Found {
    /// The packet, if no symbol is lost and the checksum holds.
    pub fn packet(&self) -> Option<Packet> {
        let symbols = self.symbols.iter().copied().collect::<Option<_>>()?;
        let packet = Packet::from(Sequence::new(symbols).ok()?);
        (self.checksum == Some(packet.checksum())).then_some(packet)
    }
}

/// Every packet in a finished stream of bits. Nothing is repaired.
///
/// Three of the four marks are enough. The phasing of M.493 has only two in any four words.
pub fn find(bits: &[bool]) -> Vec<Found> {
    let mut all: Vec<Found> = Vec::new();
    let mut at = 0;
    while at < bits.len() {
        let Some(found) = Found::at(bits, at) else {
            at += 1;
            continue;
        };
        // A packet that was cut short ends where the next begins.
        if let Some(last) = all.last_mut().filter(|last| last.bits.end > at) {
            let words = (at - last.bits.start).saturating_sub(DOT_BITS) / Word::BITS;
            last.symbols.truncate(words.saturating_sub(MARKS).max(1));
            (last.checksum, last.bits.end) = (None, last.bits.start + words * Word::BITS);
        }
        at += match found.packet() {
            Some(_) => found.bits.len(),
            None => (MARKS + 1) * Word::BITS,
        };
        all.push(found);
    }
    all
}

impl Found {
    fn at(bits: &[bool], start: usize) -> Option<Self> {
        let word = |index: usize| {
            let own = bits.get(start + index * Word::BITS..)?.first_chunk()?;
            Word::from_bits(*own).symbol()
        };
        let is_mark = |&index: &usize| word(index) == Some(MARK);
        if !is_mark(&0) && !is_mark(&1) || (0..MARKS).filter(is_mark).count() < MARKS - 1 {
            return None;
        }
        let symbol = |index| word(MARKS + index);
        let first = symbol(0).filter(|&it| it != MARK && it.value() >= 100)?;
        // What has no known length runs as far as there are words.
        let run = || (0..=MAX_LEN).take_while(|&it| symbol(it).is_some()).count() - 1;
        let stated = Command::of(first).and_then(|command| match command.counted() {
            Some(_) => symbol(command.head_len())
                .map(|it| command.head_len() + 1 + usize::from(it.value())),
            None => Some(command.head_len()),
        });
        let len = stated.unwrap_or_else(run).max(1);
        let found = Self {
            symbols: (0..len).map(symbol).collect(),
            checksum: symbol(len),
            bits: start..start + (MARKS + len + 1) * Word::BITS,
        };
        // Text may look like the marks, but it has no dots before it.
        let before = bits[start.saturating_sub(DOT_BITS / 2)..start].windows(2);
        let has_dots = before.filter(|pair| pair[0] != pair[1]).count() >= 8;
        (has_dots || stated.is_some() && found.packet().is_some()).then_some(found)
    }
}
