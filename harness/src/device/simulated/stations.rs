//! The reference station of each system, as a `reset` asks for it.

use dsc_spec_model::m493::Context;
use dsc_spec_model::station::Machine;
use dsc_spec_model::{atis, m493, m632, m825, m1082};
use dsc_vectors::System;

use super::{Driven, Driver, Reset, SimOptions};
use crate::device::controls::{self, Translate};

/// The sorts of beacon that the scenarios tell apart. The reference can be any of them.
pub(super) const BEACON_SORTS: [&str; 7] = [
    "two-bands",
    "one-band",
    "four-bursts",
    "further-bursts",
    "standard-message",
    "high-resolution",
    "beacon-nature",
];

/// What the scenarios for a coast station may need of it, besides actions.
pub(super) const COAST_FEATURES: [&str; 3] =
    ["line-signals", "chargeable-time", "chargeable-time-ashore"];

/// `None` if the station needs an identity, and is given none.
pub(super) fn station(reset: &Reset, options: &SimOptions) -> Option<Box<dyn Driven>> {
    let (context, lean) = (Context::new(reset.edition, reset.band), options.lean(reset));
    let identity = reset.identity.as_ref().and_then(|it| it.parse().ok());
    Some(match reset.system {
        System::Atis => {
            let station =
                atis::station::Station::new(reset.atis.as_ref()?.parse().ok()?, options.fault());
            driven(station, context, controls::atis)
        }
        System::M632 => driven(
            m632::station::Station::new(identity?, lean, options.fault()),
            context,
            controls::m632,
        ),
        System::M825 => driven(
            m825::station::Station::new(identity?, lean, options.fault()),
            context,
            controls::m825,
        ),
        System::M1082 => {
            use m1082::station::{Coast, Setup, Ship};
            let mut setup = Setup::new(reset.edition, identity?);
            (setup.lean, setup.lag, setup.fault) = (lean, options.reply_delay, options.fault());
            match m1082::Role::of_class(reset.class) {
                m1082::Role::Ship => driven(Ship::new(setup), context, controls::phone_ship),
                m1082::Role::Coast => driven(
                    Coast::new(setup, Vec::new()),
                    context,
                    controls::phone_coast,
                ),
            }
        }
        _ => {
            let mut setup = m493::station::Setup::new(context, reset.class);
            setup.groups = reset
                .groups
                .iter()
                .filter_map(|it| it.parse().ok())
                .collect();
            (setup.identity, setup.lean, setup.reminds) = (identity, lean, true);
            (setup.reply_delay, setup.fault) = (options.reply_delay, options.fault());
            driven(m493::station::Station::new(setup), context, controls::m493)
        }
    })
}

fn driven<M: Machine + Send + 'static>(
    machine: M,
    context: Context,
    translate: Translate<M::Control>,
) -> Box<dyn Driven> {
    Box::new(Driver {
        machine,
        context,
        translate,
    })
}
