//! The reference beacon, and the two ways to set it off.

use dsc_spec_model::m493::Context;
use dsc_spec_model::m632::station::{Control, Setup, Station};
use serde_json::{Map, Value};

use super::m493::argument;
use super::{Driven, Driver, Reset, Temper};

/// The sorts of beacon that the scenarios tell apart. The reference can be any of them.
pub(super) const SORTS: [&str; 7] = [
    "two-bands",
    "one-band",
    "four-bursts",
    "further-bursts",
    "standard-message",
    "high-resolution",
    "beacon-nature",
];

pub(super) fn station(reset: &Reset, temper: &Temper) -> Option<Box<dyn Driven>> {
    let identity = reset.identity.as_ref()?.parse().ok()?;
    Some(Box::new(Driver {
        machine: Station::new(identity, temper.lean(reset), temper.fault()),
        context: Context::new(reset.edition, reset.band),
        translate: control,
    }))
}

fn control(action: &str, arguments: &Map<String, Value>, _: Context) -> Option<Control> {
    let mut setup = Setup::default();
    setup.two_bands = argument(arguments, "two_bands").unwrap_or(setup.two_bands);
    setup.extended = argument(arguments, "extended").unwrap_or_default();
    setup.high_resolution = argument(arguments, "high_resolution").unwrap_or_default();
    setup.nature = argument(arguments, "beacon_nature").unwrap_or_default();
    setup.course_deg = argument(arguments, "course_deg").unwrap_or_default();
    setup.speed_kn = argument(arguments, "speed_kn").unwrap_or_default();
    match action {
        "activate-beacon" => Some(Control::Activate(setup)),
        "float-free" => Some(Control::FloatFree(setup)),
        _ => None,
    }
}
