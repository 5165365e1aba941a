//! How near the figures come to the truth, and whether their uncertainties are honest.

use dsc_conformance::transmitter::{Kind, Transmission, judge_audio};
use dsc_reports::Verdict;
use dsc_spec_model::Band::{self, Hf, Vhf};
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;
use rstest::rstest;

use crate::station::*;

/// A transmitter that is off in every way by an amount that `seed` picks.
fn drawn(band: Band, seed: u64) -> Station {
    let mut random = Pcg32::seed_from_u64(seed);
    let mut station = Station::new(band, TEST);
    station.y_hz += random.random_range(-9.0..9.0);
    station.b_hz += random.random_range(-9.0..9.0);
    station.baud *= 1.0 + random.random_range(-200e-6..200e-6);
    station.seed = seed;
    station
}

/// The error and the stated uncertainty of Y and B in hertz, and of the rate in ppm.
fn errors(station: &Station, sent: &Transmission) -> [(f64, f64); 3] {
    let truths = [
        ("Y tone", station.y_hz, 1.0),
        ("B tone", station.b_hz, 1.0),
        ("bit rate", station.baud, 1e6 / station.baud),
    ];
    truths.map(|(name, truth, scale)| {
        let figure = figure(sent, name);
        (
            (figure.value - truth).abs() * scale,
            figure.uncertainty * scale,
        )
    })
}

/// The worst error of each figure over 16-bit recordings with no noise.
fn worst(band: Band, rate: u32, filtered: bool, trials: u64) -> [f64; 3] {
    (0..trials).fold([0.0; 3], |worst, seed| {
        let station = Station {
            rate,
            ..drawn(band, seed)
        };
        let mut audio = station.audio();
        if filtered {
            de_emphasise(&mut audio, rate);
        }
        audio
            .iter_mut()
            .for_each(|it| *it = (*it * 32_768.0).round() / 32_768.0);
        let errors = errors(&station, &station.hear(&audio));
        std::array::from_fn(|at| errors[at].0.max(worst[at]))
    })
}

/// For each figure, the share of trials whose interval holds the truth, and the median uncertainty.
fn coverage(
    band: Band,
    phase: Phase,
    filtered: bool,
    eb_n0_db: f64,
    trials: u64,
) -> [(f64, f64); 3] {
    let trial = |seed| {
        let mut station = Station {
            phase,
            ..drawn(band, seed)
        };
        station.rate = station.rate.min(22_050);
        let mut audio = station.audio();
        if filtered {
            de_emphasise(&mut audio, station.rate);
        }
        station.add_noise(&mut audio, eb_n0_db);
        errors(&station, &station.hear(&audio))
    };
    let all: Vec<_> = (0..trials).map(trial).collect();
    std::array::from_fn(|figure| {
        let covered = all.iter().filter(|it| it[figure].0 <= it[figure].1).count();
        let mut stated: Vec<_> = all.iter().map(|it| it[figure].1).collect();
        stated.sort_by(f64::total_cmp);
        (covered as f64 / trials as f64, stated[stated.len() / 2])
    })
}

#[rstest]
fn a_clean_call_gives_tones_within_half_a_hertz_and_the_rate_within_10_ppm(
    #[values(Vhf, Hf)] band: Band,
    #[values(8000, 44_100)] rate: u32,
    #[values(false, true)] filtered: bool,
) {
    let [y_hz, b_hz, ppm] = worst(band, rate, filtered, 2);
    assert!(
        y_hz < 0.5 && b_hz < 0.5 && ppm < 10.0,
        "{y_hz} {b_hz} {ppm}"
    );
}

#[rstest]
#[case(Vhf, Phase::Continuous, 100, 0.9..=0.99)]
#[case(Hf, Phase::Continuous, 50, 0.9..=0.99)]
#[case::with_an_allowance_for_filters(Vhf, Phase::Random, 30, 0.93..=1.0)]
fn the_truth_is_within_the_uncertainty_about_95_times_in_100(
    #[case] band: Band,
    #[case] phase: Phase,
    #[case] trials: u64,
    #[case] expected: std::ops::RangeInclusive<f64>,
) {
    let shares = coverage(band, phase, false, 18.0, trials).map(|it| it.0);
    assert!(
        expected.contains(&(shares.iter().sum::<f64>() / 3.0)),
        "{shares:?}"
    );
}

#[rstest]
#[case::vhf(Vhf, false)]
#[case::de_emphasised(Vhf, true)]
#[case::hf(Hf, false)]
#[ignore = "prints the tables of docs/measure.md; takes minutes"]
fn tables(#[case] band: Band, #[case] filtered: bool) {
    let name = format!("{band}, de-emphasis {filtered}");
    for rate in [8000, 48_000] {
        println!("{name}, {rate} Hz: {:.4?}", worst(band, rate, filtered, 20));
    }
    for (phase, eb_n0_db, trials) in [
        (Phase::Continuous, 20.0, 400),
        (Phase::Continuous, 30.0, 400),
        (Phase::Random, 30.0, 100),
    ] {
        let found = coverage(band, phase, filtered, eb_n0_db, trials);
        println!("{name}, {phase:?}, {eb_n0_db} dB: {found:.3?}");
    }
}

#[rstest]
fn the_phase_need_not_be_continuous(
    #[values(Vhf, Hf)] band: Band,
    #[values(Phase::Random, Phase::Restarted, Phase::Switched)] phase: Phase,
    #[values(false, true)] filtered: bool,
) {
    let station = Station {
        phase,
        ..Station::new(band, TEST)
    };
    let mut audio = station.audio();
    if filtered {
        de_emphasise(&mut audio, station.rate);
    }
    let sent = station.hear(&audio);
    assert!(sent.verdict() <= Verdict::Inconclusive, "{}", doubts(&sent));
    let [y, b, _] = errors(&station, &sent);
    assert!(filtered || y.0.max(b.0) < 0.5, "{y:?} {b:?}");
}

#[test]
fn the_clock_of_the_recording_is_part_of_the_uncertainty() {
    let station = Station::new(Vhf, TEST);
    let mut setup = station.setup();
    setup.clock_ppm = 100.0;
    let sent = only(judge_audio(&station.audio(), station.rate, &setup));
    assert!((figure(&sent, "bit rate").uncertainty - 0.12).abs() < 0.001);
    assert!((figure(&sent, "B tone").uncertainty - 0.21).abs() < 0.01);
    assert_eq!(check(&sent, "bit rate").verdict, Verdict::Inconclusive);
}

#[rstest]
fn test_signals_are_measured_however_long_they_last(
    #[values(Vhf, Hf)] band: Band,
    #[values(700, 20_000)] bits: usize,
    #[values(Kind::SteadyB, Kind::SteadyY, Kind::Dots)] kind: Kind,
) {
    let station = Station {
        rate: 8000,
        ..drawn(band, 3)
    };
    let bit = |at: usize| kind == Kind::SteadyY || kind == Kind::Dots && at % 2 == 1;
    let sent = station.hear(&station.key(&Vec::from_iter((0..bits).map(bit))));
    assert_eq!(sent.kind, kind);
    assert!(((sent.end_s - sent.start_s) * station.baud - bits as f64).abs() < 50.0);
    let (found, truth, within) = match kind {
        Kind::SteadyB => (sent.tone_b_hz, station.b_hz, 0.01),
        Kind::SteadyY => (sent.tone_y_hz, station.y_hz, 0.01),
        _ => (sent.baud, station.baud, 2e-6 * station.baud),
    };
    assert!((found.unwrap() - truth).abs() < within, "{found:?} {truth}");
}
