//! What a transponder says of its ship, held against what it was told.

use std::ops::Range;

use super::address::KEPT_S;
use super::{Watch, rules};
use crate::m825::{Fields, Item, Point, Value};
use crate::monitor::fixes::{Known, degrees_east};
use crate::monitor::judgement::{Flaw, Rule};

/// A1/8.1.1 names the digits of a position only down to hundredths of a minute.
const POSITION_MIN: f64 = 0.0101;

/// The facts that are judged: each with its clause in Annex 1, and its unit there.
pub(super) const FACTS: [(Item, Rule, f64); 12] = [
    (Item::ShipName, rules::NAME, 0.0),
    (Item::NextPort, rules::NEXT_PORT, 0.0),
    (Item::SecondIdentity, rules::NAME, 0.0),
    (Item::CourseDeg, rules::COURSE, 1.0),
    (Item::SpeedKn, rules::SPEED, 0.1),
    (Item::DraughtM, rules::DRAUGHT, 0.1),
    (Item::LengthM, rules::LENGTH, 1.0),
    (Item::HeadingDeg, rules::HEADING, 0.1),
    (Item::BeamM, rules::BEAM, 0.1),
    (Item::AntennaStarboardM, rules::ANTENNA, 0.1),
    (Item::AntennaAftM, rules::ANTENNA, 0.1),
    (Item::ShipType, rules::POSITION, 1.0),
];

/// Whether what is said is the fact, cut short or rounded to its unit.
pub(super) fn is_fact(item: Item, fact: &Value, said: &Value, unit: f64) -> bool {
    match (fact, said) {
        (Value::Number(a), Value::Number(b))
            if matches!(item, Item::CourseDeg | Item::HeadingDeg) =>
        {
            degrees_east(*a, *b).abs() < 0.99 * unit
        }
        (Value::Number(a), Value::Number(b)) => (a - b).abs() < 0.99 * unit,
        (Value::Text(a), Value::Text(b)) => a.trim_end().eq_ignore_ascii_case(b.trim_end()),
        (Value::Point(a), Value::Point(b)) => is_at(*a, *b),
        _ => fact == said,
    }
}

fn is_at(a: Point, b: Point) -> bool {
    60.0 * (a.lat - b.lat).abs().max(degrees_east(a.lon, b.lon).abs()) <= POSITION_MIN
}

pub(super) fn words(value: Option<&Value>) -> String {
    match value {
        Some(Value::Number(number)) => number.to_string(),
        Some(Value::Text(text)) => text.clone(),
        Some(Value::Point(Point { lat, lon })) => format!("{lat:.6}, {lon:.6}"),
        Some(Value::Time(time)) => time.to_string(),
        Some(Value::Identity(identity)) => identity.mmsi(),
        _ => "no information".into(),
    }
}

impl Watch<'_> {
    /// What is wrong with the facts in `said`, which are to be those of `earlier` or of now. A packet
    /// has one `rule` for them all, and its course in tenths.
    pub(super) fn misstated(
        &self,
        said: &Fields,
        earlier: &Fields,
        rule: Option<Rule>,
    ) -> Vec<Flaw> {
        let flaw = |&(item, own_rule, unit): &(Item, Rule, f64)| {
            let (said, fact) = (said.get(item)?, self.facts.get(item)?);
            let unit = if rule.is_some() && item == Item::CourseDeg {
                0.1
            } else {
                unit
            };
            // A packet has no way to say that a fact is unknown, and the type is optional.
            let is_open = rule.is_some() && *fact == Value::Unknown
                || item == Item::ShipType && *said == Value::Unknown;
            if is_open
                || is_fact(item, fact, said, unit)
                || earlier
                    .get(item)
                    .is_none_or(|it| is_fact(item, it, said, unit))
            {
                return None;
            }
            let rule = rule.unwrap_or(if *fact == Value::Unknown {
                rules::NO_INFORMATION
            } else {
                own_rule
            });
            Some(Flaw::new(
                rule,
                format_args!("the transponder gives the wrong `{}`", item.name()),
                words(Some(fact)),
                words(Some(said)),
            ))
        };
        FACTS.iter().filter_map(flaw).collect()
    }

    /// What is wrong with the position in `said`, and its time if it has one. They were taken
    /// within `span_s`.
    pub(super) fn misplaced(&self, said: &Fields, span_s: Range<f64>, rule: Rule) -> Option<Flaw> {
        let (position, time) = (said.get(Item::Position), said.get(Item::Time));
        let mut flaws = Vec::new();
        for known in self.fixes.during(span_s.clone()) {
            let (name, expected, seen) = match (known, position) {
                (Known::Nothing, Some(Value::Point(_))) => {
                    ("position", "no information".into(), position)
                }
                (Known::Given(given), Some(Value::Point(point)))
                    if is_at(
                        Point {
                            lat: given.fix.lat,
                            lon: given.fix.lon,
                        },
                        *point,
                    ) =>
                {
                    match time {
                        Some(Value::Time(stated))
                            if !given.is_timed(*stated, span_s.end, self.subject) =>
                        {
                            ("time for its position", given.fix.time.to_string(), time)
                        }
                        _ => return None,
                    }
                }
                (Known::Given(given), _)
                    if given.age_s(span_s.end) < KEPT_S
                        || matches!(position, Some(Value::Point(_))) && rule == rules::POSITION =>
                {
                    (
                        "position",
                        format!("{}, {}", given.fix.lat, given.fix.lon),
                        position,
                    )
                }
                _ => return None,
            };
            flaws.push(Flaw::new(
                rule,
                format_args!("the transponder gives the wrong {name}"),
                expected,
                words(seen),
            ));
        }
        flaws.into_iter().next()
    }
}

/// The flaw of a packet that does not say this.
pub(super) fn differs(rule: Rule, said: &Fields, item: Item, due: &Value) -> Option<Flaw> {
    let cause = format!("a packet has the wrong `{}`", item.name());
    let seen = said.get(item);
    (seen != Some(due)).then(|| Flaw::new(rule, cause, words(Some(due)), words(seen)))
}
