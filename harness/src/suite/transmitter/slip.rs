//! Samples that a recording lost within a call.
//!
//! The words on one side of the loss are out of step, and can look like any fault.

use std::collections::BTreeSet;

use dsc_spec_model::m493::{Word, phasing};

use super::reading::Reading;
use super::words::Words;

/// `breaks` are the bits, counted from slot 0, at which a continuous phase jumps. A loss can
/// happen to leave the phase whole, so the words are searched too.
pub(super) fn is_likely(words: Words<'_>, mut breaks: impl Iterator<Item = isize>) -> bool {
    let slots = Reading::of(words).slots();
    let is_tone = |at| words.element(at).is_tone();
    breaks.any(|at| is_tone(at - 3) && is_tone(at + 2))
        || begins_late(&words)
        || (0..slots.saturating_sub(5)).any(|slot| is_out_of_step(&words, slot))
        || ends_early(&words, slots)
}

fn begins_late(words: &Words<'_>) -> bool {
    let opens = |at: usize| {
        let mut first = phasing::Character::all().filter(|it| it.slot() < 2);
        first.all(|it| {
            words
                .at_bit((at + it.slot() * Word::BITS) as isize)
                .symbol()
                == Some(it.symbol())
        })
    };
    (1..60).any(|at| at % Word::BITS != 0 && opens(at))
}

fn is_out_of_step(words: &Words<'_>, slot: usize) -> bool {
    let run = |by: usize| {
        let starts = (slot..slot + 6).map(move |slot| (slot * Word::BITS + by) as isize);
        starts.filter_map(|at| words.at_bit(at).symbol())
    };
    // A run of one symbol can pass its checks out of step too.
    let is_text = |by| run(by).count() == 6 && run(by).collect::<BTreeSet<_>>().len() >= 3;
    run(0).count() <= 3 && (1..Word::BITS).any(is_text)
}

/// Whether the last whole word is garbled, though the one that ends with the signal is sound.
fn ends_early(words: &Words<'_>, slots: usize) -> bool {
    words.stop_before(slots).is_some_and(|stop| {
        let garbled = words
            .get((stop / Word::BITS).saturating_sub(1))
            .symbol()
            .is_none();
        garbled
            && words
                .at_bit(stop as isize - Word::BITS as isize)
                .symbol()
                .is_some()
    })
}
