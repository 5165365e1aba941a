//! The power of each tone over one bit, four times a bit, at every tuning that is searched.

use dsc_spec_model::Band;
use num_complex::Complex32;

use super::baseband::{RATE, TICK};
use super::math::phasor;

/// Steps in a bit.
pub(super) const STEPS: usize = 4;
/// The MF/HF tones that are listened to. They lie a quarter of the shift apart, so that each
/// serves as the Y tone of one tuning and the B tone of another.
const HF_TONES: usize = 32;
const HF_SPACING_HZ: f64 = 42.5;
/// Baseband samples in an MF/HF step.
const HF_STEP: usize = 12;

/// Powers stand in rows of one step each. The lower tone of lane `l` is in column `l`, and its
/// upper tone `apart` further on.
pub(super) struct Bank {
    band: Band,
    /// For each sample of a step: the real parts of the tones, and the imaginary ones.
    mixers: Vec<[[f32; HF_TONES]; 2]>,
    /// How far each tone turns in a step.
    turn: [[f32; HF_TONES]; 2],
    /// The sums over the last one, two and three steps.
    partial: [[[f32; HF_TONES]; 2]; STEPS - 1],
}

impl Bank {
    pub fn new(band: Band) -> Self {
        let row = |samples: f64| {
            let tone = |column| phasor(samples * hf_tone_hz(column) / RATE as f64);
            let tones: [_; HF_TONES] = std::array::from_fn(tone);
            [tones.map(|tone| tone.re), tones.map(|tone| tone.im)]
        };
        let samples = if band == Band::Hf { HF_STEP } else { 0 };
        Self {
            band,
            mixers: (0..samples).map(|n| row(-(n as f64))).collect(),
            turn: row(HF_STEP as f64),
            partial: Default::default(),
        }
    }

    /// Baseband samples in a step.
    pub fn step(&self) -> usize {
        RATE / STEPS / self.band.baud() as usize
    }

    /// Values in a row.
    pub fn lanes(&self) -> usize {
        match self.band {
            Band::Vhf => 1,
            Band::Hf => HF_TONES,
        }
    }

    /// The tuning of a lane, unless it only fills the row.
    pub fn offset_hz(&self, lane: usize) -> Option<f64> {
        match self.band {
            Band::Vhf => Some(0.0),
            Band::Hf => (lane + 4 < HF_TONES).then(|| hf_tone_hz(lane + 2)),
        }
    }

    /// Appends the rows for one tick, of which `samples` also has the three samples before. Each
    /// row is for the bit that ends with its step.
    #[inline(always)]
    pub fn push(&mut self, samples: &[Complex32], low: &mut Vec<f32>, high: &mut Vec<f32>) {
        match self.band {
            Band::Vhf => vhf(samples, low, high),
            Band::Hf => {
                for step in samples[STEPS - 1..].as_chunks().0 {
                    let powers = self.hf(step);
                    low.extend_from_slice(&powers);
                    high.extend_from_slice(&powers[4..]);
                    high.extend_from_slice(&powers[HF_TONES - 4..]);
                }
            }
        }
    }

    #[inline(always)]
    fn hf(&mut self, step: &[Complex32; HF_STEP]) -> [f32; HF_TONES] {
        let mut sum = [[0.0; HF_TONES]; 2];
        for (x, [re, im]) in step.iter().zip(&self.mixers) {
            for tone in 0..HF_TONES {
                sum[0][tone] += x.re * re[tone] - x.im * im[tone];
                sum[1][tone] += x.re * im[tone] + x.im * re[tone];
            }
        }
        let [re, im] = &self.turn;
        let mut longer = sum;
        for partial in &mut self.partial {
            let earlier = std::mem::replace(partial, longer);
            for tone in 0..HF_TONES {
                let (a, b) = (earlier[0][tone], earlier[1][tone]);
                longer[0][tone] = sum[0][tone] + (a * re[tone] - b * im[tone]);
                longer[1][tone] = sum[1][tone] + (a * im[tone] + b * re[tone]);
            }
        }
        let mut powers = [0.0; HF_TONES];
        for tone in 0..HF_TONES {
            powers[tone] = longer[0][tone] * longer[0][tone] + longer[1][tone] * longer[1][tone];
        }
        powers
    }
}

fn hf_tone_hz(column: usize) -> f64 {
    (column as f64 - (HF_TONES / 2) as f64) * HF_SPACING_HZ
}

/// The tones turn by 30 degrees a sample, one each way, so they share their sums.
#[inline(always)]
fn vhf(samples: &[Complex32], low: &mut Vec<f32>, high: &mut Vec<f32>) {
    const COS_15: f32 = 0.965_925_8;
    const SIN_15: f32 = 0.258_819_04;
    const BOTH_45: f32 = std::f32::consts::FRAC_1_SQRT_2;
    let samples = &samples[..TICK + STEPS - 1];
    let mut powers = [[0.0; TICK]; 2];
    for n in 0..TICK {
        let [a, b, c, d] = [samples[n], samples[n + 1], samples[n + 2], samples[n + 3]];
        let even = (a + d) * BOTH_45 + (b + c) * COS_15;
        let odd = (d - a) * BOTH_45 + (c - b) * SIN_15;
        let odd = Complex32::new(-odd.im, odd.re);
        powers[0][n] = (even + odd).norm_sqr();
        powers[1][n] = (even - odd).norm_sqr();
    }
    low.extend_from_slice(&powers[0]);
    high.extend_from_slice(&powers[1]);
}
