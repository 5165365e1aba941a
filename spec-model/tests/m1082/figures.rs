//! The figures of the two appendices, from stations that act as late as they may.

use dsc_spec_model::Band;
use dsc_spec_model::m493::{Call, CallType, Context, Edition, Fields, Tuning};
use dsc_spec_model::m1082::station::{CoastControl, ShipControl};
use dsc_spec_model::station::Lean;
use rstest::rstest;

use crate::pair::{Fate, Pair, channel, dial, ring, ship, shore, user};

const LONGEST_NUMBER: &str = "0031205551234567";

/// As the note to the diagrams has it, each call takes 10 s. Calls named in `lost` never arrive.
fn slowest(lost: &'static str) -> Pair {
    Pair::new(Edition::E10, Lean::Latest, move |name, _| {
        match name == lost {
            true => Fate::Lost,
            false => Fate::Arrives(10.0),
        }
    })
}

fn assert_times(pair: &Pair, rows: &[(u32, &str)]) {
    for &(at_s, line) in rows {
        assert_eq!(
            pair.when(line),
            Some(at_s.into()),
            "{line}: {:#?}",
            pair.log
        );
    }
}

#[rstest]
#[case::put_through("", None, &[
    (0, "ship request on calling"),
    (10, "heard: ship request on calling"),
    (13, "coast acceptance on calling"),
    (20, "engaged-on 801"),
    (23, "heard: coast acceptance on calling"),
    (28, "ship request on 801"),
    (38, "heard: ship request on 801"),
    (43, "coast acceptance on 801"),
    (53, "heard: coast acceptance on 801"),
])]
#[case::busy("", Some(CoastControl::Channels(vec![])), &[
    (13, "coast refusal 102 on calling"),
    (23, "heard: coast refusal 102 on calling"),
])]
#[case::first_ack_lost("coast acceptance on calling", None, &[(25, "no-answer"), (53, "engaged-off 801")])]
#[case::poor("", Some(CoastControl::Path(61.0)), &[(43, "coast refusal 108 on 801"), (53, "ship end on 801")])]
#[case::second_ack_lost("coast acceptance on 801", None, &[(53, "ship end on 801")])]
#[case::second_call_lost("ship request on 801", None, &[(53, "engaged-off 801"), (53, "ship end on 801")])]
fn the_diagram_of_a_call_from_a_ship(
    #[case] lost: &'static str,
    #[case] ashore: Option<CoastControl>,
    #[case] rows: &[(u32, &str)],
) {
    let mut pair = slowest(lost);
    pair.after(0.0, shore(ashore.unwrap_or(CoastControl::Path(61.1))));
    assert_times(pair.after(0.0, dial("31205551")).settle(), rows);
}

/// The last whole second at which the user can take a call and still be put through.
fn last_pick_up_s() -> f64 {
    let gets_through = |&at_s: &f64| {
        let mut pair = slowest("");
        pair.after(0.0, ring(None))
            .after(at_s, user(ShipControl::PickUp));
        pair.settle().when("line-connected").is_some()
    };
    (0..90).map(f64::from).rfind(gets_through).unwrap()
}

#[rstest]
#[case::put_through("", vec![], &[
    (0, "coast request on calling"),
    (0, "engaged-on 801"),
    (10, "heard: coast request on calling"),
    (15, "ship acceptance on calling"),
    (25, "heard: ship acceptance on calling"),
    (75, "ship request on 801"),
    (85, "heard: ship request on 801"),
    (85, "line-connected"),
    (100, "heard: coast acceptance on 801"),
])]
#[case::ack_lost("ship acceptance on calling", vec![CoastControl::OtherBand("calling-2".into(), channel(1201))], &[
    (25, "coast request on calling-2"),
])]
#[case::moved("", vec![CoastControl::Path(50.0), CoastControl::Channels(vec![channel(801), channel(802)])], &[
    (90, "coast acceptance on 801"),
    (90, "engaged-on 802"),
    (100, "heard: coast acceptance on 801"),
])]
#[case::poor("", vec![CoastControl::Path(50.0)], &[
    (90, "coast refusal 108 on 801"),
    (90, "engaged-off 801"),
    (90, "line-released"),
    (100, "ship end on 801"),
])]
#[case::other_band("", vec![CoastControl::Path(50.0), CoastControl::OtherBand("calling-2".into(), channel(1201))], &[
    (90, "coast request on calling-2"),
])]
fn the_diagram_of_a_call_from_the_shore(
    #[case] lost: &'static str,
    #[case] ashore: Vec<CoastControl>,
    #[case] rows: &[(u32, &str)],
) {
    let mut pair = slowest(lost);
    for control in ashore {
        pair.after(0.0, shore(control));
    }
    pair.after(0.0, ring(None))
        .after(last_pick_up_s(), user(ShipControl::PickUp));
    assert_times(pair.settle(), rows);
}

#[test]
fn a_refusal_by_the_ship_ends_the_call_at_25_s() {
    let mut pair = slowest("");
    pair.after(0.0, user(ShipControl::Refuse("126".parse().ok())));
    let rows = [
        (15, "ship refusal 126 on calling"),
        (25, "engaged-off 801"),
        (25, "busy-tone"),
    ];
    assert_times(pair.after(0.0, ring(None)).settle(), &rows);
}

#[test]
fn the_longest_call_lasts_8_2_s_or_10_s_with_the_long_dots() {
    assert_eq!(
        slowest("")
            .after(0.0, dial(LONGEST_NUMBER))
            .settle()
            .lengths_s[..4],
        [8.2; 4]
    );
    assert_eq!(
        slowest("")
            .after(0.0, ring(Some(LONGEST_NUMBER)))
            .settle()
            .lengths_s[..2],
        [10.0, 8.2]
    );
}

#[test]
fn on_vhf_it_lasts_0_633_s() {
    let mut fields = Fields::default();
    (fields.from, fields.to) = (Some(ship()), "002179063".parse().ok());
    (fields.rx, fields.number) = (Some(Tuning::VhfChannel(26)), LONGEST_NUMBER.parse().ok());
    let call = Call::new(
        CallType::Automatic,
        fields,
        Context::new(Edition::E10, Band::Vhf),
    );
    let frame = call.unwrap().frame();
    let seconds = |bits: usize| format!("{:.3}", bits as f64 / Band::Vhf.baud());
    assert_eq!(seconds(frame.bits().len()), "0.633");
}
