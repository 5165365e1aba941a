//! Any call may be lost, damaged or late, and the people at each end do as they please.

use std::collections::BTreeSet;

use dsc_spec_model::m493::{Edition, Tuning};
use dsc_spec_model::m1082::Working;
use dsc_spec_model::m1082::station::{CoastControl, Line, ShipControl};
use dsc_spec_model::station::{Fix, Input, Lean};
use proptest::prelude::RngExt;
use proptest::test_runner::{RngAlgorithm, TestRng};

use crate::pair::{Event, Fate, Pair, channel, dial, line, ring, shore, user};

const SEEDS: u64 = 1000;

fn dice(seed: u64, stream: u64) -> TestRng {
    let bytes = [seed, stream, 0, 0].map(u64::to_le_bytes).concat();
    TestRng::from_seed(RngAlgorithm::ChaCha, &bytes)
}

/// Up to 60% of the calls come to harm, and a late one may be overtaken.
fn stations(seed: u64) -> Pair {
    let (mut path, harm) = (dice(seed, 0), (seed % 4) as f64 * 0.2);
    let edition = Edition::ALL[(seed / 4 % 2) as usize];
    Pair::new(edition, Lean::Random(seed), move |_, length_s| {
        match path.random_bool(harm).then(|| path.random_range(0..3)) {
            None => Fate::Arrives(length_s),
            Some(0) => Fate::Lost,
            Some(1) => Fate::Damaged(length_s),
            Some(_) => Fate::Arrives(length_s + path.random_range(0.0..70.0)),
        }
    })
}

fn set_the_scene(pair: &mut Pair, dice: &mut TestRng) {
    let by_khz = Working::new(Tuning::Hundreds(81_980), Tuning::Hundreds(87_220));
    let channels = [channel(801), by_khz, channel(803)]
        [..[0, 1, 1, 2, 3, 3][dice.random_range(0..6)]]
        .to_vec();
    pair.after(0.0, shore(CoastControl::Channels(channels)));
    let fix = Fix::new(50.5, 4.25, "12:00".parse().unwrap());
    let (caller, from_ship) = (
        dice.random_bool(0.5).then_some("0012345"),
        dice.random_bool(0.5),
    );
    let events = [
        (0.5, 0.0, Event::Ship(Input::Fix(fix))),
        (
            0.3,
            0.0,
            shore(CoastControl::OtherBand("calling-2".into(), channel(1201))),
        ),
        (0.05, 0.0, user(ShipControl::Refuse("126".parse().ok()))),
        (0.4, 0.0, shore(CoastControl::Path(50.0))),
        (0.7, 80.0, shore(CoastControl::Path(70.0))),
        (
            1.0,
            0.0,
            if from_ship {
                dial("31205551")
            } else {
                ring(caller)
            },
        ),
        // Both ends may call at once.
        (
            0.1,
            30.0,
            if from_ship {
                ring(caller)
            } else {
                dial("31205551")
            },
        ),
        (0.1, 90.0, user(ShipControl::HearSubscriber)),
        (0.4, 200.0, user(ShipControl::HangUp)),
        (0.4, 200.0, line(Line::OnHook)),
    ];
    for (odds, within_s, event) in events {
        if dice.random_bool(odds) {
            pair.after(dice.random_range(0.0..=within_s), event);
        }
    }
}

/// Lets the people answer what they hear, until nothing more would ever happen.
fn live(pair: &mut Pair, dice: &mut TestRng) {
    let mut read = pair.log.len();
    while pair.step() {
        while let Some((_, sign)) = pair.log.get(read) {
            read += 1;
            let event = match sign.as_str() {
                "ringing" => user(ShipControl::PickUp),
                "no-answer" if dice.random_bool(0.5) => dial("31205551"),
                "dialled 31205551" if dice.random_bool(0.8) => line(Line::OffHook),
                "dialled 31205551" => line(Line::Unobtainable),
                _ => continue,
            };
            pair.after(dice.random_range(0.0..70.0), event);
        }
    }
}

/// The channels whose engaged signal is on, going by the signs alone.
fn engaged(pair: &Pair) -> BTreeSet<&str> {
    let mut on = BTreeSet::new();
    for (_, sign) in &pair.log {
        match sign.split_once(' ') {
            Some(("engaged-on", channel)) => assert!(on.insert(channel), "{:#?}", pair.log),
            Some(("engaged-off", channel)) => assert!(on.remove(channel), "{:#?}", pair.log),
            _ => {}
        }
    }
    on
}

/// Each call from the network holds a line, and so does each number that is dialled.
fn lines_held(pair: &Pair) -> usize {
    let count = |start: &str| pair.log.iter().filter(|it| it.1.starts_with(start)).count();
    count("network calls") + count("dialled") - count("line-released")
}

#[test]
fn the_channel_and_the_line_always_come_free() {
    let mut seen = BTreeSet::new();
    for seed in 0..SEEDS {
        let (mut pair, mut dice) = (stations(seed), dice(seed, 1));
        set_the_scene(&mut pair, &mut dice);
        live(&mut pair, &mut dice);

        // Left to themselves, the stations hold on to nothing but a call that was put through.
        let log = &pair.log;
        assert!(engaged(&pair).is_empty(), "{seed}: {log:#?}");
        assert_eq!(
            lines_held(&pair),
            usize::from(!pair.coast.is_idle()),
            "{seed}: {log:#?}"
        );
        let last_on_line = log
            .iter()
            .rfind(|it| it.1 == "line-connected" || it.1.starts_with("coast ended"));
        assert!(
            pair.coast.is_idle() || last_on_line.is_some_and(|it| it.1 == "line-connected"),
            "{seed}: {log:#?}"
        );
        let last_sent = log
            .iter()
            .rfind(|it| it.1.starts_with("ship ") && !it.1.contains("calling"));
        assert!(
            pair.ship.is_idle() || last_sent.is_some_and(|it| it.1.contains("request")),
            "{seed}: {log:#?}"
        );

        pair.after(dice.random_range(0.0..20.0), user(ShipControl::HangUp));
        pair.after(dice.random_range(0.0..20.0), line(Line::OnHook));
        let log = &pair.settle().log.clone();
        assert!(
            pair.ship.is_idle() && pair.coast.is_idle(),
            "{seed}: {log:#?}"
        );
        assert!(
            engaged(&pair).is_empty() && lines_held(&pair) == 0,
            "{seed}: {log:#?}"
        );
        seen.extend(log.iter().map(|it| it.1.clone()));
    }
    for branch in [
        "coast refusal 102 on calling",
        "ship refusal 102 on calling",
        "ship refusal 126 on calling",
        "coast acceptance on 8722",
        "coast refusal 108 on 803",
        "coast acceptance on 1201",
        "ship end on 8198",
        "coast ended on 801",
    ] {
        assert!(seen.contains(&format!("heard: {branch}")), "{branch}");
    }
}

/// A call that is put through, on a path that loses every call whose name starts with `lost`.
fn talking(lost: &'static str) -> Pair {
    let mut pair = Pair::new(
        Edition::E16,
        Lean::Earliest,
        move |name, length_s| match name.starts_with(lost) {
            true => Fate::Lost,
            false => Fate::Arrives(length_s),
        },
    );
    pair.after(0.0, dial("31205551"))
        .after(40.0, line(Line::OffHook))
        .settle();
    pair
}

#[test]
fn the_text_leaves_the_line_held_when_both_ends_of_call_are_lost() {
    let mut pair = talking("ship end");
    pair.after(0.0, user(ShipControl::HangUp)).settle();
    assert!(pair.ship.is_idle() && lines_held(&pair) == 1);
    assert!(pair.after(0.0, line(Line::OnHook)).settle().coast.is_idle());
}

#[test]
fn the_text_leaves_the_ship_on_the_channel_when_the_coast_stations_end_is_lost() {
    let mut pair = talking("coast ended");
    pair.after(0.0, line(Line::OnHook)).settle();
    assert!(pair.coast.is_idle() && !pair.ship.is_idle());
    assert!(
        pair.after(0.0, user(ShipControl::HangUp))
            .settle()
            .ship
            .is_idle()
    );
}
