//! The framing of M.493, which ATIS and others borrow.

use dsc_spec_model::m493::{Context, Deframer, Symbol};

use super::{Found, Framing, Scheme};
use crate::meaning::Refusal;
use crate::{Content, Meaning, Part, Reading};

pub(super) struct Dsc;

impl Scheme for Dsc {
    fn part(&self, content: &Content, context: Context) -> Part {
        Part::Frame(content.frame(content.dot_bits(context)))
    }

    /// The calls alone. Their places, expansions and flaws are for the harness's own receiver
    /// and judge, which see more than hard bits.
    fn find(&self, bits: &[bool]) -> Vec<Found> {
        let calls = Deframer::decode(bits.iter().copied()).into_iter();
        calls
            .map(|call| Found {
                framing: Framing::Dsc,
                span: 0..bits.len(),
                symbols: call.symbols,
                valid: call.valid,
                flaws: Vec::new(),
            })
            .collect()
    }

    fn read(&self, symbols: &[Option<Symbol>], context: Context) -> Reading {
        Reading::of(symbols, None, context)
    }

    fn write(&self, meaning: &Meaning, context: Context) -> Option<Result<Content, Refusal>> {
        Some(Content::dsc(meaning, context))
    }
}
