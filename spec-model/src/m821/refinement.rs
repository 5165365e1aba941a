//! The enhanced position: four more decimals for the minutes of a call's position.

use crate::BadValue;
use crate::m493::{Position, Symbol, digits};

const STEPS_A_MINUTE: u32 = 10_000;
const WIDTHS: [u32; 2] = [4, 4];
/// Stations with no fix send all nines, as they do in the call.
pub(super) const NO_FIX: [Symbol; 4] = [Symbol::masked(99); 4];

/// Ten-thousandths of a minute, to add to the whole minutes of latitude and longitude.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Refinement([u32; 2]);

impl Refinement {
    /// The position to put in a call, and the refinement that completes it. The minutes are cut
    /// short, where [`Position::from_degrees`] would round them.
    pub fn split(lat: f64, lon: f64) -> Result<(Position, Self), BadValue> {
        let (position, mut decimals) = Position::with_decimals(lat, lon, STEPS_A_MINUTE)?;
        // One step, under 20 cm, keeps a real fix from reading as none.
        if Self(decimals).write() == NO_FIX {
            decimals[1] -= 1;
        }
        Ok((position, Self(decimals)))
    }

    /// Degrees north and east of `position` with these decimals.
    pub fn apply(self, position: Position) -> (f64, f64) {
        let [lat, lon] = self.0.map(|it| f64::from(it) / f64::from(STEPS_A_MINUTE));
        position.degrees_plus(lat, lon)
    }

    /// The ten-thousandths of a minute of latitude, then of longitude.
    pub const fn decimals(self) -> [u32; 2] {
        self.0
    }

    pub(super) fn read(symbols: &[Symbol]) -> Option<Self> {
        let number = digits::unpack(symbols, 4).ok()?;
        Some(Self(digits::split(number, WIDTHS)))
    }

    pub(super) fn write(self) -> Vec<Symbol> {
        digits::pack(digits::join(self.0, WIDTHS), 4)
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use rstest::rstest;

    use super::*;

    #[rstest]
    #[case::cut_short(50.516, 4.2575, "50°30'N 004°15'E", [9600, 4500])]
    #[case::by_greenwich(-0.005, -0.0125, "00°00'S 000°00'W", [3000, 7500])]
    #[case::carry(9.999_999_9, 180.0, "10°00'N 180°00'E", [0, 0])]
    #[case::all_nines(0.9999 / 60.0, 0.9999 / 60.0, "00°00'N 000°00'E", [9999, 9998])]
    fn splitting(#[case] lat: f64, #[case] lon: f64, #[case] whole: &str, #[case] rest: [u32; 2]) {
        let (position, refinement) = Refinement::split(lat, lon).unwrap();
        assert_eq!(position.to_string(), whole);
        assert_eq!(refinement.decimals(), rest);
    }

    proptest! {
        #[test]
        fn a_fix_survives(lat in -1.0..1.0, lon in -1.0..1.0, scale in 0..3usize) {
            let scale = [0.02, 1.0, 90.0][scale];
            let (lat, lon): (f64, f64) = (lat * scale, lon * scale * 2.0);
            let (position, refinement) = Refinement::split(lat, lon)?;
            let (north, east) = refinement.apply(position);
            prop_assert!((north - lat).abs().max((east - lon).abs()) < 3e-6);
        }
    }
}
