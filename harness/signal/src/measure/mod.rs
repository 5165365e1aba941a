//! Estimates of a frequency-shift keyed signal, for any two tones and any rate. No verdicts.
//!
//! ```text
//! samples --track--> rough bits --(the caller picks a span)--> Keying --slice--> bits as sent
//! ```
//!
//! Unlike a receiver, nothing here uses the code to mend a bit.

mod beacon;
mod coherent;
mod element;
pub mod framing;
mod keying;
mod piecewise;
mod regression;
mod slicer;
mod steady;
mod switching;
mod track;

use dsc_spec_model::Band;

pub use beacon::{BLOCKS_PER_MINUTE, Stretch, wander_hz};
pub use keying::Keying;
pub use slicer::{Element, Heard};
pub use steady::steady_tones;
pub use track::{Tick, track};

/// The standard deviations that hold 95% of a normal distribution.
const COVERAGE: f64 = 1.96;

/// Two tones and a rate.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Fsk {
    /// The tone of a zero, which is the higher, then that of a one.
    pub tones_hz: [f64; 2],
    pub baud: f64,
}

impl Fsk {
    fn shift_hz(self) -> f64 {
        self.tones_hz[0] - self.tones_hz[1]
    }
}

impl From<Band> for Fsk {
    fn from(band: Band) -> Self {
        Self {
            tones_hz: [band.tone_b_hz(), band.tone_y_hz()],
            baud: band.baud(),
        }
    }
}

/// A piece of a recording. Times count from its first sample.
#[derive(Debug, Clone, Copy)]
pub struct Clip<'a> {
    pub samples: &'a [f32],
    pub rate: f64,
}

impl Clip<'_> {
    pub fn duration_s(self) -> f64 {
        self.samples.len() as f64 / self.rate
    }

    /// The indices of the samples between two times, as far as there are any.
    fn between(self, from_s: f64, to_s: f64) -> std::ops::Range<usize> {
        let index = |s: f64| ((s * self.rate).ceil() as usize).min(self.samples.len());
        index(from_s)..index(to_s).max(index(from_s))
    }

    /// The level about which the signal swings between two times.
    pub fn bias(self, from_s: f64, to_s: f64) -> Estimate {
        // The taper keeps an unfinished cycle at either end out of the mean.
        let tapered = |samples: &[f32]| {
            let (mut sum, mut weights) = (0.0, f64::MIN_POSITIVE);
            for (index, &sample) in samples.iter().enumerate() {
                let weight = (index as f64 * (samples.len() - index) as f64).powi(2);
                sum += weight * f64::from(sample);
                weights += weight;
            }
            sum / weights
        };
        let samples = &self.samples[self.between(from_s, to_s)];
        let parts = samples.chunks_exact((samples.len() / 8).max(1));
        let parts: Vec<_> = parts.map(tapered).collect();
        Estimate::new(tapered(samples), Estimate::mean(&parts).uncertainty)
    }
}

/// A value, and the half-width of the interval that holds the truth 95 times in 100.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Estimate {
    pub value: f64,
    pub uncertainty: f64,
}

impl Estimate {
    pub fn new(value: f64, uncertainty: f64) -> Self {
        Self { value, uncertainty }
    }

    /// The mean of independent readings.
    fn mean(values: &[f64]) -> Self {
        let count = values.len().max(1) as f64;
        let mean = values.iter().sum::<f64>() / count;
        let squares: f64 = values.iter().map(|value| (value - mean).powi(2)).sum();
        let freedom = (count - 1.0).max(1.0);
        Self::new(mean, student(freedom) * (squares / freedom / count).sqrt())
    }

    pub fn scaled(self, by: f64) -> Self {
        Self::new(by * self.value, by * self.uncertainty)
    }

    /// Adds an independent source of error.
    pub fn widened(self, by: f64) -> Self {
        Self::new(self.value, self.uncertainty.hypot(by))
    }

    /// One estimate from two of the same quantity. If they disagree, it covers both.
    pub fn pooled(self, other: Self) -> Self {
        let [a, b] = [self, other].map(|it| it.uncertainty.max(1e-12).powi(-2));
        let value = (a * self.value + b * other.value) / (a + b);
        Self::new(value, (a + b).powf(-0.5)).covering([self, other])
    }

    /// Widens the estimate to reach any estimate from a part of the signal that contradicts it.
    /// A drift or a dropout then shows as doubt, and not as a precise wrong figure.
    fn covering(mut self, parts: impl IntoIterator<Item = Self>) -> Self {
        for part in parts {
            let apart = (part.value - self.value).abs();
            if apart > 1.5 * part.uncertainty {
                self.uncertainty = self.uncertainty.max(apart);
            }
        }
        self
    }
}

/// Student's factor for 95%, to within 3% from three degrees of freedom up.
fn student(freedom: f64) -> f64 {
    COVERAGE + 2.4 / freedom + 3.0 / (freedom * freedom)
}

/// The middle value, or zero if there is none.
fn median(values: impl IntoIterator<Item = f64>) -> f64 {
    let mut values: Vec<_> = values.into_iter().collect();
    let middle = values.len() / 2;
    if values.is_empty() {
        return 0.0;
    }
    *values.select_nth_unstable_by(middle, f64::total_cmp).1
}

/// The first, middle and last third of `items`.
fn thirds<T>(items: &[T]) -> impl Iterator<Item = &[T]> {
    items.chunks(items.len().div_ceil(3).max(1))
}
