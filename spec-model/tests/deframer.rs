//! The bit decoder, against the receiver's rules and against damage.

mod common;

use common::sequence;
use dsc_spec_model::m493::Lane::{self, Dx, Rx};
use dsc_spec_model::m493::Place::{self, Ecc, Eos, Eos2, Eos3, Format1, Format2};
use dsc_spec_model::m493::{Deframed, Deframer, Frame, Sequence, Symbol, Word, phasing};
use proptest::prelude::*;
use rstest::rstest;

const ALERT: &str = "112 SHIP 105 WHERE 12 34 100 127";
const CALL: &str = "120 COAST 100 SHIP 100 126 90 00 72 NONE 117";
const REPLY: &str = "120 COAST 108 SHIP 121 126 WHERE 126 12 34 122";
const SHORT: &str = "112 SHIP 105 WHERE 100 127";
const ATIS: &str = "121 92 17 04 56 78 127";
const EXPANSION: &str = "100 05 72 59 33 127";
const LOST: Word = Word::masked(0);

fn frame(call: &str) -> Frame {
    Frame::new(&sequence(call), 20)
}

fn expanded() -> Frame {
    let mut frame = frame(ALERT);
    frame.append_expansion(&sequence(EXPANSION));
    frame
}

/// The valid calls. Nothing else may come out.
fn calls(bits: Vec<bool>) -> Vec<Sequence> {
    let calls = Deframer::decode(bits);
    calls.iter().map(|call| call.sequence().unwrap()).collect()
}

fn losing(call: &str, copies: &[(Lane, Place)]) -> Vec<Deframed> {
    let mut frame = frame(call);
    for &(lane, place) in copies {
        *frame.word_mut(lane, place).unwrap() = LOST;
    }
    Deframer::decode(frame.bits())
}

/// The words of M.1159 Figure 2, written out here rather than by [`Frame`]. The ECC is 57.
#[test]
fn words_on_air() {
    let phasing = "125 111 125 110 125 109 125 108 125 107 125 106 121 105 121 104";
    let rest = "92 121 17 121 04 92 56 17 78 04 127 56 57 78 127 127 127 57";
    let words = Sequence::read_symbols(&format!("{phasing} {rest}")).unwrap();
    let bits = words.iter().flat_map(|symbol| symbol.word().bits());
    assert_eq!(calls(bits.collect()), [sequence(ATIS)]);
}

#[test]
fn a_call_comes_out_60_bits_after_its_end_with_its_place() {
    let mut deframer = Deframer::default();
    for start in [0, 600] {
        let bits = frame(ALERT).bits().into_iter().chain([true; 60]);
        let out: Vec<_> = bits.map(|bit| deframer.push(bit)).collect();
        assert_eq!(out.iter().position(Option::is_some), Some(599));
        assert_eq!(out[599].as_ref().unwrap().bits, start + 20..start + 540);
        assert_eq!(deframer.finish(), []);
    }
}

/// The DX characters fit a character later too, and so does an RX one that repeats the last.
/// Read from there, the call lacks only the 00 of its address, and its ECC holds.
#[rstest]
fn a_wrong_phasing_character_does_not_shift_the_call(#[values(1, 2, 3)] wrong: usize) {
    let mut frame = frame(CALL);
    for index in 1..=wrong {
        frame.words_mut()[Rx.slot(index)] = Symbol::masked(112 - index as u8).word();
    }
    assert_eq!(calls(frame.bits()), [sequence(CALL)]);
}

#[test]
fn every_minimal_phasing_pattern_locks_and_nothing_less() {
    let keeping = |kept: &[phasing::Character]| {
        let mut frame = frame(CALL);
        for character in phasing::Character::all().filter(|it| !kept.contains(it)) {
            frame.words_mut()[character.slot()] = LOST;
        }
        calls(frame.bits()).len()
    };
    for pattern in phasing::minimal_patterns() {
        assert_eq!([keeping(&pattern), keeping(&pattern[1..])], [1, 0]);
    }
    assert_eq!(
        keeping(&Vec::from_iter(phasing::Character::all().take(6))),
        0
    );
}

#[rustfmt::skip]
#[rstest]
#[case::one_format(ALERT, &[(Dx, Format1), (Rx, Format1), (Dx, Format2)], false)]
#[case::each_format(ALERT, &[(Dx, Format1), (Rx, Format2)], true)]
#[case::addressed(CALL, &[(Dx, Format1), (Rx, Format1), (Dx, Format2)], true)]
#[case::no_format(CALL, &[(Dx, Format1), (Rx, Format1), (Dx, Format2), (Rx, Format2)], false)]
#[case::only_the_first_eos(CALL, &[(Rx, Eos), (Dx, Eos2), (Dx, Eos3)], true)]
#[case::only_the_last_eos(CALL, &[(Dx, Eos), (Rx, Eos), (Dx, Eos2)], true)]
#[case::no_eos(CALL, &[(Dx, Eos), (Rx, Eos), (Dx, Eos2), (Dx, Eos3)], false)]
#[case::atis(ATIS, &[(Dx, Eos2), (Dx, Eos3)], true)]
#[case::wrong_length(SHORT, &[(Dx, Eos2)], true)]
#[case::wrong_length(SHORT, &[(Dx, Eos2), (Dx, Eos3)], false)]
#[case::wrong_length(SHORT, &[(Dx, Eos), (Rx, Eos)], false)]
fn lost_copies(#[case] call: &str, #[case] copies: &[(Lane, Place)], #[case] taken: bool) {
    let found: Vec<_> = losing(call, copies).iter().filter_map(Deframed::sequence).collect();
    assert_eq!(found, Vec::from_iter(taken.then(|| sequence(call))));
}

#[rstest]
fn either_lane_alone_is_enough(#[values(Dx, Rx)] lane: Lane) {
    let places = Place::all(21).filter(|place| place.slot(lane, 21).is_some());
    let copies: Vec<_> = places.map(|place| (lane, place)).collect();
    assert_eq!(losing(CALL, &copies)[0].sequence(), Some(sequence(CALL)));
}

/// Symbol 20 of a position reply stands where another call has its EOS.
#[rstest]
#[case(CALL, Place::Symbol(3))]
#[case(CALL, Ecc)]
#[case(SHORT, Ecc)]
#[case(REPLY, Place::Symbol(20))]
fn a_character_lost_twice_is_not_guessed(#[case] call: &str, #[case] place: Place) {
    let found = losing(call, &[(Dx, place), (Rx, place)]);
    let mut expected = sequence(call).received();
    if let Place::Symbol(index) = place {
        expected[index] = None;
    }
    assert_eq!(found.len(), 1);
    assert_eq!((&found[0].symbols, found[0].sequence()), (&expected, None));
}

#[rstest]
#[case(Format1, 116, true)]
#[case(Format2, 12, true)]
#[case(Ecc, 12, true)]
#[case(Eos, 12, true)]
#[case(Place::Symbol(3), 12, false)]
fn a_dx_copy_that_turns_into_another_symbol(#[case] at: Place, #[case] to: u8, #[case] ok: bool) {
    let mut frame = frame(CALL);
    *frame.word_mut(Dx, at).unwrap() = Symbol::masked(to).word();
    let valid: Vec<_> = Deframer::decode(frame.bits())
        .iter()
        .map(|it| it.valid)
        .collect();
    assert_eq!(valid, [ok]);
}

/// Some of these have an ECC of 117, 122 or 127, and all have 122 as a telecommand.
#[test]
fn an_eos_value_elsewhere_does_not_end_the_call() {
    for (a, b) in (0..100).flat_map(|a| [(a, 0), (a, 64)]) {
        let call = format!("120 COAST 106 SHIP 109 122 {} {a} {b} NONE 117", a % 30);
        assert_eq!(calls(frame(&call).bits()), [sequence(&call)]);
    }
}

#[rstest]
fn any_command_and_any_length(#[values(0, 1, 62)] digits: usize, #[values(100, 103)] format: u8) {
    let call = format!("{format} {} 127", "07 ".repeat(digits));
    assert_eq!(calls(frame(&call).bits()), [sequence(&call)]);
    assert_eq!(calls(frame("99 07 127").bits()), []);
}

#[test]
fn a_distress_attempt_with_an_expansion_after_some_alerts() {
    let attempt = [
        frame(ALERT),
        expanded(),
        frame(ALERT),
        frame(ALERT),
        expanded(),
    ];
    let found = Deframer::decode(attempt.iter().flat_map(Frame::bits));
    let expansions: Vec<_> = found.iter().map(|it| it.expansion.clone()).collect();
    let expected = [false, true, false, false, true].map(|it| it.then(|| sequence(EXPANSION)));
    assert_eq!(expansions, expected);
    assert!(
        found
            .iter()
            .all(|it| it.sequence() == Some(sequence(ALERT)))
    );
}

#[test]
fn an_expansion_in_place_of_the_later_eos_copies() {
    let mut words = expanded().words().to_vec();
    // The alert is 52 words. Each lane of the expansion moves up by two.
    for slot in (48..words.len() - 4).filter(|slot| ![49, 51].contains(slot)) {
        words[slot] = words[slot + 4];
    }
    words.truncate(words.len() - 4);
    let found = Deframer::decode(words.iter().flat_map(|word| word.bits()));
    assert_eq!(found[0].expansion, Some(sequence(EXPANSION)));
}

/// The expansion's words start at 52, and each RX copy is five words after its DX copy.
#[rstest]
#[case::specifier_once(&[52], LOST, true)]
#[case::digits_twice(&[54, 59], LOST, false)]
#[case::wrong_digits(&[54, 59], Symbol::masked(6).word(), false)]
#[case::ecc_once(&[64], LOST, true)]
#[case::ecc_twice(&[64, 69], LOST, false)]
fn damage_to_an_expansion(#[case] slots: &[usize], #[case] word: Word, #[case] kept: bool) {
    let mut frame = expanded();
    for &slot in slots {
        frame.words_mut()[slot] = word;
    }
    let found = Deframer::decode(frame.bits());
    assert_eq!((found[0].valid, found[0].expansion.is_some()), (true, kept));
}

#[test]
fn a_call_cut_short_anywhere_does_not_hide_the_next() {
    let first = frame(CALL).bits();
    for cut in 0..first.len() {
        let found = Deframer::decode([&first[..cut], &frame(ALERT).bits()].concat());
        let last = found.last().and_then(Deframed::sequence);
        assert_eq!(last, Some(sequence(ALERT)), "{cut}");
        let mut valid = found.iter().rev().skip(1).filter_map(Deframed::sequence);
        // The DX copy of the ECC ends 50 bits before the call does.
        match valid.next() {
            Some(call) => assert_eq!(call, sequence(CALL), "{cut}"),
            None => assert!(cut < first.len() - 50, "{cut}"),
        }
    }
}

#[test]
fn many_false_starts_do_not_hide_a_call() {
    // Three phasing characters each, so that no lock displaces the one before.
    let weak = |call| {
        let mut frame = frame(call);
        frame.words_mut()[3..12].fill(LOST);
        frame.bits()
    };
    let bits = [weak(CALL)[20..180].repeat(20), weak(ALERT)].concat();
    assert_eq!(calls(bits), [sequence(ALERT)]);
}

proptest! {
    #[test]
    fn a_call_is_found_in_noise(
        before in prop::collection::vec(any::<bool>(), 0..2000),
        after in prop::collection::vec(any::<bool>(), 0..200),
    ) {
        let found = Deframer::decode([before, frame(REPLY).bits(), after].concat());
        let valid: Vec<_> = found.iter().filter_map(Deframed::sequence).collect();
        prop_assert_eq!(valid, [sequence(REPLY)]);
    }
}
