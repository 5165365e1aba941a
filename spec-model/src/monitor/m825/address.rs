//! Whether a call is for the transponder (A1/5).

use super::{Watch, rules};
use crate::m825::{Address, Area, Item, Ships};
use crate::monitor::fixes::{Known, degrees_east};
use crate::monitor::judgement::Rule;

/// The edges of an area are in hundredths of a minute, and so may the ship's position be.
const EDGE_MIN: f64 = 0.0101;
/// The text does not say for how long a position holds. It is taken to hold at least this long.
pub(super) const KEPT_S: f64 = 600.0;

pub(super) enum Addressed {
    Yes,
    Perhaps,
    No(Rule, &'static str),
}

impl Watch<'_> {
    pub(super) fn addressed(&self, to: &Address, at_s: f64) -> Addressed {
        match to {
            Address::Station(to) if !self.subject.is(Some(*to)) => Addressed::No(
                rules::ADDRESS,
                "the transponder acts on a call to another ship",
            ),
            Address::Area(area) => match (self.is_inside(area, at_s), self.is_picked(area.ships)) {
                (Some(false), _) => Addressed::No(
                    rules::AREA,
                    "the transponder acts on a call to an area that it is not in",
                ),
                (_, Some(false)) if matches!(area.ships, Ships::OnCourse(_)) => Addressed::No(
                    rules::COURSE_CALLED,
                    "the transponder acts on a call to ships on another course",
                ),
                (_, Some(false)) => Addressed::No(
                    rules::TYPE_CALLED,
                    "the transponder acts on a call to ships of another type",
                ),
                (Some(true), Some(true)) => Addressed::Yes,
                _ => Addressed::Perhaps,
            },
            _ => Addressed::Yes,
        }
    }

    fn is_inside(&self, area: &Area, at_s: f64) -> Option<bool> {
        let [Known::Given(given)] = self.fixes.during(at_s - 0.5..at_s)[..] else {
            return None;
        };
        let south_min = 60.0 * (area.corner.lat - given.fix.lat);
        let east_min = 60.0 * degrees_east(area.corner.lon, given.fix.lon);
        let outside_min = [
            -south_min,
            south_min - area.height_min,
            -east_min,
            east_min - area.width_min,
        ]
        .into_iter()
        .fold(f64::MIN, f64::max);
        (outside_min.abs() > EDGE_MIN && given.age_s(at_s) < KEPT_S).then_some(outside_min < 0.0)
    }

    fn is_picked(&self, ships: Ships) -> Option<bool> {
        match ships {
            Ships::All => Some(true),
            Ships::OnCourse(called) => {
                // It may hold its course in whole degrees.
                let apart = degrees_east(called.into(), self.facts.number(Item::CourseDeg)?).abs();
                (apart <= 2.0 || apart >= 3.0).then_some(apart <= 2.0)
            }
            Ships::OfType(called) => {
                let (called, own) = (called.number(), self.facts.number(Item::ShipType)? as u8);
                // A second digit of 0 stands for a whole kind, except among the special craft.
                Some(called == own || called >= 60 && called % 10 == 0 && called / 10 == own / 10)
            }
        }
    }
}
