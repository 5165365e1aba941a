//! A call as it goes on air: dots, phasing and two interleaved lanes (A1/1.2, A1/3, A1/9).
//!
//! ```text
//! DX  125 125 125 125 125 125  F   F   a  b ... EOS ECC EOS EOS
//! RX    111 110 109 108 107 106 105 104  F  F  a  b ...   EOS ECC
//! ```

use super::Lane;
use super::{Sequence, Symbol, Word, phasing, symbols};

/// A character of a frame, named by what it carries.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Place {
    /// A phasing character, from 0.
    Phasing(usize),
    /// The first of the two format specifier characters.
    Format1,
    /// The second of them.
    Format2,
    /// The symbol at this index of the sequence, from 1 up to the EOS.
    Symbol(usize),
    /// The first EOS.
    Eos,
    /// The error-check character.
    Ecc,
    /// The second EOS, in DX only.
    Eos2,
    /// The third EOS, in DX only.
    Eos3,
}

impl Place {
    /// Where this character's copy in `lane` stands among all the words on air, for a call of
    /// `len` symbols. `None` if the lane has no such character.
    pub fn slot(self, lane: Lane, len: usize) -> Option<usize> {
        let after_phasing = match self {
            Self::Phasing(index) => {
                return (index < phasing::count(lane)).then(|| lane.slot(index));
            }
            Self::Format1 => 0,
            Self::Format2 => 1,
            Self::Symbol(index) if (1..len).contains(&index) => index + 1,
            Self::Eos => len,
            Self::Ecc => len + 1,
            Self::Eos2 if lane == Lane::Dx => len + 2,
            Self::Eos3 if lane == Lane::Dx => len + 3,
            Self::Symbol(_) | Self::Eos2 | Self::Eos3 => return None,
        };
        Some(lane.slot(phasing::count(lane) + after_phasing))
    }

    /// Every place after the phasing in a call of `len` symbols, in order.
    pub fn all(len: usize) -> impl Iterator<Item = Self> {
        [Self::Format1, Self::Format2]
            .into_iter()
            .chain((1..len.saturating_sub(1)).map(Self::Symbol))
            .chain([Self::Eos, Self::Ecc, Self::Eos2, Self::Eos3])
    }
}

/// The bits of one transmission. Every part can be altered, so any fault can be expressed.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Frame {
    dots: Vec<bool>,
    words: Vec<Word>,
    len: usize,
}

impl Frame {
    /// Frames a call, with its right ECC, behind `dot_bits` of dot pattern that start with B.
    pub fn new(sequence: &Sequence, dot_bits: usize) -> Self {
        let mut frame = Self {
            dots: (0..dot_bits).map(|index| index % 2 == 1).collect(),
            words: Vec::new(),
            len: sequence.symbols().len(),
        };
        let lead = |lane| {
            let phasing = phasing::Character::all().filter(|c| c.lane() == lane);
            let symbols = phasing.map(phasing::Character::symbol);
            symbols.chain([sequence.format()]).collect::<Vec<_>>()
        };
        frame.interleave(&lead(Lane::Dx), &lead(Lane::Rx), sequence);
        frame
    }

    /// How many words a call of `len` symbols takes, phasing included.
    pub const fn word_count(len: usize) -> usize {
        Lane::Dx.slot(phasing::count(Lane::Rx) + len + 2)
    }

    /// Appends an M.821 expansion, specifier through EOS. It has no dots and no phasing: two
    /// 126s fill the RX lane until its repeats begin.
    pub fn append_expansion(&mut self, expansion: &Sequence) {
        self.interleave(&[], &[symbols::NO_INFORMATION; 2], expansion);
    }

    fn interleave(&mut self, dx_lead: &[Symbol], rx_lead: &[Symbol], sequence: &Sequence) {
        let (eos, ecc) = (sequence.eos(), sequence.ecc());
        let dx = [dx_lead, sequence.symbols(), &[ecc, eos, eos]].concat();
        let rx = [rx_lead, sequence.symbols(), &[ecc]].concat();
        let pairs = dx.into_iter().zip(rx);
        self.words
            .extend(pairs.flat_map(|(dx, rx)| [dx.word(), rx.word()]));
    }

    /// The dot pattern.
    pub fn dots(&self) -> &[bool] {
        &self.dots
    }

    /// The dot pattern, to alter.
    pub fn dots_mut(&mut self) -> &mut [bool] {
        &mut self.dots
    }

    /// The words after the dots, in the order sent.
    pub fn words(&self) -> &[Word] {
        &self.words
    }

    /// The words after the dots, to alter.
    pub fn words_mut(&mut self) -> &mut [Word] {
        &mut self.words
    }

    /// One copy of one character, to alter.
    pub fn word_mut(&mut self, lane: Lane, place: Place) -> Option<&mut Word> {
        self.words.get_mut(place.slot(lane, self.len)?)
    }

    /// Keeps only the first `words` words, as when a transmitter drops out.
    pub fn truncate(&mut self, words: usize) {
        self.words.truncate(words);
    }

    /// Every bit in the order sent. `true` is a Y element.
    pub fn bits(&self) -> Vec<bool> {
        let words = self.words.iter().flat_map(|word| word.bits());
        self.dots.iter().copied().chain(words).collect()
    }
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;

    fn on_air(frame: &Frame) -> Vec<u8> {
        let value = |word: &Word| word.symbol().unwrap().value();
        frame.words().iter().map(value).collect()
    }

    fn frame() -> Frame {
        Frame::new(&"120 01 02 117".parse().unwrap(), 4)
    }

    /// M.493-16 Figure A1-1, for a call with two symbols of content and the ECC 14.
    #[test]
    fn the_lanes_interleave_as_in_the_figure() {
        let phasing = [125, 111, 125, 110, 125, 109, 125, 108, 125, 107, 125, 106];
        let content = [120, 105, 120, 104, 1, 120, 2, 120];
        let tail = [117, 1, 14, 2, 117, 117, 117, 14];
        assert_eq!(on_air(&frame()), [&phasing[..], &content, &tail].concat());
        assert_eq!(Frame::word_count(4), 28);
    }

    #[test]
    fn dots_come_first_and_words_go_low_bit_first() {
        let bits: Vec<u8> = frame().bits().into_iter().map(u8::from).collect();
        assert_eq!(bits[..14], [0, 1, 0, 1, 1, 0, 1, 1, 1, 1, 1, 0, 0, 1]);
        assert_eq!(bits.len(), 4 + 280);
    }

    #[test]
    fn an_expansion_follows_the_closing_sequence() {
        let mut frame = frame();
        frame.append_expansion(&"100 07 117".parse().unwrap());
        let expansion = [100, 126, 7, 126, 117, 100, 22, 7, 117, 117, 117, 22];
        assert_eq!(on_air(&frame)[28..], expansion);
    }

    #[rstest]
    #[case(Place::Phasing(5), Some(10), Some(11))]
    #[case(Place::Phasing(6), None, Some(13))]
    #[case(Place::Phasing(8), None, None)]
    #[case(Place::Format1, Some(12), Some(17))]
    #[case(Place::Format2, Some(14), Some(19))]
    #[case(Place::Symbol(0), None, None)]
    #[case(Place::Symbol(2), Some(18), Some(23))]
    #[case(Place::Symbol(4), None, None)]
    #[case(Place::Eos, Some(20), Some(25))]
    #[case(Place::Ecc, Some(22), Some(27))]
    #[case(Place::Eos2, Some(24), None)]
    #[case(Place::Eos3, Some(26), None)]
    fn places(#[case] place: Place, #[case] dx: Option<usize>, #[case] rx: Option<usize>) {
        assert_eq!(Lane::BOTH.map(|lane| place.slot(lane, 4)), [dx, rx]);
    }
}
