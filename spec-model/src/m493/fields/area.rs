//! Geographic area addresses (A1/5.3).

use std::fmt;

use super::{Coded, digits};
use crate::BadValue;
use crate::m493::Symbol;

/// Quadrant, latitude, longitude, height, width.
const WIDTHS: [u32; 5] = [1, 2, 3, 2, 2];

/// A rectangle on a Mercator chart, in whole degrees from its north-west corner.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Area {
    lat: i32,
    lon: i32,
    height: u32,
    width: u32,
}

impl Area {
    /// The area that runs `height` degrees south and `width` degrees east of a corner.
    pub fn new(lat: i32, lon: i32, height: u32, width: u32) -> Result<Self, BadValue> {
        for (name, value, limit) in [
            ("latitude", lat.unsigned_abs(), 90),
            ("longitude", lon.unsigned_abs(), 180),
            ("height", height, 99),
            ("width", width, 99),
        ] {
            if value > limit {
                let expected = format!("a {name} of at most {limit} degrees");
                return Err(BadValue::new(expected, value));
            }
        }
        Ok(Self {
            lat,
            lon,
            height,
            width,
        })
    }

    /// The northern edge, in degrees north.
    pub const fn lat(self) -> i32 {
        self.lat
    }

    /// The western edge, in degrees east.
    pub const fn lon(self) -> i32 {
        self.lon
    }

    /// Degrees from north to south.
    pub const fn height(self) -> u32 {
        self.height
    }

    /// Degrees from west to east.
    pub const fn width(self) -> u32 {
        self.width
    }
}

impl fmt::Display for Area {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (ns, ew) = digits::hemispheres(self.lat, self.lon);
        let (lat, lon) = (self.lat.abs(), self.lon.abs());
        write!(f, "{}° south and {}° east", self.height, self.width)?;
        write!(f, " of {lat:02}°{ns} {lon:03}°{ew}")
    }
}

impl Coded for Area {
    fn read(symbols: &[Symbol]) -> Result<Self, BadValue> {
        let [quadrant, lat, lon, height, width] =
            digits::split(digits::unpack(symbols, 5)?, WIDTHS);
        let (lat, lon) = digits::signed(quadrant, lat, lon)?;
        Self::new(lat, lon, height, width)
    }

    fn write(&self) -> Vec<Symbol> {
        let quadrant = digits::quadrant(self.lat, self.lon);
        let (lat, lon) = (self.lat.unsigned_abs(), self.lon.unsigned_abs());
        let groups = [quadrant, lat, lon, self.height, self.width];
        digits::pack(digits::join(groups, WIDTHS), 5)
    }
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::super::{assert_coding, read_text};
    use super::*;

    /// The first three are the examples of M.493-10 Figure 6.
    #[rstest]
    #[case(Area::new(-11, 12, 3, 5), "21 10 12 03 05")]
    #[case(Area::new(-10, 10, 10, 10), "21 00 10 10 10")]
    #[case(Area::new(10, -20, 20, 30), "11 00 20 20 30")]
    #[case(Area::new(-90, -180, 99, 99), "39 01 80 99 99")]
    fn coding(#[case] area: Result<Area, BadValue>, #[case] symbols: &str) {
        assert_coding(area.unwrap(), symbols);
    }

    #[rstest]
    fn impossible_corners(
        #[values("41 00 20 20 30", "09 10 20 20 30", "01 01 81 20 30")] symbols: &str,
    ) {
        assert!(read_text::<Area>(symbols).is_err());
    }

    #[test]
    fn in_words() {
        let area = Area::new(10, -20, 3, 5).unwrap();
        assert_eq!(area.to_string(), "3° south and 5° east of 10°N 020°W");
    }
}
