//! Finding frames in bits.

use super::bch::{self, PARITY_BITS};
use super::message::{DATA_BITS, gather};
use super::message::{SYNC, SYNC_BITS};
use super::{Message, PARITY, REPETITION, STANDARD};
use crate::{BadValue, Finding, FindingKind};

/// The bits of a frame (A1/12).
pub const FRAME_BITS: usize = SYNC_BITS + DATA_BITS + PARITY_BITS;
/// The code is cyclic but for its shortening, so a frame that is read a few bits out of step can
/// be "corrected" into another. Out of step by up to five, the word differs in six bits or more.
const MOST_SYNC_ERRORS: u32 = 2;

/// A frame as it was received.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Deframed {
    /// The place of its first bit.
    pub start: usize,
    /// Its data: corrected if it is valid, and otherwise as received.
    pub message: Message,
    /// Whether the parity holds, after any correction.
    pub valid: bool,
    /// The bits that were corrected, counted from the start of the frame.
    pub corrected: Vec<usize>,
    /// How its bits depart from those that a beacon is to send.
    pub flaws: Vec<Finding>,
}

impl Deframed {
    /// Reads the frame at `start`, if there is a whole one with its synchronisation word.
    pub fn at(bits: &[bool], start: usize) -> Option<Self> {
        let (sync, word) = bits.get(start..)?.get(..FRAME_BITS)?.split_at(SYNC_BITS);
        let sync = gather(sync);
        if (sync ^ SYNC).count_ones() > MOST_SYNC_ERRORS {
            return None;
        }
        let (received, parity) = (
            Message(gather(&word[..DATA_BITS])),
            gather(&word[DATA_BITS..]),
        );
        let is_whole = parity == received.parity().into();
        let errors = if is_whole {
            Some(Vec::new())
        } else {
            bch::errors(word)
        };
        let in_data = errors.iter().flatten().filter(|&&place| place < DATA_BITS);
        let data = in_data.fold(received.0, |data, place| {
            data ^ 1 << (DATA_BITS - 1 - place)
        });
        let mut flaws = Vec::new();
        if sync != SYNC {
            let value = BadValue::new(format!("{SYNC:05X}"), format!("{sync:05X}"));
            flaws.push(Finding::new(
                FindingKind::Signal,
                STANDARD,
                "synchronisation word",
                value,
            ));
        }
        if !is_whole {
            let value = BadValue::new(
                format!("{:010X}", received.parity()),
                format!("{parity:010X}"),
            );
            flaws.push(Finding::new(FindingKind::Signal, PARITY, "parity", value));
        }
        Some(Self {
            start,
            message: Message(data),
            valid: errors.is_some(),
            corrected: errors
                .iter()
                .flatten()
                .map(|place| SYNC_BITS + place)
                .collect(),
            flaws,
        })
    }
}

/// Every frame in `bits`, in order. One that is beyond repair is given only if its word is exact.
pub fn find(bits: &[bool]) -> Vec<Deframed> {
    let mut found: Vec<Deframed> = Vec::new();
    let mut start = 0;
    while start + FRAME_BITS <= bits.len() {
        let is_exact = || gather(&bits[start..][..SYNC_BITS]) == SYNC;
        let Some(frame) = Deframed::at(bits, start).filter(|it| it.valid || is_exact()) else {
            start += 1;
            continue;
        };
        // The word may also turn up within the data of a frame whose start was missed.
        let overlaps = |last: &mut Deframed| last.start + FRAME_BITS > start;
        if frame.valid {
            found.pop_if(overlaps);
        }
        let is_free = !found.last_mut().is_some_and(overlaps);
        start += if frame.valid { FRAME_BITS } else { 1 };
        found.extend(is_free.then_some(frame));
    }
    for next in 1..found.len() {
        let period = found[next].start - found[next - 1].start;
        if !period.is_multiple_of(FRAME_BITS) {
            let value = BadValue::new(format!("a frame every {FRAME_BITS} bits"), period);
            let flaw = Finding::new(FindingKind::Signal, REPETITION, "repetition", value);
            found[next].flaws.push(flaw);
        }
    }
    found
}

#[cfg(test)]
mod tests {
    use crate::m632::sync_word;

    #[test]
    fn the_word_is_not_found_out_of_step() {
        let word: Vec<_> = sync_word().collect();
        for shift in 1..=5 {
            let differ = word.iter().zip(&word[shift..]).filter(|(a, b)| a != b);
            assert!(differ.count() >= 6, "{shift}");
        }
    }
}
