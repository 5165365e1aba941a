//! Each property on seeded input: random bytes for a structured one, and for raw bytes a real
//! input with a few of them changed.

use dsc_conformance::signal::{SampleFormat, render, wav_bytes};
use dsc_spec_model::Band;
use dsc_spec_model::m493::{Context, Edition};
use dsc_vectors::Air;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestRunner};
use rstest::rstest;

use crate::input::LIBRARY;
use crate::{audio, calls, check, files, framing, relatives, stations};

fn runner(cases: u32) -> TestRunner {
    TestRunner::new(Config {
        cases,
        rng_seed: RngSeed::Fixed(493),
        failure_persistence: None,
        ..Config::default()
    })
}

fn air() -> &'static Air {
    &LIBRARY
        .get(
            "m493/expansion/alert",
            Context::new(Edition::E16, Band::Vhf),
        )
        .unwrap()
        .air
}

#[rstest]
#[case::phasing(|it: &[u8]| check(framing::phasing, it))]
#[case::channel_damage(|it: &[u8]| check(framing::channel_damage, it))]
#[case::call_round_trip(|it: &[u8]| check(calls::call_round_trip, it))]
#[case::expansion(|it: &[u8]| check(calls::expansion, it))]
#[case::atis(|it: &[u8]| check(calls::atis, it))]
#[case::station(|it: &[u8]| check(stations::station, it))]
#[case::machines(|it: &[u8]| check(stations::machines, it))]
#[case::m825(|it: &[u8]| check(relatives::m825, it))]
#[case::m632(|it: &[u8]| check(relatives::m632, it))]
fn on_random_input(#[case] property: fn(&[u8])) {
    // Most bytes are odd, since `arbitrary` ends a list at an even one.
    let byte = prop_oneof![1 => any::<u8>(), 3 => any::<u8>().prop_map(|it| it | 1)];
    let held = runner(300).run(&prop::collection::vec(byte, 0..300), |bytes| {
        property(&bytes);
        Ok(())
    });
    held.unwrap();
}

#[rstest]
#[case::bit_stream(framing::bit_stream, air().bits().unwrap().into_iter().map(u8::from).collect())]
#[case::audio_receiver(audio::audio_receiver, SampleFormat::S16le.encode(&render(air(), 8000)))]
#[case::audio_file(audio::audio_file, wav_bytes(&[0.5; 20], 8000))]
#[case::vector_file(files::vector_file, include_bytes!("../seeds/vector_file/vectors.yaml").into())]
#[case::scenario_file(files::vector_file, include_bytes!("../seeds/vector_file/scenarios.yaml").into())]
#[case::device_file(files::device_file, include_bytes!("../../examples/devices/text-decoder.yaml").into())]
#[case::adapter_messages(files::adapter_messages, include_bytes!("../seeds/adapter_messages/test.jsonl").into())]
#[case::nmea(relatives::nmea, include_bytes!("../seeds/nmea/lines").into())]
fn on_changed_input(#[case] property: fn(&[u8]), #[case] seed: Vec<u8>) {
    let changes = prop::collection::vec((0..seed.len(), any::<u8>()), 0..4);
    let held = runner(100).run(&changes, |changes| {
        let mut bytes = seed.clone();
        changes.into_iter().for_each(|(at, byte)| bytes[at] = byte);
        property(&bytes);
        Ok(())
    });
    held.unwrap();
}
