//! The symbols of one transmission.

use std::fmt;
use std::ops::Range;

use dsc_spec_model::m493::{
    Call, Context, Field, Frame, Layout, Sequence, Stated, Symbol, dot_bits,
};
use dsc_spec_model::m632::Message;
use dsc_spec_model::m821::{Expansion, Refinement};
use dsc_spec_model::{atis, m821};
use serde_json::Value;

use super::m493::{Refusal, float, parsed};
use super::{Key, Kind, Meaning, Reading, value};
use crate::yaml::Yaml;
use crate::{FileError, Framing, Part};

/// The version of the format of a file that holds one call.
const VERSION: u32 = 1;

/// A call and the expansion that follows it, legal or not.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Content {
    /// How the symbols go on air.
    pub framing: Framing,
    /// The symbols, without what the framing adds. In DSC they run from one format specifier
    /// through one EOS.
    pub sequence: Sequence,
    /// The M.821 expansion, from its specifier through one EOS.
    pub expansion: Option<Sequence>,
}

impl Content {
    /// A call and its expansion, if it has one.
    pub fn new(sequence: Sequence, expansion: Option<Sequence>) -> Self {
        Self {
            framing: Framing::Dsc,
            sequence,
            expansion,
        }
    }

    /// Symbols in any framing.
    pub fn framed(framing: Framing, sequence: Sequence) -> Self {
        Self {
            framing,
            ..Self::new(sequence, None)
        }
    }

    /// The legal call that a YAML file describes by its meaning.
    pub fn from_yaml(yaml: &Yaml, context: Context) -> Result<Self, FileError> {
        Self::from_meaning(&yaml.parse(VERSION)?, context)
            .map_err(|(key, message)| yaml.error(key.map_or("", |key| key.name()), message))
    }

    /// The legal call with this meaning, or why there is none. Fields that follow from its
    /// `call_type` may be left out.
    pub fn of(meaning: &Meaning, context: Context) -> Result<Self, String> {
        Self::from_meaning(meaning, context).map_err(|(_, why)| why)
    }

    pub(crate) fn from_meaning(meaning: &Meaning, context: Context) -> Result<Self, Refusal> {
        let mut schemes = Framing::ALL.iter().map(|framing| framing.scheme());
        let written = schemes.find_map(|scheme| scheme.write(meaning, context));
        written.expect("DSC takes any meaning")
    }

    pub(crate) fn dsc(meaning: &Meaning, context: Context) -> Result<Self, Refusal> {
        if let Some(identity) = meaning.known(Key::ATIS, parsed::<atis::Identity>)? {
            return match meaning.iter().find(|&(key, _)| key != Key::ATIS) {
                Some((key, _)) => Err((Some(key), format!("an ATIS burst has no {key}"))),
                None => Ok(Self::new(identity.sequence(), None)),
            };
        }
        if let Some(call) = meaning.vts_call(context)? {
            return Ok(call);
        }
        let split = |it: &Value| Refinement::split(float(&it["lat"]), float(&it["lon"]));
        let Some((position, refinement)) = meaning.known(Key::ENHANCED_POSITION, split)? else {
            return Ok(Self::new(meaning.call(context)?.sequence().clone(), None));
        };
        let mut whole = meaning.clone();
        let minutes = value::position(position.lat(), position.lon());
        let refuse = |message: &str| Err((Some(Key::ENHANCED_POSITION), message.into()));
        let stated = meaning.get(Key::POSITION).unwrap_or(&minutes);
        // The last decimal may round up into the next minute.
        let fine = meaning.get(Key::ENHANCED_POSITION).unwrap_or(&minutes);
        let [lat, lon] = ["lat", "lon"].map(|name| (float(&fine[name]) * 60.0).trunc() / 60.0);
        let is_stated = |whole: &Value| Kind::Position.agrees(stated, whole);
        if !is_stated(&minutes) && !is_stated(&value::position(lat, lon)) {
            return refuse("position and enhanced_position differ; give only the second");
        }
        whole.put(Key::POSITION, Some(minutes));
        let call = whole.call(context)?;
        // Within a minute of the equator or of Greenwich, degrees cannot say on which side.
        let mut fields = call.fields().clone();
        fields.position = Some(Stated::Known(position));
        let call =
            Call::new(call.call_type(), fields, context).map_err(|it| (None, it.to_string()))?;
        if !m821::may_follow(call.call_type()) {
            return refuse("this call has no expansion, so it cannot carry enhanced_position");
        }
        let expansion = Expansion::from(refinement).sequence(call.sequence().eos());
        Ok(Self::new(call.sequence().clone(), Some(expansion)))
    }

    /// The same call with other symbols in one field, if it has that field.
    #[doc(hidden)]
    pub fn with_field(&self, field: Field, new: &[Symbol]) -> Option<Self> {
        let mut symbols = self.sequence.symbols().to_vec();
        symbols.splice(self.span(field)?, new.iter().copied());
        Some(Self {
            sequence: Sequence::new(symbols).ok()?,
            ..self.clone()
        })
    }

    /// The symbols of one field, if the call has it.
    #[doc(hidden)]
    pub fn field(&self, field: Field) -> Option<&[Symbol]> {
        self.sequence.symbols().get(self.span(field)?)
    }

    /// The same call from a sender whose middle digits give it this ECC. There is none for a call
    /// that names its sender twice.
    #[doc(hidden)]
    pub fn with_ecc(&self, ecc: Symbol) -> Option<Self> {
        let mut from: [Symbol; 5] = self.field(Field::SelfId)?.try_into().ok()?;
        if ecc == self.sequence.ecc() {
            return Some(self.clone());
        } else if self.field(Field::Casualty) == Some(&from) {
            return None;
        }
        let sum = [ecc, self.sequence.ecc(), from[2], from[3]].map(Symbol::value);
        let sum = sum.into_iter().fold(0, |a, b| a ^ b);
        let mut pairs = (0..100).map(|step| (from[2].value() + step) % 100);
        let pair = pairs.find(|pair| pair ^ sum < 100)?;
        [from[2], from[3]] = [pair, pair ^ sum].map(Symbol::masked);
        self.with_field(Field::SelfId, &from)
    }

    fn span(&self, field: Field) -> Option<Range<usize>> {
        let layout = (self.framing == Framing::Dsc).then(|| Layout::of(&self.sequence.received()));
        layout?.span(field)
    }

    /// What the model makes of it.
    pub fn read(&self, context: Context) -> Reading {
        let symbols = self.sequence.received();
        match &self.expansion {
            Some(expansion) => Reading::of(&symbols, Some(expansion), context),
            None => self.framing.read(&symbols, context),
        }
    }

    /// The transmission as it is to go on air.
    pub fn part(&self, context: Context) -> Part {
        self.framing.scheme().part(self, context)
    }

    /// The bits of that transmission.
    pub fn bits(&self, context: Context) -> Vec<bool> {
        self.part(context).bits().unwrap_or_default()
    }

    /// The bits of dot pattern that it is to have as a DSC call.
    pub fn dot_bits(&self, context: Context) -> usize {
        dot_bits(&self.sequence.parse_call(context).fields, context)
    }

    /// The transmission as a DSC call, behind so many bits of dot pattern.
    pub fn frame(&self, dot_bits: usize) -> Frame {
        let mut frame = Frame::new(&self.sequence, dot_bits);
        if let Some(expansion) = &self.expansion {
            frame.append_expansion(expansion);
        }
        frame
    }
}

impl fmt::Display for Content {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.framing == Framing::Beacon
            && let Ok(message) = Message::from_digits(self.sequence.symbols())
        {
            return message.fmt(f);
        }
        match &self.expansion {
            Some(expansion) => write!(f, "{} + {expansion}", self.sequence),
            None => self.sequence.fmt(f),
        }
    }
}
