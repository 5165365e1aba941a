//! The record of a whole run: `report.json`.

use std::collections::BTreeMap;

use dsc_spec_model::Band;
use dsc_spec_model::m493::Edition;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::{Case, Counts, Curve, Verdict};

/// Everything that a run found.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Record {
    /// The version of this format.
    pub version: u32,
    /// What made the record.
    pub tool: Tool,
    /// What was tested.
    pub device: Device,
    /// The edition of M.493 that the device was held to.
    #[schemars(with = "u8")]
    pub edition: Edition,
    /// The bands on which it was tested.
    #[schemars(with = "Vec<String>")]
    pub bands: Vec<Band>,
    /// Its class of equipment, if it was tested as one.
    #[serde(default)]
    pub class: Option<String>,
    /// How it was connected, in the words of the device file.
    #[serde(default)]
    pub bench: BTreeMap<String, String>,
    /// Who ran the test.
    #[serde(default)]
    pub operator: Option<String>,
    /// The seed of whatever was random.
    #[serde(default)]
    pub seed: u64,
    /// Whether advisories were made failures.
    #[serde(default)]
    pub strict: bool,
    /// When the run began, in RFC 3339 form.
    pub started: String,
    /// When it ended, or was last saved.
    pub finished: String,
    /// False if the run stopped before its last case.
    pub complete: bool,
    /// The cases, in the order of the suite.
    pub cases: Vec<Case>,
    /// What `sweep` measured.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub curves: Vec<Curve>,
}

/// The program and vectors behind a record.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Tool {
    /// The version of dsc-conformance.
    pub version: String,
    /// A digest of the vector files.
    pub vectors: String,
}

/// The device under test.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Device {
    /// Its name, or else its command.
    pub name: String,
    /// How it was reached, such as `decoder` or `adapter`.
    pub kind: String,
    /// Maker, model, serial number and the like.
    #[serde(default)]
    pub details: BTreeMap<String, String>,
}

/// Why a text is not a [`Record`].
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum RecordError {
    /// It is not JSON of the right shape.
    #[error("not a run record: {0}")]
    Malformed(String),
    /// A later release wrote it.
    #[error("the record has format version {0}, and this release reads up to {max}", max = Record::VERSION)]
    TooNew(u32),
}

impl Record {
    /// The format version that this release writes.
    pub const VERSION: u32 = 1;

    /// An empty record in the current format.
    pub fn new() -> Self {
        Self {
            version: Self::VERSION,
            ..Self::default()
        }
    }

    /// Reads `report.json`.
    pub fn from_json(text: &str) -> Result<Self, RecordError> {
        #[derive(Deserialize)]
        struct Head {
            version: u32,
        }
        let malformed = |error: serde_json::Error| RecordError::Malformed(error.to_string());
        match serde_json::from_str(text).map_err(malformed)? {
            Head { version } if version > Self::VERSION => Err(RecordError::TooNew(version)),
            Head { .. } => serde_json::from_str(text).map_err(malformed),
        }
    }

    /// The text of `report.json`.
    pub fn to_json(&self) -> String {
        serde_json::to_string_pretty(self).expect("every key is a string") + "\n"
    }

    /// How many cases have each verdict.
    pub fn counts(&self) -> Counts {
        Counts::of(&self.cases)
    }

    /// The result of the whole run. One that judged nothing, or stopped early, is no pass.
    pub fn verdict(&self) -> Verdict {
        let counts = self.counts();
        let is_new_failure = |case: &Case| case.verdict == Verdict::Fail && case.known.is_none();
        if self.cases.iter().any(is_new_failure) {
            Verdict::Fail
        } else if counts.get(Verdict::Error) > 0 {
            Verdict::Error
        } else if counts.judged() == 0 && self.curves.is_empty() || !self.complete {
            Verdict::NotTested
        } else {
            Verdict::Pass
        }
    }

    /// The edition, class and bands, in words.
    pub(crate) fn scope(&self) -> String {
        if self.bands.is_empty() {
            // Only the suite of the satellite beacons runs with no band.
            return dsc_spec_model::Document::M632.to_string();
        }
        let bands: Vec<_> = self.bands.iter().map(|band| band.label()).collect();
        let class = self.class.iter().map(|class| format!("class {class}"));
        let mut parts = vec![self.edition.document().to_string(), bands.join(" and ")];
        parts.extend(class);
        parts.retain(|part| !part.is_empty());
        parts.join(", ")
    }
}
