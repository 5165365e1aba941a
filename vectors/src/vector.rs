//! A vector as it applies to one edition on one band.

use std::collections::BTreeMap;

use dsc_spec_model::Clause;
use dsc_spec_model::m493::Context;

use crate::file::{Classes, Elements, Hex, Spot};
use crate::yaml::Written;
use crate::{Air, Content, Expect, FileError, Key, Meaning, Source, System};

/// What to send, and what a receiver is to make of it.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Vector {
    /// The permanent id, such as `m493/alert`.
    pub id: String,
    /// What it tests.
    pub title: String,
    /// Why it expects what it does, where that is not plain.
    pub note: Option<String>,
    /// The system that it belongs to.
    pub system: System,
    /// The edition and band for which it was resolved.
    pub context: Context,
    /// The clauses that it tests, the chief one first. There is always one.
    pub clauses: Vec<Clause>,
    /// Words by which it can be selected.
    pub tags: Vec<String>,
    /// Where its expectation comes from.
    pub source: Source,
    /// The vector that this one varies, and then any others whose calls it sends. A device that
    /// misses one of them shows nothing by this.
    pub controls: Vec<String>,
    /// Simpler vectors. If a device falls short on one of them too, that is taken for the cause.
    pub rivals: Vec<String>,
    /// What sets it apart from its control, in words that can follow "when".
    pub when: Option<String>,
    /// The keys that a receiver must show for the vector to test anything.
    pub focus: Vec<Key>,
    /// Whether missing the call is only an advisory.
    pub advisory: bool,
    /// What goes on air.
    pub air: Air,
    /// The calls within it, in order.
    pub calls: Vec<Sent>,
    pub(crate) stated: Stated,
}

impl Vector {
    /// Whether it has this tag.
    pub fn has_tag(&self, tag: &str) -> bool {
        self.tags.iter().any(|it| it == tag)
    }

    /// Its id without the first part, which names the system.
    pub(crate) fn short_id(&self) -> &str {
        self.id.split_once('/').map_or(&self.id, |(_, rest)| rest)
    }

    /// Its call, if it has but one, with whatever repeats go with the framing.
    pub(crate) fn only_call(&self) -> Option<&Sent> {
        let first = self.calls.first()?;
        let is_alone = self.calls.len() == first.content.framing.copies();
        (is_alone && self.calls.iter().all(|it| it == first)).then_some(first)
    }
}

/// One call of a [`Vector`].
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Sent {
    /// Its symbols, before any damage.
    pub content: Content,
    /// What it says.
    pub meaning: Meaning,
    /// The clauses that it breaks on purpose.
    pub findings: Vec<Clause>,
    /// What a receiver is to do with it.
    pub expect: Expect,
}

impl Sent {
    /// A call that is to be received, with the meaning that the model gives it.
    pub fn legal(content: Content, context: Context) -> Self {
        let meaning = content.read(context).meaning;
        Self {
            content,
            meaning,
            findings: Vec::new(),
            expect: Expect::Call,
        }
    }
}

/// What a vector says of its own call beyond the meaning, and where it says so.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Stated {
    pub own: Option<Sent>,
    pub ecc: Option<u8>,
    pub parity: Option<Hex>,
    pub dots: Option<usize>,
    pub bits: Option<Elements>,
    pub words: BTreeMap<Written<Spot>, Written<Elements>>,
    pub classes: Option<Classes>,
    /// An error with the vector's file and line, and no message yet.
    pub origin: FileError,
}
