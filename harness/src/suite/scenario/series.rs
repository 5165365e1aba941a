//! Transmissions that recur: those to pass over, and the pattern in the delays of the others.

use dsc_reports::Measurement;
use dsc_vectors::Meaning;
use dsc_vectors::scenario::Series;

use super::play::Play;
use crate::suite::sent_call::SentCall;

/// How far a delay may be from a whole number of steps, as a share of one.
const STEP_TOLERANCE: f64 = 0.1;

impl Play<'_> {
    /// Passes over whatever has all the fields of one of `kinds`, and starts before `until_s`.
    pub(super) fn ignore(&mut self, kinds: &[Meaning], until_s: f64) {
        self.ignored
            .extend(kinds.iter().map(|it| (it.clone(), until_s)));
        let mut sent_calls = std::mem::take(&mut self.sent_calls);
        sent_calls.retain(|it| !self.is_ignored(it));
        self.sent_calls = sent_calls;
    }

    pub(super) fn is_ignored(&self, sent_call: &SentCall) -> bool {
        self.ignored.iter().any(|(kind, until_s)| {
            let meaning = self.meaning(sent_call);
            let has = |(key, value)| {
                meaning
                    .get(key)
                    .is_some_and(|it| dsc_vectors::Key::kind(key).agrees(value, it))
            };
            sent_call.span_s.start < *until_s && kind.iter().all(has)
        })
    }

    pub(super) fn check_step(&mut self, delay: &Measurement, step_s: f64) {
        let off_s = delay.value - (delay.value / step_s).round() * step_s;
        let (name, most_s) = (
            format!("distance from a step of {step_s} s"),
            STEP_TOLERANCE * step_s,
        );
        let off = Measurement::new(
            &name,
            (off_s * 1e6).round() / 1e6 + 0.0,
            delay.uncertainty,
            "s",
        );
        let cause = format!("a delay is no multiple of {step_s} s");
        self.measure(off.within(Some(-most_s), Some(most_s)), true, &cause);
    }

    pub(super) fn series(&mut self, series: &Series) {
        let delays_s = self
            .delays_s
            .split_off(self.delays_s.len().saturating_sub(series.count));
        let doubt_s = self.link.abilities().doubt_s;
        let figure =
            |name, value: f64| Measurement::new(name, (value * 1e6).round() / 1e6, doubt_s, "s");
        if let Some((least_s, most_s)) = series.mean_s {
            let mean = figure(
                "mean delay",
                delays_s.iter().sum::<f64>() / delays_s.len().max(1) as f64,
            );
            self.measure(
                mean.within(Some(least_s), Some(most_s)),
                true,
                "the mean delay is wrong",
            );
        }
        if let Some(least_s) = series.spread_s {
            let [low, high] =
                [f64::min, f64::max].map(|pick| delays_s.iter().copied().reduce(pick));
            let spread = figure(
                "spread of the delays",
                high.zip(low).map_or(0.0, |(a, b)| a - b),
            );
            self.measure(
                spread.within(Some(least_s), None),
                true,
                "the delay is not random",
            );
        }
    }
}
