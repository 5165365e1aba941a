//! The value of one key, in the notation of a decoder.

use std::sync::LazyLock;

use dsc_vectors::Kind;
use regex::Regex;
use serde_json::{Value, json};

use super::Unit;
use super::angle;
use super::unit::is_frequency;
use crate::device::Subject;

fn regex(text: &str) -> Regex {
    Regex::new(text).expect("it is fixed")
}

/// What `text` says of `subject`, in the form of `decode --json`. `None` if it cannot be read.
pub(crate) fn read(subject: Subject, text: &str, unit: Option<Unit>) -> Option<Value> {
    let Subject::Field(key) = subject else {
        let words = text.split(|it: char| ",;[]".contains(it) || it.is_whitespace());
        let symbols = words.filter(|it| !it.is_empty()).map(|it| symbol(it, unit));
        return Some(symbols.collect());
    };
    match key.kind() {
        Kind::Coded(_) => Some(symbol(text, unit).map_or_else(|| text.into(), Value::from)),
        Kind::Identity => identity(text, unit),
        Kind::Digits => identity(text, None),
        Kind::Position => {
            let [lat, lon] = angle::pair(text, unit)?;
            Some(json!({"lat": lat.degrees, "lon": lon.degrees}))
        }
        Kind::Area => angle::area(text, unit),
        Kind::Time => time(text),
        Kind::Number if is_frequency(key) => kilohertz(text, unit).map(Value::from),
        Kind::Number => number(text, unit).map(Value::from),
        _ => Some(text.into()),
    }
}

fn symbol(text: &str, unit: Option<Unit>) -> Option<u8> {
    let marked = text.strip_prefix("0x").or(text.strip_prefix("0X"));
    match marked.or((unit == Some(Unit::Hex)).then_some(text)) {
        Some(digits) => u8::from_str_radix(digits, 16).ok(),
        None if unit == Some(Unit::TwoDigits) => text
            .parse()
            .ok()
            .filter(|it| *it < 28)
            .map(|it: u8| 100 + it),
        None => text.parse().ok(),
    }
}

/// Digits, perhaps in groups. Marks for lost ones are kept, since they make it a wrong one.
fn identity(text: &str, unit: Option<Unit>) -> Option<Value> {
    let mut digits = text.replace(' ', "");
    let joined = digits.replace(['-', '/', '.'], "");
    if matches!(joined.len(), 9 | 10) && !digits.starts_with('-') && !digits.ends_with('-') {
        digits = joined;
    }
    let width = match unit {
        Some(Unit::NineDigits) => 9,
        Some(Unit::TenDigits) => 10,
        _ => 0,
    };
    let is_place = |it: char| it.is_ascii_digit() || "?*_-~".contains(it);
    let is_number = digits.contains(|it: char| it.is_ascii_digit()) && digits.chars().all(is_place);
    is_number.then(|| format!("{digits:0>width$}").into())
}

fn time(text: &str) -> Option<Value> {
    static TIME: LazyLock<Regex> = LazyLock::new(|| {
        let date = r"(?:[0-9]{4}-[0-9-]{5}[T ])?";
        let clock = r"([0-9]{1,2})[:h., ] ?([0-9]{1,2})(?::[0-9.]+)?|([0-9]{1,4})(?:[0-9]{2})??";
        regex(&format!(r"(?i)^{date}(?:{clock}) ?(?:z|utc|gmt|\+00:00)?$"))
    });
    let found = TIME.captures(text)?;
    let digits = match (found.get(1), found.get(2)) {
        (Some(hours), Some(minutes)) => format!("{:0>2}{:0>2}", hours.as_str(), minutes.as_str()),
        _ => format!("{:0>4}", &found[3]),
    };
    Some(match digits.as_str() {
        "8888" => Value::Null,
        _ => format!("{}:{}", &digits[..2], &digits[2..]).into(),
    })
}

/// A unit that is printed beside the number counts for more than that of the device file.
fn kilohertz(text: &str, unit: Option<Unit>) -> Option<f64> {
    static FREQUENCY: LazyLock<Regex> =
        LazyLock::new(|| regex(r"(?i)^([0-9][0-9., ]*?) ?([km]?hz)?$"));
    let found = FREQUENCY.captures(text)?;
    let unit = found
        .get(2)
        .and_then(|it| it.as_str().parse().ok())
        .or(unit);
    let digits = found[1].replace(' ', "");
    let has_thousands = digits.contains('.')
        || unit != Some(Unit::MHz) && digits.split(',').skip(1).all(|it| it.len() == 3);
    let number: f64 = digits
        .replace(',', if has_thousands { "" } else { "." })
        .parse()
        .ok()?;
    Some(match unit {
        Some(Unit::Hz) => number / 1000.0,
        Some(Unit::MHz) => number * 1000.0,
        Some(Unit::Scale(scale)) => number * scale,
        _ => number,
    })
}

/// One number, perhaps among words, as in `CH 72`. A frequency is none.
fn number(text: &str, unit: Option<Unit>) -> Option<f64> {
    static NUMBER: LazyLock<Regex> =
        LazyLock::new(|| regex(r"^(?:[^0-9]*[^0-9-])??(-?[0-9]+(?:\.[0-9]+)?)[^0-9]*$"));
    let found = NUMBER
        .captures(text)
        .filter(|_| !text.to_lowercase().contains("hz"))?;
    let is_dash = text[..found.get(1)?.start()].ends_with(char::is_alphabetic);
    let number: f64 = found[1].parse().ok()?;
    let number = if is_dash { number.abs() } else { number };
    Some(match unit {
        Some(Unit::Scale(scale)) => number * scale,
        _ => number,
    })
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;

    #[rstest]
    #[case("rx_khz", "8291500Hz", "", json!(8291.5))]
    #[case("rx_khz", "8291500", "hz", json!(8291.5))]
    #[case("rx_khz", "8,291.5 kHz", "hz", json!(8291.5))]
    #[case("rx_khz", "8291,5", "", json!(8291.5))]
    #[case("rx_khz", "8,125", "mhz", json!(8125.0))]
    #[case("rx_khz", "82915", "0.1", json!(8291.5))]
    #[case("rx_channel", "CH-0401", "", json!(401.0))]
    #[case("rx_channel", "00401 HF-CHANNEL", "", json!(401.0))]
    #[case("time_utc", "07:05:00", "", json!("07:05"))]
    #[case("time_utc", "705", "", json!("07:05"))]
    #[case("time_utc", "070500Z", "", json!("07:05"))]
    #[case("time_utc", "7 5", "", json!("07:05"))]
    #[case("time_utc", "88:88 UTC", "", json!(null))]
    #[case("to", "2179063", "nine-digits", json!("002179063"))]
    #[case("to", "21790630", "ten-digits", json!("0021790630"))]
    #[case("to", "2179?6300", "", json!("2179?6300"))]
    #[case("to", "217-906-300", "", json!("217906300"))]
    #[case("to", "217906300-1", "", json!("2179063001"))]
    #[case("to", "2179--300", "", json!("2179--300"))]
    #[case("nature", "6E", "hex", json!(110))]
    #[case("nature", "07", "two-digits", json!(107))]
    #[case("nature", "0x6e", "", json!(110))]
    #[case("symbols", "70 0a ?? 7F", "hex", json!([112, 10, null, 127]))]
    fn notations(#[case] key: &str, #[case] text: &str, #[case] unit: &str, #[case] value: Value) {
        assert_eq!(
            read(key.parse().unwrap(), text, unit.parse().ok()),
            Some(value)
        );
    }

    #[rstest]
    #[case("rx_khz", "CH0401")]
    #[case("rx_channel", "8291.0 kHz")]
    #[case("to", "55N10W+5+8")]
    #[case("position", "somewhere near 50 4")]
    fn what_is_of_another_sort_is_not_read(#[case] key: &str, #[case] text: &str) {
        assert_eq!(read(key.parse().unwrap(), text, None), None);
    }
}
