//! M.825: the figures of the text from a simulated fleet, and the model against itself and junk.

use std::time::Duration;

use dsc_spec_model::m493::symbols::{EOS, EOS_REPLY};
use dsc_spec_model::m493::{Deframer, Frame, Identity, Sequence, Symbol};
use dsc_spec_model::m825::fast::{self, Command, Packet};
use dsc_spec_model::m825::station::{Control, Station};
use dsc_spec_model::m825::{self, Address, Call, Fields, Item, Message, Point, Topic, Value};
use dsc_spec_model::station::{Heard, Input, Lean, Machine, Output};
use proptest::prelude::*;
use rstest::rstest;

fn ship() -> Identity {
    "217345689".parse().unwrap()
}

fn seconds(bits: &[bool]) -> f64 {
    bits.len() as f64 / 1200.0
}

/// When a poll of `count` transponders ends, and when each reply is on air, in order of time.
fn round(count: u8, lean: impl Fn(u8) -> Lean) -> (f64, Vec<(f64, f64, Fields)>) {
    let polled = Value::Symbols((1..=count).rev().map(Symbol::masked).collect());
    let fields = Fields::default()
        .with(Item::Group, 7)
        .with(Item::Polled, polled);
    let bits = Packet::of(Command::Poll, &fields).unwrap().bits();
    let mut poll = Heard::new(fast::find(&bits).remove(0).symbols, true);
    (poll.own_framing, poll.channel) = (true, Some("87".into()));
    let reply = |sequence| {
        let mut station = Station::new(ship(), lean(sequence), None);
        let join = Control::Join {
            channel: 87,
            group: 7,
            sequence,
        };
        station.handle(Duration::ZERO, Input::Control(join));
        station.handle(
            Duration::from_secs_f64(seconds(&bits)),
            Input::Heard(poll.clone()),
        );
        let start = station.deadline().unwrap();
        let [Output::Transmit(burst)] = &station.handle(start, Input::Tick)[..] else {
            panic!("transponder {sequence} does not reply");
        };
        let said = fast::parse(&fast::find(&burst.bits)[0].symbols).fields;
        (
            start.as_secs_f64(),
            start.as_secs_f64() + seconds(&burst.bits),
            said,
        )
    };
    let mut replies: Vec<_> = (1..=count).map(reply).collect();
    replies.sort_by(|a, b| a.0.total_cmp(&b.0));
    (seconds(&bits), replies)
}

/// A2/6.2 gives 446.64 ms to the first reply, 9.977 s in all, and 4.009 reports a second.
#[test]
fn forty_transponders_are_polled_in_9_98_s() {
    let (poll_end_s, replies) = round(40, |_| Lean::default());
    let turn_round_s = replies[0].0 - poll_end_s;
    let total_s = replies[39].1 + turn_round_s;
    assert!(
        (1e3 * replies[0].0 - 446.64).abs() < 0.03,
        "{}",
        replies[0].0
    );
    assert_eq!(format!("{total_s:.2} {:.2}", 40.0 / total_s), "9.98 4.01");
    let order: Vec<_> = replies
        .iter()
        .filter_map(|it| it.2.number(Item::Sequence))
        .collect();
    assert_eq!(order, Vec::from_iter((1..=40).rev().map(f64::from)));
}

#[test]
fn the_longest_round_has_no_collision_at_the_ends_of_the_tolerance() {
    let (_, replies) = round(120, |it| {
        [Lean::Earliest, Lean::Latest][usize::from(it % 2)]
    });
    assert!(replies.windows(2).all(|pair| pair[1].0 - pair[0].1 > 0.02));
}

fn call(messages: &[Message], eos: Symbol) -> Result<Call, &'static str> {
    Call::new(Address::Station(ship()), ship(), messages, eos).map_err(|it| it.clause.id())
}

fn message(topic: Topic, item: Item, value: Value) -> Message {
    Message::new(topic, &Fields::default().with(item, value))
}

#[rstest]
#[case(Topic::Name, Item::ShipName, Value::Text("Tern".into()), "A1/8.1.6")]
#[case(Topic::Name, Item::ShipName, Value::Text("A".repeat(21)), "A1/8.1.6")]
#[case(Topic::Speed, Item::SpeedKn, Value::Number(1000.0), "A1/8.1.8")]
#[case(Topic::Speed, Item::SpeedKn, Value::Number(f64::NAN), "A1/8.1.8")]
#[case(Topic::Speed, Item::CourseDeg, Value::Number(1.0), "A1/8.1.8")]
#[case(Topic::Heading, Item::HeadingDeg, Value::Number(360.0), "A1/9.7")]
#[case(Topic::Text, Item::Text, Value::Text("5°".into()), "A1/9.10")]
#[case(Topic::NorthEast, Item::NorthEast, Value::Point(Point { lat: 91.0, lon: 0.0 }), "A1/9.14")]
fn an_illegal_call_cannot_be_made(
    #[case] topic: Topic,
    #[case] item: Item,
    #[case] value: Value,
    #[case] clause: &str,
) {
    assert_eq!(call(&[message(topic, item, value)], EOS_REPLY), Err(clause));
}

#[test]
fn nothing_can_follow_text() {
    let text = message(Topic::Text, Item::Text, Value::Text("OK".into()));
    let more = Message::new(Topic::ReportSpeed, &Fields::default());
    assert_eq!(call(&[text, more], EOS_REPLY), Err("A1/9.10"));
}

/// From "ni noen" on, this reads as phasing, a format specifier, and a call with a right ECC.
#[test]
fn a_call_that_text_spells_is_not_taken() {
    let text = "Fog in the main channel until noon. Fog in the main\x1d channel until noon\x1d \
        Fog in th main channel ni noen. Fog in the main cha!";
    let head = Sequence::read_symbols("120 26 09 81 75 40 103 00 21 79 06 30 104 08").unwrap();
    let body = text.bytes().map(Symbol::masked).collect();
    let call = Sequence::new([head, body, vec![Symbol::masked(117)]].concat()).unwrap();
    let found = Deframer::decode(Frame::new(&call, 20).bits());
    assert_eq!(
        Vec::from_iter(found.iter().map(|it| it.sequence())),
        [Some(call)]
    );
}

/// Mostly the symbols that steer a parser.
fn steering() -> impl Strategy<Value = Symbol> {
    prop_oneof![0u8..15, 100u8..128, Just(104), Just(126), 0u8..128].prop_map(Symbol::masked)
}

proptest! {
    #[test]
    fn text_full_of_eos_values_ends_where_it_should(text in "[uz\x7fa]{1,40}", eos in 0..3_usize) {
        let call = call(&[message(Topic::Text, Item::Text, Value::Text(text))], EOS[eos]).unwrap();
        let found = Deframer::decode(Frame::new(call.sequence(), 20).bits().repeat(2));
        let found: Vec<_> = found.iter().map(|it| it.sequence()).collect();
        prop_assert_eq!(found, vec![Some(call.sequence().clone()); 2]);
    }

    #[test]
    fn a_position_survives_to_a_ten_thousandth_of_a_minute(lat in -90.0..=90.0, lon in -180.0..=180.0) {
        let fields = Fields::default().with(Item::Sequence, 1).with(Item::Position, Value::Point(Point { lat, lon }));
        let packet = Packet::of(Command::Reply, &fields).unwrap();
        let read = fast::parse(&packet.sequence().received()).fields;
        let Some(Value::Point(point)) = read.get(Item::Position) else { panic!("{read:?}") };
        prop_assert!((point.lat - lat).abs().max((point.lon - lon).abs()) < 0.51e-4 / 60.0);
    }

    #[test]
    fn whatever_is_read_without_a_finding_can_be_written(body in prop::collection::vec(steering(), 1..8)) {
        let head = Sequence::read_symbols("120 21 73 45 68 90 103 21 73 45 68 90")?;
        let parsed = m825::parse(&Sequence::new([head, body, vec![EOS_REPLY]].concat())?.received()).unwrap();
        if parsed.findings.is_empty() {
            let again = call(&parsed.messages, EOS_REPLY).unwrap();
            prop_assert_eq!(m825::parse(&again.sequence().received()), Some(parsed));
        }
    }

    #[test]
    fn junk_is_read_and_answered_without_a_panic(
        start in prop::sample::select(&["", "103", "116 103", "120 21 73 45 68 90 103 00 21 79 06 30"][..]),
        rest in prop::collection::vec(prop::option::weighted(0.97, steering()), 0..60),
    ) {
        let symbols: Vec<_> = Sequence::read_symbols(start)?.into_iter().map(Some).chain(rest).collect();
        fast::parse(&symbols);
        let words = symbols.iter().flatten().flat_map(|it| it.word().bits());
        fast::find(&fast::MARK.word().bits().repeat(4).into_iter().chain(words).collect::<Vec<_>>());
        let request = [symbols, vec![Symbol::new(117)]].concat();
        let outputs = Station::new(ship(), Lean::Earliest, None).handle(Duration::ZERO, Input::Heard(Heard::new(request, true)));
        prop_assert!(!start.starts_with("120") || outputs.len() == 1, "every request is answered");
    }
}
