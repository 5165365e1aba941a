//! The reply to each kind of call, against symbols worked out from Figures A1-2 and A1-3 and the
//! tables of calls.

mod common;

use std::time::Duration;

use common::{read, sequence};
use dsc_spec_model::Band::{self, Hf, Vhf};
use dsc_spec_model::m493::Edition::{self, E10, E16};
use dsc_spec_model::m493::station::{Setup, Station};
use dsc_spec_model::m493::{
    Answer, Call, Class, Context, Field, Identity, IllegalCall, Position, Stated, Symbol, Tuning,
    parse,
};
use dsc_spec_model::station::{Heard, Input, Machine, Output};
use rstest::rstest;

const BUSY: Answer = Answer::Unable(Symbol::masked(102));
const CHANNEL_8: Answer = Answer::Changed {
    mode: None,
    rx: Tuning::VhfChannel(8),
    tx: None,
};
const FEC: Answer = Answer::Changed {
    mode: Symbol::new(113),
    rx: Tuning::Hundreds(41775),
    tx: Some(Tuning::Hundreds(42095)),
};

fn ship() -> Identity {
    "217345689".parse().unwrap()
}

fn coast() -> Identity {
    "002179063".parse().unwrap()
}

fn here() -> Answer {
    let position = Position::from_degrees(50.5, 4.25).unwrap();
    Answer::Position(
        Stated::Known(position),
        Stated::Known("12:34".parse().unwrap()),
    )
}

fn ended() -> Answer {
    Answer::Ended("00:06:50".parse().unwrap())
}

fn reply(edition: Edition, band: Band, call: &str, answer: Answer) -> Result<Call, IllegalCall> {
    let call = read(call, edition, band).fields;
    Call::reply(&call, ship(), answer, Context::new(edition, band))
}

/// Each call is from the coast to the ship. It is given as format, category and what follows the
/// sender; the reply as what follows its sender.
#[rustfmt::skip]
#[rstest]
#[case::able(E16, Hf, 120, 110, "109 126 04 12 50 04 41 70", Answer::Able, "109 126 04 12 50 04 41 70")]
#[case::duplex(E16, Vhf, 120, 100, "101 126 90 00 26 NONE", Answer::Able, "100 126 90 00 26 NONE")]
#[case::duplex(E10, Vhf, 120, 100, "101 112 90 00 26 NONE", Answer::Able, "101 112 90 00 26 NONE")]
#[case::duplex(E16, Vhf, 123, 100, "101 126 90 00 26 106 12", Answer::Able, "101 126 90 00 26 106 12")]
#[case::channel(E16, Vhf, 120, 100, "100 126 90 00 06 90 00 06", CHANNEL_8, "100 126 90 00 08 NONE")]
#[case::mode(E16, Hf, 120, 100, "109 126 55 WHERE", FEC, "113 126 04 17 75 04 20 95")]
#[case::mode(E10, Hf, 120, 100, "106 115 NONE NONE", FEC, "113 126 04 17 75 04 20 95")]
#[case::unable(E16, Vhf, 120, 108, "100 126 90 00 06 NONE", BUSY, "104 102 90 00 06 NONE")]
#[case::acs(E16, Hf, 120, 106, "109 122 04 12 50 NONE", Answer::Able, "109 126 04 12 50 NONE")]
#[case::acs(E16, Hf, 120, 106, "109 122 04 12 50 NONE", BUSY, "104 102 NONE NONE")]
#[case::business(E10, Hf, 120, 106, "109 126 04 12 50 NONE", BUSY, "104 102 04 12 50 NONE")]
#[case::test_call(E16, Vhf, 120, 108, "118 126 NONE NONE", Answer::Able, "118 126 NONE NONE")]
#[case::tuned_test(E10, Hf, 120, 108, "118 126 04 12 50 NONE", Answer::Able, "118 126 NONE NONE")]
#[case::poll(E16, Hf, 120, 100, "103 126 NONE NONE", Answer::Able, "103 126 NONE NONE")]
#[case::position(E16, Vhf, 120, 108, "121 126 NONE NONE", here(), "121 126 WHERE 126 12 34")]
#[case::position(E10, Vhf, 120, 100, "121 126 NONE NONE", here(), "121 126 WHERE 126 12 34")]
#[case::no_position(E16, Vhf, 120, 108, "121 126 NONE NONE", BUSY, "121 126 NONE NONE 126 126")]
#[case::no_position(E10, Vhf, 120, 108, "121 126 NONE NONE", BUSY, "104 102 NONE NONE")]
#[case::registration(E10, Hf, 120, 100, "121 126 55 WHERE", Answer::Able, "121 126 55 WHERE")]
#[case::end_of_call(E16, Vhf, 123, 100, "105 126 90 00 26 106 12", ended(), "105 126 00 06 50 106 12")]
fn answers(
    #[case] edition: Edition,
    #[case] band: Band,
    #[case] format: u8,
    #[case] category: u8,
    #[case] body: &str,
    #[case] answer: Answer,
    #[case] expected: &str,
) {
    let call = format!("{format} SHIP {category} COAST {body} 117");
    let expected = sequence(&format!("{format} COAST {category} SHIP {expected} 122"));
    let reply = reply(edition, band, &call, answer).unwrap();
    assert_eq!(reply.sequence(), &expected);
    assert_eq!(reply.parsed().fields.to, Some(coast()));
}

#[rustfmt::skip]
#[rstest]
#[case::not_asked("120 SHIP 100 COAST 100 126 90 00 06 NONE 127", Answer::Able)]
#[case::an_answer("120 SHIP 100 COAST 100 126 90 00 06 NONE 122", Answer::Able)]
#[case::group("114 GROUP 100 COAST 100 126 90 00 06 NONE 117", Answer::Able)]
#[case::relay("120 SHIP 112 COAST 112 OTHER 107 WHERE 12 34 100 117", Answer::Able)]
#[case::refused_test("120 SHIP 108 COAST 118 126 NONE NONE 117", BUSY)]
#[case::empty_position("120 SHIP 108 COAST 121 126 NONE NONE 117", Answer::Able)]
#[case::unasked_position("120 SHIP 100 COAST 100 126 90 00 06 NONE 117", here())]
#[case::not_ending("123 SHIP 100 COAST 100 126 90 00 26 106 12 117", ended())]
#[case::ending("123 SHIP 100 COAST 105 126 90 00 26 106 12 117", Answer::Able)]
fn no_such_reply(#[case] call: &str, #[case] answer: Answer) {
    assert_eq!(reply(E16, Vhf, call, answer), Err(IllegalCall::NoSuchReply));
}

#[test]
fn a_call_with_a_position_cannot_simply_be_confirmed() {
    let reply = reply(
        E16,
        Hf,
        "120 SHIP 100 COAST 109 126 55 WHERE 117",
        Answer::Able,
    );
    assert_eq!(reply, Err(IllegalCall::Missing(Field::Rx)));
}

#[rustfmt::skip]
#[rstest]
#[case("112 SHIP 105 WHERE 12 34 100 127", "SHIP 105 WHERE 12 34 100")]
#[case("112 MOB 110 99 99 99 99 99 88 88 126 127", "MOB 110 99 99 99 99 99 88 88 126")]
#[case("112 SHIP 112 WHERE 12 34 126 127", "SHIP 112 WHERE 12 34 126")]
#[case("116 112 OTHER 112 SHIP 105 WHERE 12 34 100 127", "SHIP 105 WHERE 12 34 100")]
fn a_distress_acknowledgement_repeats_the_distress(#[case] call: &str, #[case] distress: &str) {
    let call = read(call, E16, Vhf).fields;
    let answer = Call::distress_acknowledgement(&call, coast(), Context::new(E16, Vhf)).unwrap();
    assert_eq!(answer.sequence(), &sequence(&format!("116 112 COAST 110 {distress} 127")));
}

#[test]
fn only_an_alert_can_be_cancelled() {
    let context = Context::new(E10, Hf);
    let alert = read("112 SHIP 105 WHERE 12 34 113 127", E10, Hf).fields;
    let cancel = Call::self_cancel(&alert, context).unwrap();
    assert_eq!(
        cancel.sequence(),
        &sequence("116 112 SHIP 110 SHIP 105 WHERE 12 34 113 127")
    );
    assert_eq!(
        Call::self_cancel(cancel.fields(), context),
        Err(IllegalCall::NoSuchReply)
    );
}

#[rstest]
#[case(1, Err(Field::Casualty))]
#[case(6, Err(Field::Nature))]
#[case(7, Err(Field::Position))]
#[case(12, Err(Field::Time))]
#[case(14, Ok(109))]
fn only_a_lost_follow_up_mode_is_guessed(#[case] lost: usize, #[case] mode: Result<u8, Field>) {
    let context = Context::new(E10, Hf);
    let mut symbols = sequence("112 SHIP 105 WHERE 12 34 113 127").received();
    symbols[lost] = None;
    let answer = Call::distress_acknowledgement(&parse(&symbols, context).fields, coast(), context);
    let found = answer.map(|call| call.fields().follow_up.unwrap().value());
    assert_eq!(found, mode.map_err(IllegalCall::Missing));
}

#[rustfmt::skip]
#[rstest]
#[case(E16, coast(), "120 COAST 112 OTHER 112 MOB 110 WHERE 12 34 100 117", "120 OTHER 112 COAST 112 MOB 110 WHERE 12 34 100 122")]
#[case(E16, coast(), "116 112 OTHER 112 MOB 110 WHERE 12 34 100 127", "116 112 COAST 112 MOB 110 WHERE 12 34 100 122")]
#[case(E16, ship(), "116 112 COAST 112 MOB 110 WHERE 12 34 100 127", "120 COAST 112 SHIP 112 MOB 110 WHERE 12 34 100 122")]
#[case(E16, ship(), "114 GROUP 112 MOB 112 MOB 110 WHERE 12 34 126 127", "114 GROUP 112 SHIP 112 MOB 110 WHERE 12 34 126 122")]
#[case(E10, ship(), "114 GROUP 112 COAST 112 MOB 110 WHERE 12 34 100 127", "120 COAST 112 SHIP 112 MOB 110 WHERE 12 34 100 122")]
fn relay_acknowledgements(#[case] edition: Edition, #[case] own: Identity, #[case] relay: &str, #[case] expected: &str) {
    let relay = read(relay, edition, Vhf).fields;
    let answer = Call::relay_acknowledgement(&relay, own, Context::new(edition, Vhf)).unwrap();
    assert_eq!(answer.sequence(), &sequence(expected));
}

/// A second telecommand puts this poll in no row of A1/T4.9.1, where only class A answers one.
#[rstest]
#[case(Class::A, true)]
#[case(Class::D, false)]
#[case(Class::H, false)]
#[case(Class::M, false)]
fn an_odd_poll_is_answered_only_by_a_class_that_may(#[case] class: Class, #[case] answers: bool) {
    let mut setup = Setup::new(Context::new(Edition::E16, Band::Vhf), class);
    setup.identity = "217345689".parse().ok();
    let mut station = Station::new(setup);
    let poll = common::sequence("120 SHIP 100 COAST 103 110 NONE NONE 117");
    station.handle(
        Duration::ZERO,
        Input::Heard(Heard::new(poll.received(), true)),
    );
    let outputs = station.handle(Duration::from_secs(5), Input::Tick);
    assert_eq!(matches!(outputs[..], [Output::Transmit(_)]), answers);
}
