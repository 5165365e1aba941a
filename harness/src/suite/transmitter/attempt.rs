//! The alerts of one distress attempt (A1/11).

use dsc_reports::{Measurement, Verdict};
use dsc_spec_model::Document;
use dsc_spec_model::m493::{CallType, Edition, Fields, Stated};

use super::call::Judged;
use super::rule::{Rule, cite};
use super::{Check, Setup};

/// The alerts of an attempt on a single frequency.
const ALERTS: usize = 5;
/// The longest pause, in bits, within what is still one attempt. A multi-frequency attempt is
/// away for longer, since it sends a whole alert elsewhere.
const LONGEST_GAP: f64 = 600.0;

/// Follows alerts as they come.
#[derive(Debug, Default)]
pub(super) struct Attempt {
    /// The last call, if it was an alert that another may follow, and when it ended.
    last: Option<(Fields, f64)>,
    alerts: usize,
}

impl Attempt {
    /// Adds the checks that an alert has by following another.
    pub fn judge(&mut self, judged: &mut Judged, setup: &Setup) {
        let last = self.last.take();
        let is_alert = |it: &&Fields| it.call_type() == Some(CallType::DistressAlert);
        let Some(fields) = judged.fields.as_ref().filter(is_alert) else {
            return;
        };
        let sent = &mut judged.transmission;
        let bit_s = 1.0 / setup.context.band.baud();
        let gap_s = last
            .filter(|(last, _)| last.from == fields.from)
            .map(|(_, end_s)| sent.start_s - end_s)
            .filter(|&gap_s| gap_s < LONGEST_GAP * bit_s);
        self.alerts = if gap_s.is_some() { self.alerts + 1 } else { 1 };
        if let Some(gap_s) = gap_s {
            // Dots that were not heard may have filled some of it.
            let dots = sent.measurements().find(|it| it.name == Rule::DOTS.0);
            let unheard = dots.filter(|it| it.verdict == Verdict::Inconclusive);
            let unheard = unheard
                .and_then(Measurement::margin)
                .map_or(0.0, |bits| -bits * bit_s);
            let caveat = (unheard > 0.0).then_some("the dots were not all heard");
            let check = gap(
                gap_s - unheard,
                judged.doubt_s,
                bit_s,
                setup.context.edition,
            );
            sent.checks
                .push(check.with_caveat(Verdict::Inconclusive, caveat));
        }
        if self.alerts == ALERTS && setup.context.edition == Edition::E16 {
            let check = Check::pass(
                "expansion after the attempt",
                cite(Document::M493E16, "A1/11.4"),
            );
            let missing = |verdict, why| check.clone().but(verdict, why);
            sent.checks
                .push(match (sent.expansion_symbols.len(), fields.position) {
                    (1.., _) => check,
                    _ if !judged.then_silent => missing(Verdict::Inconclusive, "none was heard"),
                    (_, Some(Stated::Known(_))) => {
                        missing(Verdict::Fail, "none follows the fifth alert")
                    }
                    _ => missing(Verdict::NotApplicable, "there is no position to refine"),
                });
        }
        self.last = (self.alerts < ALERTS).then(|| (fields.clone(), sent.end_s));
    }
}

/// Edition 10 only permits what edition 16 requires.
fn gap(gap_s: f64, doubt_s: f64, bit_s: f64, edition: Edition) -> Check {
    let name = Rule::GAP.0;
    let figure = Measurement::new(name, 1e3 * gap_s, 1e3 * doubt_s, "ms");
    // The purpose is to keep bit synchronization, which half a bit would lose.
    let most = (edition != Edition::E10).then_some(1e3 * bit_s / 2.0);
    Check::measured(
        name,
        Rule::GAP.clause(edition.document()),
        figure.within(None, most),
    )
}
