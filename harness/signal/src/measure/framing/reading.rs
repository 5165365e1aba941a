//! What a transmitter meant to send: the symbols of its call, and where that ends.
//!
//! This gives each word something to be compared with. It decides nothing about faults.

use dsc_spec_model::m493::symbols::EOS;
use dsc_spec_model::m493::{Layout, Sequence, Symbol, Word};
use dsc_spec_model::{atis, m821, m825};

use super::words::{Sent, Words};

/// The slots of the four copies of the format specifier.
pub const FORMAT_SLOTS: [usize; 4] = [12, 14, 17, 19];

/// The slots from a DX character to its RX copy (A1/1.2.1).
pub const DELAY: usize = 5;
/// The slot of the second format specifier, which stands for symbol 0.
const CALL: usize = FORMAT_SLOTS[1];
/// Twice the symbols of any call that is not one of M.825.
const USUAL_MAX_LEN: usize = 64;

/// A call or an expansion.
#[derive(Debug, Clone)]
pub struct Section {
    /// The slot of the DX copy of symbol 0.
    pub first: usize,
    pub symbols: Vec<Option<Symbol>>,
    /// Whether the last symbol is the EOS, rather than the last that could be read.
    pub ended: bool,
    /// Whether the ECC that was sent is the one that the symbols give.
    pub verified: bool,
}

impl Section {
    /// The slot of the DX copy of a symbol. The ECC and two more EOS follow the last.
    pub fn dx(&self, index: usize) -> usize {
        self.first + 2 * index
    }

    /// The slot after the last.
    pub fn end(&self) -> usize {
        self.dx(self.symbols.len()) + if self.ended { DELAY + 1 } else { 0 }
    }

    /// The symbols, if none is lost.
    pub fn sequence(&self) -> Option<Sequence> {
        let symbols = self.symbols.iter().copied().collect::<Option<_>>();
        Sequence::new(symbols.filter(|_| self.ended)?).ok()
    }
}

pub struct Reading<'a> {
    pub words: Words<'a>,
    pub call: Section,
    pub expansion: Option<Section>,
}

impl<'a> Reading<'a> {
    pub fn of(words: Words<'a>) -> Self {
        let call = section(&words, CALL, Some(format(&words)));
        // An expansion follows the whole call, or else takes the place of its last two EOS.
        let places = [call.end(), call.end().saturating_sub(4)];
        let mut places = places.into_iter().filter(|_| call.ended);
        let expansion = places.find(|&first| is_expansion(&words, first));
        Self {
            expansion: expansion.map(|first| section(&words, first, None)),
            words,
            call,
        }
    }

    pub fn is_atis(&self) -> bool {
        self.call.symbols.first() == Some(&Some(atis::FORMAT))
    }

    /// The words of the call and its expansion.
    pub fn slots(&self) -> usize {
        self.expansion.as_ref().unwrap_or(&self.call).end()
    }

    /// The element after the last.
    pub fn end(&self) -> isize {
        self.words.start + (self.slots() * Word::BITS) as isize
    }

    /// The words of the call as far as they look like one, and a few more if it goes wrong there.
    pub fn heard_slots(&self) -> usize {
        let heard = extent(&self.words, 0, self.call.end()) + 3;
        if self.call.ended {
            heard.min(self.call.end())
        } else {
            heard
        }
    }
}

fn copies(words: &Words<'_>, dx: usize) -> [Sent; 2] {
    [words.get(dx), words.get(dx + DELAY)]
}

/// The symbol that two copies stand for. Where they disagree and nothing else decides, DX.
fn meant([dx, rx]: [Sent; 2]) -> Option<Symbol> {
    let sure = |copy: Sent| Some(copy).filter(|it| it.is_sure());
    let sure_symbol = |copy| sure(copy)?.symbol();
    let agreed = dx.information().filter(|&it| Some(it) == rx.information());
    agreed
        .or(sure_symbol(dx))
        .or(sure_symbol(rx))
        .or(dx.symbol())
        .or(rx.symbol())
        .or_else(|| sure(dx).or(sure(rx))?.information())
}

/// The symbol that most copies of the format specifier have.
fn format(words: &Words<'_>) -> Option<Symbol> {
    let votes = |symbol: &Symbol| {
        let copies = FORMAT_SLOTS.iter().map(|&slot| words.get(slot));
        let same = copies.filter(|copy| copy.information() == Some(*symbol));
        same.map(|copy| 1 + 4 * usize::from(copy.is_sure()))
            .sum::<usize>()
    };
    let [first, second] = [0, 1].map(|at| meant(copies(words, FORMAT_SLOTS[at])));
    [second, first].into_iter().flatten().max_by_key(votes)
}

fn is_expansion(words: &Words<'_>, first: usize) -> bool {
    let agree = |index: &usize| {
        let [dx, rx] = copies(words, first + 2 * index);
        dx.symbol().is_some() && dx.symbol() == rx.symbol()
    };
    let specifier = meant(copies(words, first)).is_some_and(m821::is_specifier);
    first + 12 <= words.room && specifier && (0..5).filter(agree).count() >= 2
}

/// Reads from `first`. Only a call has a `format`.
fn section(words: &Words<'_>, first: usize, format: Option<Option<Symbol>>) -> Section {
    let symbol = |index| meant(copies(words, first + 2 * index));
    let is_vts = format.is_some() && m825::is_call(&std::array::from_fn::<_, 7, _>(symbol));
    let longest = if is_vts {
        Sequence::MAX_LEN
    } else {
        USUAL_MAX_LEN
    };
    let most = (words.room.saturating_sub(first) / 2).min(longest);
    let mut all: Vec<_> = (0..=most).map(symbol).collect();
    all[0] = format.unwrap_or(all[0]);
    let ends = (2..=most).filter_map(|len| ending(words, first, &all[..=len], format.is_some()));
    // The earliest of equals, or the end of an expansion could be taken for that of its call.
    // M.825 has no expansion, and its text may hold what looks like an end.
    let rank = |(score, it): &(usize, Section)| (*score, is_vts.then_some(it.symbols.len()));
    if let Some((_, section)) = ends.rev().max_by_key(rank) {
        return section;
    }
    let heard = extent(words, first, first + 2 * most) - first;
    all.truncate(heard.div_ceil(2).max(3));
    Section {
        first,
        symbols: all,
        ended: false,
        verified: false,
    }
}

/// The section whose symbols and ECC are `read`, and how much speaks for its ending there.
fn ending(
    words: &Words<'_>,
    first: usize,
    read: &[Option<Symbol>],
    is_call: bool,
) -> Option<(usize, Section)> {
    let len = read.len() - 1;
    let at = first + 2 * (len - 1);
    let tail = [at, at + DELAY, at + 4, at + 6].map(|slot| words.get(slot).information());
    let count = |eos: &Symbol| tail.iter().filter(|&&it| it == Some(*eos)).count();
    let likeliest = EOS
        .into_iter()
        .filter(|eos| count(eos) >= 2)
        .max_by_key(count);
    // The later copies may stand in for the first two only if those do not agree.
    let likeliest = likeliest.filter(|_| tail[0].is_none() || tail[0] != tail[1]);
    let eos = read[len - 1]
        .filter(|it| EOS.contains(it))
        .or(likeliest)
        .or(read[len - 1])?;
    let mut read = read.to_vec();
    read[len - 1] = Some(eos);
    let verified = settle(words, first, &mut read);
    read.pop();
    let fits = match read[0] {
        Some(atis::FORMAT) => len == atis::LEN,
        _ => is_call && Layout::of(&read).fits(),
    };
    let (copies, assigned) = (count(&eos), EOS.contains(&eos));
    let plausible = match assigned {
        true => copies >= 3 || fits || verified && copies >= 2 && !is_call,
        false => fits && (copies == 4 || copies >= 2 && verified),
    };
    // A true end outweighs the tail of a call that is a symbol or two short, and ties with the end
    // of an expansion even if that took the place of its last two EOS.
    let signs = [(assigned, 5), (fits, 4), (verified, 3)];
    let score = 2 * copies + signs.iter().filter(|it| it.0).map(|it| it.1).sum::<usize>();
    let section = Section {
        first,
        symbols: read,
        ended: true,
        verified,
    };
    plausible.then_some((score, section))
}

/// Whether the symbols and their ECC agree, once one RX copy has been preferred if that helps.
fn settle(words: &Words<'_>, first: usize, read: &mut [Option<Symbol>]) -> bool {
    let sum = |sum, symbol: &Option<Symbol>| Some(sum ^ (*symbol)?.value());
    let Some(syndrome) = read.iter().try_fold(0, sum) else {
        return false;
    };
    for (index, symbol) in read.iter_mut().enumerate().filter(|_| syndrome != 0) {
        let [dx, rx] = copies(words, first + 2 * index);
        let wanted = symbol.map(|it| Symbol::masked(it.value() ^ syndrome));
        if rx.symbol() == wanted && (rx.is_sure() || !dx.is_sure()) {
            *symbol = wanted;
            return true;
        }
    }
    syndrome == 0
}

/// The slot up to which words mostly pass their check or match their other copy.
fn extent(words: &Words<'_>, from: usize, to: usize) -> usize {
    let (mut sum, mut best) = (0, (0, from));
    for slot in from..to {
        let sent = words.get(slot);
        let other = if slot % 2 == 0 {
            slot + DELAY
        } else {
            slot.saturating_sub(DELAY)
        };
        let repeated = sent
            .information()
            .is_some_and(|it| Some(it) == words.get(other).information());
        sum += if sent.is_sure() || sent.symbol().is_some() || repeated {
            1
        } else {
            -1
        };
        best = best.max((sum, slot + 1));
    }
    best.1
}
