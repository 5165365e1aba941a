//! The DSE sentence: the M.821 expansion of the call before it.

use super::Sentence;
use super::reader::{Reader, code, digits, pairs, written};
use crate::m493::symbols::EOS_PLAIN;
use crate::m493::{Identity, Sequence, Symbol};
use crate::m821::{self, Expansion, Item};

const NAME: Symbol = Symbol::masked(104);
/// The characters that a sentence of 82 has left for codes and data.
const ROOM: usize = 54;

/// One sentence of a group that gives an expansion.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Dse {
    /// Whether it ends its group.
    pub is_last: bool,
    /// The caller. Later sentences of a group may leave it out.
    pub from: Option<Identity>,
    /// Specifiers and their data, as they go on air.
    pub symbols: Vec<Symbol>,
}

impl Dse {
    /// The sentences that report an expansion, which runs from a specifier through its EOS.
    pub fn sentences(talker: &str, from: Option<Identity>, expansion: &Sequence) -> Vec<Sentence> {
        let mut groups: Vec<Vec<String>> = Vec::new();
        for (specifier, data) in items(expansion) {
            let pair = [digits(&[specifier]), data];
            let len = |fields: &[String]| fields.iter().map(|it| it.len() + 1).sum::<usize>();
            match groups.last_mut().filter(|it| len(it) + len(&pair) <= ROOM) {
                Some(group) => group.extend(pair),
                None => groups.push(pair.into()),
            }
        }
        let count = groups.len();
        let sentence = |(group, number): (Vec<String>, usize)| {
            let head = [
                count.to_string(),
                number.to_string(),
                "A".into(),
                written(from),
            ];
            Sentence::new(talker, "DSE", head.into_iter().chain(group))
        };
        groups.into_iter().zip(1..).map(sentence).collect()
    }

    pub(super) fn read(reader: &mut Reader<'_>) -> Self {
        let (count, number) = reader.place();
        reader.field("flag", "Q, R or A", |it| {
            ["Q", "R", "A"].contains(&it).then_some(())
        });
        if number == 1 && reader.peek().is_empty() {
            reader.fault("address", "ten digits", "nothing");
        }
        let from = reader.identity("address");
        let mut symbols = Vec::new();
        while reader.left() > 0 {
            let specifier = reader.field("expansion code", "00 to 06", |it| {
                code(it).filter(|&it| m821::is_specifier(it))
            });
            let data = reader.field("expansion data", "pairs of digits, C10 or C26", |it| {
                symbols_of(specifier, it)
            });
            if let (Some(specifier), Some(data)) = (specifier, data) {
                if specifier == m821::ENHANCED_POSITION && data[0].value() < 100 && data.len() != 4
                {
                    reader.fault("enhanced position", "eight digits", digits(&data));
                }
                symbols.push(specifier);
                symbols.extend(data);
            }
        }
        Self {
            is_last: number == count,
            from,
            symbols,
        }
    }
}

/// Each specifier of an expansion, with its data as text.
pub(super) fn items(expansion: &Sequence) -> Vec<(Symbol, String)> {
    let body = &expansion.symbols()[..expansion.symbols().len() - 1];
    let item = |item: &[Symbol]| match item.get(1) {
        Some(command) if command.value() >= 100 => (item[0], format!("C{}", digits(&[*command]))),
        _ => (item[0], digits(&item[1..])),
    };
    let all = body.chunk_by(|_, &next| !m821::is_specifier(next));
    all.map(item).collect()
}

/// The data of one item, from its text.
pub(super) fn symbols_of(specifier: Option<Symbol>, text: &str) -> Option<Vec<Symbol>> {
    let command = text.strip_prefix('C').and_then(code).map(|it| vec![it]);
    let words = || name(text).filter(|_| specifier == Some(NAME));
    command.or_else(|| pairs(text)).or_else(words)
}

/// The symbols of a name that is written as text, where an apostrophe stands for a comma.
fn name(text: &str) -> Option<Vec<Symbol>> {
    let expansion = Expansion::new(vec![Item::Name(text.replace('\'', ","))]).ok()?;
    let sequence = expansion.sequence(EOS_PLAIN);
    Some(sequence.symbols()[1..sequence.symbols().len() - 1].to_vec())
}
