//! One provision, held against one transmission.

use std::fmt;

use dsc_reports::{Measurement, Verdict};
use dsc_spec_model::{Clause, Finding};
use serde::ser::{Serialize, SerializeMap, Serializer};

/// What became of one provision.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Check {
    /// What was checked.
    pub name: &'static str,
    /// The result.
    pub verdict: Verdict,
    /// The clause that holds the provision.
    pub clause: Clause,
    /// What was wrong, or why that cannot be told.
    pub detail: Option<String>,
    /// The figure, if there is one.
    pub measurement: Option<Measurement>,
}

impl Check {
    pub(super) fn pass(name: &'static str, clause: Clause) -> Self {
        Self {
            name,
            verdict: Verdict::Pass,
            clause,
            detail: None,
            measurement: None,
        }
    }

    pub(super) fn measured(name: &'static str, clause: Clause, figure: Measurement) -> Self {
        Self {
            verdict: figure.verdict,
            measurement: Some(figure.under(clause)),
            ..Self::pass(name, clause)
        }
    }

    pub(super) fn found(finding: &Finding) -> Self {
        let (expected, actual) = (&finding.expected, &finding.actual);
        let detail = format!("expected {expected}, found {actual}");
        Self::pass(finding.subject, finding.clause).but(Verdict::Fail, detail)
    }

    /// The same check with another verdict, and the reason.
    pub(super) fn but(mut self, verdict: Verdict, detail: impl Into<String>) -> Self {
        self.verdict = verdict;
        self.detail = Some(detail.into());
        if let Some(measurement) = &mut self.measurement {
            measurement.verdict = verdict;
        }
        self
    }

    /// Turns a failure into `verdict`, if there is a `reason` not to blame the transmitter.
    pub(super) fn with_caveat(self, verdict: Verdict, reason: Option<&str>) -> Self {
        let Some(reason) = reason.filter(|_| self.verdict == Verdict::Fail) else {
            return self;
        };
        let detail = match &self.detail {
            Some(detail) => format!("{detail}; {reason}"),
            None => reason.into(),
        };
        self.but(verdict, detail)
    }
}

impl fmt::Display for Check {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.measurement {
            Some(measurement) => write!(f, "{measurement}")?,
            None => f.write_str(self.name)?,
        }
        self.detail.iter().try_for_each(|it| write!(f, ": {it}"))
    }
}

impl Serialize for Check {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(None)?;
        map.serialize_entry("name", self.name)?;
        map.serialize_entry("verdict", &self.verdict)?;
        map.serialize_entry("document", self.clause.document().name())?;
        map.serialize_entry("clause", self.clause.id())?;
        if let Some(figure) = &self.measurement {
            map.serialize_entry("value", &figure.value)?;
            map.serialize_entry("uncertainty", &figure.uncertainty)?;
            map.serialize_entry("unit", &figure.unit)?;
            map.serialize_entry("min", &figure.min)?;
            map.serialize_entry("max", &figure.max)?;
        }
        if let Some(detail) = &self.detail {
            map.serialize_entry("detail", detail)?;
        }
        map.end()
    }
}
