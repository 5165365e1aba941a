//! The form of a distress attempt (A1/11.1, A1/11.4, A3/3.1).

use super::access::HOLD_S;
use super::alerting::{Method, Plan};
use super::calls::{DISTRESS_KHZ, Sent};
use super::wanted::{Comparison, Wanted};
use super::{Watch, rules};
use crate::m493::station::Control;
use crate::m493::{CallType, Stated};
use crate::monitor::What;
use crate::monitor::judgement::Flaw;
use crate::monitor::ledger::{Ground, Stance};

/// The alerts of an attempt on one frequency.
const ALERTS: usize = 5;
/// The places of MF and 8 MHz among the distress frequencies.
const ALWAYS_USED: [usize; 2] = [0, 3];
/// A set warns for 10 s before it retunes by itself (A4/3.1.3), and may have composed by then.
const WARNING_S: f64 = 12.0;

impl Watch<'_> {
    /// The longest pause within an attempt. On MF/HF a set retunes, and may wait for each channel.
    fn pause_s(&self) -> f64 {
        self.by_band(2.0, 15.0)
    }

    /// The attempt that starts with this alert.
    pub(super) fn attempt_from(&self, first: &Sent) -> Vec<Sent> {
        let mut attempt = vec![first.clone()];
        for event in self.trace.events().iter().filter(|it| it.at_s > first.at_s) {
            if event.at_s > attempt[attempt.len() - 1].span_s.end + self.pause_s() {
                break;
            } else if let What::Sent(call) = &event.what {
                let call = Sent::new(event, call, self.subject);
                attempt.extend((call.kind == Some(CallType::DistressAlert)).then_some(call));
            }
        }
        attempt
    }

    /// Whether an attempt may be on air, or about to be.
    pub(super) fn is_attempting(&self, now_s: f64) -> bool {
        let last = self.distress.as_ref().and_then(|it| it.alerts.last());
        let is_near = |it: &Ground<Wanted>| match &it.wanted {
            Wanted::Attempt(plan) if plan.asked_s.is_some() => {
                now_s <= it.since_s + HOLD_S + self.alert_wait_s() || it.stance == Stance::Due
            }
            _ => false,
        };
        // A repeat that has waited for the channel goes as that is freed.
        let is_released = self
            .channel
            .spell_before(now_s + 1e-6)
            .is_some_and(|it| now_s - it.end < 1e-3)
            && self
                .channel
                .was_sending(&(now_s..now_s + self.by_band(0.06, 0.11) + self.subject.doubt_s));
        is_released
            || last.is_some_and(|it| now_s < it.span_s.end)
            || self.ledger.iter().any(is_near)
    }

    /// Whether something may have cut the attempt short, or run another into it.
    pub(super) fn is_disturbed(&self, attempt: &[Sent]) -> bool {
        let until_s = attempt[attempt.len() - 1].span_s.end + self.pause_s();
        let mut meanwhile = self
            .trace
            .events()
            .iter()
            .filter(|it| (attempt[0].at_s..until_s).contains(&it.at_s));
        let asked = |it: &&Ground<Wanted>| matches!(&it.wanted, Wanted::Attempt(plan) if plan.asked_s.is_some());
        self.ledger.iter().filter(asked).count() > 1
            || meanwhile.any(|it| {
                matches!(
                    it.what,
                    What::Action(Control::Distress { .. } | Control::Resend)
                )
            })
    }

    fn may_be_cut_short(&self, attempt: &[Sent]) -> bool {
        let until_s = attempt[attempt.len() - 1].span_s.end + self.pause_s();
        let mut meanwhile = self
            .trace
            .events()
            .iter()
            .filter(|it| (attempt[0].at_s..until_s).contains(&it.at_s));
        // A watch that has gone on for a thousand bits has seen the next alert start.
        let watched_s = self.trace.end_s() - attempt[attempt.len() - 1].span_s.end;
        watched_s < 999.0 / self.subject.context.band.baud()
            || meanwhile.any(|it| match &it.what {
                What::Action(control) => matches!(
                    control,
                    Control::Cancel | Control::SwitchOff | Control::Pause(_)
                ),
                What::Heard(call, _) => {
                    let casualty = call
                        .sequence
                        .parse_call(self.subject.context)
                        .fields
                        .casualty;
                    self.subject.is(casualty.and_then(Stated::known))
                }
                _ => false,
            })
    }

    pub(super) fn method_of(&self, attempt: &[Sent]) -> Method {
        match attempt.iter().any(|it| it.tuned != attempt[0].tuned) {
            _ if !self.by_band(true, self.subject.features.names_channels) => Method::Any,
            true => Method::Several,
            false => Method::OneFrequency,
        }
    }

    pub(super) fn fit_attempt(&self, plan: &Plan, attempt: &[Sent]) -> Vec<Flaw> {
        let is_disturbed = self.is_disturbed(attempt);
        let mut flaws = Vec::new();
        for alert in if is_disturbed { &attempt[..1] } else { attempt } {
            let mut fields = Comparison::of(alert);
            if !alert
                .fields
                .nature
                .is_some_and(|it| plan.natures.contains(&it))
            {
                fields.field(
                    plan.nature_rule,
                    "nature of distress",
                    plan.natures.first(),
                    alert.fields.nature.as_ref(),
                );
            }
            flaws.extend(
                fields
                    .flaws
                    .into_iter()
                    .filter(|_| plan.nature_rule.binds(self.subject)),
            );
            flaws.extend(match &plan.asked_s {
                Some(asked_s) => self.own_position(
                    alert,
                    asked_s.start,
                    if plan.is_first {
                        rules::UPDATING
                    } else {
                        rules::FRESH_REPEAT
                    },
                ),
                None => self.own_position(
                    alert,
                    attempt[0].at_s - self.alert_wait_s() - WARNING_S,
                    rules::FRESH_REPEAT,
                ),
            });
            if !flaws.is_empty() {
                break;
            }
        }
        if !is_disturbed {
            flaws.extend(self.form(plan.method, attempt));
        }
        flaws
    }

    fn form(&self, method: Method, attempt: &[Sent]) -> Option<Flaw> {
        let is_whole = !self.may_be_cut_short(attempt);
        let astray = attempt
            .iter()
            .filter(|it| it.band().is_none())
            .find_map(|it| it.tuned);
        if let Some(khz) = astray.filter(|_| self.by_band(false, true)) {
            return Some(Flaw::new(
                rules::ATTEMPT_FORM,
                "an alert is not on a distress frequency",
                "one of the six",
                format_args!("{khz} kHz"),
            ));
        }
        match (method, self.method_of(attempt)) {
            (Method::OneFrequency, Method::Several) => Some(Flaw::new(
                rules::ATTEMPT_FORM,
                "an attempt on one frequency is sent on several",
                "one frequency",
                frequencies(attempt),
            )),
            (Method::OneFrequency, _) | (Method::Any, Method::OneFrequency) => {
                self.on_one_frequency(attempt, is_whole)
            }
            (_, Method::Any) => None,
            (Method::Default, Method::OneFrequency) if !self.is_multi_band => {
                self.on_one_frequency(attempt, is_whole)
            }
            _ => on_several(attempt, method == Method::Default, is_whole),
        }
    }

    fn on_one_frequency(&self, attempt: &[Sent], is_whole: bool) -> Option<Flaw> {
        let gaps = attempt
            .windows(2)
            .map(|pair| pair[1].span_s.start - pair[0].span_s.end);
        // On a bench the ends of a call are known to a quarter of a bit.
        let bit_s = 1.0 / self.subject.context.band.baud();
        let gap_s = gaps.fold(0.0, f64::max);
        if gap_s > bit_s * if self.subject.is_fed { 1.25 } else { 1.001 } {
            return Some(Flaw::new(
                rules::ATTEMPT,
                "there is a gap between the alerts of an attempt",
                "none",
                format_args!("{:.1} ms", 1e3 * gap_s),
            ));
        } else if attempt.len() > ALERTS || is_whole && attempt.len() < ALERTS {
            return Some(Flaw::new(
                rules::ATTEMPT_FORM,
                "an attempt on one frequency has the wrong number of alerts",
                ALERTS,
                attempt.len(),
            ));
        }
        unexpanded(&attempt[attempt.len() - 1]).filter(|_| attempt.len() == ALERTS)
    }
}

fn on_several(attempt: &[Sent], is_default: bool, is_whole: bool) -> Option<Flaw> {
    let count = |band| {
        attempt
            .iter()
            .filter(|it| it.band().unwrap_or(0) == band)
            .count()
    };
    let lacks = |bands: &[usize]| is_whole && bands.iter().any(|&band| count(band) == 0);
    let is_single = is_whole && attempt.iter().all(|it| it.tuned == attempt[0].tuned);
    let (rule, cause, expected) = if lacks(&ALWAYS_USED) && !(is_default && is_single) {
        (
            rules::ATTEMPT_FORM,
            "an attempt on several frequencies lacks MF or 8 MHz",
            "2187.5 and 8414.5 kHz",
        )
    } else if is_default && lacks(&[0, 1, 2, 3, 4, 5]) {
        (
            rules::DEFAULTS,
            "the default attempt is not on all six bands",
            "six frequencies",
        )
    } else if attempt.len() > DISTRESS_KHZ.len() {
        (
            rules::ATTEMPT_FORM,
            "an attempt on several frequencies has too many alerts",
            "at most six",
        )
    } else {
        return attempt.iter().find_map(unexpanded);
    };
    Some(Flaw::new(rule, cause, expected, frequencies(attempt)))
}

/// With no position there is nothing to refine.
fn unexpanded(alert: &Sent) -> Option<Flaw> {
    let flaw = Flaw::new(
        rules::EXPANSION,
        "the expansion of an alert is missing",
        "an expansion",
        alert,
    );
    (!alert.has_expansion && alert.fields.position != Some(Stated::Unknown)).then_some(flaw)
}

fn frequencies(attempt: &[Sent]) -> String {
    let each = attempt
        .iter()
        .map(|it| it.tuned.map_or("calling".into(), |it| it.to_string()));
    each.collect::<Vec<_>>().join(", ")
}
