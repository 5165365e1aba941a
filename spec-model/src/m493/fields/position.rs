//! Positions, to the whole minute (A1/8.1.2).

use std::fmt;

use super::{Coded, MayBeUnknown, digits};
use crate::BadValue;
use crate::m493::Symbol;

/// Quadrant, then degrees and minutes of latitude, then of longitude.
const WIDTHS: [u32; 5] = [1, 2, 2, 3, 2];

/// A point on the globe, in whole minutes.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Position {
    /// Kept as sent: within a minute of the equator or of Greenwich, only the quadrant says on
    /// which side an expansion's decimals lie.
    quadrant: u32,
    lat_min: u32,
    lon_min: u32,
}

impl Position {
    /// The position at the whole minutes nearest to these degrees; south and west are negative.
    pub fn from_degrees(lat: f64, lon: f64) -> Result<Self, BadValue> {
        Self::with_decimals(lat, lon, 1).map(|(position, _)| position)
    }

    /// Rounds to so many `steps` a minute, and gives the whole minutes and the steps left over.
    pub(crate) fn with_decimals(
        lat: f64,
        lon: f64,
        steps: u32,
    ) -> Result<(Self, [u32; 2]), BadValue> {
        let count = |degrees: f64, limit: f64, name: &str| {
            if degrees.abs() <= limit {
                return Ok((degrees * 60.0 * f64::from(steps)).round() as i32);
            }
            let expected = format!("a {name} of at most {limit} degrees");
            Err(BadValue::new(expected, format!("{degrees:.2}")))
        };
        let north = count(lat, 90.0, "latitude")?;
        let east = count(lon, 180.0, "longitude")?;
        let (lat, lon) = (north.unsigned_abs(), east.unsigned_abs());
        let position = Self {
            quadrant: digits::quadrant(north, east),
            lat_min: lat / steps,
            lon_min: lon / steps,
        };
        Ok((position, [lat % steps, lon % steps]))
    }

    /// Degrees north and east, with so many minutes added away from the equator and Greenwich.
    pub(crate) fn degrees_plus(self, lat_min: f64, lon_min: f64) -> (f64, f64) {
        let (north, east) = self.signs();
        // Adding zero turns a negative zero into a plain one.
        let degrees = |sign, whole, more| f64::from(sign) * (f64::from(whole) + more) / 60.0 + 0.0;
        (
            degrees(north, self.lat_min, lat_min),
            degrees(east, self.lon_min, lon_min),
        )
    }

    /// Degrees north.
    pub fn lat(self) -> f64 {
        self.degrees_plus(0.0, 0.0).0
    }

    /// Degrees east.
    pub fn lon(self) -> f64 {
        self.degrees_plus(0.0, 0.0).1
    }

    /// The great-circle distance, with a nautical mile to each minute of arc.
    pub fn distance_nm(self, other: Self) -> f64 {
        let (from, to) = (self.lat().to_radians(), other.lat().to_radians());
        let across = (other.lon() - self.lon()).to_radians();
        let haversine = |angle: f64| (angle / 2.0).sin().powi(2);
        let sum = haversine(to - from) + from.cos() * to.cos() * haversine(across);
        2.0 * sum.sqrt().min(1.0).asin().to_degrees() * 60.0
    }

    fn signs(self) -> (i32, i32) {
        digits::signed(self.quadrant, 1, 1).unwrap_or_default()
    }

    fn groups(self) -> [u32; 5] {
        let (lat, lon) = (self.lat_min, self.lon_min);
        [self.quadrant, lat / 60, lat % 60, lon / 60, lon % 60]
    }
}

impl fmt::Display for Position {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [_, lat, lat_min, lon, lon_min] = self.groups();
        let (north, east) = self.signs();
        let (ns, ew) = digits::hemispheres(north, east);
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
        let point = Self::from_degrees(f64::from(north) / 60.0, f64::from(east) / 60.0)?;
        Ok(Self { quadrant, ..point })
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
    fn the_quadrant_survives_at_zero() {
        let greenwich: Position = read_text("15 12 80 00 00").unwrap();
        assert_coding(greenwich, "15 12 80 00 00");
        assert_eq!(greenwich.to_string(), "51°28'N 000°00'W");
        assert!(greenwich.lon().is_sign_positive());
    }

    /// The last is by the spherical law of cosines.
    #[rstest]
    #[case::along_a_meridian((-4.0, 7.0), (4.0 + 20.0 / 60.0, 7.0), 500.0)]
    #[case::across_180((0.0, 179.0), (0.0, -178.0), 180.0)]
    #[case::over_the_pole((80.0, 10.0), (85.0, -170.0), 900.0)]
    #[case::antipodes((30.0, 20.0), (-30.0, -160.0), 10800.0)]
    #[case::oblique((60.0, 0.0), (30.0, 90.0), 3860.47)]
    fn distances(#[case] a: (f64, f64), #[case] b: (f64, f64), #[case] nm: f64) {
        let [a, b] = [a, b].map(|(lat, lon)| Position::from_degrees(lat, lon).unwrap());
        assert!((a.distance_nm(b) - nm).abs() < 0.01, "{}", a.distance_nm(b));
    }

    #[test]
    fn ten_nines_mean_unknown() {
        assert_coding(Stated::<Position>::Unknown, "99 99 99 99 99");
        assert!(Position::from_degrees(f64::NAN, 0.0).is_err());
    }
}
