//! A departure from a Recommendation, as tolerant parsing reports it.

use std::fmt;

use serde::Serialize;

use crate::{BadValue, Clause};

/// One way in which a call departs from one clause.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Finding {
    /// What sort of departure this is.
    pub kind: FindingKind,
    /// The clause that is broken.
    #[serde(flatten)]
    pub clause: Clause,
    /// The part of the call concerned, such as `category`.
    pub subject: &'static str,
    /// The index of the first symbol concerned; the format specifier is 0.
    pub position: Option<usize>,
    /// What the clause allows.
    pub expected: String,
    /// What the call has.
    pub actual: String,
}

/// What sort of departure a [`Finding`] is.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum FindingKind {
    /// A coded field holds a symbol that the edition gives no meaning there.
    Unassigned,
    /// The symbols do not spell a value of the field, or there are too many or too few.
    Malformed,
    /// Each field is well formed, but the edition has no such call.
    NotAllowed,
    /// The signal or its framing was at fault, rather than the content.
    Signal,
}

impl Finding {
    /// A finding about the call as a whole.
    pub fn new(kind: FindingKind, clause: Clause, subject: &'static str, value: BadValue) -> Self {
        Self {
            kind,
            clause,
            subject,
            position: None,
            expected: value.expected,
            actual: value.actual,
        }
    }

    /// Places the finding at a symbol.
    #[must_use]
    pub fn at(mut self, position: usize) -> Self {
        self.position = Some(position);
        self
    }
}

impl fmt::Display for Finding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}", self.clause, self.subject)?;
        if let Some(position) = self.position {
            write!(f, " (symbol {position})")?;
        }
        write!(f, ": expected {}, found {}", self.expected, self.actual)
    }
}
