//! The format of a vector file. Its doc comments are the text of the published schema.

mod damage;
mod draft;
mod hex;
mod resolve;
mod sweep;

use std::collections::BTreeMap;

use dsc_spec_model::Band;
use dsc_spec_model::m493::{Class, Edition, Symbol};
use schemars::JsonSchema;
use serde::Deserialize;

pub(crate) use damage::{Damage, Elements, Spot};
pub(crate) use hex::Hex;
pub(crate) use resolve::resolve;

use crate::scenario::entry::ScenarioEntry;
use crate::yaml::{Symbols, Written};
use crate::{Expect, Framing, Key, Meaning, Signal, Source, System};
use sweep::Sweep;

/// The version of the format that this release writes, and the newest that it reads.
pub(crate) const VERSION: u32 = 1;

/// A file of dsc-conformance vectors and scenarios.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct File {
    /// The version of the format.
    #[allow(dead_code, reason = "checked before the rest is read")]
    #[schemars(with = "Option<u32>")]
    version: Option<Written<u32>>,
    /// The system that the vectors belong to.
    #[serde(default)]
    pub system: System,
    /// The framing of its calls, if not the usual one of the system.
    pub framing: Option<Framing>,
    /// Where the expectations come from, unless a vector says otherwise.
    pub source: Option<Source>,
    /// Tags for every vector of the file.
    #[serde(default)]
    pub tags: Vec<String>,
    /// The vectors.
    #[serde(default)]
    pub vectors: Vec<Entry>,
    /// Exchanges with a station. They may send the calls of earlier vectors.
    #[serde(default)]
    pub scenarios: Vec<ScenarioEntry>,
}

impl File {
    pub fn framing(&self) -> Framing {
        self.framing.unwrap_or(self.system.framings()[0])
    }
}

/// Whether a list of editions, bands or classes has `value`. One that is not given has all.
pub(crate) fn allows<T: PartialEq>(list: &Option<Vec<Written<T>>>, value: T) -> bool {
    list.as_ref().is_none_or(|it| it.contains(&Written(value)))
}

/// A vector, or changes to one. Later layers replace what earlier ones set.
#[derive(Debug, Clone, Default, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Entry {
    /// The permanent id: lower-case letters, digits, `-` and `.`, in parts divided by `/`.
    /// In a row of `each`, the last part.
    pub id: Option<Written<String>>,
    /// What the vector tests. In a row of `each`, it is added to the title above.
    pub title: Option<Written<String>>,
    /// Why it expects what it does, where that is not plain.
    pub note: Option<String>,
    /// The id of an earlier vector whose symbols and meaning this one starts from. That vector is
    /// its control: a device that misses it is not tested by this one.
    pub like: Option<String>,
    /// A tag. Makes the vector once `like` each earlier one that has this tag and no control, and
    /// adds that one's id and title to its own. With no `clauses`, it has the first two of those.
    pub like_each: Option<String>,
    /// What sets it apart from its control, in words that can follow "the call is not received
    /// when". Failures with the same words are one finding.
    pub when: Option<String>,
    /// The ids of simpler vectors. If a device falls short on one of them too, that is taken for
    /// the cause.
    pub rivals: Option<Vec<String>>,
    /// The clauses tested, the chief one first. In M.493, `A1/8.3.1` is numbered as in edition 16
    /// and stands for the same provision in edition 10. `M.493-10 A1/T4` holds for that text alone.
    pub clauses: Option<Vec<String>>,
    /// Further clauses, added to those so far.
    #[serde(default)]
    pub also: Vec<String>,
    /// The editions of M.493 that it applies to; all if not given.
    pub editions: Option<Vec<Written<Edition>>>,
    /// The bands that it applies to; both if not given.
    pub bands: Option<Vec<Written<Band>>>,
    /// The classes of equipment that send and that receive the call, in edition 16.
    pub classes: Option<Classes>,
    /// Further words by which it can be selected.
    #[serde(default)]
    pub tags: Vec<String>,
    /// Where its expectation comes from.
    pub source: Option<Source>,

    /// The call, from one format specifier through one EOS.
    pub symbols: Option<Symbols>,
    /// The same as hexadecimal digits, one to a symbol: the 100 bits of a beacon's message.
    pub hex: Option<Written<Hex>>,
    /// The right parity of a beacon's message, as ten hexadecimal digits.
    pub parity: Option<Written<Hex>>,
    /// Symbols to write over the call, by the index of the first. The format specifier is 0.
    #[serde(default)]
    #[schemars(with = "BTreeMap<String, Symbols>")]
    pub set: BTreeMap<Written<usize>, Symbols>,
    /// An M.821 expansion, from its specifier through one EOS.
    pub expansion: Option<Symbols>,
    /// The right error-check character.
    pub ecc: Option<Written<Symbol>>,
    /// The right length of the dot pattern, in bits.
    pub dots: Option<usize>,
    /// Every element on air after the dot pattern, as B and Y. In another framing, all of them.
    pub bits: Option<Written<Elements>>,
    /// The ten elements of single characters, by place.
    #[serde(default)]
    #[schemars(with = "BTreeMap<String, String>")]
    pub words: BTreeMap<Written<Spot>, Written<Elements>>,
    /// What the call says. It is merged, key by key, with the meaning so far.
    pub meaning: Option<Meaning>,
    /// Keys to take out of the meaning so far.
    #[serde(default)]
    pub without: Vec<Written<Key>>,
    /// The clauses that the call breaks on purpose.
    pub findings: Option<Vec<String>>,

    /// The bits of dot pattern to send, if not the right number.
    pub send_dots: Option<usize>,
    /// The element that the dot pattern starts with, B if not given.
    pub first_dot: Option<Written<Elements>>,
    /// Harm done to the transmission.
    pub damage: Option<Vec<Damage>>,
    /// In a framing other than DSC, the bits to invert. The first on air is 0.
    pub flip: Option<Vec<usize>>,
    /// The only phasing characters left whole, such as `dx0` or `rx7`.
    pub keep_phasing: Option<Vec<Written<damage::Kept>>>,
    /// Departures from the nominal signal.
    pub signal: Option<Signal>,
    /// What is heard, in order, when it is more or other than the one call.
    pub parts: Option<Vec<PartEntry>>,

    /// What a receiver is to do with the call.
    pub expect: Option<Expect>,
    /// The keys that a receiver must show for the vector to test anything.
    pub focus: Option<Vec<Written<Key>>>,
    /// Whether missing the call is only an advisory.
    pub advisory: Option<bool>,

    /// Changes that hold on VHF.
    pub vhf: Option<Box<Entry>>,
    /// Changes that hold on MF/HF.
    pub hf: Option<Box<Entry>>,
    /// Changes that hold in edition 10.
    pub edition_10: Option<Box<Entry>>,
    /// Changes that hold in edition 16.
    pub edition_16: Option<Box<Entry>>,
    /// Makes one vector of each row, in place of this one.
    #[serde(default)]
    pub each: Vec<Entry>,
    /// Makes rows by rule.
    pub sweep: Option<Sweep>,
}

/// Classes of equipment, by what the tables ask of them. Calls that are kept for older
/// equipment count, and so do those of an optional service.
#[derive(Debug, Clone, PartialEq, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Classes {
    /// Those that send it.
    pub send: Vec<Written<Class>>,
    /// Those that receive it.
    pub receive: Vec<Written<Class>>,
}

/// One part of what is heard. Exactly one of the first eight keys is given.
#[derive(Debug, Clone, Default, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct PartEntry {
    /// The id of an earlier vector of one call, or `this` for the vector's own.
    pub call: Option<String>,
    /// Seconds of silence.
    pub silence_s: Option<f64>,
    /// Seconds of white noise.
    pub noise_s: Option<f64>,
    /// Seconds of a sound like a voice.
    pub speech_s: Option<f64>,
    /// Seconds of dot pattern.
    pub dots_s: Option<f64>,
    /// Seconds of the Y tone.
    pub y_s: Option<f64>,
    /// Seconds of the B tone.
    pub b_s: Option<f64>,
    /// The departures from the nominal signal from here on.
    pub signal: Option<Signal>,
    /// Further harm done to this call.
    #[serde(default)]
    pub damage: Vec<Damage>,
    /// Further bits to invert, in a framing other than DSC.
    #[serde(default)]
    pub flip: Vec<usize>,
    /// Cuts the call off after so many words, phasing included; in another framing, so many bits.
    pub cut_after: Option<usize>,
    /// What a receiver is to do with this call.
    pub expect: Option<Expect>,
}
