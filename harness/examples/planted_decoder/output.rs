//! Prints a call as a JSON line, or as text for a person.

use crate::fields::{Fields, Value, get};
use crate::names;
use crate::options::Options;

pub fn render(fields: &Fields, options: &Options) -> String {
    let is = |key| get(fields, key) == Some(&Value::Flag(true));
    if options.atis_only {
        let atis = get(fields, "atis").filter(|_| is("valid"));
        return atis
            .map(|atis| format!("{{\"atis\":{}}}\n", json(atis)))
            .unwrap_or_default();
    }
    let wanted = |key: &str| {
        options
            .keys
            .as_ref()
            .is_none_or(|keys| keys.iter().any(|k| k == key))
    };
    // A call that cannot be marked as bad must not be shown at all.
    if (!is("valid") && !wanted("valid")) || (is("rejected") && !wanted("rejected")) {
        return String::new();
    }
    let shown = fields.iter().filter(|(key, _)| wanted(key));
    if options.text {
        let lines: String = shown.filter_map(|(key, value)| line(key, value)).collect();
        let rejected = if is("rejected") { "  REJECTED\n" } else { "" };
        let ecc = if is("valid") { "OK" } else { "BAD" };
        return format!("DSC CALL\n{lines}{rejected}  ECC {ecc}\n\n");
    }
    let members: Vec<_> = shown
        .map(|(key, value)| member(key, value, options))
        .collect();
    format!("{{{}}}\n", members.join(","))
}

fn member(key: &str, value: &Value, options: &Options) -> String {
    if options.names
        && let Value::Symbol(symbol) = *value
        && let Some(name) = names::of(key, symbol, options)
    {
        return format!("\"{key}\":\"{name}\"");
    }
    format!("\"{key}\":{}", json(value))
}

fn json(value: &Value) -> String {
    match value {
        Value::Unknown => "null".into(),
        Value::Flag(flag) => flag.to_string(),
        Value::Symbol(symbol) => symbol.to_string(),
        Value::Symbols(symbols) => format!("{symbols:?}").replace(' ', ""),
        Value::Number(number) => number.to_string(),
        Value::Text(text) => format!("\"{text}\""),
        Value::Position { lat, lon } => {
            let [lat, lon] = [lat, lon].map(|&minutes| f64::from(minutes) / 60.0);
            format!("{{\"lat\":{lat},\"lon\":{lon}}}")
        }
        Value::Enhanced { lat, lon } => {
            let [lat, lon] = [lat, lon].map(|&units| f64::from(units) / 600_000.0);
            format!("{{\"lat\":{lat:.7},\"lon\":{lon:.7}}}")
        }
        Value::Area {
            lat,
            lon,
            height,
            width,
        } => {
            format!("{{\"lat\":{lat},\"lon\":{lon},\"height\":{height},\"width\":{width}}}")
        }
    }
}

fn line(key: &str, value: &Value) -> Option<String> {
    let label = match key {
        "call_type" => "Type",
        "format" => "Format",
        "to" => "To",
        "area" => "Area",
        "category" => "Category",
        "from" => "From",
        "atis" => "ATIS",
        "telecommand1" => "Command 1",
        "telecommand2" => "Command 2",
        "casualty" => "Casualty",
        "nature" => "Nature",
        "position" => "Position",
        "time_utc" => "Time",
        "follow_up" => "Follow-up",
        "rx_khz" => "RX kHz",
        "tx_khz" => "TX kHz",
        "rx_channel" => "RX channel",
        "tx_channel" => "TX channel",
        "number" => "Number",
        "duration" => "Duration",
        "eos" => "EOS",
        "expansion_symbols" => "Expansion",
        _ => return None,
    };
    let text = match *value {
        Value::Unknown => "unknown".into(),
        Value::Text(ref text) => text.clone(),
        Value::Symbol(symbol) => short_name(key, symbol).map_or_else(|| json(value), String::from),
        Value::Position { lat, lon } => {
            let (ns, ew) = hemispheres(lat, lon);
            let (lat, lon) = (lat.abs(), lon.abs());
            format!(
                "{:02}°{:02}'{ns} {:03}°{:02}'{ew}",
                lat / 60,
                lat % 60,
                lon / 60,
                lon % 60
            )
        }
        Value::Area {
            lat,
            lon,
            height,
            width,
        } => {
            let (ns, ew) = hemispheres(lat, lon);
            format!(
                "{:02}°{ns} {:03}°{ew}, {height}° by {width}°",
                lat.abs(),
                lon.abs()
            )
        }
        _ => json(value),
    };
    Some(format!("  {:<12}{text}\n", format!("{label}:")))
}

fn hemispheres(lat: i32, lon: i32) -> (char, char) {
    (
        if lat < 0 { 'S' } else { 'N' },
        if lon < 0 { 'W' } else { 'E' },
    )
}

fn short_name(key: &str, symbol: u8) -> Option<&'static str> {
    Some(match (key, symbol) {
        ("category", 100) => "Routine",
        ("category", 106) => "Business",
        ("category", 108) => "Safety",
        ("category", 110) => "Urgency",
        ("category", 112) => "Distress",
        ("nature", 100) => "Fire",
        ("nature", 101) => "Flooding",
        ("nature", 102) => "Collision",
        ("nature", 103) => "Grounding",
        ("nature", 104) => "Listing",
        ("nature", 105) => "Sinking",
        ("nature", 106) => "Adrift",
        ("nature", 107) => "Undesignated",
        ("nature", 108) => "Abandoning ship",
        ("nature", 109) => "Piracy",
        ("nature", 110) => "Man overboard",
        ("nature", 112) => "EPIRB",
        _ => return None,
    })
}
