//! Audio at any rate becomes 4800 complex samples a second, with 1700 Hz moved to zero.

use std::f64::consts::PI;

use dsc_spec_model::Band;
use num_complex::Complex32;
use pulp::Arch;

use super::math::phasor;
use crate::signal::audio::finite;

/// Baseband samples a second: four to a VHF bit, 48 to an MF/HF bit.
pub(super) const RATE: usize = 4800;
/// Samples in a tick. All later work goes by ticks, so the caller's blocks cannot affect it.
pub(super) const TICK: usize = 480;

/// The filter's length. It is flat over both modems and rejects their mirror images.
const SPAN_S: f64 = 0.0016;
const CUTOFF_HZ: f64 = 2100.0;
/// A finer grid of filters would move no sample by as much as a microsecond at 8 kHz.
const MAX_PHASES: u64 = 64;
/// An offset is followed up to about 25 Hz. A wider notch would cut into the Y tone's spectrum.
const DC_PACE: f32 = 1.0 / 32.0;
const LANES: usize = 16;
/// 1700 Hz turns a whole number of times in so many baseband samples.
const MIXER_PERIOD: usize = 48;

/// The recent baseband. Sample `n` stands for the time `n / RATE`.
#[derive(Default)]
pub(super) struct Baseband {
    samples: Vec<Complex32>,
    first: i64,
    closed: bool,
}

impl Baseband {
    /// The number of the sample that will come next.
    pub fn end(&self) -> i64 {
        self.first + self.samples.len() as i64
    }

    /// Whether the audio has ended, so that silence stands for whatever comes later.
    pub fn is_closed(&self) -> bool {
        self.closed
    }

    /// Whether everything before `time`, in samples, can be read.
    pub fn reaches(&self, time: f64) -> bool {
        self.closed || time <= self.end() as f64
    }

    /// The last `count` samples.
    pub fn latest(&self, count: usize) -> &[Complex32] {
        &self.samples[self.samples.len() - count..]
    }

    /// A copy of `count` samples, with silence where there are none.
    pub fn copy(&self, from: i64, count: usize) -> Vec<Complex32> {
        let mut copy = vec![Complex32::ZERO; count];
        let (start, end) = (from.max(self.first), (from + count as i64).min(self.end()));
        if start < end {
            let held = &self.samples[(start - self.first) as usize..(end - self.first) as usize];
            copy[(start - from) as usize..(end - from) as usize].copy_from_slice(held);
        }
        copy
    }

    pub fn close(&mut self) {
        self.closed = true;
    }

    pub fn forget_before(&mut self, sample: i64) {
        let stale = (sample - self.first).clamp(0, self.samples.len() as i64) as usize;
        // Waiting until most of it is stale keeps the copying cheap.
        if stale > self.samples.len() / 4 * 3 {
            self.samples.drain(..stale);
            self.first += stale as i64;
        }
    }
}

/// A polyphase band-pass filter that is evaluated only at the baseband's instants.
pub(super) struct Downconverter {
    rate: u64,
    /// For each fraction of an input sample: the real taps, and the imaginary ones.
    filters: Vec<[Vec<f32>; 2]>,
    taps: usize,
    /// The offset in the filter's output.
    dc: Complex32,
    mixer: [Complex32; MIXER_PERIOD],
    /// Input from half a filter before the next tick.
    input: Vec<f32>,
    /// For each sample of a tick: where its input starts, and its filter.
    plan: Vec<(usize, usize)>,
    /// How far past a whole input sample the next tick starts, in parts of `RATE`.
    remainder: u64,
}

impl Downconverter {
    pub fn new(rate: u32) -> Self {
        let whole = |phases: &u64| (u64::from(rate) * phases).is_multiple_of(RATE as u64);
        let phases = (1..MAX_PHASES).find(whole).unwrap_or(MAX_PHASES);
        let taps = ((SPAN_S * f64::from(rate)) as usize).next_multiple_of(LANES);
        let filter = |phase| filter(f64::from(rate), taps, phase as f64 / phases as f64);
        let mut this = Self {
            rate: rate.into(),
            filters: (0..phases).map(filter).collect(),
            taps,
            dc: Complex32::ZERO,
            mixer: std::array::from_fn(|n| phasor(-Band::CENTRE_HZ * n as f64 / RATE as f64)),
            input: vec![0.0; taps / 2 - 1],
            plan: Vec::new(),
            remainder: 0,
        };
        this.plan_tick();
        this
    }

    pub fn push(&mut self, arch: Arch, samples: &[f32]) {
        arch.dispatch(
            #[inline(always)]
            || self.input.extend(samples.iter().map(|&x| finite(x))),
        );
    }

    /// Adds enough silence for the last of the audio to come out.
    pub fn flush(&mut self) {
        let length = self.input.len() + self.needed() + self.taps;
        self.input.resize(length, 0.0);
    }

    /// Adds one tick to `baseband`, if there is input enough.
    pub fn tick(&mut self, arch: Arch, baseband: &mut Baseband) -> bool {
        if self.input.len() < self.needed() {
            return false;
        }
        let mut tick = [Complex32::ZERO; TICK];
        arch.dispatch(
            #[inline(always)]
            || {
                for (out, &(start, phase)) in tick.iter_mut().zip(&self.plan) {
                    let input = &self.input[start..start + self.taps];
                    let [re, im] = &self.filters[phase];
                    *out = Complex32::new(dot(input, re), dot(input, im));
                }
                for sample in &mut tick {
                    *sample -= self.dc;
                    // The small constant keeps silence from decaying into denormals.
                    self.dc += *sample * DC_PACE + 1e-18;
                    *sample *= 1.0 - DC_PACE / 2.0;
                }
                for period in tick.as_chunks_mut::<MIXER_PERIOD>().0 {
                    *period = std::array::from_fn(|n| period[n] * self.mixer[n]);
                }
            },
        );
        baseband.samples.extend_from_slice(&tick);

        let travelled = self.remainder + TICK as u64 * self.rate;
        self.input.drain(..(travelled / RATE as u64) as usize);
        if std::mem::replace(&mut self.remainder, travelled % RATE as u64) != self.remainder {
            self.plan_tick();
        }
        true
    }

    fn needed(&self) -> usize {
        self.plan[TICK - 1].0 + self.taps
    }

    fn plan_tick(&mut self) {
        let phases = self.filters.len() as u64;
        let place = |n| {
            let steps = (self.remainder + n * self.rate) * phases / RATE as u64;
            ((steps / phases) as usize, (steps % phases) as usize)
        };
        self.plan = (0..TICK as u64).map(place).collect();
    }
}

/// A windowed sinc around 1700 Hz, for an instant `fraction` of a sample after the middle tap.
fn filter(rate: f64, taps: usize, fraction: f64) -> [Vec<f32>; 2] {
    let tap = |index: usize| {
        let time = (index as f64 - (taps / 2 - 1) as f64 - fraction) / rate;
        let window = 0.5 + 0.5 * phasor((time / SPAN_S).clamp(-0.5, 0.5)).re;
        let sinc = match time == 0.0 {
            true => 2.0 * CUTOFF_HZ,
            false => f64::from(phasor(CUTOFF_HZ * time).im) / (PI * time),
        };
        let tap = phasor(-Band::CENTRE_HZ * time) * window * (2.0 * sinc / rate) as f32;
        (tap.re, tap.im)
    };
    let (re, im) = (0..taps).map(tap).unzip();
    [re, im]
}

#[inline(always)]
fn dot(a: &[f32], b: &[f32]) -> f32 {
    let mut sums = [0.0; LANES];
    for (a, b) in a
        .as_chunks::<LANES>()
        .0
        .iter()
        .zip(b.as_chunks::<LANES>().0)
    {
        for lane in 0..LANES {
            sums[lane] += a[lane] * b[lane];
        }
    }
    let eight: [f32; 8] = std::array::from_fn(|lane| sums[lane] + sums[lane + 8]);
    let four: [f32; 4] = std::array::from_fn(|lane| eight[lane] + eight[lane + 4]);
    (four[0] + four[2]) + (four[1] + four[3])
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;

    /// The error of the second tick against a tone of `gain`, for a cosine at `hz`.
    fn error(rate: u32, hz: f64, gain: f32) -> f32 {
        let cosine = |n| phasor(hz * f64::from(n) / f64::from(rate)).re;
        let audio: Vec<_> = (0..rate / 3).map(cosine).collect();
        let (mut converter, mut baseband) = (Downconverter::new(rate), Baseband::default());
        converter.push(Arch::new(), &audio);
        while converter.tick(Arch::new(), &mut baseband) {}
        let wanted = |n| phasor((hz - 1700.0) * n as f64 / 4800.0) * gain;
        let errors = (TICK..3 * TICK).map(|n| (baseband.samples[n] - wanted(n)).norm());
        errors.fold(0.0, f32::max)
    }

    #[rstest]
    fn both_tones_keep_their_level_and_phase(
        #[values(8000, 11_025, 44_100, 47_999, 48_000, 384_000)] rate: u32,
        #[values(1300.0, 2100.0)] hz: f64,
    ) {
        assert!(error(rate, hz, 1.0) < 0.04, "{}", error(rate, hz, 1.0));
    }

    #[rstest]
    #[case(0.0, 1e-5)]
    #[case(6100.0, 0.01)]
    #[case(11_700.0, 0.01)]
    fn dc_and_aliases_are_shut_out(#[case] hz: f64, #[case] limit: f32) {
        assert!(error(48_000, hz, 0.0) < limit);
    }
}
