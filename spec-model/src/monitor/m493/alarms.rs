//! The sounds that calls make (edition 16 A1/12.1, A1/13.1, A4/2.3, A4/3.1.1).

use super::calls::Received;
use super::reminders::REMINDING_S;
use super::wanted::is_service;
use super::{Watch, rules};
use crate::m493::symbols::{
    AREA, EOS_REPLY, GROUP, INDIVIDUAL, MAN_OVERBOARD, UNABLE_TO_COMPLY, URGENCY,
};
use crate::m493::{CallType, Class, Field, Position, Stated};
use crate::monitor::judgement::{Findings, Flaw, Rule};
use crate::monitor::ledger::{Ground, Ledger, Stance, due_if};
use crate::monitor::{Arrival, alarm_of};
use crate::station::Alarm;

/// How long after a call its sound is waited for.
const REACTION_S: f64 = 5.0;
/// An alert recurs within 4.5 minutes, and must then be known for a repeat.
const REPEAT_S: f64 = 330.0;
const DUPLICATE_S: f64 = 3600.0;
const RANGE_NM: f64 = 500.0;
/// The text does not say how the range is measured. A hundredth either way is left open.
const RANGE_DOUBT_NM: f64 = 5.0;
const POLAR_DEG: f64 = 70.0;

/// A sound that a station can have a ground for.
#[derive(Debug, Clone, Copy, PartialEq)]
enum Sound {
    Just(Alarm),
    AnyAlarm,
    Any,
}

#[derive(Debug, Clone)]
pub(super) struct Alarms {
    ledger: Ledger<Sound>,
    /// The alarms that may still be sounding, and all that ever have.
    sounding: Vec<Alarm>,
    sounded: Vec<Alarm>,
}

impl Alarms {
    pub fn new() -> Self {
        Self {
            ledger: Ledger::new(),
            sounding: Vec::new(),
            sounded: Vec::new(),
        }
    }

    pub fn expire(&mut self, now_s: f64, findings: &mut Findings<'_>) {
        self.ledger.expire(now_s, findings);
    }

    pub fn waive(&mut self) {
        self.ledger
            .withdraw(|it| it.stance != Stance::Allowed && it.wanted == Sound::Any);
        self.ledger
            .iter_mut()
            .filter(|it| it.stance == Stance::Due)
            .for_each(|it| it.stance = Stance::Allowed);
    }

    pub fn silence(&mut self) {
        self.waive();
        self.sounding.clear();
    }

    /// Whether a graver alarm may be drowning this one.
    fn is_masked(&self, alarm: Alarm) -> bool {
        let rank = |it: &Alarm| match it {
            Alarm::Distress | Alarm::DistressAcknowledgement => 2,
            Alarm::Urgency | Alarm::UrgencyAcknowledgement => 1,
            _ => 0,
        };
        self.sounding.iter().any(|it| rank(it) > rank(&alarm))
    }
}

/// What the text says of the alarm for one call.
enum Verdict {
    Due,
    Open,
    /// Any alarm will do, or none.
    Either,
    Barred(Rule, &'static str),
    /// It is barred by the likeliest reading.
    Unwelcome(Rule, &'static str),
}

impl Watch<'_> {
    pub(super) fn expect_sound(&mut self, call: &Received) {
        if !self.subject.features.reports_sounds || !rules::RESERVED_ALARMS.binds(self.subject) {
            return;
        }
        let is_answer = call.fields().eos == Some(EOS_REPLY)
            || matches!(
                call.kind,
                Some(CallType::DistressAcknowledgement | CallType::DistressSelfCancel)
            );
        let (alarm, rule, name) = match (
            call.is_distress(),
            call.fields().category == Some(URGENCY),
            is_answer,
        ) {
            (true, _, false) => (Alarm::Distress, rules::TWO_TONE, "the two-tone alarm"),
            (true, _, true) => (
                Alarm::DistressAcknowledgement,
                rules::TWO_TONE,
                "the alarm for a distress acknowledgement",
            ),
            (false, true, false) => (Alarm::Urgency, rules::URGENCY_ALARM, "the urgency alarm"),
            (false, true, true) => (
                Alarm::UrgencyAcknowledgement,
                rules::URGENCY_ALARM,
                "the alarm for an urgency acknowledgement",
            ),
            _ => (
                Alarm::Indication,
                rules::BRIEF_SOUND,
                "the sound for a call",
            ),
        };
        // A set that is sending its own alert, or has no room, may keep other calls in the background.
        let is_attentive = !self.procedures.is_crowded()
            && (!self.may_be_in_distress() || self.is_own_answer(call));
        // A program reports each sound as if the one before had been silenced.
        let is_audible = !self.subject.is_fed;
        let is_sure =
            call.is_sure() && is_attentive && (is_audible || !self.alarms.is_masked(alarm));
        let verdict = self.alarm_verdict(call, alarm);
        let is_quiet = matches!(
            call.kind,
            Some(CallType::Test | CallType::Polling | CallType::PositionRequest)
        );
        // An answer that belongs to no call of the station's may be dropped.
        let is_stray = is_answer && !call.is_distress() && !self.has_called(call);
        let (is_reminded, is_silent) = (
            self.is_reminded(call),
            is_audible || self.alarms.sounding.is_empty(),
        );
        let sent = self.procedures.last_ordered.as_ref();
        let is_delayed = is_answer
            && !call.is_distress()
            && sent.is_some_and(|it| it.at_s < self.procedures.ended_s);
        let is_definite = !matches!(verdict, Verdict::Unwelcome(..));
        let suspect = match is_delayed {
            true => Some(rules::DELAYED_ANSWER),
            false => self.takes_reckoning(call).then_some(rules::RANGE),
        };
        let mut add = |stance, rule, name, sound| {
            let ground = Ground::new(stance, rule, name, call.at_s, sound)
                .definite([is_definite; 2])
                .blaming(suspect);
            self.alarms
                .ledger
                .add(ground.until(call.at_s + REACTION_S).times(u32::MAX));
        };
        match verdict {
            // Its sender has no bearing on which alarm it is (A4/3.1.7).
            _ if call.has_lost_only(Field::SelfId)
                && !is_answer
                && call.parsed.findings.is_empty() =>
            {
                match alarm {
                    Alarm::Indication => add(
                        Stance::Barred,
                        rules::DAMAGED_CALL,
                        "an alarm sounds for a damaged call that would sound none if whole",
                        Sound::AnyAlarm,
                    ),
                    _ => add(
                        Stance::Allowed,
                        rules::DAMAGED_CALL,
                        name,
                        Sound::Just(alarm),
                    ),
                }
            }
            // What a call that is not whole is taken for cannot be told.
            _ if call.arrival != Arrival::Clear || !call.parsed.findings.is_empty() => {
                add(Stance::Allowed, rule, name, Sound::AnyAlarm)
            }
            _ if alarm == Alarm::Indication => {
                add(
                    Stance::Barred,
                    rules::RESERVED_ALARMS,
                    "an alarm sounds for a call that is neither distress nor urgency",
                    Sound::AnyAlarm,
                );
            }
            Verdict::Due if is_sure && !is_stray => {
                return add(Stance::Due, rule, name, Sound::Just(alarm));
            }
            Verdict::Either => add(Stance::Allowed, rule, name, Sound::AnyAlarm),
            Verdict::Due | Verdict::Open => add(Stance::Allowed, rule, name, Sound::Just(alarm)),
            Verdict::Barred(rule, complaint) | Verdict::Unwelcome(rule, complaint) => {
                add(Stance::Barred, rule, complaint, Sound::Just(alarm))
            }
        }
        let is_heeded = is_sure && !is_quiet && !is_stray && !is_service(call.fields());
        add(
            due_if(is_heeded && is_silent),
            rules::BRIEF_SOUND,
            "the sound for a call",
            Sound::Any,
        );
        if is_heeded && alarm == Alarm::Indication && is_reminded {
            self.of_sounds
                .add(call.at_s + REMINDING_S, self.reminders(call.at_s));
        } else if is_heeded && alarm == Alarm::Indication {
            self.judge_confirmation(call);
        }
    }

    /// A call that is answered automatically makes no sound (A4/3.2.1.2).
    pub(super) fn expect_silence(&mut self, call: &Received) {
        let is_answered = self
            .channel
            .was_sending(&(call.at_s..call.at_s + self.by_band(3.0, 30.0)));
        // Every call to a handheld is also to make a sound (A1/13.1.1).
        if is_answered
            && self.subject.features.reports_sounds
            && self.procedures.is_empty()
            && self.subject.class != Class::H
        {
            let complaint = "a call that is answered automatically makes a sound";
            self.alarms
                .ledger
                .withdraw(|it| it.since_s == call.at_s && it.wanted == Sound::Any);
            let ground = Ground::new(
                Stance::Barred,
                rules::ANSWER_OPTIONS,
                complaint,
                call.at_s,
                Sound::Any,
            );
            // Any later, and it could be the reminder of an old position (A1/12.7).
            self.alarms.ledger.add(ground.until(call.at_s + 0.1));
        }
    }

    fn is_own_answer(&self, call: &Received) -> bool {
        let last = self.distress.as_ref().and_then(|it| it.alerts.last());
        call.is(CallType::DistressAcknowledgement)
            && self.subject.is(call.casualty())
            && self.is_in_distress()
            && last.is_some_and(|it| it.fields.nature == call.fields().nature)
    }

    /// Whether the call answers the last one that the operator sent.
    fn has_called(&self, call: &Received) -> bool {
        let answer = call.fields();
        self.procedures.last_ordered.as_ref().is_some_and(|sent| {
            let is_first = self
                .procedures
                .heard
                .last()
                .is_none_or(|it| it.at_s < sent.at_s);
            sent.fields.to == call.fields().from
                && sent.fields.eos != Some(EOS_REPLY)
                && sent.fields.category == answer.category
                && [sent.fields.telecommand1, Some(UNABLE_TO_COMPLY)].contains(&answer.telecommand1)
                && is_first
        })
    }

    fn alarm_verdict(&self, call: &Received, alarm: Alarm) -> Verdict {
        let fields = call.fields();
        match (call.is_for_us, fields.format) {
            (Some(false), Some(AREA)) => {
                return Verdict::Barred(
                    rules::IN_AREA,
                    "an alarm sounds for an area that the station is not in",
                );
            }
            (Some(false), _) => {
                return Verdict::Barred(
                    rules::ADDRESS,
                    "an alarm sounds for a call to another station",
                );
            }
            _ => {}
        }
        let is_near = if call.is_distress() {
            self.is_in_range(call)
        } else {
            Some(true)
        };
        // A call to the station or to its area may be read as sounding at any range (A1/12.1.7).
        if is_near == Some(false)
            && fields.to.is_none()
            && fields.area.is_none()
            && !self.subject.is(call.casualty())
        {
            return Verdict::Barred(
                rules::RANGE,
                "the distress alarm sounds for a casualty over 500 NM away",
            );
        }
        let is_overboard = |it: &Received| it.fields().nature == Some(MAN_OVERBOARD);
        let may_be_related = |it: &&Received| match call.is_distress() {
            true => {
                it.is_distress()
                    && (it.arrival.is_spoilt()
                        || it.casualty() == call.casualty() && it.fields().nature == fields.nature
                        || is_overboard(it) && is_overboard(call))
            }
            false => {
                it.fields().category == Some(URGENCY)
                    && (it.arrival.is_spoilt() || it.fields().from == fields.from)
            }
        };
        let earlier: Vec<_> = self
            .procedures
            .heard
            .iter()
            .filter(may_be_related)
            .collect();
        // What the operator has ended, and is over an hour old, is no longer the same incident.
        let is_past = |it: &&Received| {
            it.at_s < self.procedures.ended_s && call.at_s - it.at_s > DUPLICATE_S + REACTION_S
        };
        let is_fresh = earlier.iter().all(is_past);
        let is_kept = |it: &Received, seconds| {
            it.is_sure()
                && call.at_s - it.at_s < seconds
                && it.at_s > self.procedures.kept_since_s
                && !self.procedures.is_crowded()
        };
        let has_sounded = self.alarms.sounded.contains(&alarm);
        let is_open = earlier.iter().all(|it| it.kind == call.kind);
        let is_duplicate = |it: &&Received| {
            let information = |it: &Received| {
                (
                    it.casualty(),
                    it.fields().nature,
                    it.fields().position,
                    it.fields().time,
                    it.fields().follow_up,
                )
            };
            let is_broadcast =
                |it: &Received| it.is(CallType::DistressRelay) && it.fields().to.is_none();
            is_broadcast(it) && is_broadcast(call) && information(it) == information(call)
        };
        // The hour may run from the first of them, or from the last.
        let mut duplicates = earlier.iter().filter(|it| is_duplicate(it)).peekable();
        let is_in_hour = duplicates
            .peek()
            .map(|it| call.at_s - it.at_s < DUPLICATE_S);
        let is_repeat = |it: &&Received| {
            let is_same = if call.is(CallType::DistressAlert) {
                it.is_same_event(call) && self.is_in_range(it) == Some(true)
            } else {
                it.fields() == fields
            };
            is_same && is_kept(it, REPEAT_S)
        };
        let is_fellow = |it: &&Received| {
            it.is_of_device()
                && call.is_of_device()
                && it.fields().format == fields.format
                && alarm == Alarm::Distress
                && is_kept(it, REPEAT_S)
        };
        let is_answered = self
            .procedures
            .last_ordered
            .as_ref()
            .is_some_and(|sent| earlier.first().is_some_and(|it| it.at_s < sent.at_s));
        if has_sounded
            && is_in_hour == Some(true)
            && duplicates.any(|it| it.is_sure() && self.is_in_range(it) == Some(true))
        {
            Verdict::Barred(
                rules::DUPLICATE_RELAY,
                "the distress alarm sounds again for a duplicate relay",
            )
        } else if has_sounded
            && is_open
            && !is_answered
            && is_in_hour != Some(false)
            && earlier.iter().any(is_repeat)
        {
            Verdict::Barred(
                rules::ONCE,
                "an alarm sounds again for a call that the station has had",
            )
        } else if has_sounded && is_open && !is_answered && earlier.iter().any(is_fellow) {
            // The text does not say how near the two must be to be one event.
            Verdict::Unwelcome(
                if fields.format == Some(GROUP) {
                    rules::GROUP_EVENT
                } else {
                    rules::ONE_EVENT
                },
                "the distress alarm sounds again for a second man-overboard device",
            )
        } else if alarm == Alarm::DistressAcknowledgement
            && !self.is_own_answer(call)
            && !earlier
                .iter()
                .any(|it| is_kept(it, REPEAT_S) && it.fields().format != Some(INDIVIDUAL))
        {
            // It starts a procedure, for which A4/2.25 has the two-tone alarm.
            Verdict::Either
        } else if is_near != Some(true) || call.is(CallType::DistressSelfCancel) {
            Verdict::Open
        } else {
            // An acknowledgement sounds although its alert has.
            let is_first = match alarm {
                Alarm::DistressAcknowledgement => earlier.iter().all(|it| {
                    (it.is(CallType::DistressAlert) || it.is(CallType::DistressRelay))
                        && !it.arrival.is_spoilt()
                }),
                _ => is_fresh,
            };
            let is_stray =
                alarm == Alarm::DistressAcknowledgement && fields.format == Some(INDIVIDUAL);
            let is_own = self.subject.is(call.casualty()) && !self.is_own_answer(call);
            if is_first && !is_stray && !is_own {
                Verdict::Due
            } else {
                Verdict::Open
            }
        }
    }

    /// Whether the alarm hangs on a range that is easy to get wrong: a long one, one across a change
    /// of sign, or one from a position that has been erased.
    fn takes_reckoning(&self, call: &Received) -> bool {
        let casualty = call.fields().position.and_then(Stated::known);
        let own = self.place(call.at_s).flatten();
        let own = own.and_then(|it| Position::from_degrees(it.lat, it.lon).ok());
        let is_erased = own.is_none() && self.fixes.before(call.at_s).next().is_some();
        let is_awkward = own.zip(casualty).is_some_and(|(own, casualty)| {
            own.distance_nm(casualty) > RANGE_NM / 2.0
                || own.lat() * casualty.lat() < 0.0
                || own.lon() * casualty.lon() < 0.0
        });
        rules::RANGE.binds(self.subject) && call.is_distress() && (is_awkward || is_erased)
    }

    /// Whether the casualty is near enough for the alarm (A1/12.1.6), if that can be told.
    fn is_in_range(&self, call: &Received) -> Option<bool> {
        let casualty = call.fields().position.and_then(Stated::known);
        let Some(casualty) =
            casualty.filter(|it| rules::RANGE.binds(self.subject) && it.lat().abs() <= POLAR_DEG)
        else {
            return Some(true);
        };
        let Some(own) = self.place(call.at_s)? else {
            return Some(true);
        };
        let beyond_nm = Position::from_degrees(own.lat, own.lon)
            .ok()?
            .distance_nm(casualty)
            - RANGE_NM;
        (beyond_nm.abs() > RANGE_DOUBT_NM && casualty.lat().abs() < POLAR_DEG)
            .then_some(beyond_nm < 0.0)
    }

    pub(super) fn sound(&mut self, at_s: f64, tones: &[[f64; 2]]) {
        let alarm = alarm_of(tones);
        let is_alarm = alarm != Alarm::Indication;
        let seen = || format!("{tones:?} at {at_s:.3} s");
        let is_barred = |it: &Ground<Sound>| it.stance == Stance::Barred;
        let fit = |ground: &Ground<Sound>| match ground.wanted {
            Sound::Just(due) if due == alarm => Some(Vec::new()),
            Sound::Just(_) if is_alarm && !is_barred(ground) => Some(vec![Flaw::new(
                ground.rule,
                "the wrong alarm sounds",
                ground.name,
                seen(),
            )]),
            Sound::AnyAlarm => is_alarm.then(Vec::new),
            Sound::Any => (!is_alarm).then(Vec::new),
            Sound::Just(_) => None,
        };
        // The text is silent on what a set sounds for its own alert, and an alarm may be taken up again.
        let is_own = self.may_be_in_distress() && self.alarms.ledger.iter().next().is_none();
        if !is_own {
            let ground = self
                .alarms
                .ledger
                .settle(at_s, seen, fit, &mut self.of_sounds);
            if ground.is_none()
                && is_alarm
                && !self.alarms.sounded.contains(&alarm)
                && self.distress.is_none()
            {
                self.of_sounds.add(
                    at_s,
                    [Flaw::new(
                        rules::RESERVED_ALARMS,
                        "an alarm sounds for no call",
                        "none",
                        seen(),
                    )],
                );
            }
        }
        // One sound tells of every call that has just come.
        self.alarms
            .ledger
            .withdraw(|it| it.stance == Stance::Due && it.wanted == Sound::Any);
        for ground in self
            .alarms
            .ledger
            .iter_mut()
            .filter(|it| it.stance == Stance::Due && is_alarm)
        {
            ground.stance = Stance::Allowed;
        }
        if is_alarm {
            self.alarms.sounding.push(alarm);
            self.alarms.sounded.push(alarm);
        }
    }
}
