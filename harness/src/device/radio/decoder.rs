//! A real radio as a decoder: what it reports or answers is what it heard.

use std::sync::{Arc, Mutex};

use dsc_spec_model::m493::{Class, Context, Listener, Position};
use dsc_vectors::scenario::{OWN_GROUP, OWN_IDENTITY};
use dsc_vectors::{Sent, System};

use super::link::HOME;
use super::{RadioLink, lock};
use crate::device::{Abilities, BenchError, Decoder, Heard, Link, LinkError, Role, Stimulus};

pub(crate) struct RadioDecoder {
    link: Arc<Mutex<RadioLink>>,
    station: (Role, Abilities),
    /// The radio as the vectors know it. Its true identities take the place of these on air.
    listener: Listener,
    rate: u32,
}

impl RadioDecoder {
    pub fn new(link: Arc<Mutex<RadioLink>>, context: Context, class: Class) -> Self {
        let radio = lock(&link);
        let role = radio.role(&Role::usual(System::M493, context, class));
        let (station, rate) = (
            (role, radio.abilities().clone()),
            radio.section().audio.rate,
        );
        drop(radio);
        let usual = |mmsi: &str| mmsi.parse().expect("it is an MMSI");
        let mut listener = Listener::new(usual(OWN_IDENTITY));
        listener
            .groups
            .extend(station.0.group.map(|_| usual(OWN_GROUP)));
        listener.position = Position::from_degrees(HOME.0, HOME.1).ok();
        Self {
            listener,
            link,
            station,
            rate,
        }
    }
}

impl Decoder for RadioDecoder {
    fn hear(&self, _: &Stimulus<'_>) -> Result<Heard, BenchError> {
        let why = "a radio is played only calls that are known";
        Err(BenchError::Broken(why.into()))
    }

    fn hear_calls(&self, stimulus: &Stimulus<'_>, calls: &[Sent]) -> Result<Heard, LinkError> {
        lock(&self.link).hear(stimulus.air, calls, stimulus.samples)
    }

    fn rate(&self) -> u32 {
        self.rate
    }

    fn is_shared(&self) -> bool {
        true
    }

    fn listener(&self) -> Option<&Listener> {
        Some(&self.listener)
    }

    fn reports_calls_alike(&self) -> bool {
        false
    }

    fn station(&self) -> Option<&(Role, Abilities)> {
        Some(&self.station)
    }
}
