//! Inputs that several properties share.

use std::sync::LazyLock;

use arbitrary::Arbitrary;
use dsc_spec_model::m493::{Context, Sequence, Symbol};
use dsc_vectors::{Content, Framing, Library, System, Vector};

pub(crate) static LIBRARY: LazyLock<Library> = LazyLock::new(Library::built_in);

/// One of a list, which must not be empty.
pub(crate) fn pick<T>(all: &[T], index: impl Into<usize>) -> &T {
    &all[index.into() % all.len()]
}

/// The call of one of the vectors, with some of its symbols changed.
#[derive(Debug, Clone, Arbitrary)]
pub(crate) struct NearCall {
    vector: u16,
    edits: Vec<Edit>,
}

#[derive(Debug, Clone, Copy, Arbitrary)]
enum Edit {
    /// Keeps a pair of digits a pair of digits, so that many calls stay legal.
    Digits(u8, u8),
    Replace(u8, u8),
    Insert(u8, u8),
    Remove(u8),
}

impl NearCall {
    /// A call of one of `systems`.
    pub fn of(&self, systems: &[System]) -> (Content, Context) {
        static PLAIN: LazyLock<Vec<&Vector>> = LazyLock::new(|| {
            let is_plain =
                |it: &&Vector| it.plain_call().is_some() && !it.id.starts_with("m493/word/");
            LIBRARY.all().filter(is_plain).collect()
        });
        let vectors: Vec<_> = PLAIN
            .iter()
            .filter(|it| systems.contains(&it.system))
            .collect();
        let vector = pick(&vectors, self.vector);
        let mut content = vector.calls[0].content.clone();
        let mut symbols = content.sequence.symbols().to_vec();
        for edit in self.edits.iter().take(8) {
            let at = |at: u8| usize::from(at) % symbols.len();
            match *edit {
                Edit::Digits(place, value) if symbols[at(place)].value() < 100 => {
                    let place = at(place);
                    symbols[place] = Symbol::masked(value % 100);
                }
                Edit::Replace(place, value) => {
                    let place = at(place);
                    symbols[place] = Symbol::masked(value);
                }
                Edit::Insert(place, value) => symbols.insert(at(place), Symbol::masked(value)),
                Edit::Remove(place) if symbols.len() > 2 => drop(symbols.remove(at(place))),
                _ => {}
            }
        }
        content.sequence = Sequence::new(symbols).unwrap_or(content.sequence);
        (content, vector.context)
    }

    /// A legal DSC call: the changed one if that is legal, and else the vector's own.
    pub fn legal(&self) -> (Content, Context) {
        let (content, context) = self.of(&[System::M493]);
        match content.framing == Framing::Dsc && content.read(context).findings.is_empty() {
            true => (content, context),
            false => Self {
                edits: Vec::new(),
                ..*self
            }
            .of(&[System::M493]),
        }
    }
}
