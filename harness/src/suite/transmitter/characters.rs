//! Each word on air against the one that belongs there.

use dsc_reports::{Character, Verdict};
use dsc_spec_model::Document;
use dsc_spec_model::m493::{Lane, Symbol, Word, phasing};

use super::Check;
use super::reading::FORMAT_SLOTS;
use super::reading::{DELAY, Reading, Section};
use super::rule::Rule;
use super::words::Words;

/// A word's place, the symbol that belongs there if that is known, and the rule that says so.
#[derive(Debug, Clone, Copy)]
pub(super) struct Due {
    slot: usize,
    pub symbol: Option<Symbol>,
    rule: Rule,
}

impl Due {
    pub fn new(slot: usize, symbol: Option<Symbol>, rule: Rule) -> Self {
        Self { slot, symbol, rule }
    }
}

/// The phasing and the format specifier.
pub(super) fn opening(call: &Section) -> Vec<Due> {
    let phasing = phasing::Character::all().map(|character| Due {
        slot: character.slot(),
        symbol: Some(character.symbol()),
        rule: match character.lane() {
            Lane::Dx => Rule::DX_PHASING,
            Lane::Rx => Rule::RX_PHASING,
        },
    });
    let formats = FORMAT_SLOTS.map(|slot| Due {
        slot,
        symbol: call.symbols[0],
        rule: Rule::FORMAT,
    });
    phasing.chain(formats).collect()
}

/// Both copies of each symbol from `from` up to the EOS.
pub(super) fn body(section: &Section, from: usize) -> Vec<Due> {
    let len = section.symbols.len();
    // The last RX copies of a call with no end were never due.
    let to = len.saturating_sub(if section.ended { 1 } else { 3 });
    let copies = |index| {
        [0, DELAY].map(|delay| Due {
            slot: section.dx(index) + delay,
            symbol: section.symbols[index],
            rule: Rule::DIVERSITY,
        })
    };
    (from..to).flat_map(copies).collect()
}

/// The copies of the EOS and of the ECC. The ECC is known only if the symbols are `trusted`.
pub(super) fn closing(section: &Section, trusted: bool, next: Option<&Section>) -> Vec<Due> {
    if !section.ended {
        return Vec::new();
    }
    let last = section.symbols.len() - 1;
    let (at, eos) = (section.dx(last), section.symbols[last]);
    let ecc = section.sequence().filter(|_| trusted).map(|it| it.ecc());
    let due = |after, symbol, rule| Due {
        slot: at + after,
        symbol,
        rule,
    };
    let repeats = [4, 6].into_iter();
    let repeats = repeats.filter(|after| next.is_none_or(|next| at + after < next.first));
    let eos = [0, DELAY]
        .into_iter()
        .chain(repeats)
        .map(|after| due(after, eos, Rule::EOS));
    eos.chain([2, 2 + DELAY].map(|after| due(after, ecc, Rule::ECC)))
        .collect()
}

/// Whether every symbol is beyond doubt, by the ECC or by a copy that was surely heard.
pub(super) fn is_trusted(words: &Words<'_>, section: &Section) -> bool {
    let sure = |(index, symbol): (usize, &Option<Symbol>)| {
        let copies = [0, DELAY].map(|delay| words.get(section.dx(index) + delay));
        copies
            .iter()
            .any(|it| it.is_sure() && it.information() == *symbol)
    };
    section.verified || section.ended && section.symbols.iter().enumerate().all(sure)
}

/// Whether a symbol was surely heard, or heard the same twice.
pub(super) fn is_firm(words: &Words<'_>, section: &Section, index: usize) -> bool {
    let copies = [0, DELAY].map(|delay| words.get(section.dx(index) + delay));
    let right = section.symbols[index];
    copies.iter().all(|it| it.symbol() == right)
        || copies
            .iter()
            .any(|it| it.is_sure() && it.information() == right)
}

/// Compares words with what is due.
pub(super) struct Comparison<'a> {
    pub words: Words<'a>,
    /// The bits that were sent, if the transmitter stopped early.
    pub stop: Option<usize>,
    pub document: Document,
}

impl Comparison<'_> {
    /// Whether the words that `rule` governs carry their symbols.
    pub fn check(&self, rule: Rule, dues: &[Due]) -> Check {
        let own = dues.iter().filter(|due| due.rule == rule);
        self.tally(rule, own, |due| {
            if self.is_unsent(due) {
                let begun = self.stop > Some(due.slot * Word::BITS);
                return Err(Some(if begun { "cut short" } else { "missing" }.into()));
            }
            let (sent, right) = (self.words.get(due.slot), due.symbol.ok_or(None)?);
            match (sent.information(), sent.symbol()) {
                (_, Some(symbol)) if symbol == right => Ok(()),
                _ if !sent.is_sure() => Err(None),
                (information, _) if information == Some(right) => Ok(()),
                (_, Some(symbol)) => Err(Some(format!("{symbol} in place of {right}"))),
                (_, None) => Err(Some(format!("{} in place of {right}", sent.word))),
            }
        })
    }

    /// Whether every word that was sent is one of the 128.
    pub fn code(&self, dues: &[Due]) -> Check {
        let sent = dues.iter().filter(|due| !self.is_unsent(due));
        let check = self.tally(Rule::CODE, sent, |due| {
            let sent = self.words.get(due.slot);
            let fault = || format!("{}, whose check bits do not count its Bs", sent.word);
            sent.symbol()
                .map(drop)
                .ok_or_else(|| sent.is_sure().then(fault))
        });
        match self.words.coding.reversed {
            true => check.but(Verdict::Fail, "the information bits go high bit first"),
            false => check,
        }
    }

    fn is_unsent(&self, due: &Due) -> bool {
        self.stop
            .is_some_and(|stop| stop < (due.slot + 1) * Word::BITS)
    }

    /// `fault` gives what is wrong with a word, or no text if reception may be to blame.
    fn tally<'d>(
        &self,
        rule: Rule,
        dues: impl Iterator<Item = &'d Due>,
        fault: impl Fn(&Due) -> Result<(), Option<String>>,
    ) -> Check {
        let (mut all, mut damaged, mut wrong) = (0, 0, Vec::new());
        for due in dues {
            all += 1;
            match fault(due) {
                Ok(()) => {}
                Err(None) => damaged += 1,
                Err(Some(what)) => wrong.push((due.slot, what)),
            }
        }
        let check = Check::pass(rule.0, rule.clause(self.document));
        if let Some((slot, what)) = wrong.iter().min() {
            let (lane, number) = match (self.document, slot % 2) {
                (Document::M825, _) => ("", slot + 1),
                (_, 0) => ("DX ", slot / 2 + 1),
                _ => ("RX ", slot / 2 + 1),
            };
            let more = match wrong.len() {
                1 => String::new(),
                count => format!(" ({count} of {all} are wrong)"),
            };
            let detail = format!("{lane}character {number} is {what}{more}");
            return check.but(Verdict::Fail, detail);
        }
        match (damaged, all) {
            (_, 0) => check.but(Verdict::Inconclusive, "the recording does not hold it"),
            (0, _) => check,
            _ => {
                let detail = format!("reception leaves {damaged} of {all} characters in doubt");
                check.but(Verdict::Inconclusive, detail)
            }
        }
    }
}

/// Every word of the transmission, beside the symbol that was due.
pub(super) fn list(reading: &Reading<'_>, dues: &[Due]) -> Vec<Character> {
    let character = |slot| {
        let due = dues.iter().find(|due| due.slot == slot);
        let (sent, right) = (reading.words.get(slot), due.and_then(|due| due.symbol));
        Character::new(sent.symbol().map(Symbol::value), right.map(Symbol::value))
    };
    (0..reading.slots()).map(character).collect()
}
