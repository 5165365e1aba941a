//! What a device's reports amount to, for one vector.

use std::collections::BTreeSet;

use dsc_vectors::{Expect, Key, Kind, Sent, Vector};

use super::compare::{Comparison, Difference};
use crate::device::{Breakdown, Heard, Report, Subject};

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) enum Outcome {
    Right,
    /// The device does not show what the vector is about.
    Unshown(String),
    /// A call that had to be received was not.
    Missed,
    /// It came out as rejected.
    Refused,
    /// A call was given as valid with wrong content.
    Wrong(Vec<Difference>),
    /// A call was given as valid that must not be.
    Accepted,
    /// A call that the edition rejects was taken.
    NotRejected,
    /// A call was given where none was sent.
    Invented,
    Breakdown(Breakdown),
}

/// An outcome, and what it taught about the device.
#[derive(Debug, Clone)]
pub(crate) struct Judgement {
    pub outcome: Outcome,
    /// The parts that the device shows of such a call.
    pub shown: BTreeSet<Subject>,
    /// What it got wrong, here or in the control.
    pub faults: Vec<Difference>,
}

impl Judgement {
    /// Whether the device took the call at all, so that it can serve as a control.
    pub fn is_received(&self) -> bool {
        matches!(
            self.outcome,
            Outcome::Right | Outcome::Unshown(_) | Outcome::Wrong(_)
        )
    }
}

/// Judges what was heard, given how the device did on the controls and what it `claims` to show.
pub(crate) fn judge(
    vector: &Vector,
    heard: &Heard,
    controls: &[&Judgement],
    claims: &[Subject],
) -> Judgement {
    let shown_before = controls.first().into_iter().flat_map(|it| &it.shown);
    let mut judge = Judge {
        vector,
        usual: shown_before.chain(claims).copied().collect(),
        known: controls.iter().flat_map(|it| it.faults.clone()).collect(),
        shown: BTreeSet::new(),
    };
    let outcome = match &heard.breakdown {
        Some(breakdown) => Outcome::Breakdown(breakdown.clone()),
        None => judge.outcome(heard.reports.iter().filter(|it| it.valid).collect()),
    };
    let mut faults = judge.known;
    if let Outcome::Wrong(differences) = &outcome {
        faults.extend(differences.iter().cloned());
    }
    Judgement {
        outcome,
        shown: judge.shown,
        faults,
    }
}

struct Judge<'a> {
    vector: &'a Vector,
    usual: BTreeSet<Subject>,
    known: Vec<Difference>,
    shown: BTreeSet<Subject>,
}

impl<'a> Judge<'a> {
    fn outcome(&mut self, reports: Vec<&Report>) -> Outcome {
        if self
            .vector
            .calls
            .iter()
            .any(|it| it.expect == Expect::Anything)
        {
            return Outcome::Right;
        }
        let mut unshown = None;
        for report in &reports {
            let Some((sent, comparison)) = self.nearest(report) else {
                return Outcome::Invented;
            };
            self.shown.extend(comparison.shown);
            let rejected = report.rejected.or(report.has_findings);
            match sent.expect {
                Expect::Nothing => return Outcome::Accepted,
                Expect::Rejected if rejected == Some(false) => return Outcome::NotRejected,
                Expect::Rejected if rejected.is_none() => {
                    unshown = Some("whether it rejects a call (by `rejected` or `findings`)")
                }
                Expect::Rejected => {}
                _ if comparison.differences.is_empty() => {}
                _ => return Outcome::Wrong(comparison.differences),
            }
        }
        if let Err(outcome) = self.find_required(reports) {
            return outcome;
        }
        let hidden = self.vector.focus.iter().find(|&&key| !self.shows(key));
        match hidden
            .map(|key| format!("`{key}`"))
            .or(unshown.map(String::from))
        {
            Some(what) => Outcome::Unshown(what),
            None => Outcome::Right,
        }
    }

    /// Gives each call that must be received a report of its own. Repeats need only one.
    fn find_required(&self, mut reports: Vec<&Report>) -> Result<(), Outcome> {
        let mut found = Vec::new();
        for sent in self
            .vector
            .calls
            .iter()
            .filter(|it| it.expect == Expect::Call)
        {
            if found.contains(&&sent.content) {
                continue;
            }
            let differences = |report| self.compare(report, sent).differences;
            match reports.iter().position(|it| differences(it).is_empty()) {
                Some(at) if reports[at].rejected == Some(true) => return Err(Outcome::Refused),
                Some(at) => drop(reports.remove(at)),
                None => {
                    let mut each = reports.iter().map(|it| differences(it));
                    let partial = each.find(|all| all.iter().all(|it| it.seen.is_null()));
                    return Err(partial.map_or(Outcome::Missed, Outcome::Wrong));
                }
            }
            found.push(&sent.content);
        }
        Ok(())
    }

    /// The call that a report is most like. In doubt it is one that may be reported.
    fn nearest(&self, report: &Report) -> Option<(&'a Sent, Comparison)> {
        let compared = self
            .vector
            .calls
            .iter()
            .map(|sent| (sent, self.compare(report, sent)));
        compared.min_by_key(|(sent, it)| (it.differences.len(), sent.expect == Expect::Nothing))
    }

    /// A part that the device got wrong in the control is charged there, and not again here
    /// unless this vector is about it.
    fn compare(&self, report: &Report, sent: &Sent) -> Comparison {
        let none = BTreeSet::new();
        // The report of a call that breaks the rules may leave out whatever it likes.
        let usual = if sent.findings.is_empty() {
            &self.usual
        } else {
            &none
        };
        let mut comparison = Comparison::of(report, sent, usual);
        comparison.differences.retain(|difference| {
            let in_focus = |key: &Key| difference.subject == Subject::Field(*key);
            self.vector.focus.iter().any(in_focus)
                || !self.known.iter().any(|it| it.subject == difference.subject)
        });
        comparison
    }

    fn shows(&self, key: Key) -> bool {
        let has = |subject| self.shown.contains(&subject) || self.usual.contains(&subject);
        has(Subject::Field(key))
            || matches!(key.kind(), Kind::Coded(_)) && has(Subject::Symbols)
            || key == Key::ENHANCED_POSITION && has(Subject::Expansion)
    }
}
