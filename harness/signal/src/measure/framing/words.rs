//! Bits taken ten at a time, from the start of a phasing sequence.

use dsc_spec_model::m493::{Symbol, Word};

use crate::measure::{Element, Heard};

/// The two ways of getting the code wrong that change every symbol. They are undone for reading,
/// so that the rest of the call can still be judged.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Coding {
    /// B is on the lower tone.
    pub swapped: bool,
    /// The seven information bits go high bit first.
    pub reversed: bool,
}

impl Coding {
    pub fn all() -> [Self; 4] {
        [0, 1, 2, 3].map(|flags| Self {
            swapped: flags & 1 != 0,
            reversed: flags & 2 != 0,
        })
    }

    /// The word that was meant.
    pub fn undo(self, word: Word) -> Word {
        let bits = if self.swapped {
            !word.value()
        } else {
            word.value()
        };
        let reversed = bits & !0x7f | u16::from((bits as u8).reverse_bits() >> 1);
        Word::masked(if self.reversed { reversed } else { bits })
    }
}

/// One word, and how well its worst bits were heard.
#[derive(Debug, Clone, Copy)]
pub struct Sent {
    pub word: Word,
    pub heard: Heard,
}

impl Sent {
    pub fn of(elements: [Element; Word::BITS], coding: Coding) -> Self {
        let count = |heard| elements.iter().filter(|it| it.heard == heard).count();
        let keyed = elements.iter().any(|it| it.bit != elements[0].bit);
        let heard = match (count(Heard::Sure), count(Heard::Likely)) {
            (Word::BITS, _) => Heard::Sure,
            (sure, likely) if keyed && sure + likely >= 7 => Heard::Likely,
            _ => Heard::Lost,
        };
        Self {
            word: coding.undo(Word::from_bits(elements.map(|it| it.bit))),
            heard,
        }
    }

    pub fn is_sure(self) -> bool {
        self.heard == Heard::Sure
    }

    /// The information bits, whatever the check bits say.
    pub fn information(self) -> Option<Symbol> {
        (self.heard != Heard::Lost).then(|| Symbol::masked(self.word.value() as u8))
    }

    /// The symbol, if the check bits bear it out.
    pub fn symbol(self) -> Option<Symbol> {
        self.information().and(self.word.symbol())
    }
}

/// The words of one transmission. Slot 0 is the first phasing character.
#[derive(Debug, Clone, Copy)]
pub struct Words<'a> {
    pub elements: &'a [Element],
    /// The element at which slot 0 begins; negative if the recording began later.
    pub start: isize,
    pub coding: Coding,
    /// The slots before the phasing of the next call.
    pub room: usize,
}

impl Words<'_> {
    /// The bit `at` periods after the start of slot 0.
    pub fn element(&self, at: isize) -> Element {
        let index = usize::try_from(self.start + at).ok();
        let element = index.and_then(|index| self.elements.get(index));
        *element.unwrap_or(&Element::new(false, Heard::Lost))
    }

    /// The word that begins `at` periods after the start of slot 0.
    pub fn at_bit(&self, at: isize) -> Sent {
        let elements = std::array::from_fn(|bit| self.element(at + bit as isize));
        Sent::of(elements, self.coding)
    }

    pub fn get(&self, slot: usize) -> Sent {
        self.at_bit((slot * Word::BITS) as isize)
    }

    /// The bits up to the point where the signal stops dead, if it does so before `slot` and stays
    /// silent a little beyond. A fade is slower, and a dropout ends.
    pub fn stop_before(&self, slot: usize) -> Option<usize> {
        let end = (slot * Word::BITS) as isize;
        let heard = |at| self.element(at).heard;
        let last = (0..end + 4).rev().find(|&at| heard(at) != Heard::Quiet)?;
        let abrupt = heard(last) == Heard::Sure || heard(last - 1) == Heard::Sure;
        (abrupt && last + 1 < end).then_some(last as usize + 1)
    }
}
