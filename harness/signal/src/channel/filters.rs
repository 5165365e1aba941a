//! Linear operations on a whole recording.

use std::cell::RefCell;
use std::collections::HashMap;
use std::f64::consts::PI;

use num_complex::Complex64;
use rustfft::algorithm::Radix4;
use rustfft::{Fft, FftDirection};

use crate::modulator::phasor;

thread_local! {
    /// The scalar transforms round alike on every processor, so a seed means the same everywhere.
    /// A planner would have every other algorithm compiled too.
    static TRANSFORMS: RefCell<HashMap<usize, [Radix4<f64>; 2]>> = RefCell::default();
}

/// Filters `signal` by a `response` that is given in Hz, for both signs.
pub(super) fn filter(signal: &mut Vec<Complex64>, rate: f64, response: impl Fn(f64) -> Complex64) {
    let length = signal.len();
    // Room for the filter to ring in, so that the end does not wrap round to the start.
    let size = (length + (0.05 * rate) as usize).next_power_of_two();
    signal.resize(size, Complex64::ZERO);
    TRANSFORMS.with_borrow_mut(|known| {
        let both =
            || [FftDirection::Forward, FftDirection::Inverse].map(|it| Radix4::new(size, it));
        let [forward, inverse] = known.entry(size).or_insert_with(both);
        forward.process(signal);
        for (index, bin) in signal.iter_mut().enumerate() {
            let cycles = index as f64 - if 2 * index > size { size as f64 } else { 0.0 };
            *bin *= response(cycles * rate / size as f64) / size as f64;
        }
        inverse.process(signal);
    });
    signal.truncate(length);
}

fn filtered(samples: &[f32], rate: f64, response: impl Fn(f64) -> Complex64) -> Vec<Complex64> {
    let mut signal = samples.iter().map(|&x| f64::from(x).into()).collect();
    filter(&mut signal, rate, response);
    signal
}

/// The same for real samples.
pub(super) fn shape(samples: &mut Vec<f32>, rate: f64, response: impl Fn(f64) -> Complex64) {
    let shaped = filtered(samples, rate, response);
    *samples = shaped.iter().map(|x| x.re as f32).collect();
}

/// The signal with only positive frequencies whose real part is `samples`, `delay_s` later.
pub(super) fn analytic(samples: &[f32], rate: f64, delay_s: f64) -> Vec<Complex64> {
    filtered(samples, rate, |hz| match hz > 0.0 {
        true if delay_s == 0.0 => 2.0.into(),
        true => 2.0 * phasor(-hz * delay_s),
        false => Complex64::ZERO,
    })
}

/// The signal at every `step` samples, by a windowed sinc. It does not guard against aliases.
pub(super) fn resample(samples: &[f32], step: f64) -> Vec<f32> {
    const HALF: usize = 8;
    const FINE: usize = 512;
    let kernel = |phase: usize| -> [f32; 2 * HALF] {
        std::array::from_fn(|tap| {
            let x = (tap + 1) as f64 - HALF as f64 - phase as f64 / FINE as f64;
            let sinc = if x == 0.0 {
                1.0
            } else {
                libm::sin(PI * x) / (PI * x)
            };
            (sinc * libm::cos(PI * x / (2 * HALF) as f64).powi(2)) as f32
        })
    };
    let kernels: Vec<_> = (0..=FINE).map(kernel).collect();
    let padded = [&[0.0; HALF - 1][..], samples, &[0.0; HALF + 1]].concat();
    let at = |index: usize| {
        let time = index as f64 * step;
        let kernel = &kernels[(time.fract() * FINE as f64 + 0.5) as usize];
        let near = padded[time as usize..].iter().zip(kernel);
        near.map(|(sample, weight)| sample * weight).sum::<f32>()
    };
    let count = (samples.len() as f64 / step).round() as usize;
    (0..count).map(at).collect()
}
