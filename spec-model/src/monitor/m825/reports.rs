//! Periodic reports of the position (A1/8.1.3).

use super::calls::{DELAY_S, Request, Wanted};
use super::{Watch, rules};
use crate::m493::Identity;
use crate::m825::Item;
use crate::monitor::ledger::{Ground, Stance, due_if};

/// The clause gives the interval no tolerance. A tenth either way passes.
const TOLERANCE: f64 = 0.1;
/// So many reports in a row with no acknowledgement are the last. The answer may be the first.
const UNACKNOWLEDGED: u32 = 5;

/// Reports that are certainly under way.
#[derive(Debug, Clone)]
pub(super) struct Reports {
    to: Identity,
    interval_s: f64,
    ordered_s: f64,
    /// The fewest and the most that can have gone unacknowledged, and when the last one went.
    unacknowledged: (u32, u32),
    last_s: Option<f64>,
}

impl Watch<'_> {
    pub(super) fn order_reports(&mut self, at_s: f64, from: Identity, minutes: f64, is_sure: bool) {
        let is_theirs = |it: &Ground<Wanted>| matches!(it.wanted, Wanted::Report(to) | Wanted::Any(to) if to.same_station(from));
        // A transponder may keep one schedule, or one for each centre.
        self.doubt_reports(at_s);
        if !is_sure {
            return self.allow_reports(at_s, from);
        }
        // One that was about to go may still do so.
        self.calls.withdraw(is_theirs);
        let last = Ground::new(
            Stance::Allowed,
            rules::REPORTS,
            "a report",
            at_s,
            Wanted::Report(from),
        );
        self.calls.add(last.until(self.air.after_quiet(at_s, 1.0)));
        if minutes == 0.0 {
            self.bar_reports(at_s, from, "the reports go on after an interval of 00");
        } else {
            self.reports = Some(Reports {
                to: from,
                interval_s: 60.0 * minutes,
                ordered_s: at_s,
                unacknowledged: (0, 0),
                last_s: None,
            });
        }
    }

    pub(super) fn doubt_reports(&mut self, at_s: f64) {
        if let Some(reports) = self.reports.take() {
            self.calls
                .withdraw(|it| matches!(it.wanted, Wanted::Report(to) if to == reports.to));
            self.allow_reports(at_s, reports.to);
        }
    }

    fn allow_reports(&mut self, at_s: f64, to: Identity) {
        self.calls.add(
            Ground::new(
                Stance::Allowed,
                rules::REPORTS,
                "a report",
                at_s,
                Wanted::Report(to),
            )
            .times(u32::MAX),
        );
    }

    fn bar_reports(&mut self, at_s: f64, to: Identity, complaint: &'static str) {
        self.calls.add(Ground::new(
            Stance::Barred,
            rules::REPORTS,
            complaint,
            at_s,
            Wanted::Any(to),
        ));
    }

    /// Any call from the centre may count as its acknowledgement, and an answer must.
    pub(super) fn note_acknowledgement(&mut self, from: Identity, is_sure: bool) {
        let Some(reports) = self.reports.as_mut().filter(|it| it.to.same_station(from)) else {
            return;
        };
        // After the last report, the text does not say whether it is too late.
        let is_timely = reports.unacknowledged.1 < UNACKNOWLEDGED - 1;
        reports.unacknowledged = (
            0,
            if is_sure && is_timely {
                0
            } else {
                reports.unacknowledged.1
            },
        );
        self.await_report();
    }

    pub(super) fn note_answer(&mut self, request: &Request, start_s: f64) {
        let is_order = request
            .messages
            .iter()
            .any(|it| it.fields.number(Item::IntervalMin).is_some());
        if let Some(reports) = self
            .reports
            .as_mut()
            .filter(|it| is_order && it.to == request.from && it.last_s.is_none())
        {
            reports.last_s = Some(start_s);
            self.await_report();
        }
    }

    pub(super) fn note_report(&mut self, to: Identity, start_s: f64) {
        let is_own =
            |it: &&mut Reports| it.to == to && start_s > it.ordered_s + it.interval_s / 2.0;
        if let Some(reports) = self.reports.as_mut().filter(is_own) {
            let (fewest, most) = reports.unacknowledged;
            (reports.unacknowledged, reports.last_s) = ((fewest + 1, most + 1), Some(start_s));
            self.await_report();
        }
    }

    fn await_report(&mut self) {
        let Some(Reports {
            to,
            interval_s,
            ordered_s,
            unacknowledged,
            last_s: Some(last_s),
        }) = self.reports
        else {
            return;
        };
        self.calls.withdraw(|it| {
            matches!(it.wanted, Wanted::Report(other) if other == to) && it.since_s > ordered_s
        });
        if unacknowledged.0 >= UNACKNOWLEDGED {
            return self.bar_reports(
                last_s,
                to,
                "the reports go on after five have had no acknowledgement",
            );
        }
        // The schedule may run from the order, or from when the last one was due and had to wait.
        let is_held = self.air.was_busy(&(last_s - 0.5..last_s))
            || self.air.was_sending(&(last_s - 0.5..last_s));
        let earliest_s = match last_s - ordered_s {
            waited_s if waited_s < interval_s / 2.0 || waited_s <= DELAY_S + 1.0 => {
                ordered_s + (1.0 - TOLERANCE) * interval_s
            }
            _ if is_held => last_s,
            _ => last_s + (1.0 - TOLERANCE) * interval_s,
        };
        let latest_s = self
            .air
            .after_quiet(last_s + (1.0 + TOLERANCE) * interval_s - 0.5, 0.5);
        let is_due = unacknowledged.1 < UNACKNOWLEDGED - 1;
        let ground = Ground::new(
            due_if(is_due),
            rules::REPORTS,
            "a periodic report",
            last_s.max(ordered_s + 1e-6),
            Wanted::Report(to),
        );
        self.calls.add(ground.within(earliest_s..latest_s));
    }
}
