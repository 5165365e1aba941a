//! The cause that is given for a decoder's fault. Each decoder here has one, and must be told that
//! one, once.

use std::collections::BTreeSet;
use std::f32::consts::TAU;

use dsc_conformance::{Report, Suite};
use dsc_reports::{Record, Verdict};
use dsc_spec_model::Band;
use dsc_spec_model::m493::{Context, Deframer, Edition};
use rstest::rstest;
use serde_json::json;

const RATE: u32 = 12_000;
const BIT: usize = 10;

/// What a decoder has heard, as its fault may change it.
struct Heard {
    /// From the first dot on.
    bits: Vec<bool>,
    /// The sample at which they begin, and the silence after them.
    start: usize,
    tail_s: f32,
}

type Change = fn(&mut Heard);
type Edit = fn(&mut Vec<u8>) -> Option<bool>;

/// A plain decoder for clean VHF calls. `edit` may change a call's symbols, and says whether it is
/// valid, if it is to be printed at all.
fn decode(samples: &[f32], change: Change, edit: Edit) -> Vec<Report> {
    let start = samples.iter().position(|&it| it != 0.0).unwrap_or(1) - 1;
    let end = samples.iter().rposition(|&it| it != 0.0).unwrap_or(0) + 1;
    let level = |bit: &[f32], hz: f32| {
        let turn = |at: usize| TAU * hz * at as f32 / RATE as f32;
        let sum = |part: fn(f32) -> f32| {
            bit.iter()
                .enumerate()
                .map(|(at, it)| it * part(turn(at)))
                .sum::<f32>()
        };
        sum(f32::sin).hypot(sum(f32::cos))
    };
    let bits = samples[start..end]
        .chunks(BIT)
        .map(|it| level(it, 1300.0) > level(it, 2100.0));
    let mut heard = Heard {
        bits: bits.collect(),
        start,
        tail_s: (samples.len() - end) as f32 / RATE as f32,
    };
    change(&mut heard);
    let report = |call: dsc_spec_model::m493::Deframed| {
        let mut symbols: Vec<_> = call.symbols.iter().flatten().map(|it| it.value()).collect();
        let valid = edit(&mut symbols)? && call.valid;
        Report::from_json(&json!({"valid": valid, "symbols": symbols}))
    };
    Deframer::decode(heard.bits)
        .into_iter()
        .filter_map(report)
        .collect()
}

fn run(change: Change, edit: Edit, families: &[&str]) -> Record {
    let suite = Suite::new(Context::new(Edition::E16, Band::Vhf));
    let suite = families
        .iter()
        .fold(suite, |suite, it| suite.only(&format!("m493/{it}")));
    suite.test_decoder(RATE, |samples| decode(samples, change, edit))
}

/// Checks that the run has one finding, and gives its clauses.
#[track_caller]
fn only_finding(record: &Record, cause: &str) -> BTreeSet<String> {
    let failed = record.cases.iter().filter(|it| it.verdict == Verdict::Fail);
    let causes: BTreeSet<_> = failed
        .clone()
        .filter_map(|it| it.cause.as_deref())
        .collect();
    assert_eq!(Vec::from_iter(causes), [cause], "{}", record.to_terminal());
    assert_eq!(record.to_terminal().matches("FAIL M.493").count(), 1);
    failed.flat_map(|it| it.broken.clone()).collect()
}

fn dots(heard: &Heard) -> usize {
    // The phasing starts with Y, so it ends the pattern or adds two bits to it.
    let run = heard
        .bits
        .windows(2)
        .take_while(|it| it[0] != it[1])
        .count()
        + 1;
    if heard.bits[run - 1] && heard.bits[run] && heard.bits[run + 1] && heard.bits[run + 2] {
        run - 3
    } else {
        run
    }
}

fn keep_if(heard: &mut Heard, is_heard: bool) {
    heard.bits.retain(|_| is_heard);
}

fn each_word(heard: &mut Heard, change: fn(&mut [bool])) {
    heard.bits[20..].chunks_exact_mut(10).for_each(change);
}

const SOME: &[&str] = &[
    "alert",
    "individual",
    "relay*",
    "dots",
    "wrong-ecc",
    "values/group",
];

#[rstest]
#[case::dots_21(|it: &mut Heard| keep_if(it, dots(it) > 20), "the device needs 21 dots: it misses a call behind 20 that start with B", "A1/3.4.2")]
#[case::dots_40(|it: &mut Heard| keep_if(it, dots(it) > 30), "the device needs more than 20 dots: it misses a call behind 20 that start with B", "A1/3.4.2")]
#[case::dots_from_y(|it: &mut Heard| keep_if(it, it.bits[0] && dots(it).is_multiple_of(2)), "the device needs dots that start with Y: it misses a call behind 20 that start with B", "A1/3.4.2")]
#[case::no_bit_timing(|it: &mut Heard| keep_if(it, it.start % BIT < 5), "a call is not received when it starts a little later", "A1/3.1")]
#[case::check_bits_reversed(|it: &mut Heard| each_word(it, |word| word[7..].reverse()), "no call is received: the device reads the check bits low bit first", "A1/1.1.1")]
#[case::counts_ones(|it: &mut Heard| each_word(it, |word| word[7..].iter_mut().for_each(|bit| *bit ^= true)), "no call is received: the device counts the ones, not the zeros", "A1/1.1.1")]
fn a_fault_below_the_symbols(#[case] change: Change, #[case] cause: &str, #[case] clause: &str) {
    let record = run(change, |_| Some(true), SOME);
    assert!(only_finding(&record, cause).contains(clause));
}

#[test]
fn a_decoder_that_holds_its_output_back_is_told_so_and_not_failed() {
    let record = run(|it| keep_if(it, it.tail_s > 3.0), |_| Some(true), SOME);
    assert_eq!(record.verdict(), Verdict::NotTested);
    assert!(
        record
            .to_terminal()
            .contains("needs more audio after the call")
    );
}

fn is_addressed_relay(symbols: &[u8]) -> bool {
    symbols.len() == 28 && symbols[12] == 112
}

#[rstest]
#[case::no_relay_layout(|it: &mut Vec<u8>| (!is_addressed_relay(it)).then_some(true), "no addressed call that names a casualty is received", "A1/8.2")]
#[case::one_layout(|it: &mut Vec<u8>| (it.len() == 21 || it[0] == 123).then_some(true), "no call that names a casualty, all-ships call, distress alert or position reply is received", "A1/8.1")]
#[case::only_127(|it: &mut Vec<u8>| it.ends_with(&[127]).then_some(true), "no call with end of sequence 117 (answer wanted) or 122 (answer) is received", "A1/9")]
#[case::printed_as_not_valid(
    |it: &mut Vec<u8>| Some(it[0] != 112 || std::mem::replace(&mut it[12], 0) == 0),
    "a call is printed but marked as not valid, and is first wrong in its `time_utc`",
    "A1/8.1.3"
)]
fn a_type_of_call_that_is_missed(#[case] edit: Edit, #[case] cause: &str, #[case] clause: &str) {
    let clauses = only_finding(
        &run(
            |_| {},
            edit,
            &["alert", "individual", "relay-*", "wrong-ecc"],
        ),
        cause,
    );
    assert!(
        clauses.contains(clause) && !clauses.contains("A1/4.1"),
        "{clauses:?}"
    );
}

#[rstest]
#[case::west(|it: &mut Vec<u8>| (it[0] != 112 || (it[7] / 10).is_multiple_of(2)).then_some(true), "a call is not received for some values of its `position`", "A1/8.1.2")]
#[case::ecc_as_eos(
    |it: &mut Vec<u8>| (it.iter().fold(0, |a, b| a ^ b) != 127).then_some(true),
    "a call is not received when its ECC has a value that has another use too",
    "A1/10.2"
)]
#[case::one_word(
    |it: &mut Vec<u8>| (!it.contains(&55) && it.iter().fold(0, |a, b| a ^ b) != 55).then_some(true),
    "a call is not received when it holds a certain symbol, in a field or as its ECC",
    "A1/1.1.1"
)]
fn one_value_among_several_is_isolated(
    #[case] edit: Edit,
    #[case] cause: &str,
    #[case] clause: &str,
) {
    let record = run(|_| {}, edit, &["values/alert", "position", "word"]);
    assert!(only_finding(&record, cause).contains(clause));
}
