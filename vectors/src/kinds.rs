//! What a file says of a vector besides its calls: its system, its source, and what is expected.

use std::fmt;
use std::str::FromStr;

use dsc_spec_model::m493::{Context, Edition};
use dsc_spec_model::{BadValue, Band, Document, Modem, m632};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::Framing;

/// What a receiver is to do with a call. Wrong content given as valid is a failure, whatever
/// else is expected, short of [`Self::Anything`].
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Expect {
    /// Report it as valid.
    #[default]
    Call,
    /// Report it or not, as it likes.
    CallOrNothing,
    /// Not report it as valid.
    Nothing,
    /// Take no action on it, although it arrives intact.
    Rejected,
    /// Only survive it. What it reports is not judged.
    Anything,
}

/// Where an expectation comes from.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Source {
    /// Worked out from the Recommendation, without the model.
    Text,
    /// Made by a program from another vector.
    Generated,
}

/// A signalling system with a suite of its own.
#[derive(
    Debug,
    Clone,
    Copy,
    Default,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    Hash,
    Serialize,
    Deserialize,
    JsonSchema,
)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum System {
    /// Digital Selective Calling, with the M.821 expansion.
    #[default]
    M493,
    /// The identification of transmitters on inland waterways, Report M.1159.
    Atis,
    /// Satellite distress beacons, M.632.
    M632,
    /// The automatic telephone service on MF/HF, M.1082.
    M1082,
    /// Transponders for vessel traffic services, M.825.
    M825,
}

impl System {
    /// Every system.
    pub const ALL: &[Self] = &[Self::M493, Self::Atis, Self::M632, Self::M1082, Self::M825];

    /// The name in files and flags.
    pub const fn name(self) -> &'static str {
        match self {
            Self::M493 => "m493",
            Self::Atis => "atis",
            Self::M632 => "m632",
            Self::M1082 => "m1082",
            Self::M825 => "m825",
        }
    }

    /// The framings that its stations use, the usual one first.
    pub const fn framings(self) -> &'static [Framing] {
        match self {
            Self::M632 => &[Framing::Beacon],
            Self::M825 => &[Framing::Dsc, Framing::M825Packet],
            _ => &[Framing::Dsc],
        }
    }

    /// Those of its framings that are not that of M.493.
    pub fn own_framings(self) -> impl Iterator<Item = Framing> {
        let all = self.framings().iter().copied();
        all.filter(|&framing| framing != Framing::Dsc)
    }

    /// Its tones and rate on `band`.
    pub fn modem(self, band: Band) -> Modem {
        match self {
            Self::M632 => m632::MODEM,
            _ => band.into(),
        }
    }

    /// For a system that has no edition, band or class of M.493, the one context under which its
    /// vectors are kept and run. That context means nothing to it.
    pub fn sole_context(self) -> Option<Context> {
        (self == Self::M632).then(|| Context::new(Edition::E16, Band::Vhf))
    }

    /// The band of its cases in `context`, if it has bands.
    pub fn band(self, context: Context) -> Option<Band> {
        self.sole_context().is_none().then_some(context.band)
    }

    /// The text that defines the system, where M.493 is taken in `edition`.
    pub const fn document(self, edition: Edition) -> Document {
        match self {
            Self::M493 => edition.document(),
            Self::Atis => Document::M1159,
            Self::M632 => Document::M632,
            Self::M1082 => Document::M1082,
            Self::M825 => Document::M825,
        }
    }
}

impl fmt::Display for System {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl FromStr for System {
    type Err = BadValue;

    fn from_str(text: &str) -> Result<Self, BadValue> {
        let name = text.to_ascii_lowercase().replace('.', "");
        let found = Self::ALL.iter().find(|system| system.name() == name);
        found.copied().ok_or_else(|| {
            let names: Vec<_> = Self::ALL.iter().map(|system| system.name()).collect();
            BadValue::text(format!("one of {}", names.join(", ")), text)
        })
    }
}
