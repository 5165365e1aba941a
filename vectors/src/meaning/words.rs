//! A call in plain language.

use dsc_spec_model::m493::{Edition, Symbol};
use dsc_spec_model::m632;
use dsc_spec_model::m825::ShipType;
use serde_json::Value;

use super::{Key, Kind, Meaning};

impl Meaning {
    /// The kind of call, as a heading.
    pub fn heading(&self) -> String {
        let name = match self.get(Key::CALL_TYPE).and_then(Value::as_str) {
            None if self.get(Key::ATIS).is_some() => "ATIS identity".into(),
            None if self.get(Key::BEACON_NATURE).is_some() => "beacon alert".into(),
            None if self.get(Key::VTS_MESSAGES).is_some() => "VTS call".into(),
            None if self.is_vts() => "VTS packet".into(),
            None => "unrecognised call".into(),
            Some(name @ ("all-ships" | "area" | "group" | "individual" | "test" | "polling")) => {
                format!("{name} call")
            }
            Some(name) => name
                .replace('-', " ")
                .replace("automatic", "telephone call"),
        };
        name[..1].to_uppercase() + &name[1..]
    }

    /// Each field as a label and a value, short of those that the heading gives.
    pub fn fields(&self, edition: Edition) -> Vec<(String, String)> {
        let is_named = self.get(Key::CALL_TYPE).is_some();
        let is_told = |key| is_named && matches!(key, Key::CALL_TYPE | Key::FORMAT);
        let shown = self.iter().filter(|&(key, _)| !is_told(key));
        shown
            .map(|(key, value)| (label(key), key.words(value, edition)))
            .collect()
    }
}

impl Key {
    /// A value of this key in plain language.
    pub fn words(self, value: &Value, edition: Edition) -> String {
        words(self, value, edition)
    }
}

fn label(key: Key) -> String {
    match key {
        Key::TIME_UTC => "time".into(),
        Key::RX_KHZ | Key::RX_CHANNEL => "receive on".into(),
        Key::TX_KHZ | Key::TX_CHANNEL => "transmit on".into(),
        Key::ENHANCED_POSITION => "refined to".into(),
        Key::COURSE_DEG => "course".into(),
        Key::SPEED_KN => "speed".into(),
        Key::ACTIVATED_UTC => "activated".into(),
        Key::BEACON_NATURE => "nature".into(),
        Key::EOS => "ends with".into(),
        _ => key.name().replace('_', " "),
    }
}

fn words(key: Key, value: &Value, edition: Edition) -> String {
    let plain = value
        .as_str()
        .map_or_else(|| value.to_string(), String::from);
    let number = |name: &str| value[name].as_f64().unwrap_or(0.0);
    match (key, key.kind()) {
        _ if value.is_null() => "unknown".into(),
        (Key::TIME_UTC | Key::ACTIVATED_UTC, _) => format!("{plain} UTC"),
        (Key::COURSE_DEG, _) => format!("{plain}°"),
        (Key::SPEED_KN, _) => format!("{plain} kn"),
        (Key::BEACON_NATURE, _) => {
            let name = plain.parse().ok().and_then(m632::nature_name);
            format!("{} ({plain})", name.unwrap_or("unassigned"))
        }
        (Key::RX_KHZ | Key::TX_KHZ, _) => format!("{plain} kHz"),
        (Key::RX_CHANNEL | Key::TX_CHANNEL, _) => format!("channel {plain}"),
        (Key::FORMAT, _) if plain == "103" => "ships in a VTS area (103)".into(),
        (Key::CATEGORY, _) if plain == "103" => "vessel traffic service (103)".into(),
        (Key::SHIP_TYPE, _) => match plain.parse().ok().and_then(ShipType::new) {
            Some(ship_type) => format!("{ship_type} ({plain})"),
            None => plain,
        },
        (Key::VTS_AREA, _) => {
            let (corner, [height, width]) = (
                point(number("lat"), number("lon")),
                ["height_min", "width_min"].map(number),
            );
            let only = |key: Key| {
                Some(format!(
                    ", only {} {}",
                    label(key),
                    words(key, value.get(key.name())?, edition)
                ))
            };
            let only: String = [Key::COURSE_DEG, Key::SHIP_TYPE]
                .into_iter()
                .filter_map(only)
                .collect();
            format!("{height}' south and {width}' east of {corner}{only}")
        }
        (_, Kind::Data) if value.is_array() => {
            let each = value.as_array().into_iter().flatten();
            each.map(|it| words(key, it, edition))
                .collect::<Vec<_>>()
                .join(", ")
        }
        (Key::DESTINATION, _) => point(number("lat"), number("lon")),
        (_, Kind::Coded(code)) => {
            let meaning = plain
                .parse()
                .ok()
                .and_then(|it: Symbol| code.meaning(it, edition));
            format!("{} ({plain})", meaning.unwrap_or("unassigned"))
        }
        (_, Kind::Position) => point(number("lat"), number("lon")),
        (_, Kind::Area) => {
            let corner = point(number("lat"), number("lon"));
            format!(
                "{}° south and {}° east of {corner}",
                value["height"], value["width"]
            )
        }
        _ => plain,
    }
}

/// Degrees and minutes, with decimals of a minute only if there are any.
fn point(lat: f64, lon: f64) -> String {
    let steps = [lat, lon].map(|degrees| (degrees.abs() * 600_000.0).round() as u64);
    let is_whole = steps.iter().all(|steps| steps % 10_000 == 0);
    let angle = |steps: u64, width: usize, hemisphere: char| {
        let (degrees, minutes) = (steps / 600_000, steps / 10_000 % 60);
        let decimals = if is_whole {
            String::new()
        } else {
            format!(".{:04}", steps % 10_000)
        };
        format!("{degrees:0width$}°{minutes:02}{decimals}'{hemisphere}")
    };
    let north_south = if lat < 0.0 { 'S' } else { 'N' };
    let east_west = if lon < 0.0 { 'W' } else { 'E' };
    format!(
        "{} {}",
        angle(steps[0], 2, north_south),
        angle(steps[1], 3, east_west)
    )
}
