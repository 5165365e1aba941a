//! One case of a run, with its evidence.

use dsc_spec_model::{Band, Clause, Document};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::{Measurement, Verdict};

/// What one case asked of the device, and what came of it.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Case {
    /// The permanent id: that of the vector or scenario, then `@` and the band.
    pub id: String,
    /// The result.
    pub verdict: Verdict,
    /// The ids of the clauses that the case concerns, with any that were broken first.
    pub clauses: Vec<String>,
    /// The text that holds those clauses, such as `M.493-16`.
    #[serde(default)]
    pub document: String,
    /// Those of the clauses that a failure or an advisory is charged to.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub broken: Vec<String>,
    /// Clauses of a passing case on which it gave no evidence, since the device does not show the
    /// field that they are about. They are not among `clauses`.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub unshown: Vec<String>,
    /// What the case tests.
    #[serde(default)]
    pub title: String,
    /// The band on which it ran.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[schemars(with = "Option<String>")]
    pub band: Option<Band>,
    /// Words by which cases can be selected.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub tags: Vec<String>,
    /// Why it did not pass. Cases with one cause have the same text here.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub cause: Option<String>,
    /// The reason given for this failure in a file of known failures. It does not fail the run.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub known: Option<String>,
    /// What the device was sent, or asked to do.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub sent: Option<String>,
    /// What it should have done.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub expected: Option<String>,
    /// What it did.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub seen: Option<String>,
    /// The start of what the device printed.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub output: Option<String>,
    /// Values that were measured.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub measurements: Vec<Measurement>,
    /// The characters on air, DX and RX in turn.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub characters: Vec<Character>,
    /// The events of an exchange, in order.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub timeline: Vec<Moment>,
    /// The audio that was sent or captured, relative to the record's folder.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub audio: Option<String>,
    /// Other files of evidence, such as a serial log, relative to the record's folder.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub files: Vec<String>,
    /// The command that runs this case alone.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub rerun: Option<String>,
}

impl Case {
    /// A case that has not been tested yet. The first clause gives it its document, and clauses
    /// of any other are left out.
    pub fn new(id: impl Into<String>, title: impl Into<String>, clauses: &[Clause]) -> Self {
        let document = clauses.first().map(|clause| clause.document());
        let own = clauses.iter().filter(|it| Some(it.document()) == document);
        Self {
            id: id.into(),
            title: title.into(),
            document: document.map_or("", Document::name).into(),
            clauses: own.map(|clause| clause.id().into()).collect(),
            ..Self::default()
        }
    }

    /// Gives the case a verdict other than a pass, and the reason.
    pub fn conclude(&mut self, verdict: Verdict, cause: impl Into<String>) {
        self.verdict = verdict;
        self.cause = Some(cause.into());
    }

    /// Charges the case to these clauses, which move to the front of its list. Those of another
    /// document are passed over; if that leaves none, the case's first clause is charged.
    pub fn charge(&mut self, broken: &[Clause]) {
        self.broken.clear();
        for clause in broken {
            let id = clause.id().to_owned();
            if clause.document().name() == self.document && !self.broken.contains(&id) {
                self.broken.push(id);
            }
        }
        if self.broken.is_empty() {
            self.broken.extend(self.clauses.first().cloned());
        }
        self.clauses.retain(|id| !self.broken.contains(id));
        self.clauses.splice(0..0, self.broken.iter().cloned());
    }

    /// Whether `name` can be that of a file of evidence: a plain path below `evidence/`. Nothing
    /// else that a record names is opened or linked.
    ///
    /// ```
    /// use dsc_reports::Case;
    ///
    /// assert!(Case::is_evidence("evidence/alert@vhf.wav"));
    /// assert!(!Case::is_evidence("evidence/../../alert.wav"));
    /// ```
    pub fn is_evidence(name: &str) -> bool {
        let is_odd = |c: char| c.is_control() || matches!(c, '\\' | ':');
        let is_plain = |part: &str| !matches!(part, "" | "." | "..") && !part.contains(is_odd);
        name.starts_with("evidence/") && name.split('/').all(is_plain)
    }

    /// Whether it is a question to the operator.
    pub(crate) fn is_checklist(&self) -> bool {
        self.tags.iter().any(|tag| tag == "checklist")
    }

    /// The reason for which a failure is known.
    pub(crate) fn known_reason(&self) -> Option<&str> {
        self.known
            .as_deref()
            .filter(|_| self.verdict == Verdict::Fail)
    }

    /// Why it did not pass, or else what it tests.
    pub(crate) fn cause_or_title(&self) -> &str {
        self.cause.as_deref().unwrap_or(&self.title)
    }

    /// What one of the case's clauses requires, if this version knows it.
    pub(crate) fn summary_of(&self, id: &str) -> &'static str {
        let document = self.document.parse::<Document>().ok();
        let clause = document.and_then(|document| document.clause(id));
        clause.map_or("", Clause::summary)
    }
}

/// One word on air.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Character {
    /// The symbol that was on air; `null` for a word that fails its check.
    pub symbol: Option<u8>,
    /// The symbol that belongs there, where that is another.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub right: Option<u8>,
}

impl Character {
    /// A word that was `symbol` in the place of `right`.
    pub fn new(symbol: Option<u8>, right: Option<u8>) -> Self {
        let right = right.filter(|&right| Some(right) != symbol);
        Self { symbol, right }
    }
}

/// One event of an exchange.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Moment {
    /// When it began, from the start of the case.
    pub at_s: f64,
    /// How long it lasted.
    pub duration_s: f64,
    /// Who did it.
    pub by: Side,
    /// What happened.
    pub what: String,
}

impl Moment {
    /// An event that began at `at_s`.
    pub fn new(at_s: f64, duration_s: f64, by: Side, what: impl Into<String>) -> Self {
        Self {
            at_s,
            duration_s,
            by,
            what: what.into(),
        }
    }
}

/// A party to an exchange.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Side {
    /// The harness.
    Bench,
    /// The device under test.
    Device,
    /// The person at the device's controls.
    Operator,
}
