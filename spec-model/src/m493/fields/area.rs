//! Geographic area addresses (A1/5.3).

use std::fmt;

use super::{Coded, Position, digits};
use crate::BadValue;
use crate::m493::Symbol;

/// Quadrant, latitude, longitude, height, width.
const WIDTHS: [u32; 5] = [1, 2, 3, 2, 2];
/// The longest side that two digits hold, in degrees.
const MAX_SIDE: u32 = 99;

/// A rectangle on a Mercator chart, in whole degrees from its north-west corner.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Area {
    lat: i32,
    lon: i32,
    height: u32,
    width: u32,
}

impl Area {
    /// The range that an operator is offered first (edition 16 A1/12.8).
    pub const DEFAULT_RANGE_NM: f64 = 500.0;

    /// The area that runs `height` degrees south and `width` degrees east of a corner.
    pub fn new(lat: i32, lon: i32, height: u32, width: u32) -> Result<Self, BadValue> {
        for (name, value, limit) in [
            ("latitude", lat.unsigned_abs(), 90),
            ("longitude", lon.unsigned_abs(), 180),
            ("height", height, MAX_SIDE),
            ("width", width, MAX_SIDE),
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

    /// Its five symbols in a call.
    #[doc(hidden)]
    pub fn symbols(self) -> Vec<Symbol> {
        self.write()
    }

    /// The smallest area that holds a circle on the globe (edition 16 A1/12.8).
    ///
    /// A side that would be over 99 degrees, as near a pole, is cut to 99 about its middle.
    pub fn around(centre: Position, range_nm: f64) -> Result<Self, BadValue> {
        if !(range_nm > 0.0 && range_nm.is_finite()) {
            return Err(BadValue::new("a range above 0 NM", range_nm));
        }
        let (lat, lon, radius) = (centre.lat(), centre.lon(), range_nm / 60.0);
        let half_width = if lat.abs() + radius < 90.0 {
            // A circle is widest in longitude a little poleward of its centre.
            let sine = radius.to_radians().sin() / lat.to_radians().cos();
            sine.asin().to_degrees()
        } else {
            180.0
        };
        let (south, height) = side((lat - radius).max(-90.0), (lat + radius).min(90.0));
        let (west, width) = side(lon - half_width, lon + half_width);
        let west = if west < -180 { west + 360 } else { west };
        Self::new(south + height as i32, west, height, width)
    }

    /// Whether `position` is inside the area or on its edge.
    pub fn contains(self, position: Position) -> bool {
        let south = f64::from(self.lat) - position.lat();
        let east = (position.lon() - f64::from(self.lon)).rem_euclid(360.0);
        (0.0..=f64::from(self.height)).contains(&south) && east <= f64::from(self.width)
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

/// The lower end and the length of the whole degrees that cover `low` to `high`.
fn side(low: f64, high: f64) -> (i32, u32) {
    // Rounding error must not add a degree to a circle that ends exactly on one.
    const SLACK: f64 = 1e-9;
    let start = (low + SLACK).floor();
    match ((high - SLACK).ceil() - start) as u32 {
        length @ ..=MAX_SIDE => (start as i32, length),
        _ => {
            let start = (low + high - f64::from(MAX_SIDE)) / 2.0;
            (start.round() as i32, MAX_SIDE)
        }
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
    use proptest::prelude::*;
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

    fn at((lat, lon): (f64, f64)) -> Position {
        Position::from_degrees(lat, lon).unwrap()
    }

    /// 500 NM is 8.33 degrees of arc; at 60 degrees of latitude it spans 16.85 of longitude.
    #[rstest]
    #[case::equator((0.0, 0.0), 500.0, (9, -9, 18, 18))]
    #[case::exact_degrees((0.0, 10.0), 60.0, (1, 9, 2, 2))]
    #[case::small((50.5, -4.25), 5.0, (51, -5, 1, 1))]
    #[case::wider_than_on_a_flat_map((60.0, 0.25), 500.0, (69, -17, 18, 35))]
    #[case::east_of_180((-20.0, -178.0), 300.0, (-15, 176, 10, 12))]
    #[case::west_of_180((-20.0, 178.0), 300.0, (-15, 172, 10, 12))]
    #[case::from_180((0.0, -179.0), 60.0, (1, -180, 2, 2))]
    #[case::north_pole((85.0, 10.25), 500.0, (90, -39, 14, 99))]
    #[case::south_pole((-85.0, 10.25), 500.0, (-76, -39, 14, 99))]
    #[case::huge((10.25, 0.25), 3600.0, (60, -49, 99, 99))]
    fn around(#[case] centre: (f64, f64), #[case] nm: f64, #[case] area: (i32, i32, u32, u32)) {
        let found = Area::around(at(centre), nm).unwrap();
        assert_eq!(
            (found.lat(), found.lon(), found.height(), found.width()),
            area
        );
        assert!(found.contains(at(centre)));
    }

    proptest! {
        /// Walks the circle by bearing, which is not how `around` finds its edges.
        #[test]
        fn the_area_holds_the_circle_with_under_a_degree_to_spare(
            lat in -65.0..65.0, lon in -180.0..180.0, nm in 1.0..900.0f64,
        ) {
            let centre = at((lat, lon));
            let area = Area::around(centre, nm)?;
            let (from, arc) = (centre.lat().to_radians(), (nm / 60.0).to_radians());
            let mut spare = [f64::MAX; 4];
            for bearing in (0..720).map(|half| (f64::from(half) / 2.0).to_radians()) {
                let sine = from.sin() * arc.cos() + from.cos() * arc.sin() * bearing.cos();
                let turn = (bearing.sin() * arc.sin() * from.cos()).atan2(arc.cos() - from.sin() * sine);
                let south = f64::from(area.lat) - sine.asin().to_degrees();
                let east = (centre.lon() - f64::from(area.lon)).rem_euclid(360.0) + turn.to_degrees();
                let gaps = [south, f64::from(area.height) - south, east, f64::from(area.width) - east];
                spare = std::array::from_fn(|edge| spare[edge].min(gaps[edge]));
            }
            prop_assert!(spare.iter().all(|gap| (-1e-6..1.001).contains(gap)), "{:?}", spare);
        }
    }

    #[rstest]
    fn ranges_with_no_circle(#[values(0.0, -1.0, f64::NAN, f64::INFINITY)] nm: f64) {
        assert!(Area::around(at((0.0, 0.0)), nm).is_err());
    }

    /// The area straddles both the equator and the 180th meridian.
    #[rstest]
    #[case((5.0, 170.0), true)]
    #[case((-3.0, -170.0), true)]
    #[case((0.0, 180.0), true)]
    #[case((0.0, -180.0), true)]
    #[case((5.02, 175.0), false)]
    #[case((-3.02, 175.0), false)]
    #[case((0.0, 169.98), false)]
    #[case((0.0, -169.98), false)]
    #[case((0.0, 0.0), false)]
    fn contains(#[case] position: (f64, f64), #[case] inside: bool) {
        let area = Area::new(5, 170, 8, 20).unwrap();
        assert_eq!(area.contains(at(position)), inside);
    }

    #[test]
    fn in_words() {
        let area = Area::new(10, -20, 3, 5).unwrap();
        assert_eq!(area.to_string(), "3° south and 5° east of 10°N 020°W");
    }
}
