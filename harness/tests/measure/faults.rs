//! Transmitters with one fault each, and ones just inside each limit.

use dsc_conformance::transmitter::{Kind, Source, judge_audio, judge_bits};
use dsc_reports::Verdict;
use dsc_spec_model::Band::{self, Hf, Vhf};
use dsc_spec_model::m493::{Class, Edition};
use proptest::prelude::*;
use rstest::rstest;

use crate::station::*;

type Change = fn(&mut Station);

fn changed(band: Band, symbols: &[u8], change: Change) -> Station {
    let mut station = Station::new(band, symbols);
    change(&mut station);
    station
}

fn with(symbols: &[u8], at: usize, symbol: u8) -> Vec<u8> {
    let mut symbols = symbols.to_vec();
    symbols[at] = symbol;
    symbols
}

fn high_bit_first(symbol: u8) -> [bool; 10] {
    word(symbol.reverse_bits() >> 1)
}

fn parity(symbol: u8) -> [bool; 10] {
    let mut bits = word(symbol);
    bits[7..].copy_from_slice(&[symbol.count_ones() % 2 == 1, false, false]);
    bits
}

fn count_low_bit_first(symbol: u8) -> [bool; 10] {
    let mut bits = word(symbol);
    bits.swap(7, 9);
    bits
}

fn count_of_ones(symbol: u8) -> [bool; 10] {
    std::array::from_fn(|at| word(symbol)[at] ^ (at >= 7))
}

fn one_bad_table_entry(symbol: u8) -> [bool; 10] {
    std::array::from_fn(|at| word(symbol)[at] ^ (symbol == 81 && at == 9))
}

#[rstest]
#[case::low_y(Vhf, |s: &mut Station| s.y_hz = 1289.5, &["A1/1.3.2"])]
#[case::high_b(Vhf, |s: &mut Station| s.b_hz = 2110.5, &["A1/1.3.2"])]
#[case::bell_202(Vhf, |s: &mut Station| (s.y_hz, s.b_hz) = (1200.0, 2200.0), &["A1/1.3.2"])]
#[case::tones_6_percent_high(Vhf, |s: &mut Station| (s.y_hz, s.b_hz) = (1378.0, 2226.0), &["A1/1.3.2"])]
#[case::rate_35_ppm_high(Vhf, |s: &mut Station| s.baud *= 1.000_035, &["A1/1.3.2"])]
#[case::rate_5_percent_low(Vhf, |s: &mut Station| s.baud *= 0.95, &["A1/1.3.2"])]
#[case::hf_rate_35_ppm_low(Hf, |s: &mut Station| s.baud *= 0.999_965, &["A1/1.3.1"])]
#[case::hf_rate_4_percent_high(Hf, |s: &mut Station| s.baud *= 1.04, &["A1/1.3.1"])]
#[case::hf_shift_of_200(Hf, |s: &mut Station| (s.y_hz, s.b_hz) = (1600.0, 1800.0), &["A1/1.3.1"])]
#[case::hf_11_hz_high(Hf, |s: &mut Station| (s.y_hz, s.b_hz) = (1626.0, 1796.0), &["A1/1.3.3"])]
#[case::hf_tones_5_percent_low(Hf, |s: &mut Station| (s.y_hz, s.b_hz) = (1534.0, 1696.0), &["A1/1.3.3"])]
#[case::swapped(Vhf, |s: &mut Station| (s.y_hz, s.b_hz) = (s.b_hz, s.y_hz), &["A1/1.4"])]
#[case::hf_swapped(Hf, |s: &mut Station| (s.y_hz, s.b_hz) = (s.b_hz, s.y_hz), &["A1/1.4"])]
fn a_fault_of_the_signal_fails(
    #[case] band: Band,
    #[case] fault: Change,
    #[case] clauses: &[&str],
) {
    let station = changed(band, TEST, fault);
    assert_breaks(&station.hear(&station.audio()), clauses);
}

#[rstest]
#[case::high_bit_first(|s: &mut Station| s.code = high_bit_first, &["A1/1.1.1"])]
#[case::parity(|s: &mut Station| s.code = parity, &["A1/1.1.1"])]
#[case::count_low_bit_first(|s: &mut Station| s.code = count_low_bit_first, &["A1/1.1.1"])]
#[case::count_of_ones(|s: &mut Station| s.code = count_of_ones, &["A1/1.1.1"])]
#[case::one_bad_table_entry(|s: &mut Station| s.code = one_bad_table_entry, &["A1/1.1.1"])]
#[case::one_wrong_dx_phasing(|s: &mut Station| s.dx[3] = 124, &["A1/3.2.1"])]
#[case::dx_phasing_of_126(|s: &mut Station| s.dx[..6].fill(126), &["A1/3.2.1"])]
#[case::rx_phasing_counts_up(|s: &mut Station| s.rx[..8].reverse(), &["A1/3.2.2"])]
#[case::rx_phasing_off_by_one(|s: &mut Station| s.rx[..8].iter_mut().for_each(|it| *it += 1), &["A1/3.2.2"])]
#[case::phasing_of_zeros(|s: &mut Station| { s.dx[..6].fill(0); s.rx[..8].fill(0) }, &["A1/3.2.1", "A1/3.2.2"])]
#[case::formats_differ(|s: &mut Station| (s.dx[7], s.rx[9]) = (116, 116), &["A1/4.1"])]
#[case::one_wrong_rx(|s: &mut Station| s.rx[12] = 33, &["A1/1.2.1"])]
#[case::one_wrong_dx(|s: &mut Station| s.dx[12] = 33, &["A1/1.2.1"])]
#[case::rx_is_filler(|s: &mut Station| s.rx[10..29].fill(126), &["A1/1.2.1"])]
#[case::wrong_ecc(|s: &mut Station| (s.dx[28], s.rx[30]) = (1, 1), &["A1/10.2"])]
#[case::format_twice_in_ecc(|s: &mut Station| { s.dx[28] ^= 120; s.rx[30] ^= 120 }, &["A1/10.2"])]
#[case::wrong_rx_ecc(|s: &mut Station| s.rx[30] ^= 1, &["A1/10.2"])]
#[case::last_ecc_unsent(|s: &mut Station| s.rx.truncate(30), &["A1/10.2"])]
#[case::wrong_third_eos(|s: &mut Station| s.dx[30] = 127, &["A1/9"])]
#[case::no_tail(|s: &mut Station| { s.dx.truncate(29); s.rx.truncate(29) }, &["A1/9", "A1/10.2"])]
#[case::stops_halfway(|s: &mut Station| { s.dx.truncate(18); s.rx.truncate(18) }, &["A1/9"])]
fn a_fault_of_framing_fails(
    #[case] fault: Change,
    #[case] clauses: &[&str],
    #[values(Vhf, Hf)] band: Band,
) {
    let station = changed(band, TEST, fault);
    assert_breaks(&station.hear(&station.audio()), clauses);
    assert_breaks(
        &only(judge_bits(&station.bits(), &station.setup())),
        clauses,
    );
}

/// Nothing in an encoder's own file is the fault of reception.
#[rstest]
fn two_faults_at_once_fail_in_a_file(
    #[values(count_of_ones, count_low_bit_first, high_bit_first)] code: fn(u8) -> [bool; 10],
    #[values(|s: &mut Station| s.rx.truncate(8), |s: &mut Station| { s.rx.remove(9); })]
    fault: Change,
    #[values(Vhf, Hf)] band: Band,
) {
    let mut station = changed(band, ALERT, fault);
    station.code = code;
    let mut setup = station.setup();
    setup.source = dsc_conformance::transmitter::Source::File;
    let sent = only(dsc_conformance::transmitter::judge_audio(
        &station.audio(),
        station.rate,
        &setup,
    ));
    assert_verdict(&sent, Verdict::Fail);
    assert!(!doubts(&sent).contains("reception"), "{}", doubts(&sent));
}

/// These move every later character, so other checks fail with the one that is named.
#[rstest]
#[case::rx_two_places_early(|s: &mut Station| { s.rx.remove(9); s.rx.push(126) }, "A1/1.2.1")]
#[case::rx_at_once(|s: &mut Station| { s.rx.truncate(8); s.rx.extend(&s.dx[8..]) }, "A1/1.2.1")]
#[case::no_repeats(|s: &mut Station| { s.dx.drain(8..10); s.rx.truncate(10) }, "A1/1.2.1")]
#[case::no_rx_lane(|s: &mut Station| s.rx.clear(), "A1/1.2.1")]
#[case::format_once(|s: &mut Station| { s.dx.remove(6); s.rx.remove(8); }, "A1/4.1")]
#[case::five_dx(|s: &mut Station| { s.dx.remove(0); s.rx.remove(0); }, "A1/3.2.1")]
#[case::seven_dx(|s: &mut Station| { s.dx.insert(0, 125); s.rx.insert(0, 112) }, "A1/3.2")]
fn a_fault_of_layout_fails(#[case] fault: Change, #[case] clause: &str) {
    let station = changed(Vhf, TEST, fault);
    let from_bits = only(judge_bits(&station.bits(), &station.setup()));
    for sent in [station.hear(&station.audio()), from_bits] {
        assert!(
            sent.broken().iter().any(|it| it.id() == clause),
            "{}",
            doubts(&sent)
        );
    }
}

#[rstest]
#[case(Vhf, 0, "A1/3.4.2")]
#[case(Vhf, 10, "A1/3.4.2")]
#[case(Vhf, 19, "A1/3.4.2")]
#[case(Vhf, 21, "A1/3.4.2")]
#[case(Vhf, 200, "A1/3.4.2")]
#[case(Hf, 20, "A1/3.4.1")]
#[case(Hf, 198, "A1/3.4.1")]
#[case(Hf, 400, "A1/3.4.1")]
fn the_wrong_number_of_dots_fails(#[case] band: Band, #[case] dots: usize, #[case] clause: &str) {
    let mut station = Station::new(band, TEST);
    station.set_dots(dots);
    let from_bits = only(judge_bits(&station.bits(), &station.setup()));
    for sent in [station.hear(&station.audio()), from_bits] {
        assert_breaks(&sent, &[clause]);
        assert_eq!(sent.dot_bits, Some(dots));
    }
}

#[rstest]
#[case::steady(|s: &mut Station| s.dots.fill(true))]
#[case::in_pairs(|s: &mut Station| s.dots = (0..20).map(|at| at & 2 == 0).collect())]
#[case::one_wrong(|s: &mut Station| s.dots[8] ^= true)]
fn dots_that_do_not_alternate_fail(#[case] fault: Change) {
    let station = changed(Vhf, TEST, fault);
    assert_breaks(&station.hear(&station.audio()), &["A1/3.4"]);
}

#[rstest]
#[case::test_ends_in_127(with(TEST, 20, 127), "A1/T4.7")]
#[case::unassigned_category(with(TEST, 6, 101), "A1/T3")]
#[case::eos_of_126(with(ALERT, 15, 126), "A1/9")]
#[case::hour_25(with(ALERT, 12, 25), "A1/8.1.3")]
#[case::a_symbol_short([&ALERT[..13], &ALERT[14..]].concat(), "A1/8.1")]
#[case::atis_without_its_9(with(ATIS, 1, 2), "A1/11")]
#[case::atis_ends_in_117(with(ATIS, 6, 117), "A1/9.2")]
fn a_fault_of_content_fails(#[case] symbols: Vec<u8>, #[case] clause: &str) {
    let station = Station::new(Vhf, &symbols);
    let sent = station.hear(&station.audio());
    assert!(
        sent.broken().iter().any(|it| it.id() == clause),
        "{}",
        doubts(&sent)
    );
    let read: Vec<_> = sent.symbols.iter().map(|it| it.unwrap().value()).collect();
    assert_eq!(read, symbols);
}

#[rstest]
#[case::nominal(Vhf, |_: &mut Station| ())]
#[case::tones_apart(Vhf, |s: &mut Station| (s.y_hz, s.b_hz) = (1290.2, 2109.8))]
#[case::tones_together(Vhf, |s: &mut Station| (s.y_hz, s.b_hz) = (1309.8, 2090.2))]
#[case::fast(Vhf, |s: &mut Station| s.baud *= 1.000_028)]
#[case::slow(Vhf, |s: &mut Station| s.baud *= 0.999_972)]
#[case::dots_start_with_y(Vhf, |s: &mut Station| s.dots.rotate_left(1))]
#[case::a_tone_leads_in(Vhf, |s: &mut Station| s.dots = [vec![true; 60], s.dots.clone()].concat())]
#[case::hf_high(Hf, |s: &mut Station| (s.y_hz, s.b_hz) = (1624.8, 1794.8))]
#[case::hf_low(Hf, |s: &mut Station| (s.y_hz, s.b_hz) = (1605.2, 1775.2))]
#[case::hf_wide(Hf, |s: &mut Station| (s.y_hz, s.b_hz) = (1612.6, 1787.4))]
#[case::hf_fast(Hf, |s: &mut Station| s.baud *= 1.000_028)]
#[case::hf_slow(Hf, |s: &mut Station| s.baud *= 0.999_972)]
fn a_transmitter_just_inside_passes(#[case] band: Band, #[case] change: Change) {
    let station = changed(band, TEST, change);
    let sent = station.hear(&station.audio());
    assert_verdict(&sent, Verdict::Pass);
    let bits = (sent.end_s - sent.start_s) * station.baud;
    assert!(
        (bits - 620.0 - sent.dot_bits.unwrap() as f64).abs() < 0.01,
        "{bits}"
    );
    assert_eq!(sent.characters.len(), 62);
}

#[rstest]
#[case(1.0009, Verdict::Pass)]
#[case(1.002, Verdict::Advisory)]
#[case(1.03, Verdict::Fail)]
fn edition_10_gives_the_rate_no_tolerance(#[case] speed: f64, #[case] verdict: Verdict) {
    let mut station = Station::new(Vhf, ALERT);
    station.baud *= speed;
    let mut setup = station.setup();
    setup.context.edition = Edition::E10;
    assert_verdict(
        &only(judge_audio(&station.audio(), station.rate, &setup)),
        verdict,
    );
}

#[rstest]
#[case(Class::A, Verdict::Pass)]
#[case(Class::Coast, Verdict::Fail)]
fn a_class_may_send_only_its_own_calls(#[case] class: Class, #[case] verdict: Verdict) {
    let station = Station::new(Vhf, ALERT);
    let mut setup = station.setup();
    setup.class = Some(class);
    assert_verdict(&only(judge_bits(&station.bits(), &setup)), verdict);
}

#[rstest]
#[case(20, 300.0)]
#[case(0, 283.33)]
fn atis_may_leave_out_its_dots(#[case] dots: usize, #[case] duration_ms: f64) {
    let mut station = Station::new(Vhf, ATIS);
    station.set_dots(dots);
    let sent = station.hear(&station.audio());
    assert_verdict(&sent, Verdict::Pass);
    assert_eq!((sent.kind, sent.dot_bits), (Kind::Atis, Some(dots)));
    assert!((figure(&sent, "duration").value - duration_ms).abs() < 0.01);
}

#[rstest]
#[case::half_the_dots(|s: &mut Station| s.set_dots(10), "A1/5")]
#[case::high_y(|s: &mut Station| s.y_hz = 1311.0, "A1/3.2")]
#[case::parity(|s: &mut Station| s.code = parity, "A1/2.8")]
#[case::wrong_third_eos(|s: &mut Station| s.dx[16] = 126, "A1/9.1")]
fn atis_is_held_to_its_own_text(#[case] fault: Change, #[case] clause: &str) {
    let station = changed(Vhf, ATIS, fault);
    let sent = station.hear(&station.audio());
    assert_breaks(&sent, &[clause]);
    assert_eq!(sent.broken()[0].document().name(), "M.1159");
}

#[rstest]
#[case::proper(0.0, true, &[])]
#[case::almost_half_a_bit(0.3, true, &[])]
#[case::a_bit(1.0, true, &["A1/11.1"; 4])]
#[case::a_pause(120.5, true, &["A1/11.1"; 4])]
#[case::no_expansion(0.0, false, &["A1/11.4"])]
fn an_attempt_is_five_alerts_with_no_gap_and_an_expansion(
    #[case] gap_bits: f64,
    #[case] expanded: bool,
    #[case] clauses: &[&str],
) {
    let mut station = Station::new(Vhf, ALERT);
    let mut audio = vec![0.0; 4000];
    for alert in 0..5 {
        if alert == 4 && expanded {
            station.expand(EXPANSION);
        }
        let phases = station.phases(&station.bits()).into_iter().flatten();
        audio.extend(phases.map(|phase| 0.5 * phase.sin() as f32));
        audio.resize(audio.len() + (40.0 * gap_bits) as usize, 0.0);
    }
    audio.extend([0.0; 4000]);
    let found = judge_audio(&audio, station.rate, &station.setup());
    let broken: Vec<_> = found
        .iter()
        .flat_map(|it| it.broken())
        .map(|it| it.id())
        .collect();
    let all: String = found.iter().map(doubts).collect();
    assert_eq!((found.len(), &broken[..]), (5, clauses), "{all}");
    assert_eq!(
        found[4].expansion_symbols.len(),
        if expanded { 6 } else { 0 }
    );
    if clauses.is_empty() {
        found
            .iter()
            .for_each(|it| assert_verdict(it, Verdict::Pass));
    }
}

#[rstest]
#[case::proper(|_: &mut Station| (), Verdict::Pass)]
#[case::in_place_of_the_tail(|s: &mut Station| { s.dx.drain(24..26); s.rx.drain(26..28); }, Verdict::Pass)]
#[case::wrong_ecc(|s: &mut Station| (s.dx[32], s.rx[34]) = (1, 1), Verdict::Advisory)]
fn the_framing_of_an_expansion_never_fails(#[case] change: Change, #[case] verdict: Verdict) {
    let mut station = Station::new(Vhf, ALERT);
    station.expand(EXPANSION);
    change(&mut station);
    let sent = station.hear(&station.audio());
    assert_verdict(&sent, verdict);
    assert_eq!(sent.expansion_symbols.len(), EXPANSION.len());
}

#[rstest]
#[case(1309.9, Verdict::Pass)]
#[case(1310.1, Verdict::Fail)]
fn a_steady_tone_has_the_same_limits(#[case] y_hz: f64, #[case] verdict: Verdict) {
    let station = Station {
        y_hz,
        ..Station::new(Vhf, TEST)
    };
    assert_verdict(&station.hear(&station.key(&[true; 1200])), verdict);
}

#[test]
fn keying_with_no_call_in_it_fails() {
    let mut station = Station::new(Vhf, TEST);
    station.code = |symbol| std::array::from_fn(|at| (u32::from(symbol) * 797) >> at & 1 == 1);
    let from_bits = only(judge_bits(&station.bits(), &station.setup()));
    for sent in [station.hear(&station.audio()), from_bits] {
        assert_breaks(&sent, &["A1/3.2"]);
    }
}

#[rstest]
#[case(Source::Auto, Verdict::Inconclusive)]
#[case(Source::File, Verdict::Fail)]
fn what_a_whole_file_lacks_was_never_sent(#[case] source: Source, #[case] verdict: Verdict) {
    let station = Station::new(Vhf, TEST);
    let mut setup = station.setup();
    setup.source = source;
    let audio = &station.audio()[station.sample(10)..];
    assert_verdict(&only(judge_audio(audio, station.rate, &setup)), verdict);
}

proptest! {
    /// Digits such as 02 and 16-23 are the phasing characters with the tones swapped.
    #[test]
    fn no_content_is_taken_for_the_start_of_another_call(
        body in prop::collection::vec(prop_oneof![Just(2u8), 16..24u8, 0..100u8, 104..112u8, Just(126)], 13..29),
    ) {
        let symbols = [&[120], &body[..], &[117]].concat();
        let station = Station::new(Vhf, &symbols);
        let found = judge_bits(&station.bits(), &station.setup());
        prop_assert_eq!(found.len(), 1);
        prop_assert_eq!(serde_json::json!(found[0].symbols), serde_json::json!(symbols));
    }
}
