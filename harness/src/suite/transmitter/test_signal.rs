//! The laboratory's test signals: a steady B, a steady Y, and dots without end.

use std::ops::Range;

use dsc_spec_model::Band;

use super::figures::{Figures, Radio};
use super::{Kind, Setup, Source, Transmission};
use crate::signal::measure::{Clip, Estimate, Fsk, Keying, Tick, steady_tones};

/// The least that a test signal lasts. The tones of the radiotelephone alarm are shorter.
const LEAST_S: f64 = 0.4;
/// The fewest dots that can be measured.
const LEAST_DOTS: usize = 64;
/// How far a tone may be off and still be taken for B or Y, as a share of the shift.
const NEAR: [f64; 2] = [0.2, 0.5];
/// Below this signal-to-noise ratio, a steady tone may be anyone's whistle.
const OWN_DB: f64 = 15.0;

/// A test signal, or as much of one as has been seen.
#[derive(Debug, Clone)]
pub(super) struct TestSignal {
    kind: Kind,
    pub span_s: Range<f64>,
    figures: Figures,
}

impl TestSignal {
    /// Those among `ticks`, in order.
    pub fn find(clip: Clip<'_>, band: Band, ticks: &[Tick]) -> Vec<Self> {
        let mut found = dots(clip, band, ticks);
        if let [first, .., last] = ticks {
            found.extend(tones(clip, band, first.at_s..last.at_s));
        }
        found.sort_by(|a, b| a.span_s.start.total_cmp(&b.span_s.start));
        found
    }

    /// Takes in `next` if that is more of the same signal.
    pub fn absorb(&mut self, next: &Self, pause_s: f64) -> bool {
        if next.kind != self.kind || next.span_s.start > self.span_s.end + pause_s {
            return false;
        }
        let (own, new) = (&mut self.figures, next.figures);
        let pool = |a: Option<Estimate>, b: Option<Estimate>| Some(a?.pooled(b?));
        for bit in 0..2 {
            own.tones_hz[bit] = pool(own.tones_hz[bit], new.tones_hz[bit]);
            own.levels[bit] = pool(own.levels[bit], new.levels[bit]);
        }
        own.baud = pool(own.baud, new.baud);
        own.bias = own.bias.pooled(new.bias);
        own.snr_db = own.snr_db.min(new.snr_db);
        own.fading |= new.fading;
        self.span_s.end = next.span_s.end;
        true
    }

    /// The verdicts, unless it is too short to be a test signal.
    pub fn judge(self, setup: &Setup, radio: Option<Radio>) -> Option<Transmission> {
        if self.span_s.end - self.span_s.start < LEAST_S {
            return None;
        }
        let mut sent = Transmission::new(self.kind, self.span_s);
        self.figures.judge(&mut sent, setup, radio);
        let stray = self.kind != Kind::Dots
            && self.figures.snr_db < OWN_DB
            && matches!(setup.source, Source::Auto | Source::Receiver);
        sent.add_caveat(stray.then_some("so weak a tone may be interference"));
        Some(sent)
    }
}

fn dots(clip: Clip<'_>, band: Band, ticks: &[Tick]) -> Vec<TestSignal> {
    // A bit or two may be wrong, but not many together.
    let alternating = |at: usize| {
        let near = &ticks[at.saturating_sub(12)..ticks.len().min(at + 13)];
        near.windows(2).filter(|it| it[0].bit == it[1].bit).count() <= 4
    };
    let measure = |run: Range<usize>| {
        // The window reaches past the ends of the signal.
        let inner = ticks.get(run.start + 4..run.end.saturating_sub(4))?;
        let keying =
            Keying::measure(clip, band.into(), inner).filter(|_| run.len() >= LEAST_DOTS)?;
        let dots = keying.slice(-16..inner.len() as isize + 16);
        let tones = || {
            (-16..)
                .zip(&dots)
                .filter(|(_, it)| it.is_tone())
                .map(|(at, _)| at)
        };
        Some(TestSignal {
            kind: Kind::Dots,
            span_s: keying.time_s(tones().next()?)..keying.time_s(tones().last()? + 1),
            figures: Figures::of(&keying, band),
        })
    };
    runs(ticks.len(), alternating).filter_map(measure).collect()
}

fn tones(clip: Clip<'_>, band: Band, span_s: Range<f64>) -> Vec<TestSignal> {
    let fsk = Fsk::from(band);
    let near_hz = band.shift_hz() * NEAR[usize::from(band == Band::Hf)];
    let found = steady_tones(clip, fsk, span_s)
        .into_iter()
        .filter_map(|tone| {
            let bit = (0..2).find(|&bit| (tone.hz.value - fsk.tones_hz[bit]).abs() < near_hz)?;
            let only = |value| [0, 1].map(|it| (it == bit).then_some(value));
            Some(TestSignal {
                kind: [Kind::SteadyB, Kind::SteadyY][bit],
                figures: Figures {
                    tones_hz: only(tone.hz),
                    levels: only(tone.level),
                    baud: None,
                    bias: tone.bias,
                    snr_db: tone.snr_db,
                    fading: false,
                },
                span_s: tone.span_s,
            })
        });
    found.collect()
}

/// The stretches of `0..len` over which `holds` does.
pub(super) fn runs(
    len: usize,
    holds: impl Fn(usize) -> bool,
) -> impl Iterator<Item = Range<usize>> {
    let mut at = 0;
    std::iter::from_fn(move || {
        let start = (at..len).find(|&it| holds(it))?;
        at = (start..len).find(|&it| !holds(it)).unwrap_or(len);
        Some(start..at)
    })
}
