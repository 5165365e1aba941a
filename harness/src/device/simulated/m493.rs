//! The reference station of M.493, and its controls by their names in the protocol.

use std::str::FromStr;

use dsc_spec_model::m493::station::{Control, Setup, Station};
use dsc_spec_model::m493::{Answer, Context, Symbol, Tuning};
use serde_json::{Map, Value};

use super::{Driven, Driver, Reset, Temper};

/// "No reason given".
const NO_REASON: Symbol = Symbol::masked(100);

pub(super) fn station(reset: &Reset, temper: &Temper) -> Box<dyn Driven> {
    let context = Context::new(reset.edition, reset.band);
    let mut setup = Setup::new(context, reset.class);
    setup.identity = reset.identity.as_ref().and_then(|it| it.parse().ok());
    setup.groups = reset
        .groups
        .iter()
        .filter_map(|it| it.parse().ok())
        .collect();
    (setup.lean, setup.reply_delay, setup.fault) =
        (temper.lean(reset), temper.reply_delay, temper.fault());
    Box::new(Driver {
        machine: Station::new(setup),
        context,
        translate: control,
    })
}

fn control(action: &str, arguments: &Map<String, Value>, context: Context) -> Option<Control> {
    let tuning = |khz, channel| {
        let by_khz = argument(arguments, khz).map(Tuning::from_khz);
        let by_channel =
            argument(arguments, channel).map(|it| Tuning::from_channel(it, context.band));
        by_khz.or(by_channel)?.ok()
    };
    Some(match action {
        "distress" => Control::Distress {
            nature: argument(arguments, "nature"),
            multi_frequency: argument(arguments, "attempt").map(|it: String| it == "multi"),
        },
        "cancel" => Control::Cancel,
        "switch-off" => Control::SwitchOff,
        "accept" => Control::Answer(Answer::Able),
        "propose" => Control::Answer(Answer::Changed {
            mode: argument(arguments, "telecommand1"),
            rx: tuning("rx_khz", "rx_channel")?,
            tx: tuning("tx_khz", "tx_channel"),
        }),
        "refuse" => Control::Answer(Answer::Unable(
            argument(arguments, "reason").unwrap_or(NO_REASON),
        )),
        "acknowledge-distress" => Control::AcknowledgeDistress,
        "acknowledge-relay" => Control::AcknowledgeRelay,
        "relay" => Control::Relay(argument(arguments, "to")?),
        "call" => Control::Call(argument(arguments, "symbols")?),
        "call-area" => Control::CallArea(argument(arguments, "range_nm")),
        "position-replies" => Control::PositionReplies(argument(arguments, "automatic")?),
        "activate" => Control::Activate(argument(arguments, "parent")),
        "open-loop" => Control::OpenLoop,
        _ => return None,
    })
}

/// An argument, read from the way that it is written.
pub(super) fn argument<T: FromStr>(arguments: &Map<String, Value>, name: &str) -> Option<T> {
    let value = arguments.get(name)?;
    value
        .as_str()
        .map_or_else(|| value.to_string().parse(), str::parse)
        .ok()
}
