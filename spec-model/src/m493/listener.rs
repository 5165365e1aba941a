//! Whether a call is meant for a station (A1/5; edition 16 also A1/12.1.6 and A1/12.1.7).

use super::symbols::{ALL_SHIPS, AREA, AUTOMATIC, DISTRESS, GROUP, INDIVIDUAL};
use super::{Context, Edition, Fields, Identity, IdentityKind, Position, Stated};
use crate::Band;

/// How near a casualty must be to sound an MF/HF alarm.
const ALARM_RANGE_NM: f64 = 500.0;
/// Beyond this latitude, a casualty sounds the alarm at any range.
const POLAR_DEGREES: f64 = 70.0;

/// What decides which calls a station takes as its own.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Listener {
    /// The station's identity, which also says whether it is a coast station.
    pub identity: Identity,
    /// The groups that it belongs to.
    pub groups: Vec<Identity>,
    /// Where it is, if it knows.
    pub position: Option<Position>,
}

impl Listener {
    /// A station in no group, that does not know where it is.
    pub const fn new(identity: Identity) -> Self {
        Self {
            identity,
            groups: Vec::new(),
            position: None,
        }
    }

    /// Whether the call is for this station. One that does not know its position takes every
    /// area call, and a call whose address is unreadable is for nobody.
    pub fn is_addressed(&self, call: &Fields) -> bool {
        match (call.format, call.to, call.area) {
            (Some(DISTRESS | ALL_SHIPS), _, _) => true,
            (Some(AREA), _, Some(area)) => self.position.is_none_or(|own| area.contains(own)),
            (Some(GROUP), Some(to), _) => {
                self.groups.iter().any(|group| group.same_station(to)) || self.is_among(to)
            }
            (Some(INDIVIDUAL | AUTOMATIC), Some(to), _) => {
                self.identity.same_station(to) || self.is_among(to)
            }
            _ => false,
        }
    }

    /// Whether the casualty of a distress call is near enough to sound the alarm. Only edition 16
    /// on MF/HF sets a range, and not for a polar casualty or when either position is unknown.
    pub fn is_in_alarm_range(&self, call: &Fields, context: Context) -> bool {
        let ranged = context == Context::new(Edition::E16, Band::Hf);
        match (self.position, call.position.and_then(Stated::known)) {
            (Some(own), Some(casualty)) if ranged => {
                // Rounding error must not put a casualty at exactly the range outside it.
                let distance = (own.distance_nm(casualty) * 1e6).round() / 1e6;
                casualty.lat().abs() > POLAR_DEGREES || distance <= ALARM_RANGE_NM
            }
            _ => true,
        }
    }

    /// Whether this is one of the coast stations that `to` stands for.
    fn is_among(&self, to: Identity) -> bool {
        match to.kind() {
            Some(IdentityKind::AllCoastStations) => self.identity.is_coast(),
            Some(IdentityKind::CoastGroup) => self.identity.mmsi()[..5] == to.mmsi()[..5],
            _ => false,
        }
    }
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;
    use crate::m493::{Area, Symbol};

    const SHIP: &str = "217345689";
    const COAST: &str = "002179063";

    fn at((lat, lon): (f64, f64)) -> Position {
        Position::from_degrees(lat, lon).unwrap()
    }

    #[rstest]
    #[case(SHIP, 112, "", true)]
    #[case(COAST, 116, "", true)]
    #[case(SHIP, 120, SHIP, true)]
    #[case(SHIP, 123, "2173456894", true)]
    #[case(SHIP, 120, "217345688", false)]
    #[case(SHIP, 120, "", false)]
    #[case(SHIP, 114, "021756438", true)]
    #[case(SHIP, 114, "021756439", false)]
    #[case(SHIP, 120, "021756438", false)]
    #[case(SHIP, 114, SHIP, false)]
    #[case(SHIP, 103, SHIP, false)]
    #[case(SHIP, 102, "", false)]
    #[case(SHIP, 120, "009990000", false)]
    #[case(COAST, 120, "009990000", true)]
    #[case(COAST, 114, "002170000", true)]
    #[case(COAST, 120, "002180000", false)]
    fn identities(#[case] own: &str, #[case] format: u8, #[case] to: &str, #[case] mine: bool) {
        let mut listener = Listener::new(own.parse().unwrap());
        listener.groups.push("021756438".parse().unwrap());
        let call = Fields {
            format: Symbol::new(format),
            to: to.parse().ok(),
            ..Fields::default()
        };
        assert_eq!(listener.is_addressed(&call), mine);
    }

    #[rstest]
    #[case(Some((-12.0, 14.0)), true)]
    #[case(Some((12.0, 14.0)), false)]
    #[case(None, true)]
    fn areas(#[case] position: Option<(f64, f64)>, #[case] mine: bool) {
        let mut listener = Listener::new(SHIP.parse().unwrap());
        listener.position = position.map(at);
        let call = Fields {
            format: Some(AREA),
            area: Area::new(-11, 12, 3, 5).ok(),
            ..Fields::default()
        };
        assert_eq!(listener.is_addressed(&call), mine);
    }

    #[rstest]
    #[case::at_500(Some(10.0), Some(10.0 + 500.0 / 60.0), true)]
    #[case::at_501(Some(10.0), Some(10.0 + 501.0 / 60.0), false)]
    #[case::at_70_south(Some(10.0), Some(-70.0), false)]
    #[case::polar(Some(10.0), Some(-70.02), true)]
    #[case::polar_listener(Some(80.0), Some(10.0), false)]
    #[case::own_unknown(None, Some(10.0), true)]
    #[case::casualty_unknown(Some(10.0), None, true)]
    fn alarm_range(#[case] own: Option<f64>, #[case] casualty: Option<f64>, #[case] alarm: bool) {
        let mut listener = Listener::new(SHIP.parse().unwrap());
        listener.position = own.map(|lat| at((lat, 5.0)));
        let call = Fields {
            position: Some(casualty.map_or(Stated::Unknown, |lat| Stated::Known(at((lat, 5.0))))),
            ..Fields::default()
        };
        for context in Context::all() {
            let ranged = (context.edition, context.band) == (Edition::E16, Band::Hf);
            assert_eq!(listener.is_in_alarm_range(&call, context), alarm || !ranged);
        }
    }
}
