//! The clause register: every clause that a vector or a finding may cite, in our own words.

mod m493;

use std::fmt;
use std::str::FromStr;

use serde::ser::SerializeStruct;
use serde::{Serialize, Serializer};

use crate::BadValue;

/// One edition of one ITU-R text.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Document {
    /// Recommendation M.493-10 (2000).
    M493E10,
    /// Recommendation M.493-16 (2023).
    M493E16,
}

impl Document {
    /// Every document in the register.
    pub const ALL: &[Self] = &[Self::M493E10, Self::M493E16];

    /// The name used in reports, such as `M.493-16`.
    pub const fn name(self) -> &'static str {
        match self {
            Self::M493E10 => "M.493-10",
            Self::M493E16 => "M.493-16",
        }
    }

    /// The document's clauses.
    pub fn clauses(self) -> impl Iterator<Item = Clause> {
        m493::ROWS.iter().filter_map(move |row| {
            let id = match self {
                Self::M493E10 => row.id_10,
                Self::M493E16 => row.id_16,
            };
            Some(Clause::new(self, id?))
        })
    }

    /// Looks up a clause by its id, such as `A1/3.3`.
    pub fn clause(self, id: &str) -> Option<Clause> {
        self.clauses().find(|clause| clause.id == id)
    }
}

impl fmt::Display for Document {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl FromStr for Document {
    type Err = BadValue;

    fn from_str(text: &str) -> Result<Self, BadValue> {
        let known = Self::ALL.iter().copied();
        let names: Vec<_> = known.clone().map(Self::name).collect();
        known
            .into_iter()
            .find(|document| document.name().eq_ignore_ascii_case(text))
            .ok_or_else(|| BadValue::text(names.join(" or "), text))
    }
}

/// A clause, table or figure of a [`Document`].
///
/// Its id is the annex and then the number: `A1/3.3`, `A1/T13` for a table, `A1/F4` for a figure.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Clause {
    document: Document,
    id: &'static str,
}

impl Clause {
    pub(crate) const fn new(document: Document, id: &'static str) -> Self {
        Self { document, id }
    }

    /// The text that holds the clause.
    pub const fn document(self) -> Document {
        self.document
    }

    /// The id within the document, such as `A1/3.3`.
    pub const fn id(self) -> &'static str {
        self.id
    }

    /// What the clause requires, in one line.
    pub fn summary(self) -> &'static str {
        let row = m493::ROWS.iter().find(|row| match self.document {
            Document::M493E10 => row.id_10 == Some(self.id),
            Document::M493E16 => row.id_16 == Some(self.id),
        });
        row.map_or("", |row| row.summary)
    }
}

impl fmt::Display for Clause {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}", self.document, self.id)
    }
}

impl Serialize for Clause {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut out = serializer.serialize_struct("Clause", 2)?;
        out.serialize_field("document", self.document.name())?;
        out.serialize_field("clause", self.id)?;
        out.end()
    }
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use super::*;

    #[test]
    fn no_clause_is_registered_twice() {
        let mut seen = HashSet::new();
        for clause in Document::ALL.iter().flat_map(|document| document.clauses()) {
            assert!(seen.insert(clause), "{clause}");
        }
    }

    #[test]
    fn one_number_can_mean_different_things_in_the_two_editions() {
        let summary = |document: Document| document.clause("A1/8.2.1").unwrap().summary();
        assert!(summary(Document::M493E10).contains("telecommand"));
        assert!(summary(Document::M493E16).contains("in distress"));
        assert_eq!(Document::M493E16.clause("A1/T13"), None);
    }
}
