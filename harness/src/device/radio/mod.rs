//! A real radio, on a sound card and a serial port.
//!
//! ```text
//! sound, card, sdr --> duplex --> rig --> link, decoder    the bench, facing a radio
//!          timecode ----^  detector ----^  `-> stand_in         the reference station, in a radio's place
//!                data_port, ptt ---'
//! ```
//!
//! The clock of all of it is the count of samples that have been captured.

#[cfg(sound_card)]
mod card;
mod check;
mod connection;
mod controls;
mod data_port;
mod decoder;
mod detector;
mod duplex;
mod guard;
mod hearing;
mod link;
mod observed;
mod port_log;
mod ptt;
mod recorder;
mod rig;
mod safety;
mod sdr;
mod section;
mod serial;
mod sound;
mod stand_in;
mod stream;
mod timecode;

pub(crate) use check::{calibrate, loopback};
pub(crate) use connection::GOOD_DBFS;
pub(crate) use decoder::RadioDecoder;
pub(crate) use guard::Guard;
pub(crate) use link::{IN_DISTRESS, RadioLink};
pub(crate) use ptt::release_rigctld;
pub(crate) use safety::Permit;
pub(crate) use section::{End, RadioSection};
pub(crate) use serial::{Port, ports};
pub(crate) use sound::{cards, listen};
pub(crate) use stand_in::{Quirks, StandIn};

fn lock<T>(mutex: &std::sync::Mutex<T>) -> std::sync::MutexGuard<'_, T> {
    mutex
        .lock()
        .unwrap_or_else(std::sync::PoisonError::into_inner)
}

/// Stands in for the sound cards in a build that has none.
#[cfg(not(sound_card))]
mod card {
    use super::stream::{Format, Sink, Source};
    use crate::device::BenchError;

    fn absent<T>() -> Result<T, BenchError> {
        Err(BenchError::Broken(
            "this build has no sound cards: use a command such as arecord or aplay, \
             or build with `--features sound-card`"
                .into(),
        ))
    }

    pub(super) fn list() -> Result<Vec<String>, BenchError> {
        absent()
    }

    pub(super) fn source(_: &str, _: Format) -> Result<Source, BenchError> {
        absent()
    }

    pub(super) fn sink(_: &str, _: Format) -> Result<Sink, BenchError> {
        absent()
    }
}
