//! Matched filters for the two tones, at any timing.

use std::f64::consts::PI;

use dsc_spec_model::m493::Word;
use num_complex::Complex32;

use super::baseband::{Baseband, RATE};
use super::math::phasor;

/// One bit's correlation with the B tone and with the Y tone. A tone of amplitude 1 gives its
/// phase at the start of the bit.
pub(super) type Bit = [Complex32; 2];
/// The bits of one word.
pub(super) type Bits = [Bit; Word::BITS];

/// Where the words of a call stand in time and frequency.
#[derive(Debug, Clone, Copy)]
pub(super) struct Clock {
    /// The start of a word, in baseband samples.
    pub start: f64,
    /// Baseband samples in a bit.
    pub period: f64,
    /// The B tone and the Y tone, from 1700 Hz.
    pub hz: [f64; 2],
}

impl Clock {
    /// The same clock so many bits later.
    pub fn after(self, bits: f64) -> Self {
        Self {
            start: self.start + bits * self.period,
            ..self
        }
    }

    /// The same clock with both tones `hz` higher.
    pub fn raised(self, hz: f64) -> Self {
        Self {
            hz: self.hz.map(|tone| tone + hz),
            ..self
        }
    }

    pub fn baud(self) -> f64 {
        RATE as f64 / self.period
    }

    /// How far the phase moves in a bit of each tone.
    pub fn turns(self) -> [Complex32; 2] {
        self.hz.map(|hz| phasor(hz / self.baud()))
    }

    /// How many turns the B tone gains on the Y tone in a bit.
    pub fn index(self) -> f64 {
        (self.hz[0] - self.hz[1]) / self.baud()
    }

    /// What each tone leaves in the other's filter, for a correlation of 1 in its own.
    pub fn leak(self) -> [Complex32; 2] {
        let half = phasor(self.index() / 2.0);
        let leak = half * (half.im / (PI * self.index()) as f32);
        [leak, leak.conj()]
    }
}

/// Running sums of a stretch of baseband mixed down by each tone, so that the correlation over
/// any bit is a difference of two.
pub(super) struct Tones {
    sums: Vec<Bit>,
    /// The time of the first sum, and that at which the mixers have zero phase.
    origin: f64,
    hz: [f64; 2],
}

impl Tones {
    /// Covers `words` words from the clock's start, and `margin` bits to either side.
    pub fn new(baseband: &Baseband, clock: Clock, words: usize, margin: f64) -> Self {
        let first = clock.after(-margin).start as i64 - 4;
        let last = Self::reach(clock, words, margin) as i64;
        let steps = clock.hz.map(|hz| phasor(-hz / RATE as f64));
        let mut mixers = clock.hz.map(|hz| phasor(-0.5 * hz / RATE as f64));
        let mut sum = Bit::default();
        let mut samples = baseband.copy(first, (last - first) as usize);
        let word = samples.len().div_ceil(words);
        samples.chunks_mut(word).for_each(blank);
        let sums = samples.iter().map(|sample| {
            let before = sum;
            sum = [sum[0] + sample * mixers[0], sum[1] + sample * mixers[1]];
            mixers = [mixers[0] * steps[0], mixers[1] * steps[1]];
            before
        });
        Self {
            sums: sums.collect(),
            origin: first as f64 - 0.5,
            hz: clock.hz,
        }
    }

    /// The time up to which `new` reads the baseband.
    pub fn reach(clock: Clock, words: usize, margin: f64) -> f64 {
        clock.after((words * Word::BITS) as f64 + margin).start + 5.0
    }

    /// The word at the clock's start. The clock's tones may be a little off those of the sums.
    pub fn word(&self, clock: Clock) -> Bits {
        let start = clock.start - self.origin;
        let scale = 1.0 / clock.period as f32;
        let mut phases = self.hz.map(|hz| phasor(hz * start / RATE as f64) * scale);
        let turns = self.hz.map(|hz| phasor(hz / clock.baud()));
        let mut before = self.sum_at(start);
        std::array::from_fn(|index| {
            let after = self.sum_at(start + (index + 1) as f64 * clock.period);
            let bit = [0, 1].map(|tone| (after[tone] - before[tone]) * phases[tone]);
            phases = [phases[0] * turns[0], phases[1] * turns[1]];
            before = after;
            bit
        })
    }

    /// Cubic interpolation, since a VHF bit has only four samples.
    fn sum_at(&self, time: f64) -> Bit {
        let whole = (time as usize).clamp(1, self.sums.len() - 3);
        let t = ((time - whole as f64) as f32).clamp(0.0, 1.0);
        let (outer, inner) = (t * (t - 1.0) / 6.0, (t + 1.0) * (t - 2.0) / 2.0);
        let weights = [outer * (2.0 - t), -inner * t, outer * (t + 1.0)];
        let [a, b, c, d] = [0, 1, 2, 3].map(|index| self.sums[whole - 1 + index]);
        [0, 1].map(|tone| {
            let from_b = |other: Bit| other[tone] - b[tone];
            b[tone] + from_b(a) * weights[0] + from_b(c) * weights[1] + from_b(d) * weights[2]
        })
    }
}

/// Silences clicks, while they are still short: after the matched filters they fill whole bits.
fn blank(samples: &mut [Complex32]) {
    // Gaussian noise passes this multiple of its mean power once in a thousand samples.
    const LIMIT: f32 = 7.0;
    for _ in 0..3 {
        let (mut total, mut most, mut count) = (0.0, 0.0, 0.0);
        for power in samples.iter().map(Complex32::norm_sqr) {
            (total, count) = (total + power, count + f32::from(power > 0.0));
            most = if power > most { power } else { most };
        }
        let limit = LIMIT * total / count;
        if most <= 1.5 * limit {
            return;
        }
        let clicks = samples.iter_mut().filter(|x| x.norm_sqr() > limit);
        clicks.for_each(|x| *x = Complex32::ZERO);
    }
}

/// Which tone a word has in each bit: 0 for B, 1 for Y.
pub(super) fn tone_of(word: Word, index: usize) -> usize {
    usize::from(word.value() >> index & 1)
}

/// The stronger tone of each bit.
pub(super) fn hard_word(bits: &Bits) -> Word {
    Word::from_bits(bits.map(|[b, y]| y.norm_sqr() > b.norm_sqr()))
}

/// The correlations of a word's own tones, turned so that a continuous phase lines them all up.
pub(super) fn aligned(bits: &Bits, word: Word, turns: [Complex32; 2]) -> [Complex32; Word::BITS] {
    let mut phase = Complex32::ONE;
    std::array::from_fn(|index| {
        let tone = tone_of(word, index);
        let aligned = bits[index][tone] * phase;
        phase *= turns[tone].conj();
        aligned
    })
}

/// The power in a word's own tones.
pub(super) fn power(bits: &Bits, word: Word) -> f32 {
    let own = |index: usize| bits[index][tone_of(word, index)].norm_sqr();
    (0..Word::BITS).map(own).sum()
}

/// The power in the other tones that the word's own do not account for: ten samples of the noise,
/// whatever the phase does.
pub(super) fn stray_power(bits: &Bits, word: Word, leak: [Complex32; 2]) -> f32 {
    let stray = |index: usize| {
        let tone = tone_of(word, index);
        (bits[index][1 - tone] - leak[tone] * bits[index][tone]).norm_sqr()
    };
    (0..Word::BITS).map(stray).sum::<f32>() / (1.0 - leak[0].norm_sqr())
}
