//! The steps that are about what the device transmits.

use std::ops::Range;

use dsc_reports::{Measurement, Verdict};
use dsc_vectors::scenario::{Expanded, Expectation};
use dsc_vectors::{Key, Meaning};
use serde_json::Value;

use super::latitude::agrees;
use super::play::{Play, Stop};
use crate::suite::sent_call::SentCall;

/// The longest pause, in bits, after which a call still belongs with the one before. It leaves
/// an MF/HF set ten seconds to retune.
const RUN_PAUSE_BITS: f64 = 1000.0;

impl Play<'_> {
    pub(super) fn silence(&mut self, until_s: f64) -> Result<(), Stop> {
        self.pass_until(until_s, |play| !play.sent_calls.is_empty())?;
        let Some(sent_call) = self.sent_calls.pop_front_if(|it| it.span_s.start < until_s) else {
            return self.pass(until_s);
        };
        let kind = self.meaning(&sent_call).heading().to_lowercase();
        let seen = format!(
            "{} at {:.3} s",
            sent_call.describe(),
            sent_call.span_s.start
        );
        Err(self.fail(
            format!("the device sends what it must not: {kind}"),
            "no transmission",
            seen,
        ))
    }

    pub(super) fn expect(&mut self, written: &Expectation) -> Result<Range<f64>, Stop> {
        let expected = &*self.within_reach(written);
        let mut fields = expected.fields.clone();
        let sent = self
            .sent
            .as_ref()
            .map(|it| self.alias.swap(it).read(self.scenario.context).meaning);
        fields.merge(&sent.unwrap_or_default().only(&expected.same));
        let mut wanted = serde_json::to_string(&fields).unwrap_or_default();
        wanted.extend(expected.without.iter().map(|key| format!(", no {key}")));

        let deadline_s = self.deadline_s(&expected.windows);
        self.pass_until(deadline_s, |play| !play.sent_calls.is_empty())?;
        let Some(first) = self.sent_calls.pop_front() else {
            let seen = format!("nothing in {:.0} s", deadline_s - self.last.at_s);
            let kind = fields
                .get(Key::CALL_TYPE)
                .map_or("call".into(), |_| fields.heading().to_lowercase());
            return Err(self.fail(format!("no {kind} is sent"), wanted, seen));
        };
        let calls = self.run_from(first, expected.count.1 > 1)?;
        for call in &calls {
            self.check_call(call, &fields, &wanted, expected)?;
        }
        let (first, last) = (&calls[0], &calls[calls.len() - 1]);
        (self.answered, self.watched) = (self.meaning(last), Vec::new());
        let kind = self.answered.heading().to_lowercase();
        self.time(
            &format!("the {kind}"),
            first.span_s.start,
            &expected.windows,
        );
        self.check_run(&calls, expected, &kind)?;
        self.pass(last.span_s.end)?;
        self.check_own_position(written)?;
        Ok(first.span_s.start..last.span_s.end)
    }

    /// `first`, and if it may be repeated, the calls of its kind that follow closely.
    fn run_from(&mut self, first: SentCall, repeats: bool) -> Result<Vec<SentCall>, Stop> {
        let kind = self.meaning(&first).heading();
        let mut calls = vec![first];
        while repeats && calls.len() <= 1000 {
            let until_s = calls[calls.len() - 1].span_s.end
                + RUN_PAUSE_BITS / self.scenario.context.band.baud();
            self.pass_until(until_s, |play| !play.sent_calls.is_empty())?;
            let belongs =
                |it: &SentCall| it.span_s.start <= until_s && self.meaning(it).heading() == kind;
            if !self.sent_calls.front().is_some_and(belongs) {
                break;
            }
            calls.extend(self.sent_calls.pop_front());
        }
        Ok(calls)
    }

    fn check_call(
        &mut self,
        call: &SentCall,
        fields: &Meaning,
        wanted: &str,
        expected: &Expectation,
    ) -> Result<(), Stop> {
        if call.verdict() > Verdict::Pass && call.verdict() > self.case.verdict {
            call.report(self.case);
            (self.case.expected, self.case.seen) = (Some(wanted.into()), Some(call.describe()));
        } else if super::is_measured(self.scenario) {
            call.report(self.case);
        }
        if call.verdict() == Verdict::Fail {
            return Err(Stop::Short);
        }
        let mut meaning = self.meaning(call);
        if let Some((naming, content)) = self.naming.zip(call.content.as_ref())
            && fields.get(Key::RX_CHANNEL).is_some()
        {
            meaning = naming
                .by_number(&self.alias.swap(content))
                .unwrap_or(meaning);
        }
        let has_expansion = call
            .content
            .as_ref()
            .is_some_and(|it| it.expansion.is_some());
        let is_wrong = |&(key, value): &(Key, &Value)| {
            (key != Key::ENHANCED_POSITION || has_expansion)
                && !agrees(self.scenario.system, key, value, meaning.get(key))
        };
        let mut wrong: Vec<_> = fields.iter().filter(is_wrong).map(|(key, _)| key).collect();
        let is_present = |key: &&Key| meaning.get(**key).is_some();
        wrong.extend(expected.without.iter().filter(is_present));
        if expected.timely && !self.is_timely(&meaning, call.span_s.start) {
            wrong.push(Key::TIME_UTC);
        }
        let seen = serde_json::to_string(&meaning).unwrap_or_default();
        let kind = meaning.heading().to_lowercase();
        match wrong.first() {
            None => Ok(()),
            Some(&Key::CALL_TYPE) => Err(self.fail(
                format!("the device sends the wrong call: {kind}"),
                wanted,
                seen,
            )),
            Some(key) => Err(self.fail(format!("the {kind} has the wrong `{key}`"), wanted, seen)),
        }
    }

    /// Whether the call's time lies between the last new position and the call itself.
    fn is_timely(&self, meaning: &Meaning, at_s: f64) -> bool {
        let minute = |at_s: f64| ((self.role.clock_s + at_s) / 60.0) as u64;
        let time = meaning.get(Key::TIME_UTC).and_then(Value::as_str);
        // A radio may round to the nearest minute.
        let mut minutes = minute(self.fixed_at_s)..=minute(at_s + 30.0);
        minutes.any(|it| time == Some(&format!("{:02}:{:02}", it / 60 % 24, it % 60)))
    }

    fn check_run(
        &mut self,
        calls: &[SentCall],
        expected: &Expectation,
        kind: &str,
    ) -> Result<(), Stop> {
        let (least, most) = expected.count;
        if !(least..=most).contains(&calls.len()) {
            let wanted = if least == most {
                least.to_string()
            } else {
                format!("{least} to {most}")
            };
            return Err(self.fail(
                format!("the {kind} is sent the wrong number of times"),
                wanted,
                calls.len().to_string(),
            ));
        }
        let gaps = calls
            .windows(2)
            .map(|pair| pair[1].span_s.start - pair[0].span_s.end);
        if let Some(gap_s) = gaps.reduce(f64::max).filter(|_| expected.no_gap) {
            let bit_ms = 1000.0 / self.scenario.context.band.baud();
            let doubt_ms = if self.link.abilities().is_real_time {
                bit_ms / 4.0
            } else {
                0.0
            };
            let gap = Measurement::new(
                "longest gap between calls",
                (gap_s * 1e6).round() / 1e3 + 0.0,
                doubt_ms,
                "ms",
            );
            self.measure(
                gap.within(None, Some(bit_ms)),
                true,
                "there is a gap between the calls",
            );
        }
        let is_bare = |call: &SentCall| {
            call.content
                .as_ref()
                .is_none_or(|it| it.expansion.is_none())
        };
        let (lacks, which) = match expected.expansion {
            Some(Expanded::Last) => (calls.last().is_some_and(is_bare), "the last call"),
            Some(_) => (calls.iter().any(is_bare), "each call"),
            None => (false, ""),
        };
        if lacks && !self.spares_expansion() {
            // Whatever the step is about, this is the rule on expansions.
            self.blamed = self.scenario.context.edition.document().clause("A1/11.4");
            return Err(self.fail(
                "the expansion is missing",
                format!("an expansion after {which}"),
                "none",
            ));
        }
        let used: Vec<_> = calls
            .iter()
            .map(|call| call.channel.as_deref().unwrap_or("calling"))
            .collect();
        match expected
            .channels
            .iter()
            .find(|wanted| !used.iter().any(|it| self.is_named(wanted, it)))
        {
            Some(channel) => Err(self.fail(
                format!("nothing is sent on {channel}"),
                expected.channels.join(", "),
                used.join(", "),
            )),
            None => Ok(()),
        }
    }

    /// What a call says, with the device under the identity that the scenario gives it.
    pub(super) fn meaning(&self, call: &SentCall) -> Meaning {
        let content = call.content.as_ref().map(|it| self.alias.swap(it));
        content
            .map(|it| it.read(self.scenario.context).meaning)
            .unwrap_or_default()
    }
}
