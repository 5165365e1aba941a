//! How each clause stands after a run.

use std::collections::{BTreeMap, BTreeSet};

use dsc_spec_model::{Clause, Coverage, Document};

use crate::standing::Standing;
use crate::{Case, Counts, Record, Verdict};

/// Every clause of the documents in a run, whether or not it has a case.
pub(crate) struct Matrix<'a> {
    pub rows: Vec<Row<'a>>,
}

pub(crate) struct Row<'a> {
    pub document: &'a str,
    pub id: &'a str,
    pub summary: &'static str,
    pub standing: Standing,
    pub cases: Counts,
    /// What was left untested, and why.
    pub note: String,
}

/// What the cases say of one clause.
#[derive(Default)]
struct Tally<'a> {
    cases: Counts,
    /// Whether a case fell short on another clause, and so says nothing of this one.
    is_masked: bool,
    is_asked: bool,
    why_untested: Option<&'a str>,
}

impl<'a> Matrix<'a> {
    pub fn of(record: &'a Record) -> Self {
        // A run lists the cases of the other edition, as not applicable. It is not held to that.
        let applies = |case: &&Case| case.verdict != Verdict::NotApplicable;
        let cases = || record.cases.iter();
        let documents: BTreeSet<_> = cases()
            .filter(applies)
            .map(|it| it.document.as_str())
            .collect();
        let mut tallies: BTreeMap<_, Tally<'_>> = BTreeMap::new();
        for case in cases().filter(|it| documents.contains(it.document.as_str())) {
            let broken: BTreeSet<_> = case.broken.iter().collect();
            let all: BTreeSet<_> = case.clauses.iter().chain(&case.broken).collect();
            for id in all {
                let tally = tallies
                    .entry((case.document.as_str(), id.as_str()))
                    .or_default();
                tally.add(case, broken.contains(id));
            }
            for id in &case.unshown {
                let tally = tallies
                    .entry((case.document.as_str(), id.as_str()))
                    .or_default();
                tally.cases.add(Standing::NotTested);
                tally
                    .why_untested
                    .get_or_insert("the device does not show the field");
            }
        }
        let is_in_run = |it: &&Document| documents.contains(it.name());
        let registered = Document::ALL
            .iter()
            .filter(is_in_run)
            .flat_map(|it| it.clauses());
        let mut rows = Vec::new();
        for clause in registered {
            let name = (clause.document().name(), clause.id());
            let tally = tallies.remove(&name).unwrap_or_default();
            rows.push(tally.row(name, Some(clause), record));
        }
        // A later release may have clauses that this one has not.
        rows.extend(
            tallies
                .into_iter()
                .map(|(name, tally)| tally.row(name, None, record)),
        );
        Self { rows }
    }

    /// How many clauses stand each way.
    pub fn counts(&self) -> Counts {
        Counts::tally(self.rows.iter().map(|row| row.standing))
    }

    /// How much was not tested, as a sentence.
    pub fn gaps(&self) -> String {
        let counts = self.counts();
        let binding = self
            .rows
            .iter()
            .filter(|it| it.standing >= Standing::NotTested)
            .count();
        let (untested, in_part) = (
            counts.with(Standing::NotTested),
            counts.with(Standing::InPart),
        );
        let more = match in_part {
            0 => String::new(),
            _ => format!(" Tested only in part: {in_part}."),
        };
        format!("Not tested: {untested} of the {binding} clauses that apply.{more}")
    }
}

impl<'a> Tally<'a> {
    fn add(&mut self, case: &'a Case, is_broken: bool) {
        let standing = Standing::of(case);
        self.is_asked |= case.is_checklist();
        if standing == Standing::NotTested {
            self.why_untested = self.why_untested.or(case.cause.as_deref());
        }
        match standing.is_fault() && !is_broken {
            true => self.is_masked = true,
            false => self.cases.add(standing),
        }
    }

    fn row(self, name: (&'a str, &'a str), clause: Option<Clause>, record: &Record) -> Row<'a> {
        let (standing, note) = self.standing(clause, record);
        Row {
            document: name.0,
            id: name.1,
            summary: clause.map_or("", Clause::summary),
            standing,
            cases: self.cases,
            note,
        }
    }

    fn standing(&self, clause: Option<Clause>, record: &Record) -> (Standing, String) {
        let untested = self.why_untested.map(|why| format!("Not tested: {why}."));
        let untested = untested.unwrap_or_default();
        let needs_person = !self.is_asked && clause.is_some_and(|it| it.question().is_some());
        match (self.cases.gravest(), clause) {
            (Some(Standing::Pass), _) if self.cases.with(Standing::NotTested) > 0 => {
                (Standing::InPart, untested)
            }
            (Some(Standing::Pass), _) if needs_person => {
                (Standing::InPart, "Part of it needs an operator.".into())
            }
            (None | Some(Standing::NotApplicable), _) if self.is_masked => (
                Standing::NotTested,
                "Its cases fell short on other clauses.".into(),
            ),
            (Some(standing), _) => (standing, untested),
            (None, Some(clause)) => without_cases(clause, record),
            (None, None) => (Standing::NotTested, untested),
        }
    }
}

fn without_cases(clause: Clause, record: &Record) -> (Standing, String) {
    let applies = |&band: &_| match record.known_class() {
        Some(class) => clause.applies_to(class, band),
        None => clause.bands().contains(&band),
    };
    let kind = match clause.coverage() {
        Coverage::Informative => return (Standing::Informative, String::new()),
        _ if !record.bands.is_empty() && !record.bands.iter().any(applies) => {
            return (Standing::NotApplicable, String::new());
        }
        Coverage::Automatic => "No case in this run.",
        Coverage::Operator => "Needs an operator.",
        Coverage::OutOfReach => "Out of the harness's reach.",
        Coverage::TextNotHeld => "Text not held.",
    };
    let note = format!("{kind} {}", clause.reason().unwrap_or_default());
    (Standing::NotTested, note.trim_end().into())
}

#[cfg(test)]
mod tests {
    use dsc_spec_model::Band;
    use rstest::rstest;

    use super::*;
    use crate::Verdict::{self, Advisory, Error, Fail, NotApplicable, NotTested, Pass};

    /// How `id` stands after cases that concern A1/3.3 and A1/3.2.1, and can break the first.
    fn standing(id: &str, verdicts: &[Verdict]) -> Standing {
        let clauses = ["A1/3.3", "A1/3.2.1"].map(|id| Document::M493E16.clause(id).unwrap());
        let mut record = Record::new();
        record.bands = vec![Band::Vhf];
        for &verdict in verdicts {
            let mut case = Case::new("id", "title", &clauses);
            case.verdict = verdict;
            if matches!(verdict, Fail | Advisory) {
                case.charge(&clauses[..1]);
            }
            record.cases.push(case);
        }
        let mut other = Case::new("other", "", &[Document::M493E10.clause("A1/3.3").unwrap()]);
        other.verdict = NotApplicable;
        record.cases.push(other);
        let matrix = Matrix::of(&record);
        assert_eq!(matrix.rows.len(), Document::M493E16.clauses().count());
        matrix
            .rows
            .iter()
            .find(|row| row.id == id)
            .unwrap()
            .standing
    }

    #[rstest]
    #[case("A1/3.3", &[Pass, Fail], Standing::Fail)]
    #[case("A1/3.2.1", &[Pass, Fail], Standing::Pass)]
    #[case("A1/3.2.1", &[Fail], Standing::NotTested)]
    #[case("A1/3.2.1", &[Advisory, NotApplicable], Standing::NotTested)]
    #[case("A1/3.3", &[Pass, NotTested], Standing::InPart)]
    #[case("A1/3.3", &[Pass, NotApplicable], Standing::Pass)]
    #[case("A1/3.3", &[Pass, Error], Standing::Error)]
    #[case("A1/10.2", &[Pass], Standing::NotTested)]
    #[case("A1/1.3.1", &[Pass], Standing::NotApplicable)]
    #[case("A1/3", &[Pass], Standing::Informative)]
    fn clauses(#[case] id: &str, #[case] verdicts: &[Verdict], #[case] expected: Standing) {
        assert_eq!(standing(id, verdicts), expected);
    }
}
