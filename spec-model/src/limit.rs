//! Measurable quantities, with the values that a text allows them.

use crate::{Band, Clause};

/// What one clause says of one quantity. The unit is in the name that holds the limit.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Limit {
    /// The clause that sets it.
    pub clause: Clause,
    /// The value aimed at.
    pub nominal: f64,
    /// The least and the most allowed. `None` if the text gives the nominal value alone.
    pub bounds: Option<(f64, f64)>,
}

impl Limit {
    pub(crate) const fn nominal(clause: Clause, nominal: f64) -> Self {
        Self {
            clause,
            nominal,
            bounds: None,
        }
    }

    pub(crate) const fn within(clause: Clause, nominal: f64, tolerance: f64) -> Self {
        Self {
            bounds: Some((nominal - tolerance, nominal + tolerance)),
            ..Self::nominal(clause, nominal)
        }
    }

    pub(crate) const fn at_most(clause: Clause, most: f64) -> Self {
        Self {
            bounds: Some((0.0, most)),
            ..Self::nominal(clause, most)
        }
    }

    /// Whether `value` is within the bounds, if there are any.
    pub fn allows(self, value: f64) -> Option<bool> {
        let (least, most) = self.bounds?;
        Some((least..=most).contains(&value))
    }
}

/// What a text requires of a transmitter's signal. `None` is a quantity of which it is silent.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct SignalLimits {
    /// The low tone.
    pub tone_y_hz: Limit,
    /// The high tone.
    pub tone_b_hz: Limit,
    /// The bit rate.
    pub baud: Limit,
    /// The peak phase deviation, in radians.
    pub modulation_index: Option<Limit>,
    /// How the frequency deviation rises with the tone.
    pub pre_emphasis_db_per_octave: Option<Limit>,
    /// How far the emission may be from its assigned frequency.
    pub carrier_error_hz: Option<Limit>,
}

impl SignalLimits {
    /// The tones and rate of `band` as audio. Only on VHF do the tones have a tolerance.
    pub(crate) const fn audio(clause: Clause, band: Band) -> Self {
        const fn tone(clause: Clause, band: Band, hz: f64) -> Limit {
            match band {
                Band::Vhf => Limit::within(clause, hz, 10.0),
                Band::Hf => Limit::nominal(clause, hz),
            }
        }
        Self {
            tone_y_hz: tone(clause, band, band.tone_y_hz()),
            tone_b_hz: tone(clause, band, band.tone_b_hz()),
            baud: Limit::nominal(clause, band.baud()),
            modulation_index: None,
            pre_emphasis_db_per_octave: None,
            carrier_error_hz: None,
        }
    }

    /// The VHF tones on a phase-modulated carrier.
    pub(crate) const fn phase_modulated(clause: Clause) -> Self {
        Self {
            modulation_index: Some(Limit::within(clause, 2.0, 0.2)),
            pre_emphasis_db_per_octave: Some(Limit::nominal(clause, 6.0)),
            ..Self::audio(clause, Band::Vhf)
        }
    }
}
