//! What the model makes of received symbols.

use dsc_spec_model::m493::{self, Context, Sequence, Symbol};
use dsc_spec_model::{Finding, atis, m821, m825};

use super::{Key, Meaning, value};

/// The meaning of a call, and how it departs from its Recommendation.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reading {
    /// Whatever could be read.
    pub meaning: Meaning,
    /// Every departure.
    pub findings: Vec<Finding>,
    /// Whether a receiver is to take no action on the call.
    pub rejected: bool,
}

impl Reading {
    /// Reads a call from its format specifier through its EOS. `None` is a lost symbol.
    pub fn of(symbols: &[Option<Symbol>], expansion: Option<&Sequence>, context: Context) -> Self {
        let mut reading = Self::default();
        if let Some(parsed) = atis::parse(symbols) {
            let identity = parsed.identity.map(|identity| identity.to_string());
            reading.meaning.put(Key::ATIS, identity);
            reading.findings = parsed.findings;
            return reading;
        }
        if let Some(call) = m825::parse(symbols) {
            return Self::of_vts_call(call);
        }
        let parsed = m493::parse(symbols, context);
        reading.meaning = Meaning::from(&parsed.fields);
        (reading.findings, reading.rejected) = (parsed.findings, parsed.rejected);
        if let Some(sequence) = expansion {
            let extra = m821::parse(sequence, &parsed.fields, context.edition);
            let refined = extra.expansion.refined_position(&parsed.fields);
            let refined = refined.map(|(lat, lon)| value::position(lat, lon));
            reading.meaning.put(Key::ENHANCED_POSITION, refined);
            reading.findings.extend(extra.findings);
        }
        reading
    }
}
