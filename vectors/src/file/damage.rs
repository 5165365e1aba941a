//! Harm done on purpose to the words of a frame.

use std::fmt;
use std::str::FromStr;

use dsc_spec_model::BadValue;
use dsc_spec_model::m493::{Frame, Lane, Place, Symbol, Word, phasing};
use schemars::JsonSchema;
use serde::Deserialize;

use crate::yaml::Written;

/// Harm to one character. With none of `errors`, `check_error`, `send`, `invert` and `word`, it
/// becomes junk: a word that fails its check and is half wrong.
#[derive(Debug, Clone, PartialEq, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Damage {
    /// The index of a symbol, or `format-1`, `format-2`, `eos`, `ecc`, `eos-2`, `eos-3`, or
    /// `word-N` for any word on air, or `dot-N` for a bit of the dot pattern, which is inverted.
    pub at: Written<Spot>,
    /// The copy to harm; both if not given.
    pub lane: Option<LaneName>,
    /// Inverts so many value bits, all the same way, which the check bits always reveal.
    pub errors: Option<u32>,
    /// Inverts this one of the three check bits, from 1.
    pub check_error: Option<u32>,
    /// Sends this symbol instead, with its own right check bits.
    pub send: Option<Written<Symbol>>,
    /// Inverts the value bits that are ones in this symbol, and sends the right check bits for that.
    pub invert: Option<Written<Symbol>>,
    /// Sends these ten elements instead.
    pub word: Option<Written<Elements>>,
}

/// One of the two copies of a character.
#[derive(Debug, Clone, Copy, PartialEq, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub(crate) enum LaneName {
    Dx,
    Rx,
}

impl From<LaneName> for Lane {
    fn from(name: LaneName) -> Self {
        match name {
            LaneName::Dx => Self::Dx,
            LaneName::Rx => Self::Rx,
        }
    }
}

impl Damage {
    pub fn apply(&self, frame: &mut Frame, len: usize) -> Result<(), String> {
        let missing = || format!("the call has no `{}` there", self.at.0);
        if let Spot::Dot(index) = self.at.0 {
            *frame.dots_mut().get_mut(index).ok_or_else(missing)? ^= true;
            return Ok(());
        }
        let lanes = self.lane.map_or(Lane::BOTH.to_vec(), |it| vec![it.into()]);
        let slot = |&lane: &Lane| self.at.0.slot(lane, len);
        let mut slots: Vec<_> = lanes.iter().filter_map(slot).collect();
        slots.dedup();
        if slots.is_empty() {
            return Err(missing());
        }
        for slot in slots {
            let word = frame.words_mut().get_mut(slot).ok_or_else(missing)?;
            *word = self.harmed(*word, slot)?;
        }
        Ok(())
    }

    fn harmed(&self, word: Word, slot: usize) -> Result<Word, String> {
        let inverted = |Written(bits): Written<Symbol>| {
            Written(Symbol::masked(word.value() as u8 ^ bits.value()))
        };
        let send = self.send.or(self.invert.map(inverted));
        match (self.errors, self.check_error, send, &self.word) {
            _ if self.send.and(self.invert).is_some() => {
                Err("give send or invert, not both".into())
            }
            (None, None, None, None) => Ok(junk(word, slot)),
            (Some(count @ 1..=4), None, None, None) => Ok(one_way(word, count, slot)),
            (Some(_), None, None, None) => Err("errors must be from 1 to 4".into()),
            (None, Some(bit @ 1..=3), None, None) => Ok(Word::masked(word.value() ^ 64 << bit)),
            (None, Some(_), None, None) => Err("check_error must be from 1 to 3".into()),
            (None, None, Some(Written(symbol)), None) => Ok(symbol.word()),
            (None, None, None, Some(Written(elements))) => elements.word(),
            _ => Err("give only one of errors, check_error, send, invert and word".into()),
        }
    }
}

/// Makes junk of every phasing character but these.
pub(crate) fn keep_phasing(frame: &mut Frame, kept: &[Written<Kept>]) {
    let is_lost = |character: &_| !kept.iter().any(|Written(Kept(it))| it == character);
    for slot in phasing::Character::all()
        .filter(is_lost)
        .map(|it| it.slot())
    {
        frame.words_mut()[slot] = junk(frame.words()[slot], slot);
    }
}

/// A word that fails its check, with five of its ten bits wrong: it tells a receiver nothing,
/// and misleads it no more than noise would.
fn junk(word: Word, slot: usize) -> Word {
    let masks = (0..1024).map(|step| ((step * 373 + slot * 211) % 1024) as u16);
    let halves = masks.filter(|mask| mask.count_ones() == 5);
    let mut words = halves.map(|mask| Word::masked(word.value() ^ mask));
    words.find(|word| word.symbol().is_none()).unwrap_or(word)
}

/// Inverts `count` value bits that are all ones or all zeros. One of the two has four or more.
fn one_way(word: Word, count: u32, slot: usize) -> Word {
    let ones = word.value() & 0x7f;
    let mut sides = [ones, !ones & 0x7f];
    sides.rotate_left(slot / 2 % 2);
    let side = sides.into_iter().find(|side| side.count_ones() >= count);
    let bits = (0..7).map(|step| 1 << ((step + slot) % 7));
    let chosen = bits.filter(|bit| side.unwrap_or(0) & bit != 0);
    Word::masked(word.value() ^ chosen.take(count as usize).sum::<u16>())
}

/// A place in a transmission, as a file names it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Spot {
    Symbol(usize),
    Named(usize),
    Word(usize),
    Dot(usize),
}

const NAMED: [(&str, Place); 6] = [
    ("format-1", Place::Format1),
    ("format-2", Place::Format2),
    ("eos", Place::Eos),
    ("ecc", Place::Ecc),
    ("eos-2", Place::Eos2),
    ("eos-3", Place::Eos3),
];

impl Spot {
    pub fn of(place: Place) -> Option<Self> {
        match place {
            Place::Symbol(index) => Some(Self::Symbol(index)),
            _ => NAMED.iter().position(|row| row.1 == place).map(Self::Named),
        }
    }

    /// Where the copy in `lane` stands among the words of a call of `len` symbols.
    pub fn slot(self, lane: Lane, len: usize) -> Option<usize> {
        match self {
            Self::Symbol(index) => Place::Symbol(index).slot(lane, len),
            Self::Named(row) => NAMED[row].1.slot(lane, len),
            Self::Word(slot) => Some(slot),
            Self::Dot(_) => None,
        }
    }
}

impl fmt::Display for Spot {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Symbol(index) => write!(f, "{index:02}"),
            Self::Named(row) => f.write_str(NAMED[row].0),
            Self::Word(slot) => write!(f, "word-{slot}"),
            Self::Dot(index) => write!(f, "dot-{index}"),
        }
    }
}

impl FromStr for Spot {
    type Err = BadValue;

    fn from_str(text: &str) -> Result<Self, BadValue> {
        let name = text.to_ascii_lowercase();
        let after = |prefix| name.strip_prefix(prefix)?.parse().ok();
        let named = NAMED.iter().position(|row| row.0 == name).map(Self::Named);
        named
            .or_else(|| after("").map(Self::Symbol))
            .or_else(|| after("word-").map(Self::Word))
            .or_else(|| after("dot-").map(Self::Dot))
            .ok_or_else(|| BadValue::text("a symbol's index, or a place such as ecc", text))
    }
}

/// A phasing character, as `dx0` to `dx5` or `rx0` to `rx7`.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Kept(pub phasing::Character);

impl fmt::Display for Kept {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let lane = if self.0.lane() == Lane::Dx {
            "dx"
        } else {
            "rx"
        };
        write!(f, "{lane}{}", self.0.index())
    }
}

impl FromStr for Kept {
    type Err = BadValue;

    fn from_str(text: &str) -> Result<Self, BadValue> {
        let mut all = phasing::Character::all().map(Self);
        all.find(|kept| kept.to_string().eq_ignore_ascii_case(text))
            .ok_or_else(|| BadValue::text("dx0 to dx5, or rx0 to rx7", text))
    }
}

/// Bits in the order sent, written as Y and B or as 1 and 0. Spaces do not count.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Elements(pub Vec<bool>);

impl Elements {
    pub fn word(&self) -> Result<Word, String> {
        let bits = self.0.as_slice().try_into();
        let word = bits.map(Word::from_bits);
        word.map_err(|_| format!("a word has 10 elements, not {}", self.0.len()))
    }
}

impl FromStr for Elements {
    type Err = BadValue;

    fn from_str(text: &str) -> Result<Self, BadValue> {
        let bit = |c: char| match c.to_ascii_uppercase() {
            'Y' | '1' => Ok(true),
            'B' | '0' => Ok(false),
            _ => Err(BadValue::text("B or Y", &c.to_string())),
        };
        let letters = text.chars().filter(|c| !c.is_whitespace());
        letters.map(bit).collect::<Result<_, _>>().map(Self)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_check_bits_reveal_all_junk_and_all_one_way_errors() {
        for (word, slot) in Symbol::all().flat_map(|it| (0..160).map(move |n| (it.word(), n))) {
            let apart = |other: Word| (other.value() ^ word.value()).count_ones();
            let junk = junk(word, slot);
            assert_eq!((junk.symbol(), apart(junk)), (None, 5));
            for count in 1..=4 {
                let harmed = one_way(word, count, slot);
                assert_eq!((harmed.symbol(), apart(harmed)), (None, count));
            }
        }
    }
}
