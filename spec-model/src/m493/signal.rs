//! The limits on a transmitter's signal (A1/1.3).

use super::{Context, Edition, Provision};
use crate::{Band, Clause, Limit, SignalLimits};

/// Edition 10 gives the bit rate no tolerance.
const RATE_TOLERANCE_16: f64 = 30e-6;

impl Context {
    /// What the edition requires of a transmitter on the band.
    ///
    /// On MF/HF the tones have no tolerance of their own: the emission as a whole is to be within
    /// `carrier_error_hz`. On VHF the carrier is left to other texts.
    pub fn signal_limits(self) -> SignalLimits {
        let clause = Provision::modem(self.band).clause(self.edition);
        let carrier = Clause::new(self.edition.document(), "A1/1.3.3");
        let mut limits = match self.band {
            Band::Vhf => SignalLimits::phase_modulated(clause),
            Band::Hf => SignalLimits {
                carrier_error_hz: Some(Limit::within(carrier, 0.0, 10.0)),
                ..SignalLimits::audio(clause, Band::Hf)
            },
        };
        if self.edition == Edition::E16 {
            let baud = self.band.baud();
            limits.baud = Limit::within(clause, baud, baud * RATE_TOLERANCE_16);
        }
        limits
    }
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;

    #[rstest]
    fn vhf(#[values(Edition::E10, Edition::E16)] edition: Edition) {
        let limits = Context::new(edition, Band::Vhf).signal_limits();
        assert_eq!(limits.tone_y_hz.bounds, Some((1290.0, 1310.0)));
        assert_eq!(limits.tone_b_hz.bounds, Some((2090.0, 2110.0)));
        assert_eq!(limits.tone_b_hz.clause.id(), "A1/1.3.2");
        assert_eq!(limits.modulation_index.unwrap().bounds, Some((1.8, 2.2)));
        let slope = limits.pre_emphasis_db_per_octave.unwrap();
        assert_eq!((slope.nominal, slope.allows(6.0)), (6.0, None));
        assert_eq!(limits.carrier_error_hz, None);
    }

    #[rstest]
    fn hf(#[values(Edition::E10, Edition::E16)] edition: Edition) {
        let limits = Context::new(edition, Band::Hf).signal_limits();
        let tones = [limits.tone_y_hz, limits.tone_b_hz].map(|it| (it.nominal, it.bounds));
        assert_eq!(tones, [(1615.0, None), (1785.0, None)]);
        let carrier = limits.carrier_error_hz.unwrap();
        assert_eq!(carrier.bounds, Some((-10.0, 10.0)));
        assert_eq!(edition.document().clause("A1/1.3.3"), Some(carrier.clause));
        assert_eq!(limits.modulation_index, None);
    }

    #[rstest]
    #[case(Band::Vhf, 1200.035, true)]
    #[case(Band::Vhf, 1200.037, false)]
    #[case(Band::Hf, 99.9971, true)]
    #[case(Band::Hf, 99.9969, false)]
    fn only_edition_16_bounds_the_rate(#[case] band: Band, #[case] baud: f64, #[case] ok: bool) {
        let allows = |edition| {
            Context::new(edition, band)
                .signal_limits()
                .baud
                .allows(baud)
        };
        assert_eq!(allows(Edition::E16), Some(ok));
        assert_eq!(allows(Edition::E10), None);
    }
}
