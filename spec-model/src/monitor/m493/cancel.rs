//! Taking the station's own alert back (edition 16 A1/12.12, A4/3.2.4.4).

use std::collections::BTreeSet;

use super::alerting::Stage;
use super::calls::Sent;
use super::wanted::{Comparison, Wanted, fewest};
use super::{Deed, Watch, rules};
use crate::m493::CallType;
use crate::monitor::What;
use crate::monitor::judgement::Rule;
use crate::monitor::ledger::{Fit, Ground, PATIENCE_S, Stance};

/// More cancels than five on each band are no longer the one operation.
const MOST_CANCELS: u32 = 30;

#[derive(Debug, Clone)]
pub(super) struct Cancel {
    /// The distress frequency that it is to be on, by its place among them.
    band: Option<usize>,
    /// The alerts that it takes back.
    alerts: Vec<Sent>,
}

impl Watch<'_> {
    pub(super) fn cancel(&mut self, deed: &Deed) {
        let is_due = self.is_in_distress() && rules::CANCEL.binds(self.subject);
        if deed.is_refused {
            if is_due && !self.is_attempting(deed.at_s) {
                let rule = self.suspect(rules::CANCEL);
                self.findings
                    .refusal(deed.at_s, rule, "the cancel of its alert");
            }
            return;
        }
        self.await_cancels(is_due, rules::CANCEL, deed);
        match &mut self.distress {
            Some(distress) if is_due => {
                distress.stage = Stage::Cancelled;
                self.end_alerts(
                    rules::CANCEL,
                    "the alert is repeated after it has been cancelled",
                    deed.at_s,
                );
            }
            Some(distress) if distress.may_be_on() => self.doubt_distress(),
            _ => {}
        }
    }

    pub(super) fn switch_off(&mut self, deed: &Deed) {
        if deed.is_refused {
            return;
        }
        self.ledger.waive(|_| true);
        self.alarms.waive();
        let is_due = self.is_in_distress() && rules::SWITCH_OFF.binds(self.subject);
        if self
            .distress
            .as_ref()
            .is_none_or(|it| it.stage == Stage::Acknowledged)
        {
            let complaint = "the station cancels a distress that is not open as it is switched off";
            let wanted = Wanted::Any(CallType::DistressSelfCancel, None);
            self.ledger.add(Ground::new(
                Stance::Barred,
                rules::SWITCH_OFF,
                complaint,
                deed.at_s,
                wanted,
            ));
        } else {
            self.await_cancels(is_due, rules::SWITCH_OFF, deed);
        }
        if is_due {
            let complaint = "the alert is repeated after the station has been switched off";
            self.end_alerts(rules::SWITCH_OFF, complaint, deed.at_s);
        }
        self.is_on = false;
    }

    fn await_cancels(&mut self, is_due: bool, rule: Rule, deed: &Deed) {
        let Some(alerts) = self.distress.as_ref().map(|it| it.alerts.clone()) else {
            return;
        };
        let ground = |stance, rule, name, band| {
            let alerts = alerts.clone();
            Ground::new(
                stance,
                rule,
                name,
                deed.at_s,
                Wanted::Cancel(Cancel { band, alerts }),
            )
        };
        let name = "the cancel of the alert";
        self.ledger
            .add(ground(Stance::Allowed, rule, name, None).times(MOST_CANCELS));
        if !is_due {
            return;
        }
        let until_s = self.channel.after_quiet(deed.done_s, PATIENCE_S);
        let bands: BTreeSet<_> = alerts.iter().filter_map(Sent::band).collect();
        if bands.is_empty() {
            self.ledger
                .add(ground(Stance::Due, rule, name, None).until(until_s));
        }
        let sends_any = self.trace.events().iter().any(|it| {
            matches!(&it.what, What::Sent(call) if it.at_s > deed.at_s && Sent::new(it, call, self.subject).kind == Some(CallType::DistressSelfCancel))
        });
        let (rule, name) = if sends_any {
            (
                rules::EVERY_BAND,
                "the cancel on a band that the alert used",
            )
        } else {
            (rule, name)
        };
        for band in bands {
            self.ledger
                .add(ground(Stance::Due, rule, name, Some(band)).until(until_s));
        }
    }

    /// It repeats one of the alerts, or else has the position of the moment.
    pub(super) fn fit_cancel(&self, cancel: &Cancel, ground: &Ground<Wanted>, call: &Sent) -> Fit {
        // A call that names no frequency is on the first that the alert used.
        let first = cancel.alerts.first().and_then(Sent::band);
        let is_there =
            cancel.band.is_none() || cancel.band == call.tuned.map_or(first, |_| call.band());
        if call.kind != Some(CallType::DistressSelfCancel) || !is_there {
            return None;
        }
        let is_current = self
            .own_position(call, ground.since_s, rules::UPDATING)
            .is_empty();
        let against = |alert: &Sent| {
            let (due, seen, mut fields) = (&alert.fields, &call.fields, Comparison::of(call));
            fields.field(
                rules::CANCEL_FORM,
                "nature of distress",
                due.nature,
                seen.nature,
            );
            if !is_current {
                fields.stated(rules::CANCEL_FORM, "position", due.position, seen.position);
                fields.stated(rules::CANCEL_FORM, "time", due.time, seen.time);
            }
            fields.flaws
        };
        // An attempt that was about to go may have gone since, with another nature.
        let later = self.distress.iter().flat_map(|it| &it.alerts);
        let is_unsettled = self
            .distress
            .as_ref()
            .is_some_and(|it| it.plan.natures.len() > 1 || it.alerts.is_empty());
        let flaws =
            fewest(cancel.alerts.iter().chain(later).rev().map(against)).filter(|_| !is_unsettled);
        Some(flaws.unwrap_or_default())
    }
}
