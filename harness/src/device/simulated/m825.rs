//! The reference transponder of M.825, and its controls by their names in the protocol.

use dsc_spec_model::m493::Context;
use dsc_spec_model::m825::station::{Control, Station};
use dsc_vectors::Meaning;
use serde_json::{Map, Value};

use super::m493::argument;
use super::{Driven, Driver, Reset, Temper};

pub(super) fn station(reset: &Reset, temper: &Temper) -> Option<Box<dyn Driven>> {
    let identity = reset.identity.as_ref()?.parse().ok()?;
    Some(Box::new(Driver {
        machine: Station::new(identity, temper.lean(reset), temper.fault()),
        context: Context::new(reset.edition, reset.band),
        translate: control,
    }))
}

fn control(action: &str, arguments: &Map<String, Value>, _: Context) -> Option<Control> {
    Some(match action {
        "vts-ship" => {
            let facts: Meaning = serde_json::from_value(arguments.clone().into()).ok()?;
            Control::Ship(facts.vts_fields().ok()?)
        }
        "vts-join" => Control::Join {
            channel: argument(arguments, "vts_channel")?,
            group: argument(arguments, "vts_group")?,
            sequence: argument(arguments, "vts_sequence")?,
        },
        "vts-broadcast" => Control::Broadcast(argument(arguments, "vts_channel")?),
        "vts-text" => Control::Text(
            argument(arguments, "vts_text")?,
            argument(arguments, "to_group").zip(argument(arguments, "to_sequence")),
        ),
        "vts-request-data" => Control::RequestShipData,
        "vts-offer-data" => Control::OfferParticulars,
        _ => return None,
    })
}
