//! The reference stations, under any order of events.

use std::sync::LazyLock;
use std::time::Duration;

use arbitrary::Arbitrary;
use dsc_conformance::internals;
use dsc_conformance::reports::Verdict;
use dsc_spec_model::m493::station::{Control, Setup, Station};
use dsc_spec_model::m493::{Answer, CallType, Class, Context, Deframer, Duty, Symbol, Tuning};
use dsc_spec_model::station::{Fix, Heard, Input, Lean, Machine, Output};
use dsc_vectors::scenario::{Deed, OWN_GROUP, OWN_IDENTITY, Scenario};
use dsc_vectors::{Content, System};

use crate::input::{LIBRARY, NearCall, pick};

/// A station, and what happens to it.
#[derive(Debug, Arbitrary)]
pub struct Life {
    kind: u8,
    seed: u64,
    /// Each with the tenths of a second since the one before.
    events: Vec<(u16, Event)>,
}

#[derive(Debug, Arbitrary)]
enum Event {
    Hear(NearCall, bool),
    Busy(bool),
    Fix(i16, i16),
    Control(u8, u8),
    Send(NearCall),
}

/// Gives `input` to a machine at `now`, after each tick that it has asked for before then.
/// Its deadlines must move on.
fn live<M: Machine>(machine: &mut M, now: Duration, input: Input<M::Control>) -> Vec<Output> {
    let (mut outputs, mut last, mut repeats) = (Vec::new(), None, 0);
    while let Some(deadline) = machine.deadline().filter(|&it| it <= now) {
        repeats = if last >= Some(deadline) {
            repeats + 1
        } else {
            0
        };
        assert!(repeats < 100, "the machine is stuck at {deadline:?}");
        last = last.max(Some(deadline));
        outputs.extend(machine.handle(deadline, Input::Tick));
    }
    outputs.extend(machine.handle(now, input));
    outputs
}

/// Every transmission is a legal call from the station itself, that its class may send. It sends
/// no alert unless the operator raised one, and nothing by itself but answers.
pub fn station(life: Life) {
    let kinds: Vec<_> = Context::all()
        .flat_map(|it| Class::all_in(it).map(move |class| (it, class)))
        .collect();
    let &(context, class) = pick(&kinds, life.kind);
    let mut setup = Setup::new(context, class);
    let own = if class == Class::Coast {
        "002179063"
    } else {
        OWN_IDENTITY
    };
    (setup.identity, setup.lean) = (own.parse().ok(), Lean::Random(life.seed));
    setup.groups = OWN_GROUP.parse().into_iter().collect();
    let (mut station, mut now, mut was_handled) = (Station::new(setup), Duration::ZERO, false);
    for (tenths, event) in life.events.into_iter().take(40) {
        now += Duration::from_millis(u64::from(tenths % 4000) * 100);
        let input = match event {
            Event::Hear(call, valid) => Input::Heard(Heard::new(
                call.of(&[System::M493]).0.sequence.received(),
                valid,
            )),
            Event::Busy(busy) => Input::Busy(busy),
            Event::Fix(lat, lon) => Input::Fix(Fix::new(
                f64::from(lat) / 350.0,
                f64::from(lon) / 180.0,
                "12:00".parse().expect("a time"),
            )),
            Event::Control(which, value) => Input::Control(control(which, value)),
            Event::Send(call) => Input::Control(Control::Call(call.legal().0.sequence)),
        };
        was_handled |= matches!(input, Input::Control(_));
        for output in live(&mut station, now, input) {
            let Output::Transmit(burst) = output else {
                continue;
            };
            let call = Deframer::decode(burst.bits)
                .pop()
                .expect("a burst is a call");
            let content = Content::new(call.sequence().expect("it is intact"), call.expansion);
            let parsed = content.sequence.parse_call(context);
            assert_eq!(content.read(context).findings, [], "{content}");
            assert_eq!(parsed.fields.from, own.parse().ok(), "{content}");
            assert!(
                parsed.duty_to_send(class) > Duty::NotAllowed,
                "{class} sent {content}"
            );
            let answers = [
                CallType::TestAcknowledgement,
                CallType::PollingAcknowledgement,
                CallType::PositionReply,
            ];
            assert!(
                was_handled
                    || parsed
                        .fields
                        .call_type()
                        .is_some_and(|it| answers.contains(&it)),
                "{content}"
            );
        }
    }
}

fn control(which: u8, value: u8) -> Control {
    let (symbol, flag) = (Symbol::masked(96 + value % 32), value >= 128);
    let other = (if flag { "217345689" } else { OWN_GROUP })
        .parse()
        .expect("an identity");
    let changed = Answer::Changed {
        mode: flag.then_some(symbol),
        rx: Tuning::VhfChannel(value.into()),
        tx: None,
    };
    let controls = [
        Control::Distress {
            nature: Some(symbol),
            multi_frequency: Some(flag),
        },
        Control::Distress {
            nature: None,
            multi_frequency: None,
        },
        Control::Activate(None),
        Control::Activate(Some(other)),
        Control::OpenLoop,
        Control::Cancel,
        Control::SwitchOff,
        Control::Answer(Answer::Able),
        Control::Answer(changed),
        Control::Answer(Answer::Unable(symbol)),
        Control::AcknowledgeDistress,
        Control::AcknowledgeRelay,
        Control::Relay(other),
        Control::CallArea(Some(f64::from(value) * 30.0)),
        Control::PositionReplies(flag),
    ];
    pick(&controls, which).clone()
}

/// A scenario that gives the station its system and class, and steps from any of its kind.
#[derive(Debug, Arbitrary)]
pub struct Shuffled {
    scenario: u16,
    /// Each with the tenths of a second that pass after it.
    steps: Vec<(u16, u8, u16)>,
}

/// The station of every system, given the calls and actions of the scenarios in any order, never
/// hangs and sends only legal calls.
pub fn machines(input: Shuffled) {
    static ALL: LazyLock<Vec<&Scenario>> = LazyLock::new(|| {
        Context::all()
            .flat_map(|it| LIBRARY.scenarios(it))
            .collect()
    });
    let mut scenario = (*pick(&ALL, input.scenario)).clone();
    let kin: Vec<_> = ALL
        .iter()
        .filter(|it| (it.system, it.context) == (scenario.system, scenario.context))
        .collect();
    let mut pause = scenario.steps[0].clone();
    (scenario.steps, pause.mark) = (Vec::new(), None);
    for (which, step, tenths) in input.steps.into_iter().take(20) {
        let step = pick(&pick(&kin, which).steps, step);
        if matches!(
            step.deed,
            Deed::Send(_) | Deed::Do(_) | Deed::Busy(_) | Deed::Position(_)
        ) {
            pause.deed = Deed::Wait(f64::from(tenths % 1000) / 10.0);
            scenario.steps.extend([step.clone(), pause.clone()]);
        }
    }
    pause.deed = Deed::Wait(300.0);
    scenario.steps.push(pause);
    let case = internals::play_reference(&scenario);
    assert!(
        case.verdict <= Verdict::Pass,
        "{:?}: {:#?}",
        case.cause,
        case.timeline
    );
}
