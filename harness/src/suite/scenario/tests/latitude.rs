//! Stations that read the texts in another way than the reference does, and must pass.

use rstest::rstest;
use serde_json::{Value, json};

use super::*;

/// Where the messages of a transponder's call to one station start.
const MESSAGES: usize = 12;

#[test]
fn a_brief_sound_may_be_reported_with_its_tones() {
    assert_pass(&run(
        VHF,
        "m493/alarm m493/procedure/brief-sound",
        |message| {
            if message["type"] == "alarm" && message["tones"] == json!([]) {
                message["tones"] = json!([[2200, 120], [0, 80]]);
            }
        },
    ));
}

#[rstest]
fn the_distress_button_may_need_holding(#[values(VHF, HF)] kind: Kind) {
    // The press reaches the reference with the first message that comes 3 s after it.
    let mut pressed: Option<(f64, Value)> = None;
    assert_pass(&run(
        kind,
        "m493/busy m493/own/attempt m493/own/cancel",
        move |message| {
            let is_due = |it: &mut (f64, Value)| {
                message["type"] == "tick" && message["at"].as_f64() >= Some(it.0)
            };
            if let Some((_, mut press)) = pressed.take_if(is_due) {
                press["at"] = message["at"].take();
                *message = press;
            } else if message["action"] == "distress" {
                pressed = Some((message["at"].as_f64().unwrap() + 3.0, message.take()));
            } else if let (Some((at_s, _)), true) = (&pressed, message["type"] == "done") {
                message["wake"] = at_s
                    .min(message["wake"].as_f64().unwrap_or(f64::MAX))
                    .into();
            }
        },
    ));
}

#[test]
fn atis_may_be_sent_when_the_key_goes_down_as_well() {
    let (mut is_down, mut identity) = (false, Value::Null);
    let edit = move |message: &mut Value| {
        if message["type"] == "reset" {
            identity = atis_burst(message);
        } else if message["action"] == "tune" {
            identity["channel"] = message["channel"].to_string().into();
        } else if message["type"] == "do" {
            is_down = message["down"] == true;
        } else if message["type"] == "done" && std::mem::take(&mut is_down) {
            *message = json!([identity, message]);
        }
    };
    assert_pass(&run(ATIS, "atis/station atis/generated/1", edit));
}

/// The transmission of the ATIS identity that a `reset` gives.
fn atis_burst(reset: &Value) -> Value {
    let digits = reset["atis"].as_str().unwrap();
    let identity = (0..5).map(|at| digits[2 * at..][..2].parse().unwrap());
    let symbols: Vec<u8> = [121].into_iter().chain(identity).chain([127]).collect();
    json!({"type": "transmit", "symbols": symbols})
}

#[rstest]
#[case::after_a_call(true)]
#[case::with_no_call(false)]
fn atis_may_trail_a_call_and_nothing_else(#[case] is_trailer: bool) {
    let mut identity = Value::Null;
    let cases = run(VHF, "m493/answer/able", move |message| {
        if message["type"] == "reset" {
            identity = atis_burst(message);
        } else if message["type"] == if is_trailer { "transmit" } else { "call" } {
            *message = json!([message, identity]);
        }
    });
    match is_trailer {
        true => assert_pass(&cases),
        false => assert!(cases.iter().any(|it| it.verdict == Verdict::Fail)),
    }
}

#[rstest]
#[case::bare_126(|call: &mut Vec<u8>| {
    if call[MESSAGES..].starts_with(&[121, 126]) {
        call.remove(MESSAGES);
    }
})]
#[case::padded_name(|call: &mut Vec<u8>| {
    if call[MESSAGES] == 115 && call[MESSAGES + 1] != 126 {
        let end = MESSAGES + 1 + call[MESSAGES + 1..].iter().take_while(|it| **it < 100).count();
        call.splice(end..end, vec![41; MESSAGES + 21 - end]);
    }
})]
#[case::hundredths(|call: &mut Vec<u8>| {
    if call[MESSAGES] == 100 && call[MESSAGES + 1] != 126 {
        let place = &mut call[MESSAGES + 1..];
        (place[3], place[4], place[8]) = (place[3] / 10 * 10, place[4] % 10, 0);
    }
})]
#[case::twelve_watts(|call: &mut Vec<u8>| {
    if call[MESSAGES..].starts_with(&[104, 1]) {
        call[MESSAGES + 2] = call[MESSAGES + 2].min(12);
    }
})]
fn a_transponder_may_answer_in_other_forms(#[case] change: fn(&mut Vec<u8>)) {
    assert_pass(&run(TRANSPONDER, "m825/station", move |it| {
        resend(it, change)
    }));
}

#[test]
fn a_transponder_may_take_the_power_of_a_call_as_its_senders() {
    let fault = Some("vts-keeps-power".into());
    let options = SimOptions {
        fault,
        ..SimOptions::default()
    };
    assert_pass(&run_with(options, TRANSPONDER, "m825/station", |_| {}));
}

#[test]
fn a_position_that_is_two_hundredths_out_fails() {
    let shift = |call: &mut Vec<u8>| {
        if call[MESSAGES] == 100 && call[MESSAGES + 1] != 126 {
            call[MESSAGES + 8] += 2;
        }
    };
    let cases = run(TRANSPONDER, "m825/station/position", move |it| {
        resend(it, shift)
    });
    assert_broken(&cases, "A1/8.1.1");
}

fn frequencies(channel: &mut Value) {
    let (ship, coast) = match channel.as_u64() {
        Some(801) => (8195, 8719),
        Some(802) => (8198, 8722),
        Some(1201) => (12230, 13077),
        _ => return,
    };
    *channel = json!({"ship_khz": ship, "coast_khz": coast});
}

#[test]
fn a_coast_station_may_give_frequencies_for_the_numbers_of_its_channels() {
    assert_pass(&run(
        PHONE_COAST,
        "m1082/coast m1082/generated/coast/1",
        |message| {
            if message["action"] == "working-channels" {
                let channels = message["channels"].as_array_mut().unwrap();
                channels.iter_mut().for_each(frequencies);
            } else if message["action"] == "other-band" {
                frequencies(&mut message["channel"]);
            }
        },
    ));
}

#[test]
fn a_coast_station_may_know_no_channel_numbers_at_all() {
    assert_pass(&run(
        PHONE_COAST,
        "m1082/coast m1082/generated/coast/1",
        |message| {
            if message["type"] == "do"
                && (message["channels"][0].is_u64() || message["channel"].is_u64())
            {
                message["action"] = "none".into();
            }
        },
    ));
}

#[test]
fn a_ship_may_say_where_it_transmits_in_khz() {
    let mut is_numbered = false;
    assert_pass(&run(
        PHONE_SHIP,
        "m1082/ship m1082/generated/ship/1",
        move |message| {
            let names = match message["type"].as_str() {
                Some("reset") => return is_numbered = false,
                Some("transmit") => [("801", "8195"), ("802", "8198")],
                Some("receive") if is_numbered => [("8719", "801"), ("8722", "802")],
                _ => return,
            };
            if let Some((_, new)) = names.iter().find(|(old, _)| message["channel"] == *old) {
                (message["channel"], is_numbered) = ((*new).into(), true);
            }
        },
    ));
}
