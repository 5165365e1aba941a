//! The reference radio of the inland waterways, and its one control.

use dsc_spec_model::atis::station::{Control, Station};
use dsc_spec_model::m493::Context;

use super::m493::argument;
use super::{Driven, Driver, Reset, Temper};

pub(super) fn station(reset: &Reset, temper: &Temper) -> Option<Box<dyn Driven>> {
    Some(Box::new(Driver {
        machine: Station::new(reset.atis.as_ref()?.parse().ok()?, temper.fault()),
        context: Context::new(reset.edition, reset.band),
        translate: |action, arguments, _| {
            argument(arguments, "down")
                .filter(|_| action == "key")
                .map(Control::Key)
        },
    }))
}
