//! What a device's reports amount to, for one vector.

use std::collections::BTreeSet;

use dsc_vectors::{Content, Expect, Key, Part, Sent, Vector};

use crate::device::{Breakdown, Heard, Report, Subject};
use crate::suite::compare::{Comparison, Difference};
use crate::suite::compare::{is_invented, is_scrambled};

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub(crate) enum Outcome {
    /// Nothing was wrong. Whether that is a pass depends on what was shown.
    #[default]
    Right,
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
    /// A call that the edition rejects was given, with no word of whether it is.
    Unmarked,
    /// A call was given where none was sent.
    Invented,
    Breakdown(Breakdown),
}

impl Outcome {
    pub fn is_like(&self, other: &Self) -> bool {
        std::mem::discriminant(self) == std::mem::discriminant(other)
    }
}

/// An outcome, and what it taught about the device.
#[derive(Debug, Clone, Default)]
pub(crate) struct Judgement {
    pub outcome: Outcome,
    /// The parts that the device shows of such a call, here or in the control.
    pub shown: BTreeSet<Subject>,
    /// The parts that it left out, and is not known to show.
    pub omitted: BTreeSet<Subject>,
    /// The words that it gave for codes, and that were not understood.
    pub unread: Vec<(Key, String)>,
    /// The parts that it got wrong, here or in the control.
    pub faults: BTreeSet<Subject>,
    /// The call that it is of, if there was but one.
    pub call: Option<Content>,
}

impl Judgement {
    /// Whether the device looked for the fields of the call where they are not. It may then have
    /// taken the call by chance.
    pub fn is_mislaid(&self, vector: &Vector) -> bool {
        let is_made_up = |it: &Difference| vector.calls.iter().all(|sent| is_invented(it, sent));
        matches!(&self.outcome, Outcome::Wrong(all) if is_scrambled(all) || all.iter().any(is_made_up))
    }

    /// Whether the device took the call at all, so that it can serve as a control.
    pub fn is_received(&self) -> bool {
        matches!(self.outcome, Outcome::Right | Outcome::Wrong(_))
    }
}

/// Judges what was heard, given how the device did on the controls and what it `claims` to show.
pub(crate) fn judge(
    vector: &Vector,
    heard: &Heard,
    controls: &[&Judgement],
    claims: &[Subject],
) -> Judgement {
    let shown_by = |control: &&Judgement| control.shown.clone();
    // One call of several may show what another does not.
    let common = controls.iter().map(shown_by).reduce(|a, b| &a & &b);
    let mut judge = Judge {
        vector,
        controls,
        claims,
        usual: common
            .into_iter()
            .flatten()
            .chain(claims.iter().copied())
            .collect(),
        judgement: Judgement {
            shown: controls.first().map(shown_by).unwrap_or_default(),
            faults: controls.iter().flat_map(|it| it.faults.clone()).collect(),
            call: vector.plain_call().map(|it| it.content.clone()),
            ..Judgement::default()
        },
    };
    if is_expansion_harmed(vector) {
        let expanded = [Subject::Expansion, Subject::Field(Key::ENHANCED_POSITION)];
        judge.usual.retain(|it| !expanded.contains(it));
    }
    let outcome = match &heard.breakdown {
        Some(breakdown) => Outcome::Breakdown(breakdown.clone()),
        None => judge.outcome(heard.reports.iter().filter(|it| it.valid).collect()),
    };
    let mut judgement = judge.judgement;
    if let Outcome::Wrong(differences) = &outcome {
        judgement
            .faults
            .extend(differences.iter().map(|it| it.subject));
    }
    Judgement {
        outcome,
        ..judgement
    }
}

/// Whether a wrong symbol may keep a call's expansion from being shown. A lost copy may not.
fn is_expansion_harmed(vector: &Vector) -> bool {
    let ([Part::Frame(frame)], [sent]) = (&vector.air.parts[..], &vector.calls[..]) else {
        return false;
    };
    let right = sent.content.frame(0);
    let mut words = frame.words().iter().zip(right.words());
    sent.content.expansion.is_some()
        && words.any(|(sent, right)| sent != right && sent.symbol().is_some())
}

struct Judge<'a> {
    vector: &'a Vector,
    usual: BTreeSet<Subject>,
    controls: &'a [&'a Judgement],
    claims: &'a [Subject],
    judgement: Judgement,
}

impl<'a> Judge<'a> {
    fn outcome(&mut self, reports: Vec<&Report>) -> Outcome {
        let mut calls = self.vector.calls.iter();
        if calls.any(|it| it.expect == Expect::Anything) {
            return Outcome::Right;
        }
        let mut outcome = Outcome::Right;
        for report in &reports {
            let Some((sent, comparison)) = self.nearest(report) else {
                return Outcome::Invented;
            };
            self.judgement.shown.extend(comparison.shown);
            self.judgement.omitted.extend(comparison.omitted);
            self.judgement.unread.extend(comparison.unread);
            let rejected = report.rejected.or(report.has_findings);
            match sent.expect {
                Expect::Nothing => return Outcome::Accepted,
                Expect::Rejected if rejected == Some(false) => return Outcome::NotRejected,
                Expect::Rejected if rejected.is_none() => outcome = Outcome::Unmarked,
                Expect::Rejected => {}
                // What a call says no longer matters once it is turned down.
                Expect::Call if report.rejected == Some(true) && self.vector.calls.len() == 1 => {
                    return Outcome::Refused;
                }
                _ if comparison.differences.is_empty() => {}
                _ => return Outcome::Wrong(comparison.differences),
            }
        }
        self.find_required(reports).err().unwrap_or(outcome)
    }

    /// Gives each call that must be received a report of its own. Repeats need only one.
    fn find_required(&self, mut reports: Vec<&Report>) -> Result<(), Outcome> {
        let mut found = Vec::new();
        // With a report for each call, one that fits none is of the call that is left.
        let is_each_reported = reports.len() == self.vector.calls.len();
        let calls = self.vector.calls.iter();
        for sent in calls.filter(|it| it.expect == Expect::Call) {
            if found.contains(&&sent.content) {
                continue;
            }
            let differences = |report| self.compare(report, sent).differences;
            match reports.iter().position(|it| differences(it).is_empty()) {
                Some(at) if reports[at].rejected == Some(true) => return Err(Outcome::Refused),
                Some(at) => drop(reports.remove(at)),
                None => {
                    let mut each = reports.iter().map(|it| differences(it));
                    let partial =
                        each.find(|all| is_each_reported || all.iter().all(|it| it.seen.is_null()));
                    return Err(partial.map_or(Outcome::Missed, Outcome::Wrong));
                }
            }
            found.push(&sent.content);
        }
        Ok(())
    }

    /// The call that a report is most like. In doubt it is one that may be reported.
    fn nearest(&self, report: &Report) -> Option<(&'a Sent, Comparison)> {
        let calls = self.vector.calls.iter();
        let compared = calls.map(|sent| (sent, self.compare(report, sent)));
        compared.min_by_key(|(sent, it)| (it.differences.len(), sent.expect == Expect::Nothing))
    }

    /// A part that the device got wrong in the control is charged there, and not again here
    /// unless this vector is about it.
    fn compare(&self, report: &Report, sent: &Sent) -> Comparison {
        // The report of a call that breaks the rules may leave out whatever it likes.
        let is_legal = sent.findings.is_empty();
        let is_due = |it: &&Subject| {
            is_legal && (!report.unmatched.contains(it) || self.claims.contains(it))
        };
        // Among other calls, one must show all that it shows alone.
        let is_among = self.vector.calls.len() > 1 && sent.expect == Expect::Call;
        let is_own = |it: &&&Judgement| is_among && it.call.as_ref() == Some(&sent.content);
        let alone = self.controls.iter().filter(is_own).flat_map(|it| &it.shown);
        let due = self
            .usual
            .iter()
            .chain(alone)
            .filter(is_due)
            .copied()
            .collect();
        let mut comparison = Comparison::of(report, sent, &due);
        comparison.omitted.retain(|_| is_legal);
        comparison.differences.retain(|difference| {
            let in_focus = |key: &Key| difference.subject == Subject::Field(*key);
            self.vector.focus.iter().any(in_focus)
                || !self.judgement.faults.contains(&difference.subject)
        });
        comparison
    }
}
