//! From bits to calls: the plain receiver that the Recommendation describes.
//!
//! It locks by A1/3.3, takes the format specifier by A1/4.2, keeps the first good copy of each
//! character (A1/1.2), finds the end (A1/9) and checks the ECC (A1/10). It repairs nothing.
//!
//! Every bit is tried as the end of a phasing sequence, even during a call, so a call that is cut
//! short or a false lock cannot hide the next call.

use std::ops::Range;

use super::symbols::{EOS, must_be_seen_twice};
use super::{Frame, Lane, Layout, Sequence, Symbol, Word, phasing};
use crate::{atis, m821, m825};

/// The words from the first phasing character through the last.
const PHASING_WORDS: usize = 2 * phasing::count(Lane::Rx);
const WINDOW_BITS: usize = PHASING_WORDS * Word::BITS;
/// More phasing characters than the content of any call can imitate.
const CERTAIN_PHASING: usize = 7;
/// More than real signals ever have at once. It bounds the memory.
const MAX_LOCKS: usize = 8;

/// One sequence taken from the bits: a DSC call, or another that is framed like one.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Deframed {
    /// From the format specifier through the EOS. `None` is a symbol lost in both copies.
    pub symbols: Vec<Option<Symbol>>,
    /// Whether no symbol is lost and the ECC holds.
    pub valid: bool,
    /// The M.821 expansion, if one followed and arrived intact.
    pub expansion: Option<Sequence>,
    /// The bits, counted from the first one pushed, from the phasing through the call's last ECC.
    pub bits: Range<u64>,
}

impl Deframed {
    /// The symbols, if they arrived intact.
    pub fn sequence(&self) -> Option<Sequence> {
        whole(&self.symbols).filter(|_| self.valid)
    }
}

/// A streaming decoder of hard bits, in bounded memory.
///
/// ```
/// use dsc_spec_model::m493::{Deframer, Frame, Sequence};
///
/// let alert: Sequence = "112 21 73 45 68 90 105 05 03 00 04 15 12 34 100 127".parse()?;
/// let calls = Deframer::decode(Frame::new(&alert, 20).bits());
/// assert_eq!(calls[0].sequence(), Some(alert));
/// # Ok::<(), dsc_spec_model::BadValue>(())
/// ```
#[derive(Debug, Clone)]
pub struct Deframer {
    pushed: u64,
    /// The word that each of the latest bits completed, as a ring.
    window: [Word; WINDOW_BITS],
    locks: Vec<Lock>,
    /// A call that has ended, while we see whether an expansion follows.
    ended: Option<(Lock, Deframed)>,
}

impl Default for Deframer {
    fn default() -> Self {
        Self::new()
    }
}

impl Deframer {
    /// A decoder that has heard nothing.
    pub const fn new() -> Self {
        Self {
            pushed: 0,
            window: [Word::masked(0); WINDOW_BITS],
            locks: Vec::new(),
            ended: None,
        }
    }

    /// Every call in a finished stream of bits.
    pub fn decode(bits: impl IntoIterator<Item = bool>) -> Vec<Deframed> {
        let mut deframer = Self::new();
        let mut calls = Vec::from_iter(bits.into_iter().filter_map(|bit| deframer.push(bit)));
        calls.extend(deframer.finish());
        calls
    }

    /// Takes the next bit; `true` is a Y element. A call comes out when it is known what follows
    /// it: 60 bits after its end, or at the end of its expansion.
    pub fn push(&mut self, bit: bool) -> Option<Deframed> {
        let word = Word::masked(self.word(0).value() >> 1 | u16::from(bit) << (Word::BITS - 1));
        self.pushed += 1;
        self.window[(self.pushed % WINDOW_BITS as u64) as usize] = word;

        let mut out = self.follow_expansion(word);
        if let Some(ended) = self.follow_locks(word) {
            out = out.or(self.ended.replace(ended).map(|(_, call)| call));
        }
        let [dx, rx] = self.phasing_seen();
        // The text of M.825 can spell phasing, and now and then a whole call behind it.
        if phasing::is_achieved(dx, rx) && !self.locks.iter().any(Lock::is_in_step) {
            let words = (0..PHASING_WORDS).map(|slot| self.phasing_word(slot).symbol());
            let lock = Lock {
                words: words.collect(),
                at: self.pushed,
                seen: dx + rx,
            };
            // An older lock would run on into this call, and one time in 128 find a right ECC.
            if lock.seen >= CERTAIN_PHASING {
                self.locks.retain(|older| older.outranks(&lock));
            }
            if self.locks.len() == MAX_LOCKS {
                self.locks.remove(0);
            }
            self.locks.push(lock);
        }
        out
    }

    /// Ends the stream, as when the carrier drops, and gives the calls that were still held.
    /// The decoder can then take another stream, whose bits are counted on from this one's.
    pub fn finish(&mut self) -> Vec<Deframed> {
        let pushed = self.pushed;
        // Ten zeros are no word, so this reads as lost characters.
        let calls = (0..WINDOW_BITS).filter_map(|_| self.push(false)).collect();
        *self = Self {
            pushed,
            ..Self::new()
        };
        calls
    }

    /// The word that ended so many bits ago.
    fn word(&self, ago: usize) -> Word {
        let ring = WINDOW_BITS as u64;
        self.window[((self.pushed + ring - ago as u64) % ring) as usize]
    }

    /// The word in `slot`, supposing that a phasing sequence has just ended.
    fn phasing_word(&self, slot: usize) -> Word {
        self.word((PHASING_WORDS - 1 - slot) * Word::BITS)
    }

    /// How many DX and how many RX phasing characters stand in their places.
    fn phasing_seen(&self) -> [usize; 2] {
        let mut seen = [0; 2];
        for character in phasing::Character::all() {
            let right = self.phasing_word(character.slot()) == character.symbol().word();
            seen[character.lane() as usize] += usize::from(right);
        }
        seen
    }

    fn follow_expansion(&mut self, word: Word) -> Option<Deframed> {
        let (lock, call) = self.ended.as_mut()?;
        lock.take(word, self.pushed)?;
        call.expansion = lock.expansion(call.symbols.len())?;
        self.ended.take().map(|(_, call)| call)
    }

    /// Feeds every lock. Of those that end together, the latest valid one that no other outranks
    /// is the true call.
    fn follow_locks(&mut self, word: Word) -> Option<(Lock, Deframed)> {
        let mut ended = Vec::new();
        self.locks.retain_mut(|lock| {
            let Some(len) = lock.take(word, self.pushed).and_then(|()| lock.len()) else {
                return true;
            };
            let Some(format) = lock.format() else {
                return false;
            };
            let call = match lock.is_vts(format) {
                true => lock.vts_call(format, len - 1),
                false => lock.call(format, len),
            };
            let goes_on = call.is_none() && len <= Sequence::MAX_LEN;
            ended.extend(call.map(|call| (lock.clone(), call)));
            goes_on
        });
        ended.into_iter().reduce(|older, later| {
            match (older.1.valid, older.0.outranks(&later.0)) > (later.1.valid, false) {
                true => older,
                false => later,
            }
        })
    }
}

/// The words that have followed one phasing sequence.
///
/// Characters are numbered from the first format specifier, so the symbol at `index` of a call is
/// character `index + 1`.
#[derive(Debug, Clone)]
struct Lock {
    words: Vec<Option<Symbol>>,
    /// How many bits had been pushed when the phasing ended.
    at: u64,
    /// How many phasing characters stood in their places.
    seen: usize,
}

impl Lock {
    /// Whether `later` is the same phasing sequence, taken out of step. One wrong RX character
    /// is enough for that, and a call that then lacks a leading 00 still has its ECC.
    fn outranks(&self, later: &Self) -> bool {
        later.at - self.at < WINDOW_BITS as u64 && self.seen > later.seen
    }

    /// Whether the latest characters came alike in both lanes, as no phasing sequence does.
    fn is_in_step(&self) -> bool {
        let is_alike =
            |character| matches!(self.copies(character), [Some(dx), Some(rx)] if dx == rx);
        let latest = self.complete();
        latest >= 3 && (latest - 3..latest).all(is_alike)
    }

    /// Keeps `word` if it is one of this lock's. `Some` if it also completes a character.
    fn take(&mut self, word: Word, pushed: u64) -> Option<()> {
        if !(pushed - self.at).is_multiple_of(Word::BITS as u64) {
            return None;
        }
        self.words.push(word.symbol());
        self.words.len().is_multiple_of(2).then_some(())
    }

    /// How many characters have had both their copies.
    fn complete(&self) -> usize {
        (self.words.len() - PHASING_WORDS) / 2
    }

    /// The length of a call whose ECC would be the latest character, once there can be one.
    fn len(&self) -> Option<usize> {
        self.complete().checked_sub(2).filter(|&len| len >= 2)
    }

    fn copies(&self, character: usize) -> [Option<Symbol>; 2] {
        Lane::BOTH.map(|lane| {
            let slot = lane.slot(phasing::count(lane) + character);
            self.words.get(slot).copied().flatten()
        })
    }

    fn symbol(&self, character: usize) -> Option<Symbol> {
        let [dx, rx] = self.copies(character);
        dx.or(rx)
    }

    /// The command that most of the four copies hold, if they are enough (A1/4.2).
    fn format(&self) -> Option<Symbol> {
        let copies = [self.copies(0), self.copies(1)];
        let commands = copies.as_flattened().iter().flatten().copied();
        let commands = commands.filter(|symbol| symbol.value() >= 100);
        let votes = |symbol| commands.clone().filter(|&other| other == symbol).count();
        let enough = |&symbol: &Symbol| votes(symbol) >= 2 || !must_be_seen_twice(symbol);
        commands.clone().max_by_key(|&it| votes(it)).filter(enough)
    }

    /// The call, if it ends after `len` symbols.
    ///
    /// An EOS value alone does not end a call, since 122 is also a telecommand. The layout has to
    /// agree, or else the later copies of the EOS.
    fn call(&self, format: Symbol, len: usize) -> Option<Deframed> {
        let is_eos = |symbol: &Symbol| EOS.contains(symbol);
        let later = [len + 2, len + 3].map(|character| self.copies(character)[0]);
        let first = self.copies(len);
        let lost = first == [None; 2];
        let eos = if lost { later } else { first };
        let eos = eos.into_iter().flatten().find(is_eos)?;

        let body = (2..len).map(|character| self.symbol(character));
        let symbols: Vec<_> = [Some(format)]
            .into_iter()
            .chain(body)
            .chain([Some(eos)])
            .collect();
        let valid =
            whole(&symbols).is_some_and(|it| self.copies(len + 1).contains(&Some(it.ecc())));
        let fits = Layout::of(&symbols).fits() || (format, len) == (atis::FORMAT, atis::LEN);
        let repeated = later == [Some(eos); 2] || (later.contains(&Some(eos)) && valid);
        let ends = if lost {
            fits && repeated
        } else {
            fits || repeated
        };

        let end = self.at + ((Frame::word_count(len) - PHASING_WORDS) * Word::BITS) as u64;
        ends.then_some(Deframed {
            symbols,
            valid,
            expansion: None,
            bits: self.at.saturating_sub(WINDOW_BITS as u64)..end,
        })
    }

    /// Whether the format or the category is that of M.825.
    fn is_vts(&self, format: Symbol) -> bool {
        let mut head: [_; 7] = std::array::from_fn(|index| self.symbol(index + 1));
        head[0] = Some(format);
        m825::is_call(&head)
    }

    /// The same as `call`, one character later. The text of M.825 can hold an EOS, a right ECC
    /// and two more EOS, but only a call that goes on repeats the second of those in RX.
    fn vts_call(&self, format: Symbol, len: usize) -> Option<Deframed> {
        let [dx, rx] = self.copies(len + 2);
        let goes_on = rx.is_some_and(|it| dx == rx || EOS.contains(&it));
        (len >= 2 && !goes_on).then(|| self.call(format, len))?
    }

    /// What follows a call of `len` symbols. `None` while it is too soon to tell.
    fn expansion(&self, len: usize) -> Option<Option<Sequence>> {
        // Stations put it after the later copies of the EOS. Some readers of M.821 put it in
        // their place.
        let starts = |&character: &usize| self.symbol(character).is_some_and(m821::is_specifier);
        let start = Some(len + 2).filter(starts).unwrap_or(len + 4);
        let latest = self.complete() - 1;
        let so_far = latest.checked_sub(start)?;
        let symbols: Vec<_> = (start..latest)
            .map(|character| self.symbol(character))
            .collect();
        if symbols
            .last()
            .copied()
            .flatten()
            .is_some_and(|it| EOS.contains(&it))
        {
            let holds = |it: &Sequence| self.copies(latest).contains(&Some(it.ecc()));
            return Some(whole(&symbols).filter(holds));
        }
        let hopeless = !starts(&start) || self.symbol(latest).is_none();
        (hopeless || so_far == Sequence::MAX_LEN).then_some(None)
    }
}

fn whole(symbols: &[Option<Symbol>]) -> Option<Sequence> {
    Sequence::new(symbols.iter().copied().collect::<Option<_>>()?).ok()
}
