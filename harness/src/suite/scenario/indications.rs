//! The steps that are about what the device sounds and shows. What it cannot tell us, a person can.

use std::ops::Range;

use dsc_reports::Side;
use dsc_spec_model::m493::Edition;
use dsc_spec_model::monitor::alarm_of;
use dsc_spec_model::station::Alarm;
use dsc_vectors::Sent;
use dsc_vectors::scenario::{Sound, Window};

use super::play::{Play, Stop, describe_sound};
use crate::device::{LinkError, feature};
use crate::suite::compare::misreported;

/// How long after a call its alarm and its report are waited for.
const REACTION_S: f64 = 5.0;

impl Play<'_> {
    pub(super) fn sound(&mut self, sound: Sound) -> Result<(), Stop> {
        let pattern = sound.alarm().map(|it| {
            it.pattern()
                .iter()
                .map(|tone| tone.map(f64::from))
                .collect::<Vec<_>>()
        });
        let wanted = match (&pattern, sound) {
            (Some(pattern), _) => describe_sound(pattern),
            (None, Sound::Alarm) => "an alarm".into(),
            (None, Sound::Any) => "any sound".into(),
            (None, _) => "no new alarm, and at most a brief sound".into(),
        };
        if !self.link.abilities().has(feature::ALARMS) {
            return self.confirm(&format!(
                "Did that call give {wanted}? Silence it before you answer."
            ));
        }
        self.pass(self.last.at_s + REACTION_S)?;
        // Edition 10 lays down no patterns, so there any tones will do for an alarm.
        let takes_any = sound == Sound::Alarm && self.scenario.context.edition == Edition::E10;
        let is_alarm = |tones: &&Vec<_>| {
            alarm_of(tones) != Alarm::Indication || takes_any && !tones.is_empty()
        };
        let alarm = self.alarms.iter().find(is_alarm);
        let is_right = match (sound.alarm(), sound) {
            (Some(due), _) => alarm.is_some_and(|it| alarm_of(it) == due),
            (None, Sound::Alarm) => alarm.is_some(),
            (None, Sound::Any) => !self.alarms.is_empty(),
            (None, _) => alarm.is_none(),
        };
        let seen = alarm
            .or(self.alarms.first())
            .map_or("no sound".into(), |it| describe_sound(it));
        let cause = match (sound, alarm) {
            _ if is_right => return Ok(()),
            (Sound::NoAlarm, _) => "an alarm sounds that should not",
            (_, None) => "no alarm sounds",
            (_, Some(_)) => "the wrong alarm sounds",
        };
        Err(self.fail(cause, wanted, seen))
    }

    pub(super) fn shows(&mut self) -> Result<(), Stop> {
        let context = self.scenario.context;
        let Some(sent) = self
            .sent
            .clone()
            .map(|content| Sent::legal(content, context))
        else {
            return Ok(());
        };
        let abilities = self.link.abilities();
        let mut is_reported = abilities.has(feature::CALLS) || abilities.has(feature::OWN_CALLS);
        is_reported &= abilities.reports(&sent.meaning);
        if !is_reported {
            let lines = sent.meaning.fields(context.edition).into_iter();
            let lines: String = lines
                .map(|(label, value)| format!("\n  {label}: {value}"))
                .collect();
            return self.confirm(&format!(
                "Does the radio show this? {}{lines}",
                sent.meaning.heading()
            ));
        }
        self.pass(self.last.at_s + REACTION_S)?;
        let Some(report) = self.reports.iter().find(|report| report.valid) else {
            return Err(self.fail(
                "the call is not reported",
                "the call, as valid",
                "no valid call",
            ));
        };
        match misreported(report, &sent) {
            Some((expected, seen)) => {
                Err(self.fail("the call is reported wrongly", expected, seen))
            }
            None => Ok(()),
        }
    }

    pub(super) fn signal(&mut self, name: &str, windows: &[Window]) -> Result<Range<f64>, Stop> {
        let place = |play: &Self| {
            play.signals
                .iter()
                .position(|(_, it)| play.is_named(name, it))
        };
        self.pass_until(self.deadline_s(windows), |play| place(play).is_some())?;
        let Some((at_s, _)) = place(self).and_then(|at| self.signals.remove(at)) else {
            return Err(self.fail(
                format!("the device does not signal `{name}`"),
                name,
                "nothing",
            ));
        };
        self.time(&format!("`{name}`"), at_s, windows);
        Ok(at_s..at_s)
    }

    pub(super) fn no_signal(&mut self, name: &str) -> Result<(), Stop> {
        self.pass(self.link.now_s())?;
        let Some(&(at_s, _)) = self.signals.iter().find(|(_, it)| self.is_named(name, it)) else {
            return Ok(());
        };
        Err(self.fail(
            format!("the device signals `{name}` when it must not"),
            "no such signal",
            format!("{name} at {at_s:.3} s"),
        ))
    }

    /// Asks the operator something to which the answer must be yes.
    pub(super) fn confirm(&mut self, question: &str) -> Result<(), Stop> {
        let asked_s = self.link.now_s();
        let unanswered = || LinkError::Unable("nobody answered a question about the device".into());
        let is_yes = self.operator.ask(question)?.ok_or_else(unanswered)?;
        let answer = if is_yes { "yes" } else { "no" };
        self.note(
            asked_s..self.link.now_s(),
            Side::Operator,
            format!("{} Answer: {answer}", question.replace("\n ", "")),
        );
        match is_yes {
            true => Ok(()),
            false => Err(self.fail("the operator answered no", question, answer)),
        }
    }
}
