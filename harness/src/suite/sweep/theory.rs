//! What an ideal plain receiver achieves in white noise: it knows the timing, decides each bit
//! alone without regard to phase, and takes the first copy that passes its check.

use std::f64::consts::{PI, TAU};

use dsc_reports::Point;
use dsc_spec_model::Band;
use dsc_spec_model::m493::Symbol;

/// The symbols of an individual call, with its ECC.
const CHARACTERS: i32 = 22;

/// The chance that a bit is wrong. The tones overlap, more so on VHF, so this is the rule for
/// correlated signals, in its form as one integral.
pub(super) fn bit_error_rate(band: Band, eb_n0_db: f64) -> f64 {
    const STEPS: u32 = 720;
    let angle = PI * band.shift_hz() / band.baud();
    let apart = (1.0 - (angle.sin() / angle).powi(2)).sqrt();
    let ratio = ((1.0 - apart) / (1.0 + apart)).sqrt();
    let energy = 10f64.powf(eb_n0_db / 10.0) * (1.0 + apart) / 4.0;
    let term = |step| {
        let spread =
            1.0 + 2.0 * ratio * (TAU * f64::from(step) / f64::from(STEPS)).sin() + ratio * ratio;
        (1.0 - ratio * ratio) / spread * (-energy * spread).exp()
    };
    (0..STEPS).map(term).sum::<f64>() / f64::from(2 * STEPS)
}

pub(super) fn point(band: Band, level_db: f64) -> Point {
    let p = bit_error_rate(band, level_db);
    let becoming = |from: Symbol, to: Symbol| {
        let errors = (from.word().value() ^ to.word().value()).count_ones() as i32;
        p.powi(errors) * (1.0 - p).powi(10 - errors)
    };
    let pairs = Symbol::all().flat_map(|from| Symbol::all().map(move |to| becoming(from, to)));
    let (right, passes) = (
        (1.0 - p).powi(10),
        pairs.sum::<f64>() / Symbol::COUNT as f64,
    );
    let character = right + (1.0 - passes) * right;
    let mut point = Point::default();
    (point.level_db, point.success) = (level_db, character.powi(CHARACTERS));
    (point.success_interval, point.symbol_error_rate) = ([point.success; 2], Some(1.0 - character));
    point
}

#[cfg(test)]
mod tests {
    use rand::{RngExt, SeedableRng};
    use rand_distr::StandardNormal;
    use rstest::rstest;

    use super::*;

    /// Two correlators, sample by sample, on one bit in complex noise.
    #[rstest]
    fn the_rule_agrees_with_a_simulation(#[values(Band::Vhf, Band::Hf)] band: Band) {
        use num_complex::Complex64;
        const SAMPLES: u32 = 16;
        let (trials, eb_n0_db) = (20_000, 6.0);
        let turns = band.shift_hz() / band.baud() / f64::from(SAMPLES);
        let other: Vec<_> = (0..SAMPLES)
            .map(|n| Complex64::cis(TAU * turns * f64::from(n)))
            .collect();
        let rms = (f64::from(SAMPLES) / 2.0 / 10f64.powf(eb_n0_db / 10.0)).sqrt();
        let mut random = rand_pcg::Pcg32::seed_from_u64(1);
        let mut noise = || rms * random.sample::<f64, _>(StandardNormal);
        let mut is_wrong = || {
            let heard: Vec<_> = other
                .iter()
                .map(|_| Complex64::new(1.0 + noise(), noise()))
                .collect();
            let wrong: Complex64 = heard.iter().zip(&other).map(|(a, b)| a * b).sum();
            wrong.norm() > heard.iter().sum::<Complex64>().norm()
        };
        let rate = (0..trials).filter(|_| is_wrong()).count() as f64 / f64::from(trials);
        assert!(
            (rate / bit_error_rate(band, eb_n0_db) - 1.0).abs() < 0.07,
            "{rate}"
        );
    }
}
