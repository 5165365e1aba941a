//! Positions in decimal degrees, which cannot hold most minutes exactly.

use dsc_vectors::{Key, Meaning, Sent};
use serde_json::{Value, json};

/// The steps of an expansion in a degree.
const STEPS_A_DEGREE: f64 = 600_000.0;
/// Half the last place of the seven decimals that are kept, on either side.
const ROUNDING_DEG: f64 = 1.1e-7;

/// The position under `key` on the grid of its field, however few decimals a vector gives it.
pub(super) fn exact(key: Key, call: &Meaning) -> Option<Value> {
    each_angle(key, call, |degrees| degrees)
}

/// What an encoder is asked for. Each angle lies a quarter of a step beyond its place on the grid,
/// so that rounding it and cutting it short give the same digits.
pub(super) fn request(mut call: Sent) -> Sent {
    let beyond = |degrees: f64| match (4.0 * degrees).fract() == 0.0 {
        true => degrees,
        false => degrees + (0.25 / STEPS_A_DEGREE).copysign(degrees),
    };
    let is_m493 = call.meaning.get(Key::CALL_TYPE).is_some();
    for key in [Key::POSITION, Key::ENHANCED_POSITION] {
        if let Some(value) = each_angle(key, &call.meaning, beyond).filter(|_| is_m493) {
            call.meaning.set(key, &value).expect("it is a position");
        }
    }
    call
}

fn each_angle(key: Key, call: &Meaning, change: impl Fn(f64) -> f64) -> Option<Value> {
    let steps = if key == Key::POSITION {
        60.0
    } else {
        STEPS_A_DEGREE
    };
    let angle = |name| {
        Some(change(
            (call.get(key)?.get(name)?.as_f64()? * steps).round() / steps,
        ))
    };
    Some(json!({"lat": angle("lat")?, "lon": angle("lon")?}))
}

/// The last place of a position as a device gives it, in degrees.
#[derive(Debug, Clone, Copy)]
pub(super) struct Resolution(f64);

impl Resolution {
    /// Two decimals, rounded or cut short, tell one minute from the next.
    pub const COARSEST: Self = Self(0.01);
    pub const FINEST: Self = Self(0.0);

    pub fn new(degrees: f64) -> Self {
        Self(degrees.min(Self::COARSEST.0))
    }

    /// Going by the decimals of whichever angle has more, since a number does not keep its zeros.
    pub fn of(position: &Value) -> Self {
        let decimals = |name: &str| {
            let text = position[name].as_f64().unwrap_or(0.0).to_string();
            text.split_once('.')
                .map_or(0, |(_, decimals)| decimals.len())
        };
        Self::new(0.1_f64.powi(decimals("lat").max(decimals("lon")) as i32))
    }

    /// Whether `seen` is within this of `due`. It may have been worked out in single precision.
    pub fn agrees(self, due: &Value, seen: &Value) -> bool {
        ["lat", "lon"].into_iter().all(|name| {
            due[name]
                .as_f64()
                .zip(seen[name].as_f64())
                .is_some_and(|(due, seen)| {
                    // 180° east is 180° west.
                    let apart = (due - seen).abs().min(((due - seen).abs() - 360.0).abs());
                    apart <= self.0 + ROUNDING_DEG + due.abs() * f64::from(f32::EPSILON)
                })
        })
    }
}

#[cfg(test)]
mod tests {
    use dsc_spec_model::Band;
    use dsc_spec_model::m493::{Context, Edition};
    use dsc_vectors::Content;
    use rstest::rstest;

    use super::*;

    #[rstest]
    #[case::rounded(48.12, -12.77, true)]
    #[case::cut_short(48.11, -12.76, true)]
    #[case::single_precision(48.116_664_886, -12.766_666_412, true)]
    #[case::one_decimal(48.1, -12.8, false)]
    #[case::wrong_in_its_fourth(48.1169, -12.7667, false)]
    fn a_position_is_judged_as_finely_as_it_is_printed(
        #[case] lat: f64,
        #[case] lon: f64,
        #[case] agrees: bool,
    ) {
        let due = json!({"lat": 48.0 + 7.0 / 60.0, "lon": -12.0 - 46.0 / 60.0});
        let seen = json!({"lat": lat, "lon": lon});
        assert_eq!(Resolution::of(&seen).agrees(&due, &seen), agrees);
    }

    #[test]
    fn a_request_gives_its_minutes_whether_they_are_rounded_or_cut_short() {
        let alert = "112 21 73 45 68 90 105 05 03 00 04 15 12 34 100 127"
            .parse()
            .unwrap();
        let context = Context::new(Edition::E16, Band::Vhf);
        let mut call = Sent::legal(Content::new(alert, None), context);
        for minutes in 0..=90 * 60 {
            let degrees = (f64::from(minutes) / 60.0 * 1e4).round() / 1e4;
            call.meaning
                .set(Key::POSITION, &json!({"lat": -degrees, "lon": 0}))
                .unwrap();
            let asked = request(call.clone()).meaning;
            let lat = -asked.get(Key::POSITION).unwrap()["lat"].as_f64().unwrap();
            assert_eq!(
                lat.trunc() * 60.0 + (lat.fract() * 60.0).floor(),
                f64::from(minutes)
            );
            assert_eq!((lat * STEPS_A_DEGREE).round(), f64::from(minutes) * 1e4);
        }
    }
}
