//! Damage on the way to the recording is never the transmitter's fault.

#![allow(clippy::ptr_arg, reason = "some kinds of damage change the length")]

use std::f32::consts::TAU;

use dsc_conformance::signal::{Channel, Link, Modulator};
use dsc_conformance::transmitter::{Source, judge_audio};
use dsc_reports::Verdict;
use dsc_spec_model::Band::{self, Hf, Vhf};
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;
use rstest::rstest;

use crate::station::*;

/// Spoils the audio of a station at the sample given.
type Damage = fn(&Station, &mut Vec<f32>, usize);

fn squelch(station: &Station, audio: &mut Vec<f32>, at: usize) {
    station.add_noise(audio, 32.0);
    audio[..station.sample(at % 60)].fill(0.0);
    audio[station.sample(station.bits().len() - at % 50)..].fill(0.0);
}

fn fade(station: &Station, audio: &mut Vec<f32>, at: usize) {
    let period = station.sample(300) as f32;
    for (index, sample) in audio.iter_mut().enumerate() {
        *sample *= (TAU * (index as f32 - at as f32) / period / 2.0).sin();
    }
    station.add_noise(audio, 30.0);
}

fn burst(station: &Station, audio: &mut Vec<f32>, at: usize) {
    let len = station.sample(at % 40) - station.sample(0) + 20;
    station.add_noise(&mut audio[at..at + len], -5.0);
}

fn lost_samples(station: &Station, audio: &mut Vec<f32>, at: usize) {
    let at = at.clamp(
        station.sample(station.dots.len() + 20),
        station.sample(station.bits().len() - 40),
    );
    audio.drain(at..at + station.sample(at % 13 + 1) - station.sample(0));
}

fn echo(station: &Station, audio: &mut Vec<f32>, at: usize) {
    let (delay, len) = ((station.sample(1) - station.sample(0)) / 5, audio.len());
    for index in (delay..len).rev() {
        audio[index] += 0.8 * (TAU * (index + at) as f32 / len as f32).cos() * audio[index - delay];
    }
    station.add_noise(audio, 25.0);
}

#[rstest]
#[case::noise(|s: &Station, audio: &mut Vec<f32>, at: usize| s.add_noise(audio, 7.0 + (at % 14) as f64))]
#[case::squelch(squelch)]
#[case::fade(fade)]
#[case::burst(burst)]
#[case::echo(echo)]
#[case::lost_samples(lost_samples)]
#[case::dropout(|s: &Station, audio: &mut Vec<f32>, at: usize| audio[at.clamp(s.sample(s.dots.len() + 20), s.sample(550))..][..s.sample(0) / 2].fill(0.0))]
#[case::late_start(|_: &Station, audio: &mut Vec<f32>, at: usize| drop(audio.drain(..at / 3)))]
#[case::early_end(|_: &Station, audio: &mut Vec<f32>, at: usize| audio.truncate(at))]
fn damage_never_fails_a_good_transmitter(#[case] damage: Damage, #[values(Vhf, Hf)] band: Band) {
    let trials = std::env::var("TRIALS").map_or(12, |it| it.parse().unwrap());
    let (mut found, mut blamed) = (0, String::new());
    for seed in 0..trials {
        let mut station = Station {
            seed,
            ..Station::new(band, TEST)
        };
        station.rate = station.rate.min(16_000);
        let mut audio = station.audio();
        let at = Pcg32::seed_from_u64(seed)
            .random_range(station.sample(0)..station.sample(station.bits().len()));
        damage(&station, &mut audio, at);
        let mut setup = station.setup();
        setup.clock_ppm = 10.0;
        for sent in judge_audio(&audio, station.rate, &setup) {
            found += 1;
            if sent.verdict() > Verdict::Inconclusive {
                blamed += &format!("\nseed {seed}: {:?} {}", sent.kind, sent.cause().unwrap());
            }
        }
    }
    assert!(blamed.is_empty(), "{blamed}");
    assert!(2 * found > trials, "only {found} were found");
}

#[rstest]
#[case(Vhf, "fm=8")]
#[case(Vhf, "fm=25")]
#[case(Vhf, "deemphasis,clip=-10,noise=40")]
#[case(Vhf, "impulses=30:10")]
#[case(Vhf, "tone=1700:-8")]
#[case(Vhf, "call=-6")]
#[case(Hf, "fading=0.5:0.1,noise=40")]
#[case(Hf, "fading=2:1,tuning=45,noise=25")]
#[case(Hf, "impulses=20:20")]
#[case(Hf, "tone=1650:-6")]
fn no_channel_fails_a_good_transmitter(#[case] band: Band, #[case] channel: Channel) {
    let trials = std::env::var("TRIALS").map_or(4, |it| it.parse().unwrap());
    let mut blamed = String::new();
    for seed in 0..trials {
        let mut station = Station {
            seed,
            ..Station::new(band, TEST)
        };
        station.rate = station.rate.min(24_000);
        let mut audio = station.audio();
        channel.apply(
            &mut audio,
            Link::of(band, &Modulator::new(band, station.rate)),
            seed,
        );
        for sent in judge_audio(&audio, station.rate, &station.setup()) {
            if sent.verdict() > Verdict::Inconclusive {
                blamed += &format!("\nseed {seed}: {:?} {}", sent.kind, sent.cause().unwrap());
            }
        }
    }
    assert!(blamed.is_empty(), "{blamed}");
}

#[rstest]
#[case::mistuned(120.0, false)]
#[case::lower_sideband(-40.0, true)]
fn an_ssb_receiver_has_errors_of_its_own(#[case] by_hz: f64, #[case] mirrored: bool) {
    let mut station = Station::new(Hf, TEST);
    let half = if mirrored { -85.0 } else { 85.0 };
    (station.y_hz, station.b_hz) = (1700.0 + by_hz - half, 1700.0 + by_hz + half);
    let mut audio = station.audio();
    let mut setup = station.setup();
    setup.source = Source::Receiver;
    let declared = only(judge_audio(&audio, station.rate, &setup));
    station.add_noise(&mut audio, 35.0);
    for sent in [declared, station.hear(&audio)] {
        assert!(sent.verdict() <= Verdict::Inconclusive, "{}", doubts(&sent));
        assert!((figure(&sent, "carrier error").value - by_hz).abs() < 0.1);
    }
}

#[rstest]
#[case::short_dots(|s: &mut Station| s.set_dots(12), 32.0, "A1/3.4.2")]
#[case::wrong_rx(|s: &mut Station| s.rx[12] = 33, 22.0, "A1/1.2.1")]
#[case::high_tone(|s: &mut Station| s.b_hz = 2112.0, 14.0, "A1/1.3.2")]
fn moderate_noise_does_not_hide_a_fault(
    #[case] fault: fn(&mut Station),
    #[case] eb_n0_db: f64,
    #[case] clause: &str,
) {
    let mut station = Station::new(Vhf, TEST);
    fault(&mut station);
    let mut audio = station.audio();
    station.add_noise(&mut audio, eb_n0_db);
    assert_breaks(&station.hear(&audio), &[clause]);
}

#[rstest]
fn noise_and_silence_hold_nothing(
    #[values(Vhf, Hf)] band: Band,
    #[values(0, 1, 500_000)] len: usize,
) {
    let station = Station {
        rate: 8000,
        ..Station::new(band, TEST)
    };
    let mut audio = vec![0.0; len];
    assert_eq!(judge_audio(&audio, station.rate, &station.setup()), []);
    station.add_noise(&mut audio, 10.0);
    assert_eq!(judge_audio(&audio, station.rate, &station.setup()), []);
}

#[test]
fn every_call_of_a_long_recording_is_judged_once() {
    let station = Station {
        rate: 11_025,
        ..Station::new(Vhf, TEST)
    };
    let call = station.audio();
    let found = judge_audio(&call.repeat(60), station.rate, &station.setup());
    assert_eq!(found.len(), 60);
    for (index, sent) in found.iter().enumerate() {
        assert_verdict(sent, Verdict::Pass);
        let start_s = found[0].start_s + (index * call.len()) as f64 / 11_025.0;
        assert!((sent.start_s - start_s).abs() < 1e-4);
    }
}
