//! The reference stations of the telephone service, and their controls by name.

use dsc_spec_model::Band;
use dsc_spec_model::m493::{Context, Tuning};
use dsc_spec_model::m1082::station::{Coast, CoastControl, Line, Setup, Ship, ShipControl};
use dsc_spec_model::m1082::{Role, Working};
use serde_json::{Map, Value};

use super::m493::argument;
use super::{Driven, Driver, Reset, Temper};

/// What the scenarios for a coast station may need of it, besides actions.
pub(super) const FEATURES: [&str; 3] =
    ["line-signals", "chargeable-time", "chargeable-time-ashore"];

pub(super) fn station(reset: &Reset, temper: &Temper) -> Option<Box<dyn Driven>> {
    let context = Context::new(reset.edition, reset.band);
    let mut setup = Setup::new(reset.edition, reset.identity.as_ref()?.parse().ok()?);
    (setup.lean, setup.lag, setup.fault) = (temper.lean(reset), temper.reply_delay, temper.fault());
    Some(match Role::of_class(reset.class) {
        Role::Ship => Box::new(Driver {
            machine: Ship::new(setup),
            context,
            translate: |action, arguments, _| ship(action, arguments),
        }),
        Role::Coast => Box::new(Driver {
            machine: Coast::new(setup, Vec::new()),
            context,
            translate: |action, arguments, _| coast(action, arguments),
        }),
    })
}

fn ship(action: &str, arguments: &Map<String, Value>) -> Option<ShipControl> {
    Some(match action {
        "dial" => ShipControl::Dial {
            coast: argument(arguments, "to")?,
            number: argument(arguments, "number")?,
            calling: argument(arguments, "calling"),
        },
        "pick-up" => ShipControl::PickUp,
        "hear-subscriber" => ShipControl::HearSubscriber,
        "hang-up" => ShipControl::HangUp,
        "refuse-calls" => ShipControl::Refuse(argument(arguments, "reason")),
        _ => return None,
    })
}

fn coast(action: &str, arguments: &Map<String, Value>) -> Option<CoastControl> {
    Some(match action {
        "working-channels" => {
            let channels = arguments.get("channels")?.as_array()?;
            CoastControl::Channels(channels.iter().map(working).collect::<Option<_>>()?)
        }
        "other-band" => CoastControl::OtherBand(
            argument(arguments, "calling")?,
            working(arguments.get("channel")?)?,
        ),
        "refuse-calls" => CoastControl::Refuse(argument(arguments, "reason")),
        "path" => CoastControl::Path(argument(arguments, "snr_db_hz")?),
        "ring" => CoastControl::Ring(argument(arguments, "ship")?, argument(arguments, "number")),
        "line" => {
            let event = match arguments.get("event")?.as_str()? {
                "off-hook" => Line::OffHook,
                "on-hook" => Line::OnHook,
                "unobtainable" => Line::Unobtainable,
                _ => return None,
            };
            CoastControl::Line(argument(arguments, "ship")?, event)
        }
        _ => return None,
    })
}

/// A channel number, or a pair of frequencies.
fn working(value: &Value) -> Option<Working> {
    let tuning = |side| match value.as_u64() {
        Some(number) => Tuning::from_channel(number.try_into().ok()?, Band::Hf).ok(),
        None => Tuning::from_khz(argument(value.as_object()?, side)?).ok(),
    };
    Some(Working::new(tuning("ship_khz")?, tuning("coast_khz")?))
}
