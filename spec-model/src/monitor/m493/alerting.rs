//! The station's own distress: what starts the attempts, and what stops them (A1/11, A4/3.2.4).

use std::ops::Range;

use super::calls::{Received, Sent};
use super::wanted::Wanted;
use super::{Deed, Watch, rules};
use crate::m493::symbols::UNDESIGNATED;
use crate::m493::{CallType, Class, Field, Identity, Symbol};
use crate::monitor::Arrival;
use crate::monitor::judgement::Rule;
use crate::monitor::ledger::{Ground, PATIENCE_S, Stance, due_if};

/// The wait between attempts. A4/3.2.4.2 does not say from which end of one it runs.
const REPEAT_S: Range<f64> = 210.0..270.0;

#[derive(Debug, Clone)]
pub(super) struct Distress {
    pub stage: Stage,
    pub plan: Plan,
    /// Every alert so far.
    pub alerts: Vec<Sent>,
    /// The ship or group that a man-overboard device calls in closed loop.
    pub parent: Option<Identity>,
    last_attempt_s: Option<Range<f64>>,
    /// Whether the countdown is stopped, if that can be told.
    is_paused: Option<bool>,
    has_spoilt_acknowledgement: bool,
    /// Whether the station may have held it to be over before it was.
    pub has_been_in_doubt: bool,
    /// The rule of the last thing since its last attempt that it may have taken for the end.
    suspect: Option<Rule>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Stage {
    Unacknowledged,
    /// One right station would go on, and another not.
    InDoubt,
    Acknowledged,
    Cancelled,
}

/// What an attempt is to be.
#[derive(Debug, Clone)]
pub(super) struct Plan {
    /// The natures that will do, and the rule that says so.
    pub natures: Vec<Symbol>,
    pub nature_rule: Rule,
    pub method: Method,
    /// When the operator asked for it, unless it is an automatic repeat.
    pub asked_s: Option<Range<f64>>,
    /// Whether that began the distress.
    pub is_first: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Method {
    OneFrequency,
    Several,
    /// That of the bare button: all six bands, if the set has them.
    Default,
    Any,
}

impl Distress {
    pub fn new(plan: Plan) -> Self {
        Self {
            stage: Stage::Unacknowledged,
            plan,
            alerts: Vec::new(),
            parent: None,
            last_attempt_s: None,
            is_paused: Some(false),
            has_spoilt_acknowledgement: false,
            has_been_in_doubt: false,
            suspect: None,
        }
    }

    pub fn may_be_on(&self) -> bool {
        matches!(self.stage, Stage::Unacknowledged | Stage::InDoubt)
    }
}

impl Watch<'_> {
    pub(super) fn may_be_in_distress(&self) -> bool {
        self.distress.as_ref().is_some_and(Distress::may_be_on)
    }

    /// Whether an alert has gone out, and is certainly unacknowledged.
    pub(super) fn is_in_distress(&self) -> bool {
        self.distress
            .as_ref()
            .is_some_and(|it| it.stage == Stage::Unacknowledged && !it.alerts.is_empty())
    }

    pub(super) fn press(
        &mut self,
        nature: Option<Symbol>,
        multi_frequency: Option<bool>,
        deed: &Deed,
    ) {
        if matches!(self.subject.class, Class::M | Class::Coast) {
            return;
        }
        let earlier = self.distress.clone().filter(Distress::may_be_on);
        if deed.is_refused {
            // An MF set has one frequency, and edition 10 does not say what can be chosen.
            let is_offered = multi_frequency != Some(true)
                && (self.is_edition_16() || nature.is_none() && multi_frequency.is_none());
            if is_offered && earlier.is_none() {
                self.findings
                    .refusal(deed.at_s, rules::BUTTON, "the distress alert");
            }
            return;
        }
        let mut plan = Plan {
            natures: vec![nature.unwrap_or(UNDESIGNATED)],
            nature_rule: nature.map_or(rules::DEFAULTS, |_| rules::NATURE),
            method: match self.by_band(Some(false), multi_frequency) {
                Some(false) => Method::OneFrequency,
                Some(true) => Method::Several,
                None => Method::Default,
            },
            asked_s: Some(deed.at_s..deed.done_s),
            is_first: earlier.is_none(),
        };
        // The button may then send the alert in hand again, or do nothing while one is on air.
        if let Some(earlier) = &earlier {
            plan.natures.extend(&earlier.plan.natures);
            plan.method = if plan.method == earlier.plan.method {
                plan.method
            } else {
                Method::Any
            };
        }
        let mut distress = earlier.unwrap_or_else(|| Distress::new(plan.clone()));
        distress.is_paused = distress.is_paused.filter(|it| !it);
        distress.plan = plan.clone();
        let is_first = plan.is_first;
        self.distress = Some(distress);
        self.begin_distress(deed);
        self.ask_for_attempt(plan, is_first, rules::BUTTON, "the distress alert", deed);
    }

    /// An alert comes before all else, and may end it (A3/3.1, A4/3.3.2).
    pub(super) fn begin_distress(&mut self, deed: &Deed) {
        self.ledger.waive(|it| !it.wanted.is_alert());
        self.ledger
            .withdraw(|it| it.stance == Stance::Barred && it.wanted.is_own_call());
        self.alarms.waive();
        self.procedures.kept_since_s = deed.at_s;
        self.engage(true);
        if self.gives_position == Some(false) {
            self.gives_position = None;
            self.allow_position_replies();
        }
    }

    /// The operator sends the attempt again (A4/3.2.4.3).
    pub(super) fn resend_alert(&mut self, deed: &Deed) {
        let is_due = self.is_in_distress()
            && rules::ALERT_OPTIONS.binds(self.subject)
            && !self.is_attempting(deed.at_s);
        let Some(distress) = &mut self.distress else {
            return;
        };
        let name = "the alert that the operator sends again";
        if deed.is_refused {
            if is_due {
                let rule = self.suspect(rules::ALERT_OPTIONS);
                self.findings.refusal(deed.at_s, rule, name);
            }
            return;
        }
        distress.is_paused = distress.is_paused.filter(|it| !it);
        let (asked_s, is_first) = (Some(deed.at_s..deed.done_s), false);
        let plan = Plan {
            asked_s,
            is_first,
            nature_rule: rules::RESENT_NATURE,
            ..distress.plan.clone()
        };
        self.ask_for_attempt(plan, is_due, rules::ALERT_OPTIONS, name, deed);
    }

    fn ask_for_attempt(
        &mut self,
        plan: Plan,
        is_due: bool,
        rule: Rule,
        name: &'static str,
        deed: &Deed,
    ) {
        let until_s = deed.done_s + PATIENCE_S;
        // Whatever attempt comes next may be this one, and the countdown may have begun anew.
        for ground in self
            .ledger
            .iter_mut()
            .filter(|it| it.stance != Stance::Barred)
        {
            if let Wanted::Attempt(earlier) = &mut ground.wanted {
                (earlier.natures, earlier.method) = (plan.natures.clone(), plan.method);
                earlier.is_first = false;
                if is_due {
                    ground.waive();
                } else {
                    ground.window_s.end = ground.window_s.end.max(until_s + REPEAT_S.end);
                    ground.until_s = ground.until_s.max(ground.window_s.end + PATIENCE_S);
                }
            }
        }
        let ground = Ground::new(due_if(is_due), rule, name, deed.at_s, Wanted::Attempt(plan));
        self.ledger.add(ground.until(until_s));
    }

    /// Takes an alert. The first of an attempt stands for all of it.
    pub(super) fn alert(&mut self, alert: &Sent) {
        if alert.at_s <= self.attempted_s {
            return;
        }
        let attempt = self.attempt_from(alert);
        let last = &attempt[attempt.len() - 1];
        self.attempted_s = last.at_s;
        self.is_multi_band |= attempt
            .iter()
            .any(|it| it.band().is_some_and(|band| band > 0));
        let Some(Ground {
            wanted: Wanted::Attempt(plan),
            stance,
            ..
        }) = self.settle(alert, Some(&attempt))
        else {
            return;
        };
        let is_prompt = plan.is_first || stance == Stance::Due;
        let flaw = self.alert_access(
            alert,
            plan.asked_s.as_ref().filter(|_| is_prompt),
            plan.is_first,
        );
        self.findings.add(alert.span_s.start, flaw);
        // A1/15 does not say whether a further attempt undoes what the user has set since the first.
        let is_unset = plan
            .asked_s
            .as_ref()
            .is_some_and(|it| self.privacy_set_s < it.start);
        if rules::PRIVACY.binds(self.subject) && plan.is_first && is_unset {
            self.gives_position = Some(true);
        } else if self.gives_position == Some(false) {
            self.gives_position = None;
        }
        let (span_s, is_plain) = (alert.at_s..last.span_s.end, !self.is_disturbed(&attempt));
        let method = self.method_of(&attempt);
        let Some(distress) = &mut self.distress else {
            return;
        };
        // An attempt that the operator has asked for may still be to come, with what was chosen.
        let is_asked = |it: &Ground<Wanted>| matches!(&it.wanted, Wanted::Attempt(plan) if plan.asked_s.is_some());
        if is_plain && !self.ledger.iter().any(is_asked) {
            distress.plan.natures = Vec::from_iter(alert.fields.nature);
            distress.plan.nature_rule = rules::REPEAT;
            if distress.plan.method == Method::Any {
                distress.plan.method = method;
            }
        }
        distress.alerts.extend(attempt);
        (distress.last_attempt_s, distress.suspect) = (Some(span_s), None);
        if !distress.may_be_on() {
            // The operator has sent it again when it was over.
            distress.stage = Stage::InDoubt;
        }
        self.await_repeat(alert.at_s);
    }

    /// Gives the ground for the next automatic attempt, whose countdown runs from `from_s` at the latest.
    fn await_repeat(&mut self, from_s: f64) {
        let Some((distress, last_s)) = self
            .distress
            .as_ref()
            .and_then(|it| Some((it, it.last_attempt_s.clone()?)))
        else {
            return;
        };
        let plan = Plan {
            asked_s: None,
            is_first: false,
            ..distress.plan.clone()
        };
        let is_due = distress.stage == Stage::Unacknowledged && distress.is_paused == Some(false);
        let is_paused = distress.is_paused == Some(true);
        self.ledger
            .withdraw(|it| matches!(&it.wanted, Wanted::Attempt(plan) if plan.asked_s.is_none()));
        if is_paused {
            return self.bar_alerts(
                rules::ALERT_OPTIONS,
                "the alert is repeated while its countdown is paused",
                from_s,
            );
        }
        // Edition 10 leaves the times to M.541.
        let ((least_s, is_least_set), (most_s, is_most_set)) = match self.is_edition_16() {
            true => ((REPEAT_S.start, true), (REPEAT_S.end, true)),
            false => (
                self.subject.least_s("least_repeat_s", REPEAT_S.start),
                self.subject.most_s("most_repeat_s", REPEAT_S.end),
            ),
        };
        let mut latest_s = last_s.end.max(from_s + (last_s.end - last_s.start)) + most_s;
        if self
            .channel
            .was_busy(&(latest_s - self.alert_wait_s()..latest_s + 0.001))
        {
            latest_s += self.alert_wait_s();
        }
        // It may have to follow a call of the station's own.
        if self
            .channel
            .was_sending(&(latest_s - 0.001..latest_s + 0.001))
        {
            latest_s = self.channel.after_quiet(latest_s, 1.0);
        }
        let name = "the repeat of the distress alert";
        let ground = Ground::new(
            Stance::Due,
            rules::REPEAT,
            name,
            last_s.start,
            Wanted::Attempt(plan),
        );
        let mut ground = ground
            .within(last_s.start + least_s..latest_s)
            .definite([is_least_set, is_most_set])
            .blaming(
                Some(rules::TIME_OUT).filter(|it| self.life_s.is_some() && it.binds(self.subject)),
            );
        if !is_due {
            ground.waive();
        }
        self.ledger.add(ground);
    }

    /// The rule to charge if the station behaves as though its distress were over: that of whatever
    /// it may wrongly have taken for the end, or else this one.
    pub(super) fn suspect(&self, rule: Rule) -> Rule {
        let suspect = self.distress.as_ref().and_then(|it| it.suspect);
        suspect.filter(|it| it.binds(self.subject)).unwrap_or(rule)
    }

    /// Notes something that does not end the distress, though a station might take it to.
    pub(super) fn mislead(&mut self, rule: Rule) {
        self.distress
            .iter_mut()
            .for_each(|it| it.suspect = Some(rule));
        self.blame_repeat(rule);
    }

    /// Charges a repeat that does not come to this rule.
    fn blame_repeat(&mut self, rule: Rule) {
        let repeats = self
            .ledger
            .iter_mut()
            .filter(|it| it.stance == Stance::Due && it.wanted.is_alert());
        if rule.binds(self.subject) {
            repeats.for_each(|it| it.blame = Some(rule));
        }
    }

    pub(super) fn pause(&mut self, is_paused: bool, deed: &Deed) {
        // An attempt may be waiting for the channel.
        let is_waiting = self.channel.spell_at(deed.at_s).is_some()
            || self
                .channel
                .was_sending(&(deed.at_s - 0.01..deed.done_s + 0.01));
        let is_sure = self.is_in_distress()
            && rules::ALERT_OPTIONS.binds(self.subject)
            && !self.is_attempting(deed.at_s)
            && !is_waiting;
        let Some(distress) = self.distress.as_mut().filter(|it| it.may_be_on()) else {
            return;
        };
        let is_change = distress.is_paused == Some(!is_paused);
        if deed.is_refused {
            if is_sure && is_change {
                let rule = self.suspect(rules::ALERT_OPTIONS);
                self.findings
                    .refusal(deed.at_s, rule, "the pause in the countdown");
            }
            return;
        } else if distress.is_paused == Some(is_paused) {
            return;
        }
        distress.is_paused = is_sure.then_some(is_paused);
        self.ledger.waive(|it| it.wanted.is_alert());
        self.ledger
            .withdraw(|it| it.stance == Stance::Barred && it.wanted.is_own_call());
        self.await_repeat(deed.done_s);
        self.blame_repeat(rules::ALERT_OPTIONS);
    }

    /// Ends the repeats if the call acknowledges the station's distress.
    pub(super) fn note_acknowledgement(&mut self, call: &Received) {
        let is_attempting = self.is_attempting(call.at_s);
        let is_answer = call.is(CallType::DistressAcknowledgement)
            || call.is(CallType::DistressRelayAcknowledgement)
            || call.is(CallType::DistressSelfCancel);
        let Some(distress) = self.distress.as_mut().filter(|it| it.may_be_on()) else {
            return;
        };
        match (is_answer, self.subject.is(call.casualty())) {
            (true, true) => {}
            (false, false) => return,
            _ => return self.mislead(rules::ACKNOWLEDGED),
        }
        if let Arrival::Spoilt(lost) = &call.arrival {
            // Errors that do not hide whose distress it is need not be critical, and a second copy
            // may mend the first (A4/3.1.7).
            if (call.has_lost(Field::Casualty) || lost.is_empty())
                && !std::mem::replace(&mut distress.has_spoilt_acknowledgement, true)
            {
                return self.mislead(rules::CRITICAL_ERRORS);
            }
        }
        let is_scanned =
            call.band.is_some() && self.is_multi_band && rules::SCANNING.binds(self.subject);
        let is_ours = distress
            .alerts
            .last()
            .is_some_and(|it| it.fields.nature == call.fields().nature);
        let is_fitting = match distress.parent {
            Some(_) => call.is(CallType::DistressRelayAcknowledgement),
            None => call.is(CallType::DistressAcknowledgement),
        };
        let is_heard = call.is_sure_if_watched() && (call.is_on_calling || is_scanned);
        if is_heard && is_ours && is_fitting && !is_attempting && distress.plan.natures.len() == 1 {
            distress.stage = Stage::Acknowledged;
            let rule = if call.is_on_calling {
                rules::ACKNOWLEDGED
            } else {
                rules::SCANNING
            };
            self.end_alerts(
                rule,
                "the alert is repeated after it has been acknowledged",
                call.at_s,
            );
        } else {
            self.doubt_distress();
        }
    }

    pub(super) fn doubt_distress(&mut self) {
        self.distress
            .iter_mut()
            .for_each(|it| (it.stage, it.has_been_in_doubt) = (Stage::InDoubt, true));
        self.ledger
            .waive(|it| it.wanted.is_alert() || matches!(it.wanted, Wanted::Cancel(_)));
    }

    pub(super) fn end_alerts(&mut self, rule: Rule, complaint: &'static str, at_s: f64) {
        self.ledger.withdraw(|it| it.wanted.is_alert());
        self.bar_alerts(rule, complaint, at_s);
    }

    fn bar_alerts(&mut self, rule: Rule, complaint: &'static str, at_s: f64) {
        let relay = (self.subject.class == Class::M).then_some(CallType::DistressRelay);
        for kind in relay.into_iter().chain([CallType::DistressAlert]) {
            self.ledger.add(Ground::new(
                Stance::Barred,
                rule,
                complaint,
                at_s,
                Wanted::Any(kind, None),
            ));
        }
    }
}
