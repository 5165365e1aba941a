//! The ways in which symbols go on air.
//!
//! A [`Content`] is symbols and a [`Framing`]. The framing adds what surrounds them (a preamble,
//! a check), finds them again in bits, and says what they mean.
//!
//! To add a framing, give it a variant and a [`Scheme`], and list it in
//! [`System::framings`](crate::System::framings). A vector file then names it under `framing`,
//! and vectors, scenarios, the virtual link and the reference devices all take it from there. On
//! air it is a [`Part::Framed`], which is harmed with `flip` and not with `damage`. A modem of its
//! own goes in [`System::modem`](crate::System::modem).

mod beacon;
mod dsc;
mod m825;

use std::ops::Range;

use dsc_spec_model::Finding;
use dsc_spec_model::m493::{Context, Sequence, Symbol};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::meaning::Refusal;
use crate::{Content, Meaning, Part, Reading};

/// How the symbols of a transmission become bits.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Framing {
    /// That of M.493: dots, phasing, each character twice, and the ECC.
    #[default]
    Dsc,
    /// That of M.632: a synchronisation word, 25 hexadecimal digits, and BCH parity.
    Beacon,
    /// That of M.825 Annex 2: dots, four marks, each character once, and a checksum.
    M825Packet,
}

/// A transmission that was found in bits.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Found {
    /// Its framing.
    pub framing: Framing,
    /// The bits that it takes up.
    pub span: Range<usize>,
    /// Its symbols. `None` is a lost one.
    pub symbols: Vec<Option<Symbol>>,
    /// Whether no symbol is lost and its check holds, after any repair.
    pub valid: bool,
    /// Where its bits are not those that the framing gives, repaired or not. A receiver passes
    /// over these, and a transmitter fails on them.
    pub flaws: Vec<Finding>,
}

/// What a framing does.
pub(crate) trait Scheme {
    /// The transmission as it is to go on air.
    fn part(&self, content: &Content, context: Context) -> Part;

    /// Every transmission in `bits`, in order.
    fn find(&self, bits: &[bool]) -> Vec<Found>;

    /// The meaning of symbols, and how they depart from the text.
    fn read(&self, symbols: &[Option<Symbol>], context: Context) -> Reading;

    /// The legal symbols for a meaning; `None` if its keys are not those of this framing.
    fn write(&self, meaning: &Meaning, context: Context) -> Option<Result<Content, Refusal>>;
}

impl Framing {
    /// Every framing. DSC is last, since it takes any meaning that the others leave.
    pub(crate) const ALL: &[Self] = &[Self::Beacon, Self::M825Packet, Self::Dsc];

    pub(crate) fn scheme(self) -> &'static dyn Scheme {
        match self {
            Self::Beacon => &beacon::Beacon,
            Self::Dsc => &dsc::Dsc,
            Self::M825Packet => &m825::Packets,
        }
    }

    /// How often a vector sends its call, unless it lists its parts. A beacon repeats its frame
    /// for minutes, so a receiver may spend one on finding the signal.
    pub(crate) fn copies(self) -> usize {
        if self == Self::Beacon { 2 } else { 1 }
    }

    /// Every transmission of this framing in `bits`, in order.
    pub fn find(self, bits: &[bool]) -> Vec<Found> {
        self.scheme().find(bits)
    }

    /// What the model makes of received symbols. `None` is a lost one.
    pub fn read(self, symbols: &[Option<Symbol>], context: Context) -> Reading {
        self.scheme().read(symbols, context)
    }
}

impl Found {
    /// Its symbols, unless some are lost.
    pub fn content(&self) -> Option<Content> {
        let symbols = self.symbols.iter().copied().collect::<Option<_>>()?;
        Some(Content::framed(self.framing, Sequence::new(symbols).ok()?))
    }
}
