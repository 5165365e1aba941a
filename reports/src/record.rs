//! The record of a whole run: `report.json`.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use dsc_spec_model::Band;
use dsc_spec_model::m493::{Class, Edition};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::standing::Standing;
use crate::text::counted;
use crate::{Case, Counts, Curve, Shard, Verdict};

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
    /// The named set of cases that was run, if any: `survey`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub profile: Option<String>,
    /// The parts of the suite that were run, if it was divided.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub shards: Vec<Shard>,
    /// When the run began, in RFC 3339 form.
    pub started: String,
    /// When it ended, or was last saved.
    pub finished: String,
    /// False if the run stopped before its last case.
    pub complete: bool,
    /// The keys of a decoder's reports that were understood and compared.
    #[serde(default, skip_serializing_if = "BTreeSet::is_empty")]
    pub judged_on: BTreeSet<String>,
    /// The keys and words in them that were not understood, and so were not judged.
    #[serde(default, skip_serializing_if = "BTreeSet::is_empty")]
    pub not_understood: BTreeSet<String>,
    /// The cases that pass alone and fell short in a batch, each with what went wrong there.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub after_earlier_calls: BTreeMap<String, String>,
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
    /// It is longer than [`Record::MAX_BYTES`].
    #[error("the record is larger than {} MiB", Record::MAX_BYTES >> 20)]
    TooLarge,
}

impl Record {
    /// The format version that this release writes.
    pub const VERSION: u32 = 1;

    /// The kind of device of a record that was made from recordings.
    #[doc(hidden)]
    pub const RECORDING: &str = "recording";

    /// The length of the longest `report.json` that is read.
    pub const MAX_BYTES: usize = 128 << 20;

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
        if text.len() > Self::MAX_BYTES {
            return Err(RecordError::TooLarge);
        }
        // Some editors put a byte-order mark first.
        let text = text.trim_start_matches('\u{feff}');
        let malformed = |error: serde_json::Error| RecordError::Malformed(error.to_string());
        let record: Self = match serde_json::from_str(text).map_err(malformed)? {
            Head { version: 0 } => Err(RecordError::Malformed("there is no version 0".into())),
            Head { version } if version > Self::VERSION => Err(RecordError::TooNew(version)),
            Head { .. } => serde_json::from_str(text).map_err(malformed),
        }?;
        let mut ids = HashSet::new();
        if let Some(case) = record.cases.iter().find(|case| !ids.insert(&case.id)) {
            let why = format!("two cases have the id {:?}", case.id);
            return Err(RecordError::Malformed(why));
        }
        Ok(record)
    }

    /// The JSON Schema of `report.json`.
    pub fn schema() -> String {
        format!("{:#}\n", schemars::schema_for!(Self).as_value())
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
        if counts.get(Verdict::Fail) > 0 {
            Verdict::Fail
        } else if counts.get(Verdict::Error) > 0 {
            Verdict::Error
        } else if counts.judged() == 0 && self.curves.is_empty() || !self.complete {
            Verdict::NotTested
        } else {
            Verdict::Pass
        }
    }

    /// The result as a headline, such as `FAIL (incomplete)`.
    pub(crate) fn result(&self) -> String {
        match self.verdict() {
            Verdict::NotTested if self.complete => "NOTHING TESTED".into(),
            Verdict::NotTested => "INCOMPLETE".into(),
            // A curve has no limit to pass.
            Verdict::Pass if self.counts().judged() == 0 => "MEASURED".into(),
            Verdict::Pass if self.is_partial() => {
                let (tested, all) = self.reach();
                format!("PARTIAL PASS (only {tested} of {all} cases could be tested)")
            }
            verdict if self.complete => verdict.name().to_uppercase(),
            verdict => format!("{} (incomplete)", verdict.name().to_uppercase()),
        }
    }

    /// The verdict, with a pass in part told from a whole one.
    pub(crate) fn standing(&self) -> Standing {
        match self.verdict() {
            Verdict::Pass if self.is_partial() => Standing::InPart,
            verdict => verdict.into(),
        }
    }

    /// How many cases were judged, and how many apply.
    fn reach(&self) -> (usize, usize) {
        let counts = self.counts();
        (
            counts.judged(),
            self.cases.len() - counts.get(Verdict::NotApplicable),
        )
    }

    /// Whether more than a tenth of the cases that apply were left without a verdict.
    fn is_partial(&self) -> bool {
        let (tested, all) = self.reach();
        10 * tested < 9 * all
    }

    /// What of a decoder's output was judged, if that left cases untested, what was not
    /// understood, and what went wrong only in a batch.
    pub(crate) fn remarks(&self) -> Vec<String> {
        let judged = Some(&self.judged_on).filter(|_| self.is_partial());
        let lists = [
            ("Judged on", judged),
            (
                "Not understood, and so not judged",
                Some(&self.not_understood),
            ),
        ];
        let sentence = |(head, list): (_, Option<&BTreeSet<String>>)| {
            let list = Vec::from_iter(list.filter(|it| !it.is_empty())?.iter().map(String::as_str));
            Some(format!("{head}: {}.", list.join(", ")))
        };
        let mut remarks: Vec<_> = lists.into_iter().filter_map(sentence).collect();
        remarks.extend(self.after_earlier_calls.first_key_value().map(|(id, what)| {
            let cases = counted(self.after_earlier_calls.len(), "case");
            format!("A fault that needs an earlier call: {cases} fell short in a batch, and not alone. In {id}, {what}.")
        }));
        remarks
    }

    /// The class, if this release knows it.
    pub(crate) fn known_class(&self) -> Option<Class> {
        self.class.as_ref()?.parse().ok()
    }

    /// The class in words.
    pub(crate) fn class_label(&self) -> Option<String> {
        let unknown = || Some(format!("class {}", self.class.as_ref()?));
        self.known_class().map(Class::label).or_else(unknown)
    }

    /// The bands in words.
    pub(crate) fn bands_label(&self) -> String {
        let tested = Band::ALL.into_iter().filter(|it| self.bands.contains(it));
        tested.map(Band::label).collect::<Vec<_>>().join(" and ")
    }

    /// The edition, class and bands, in words.
    pub(crate) fn scope(&self) -> String {
        if self.bands.is_empty() {
            // Only the suite of the satellite beacons runs with no band.
            return dsc_spec_model::Document::M632.to_string();
        }
        let mut parts = vec![self.edition.document().to_string(), self.bands_label()];
        parts.extend(self.class_label());
        parts.retain(|part| !part.is_empty());
        parts.join(", ")
    }
}
