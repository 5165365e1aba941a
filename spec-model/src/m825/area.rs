//! The address of a call to ships in an area (A1/5.2).

use super::coding::{Coding, read_point, write_point};
use super::{Fields, Item, Point, ShipType, Value, clause};
use crate::m493::{Symbol, digits};
use crate::{BadValue, Finding, FindingKind};

/// The symbols of the corner, the height and the width.
const RECTANGLE: usize = 11;
/// The digit that opens a course, in its place.
const ON_COURSE: u64 = 4000;
/// How far a ship's course may be from the one that is called (A1/5.2.1).
const COURSE_TOLERANCE_DEG: f64 = 2.0;
const SIDE: Coding = Coding::Decimal {
    width: 2,
    least: 0,
    most: 9999,
    steps_per_unit: 100.0,
};

/// A rectangle, and which ships within it are meant.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Area {
    /// Its north-west corner.
    pub corner: Point,
    /// Minutes of latitude southward from the corner.
    pub height_min: f64,
    /// Minutes of longitude eastward from the corner.
    pub width_min: f64,
    /// Which ships.
    pub ships: Ships,
}

/// The ships that an area call picks out.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Ships {
    /// Every ship.
    All,
    /// Those within 2° of this true course.
    OnCourse(u16),
    /// Those of this type.
    OfType(ShipType),
}

impl Area {
    /// Whether the rectangle holds `point`, its edges included. It may span 180°.
    pub fn contains(&self, point: Point) -> bool {
        // In the finest steps that a position has, so that rounding cannot move an edge.
        let steps = |minutes: f64| (minutes * 1e4).round();
        let south = steps(60.0 * (self.corner.lat - point.lat));
        let east = steps(60.0 * (point.lon - self.corner.lon)).rem_euclid(steps(360.0 * 60.0));
        (0.0..=steps(self.height_min)).contains(&south) && east <= steps(self.width_min)
    }

    /// Whether the call is for a ship with this position, course and type. A ship that does not
    /// know one that the address asks about is not addressed.
    pub fn addresses(&self, ship: &Fields) -> bool {
        let is_meant = match self.ships {
            Ships::All => true,
            Ships::OnCourse(called) => ship.number(Item::CourseDeg).is_some_and(|own| {
                let apart = (own - f64::from(called)).rem_euclid(360.0);
                apart.min(360.0 - apart) <= COURSE_TOLERANCE_DEG
            }),
            Ships::OfType(called) => ship
                .number(Item::ShipType)
                .and_then(|own| ShipType::new(own as u8))
                .is_some_and(|own| called.includes(own)),
        };
        is_meant && matches!(ship.get(Item::Position), Some(Value::Point(at)) if self.contains(*at))
    }

    /// How many symbols an address takes that starts with `first`.
    pub(super) fn width(first: Symbol) -> usize {
        match first.value() / 10 {
            4 => RECTANGLE + 2,
            5..=9 => RECTANGLE + 1,
            _ => RECTANGLE,
        }
    }

    /// Reads as many symbols as [`Self::width`] gives.
    pub(super) fn read(symbols: &[Symbol]) -> Result<Self, Finding> {
        let (ships, rectangle) = symbols.split_at(symbols.len() - RECTANGLE);
        let ships = match ships {
            [] => Ships::All,
            [own] => ShipType::new(own.value()).map_or(Ships::All, Ships::OfType),
            _ => match digits::unpack(ships, 2).map_err(fault("A1/5.2.1"))? - ON_COURSE {
                course @ 0..360 => Ships::OnCourse(course as u16),
                course => return Err(bad_course(course)),
            },
        };
        let side =
            |at: usize| digits::unpack(&rectangle[at..at + 2], 2).map(|it| it as f64 / 100.0);
        Ok(Self {
            corner: read_point(&rectangle[..7], 2).map_err(fault("A1/5.2.3"))?,
            height_min: side(7).map_err(fault("A1/5.2.3"))?,
            width_min: side(9).map_err(fault("A1/5.2.3"))?,
            ships,
        })
    }

    pub(super) fn write(&self) -> Result<Vec<Symbol>, Finding> {
        let ships = match self.ships {
            Ships::All => Vec::new(),
            Ships::OnCourse(course @ 0..360) => digits::pack(ON_COURSE + u64::from(course), 2),
            Ships::OnCourse(course) => return Err(bad_course(course.into())),
            Ships::OfType(own) => vec![Symbol::masked(own.number())],
        };
        let parts = [
            Ok(ships),
            write_point(self.corner, 2),
            SIDE.write(&Value::Number(self.height_min)),
            SIDE.write(&Value::Number(self.width_min)),
        ];
        let parts: Result<Vec<_>, _> = parts.into_iter().collect();
        Ok(parts.map_err(fault("A1/5.2.3"))?.concat())
    }
}

fn fault(id: &'static str) -> impl Fn(BadValue) -> Finding {
    move |value| Finding::new(FindingKind::Malformed, clause(id), "area", value).at(1)
}

fn bad_course(course: u64) -> Finding {
    fault("A1/5.2.1")(BadValue::new("a course from 0 to 359", course))
}
