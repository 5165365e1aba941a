//! Positions, to the whole minute (A1/8.1.2).

use std::fmt;

use super::{Coded, MayBeUnknown, digits};
use crate::BadValue;
use crate::m493::Symbol;

/// Quadrant, then degrees and minutes of latitude, then of longitude.
const WIDTHS: [u32; 5] = [1, 2, 2, 3, 2];

/// A point on the globe, in whole minutes north and east.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Position {
    lat_min: i32,
    lon_min: i32,
}

impl Position {
    /// The position at the whole minutes nearest to these degrees; south and west are negative.
    pub fn from_degrees(lat: f64, lon: f64) -> Result<Self, BadValue> {
        let minutes = |degrees: f64, limit: f64, name: &str| {
            if degrees.abs() <= limit {
                return Ok((degrees * 60.0).round() as i32);
            }
            let expected = format!("a {name} of at most {limit} degrees");
            Err(BadValue::new(expected, format!("{degrees:.2}")))
        };
        Ok(Self {
            lat_min: minutes(lat, 90.0, "latitude")?,
            lon_min: minutes(lon, 180.0, "longitude")?,
        })
    }

    /// Degrees north.
    pub fn lat(self) -> f64 {
        f64::from(self.lat_min) / 60.0
    }

    /// Degrees east.
    pub fn lon(self) -> f64 {
        f64::from(self.lon_min) / 60.0
    }

    fn groups(self) -> [u32; 5] {
        let (lat, lon) = (self.lat_min.unsigned_abs(), self.lon_min.unsigned_abs());
        let quadrant = digits::quadrant(self.lat_min, self.lon_min);
        [quadrant, lat / 60, lat % 60, lon / 60, lon % 60]
    }
}

impl fmt::Display for Position {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [_, lat, lat_min, lon, lon_min] = self.groups();
        let (ns, ew) = digits::hemispheres(self.lat_min, self.lon_min);
        write!(f, "{lat:02}°{lat_min:02}'{ns} {lon:03}°{lon_min:02}'{ew}")
    }
}

impl Coded for Position {
    fn read(symbols: &[Symbol]) -> Result<Self, BadValue> {
        let [quadrant, lat, lat_min, lon, lon_min] =
            digits::split(digits::unpack(symbols, 5)?, WIDTHS);
        let (north, east) = digits::signed(quadrant, lat * 60 + lat_min, lon * 60 + lon_min)?;
        if lat_min.max(lon_min) > 59 {
            return Err(BadValue::new("at most 59 minutes", lat_min.max(lon_min)));
        }
        Self::from_degrees(f64::from(north) / 60.0, f64::from(east) / 60.0)
    }

    fn write(&self) -> Vec<Symbol> {
        digits::pack(digits::join(self.groups(), WIDTHS), 5)
    }
}

impl MayBeUnknown for Position {
    const UNKNOWN: &[Symbol] = &[Symbol::masked(99); 5];
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::super::{Stated, assert_coding, read_text};
    use super::*;

    #[rstest]
    #[case(50.5, 4.25, "05 03 00 04 15", "50°30'N 004°15'E")]
    #[case(50.5, -4.25, "15 03 00 04 15", "50°30'N 004°15'W")]
    #[case(-12.75, 134.1, "21 24 51 34 06", "12°45'S 134°06'E")]
    #[case(-0.0167, -179.9833, "30 00 11 79 59", "00°01'S 179°59'W")]
    #[case(90.0, 180.0, "09 00 01 80 00", "90°00'N 180°00'E")]
    #[case(0.0, 0.0, "00 00 00 00 00", "00°00'N 000°00'E")]
    fn coding(#[case] lat: f64, #[case] lon: f64, #[case] symbols: &str, #[case] text: &str) {
        let position = Position::from_degrees(lat, lon).unwrap();
        assert_coding(position, symbols);
        assert_eq!(position.to_string(), text);
        assert!((position.lat() - lat).abs() + (position.lon() - lon).abs() < 1e-4);
    }

    #[rstest]
    #[case::quadrant("45 03 00 04 15")]
    #[case::latitude_minutes("05 06 00 04 15")]
    #[case::longitude_minutes("05 03 00 04 60")]
    #[case::beyond_the_pole("09 00 10 04 15")]
    #[case::beyond_180("05 03 01 80 01")]
    #[case::nearly_unknown("99 99 99 99 98")]
    fn impossible_positions_are_not_clamped(#[case] symbols: &str) {
        assert!(read_text::<Stated<Position>>(symbols).is_err());
    }

    #[test]
    fn ten_nines_mean_unknown() {
        assert_coding(Stated::<Position>::Unknown, "99 99 99 99 99");
        assert!(Position::from_degrees(f64::NAN, 0.0).is_err());
    }
}
