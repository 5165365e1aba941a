//! The code, the fields and the schedule of M.632.

use std::collections::BTreeSet;
use std::time::Duration;

use dsc_spec_model::m493::TimeOfDay;
use dsc_spec_model::m632::station::{Control, Setup, Station};
use dsc_spec_model::m632::{self, Deframed, Fields, Message, Position};
use dsc_spec_model::station::{Input, Lean, Machine, Output};
use proptest::collection::{btree_set, vec};
use proptest::prelude::*;
use rstest::rstest;

fn message() -> impl Strategy<Value = Message> {
    "[0-9A-F]{25}".prop_map(|it| it.parse().unwrap())
}

fn damaged(message: Message, errors: &BTreeSet<usize>) -> Vec<bool> {
    let bits = message.frame().into_iter().enumerate();
    bits.map(|(at, bit)| bit ^ errors.contains(&at)).collect()
}

fn legal() -> Fields {
    "33D1BA66043D93D13644CA0C6"
        .parse::<Message>()
        .unwrap()
        .parse()
        .fields
}

proptest! {
    #[test]
    fn any_five_errors_are_corrected(message in message(), errors in btree_set(20..160_usize, 5)) {
        let frame = Deframed::at(&damaged(message, &errors), 0).unwrap();
        prop_assert_eq!((frame.valid, frame.message), (true, message));
        prop_assert_eq!(frame.corrected, Vec::from_iter(errors));
    }

    #[test]
    fn fewer_are_too_and_each_is_a_flaw(message in message(), errors in btree_set(20..160_usize, 0..5)) {
        let frame = Deframed::at(&damaged(message, &errors), 0).unwrap();
        prop_assert_eq!((frame.valid, frame.message), (true, message));
        prop_assert_eq!(frame.flaws.is_empty(), errors.is_empty());
    }

    /// More errors may land near another word of the code, but never give what is not one.
    #[test]
    fn a_correction_ends_on_a_word_of_the_code(message in message(), errors in btree_set(20..160_usize, 6..30)) {
        let bits = damaged(message, &errors);
        let frame = Deframed::at(&bits, 0).unwrap();
        prop_assert!(frame.corrected.len() <= 5);
        prop_assert!(!frame.valid || damaged(frame.message, &frame.corrected.into_iter().collect()) == bits);
    }

    #[test]
    fn repeated_frames_are_found_in_step(message in message(), cut in 1..160_usize) {
        let bits = message.frame().repeat(3);
        let found: Vec<_> = m632::find(&bits[cut..]).iter().map(|it| (it.start, it.message)).collect();
        prop_assert_eq!(found, [(160 - cut, message), (320 - cut, message)]);
    }

    #[test]
    fn any_bits_can_be_read(bits in vec(any::<bool>(), 0..400), message in message()) {
        prop_assert!(m632::find(&bits).iter().all(|it| it.start + 160 <= bits.len()));
        let parsed = message.parse();
        if parsed.findings.is_empty() {
            prop_assert_eq!(Message::new(&parsed.fields).unwrap().parse(), parsed);
        }
    }

    #[test]
    fn a_position_keeps_to_half_a_step(lat in -90.0..=90.0, lon in -180.0..=180.0, is_fine: bool) {
        let mut fields = legal();
        fields.position = Position::from_degrees(lat, lon).ok();
        fields.activated = (!is_fine).then(|| TimeOfDay::from_minutes(1439));
        let read = Message::new(&fields).unwrap().parse().fields.position.unwrap();
        let most_deg = if is_fine { 0.5001 } else { 8.5001 } / 960.0;
        prop_assert!((read.lat() - lat).abs() <= most_deg && (read.lon() - lon).abs() <= most_deg);
    }
}

#[rstest]
#[case::course(|it: &mut Fields| it.course_deg = Some(361))]
#[case::speed(|it: &mut Fields| it.speed_kn = Some(64))]
#[case::nature(|it: &mut Fields| it.nature = Some(9))]
#[case::tenth_digit(|it: &mut Fields| it.identity = "2173456891".parse().ok())]
#[case::no_position(|it: &mut Fields| it.position = None)]
fn what_the_tables_cannot_hold_is_refused(#[case] spoil: fn(&mut Fields)) {
    let mut fields = legal();
    assert!(Message::new(&fields).is_ok());
    spoil(&mut fields);
    assert!(Message::new(&fields).is_err());
}

/// The totals of Annex 1 and its Note 1, and the 48 h and 10 or 5 min of Appendix 3.
#[rstest]
#[case(true, false, 40.0, 250.0)]
#[case(false, false, 20.0, 245.0)]
#[case(true, true, 150.0, 2890.0)]
#[case(false, true, 75.0, 2885.0)]
fn the_bursts_add_up(
    #[case] two_bands: bool,
    #[case] extended: bool,
    #[case] on_air_min: f64,
    #[case] end_min: f64,
) {
    let mut setup = Setup::default();
    (setup.two_bands, setup.extended) = (two_bands, extended);
    let mut beacon = Station::new("217345689".parse().unwrap(), Lean::default(), None);
    let mut next = Some((Duration::ZERO, Input::Control(Control::Activate(setup))));
    let (mut on_air_s, mut end_s) = (0.0, 0.0);
    while let Some((now, input)) = next {
        end_s = now.as_secs_f64();
        for output in beacon.handle(now, input) {
            if let Output::Transmit(burst) = output {
                on_air_s += burst.bits.len() as f64 / 32.0;
                end_s += burst.bits.len() as f64 / 32.0;
            }
        }
        next = beacon.deadline().map(|at| (at, Input::Tick));
    }
    assert_eq!((on_air_s / 60.0, end_s / 60.0), (on_air_min, end_min));
}
