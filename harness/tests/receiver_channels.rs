//! Each channel model against what its definition says, and the receiver behind each.

use std::f64::consts::TAU;

use dsc_conformance::signal::{Channel, Link, Modulator, Receiver, Reception};
use dsc_spec_model::Band::{self, Hf, Vhf};
use dsc_spec_model::m493::{Frame, Sequence};
use rstest::rstest;

const RATE: u32 = 8000;
const CALL: &str = "120 00 21 79 06 30 100 21 73 45 68 90 109 126 08 29 10 08 29 10 117";

fn link(band: Band) -> Link {
    Link::of(band, &Modulator::new(band, RATE))
}

/// So many seconds of a tone of amplitude 0.5, after the channel.
fn tone_through(channel: &str, hz: f64, seconds: u32, seed: u64) -> Vec<f32> {
    let sample = |n| (0.5 * (TAU * hz * f64::from(n) / f64::from(RATE)).sin()) as f32;
    let mut samples = (0..seconds * RATE).map(sample).collect();
    let channel: Channel = channel.parse().unwrap();
    channel.apply(&mut samples, link(Vhf), seed);
    samples
}

fn amplitude_at(samples: &[f32], hz: f64) -> f64 {
    let (mut re, mut im) = (0.0, 0.0);
    for (n, &x) in samples.iter().enumerate() {
        let (sin, cos) = (TAU * hz * n as f64 / f64::from(RATE)).sin_cos();
        (re, im) = (re + f64::from(x) * cos, im + f64::from(x) * sin);
    }
    2.0 * f64::hypot(re, im) / samples.len() as f64
}

fn power(samples: &[f32]) -> f64 {
    samples.iter().map(|&x| f64::from(x * x)).sum::<f64>() / samples.len() as f64
}

/// A hard limit leaves a square wave, whose fundamental is 4/π of its height.
#[rstest]
#[case("clean", 1300.0, 1300.0, 0.5)]
#[case("tuning=-123", 1700.0, 1577.0, 0.5)]
#[case("tuning=-123", 1700.0, 1823.0, 0.0)]
#[case("clock=10000", 2100.0, 2121.0, 0.5)]
#[case("preemphasis", 2100.0, 2100.0, 0.614)]
#[case("deemphasis", 1300.0, 1300.0, 0.647)]
#[case("preemphasis,deemphasis", 1300.0, 1300.0, 0.5)]
#[case("fm=40", 2100.0, 2100.0, 0.49)]
#[case("clip=-20", 1301.0, 1301.0, 0.0636)]
#[case("tone=1000:-6", 1300.0, 1000.0, 0.25)]
fn a_tone_comes_out(#[case] channel: &str, #[case] sent: f64, #[case] hz: f64, #[case] level: f64) {
    let found = amplitude_at(&tone_through(channel, sent, 1, 1), hz);
    assert!((found - level).abs() < 0.002 + 0.03 * level, "{found}");
}

/// Noise: 0.25 × 8000 / (4 × 1200 × 10). Impulses: the squares of 0.659ⁿ cos(n × 67.5°) add up
/// to 1.247.
#[rstest]
#[case("noise=10", 0.041_67)]
#[case("call=-6", 0.031_4)]
#[case("impulses=200:20", 200.0 * 25.0 * 1.247 / 8000.0)]
fn silence_takes_on_the_stated_power(#[case] channel: &str, #[case] expected: f64) {
    let found = power(&tone_through(channel, 0.0, 20, 1));
    assert!((found / expected - 1.0).abs() < 0.08, "{found}");
}

/// Above the threshold the noise follows the carrier dB for dB, and below it grows faster.
#[test]
fn fm_has_a_threshold() {
    let noise_db = |cnr| 10.0 * power(&tone_through(&format!("fm={cnr}"), 0.0, 2, 1)).log10();
    assert!((noise_db(20) - noise_db(30) - 10.0).abs() < 0.5);
    assert!(noise_db(2) - noise_db(12) > 14.0);
}

/// A Rayleigh signal is 10 dB or more below its mean for 9.5% of the time.
#[test]
fn fading_is_rayleigh() {
    let runs = (0..40).map(|seed| tone_through("fading=2:10", 1700.0, 2, seed));
    let powers: Vec<_> = runs
        .flat_map(|it| it.chunks(40).map(power).collect::<Vec<_>>())
        .collect();
    let mean = powers.iter().sum::<f64>() / powers.len() as f64;
    let deep = powers.iter().filter(|&&it| it < 0.0125).count() as f64 / powers.len() as f64;
    assert!((mean / 0.125 - 1.0).abs() < 0.1, "{mean}");
    assert!((deep - 0.095).abs() < 0.02, "{deep}");
}

const EVERY_KIND: &str = "noise=6.5,tuning=-40,clock=30,preemphasis,deemphasis,fm=12,\
    fading=2:0.5,impulses=5:20,clip=3,tone=1700:-6,call=-10";

#[test]
fn the_seed_alone_decides() {
    let run = |seed| tone_through(EVERY_KIND, 1300.0, 1, seed);
    assert!(run(1) == run(1) && run(1) != run(2));
    assert!(tone_through(EVERY_KIND, 1300.0, 0, 1).is_empty());
}

#[test]
fn a_channel_is_written_as_it_is_read() {
    let json = format!("{EVERY_KIND:?}");
    let channel: Channel = serde_json::from_str(&json).unwrap();
    assert_eq!(serde_json::to_string(&channel).unwrap(), json);
    let loose: Channel = " De-emphasis , Tone = 1700 : -6,".parse().unwrap();
    assert_eq!(loose.to_string(), "deemphasis,tone=1700:-6");
}

#[rstest]
#[case("hum=3", "one of noise=DB, tuning=HZ")]
#[case("tone=1700", "expected tone=HZ:DB, found \"tone=1700\"")]
#[case("deemphasis=1", "expected deemphasis, found")]
#[case("noise=nan", "DB from -100 to 100")]
#[case("fading=2:-1", "HZ from 0 to 50")]
fn a_bad_channel_says_what_it_should_be(#[case] text: &str, #[case] message: &str) {
    let error = text.parse::<Channel>().unwrap_err().to_string();
    assert!(error.contains(message), "{error}");
}

fn hear(band: Band, channel: &str, jumps: bool, seed: u64) -> Vec<Reception> {
    let mut modulator = Modulator::new(band, RATE);
    modulator.delay_s = 0.1 + seed as f64 * 1e-4;
    modulator.phase_jumps = jumps.then_some(seed);
    let mut samples = modulator.modulate(&Frame::new(&CALL.parse().unwrap(), 20).bits());
    samples.resize(samples.len() + 800, 0.0);
    let channel: Channel = channel.parse().unwrap();
    channel.apply(&mut samples, link(band), seed);
    Receiver::new(RATE, Some(band)).unwrap().receive(&samples)
}

#[rstest]
#[case(Vhf, "noise=4", false)]
#[case(Hf, "noise=4", false)]
#[case(Vhf, "noise=9", true)]
#[case(Hf, "noise=9", true)]
#[case(Vhf, "deemphasis,deemphasis,noise=12", false)]
#[case(Vhf, "preemphasis,clip=-20", false)]
#[case(Vhf, "fm=4", false)]
#[case(Vhf, "impulses=10:30,noise=12", false)]
#[case(Vhf, "call=-6", false)]
#[case(Vhf, "tone=1700:-6", false)]
#[case(Hf, "tuning=437,clock=300,noise=5", false)]
#[case(Hf, "fading=2:1,noise=20", false)]
#[case(Hf, "tone=1000:10", false)]
#[case(Hf, "call=-6", false)]
fn the_receiver_copes(#[case] band: Band, #[case] channel: &str, #[case] jumps: bool) {
    let sent = CALL.parse::<Sequence>().unwrap().received();
    let calls = (0..20).flat_map(|seed| hear(band, channel, jumps, seed));
    let valid: Vec<_> = calls.filter(|call| call.valid).collect();
    assert!(valid.iter().all(|call| call.symbols == sent));
    assert!(valid.len() >= 18, "{} of 20", valid.len());
}

#[rstest]
fn the_signal_to_noise_ratio_is_estimated(
    #[values(Vhf, Hf)] band: Band,
    #[values((4.0, false), (15.0, false), (10.0, true))] signal: (f64, bool),
) {
    let (db, jumps) = signal;
    let calls = (0..10).flat_map(|seed| hear(band, &format!("noise={db}"), jumps, seed));
    let estimates: Vec<_> = calls.map(|call| call.snr_db).collect();
    let mean = estimates.iter().sum::<f64>() / estimates.len() as f64;
    assert!((mean - db).abs() < 1.0, "{estimates:?}");
}
