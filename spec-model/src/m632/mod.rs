//! Distress beacons that reach a geostationary satellite on 1.6 GHz (Recommendation M.632-3).
//!
//! A raw [`Message`] is any 100 bits. [`Message::new`] makes only legal ones from [`Fields`], and
//! [`Message::parse`] leads back, with findings beside whatever it could read.
//!
//! ```
//! use dsc_spec_model::m632::{self, Fields, Message, Position};
//!
//! let mut fields = Fields::default();
//! fields.identity = Some("217345689".parse()?);
//! fields.position = Some(Position::from_degrees(50.5, -4.25)?);
//! (fields.fixed, fields.activated) = (Some("12:34".parse()?), Some("12:40".parse()?));
//! (fields.course_deg, fields.speed_kn, fields.nature) = (Some(275), Some(12), Some(6));
//!
//! let mut bits = Message::new(&fields)?.frame();
//! bits[30..35].iter_mut().for_each(|bit| *bit ^= true);
//! assert_eq!(m632::find(&bits)[0].message.parse().fields, fields);
//! # Ok::<(), dsc_spec_model::BadValue>(())
//! ```

mod bch;
mod fields;
mod frame;
mod message;
pub mod station;

use std::ops::RangeInclusive;

pub use fields::{Fields, Parsed, Position, nature_name};
pub use frame::{Deframed, FRAME_BITS, find};
pub use message::Message;
pub use message::{SYNC_BITS, sync_word};

use crate::{Band, Clause, Document, Limit, Modem};

/// How far each tone is from the carrier.
pub const DEVIATION_HZ: Limit = Limit::within(clause("A1/3"), 120.0, 1.2);
/// The bit rate, held to the accuracy of the clock (A1/4).
pub const BAUD: Limit = Limit::within(clause("A1/14"), 32.0, 32.0 * 2e-6);
/// How long a change of tone takes.
pub const SWITCHING_MS: Limit = Limit::at_most(clause("A1/7"), 1.5);
/// How far the carrier strays to either side in a minute, at the top of the band.
pub const STABILITY_HZ: Limit = Limit::at_most(clause("A1/6"), 2e-8 * 1646.5e6);
/// The two bands, in the order of their use (A1/2).
pub const BANDS_HZ: [RangeInclusive<f64>; 2] = [1645.5e6..=1646.5e6, 1644.3e6..=1644.5e6];

/// The signal as audio. The text defines none, so this is what an upper-sideband receiver gives
/// with the carrier where DSC has its centre.
pub const MODEM: Modem = Modem {
    baud: BAUD.nominal,
    tone_y_hz: Band::CENTRE_HZ + DEVIATION_HZ.nominal,
    tone_b_hz: Band::CENTRE_HZ - DEVIATION_HZ.nominal,
};

/// The clause on the frequency bands.
pub const BANDS: Clause = clause("A1/2");
/// The clause on the accuracy of the clock.
pub const CLOCK: Clause = clause("A1/4");
/// The clause on the order and repetition of the bits.
pub const REPETITION: Clause = clause("A1/F1");
/// The table of the standard frame, and of the synchronisation word.
pub const STANDARD: Clause = clause("A1/T2");
/// The clause on the parity.
pub const PARITY: Clause = clause("A1/AP2");

const fn clause(id: &'static str) -> Clause {
    Clause::new(Document::M632, id)
}
