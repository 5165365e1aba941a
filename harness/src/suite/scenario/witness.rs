//! What the monitor of its system makes of a case.

use std::ops::Range;

use dsc_reports::{Side, Verdict};
use dsc_spec_model::m493::Class;
use dsc_spec_model::monitor::{self, Breach, Judgement, Subject, Trace, What};
use dsc_spec_model::station::Fix;
use dsc_vectors::System;
use dsc_vectors::scenario::Deed;

use super::play::Play;
use super::trace::Witness;
use crate::device::controls::{self, Translate};
use crate::device::{Order, feature};

/// How long before a case a radio on the bench may have taken the position that it starts with.
const EARLIER_S: f64 = 600.0;

/// Long enough for any duty that is in hand to be missed.
const DOWN_S: f64 = 1000.0;

impl Play<'_> {
    pub(super) fn note_fix(&mut self, span_s: Range<f64>, degrees: Option<(f64, f64)>) {
        let fix = degrees.map(|(lat, lon)| Fix::new(lat, lon, self.role.time_at(span_s.start)));
        self.witness.note(span_s, What::Fix(fix));
    }

    pub(super) fn note_first_fix(&mut self) {
        if let Some(degrees) = self.link.first_position() {
            self.note_fix(-EARLIER_S..0.0, Some(degrees));
        }
    }

    /// Gives the case the first of its gravest shortfalls, whether a step, the judge of
    /// transmissions or the monitor found it. `is_at_rest` is whether the device began so. One
    /// that `is_down` is held to the duties that it had when it broke down.
    pub(super) fn conclude(&mut self, is_at_rest: bool, is_down: bool) {
        let Witness {
            events,
            known_s,
            flawed,
        } = std::mem::take(&mut self.witness);
        let mut end_s = if self.link.abilities().is_real_time {
            known_s
        } else {
            self.link.now_s() + if is_down { DOWN_S } else { 0.0 }
        };
        if let Some((at_s, sent_call)) = flawed {
            end_s = end_s.min(at_s);
            if sent_call.verdict() == Verdict::Fail && self.case.verdict < Verdict::Fail {
                sent_call.report(self.case);
                self.case.seen = Some(sent_call.describe());
            }
        }
        let judgement = is_at_rest
            .then(|| self.monitor(Trace::new(events, end_s)))
            .flatten();
        let Judgement {
            breaches,
            duties_met,
            ..
        } = judgement.unwrap_or_default();
        let first = breaches
            .iter()
            .find(|it| it.is_definite)
            .or(breaches.first());
        if let Some(breach) = first {
            self.charge(breach);
        }
        let is_judged =
            |deed: &Deed| !matches!(deed, Deed::Watch(_) | Deed::Await(_)) && deed.is_check();
        if self.case.verdict == Verdict::Pass
            && duties_met == 0
            && !self.scenario.steps.iter().any(|it| is_judged(&it.deed))
        {
            self.case.conclude(
                Verdict::NotTested,
                "the scenario brought about nothing that this device has to do",
            );
        }
    }

    fn charge(&mut self, breach: &Breach) {
        let Breach {
            at_s,
            clause,
            cause,
            ..
        } = breach;
        self.note(
            *at_s..*at_s,
            Side::Bench,
            format!("finds {} broken: {cause}", clause.id()),
        );
        let verdict = if breach.is_definite {
            Verdict::Fail
        } else {
            Verdict::Advisory
        };
        // A step knows only that something is amiss, and the monitor knows what.
        let is_first = self.short_s.is_none_or(|short_s| *at_s <= short_s + 1e-3);
        if verdict > self.case.verdict || verdict == self.case.verdict && is_first {
            self.case.conclude(verdict, cause);
            self.case.charge(&[*clause]);
            (self.case.expected, self.case.seen) =
                (Some(breach.expected.clone()), Some(breach.seen.clone()));
        }
    }

    fn monitor(&self, trace: Trace<Order>) -> Option<Judgement> {
        fn with<C>(
            subject: &Subject,
            trace: Trace<Order>,
            control: Translate<C>,
            judge: fn(&Subject, &Trace<C>) -> Judgement,
        ) -> Judgement {
            judge(
                subject,
                &trace.with_controls(|it| control(&it.name, &it.arguments, subject.context)),
            )
        }
        let subject = &self.subject();
        Some(match self.role.system {
            System::M493 => with(subject, trace, controls::m493, monitor::m493::judge),
            System::Atis => with(subject, trace, controls::atis, monitor::atis::judge),
            System::M825 => with(subject, trace, controls::m825, monitor::m825::judge),
            System::M632 => with(subject, trace, controls::m632, monitor::m632::judge),
            System::M1082 if self.role.class == Class::Coast => with(
                subject,
                trace,
                controls::phone_coast,
                monitor::m1082::judge_coast,
            ),
            System::M1082 => with(
                subject,
                trace,
                controls::phone_ship,
                monitor::m1082::judge_ship,
            ),
            _ => return None,
        })
    }

    fn subject(&self) -> Subject {
        let (role, abilities) = (&self.role, self.link.abilities());
        let mut subject = Subject::new(role.context, role.class);
        (subject.identity, subject.groups, subject.atis) =
            (role.identity, Vec::from_iter(role.group), role.atis);
        (subject.clock_s, subject.is_fed) = (role.clock_s, abilities.is_real_time);
        (subject.doubt_s, subject.clock_ppm) = (abilities.doubt_s, abilities.clock_ppm);
        let limits = self.settings.limits.iter();
        subject.limits = limits
            .map(|(name, it)| (name.clone(), (it.min_s, it.max_s)))
            .collect();
        let features = &mut subject.features;
        features.answers_by_itself = abilities.has(feature::AUTOMATIC_REPLIES);
        features.takes_position = abilities.has(feature::POSITION);
        features.starts_lost =
            abilities.has(feature::NO_POSITION) && (role.is_lost || !abilities.is_real_time);
        features.senses_busy = abilities.has(feature::BUSY);
        features.names_channels = abilities.has(feature::CHANNELS);
        features.reports_sounds = abilities.has(feature::ALARMS);
        features.reports_reminders = abilities.has(feature::REMINDERS);
        features.reports_line = abilities.has("line-signals");
        features.gives_charge = abilities.has("chargeable-time");
        features.gives_charge_ashore = abilities.has("chargeable-time-ashore");
        features.reports_old_position = abilities.has(feature::POSITION_REMINDER);
        let beacon = &mut features.beacon;
        (beacon.has_one_band, beacon.has_two_bands) =
            (abilities.has("one-band"), abilities.has("two-bands"));
        (beacon.can_stop, beacon.can_go_on) = (
            abilities.has("four-bursts"),
            abilities.has("further-bursts"),
        );
        beacon.has_standard_message = abilities.has("standard-message");
        beacon.has_high_resolution = abilities.has("high-resolution");
        beacon.takes_nature = abilities.has("beacon-nature");
        subject
    }
}
