//! The clause register: every clause, table and figure of each text, in our own words.
//!
//! To add a document, write its rows in one file, and give it a variant and a line of `TEXTS`.

mod coverage;
mod m1082;
mod m1159;
mod m493;
mod m632;
mod m825;
mod row;

use std::fmt;
use std::str::FromStr;

use serde::ser::SerializeStruct;
use serde::{Serialize, Serializer};

pub use coverage::Coverage;
use row::Row;

use crate::m493::Class;
use crate::{BadValue, Band};

/// One edition of one ITU-R text.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Document {
    /// Recommendation M.493-10 (2000).
    M493E10,
    /// Recommendation M.493-16 (2023).
    M493E16,
    /// Report M.1159 (1990), on ATIS.
    M1159,
    /// Recommendation M.632-3 (1997), on satellite beacons.
    M632,
    /// Recommendation M.1082-1 (1997), on the automatic telephone service.
    M1082,
    /// Recommendation M.825-3 (1998), on transponders.
    M825,
}

/// A document, its name, its rows, and which of a row's two numbers is its own.
struct Text(Document, &'static str, &'static [&'static [Row]], usize);

/// In the order of the variants.
const TEXTS: &[Text] = &[
    Text(Document::M493E10, "M.493-10", m493::ROWS, 0),
    Text(Document::M493E16, "M.493-16", m493::ROWS, 1),
    Text(Document::M1159, "M.1159", &[m1159::ROWS], 0),
    Text(Document::M632, "M.632-3", &[m632::ROWS], 0),
    Text(Document::M1082, "M.1082-1", &[m1082::ROWS], 0),
    Text(Document::M825, "M.825-3", m825::ROWS, 0),
];

impl Document {
    /// Every document in the register.
    pub const ALL: &[Self] = &{
        let mut all = [Self::M493E10; TEXTS.len()];
        let mut index = 0;
        while index < all.len() {
            all[index] = TEXTS[index].0;
            index += 1;
        }
        all
    };

    /// The name used in reports, such as `M.493-16`.
    pub const fn name(self) -> &'static str {
        self.text().1
    }

    /// The document's clauses, annex by annex: the numbered ones, the figures, then the tables.
    pub fn clauses(self) -> impl Iterator<Item = Clause> {
        let mut clauses: Vec<_> = self.rows().map(|(id, _)| Clause::new(self, id)).collect();
        clauses.sort_by_cached_key(|clause| reading_order(clause.id));
        clauses.into_iter()
    }

    /// Looks up a clause by its id, such as `A1/3.3`.
    pub fn clause(self, id: &str) -> Option<Clause> {
        self.row(id).map(|(id, _)| Clause::new(self, id))
    }

    const fn text(self) -> &'static Text {
        &TEXTS[self as usize]
    }

    fn rows(self) -> impl Iterator<Item = (&'static str, &'static Row)> {
        let &Text(_, _, parts, column) = self.text();
        let rows = parts.iter().copied().flatten();
        rows.filter_map(move |row| Some((row.ids[column]?, row)))
    }

    fn row(self, id: &str) -> Option<(&'static str, &'static Row)> {
        self.rows().find(|(own, _)| *own == id)
    }

    /// The name without the edition.
    fn number(self) -> Option<&'static str> {
        self.name().split('-').next()
    }
}

/// Each part of an id as its letters and its number, so that 8.2 comes before 8.10.
fn reading_order(id: &str) -> Vec<(&str, u32)> {
    let parts = id.split(['/', '.']).map(|part| {
        let letters = part.trim_end_matches(|c: char| !c.is_ascii_uppercase());
        let digits = part.trim_matches(|c: char| !c.is_ascii_digit());
        (letters, digits.parse().unwrap_or(0))
    });
    parts.collect()
}

impl fmt::Display for Document {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl FromStr for Document {
    type Err = BadValue;

    fn from_str(text: &str) -> Result<Self, BadValue> {
        crate::error::by_name(Self::ALL, Self::name, text)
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
        self.row().summary
    }

    /// How the clause can be checked.
    pub fn coverage(self) -> Coverage {
        self.row().coverage
    }

    /// Why the clause is not checked automatically. `None` if it is.
    pub fn reason(self) -> Option<&'static str> {
        self.row().reason
    }

    /// A question to which "yes" means that the equipment conforms. Every `operator` clause has
    /// one, and so has an `automatic` clause with a part that only a person can check.
    pub fn question(self) -> Option<&'static str> {
        self.row().question
    }

    /// The classes of equipment that the clause binds, whether or not its edition has them all.
    pub fn classes(self) -> &'static [Class] {
        self.row().classes
    }

    /// The bands on which the clause holds.
    pub fn bands(self) -> &'static [Band] {
        self.row().bands
    }

    /// Whether the clause binds equipment of `class` on `band`.
    pub fn applies_to(self, class: Class, band: Band) -> bool {
        self.classes().contains(&class) && self.bands().contains(&band)
    }

    /// The same provision in `document`, if that is this text or another edition that has it.
    /// Several sub-clauses of one edition may lead to one clause of the other.
    pub fn in_document(self, document: Document) -> Option<Self> {
        if document.number() != self.document.number() {
            return None;
        }
        let row = self.row();
        let id = row.ids[document.text().3].or(row.counterpart)?;
        Some(Self::new(document, id))
    }

    fn row(self) -> &'static Row {
        const UNREGISTERED: &Row = &row::row("", "");
        let found = self.document.row(self.id);
        found.map_or(UNREGISTERED, |(_, row)| row)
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

impl crate::m493::Edition {
    /// The edition's text in the clause register.
    pub const fn document(self) -> Document {
        match self {
            Self::E10 => Document::M493E10,
            Self::E16 => Document::M493E16,
        }
    }
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use rstest::rstest;

    use super::Document::{M493E10, M493E16, M1159};
    use super::*;

    fn all() -> impl Iterator<Item = Clause> {
        Document::ALL.iter().flat_map(|document| document.clauses())
    }

    #[test]
    fn the_texts_are_in_the_order_of_the_variants() {
        for (index, &document) in Document::ALL.iter().enumerate() {
            assert_eq!(document as usize, index);
            assert_eq!(document.to_string().to_lowercase().parse(), Ok(document));
        }
        assert_eq!(M1159.name(), "M.1159");
    }

    #[test]
    fn no_clause_is_registered_twice() {
        let mut seen = HashSet::new();
        for clause in all() {
            assert!(seen.insert(clause), "{clause}");
        }
    }

    #[test]
    fn reasons_and_questions_go_with_the_coverage() {
        for clause in all() {
            let coverage = clause.coverage();
            let reason = clause.reason().is_some_and(|it| it.ends_with('.'));
            let question = clause.question().is_some_and(|it| it.ends_with('?'));
            assert!(clause.summary().ends_with('.'), "{clause}");
            assert_eq!(reason, coverage != Coverage::Automatic, "{clause}");
            let either = coverage == Coverage::Automatic;
            assert!(
                either || question == (coverage == Coverage::Operator),
                "{clause}"
            );
        }
    }

    #[test]
    fn clauses_come_in_reading_order() {
        let mut ids = [
            "A2/1", "A1/T10", "A1/T4.2", "A1/F5a", "A1/F4", "A1/10", "A1/8.10", "A1/8.2",
        ];
        let sorted: Vec<_> = ids.into_iter().rev().collect();
        ids.sort_by_key(|id| reading_order(id));
        assert_eq!(ids[..], sorted);
        assert_eq!(M1159.clauses().last(), M1159.clause("A1/T2"));
    }

    #[test]
    fn one_number_can_mean_different_things_in_the_two_editions() {
        let summary = |document: Document| document.clause("A1/8.2.1").unwrap().summary();
        assert!(summary(M493E10).contains("telecommand"));
        assert!(summary(M493E16).contains("in distress"));
        assert_eq!(M493E16.clause("A1/T13"), None);
    }

    #[rstest]
    #[case(M493E10, "A1/8.2.1", M493E16, Some("A1/8.3.1"))]
    #[case(M493E16, "A1/T5", M493E10, Some("A1/T13"))]
    #[case(M493E16, "A1/T5", M493E16, Some("A1/T5"))]
    #[case(M493E16, "A1/T3", M493E10, Some("A1/T3"))]
    #[case(M493E10, "A1/9.2", M493E16, Some("A1/9"))]
    #[case(M493E16, "A1/12", M493E10, None)]
    #[case(M493E16, "A1/11.4", M493E10, None)]
    #[case(M493E10, "A1/3.3", M1159, None)]
    #[case(M1159, "A1/3.3", M493E10, None)]
    fn the_same_provision_elsewhere(
        #[case] from: Document,
        #[case] id: &str,
        #[case] to: Document,
        #[case] there: Option<&str>,
    ) {
        let found = from.clause(id).unwrap().in_document(to);
        assert_eq!(found.map(Clause::id), there);
        assert!(found.is_none_or(|clause| clause.document() == to));
    }

    #[rstest]
    #[case("A1/12.1.6", Class::E, Band::Hf, true)]
    #[case("A1/12.1.6", Class::A, Band::Vhf, false)]
    #[case("A1/12.1.6", Class::Coast, Band::Hf, false)]
    #[case("A1/16.3", Class::M, Band::Vhf, true)]
    #[case("A1/12.5", Class::A, Band::Hf, false)]
    #[case("A1/10.2", Class::Coast, Band::Hf, true)]
    fn whom_it_binds(#[case] id: &str, #[case] who: Class, #[case] on: Band, #[case] is: bool) {
        assert_eq!(M493E16.clause(id).unwrap().applies_to(who, on), is);
    }

    #[test]
    fn every_counterpart_is_registered() {
        for (clause, &document) in all().flat_map(|c| Document::ALL.iter().map(move |d| (c, d))) {
            if let Some(other) = clause.in_document(document) {
                assert_eq!(document.clause(other.id()), Some(other), "{clause}");
            }
        }
    }
}
