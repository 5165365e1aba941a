//! A real radio as a decoder: what it reports on its data port is what it heard.

use std::sync::{Arc, Mutex};

use dsc_spec_model::m493::{Class, Context, Listener, Position};
use dsc_vectors::scenario::{OWN_GROUP, OWN_IDENTITY};
use dsc_vectors::{Part, System};

use super::{HOME, RadioLink, lock};
use crate::device::{Abilities, BenchError, Decoder, Heard, Link, LinkError, Role, Stimulus, What};

/// How long after the last bit a report is waited for.
const REPORT_S: f64 = 3.0;
/// More reports than any case has calls.
const MAX_REPORTS: usize = 100;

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

    fn play(link: &mut RadioLink, stimulus: &Stimulus<'_>) -> Result<Heard, LinkError> {
        link.begin(Some(HOME))?;
        let end_s = match stimulus.samples {
            Some(samples) => link.send_audio(samples)?.end,
            None => link.send(stimulus.air, None)?.end,
        };
        let calls = stimulus
            .air
            .parts
            .iter()
            .filter(|it| matches!(it, Part::Frame(_)))
            .count();
        let mut heard = Heard::default();
        while heard.reports.len() < MAX_REPORTS {
            let is_whole = calls > 0 && heard.reports.len() >= calls;
            let events = link.advance(end_s + if is_whole { 0.0 } else { REPORT_S })?;
            if events.is_empty() {
                break;
            }
            for event in events {
                match event.what {
                    What::Report(report) => heard.reports.push(report),
                    What::Garbled(why) => heard.garbled = Some(why),
                    _ => {}
                }
            }
        }
        Ok(heard)
    }
}

impl Decoder for RadioDecoder {
    fn hear(&self, stimulus: &Stimulus<'_>) -> Result<Heard, BenchError> {
        let link = &mut *lock(&self.link);
        let mut heard = match Self::play(link, stimulus) {
            Ok(heard) => heard,
            Err(LinkError::Bench(error)) => return Err(error),
            Err(error) => Heard {
                mishap: Some(error),
                ..Heard::default()
            },
        };
        let recording = link.recording();
        heard.output = recording.log;
        Ok(heard)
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
