//! A transmitter that works a block at a time, and is keyed by its audio.

use std::collections::VecDeque;

use dsc_spec_model::Band;
use num_complex::Complex32;

use super::filter::{Decimator, Mixer};

/// How long the carrier is on before the audio, and after it.
const LEAD_S: f64 = 0.03;
const TAIL_S: f64 = 0.01;
/// How long the carrier takes to rise and to fall.
const RAMP_S: f64 = 0.002;

/// Turns audio into the emission of [`emit`](super::emit), with no carrier while that is silent.
pub struct Exciter {
    band: Band,
    /// Samples of IQ for each of audio.
    factor: usize,
    rate: f64,
    radians: f32,
    level: f32,
    tuner: Mixer,
    sideband: (Mixer, Decimator),
    /// The audio that waits for the carrier to come up.
    waiting: VecDeque<Complex32>,
    /// The samples of audio for which it stays keyed, and for which it has been.
    hold: usize,
    keyed: usize,
    envelope: f32,
    last: Complex32,
}

impl Exciter {
    /// How much later the emission has a sound than the audio.
    pub const DELAY_S: f64 = LEAD_S;

    /// Audio of full scale turns a VHF carrier by `radians`. `level` is the size of that carrier,
    /// or of an MF/HF emission whose audio is at half of full scale.
    pub fn new(
        band: Band,
        audio_rate: u32,
        factor: usize,
        offset_hz: f64,
        [radians, level]: [f64; 2],
    ) -> Self {
        let rate = f64::from(audio_rate);
        Self {
            band,
            factor,
            rate,
            radians: radians as f32,
            level: level as f32,
            tuner: Mixer::new(offset_hz, rate * factor as f64),
            sideband: (
                Mixer::new(-Band::CENTRE_HZ, rate),
                Decimator::new(rate, 800.0, 2400.0, 1),
            ),
            waiting: vec![Complex32::ZERO; (LEAD_S * rate) as usize].into(),
            hold: 0,
            keyed: 0,
            envelope: 0.0,
            last: Complex32::ZERO,
        }
    }

    /// How long it has been keyed without a break.
    pub fn keyed_s(&self) -> f64 {
        self.keyed as f64 / self.rate
    }

    pub fn push(&mut self, audio: &[f32]) -> Vec<Complex32> {
        let (mixer, filter) = &mut self.sideband;
        self.waiting.extend(match self.band {
            Band::Vhf => audio.iter().map(Complex32::from).collect(),
            Band::Hf => filter.push(audio.iter().map(|it| mixer.mix((4.0 * it).into()))),
        });
        let mut emission = Vec::with_capacity(audio.len() * self.factor);
        for &sample in audio {
            self.hold = match sample != 0.0 {
                true => ((LEAD_S + TAIL_S) * self.rate) as usize,
                false => self.hold.saturating_sub(1),
            };
            let step = (if self.hold > 0 { 1.0 } else { -1.0 } / (RAMP_S * self.rate)) as f32;
            self.envelope = (self.envelope + step).clamp(0.0, 1.0);
            self.keyed = if self.hold > 0 { self.keyed + 1 } else { 0 };
            let next = self.waiting.pop_front().unwrap_or_default();
            let last = std::mem::replace(&mut self.last, next);
            let size = self.envelope * self.level;
            emission.extend((1..=self.factor).map(|part| {
                let between = last + (next - last) * (part as f32 / self.factor as f32);
                match self.band {
                    _ if size == 0.0 => Complex32::ZERO,
                    Band::Vhf => {
                        (self.tuner).mix(Complex32::from_polar(size, between.re * self.radians))
                    }
                    Band::Hf => self.tuner.mix(between * size),
                }
            }));
        }
        emission
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Modulator;

    #[test]
    fn there_is_a_carrier_only_around_the_audio_and_it_has_the_index() {
        let tone = Modulator::new(Band::Vhf, 48_000).modulate(&[true; 120]);
        let mut exciter = Exciter::new(Band::Vhf, 48_000, 5, 0.0, [4.0, 0.25]);
        let silence = [0.0; 4800];
        let all = [&silence[..], &tone, &silence].map(|it| exciter.push(it));
        assert!(
            all[0]
                .iter()
                .chain(&all[2][12_000..])
                .all(|it| it.norm() == 0.0)
        );
        let steady = &all[1][1000..];
        assert!(steady.iter().all(|it| (it.norm() - 0.25).abs() < 1e-3));
        let index = steady.iter().map(|it| it.arg()).fold(0.0, f32::max);
        assert!((index - 2.0).abs() < 0.02, "{index}");
    }
}
