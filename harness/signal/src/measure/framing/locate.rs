//! Where calls begin in a run of bits, even calls that no receiver would take.

use dsc_spec_model::m493::{Frame, Lane, Sequence, Word, phasing};

use super::reading::FORMAT_SLOTS;
use super::reading::Reading;
use super::words::{Coding, Sent, Words};
use crate::measure::Element;

/// The format specifiers of M.493, M.825 and ATIS.
const FORMATS: [u8; 8] = [102, 103, 112, 114, 116, 120, 121, 123];
/// The information of a word that was not heard.
const LOST: u8 = 0xff;
/// The slots up to the last copy of the format specifier.
const SLOTS: usize = FORMAT_SLOTS[3] + 1;
/// No two calls begin closer than this many bits.
const APART: isize = 250;
/// A call may lack its closing words, and the next begin this many bits before they would end.
const SLACK: isize = 40;
/// The score for evidence that no content gives, which outweighs all else.
const PHASED: usize = 100;
/// The most bits of a call after its dots. Only M.825 has calls of over half as many.
pub const LONGEST: usize = Frame::word_count(Sequence::MAX_LEN) * Word::BITS;

/// The start of a phasing sequence, or of where one should be.
#[derive(Debug, Clone, Copy)]
pub struct Start {
    pub at: isize,
    pub coding: Coding,
    /// The slots before the next start.
    pub room: usize,
}

impl Start {
    pub fn words(self, elements: &[Element]) -> Words<'_> {
        Words {
            elements,
            start: self.at,
            coding: self.coding,
            room: self.room,
        }
    }
}

/// Every start, in order.
pub fn starts(elements: &[Element]) -> Vec<Start> {
    const BEFORE: isize = 120;
    let room = LONGEST / Word::BITS;
    let start = |at, coding| Start { at, coding, room };
    let whole = start(0, Coding::default()).words(elements);
    let places = -BEFORE..elements.len() as isize;
    let sent: Vec<_> = places.clone().map(|at| whole.at_bit(at)).collect();
    let due = |it: phasing::Character| (it.slot(), it.symbol().value(), it.lane() as usize);
    let phasing: Vec<_> = phasing::Character::all().map(due).collect();
    let mut candidates = Vec::new();
    for coding in Coding::all() {
        let meant = |it: &Sent| it.information().map(|_| coding.undo(it.word));
        let meant: Vec<_> = sent.iter().map(meant).collect();
        let value = |it: &Option<Word>| it.map_or(LOST, |word| word.value() as u8 & 0x7f);
        let mut values: Vec<_> = meant.iter().map(value).collect();
        values.resize(values.len() + SLOTS * Word::BITS, LOST);
        for (index, at) in places.clone().enumerate() {
            let word = |slot| *meant.get(index + slot * Word::BITS)?;
            let dots = || alternate(&whole, at);
            let plain = coding == Coding::default();
            if let Some(score) = score((&word, &values[index..]), &phasing, plain, dots) {
                candidates.push((score, start(at, coding)));
            }
        }
    }
    candidates.sort_by_key(|&(score, _)| std::cmp::Reverse(score));
    let mut peaks: Vec<(usize, Start)> = Vec::new();
    for (score, start) in candidates {
        if peaks
            .iter()
            .all(|(_, other)| (start.at - other.at).abs() >= APART)
        {
            peaks.push((score, start));
        }
    }
    peaks.sort_by_key(|(_, start)| start.at);
    let mut starts: Vec<Start> = Vec::new();
    for (score, start) in peaks {
        if let Some(last) = starts.last_mut() {
            // The content of a call can look like a damaged phasing, but never like a whole one.
            if score < PHASED && start.at < Reading::of(last.words(elements)).end() - SLACK {
                continue;
            }
            last.room = room.min((start.at - last.at) as usize / Word::BITS);
        }
        starts.push(start);
    }
    starts
}

/// How much says that a call begins here. The DX phasing alone does not fix the place. `values` has
/// the information of the word at each bit from here, and `phasing` each slot, symbol and lane.
fn score(
    (word, values): (&impl Fn(usize) -> Option<Word>, &[u8]),
    phasing: &[(usize, u8, usize)],
    plain: bool,
    dots: impl Fn() -> bool,
) -> Option<usize> {
    let value = |slot: usize| values[slot * Word::BITS];
    // Another coding needs nine of the phasing, and so one in DX, or every copy of the format.
    let has_dx = || [value(0), value(2), value(4), value(6), value(8), value(10)].contains(&125);
    if !plain && value(12) != value(14) && !has_dx() {
        return None;
    }
    let mut right = [0; 2];
    for &(slot, due, lane) in phasing {
        right[lane] += usize::from(value(slot) == due);
    }
    let (all, rx) = (right[0] + right[1], right[Lane::Rx as usize]);
    let valid =
        |slots: std::ops::Range<usize>| slots.filter_map(|slot| word(slot)?.symbol()).count();
    let first = value(FORMAT_SLOTS[0]);
    let formats = FORMAT_SLOTS
        .iter()
        .filter(|&&slot| value(slot) == first && FORMATS.contains(&first));
    let formats = Some(formats.count()).filter(|&it| it >= 3).unwrap_or(0);
    let score = all + rx + 4 * formats;
    // Out of step, a run of 126s looks like the DX phasing, but fails its checks.
    let enough = |valid| valid >= 18 || valid >= 12 && all >= 7;
    if all >= 9 && rx >= 5 {
        Some(score + PHASED)
    } else if formats == 4 && (plain || all >= 5) && valid(12..32) >= 16 {
        Some(score + if all >= 5 { PHASED } else { 0 })
    } else if plain && all >= 3 && rx >= 1 && (all >= 5 || formats > 0) && enough(valid(0..30)) {
        Some(score)
    } else {
        (plain && dots() && valid(0..4) == 4 && valid(0..24) >= 22).then_some(1)
    }
}

/// Whether a dot pattern leads up to the bit `at`.
fn alternate(words: &Words<'_>, at: isize) -> bool {
    (at - 16..at - 1).all(|at| words.element(at).bit != words.element(at + 1).bit)
}

/// Of the places next to `start`, the one whose opening words look best.
pub fn settle(start: Start, elements: &[Element]) -> Start {
    let near = [2, -2, 1, -1, 0].map(|by| Start {
        at: start.at + by,
        ..start
    });
    let score = |start: &Start| {
        let words = start.words(elements);
        let right =
            |it: &phasing::Character| words.get(it.slot()).information() == Some(it.symbol());
        let valid = (0..30).filter_map(|slot| words.get(slot).symbol());
        2 * phasing::Character::all().filter(right).count() + valid.count()
    };
    near.into_iter().max_by_key(score).unwrap_or(start)
}
