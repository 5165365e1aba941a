//! The calls of a man-overboard device (edition 16 A1/16). How often they recur is in M.2135.

use super::alerting::{Distress, Method, Plan};
use super::calls::Sent;
use super::wanted::{Comparison, Wanted};
use super::{Deed, Watch, rules};
use crate::m493::symbols::{MAN_OVERBOARD, NO_INFORMATION};
use crate::m493::{CallType, Class, Identity, Stated};
use crate::monitor::ledger::{Fit, Ground, Stance, due_if};

/// A device that has had no answer in closed loop turns to open loop after 12 minutes (A1/T4.3).
const CLOSED_S: f64 = 12.0 * 60.0 - 30.0;
/// Copies that follow the first call so closely are part of it.
const COPIES_S: f64 = 10.0;
/// A device that is turned to open loop may wait for its next call.
const NEXT_CALL_S: f64 = 700.0;

#[derive(Debug, Clone)]
pub(super) struct Alerting {
    /// Whom it calls, in closed loop.
    parent: Option<Identity>,
    /// Whether it has no position, as the first has none, if that can be told.
    is_first: Option<bool>,
}

impl Watch<'_> {
    /// A device may have one of the two loops alone (A1/16.1), so a refusal breaks nothing.
    pub(super) fn activate(&mut self, parent: Option<Identity>, deed: &Deed) {
        if self.subject.class != Class::M || deed.is_refused {
            return;
        }
        let (is_new, rule) = (
            self.distress.is_none(),
            parent.map_or(rules::OPEN_LOOP, |_| rules::CLOSED_LOOP),
        );
        let mut distress = Distress::new(Plan {
            natures: vec![MAN_OVERBOARD],
            nature_rule: rule,
            method: Method::Any,
            asked_s: None,
            is_first: false,
        });
        distress.parent = parent;
        let earlier = self.distress.replace(distress);
        self.begin_distress(deed);
        let ground = |stance, name, parent, is_first| {
            Ground::new(
                stance,
                rule,
                name,
                deed.at_s,
                Wanted::Overboard(Alerting { parent, is_first }),
            )
        };
        if is_new {
            let (most_s, is_set) = self.subject.most_s("mob_start_s", 30.0);
            let first = ground(
                Stance::Due,
                "the first call of the device",
                parent,
                Some(true),
            );
            self.ledger.add(
                first
                    .within(deed.at_s..deed.done_s + most_s)
                    .definite([true, is_set]),
            );
        } else {
            // The text does not say what a second activation does.
            self.distress
                .iter_mut()
                .zip(earlier)
                .for_each(|(it, earlier)| it.alerts = earlier.alerts);
            self.doubt_distress();
            self.ledger
                .add(ground(Stance::Allowed, "a call of the device", parent, None).times(u32::MAX));
        }
        if parent.is_some() {
            let mut open = ground(Stance::Allowed, "the turn to open loop", None, Some(false));
            open.window_s.start = deed.at_s + CLOSED_S;
            self.ledger.add(open.times(u32::MAX));
        }
    }

    pub(super) fn open_loop(&mut self, deed: &Deed) {
        let is_due = self.is_in_distress();
        let Some(distress) = self
            .distress
            .as_mut()
            .filter(|it| it.may_be_on() && !deed.is_refused)
        else {
            return;
        };
        if distress.parent.take().is_none() {
            return;
        }
        self.ledger.waive(|it| it.wanted.is_alert());
        if is_due {
            self.ledger
                .withdraw(|it| matches!(&it.wanted, Wanted::Overboard(it) if it.parent.is_some()));
        }
        let wanted = Wanted::Overboard(Alerting {
            parent: None,
            is_first: None,
        });
        let ground = Ground::new(
            due_if(is_due),
            rules::CLOSED_LOOP,
            "the alert in open loop",
            deed.at_s,
            wanted,
        );
        self.ledger.add(if is_due {
            ground.until(deed.done_s + NEXT_CALL_S)
        } else {
            ground
        });
    }

    /// One call of the device's gives the ground for those after it.
    pub(super) fn note_overboard(&mut self, call: &Sent) {
        let is_own = matches!(
            call.kind,
            Some(CallType::DistressAlert | CallType::DistressRelay)
        );
        let Some(distress) = self.distress.as_mut().filter(|it| is_own && it.may_be_on()) else {
            return;
        };
        if self.subject.class != Class::M {
            return;
        }
        if call.kind == Some(CallType::DistressAlert) {
            distress.parent = None;
        }
        distress.alerts.push(call.clone());
        let parent = call.fields.to;
        let rule = parent.map_or(rules::OPEN_LOOP, |_| rules::CLOSED_LOOP);
        let ground = |is_first| {
            let wanted = Wanted::Overboard(Alerting { parent, is_first });
            Ground::new(
                Stance::Allowed,
                rule,
                "a call of the device",
                call.at_s,
                wanted,
            )
        };
        self.ledger
            .add(ground(None).until(call.span_s.end + COPIES_S));
        self.ledger.add(ground(Some(false)));
    }

    pub(super) fn fit_overboard(
        &self,
        alerting: &Alerting,
        ground: &Ground<Wanted>,
        call: &Sent,
    ) -> Fit {
        let is_relay = call.kind == Some(CallType::DistressRelay);
        if !is_relay && call.kind != Some(CallType::DistressAlert) {
            return None;
        }
        let (rule, seen, mut fields) = (ground.rule, &call.fields, Comparison::of(call));
        fields.address(rules::CLOSED_LOOP, alerting.parent);
        if is_relay {
            fields.stated(
                rule,
                "casualty",
                seen.from.map(Stated::Known),
                seen.casualty,
            );
        }
        fields.field(rule, "nature of distress", Some(MAN_OVERBOARD), seen.nature);
        fields.field(rule, "follow-up mode", Some(NO_INFORMATION), seen.follow_up);
        match alerting.is_first {
            Some(true) => {
                fields.stated(rule, "position", None, seen.position);
                fields.stated(rule, "time", None, seen.time);
            }
            None if seen.position == Some(Stated::Unknown) => {}
            _ => fields
                .flaws
                .extend(self.own_position(call, call.at_s - COPIES_S, rule)),
        }
        Some(fields.flaws)
    }
}
