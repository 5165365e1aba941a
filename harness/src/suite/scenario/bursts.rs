//! The step that watches a beacon's bursts: when they start, how long they last, and where.

use std::ops::Range;

use dsc_reports::{Measurement, Verdict};
use dsc_spec_model::m632;
use dsc_vectors::scenario::Bursts;

use super::play::{Play, Stop};
use crate::suite::sent_call::SentCall;

/// How long the first burst is waited for.
const PATIENCE_S: f64 = 600.0;
/// A longer pause ends a burst. It leaves time to change bands.
const PAUSE_S: f64 = 60.0;
/// The text counts in whole minutes and gives no tolerance. A time passes within two frames, and
/// fails once it would round to another minute. Between the two it is an advisory.
const CLOSE_S: f64 = 10.0;
const FAR_S: f64 = 30.0;

impl Play<'_> {
    pub(super) fn bursts(&mut self, wanted: &Bursts) -> Result<Range<f64>, Stop> {
        self.pass_until(self.link.now_s() + PATIENCE_S, |play| {
            !play.sent_calls.is_empty()
        })?;
        let Some(zero_s) = self.sent_calls.front().map(|it| it.span_s.start) else {
            return Err(self.fail("no burst is sent", "a burst", "nothing"));
        };
        let end_s = zero_s + 60.0 * wanted.watch_min;
        self.pass(end_s)?;
        let sent = Vec::from(std::mem::take(&mut self.sent_calls));
        if let Some(faulty) = sent.iter().find(|it| it.verdict() == Verdict::Fail) {
            faulty.report(self.case);
            return Err(Stop::Short);
        }
        let start_min = |burst: &[SentCall]| (burst[0].span_s.start - zero_s) / 60.0;
        let all = sent.chunk_by(|a, b| b.span_s.start - a.span_s.end < PAUSE_S);
        let bursts: Vec<_> = all.filter(|it| start_min(it) >= wanted.after_min).collect();
        let least = wanted.count.unwrap_or(wanted.starts_min.len());
        if bursts.len() < least || wanted.count.is_some_and(|it| bursts.len() > it) {
            let starts: Vec<_> = bursts
                .iter()
                .map(|it| format!("{:.1}", start_min(it)))
                .collect();
            let seen = format!("{}, at [{}] min", bursts.len(), starts.join(", "));
            return Err(self.fail("the number of bursts is wrong", least.to_string(), seen));
        }
        for (burst, &due_min) in bursts
            .iter()
            .zip(&wanted.starts_min)
            .filter(|it| *it.1 > 0.0)
        {
            self.minutes(
                &format!("start of the burst at {due_min} min"),
                start_min(burst),
                (due_min, due_min),
                1,
            );
        }
        for burst in &bursts {
            if let Some(range) = wanted.each_min {
                self.minutes("length of a burst", on_air_min(burst), range, 1);
            }
            if !wanted.bands_khz.is_empty() {
                self.bands(burst, &wanted.bands_khz)?;
            }
        }
        if let Some(range) = wanted.total_min {
            let total_min = bursts.iter().map(|it| on_air_min(it)).sum();
            self.minutes("time on air", total_min, range, bursts.len());
        }
        Ok(zero_s..end_s)
    }

    fn bands(&mut self, burst: &[SentCall], bands_khz: &[(f64, f64)]) -> Result<(), Stop> {
        let khz = |sent: &SentCall| sent.channel.as_ref().and_then(|it| it.parse::<f64>().ok());
        let band = |sent: &SentCall| {
            bands_khz
                .iter()
                .position(|&(low, high)| khz(sent).is_some_and(|it| (low..=high).contains(&it)))
        };
        let stays: Vec<_> = burst.chunk_by(|a, b| band(a) == band(b)).collect();
        if !stays
            .iter()
            .map(|it| band(&it[0]))
            .eq((0..bands_khz.len()).map(Some))
        {
            let is_astray = |khz: f64| !m632::BANDS_HZ.iter().any(|it| it.contains(&(1e3 * khz)));
            self.blamed = burst
                .iter()
                .filter_map(khz)
                .any(is_astray)
                .then_some(m632::BANDS);
            let wanted: Vec<_> = bands_khz
                .iter()
                .map(|(low, high)| format!("{low} to {high} kHz"))
                .collect();
            let seen: Vec<_> = stays
                .iter()
                .map(|it| it[0].channel.as_deref().unwrap_or("unsaid"))
                .collect();
            return Err(self.fail(
                "a burst is not in its bands in turn",
                wanted.join(", then "),
                seen.join(", then "),
            ));
        }
        let share_min = on_air_min(burst) / stays.len() as f64;
        for stay in stays {
            self.minutes(
                "time in one band",
                on_air_min(stay),
                (share_min, share_min),
                1,
            );
        }
        Ok(())
    }

    /// Judges a time that is the sum of so many `parts`.
    fn minutes(&mut self, name: &str, minutes: f64, (least, most): (f64, f64), parts: usize) {
        let doubt_min = self.link.abilities().doubt_s / 60.0;
        let within = |slack_s: f64| {
            // A microsecond covers the rounding of sums of floats.
            let slack = (slack_s * parts as f64 + 1e-6) / 60.0;
            Measurement::new(name, minutes, doubt_min, "min")
                .within(Some(least - slack), Some(most + slack))
        };
        let is_far = within(FAR_S).verdict == Verdict::Fail;
        self.measure(
            within(if is_far { FAR_S } else { CLOSE_S }),
            is_far,
            &format!("the {name} is wrong"),
        );
    }
}

fn on_air_min(sent: &[SentCall]) -> f64 {
    sent.iter()
        .map(|it| it.span_s.end - it.span_s.start)
        .sum::<f64>()
        / 60.0
}
