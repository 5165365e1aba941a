//! From bits to calls.

use arbitrary::Arbitrary;
use dsc_spec_model::m493::{Deframed, Deframer, Frame, Lane, Place, Sequence, Symbol, Word};

use crate::input::{NearCall, pick};

/// A byte is a bit. Whatever comes out as valid is on air, and so is its ECC.
pub fn bit_stream(bytes: &[u8]) {
    let bits: Vec<_> = bytes.iter().map(|byte| byte & 1 == 1).collect();
    for call in Deframer::decode(bits.iter().copied()) {
        assert_borne_out(&call, &bits);
    }
}

/// Reads the copies straight from the bits, by the figure in the Recommendation.
fn assert_borne_out(call: &Deframed, bits: &[bool]) {
    // A last word that lacks only B elements is still told by its check bits.
    let bits = [bits, &[false; 9]].concat();
    let Some(sequence) = call.sequence() else {
        return assert!(!call.valid);
    };
    // Counted back from the last word, since the phasing may have begun before the stream did.
    let len = sequence.symbols().len();
    let word = |slot: usize| {
        let start = (call.bits.end as usize).checked_sub(10 * (2 * len + 20 - slot))?;
        Word::from_bits(bits.get(start..start + 10)?.try_into().ok()?).symbol()
    };
    let sum = sequence
        .symbols()
        .iter()
        .fold(0, |sum, it| sum ^ it.value());
    for (index, &symbol) in sequence
        .symbols()
        .iter()
        .chain([&Symbol::masked(sum)])
        .enumerate()
    {
        let dx = 14 + 2 * index;
        let more = match index {
            0 => vec![dx - 2, dx + 3],
            _ if index == len - 1 => vec![dx + 4, dx + 6],
            _ => Vec::new(),
        };
        let mut copies = [dx, dx + 5].into_iter().chain(more).map(word);
        assert!(
            copies.any(|it| it == Some(symbol)),
            "symbol {index} of {sequence}"
        );
    }
}

/// A call with any words in place of some of its phasing.
#[derive(Debug, Arbitrary)]
pub struct Phased {
    call: NearCall,
    words: [Option<u16>; 14],
}

/// The call is taken just when A1/3.3 says so, stated here as plainly as it can be. The text
/// leaves open what is taken if the words fit as well at another place.
pub fn phasing(input: Phased) {
    const SLOTS: [usize; 14] = [0, 2, 4, 6, 8, 10, 1, 3, 5, 7, 9, 11, 13, 15];
    const START: usize = 160;
    const DUE: [u8; 14] = [
        125, 125, 125, 125, 125, 125, 111, 110, 109, 108, 107, 106, 105, 104,
    ];
    let (content, _) = input.call.legal();
    let mut frame = Frame::new(&content.sequence, 0);
    for (slot, word) in SLOTS.into_iter().zip(input.words) {
        let sent = &mut frame.words_mut()[slot];
        *sent = word.map_or(*sent, Word::masked);
    }
    let bits = [vec![false; START], frame.bits()].concat();
    // How many characters achieve phasing from this bit on, if they do.
    let seen = |start: usize| {
        let (mut dx, mut rx) = (0, 0);
        for (slot, due) in SLOTS.into_iter().zip(DUE) {
            if bits[start + 10 * slot..].starts_with(&Symbol::masked(due).word().bits()) {
                *(if due == 125 { &mut dx } else { &mut rx }) += 1;
            }
        }
        (dx >= 2 && rx >= 1 || dx >= 1 && rx >= 2 || rx >= 3).then_some(dx + rx)
    };
    let is_taken = taken(&frame).contains(&content.sequence);
    let fits_as_well = |start| start != START && seen(start) >= seen(START).or(Some(0));
    assert!(
        is_taken == seen(START).is_some() || (0..2 * START).any(fits_as_well),
        "{content}, with {:?} seen",
        seen(START)
    );
}

/// A call, harm that its code is sure to withstand, and then any harm at all.
#[derive(Debug, Arbitrary)]
pub struct Damaged {
    call: NearCall,
    /// A character, whether its DX copy is the one, and the word that it becomes.
    lost: Vec<(u8, bool, u16)>,
    flips: Vec<u16>,
}

/// A call that keeps a copy of each character is recovered, and a valid one has its ECC.
pub fn channel_damage(input: Damaged) {
    let (content, _) = input.call.legal();
    let mut frame = content.frame(20);
    let places: Vec<_> = Place::all(content.sequence.symbols().len()).collect();
    let mut harmed = Vec::new();
    for (place, in_dx, word) in input.lost {
        let (place, word) = (*pick(&places, place), Word::masked(word));
        let copy = frame.word_mut(if in_dx { Lane::Dx } else { Lane::Rx }, place);
        if let Some(copy) = copy.filter(|_| word.symbol().is_none() && !harmed.contains(&place)) {
            *copy = word;
            harmed.push(place);
        }
    }
    assert_eq!(taken(&frame), [content.sequence]);

    let mut bits = frame.bits();
    for flip in input.flips {
        let at = usize::from(flip) % bits.len();
        bits[at] ^= true;
    }
    for call in Deframer::decode(bits.iter().copied()) {
        assert_borne_out(&call, &bits);
    }
}

fn taken(frame: &Frame) -> Vec<Sequence> {
    Deframer::decode(frame.bits())
        .iter()
        .filter_map(Deframed::sequence)
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_pattern_of_good_and_bad_phasing() {
        let call: NearCall = Arbitrary::arbitrary(&mut arbitrary::Unstructured::new(&[])).unwrap();
        for pattern in 0..1 << 14 {
            // Ten B elements fail their check.
            let words = std::array::from_fn(|index| (pattern >> index & 1 == 0).then_some(0));
            phasing(Phased {
                call: call.clone(),
                words,
            });
        }
    }

    #[test]
    fn every_word_passes_just_when_it_counts_its_zeros() {
        for bits in 0..1024 {
            let elements = Word::masked(bits).bits();
            let zeros = elements[..7].iter().filter(|&&bit| !bit).count();
            let stated = elements[7..]
                .iter()
                .fold(0, |sum, &bit| 2 * sum + usize::from(bit));
            let value = elements[..7]
                .iter()
                .rev()
                .fold(0, |sum, &bit| 2 * sum + u8::from(bit));
            assert_eq!(
                Word::masked(bits).symbol(),
                Symbol::new(value).filter(|_| zeros == stated)
            );
        }
    }
}
