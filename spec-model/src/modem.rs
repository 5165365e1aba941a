//! Two tones and a rate.

use crate::Band;

/// A nominal frequency-shift keyed signal, as audio.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Modem {
    /// Bits a second.
    pub baud: f64,
    /// The tone of a one, which M.493 calls Y.
    pub tone_y_hz: f64,
    /// The tone of a zero, which M.493 calls B.
    pub tone_b_hz: f64,
}

impl From<Band> for Modem {
    fn from(band: Band) -> Self {
        Self {
            baud: band.baud(),
            tone_y_hz: band.tone_y_hz(),
            tone_b_hz: band.tone_b_hz(),
        }
    }
}
