//! Where in the passband there may be a call of MF/HF.
//!
//! Such a call is narrow, so even a weak one stands out of the spectrum as two humps. Only there is
//! the search for its phasing worth what it costs.

use std::panic::AssertUnwindSafe;
use std::sync::Arc;

use num_complex::Complex32;
use rustfft::{Fft, FftPlanner};

use super::baseband::{Baseband, RATE, TICK};
use super::math::{phasor, sum};

const BINS: usize = 96;
const BIN_HZ: f64 = (RATE / BINS) as f64;
/// The bins that the middle of a call may be in: 250 to 3050 Hz of audio.
const CENTRES: std::ops::Range<usize> = BINS / 2 - 29..BINS / 2 + 28;
/// The ticks over which the spectrum is taken, half of a short call, and how often it is looked at.
const TICKS: usize = 32;
const EVERY: usize = 8;
/// Noise seldom puts a pair of tones so far above its lower quartile. A call at an Eb/N0 of 0 dB
/// puts its own 1.4 times above.
const CONTRAST: f32 = 1.26;
/// Calls that are nearer than this cannot be told apart.
pub(super) const APART_HZ: f64 = 300.0;

pub(super) struct Passband {
    /// It never changes, and a receiver is to stay safe to unwind past.
    fft: AssertUnwindSafe<Arc<dyn Fft<f32>>>,
    scratch: Vec<Complex32>,
    window: [f32; BINS],
    /// For each recent tick: the power in each bin, and in all.
    spectra: [([f32; BINS], f32); TICKS],
    ticks: usize,
}

/// Two tones that stand out, by the power that each has above the noise.
#[derive(Clone, Copy)]
struct Pair {
    offset_hz: f64,
    weaker: f32,
    both: f32,
    goes_on: bool,
}

impl Passband {
    pub fn new() -> Self {
        let fft = FftPlanner::new().plan_fft_forward(BINS);
        // Every other sign is changed, which puts 1700 Hz in the middle.
        let sine =
            |at: usize| phasor((at as f64 + 0.5) / (2 * BINS) as f64).im * [1.0, -1.0][at % 2];
        Self {
            scratch: vec![Complex32::ZERO; fft.get_inplace_scratch_len()],
            fft: AssertUnwindSafe(fft),
            window: std::array::from_fn(sine),
            spectra: [([0.0; BINS], 0.0); TICKS],
            ticks: 0,
        }
    }

    /// Takes in the latest tick. Now and then it gives the likely tunings, from 1700 Hz.
    pub fn advance(&mut self, baseband: &Baseband) -> Vec<f64> {
        if baseband.is_closed() {
            return self.tunings_hz();
        }
        let samples = baseband.samples(baseband.end() - TICK as i64, TICK);
        let mut frames = [[Complex32::ZERO; BINS]; TICK / BINS];
        for (frame, samples) in frames.iter_mut().zip(samples.as_chunks::<BINS>().0) {
            for bin in 0..BINS {
                frame[bin] = samples[bin] * self.window[bin];
            }
        }
        self.fft
            .process_with_scratch(frames.as_flattened_mut(), &mut self.scratch);
        let mut powers = [0.0; BINS];
        for frame in &frames {
            for bin in 0..BINS {
                powers[bin] += frame[bin].norm_sqr();
            }
        }
        self.spectra[self.ticks % TICKS] = (powers, sum(&powers) + 1e-20);
        self.ticks += 1;
        match self.ticks.is_multiple_of(EVERY) {
            true => self.tunings_hz(),
            false => Vec::new(),
        }
    }

    fn tunings_hz(&self) -> Vec<f64> {
        let mut pairs = self.pairs();
        // A steady carrier has only one tone.
        pairs.sort_by(|a, b| b.weaker.total_cmp(&a.weaker));
        let mut found: Vec<Pair> = Vec::new();
        for pair in pairs {
            let is_skirt_of = |strong: &Pair| {
                let apart_hz = (strong.offset_hz - pair.offset_hz).abs();
                let skirt = 0.16 * (APART_HZ / apart_hz).powi(4) as f32 + 2e-4;
                apart_hz < APART_HZ || pair.both < skirt * strong.weaker
            };
            if !found.iter().any(is_skirt_of) {
                found.push(pair);
            }
        }
        found
            .iter()
            .filter(|it| it.goes_on)
            .map(|it| it.offset_hz)
            .collect()
    }

    fn pairs(&self) -> Vec<Pair> {
        // The bins that share a floor, and those to either side that help to set it.
        const RUN: usize = 8;
        const REACH: usize = 10;
        let (mut levels, mut latest) = ([1e-6; BINS], [0.0; BINS]);
        let of_age = |age: usize| &self.spectra[(self.ticks + TICKS - age) % TICKS];
        for age in 2..TICKS {
            // A crash counts as one tick, and the click at either end of a signal as next to none.
            let around = [age - 1, age, age + 1].map(|it| of_age(it).1);
            let (powers, scale) = (
                &of_age(age).0,
                1.0 / around.into_iter().fold(1e-20, f32::max),
            );
            for bin in 0..BINS {
                levels[bin] += scale * powers[bin];
            }
            if age == 2 * EVERY {
                latest = levels;
            }
        }
        // Sound that has only just begun is mostly that click.
        if sum(&levels) < 3.0 {
            return Vec::new();
        }
        // What is left of a call that has ended is all in the older ticks.
        let goes_on = |centre: usize| {
            let [lately, in_all] =
                [&latest, &levels].map(|it| it[centre - 2..centre + 3].iter().sum::<f32>());
            lately > 0.35 * in_all
        };
        let tone = |bin: usize| levels[bin] + levels[bin + 1];
        let mut pairs = Vec::new();
        for first in CENTRES.step_by(RUN) {
            let around =
                (first - REACH).max(CENTRES.start - 2)..(first + RUN + REACH).min(CENTRES.end + 1);
            let mut tones: Vec<_> = around.map(tone).collect();
            let quartile = tones.len() / 4;
            let floor = *tones.select_nth_unstable_by(quartile, f32::total_cmp).1;
            for centre in first..(first + RUN).min(CENTRES.end) {
                let (low, high) = (tone(centre - 2), tone(centre + 1));
                let stands_out = low + high > 2.0 * CONTRAST * floor;
                pairs.extend(stands_out.then(|| Pair {
                    offset_hz: (centre as f64 - (BINS / 2) as f64) * BIN_HZ,
                    weaker: low.min(high) - floor,
                    both: low + high - 2.0 * floor,
                    goes_on: goes_on(centre),
                }));
            }
        }
        pairs
    }
}
