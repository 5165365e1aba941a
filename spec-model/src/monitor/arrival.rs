//! What a receiver can be held to have made of a call that was harmed.

use crate::m493::{Frame, Lane, Place, Word};

/// A receiver that weighs its bits may still read a word with so many errors.
const WITHIN_REPAIR: usize = 2;

/// The state in which a call reached a station.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Arrival {
    /// Every receiver has it: it is whole, or time diversity makes it so.
    Clear,
    /// One receiver may have it and another not.
    Doubtful,
    /// No receiver has it with a right ECC. The symbols with these indices cannot be read.
    Spoilt(Vec<usize>),
}

impl Arrival {
    /// The state of a call of `len` symbols that was `meant` so and went on air as `sent`.
    pub fn of(meant: &Frame, sent: &Frame, len: usize) -> Self {
        if meant == sent {
            return Self::Clear;
        }
        let copies = |place: Place| {
            let slots = Lane::BOTH
                .into_iter()
                .filter_map(move |lane| place.slot(lane, len));
            slots.filter_map(|slot| Some((*meant.words().get(slot)?, *sent.words().get(slot)?)))
        };
        let is_ruined = |place| {
            copies(place)
                .all(|(a, b)| a != b && (b.symbol().is_some() || errors(a, b) > WITHIN_REPAIR))
        };
        let is_erased = |place| copies(place).all(|(_, it)| it.symbol().is_none());
        let ruined: Vec<_> = (1..len)
            .filter(|&at| is_ruined(Place::Symbol(at)))
            .collect();
        // The ECC can stand in for one symbol that is known to be lost.
        let is_rebuilt = matches!(ruined[..], [at] if is_erased(Place::Symbol(at)));
        if is_ruined(Place::Ecc) || !ruined.is_empty() && !is_rebuilt {
            return Self::Spoilt(ruined);
        }
        let harmed: Vec<_> = (0..meant.words().len())
            .filter(|&slot| meant.words().get(slot) != sent.words().get(slot))
            .collect();
        let is_covered = |&slot: &usize| {
            let mut places = (1..len - 1).map(Place::Symbol);
            let place = places.find(|it| {
                Lane::BOTH
                    .iter()
                    .any(|&lane| it.slot(lane, len) == Some(slot))
            });
            let is_plainly_bad = sent
                .words()
                .get(slot)
                .is_some_and(|it| it.symbol().is_none());
            is_plainly_bad && place.is_some_and(|place| copies(place).any(|(a, b)| a == b))
        };
        match meant.dots() == sent.dots() && harmed.iter().all(is_covered) {
            true => Self::Clear,
            false => Self::Doubtful,
        }
    }

    pub(super) fn is_spoilt(&self) -> bool {
        matches!(self, Self::Spoilt(_))
    }
}

fn errors(a: Word, b: Word) -> usize {
    a.bits()
        .into_iter()
        .zip(b.bits())
        .filter(|(a, b)| a != b)
        .count()
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;
    use crate::m493::{Sequence, Symbol};

    const DX: &[Lane] = &[Lane::Dx];
    const BOTH: &[Lane] = &Lane::BOTH;

    /// A word that fails its check, five bits from this one.
    fn junk(word: Word) -> Word {
        let all =
            (0..1024).map(|it: u16| Word::from_bits(std::array::from_fn(|at| it >> at & 1 == 1)));
        let mut bad = all.filter(|it| it.symbol().is_none());
        bad.find(|&it| errors(it, word) == 5).unwrap()
    }

    fn other(word: Word) -> Word {
        Symbol::masked(word.symbol().unwrap().value() ^ 1).word()
    }

    #[rstest]
    #[case::whole(&[], BOTH, junk, Arrival::Clear)]
    #[case::one_copy_each(&[Place::Symbol(2), Place::Symbol(9)], DX, junk, Arrival::Clear)]
    #[case::copies_that_differ(&[Place::Symbol(2)], DX, other, Arrival::Doubtful)]
    #[case::phasing(&[Place::Phasing(1)], BOTH, junk, Arrival::Doubtful)]
    #[case::one_lost(&[Place::Symbol(2)], BOTH, junk, Arrival::Doubtful)]
    #[case::one_changed(&[Place::Symbol(2)], BOTH, other, Arrival::Spoilt(vec![2]))]
    #[case::two_lost(&[Place::Symbol(2), Place::Symbol(4)], BOTH, junk, Arrival::Spoilt(vec![2, 4]))]
    #[case::wrong_ecc(&[Place::Ecc], BOTH, other, Arrival::Spoilt(vec![]))]
    fn harm(
        #[case] places: &[Place],
        #[case] lanes: &[Lane],
        #[case] change: fn(Word) -> Word,
        #[case] arrival: Arrival,
    ) {
        let alert: Sequence = "112 21 73 45 68 90 105 05 03 00 04 15 12 34 100 127"
            .parse()
            .unwrap();
        let meant = Frame::new(&alert, 20);
        let mut sent = meant.clone();
        for (&place, &lane) in places
            .iter()
            .flat_map(|it| std::iter::repeat(it).zip(lanes))
        {
            let word = sent.word_mut(lane, place).unwrap();
            *word = change(*word);
        }
        assert_eq!(Arrival::of(&meant, &sent, 16), arrival);
    }
}
