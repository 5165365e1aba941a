//! The one form that each sort of value is kept in, and the other ways it may be written.

use dsc_spec_model::BadValue;
use dsc_spec_model::m493::{CallDuration, CallType, Identity, Symbol, TimeOfDay};
use serde_json::{Value, json};

use super::Kind;

impl Kind {
    /// Puts a value into its usual form. Null, or the word `unknown`, gives null.
    pub fn normalise(self, value: &Value) -> Result<Value, BadValue> {
        let text = match value {
            Value::Null => return Ok(Value::Null),
            _ if self == Self::Data => return Ok(value.clone()),
            Value::String(text) => text.trim().to_owned(),
            other => other.to_string(),
        };
        if text.eq_ignore_ascii_case("unknown") && self != Self::Text {
            return Ok(Value::Null);
        }
        let refuse = |expected: &str| BadValue::text(expected, &text);
        Ok(match self {
            Self::CallType => text.parse::<CallType>()?.name().into(),
            Self::Coded(code) => {
                let symbol = text.parse().ok().or_else(|| code.named(&text));
                let symbol: Symbol = symbol.ok_or_else(|| refuse("a symbol or its name"))?;
                symbol.value().into()
            }
            // A number cannot have kept its leading zeros.
            Self::Identity if value.is_u64() => identity(&format!("{text:0>9}"))?,
            Self::Identity => identity(&text)?,
            Self::Digits if is_digits(&text) => text.into(),
            Self::Digits => return Err(refuse("digits")),
            Self::Position => {
                let [lat, lon] = members(value, ["lat", "lon"])?;
                position(lat, lon)
            }
            Self::Area => {
                let [lat, lon, height, width] =
                    members(value, ["lat", "lon", "height", "width"])?.map(number);
                json!({"lat": lat, "lon": lon, "height": height, "width": width})
            }
            Self::Time if value.is_u64() => time(&format!("{text:0>4}"))?,
            Self::Time => time(&text)?,
            Self::Duration => text.parse::<CallDuration>()?.to_string().into(),
            Self::Number => number(finite(value).ok_or_else(|| refuse("a number"))?),
            Self::Text | Self::Data => text.into(),
        })
    }

    /// Whether two values in their usual form say the same, to the precision of a call.
    pub fn agrees(self, a: &Value, b: &Value) -> bool {
        match (self, a.as_f64(), b.as_f64()) {
            (Self::Position, ..) => degrees_apart(a, b).map_or(a == b, |apart| apart < 1e-4),
            (Self::Number, Some(a), Some(b)) => (a - b).abs() < 1e-3,
            (Self::Data, ..) => is_alike(a, b),
            _ => a == b,
        }
    }
}

/// Whether two values have one shape, and numbers within a third of a hundredth of a minute.
fn is_alike(a: &Value, b: &Value) -> bool {
    match (a, b) {
        (Value::Array(a), Value::Array(b)) => {
            a.len() == b.len() && a.iter().zip(b).all(|(a, b)| is_alike(a, b))
        }
        (Value::Object(a), Value::Object(b)) => {
            let is_in_b = |(name, a)| b.get(name).is_some_and(|b| is_alike(a, b));
            a.len() == b.len() && a.iter().all(is_in_b)
        }
        _ => (a.as_f64().zip(b.as_f64())).map_or(a == b, |(a, b)| (a - b).abs() < 5.5e-5),
    }
}

/// The greater of the differences in latitude and in longitude, if both values are positions.
pub fn degrees_apart(a: &Value, b: &Value) -> Option<f64> {
    let apart = |name| Some((a.get(name)?.as_f64()? - b.get(name)?.as_f64()?).abs());
    // 180° east is 180° west.
    let lon = apart("lon").map(|lon| lon.min((lon - 360.0).abs()))?;
    Some(apart("lat")?.max(lon))
}

/// A number, written without a point if it is whole.
pub(crate) fn number(value: f64) -> Value {
    if value.fract() == 0.0 && value.abs() < 1e15 {
        (value as i64).into()
    } else {
        value.into()
    }
}

/// A position to seven decimals, which keeps the ten-thousandths of a minute of an expansion.
pub(crate) fn position(lat: f64, lon: f64) -> Value {
    let round = |degrees: f64| (degrees * 1e7).round() / 1e7 + 0.0;
    json!({"lat": round(lat), "lon": round(lon)})
}

fn identity(text: &str) -> Result<Value, BadValue> {
    Ok(text.parse::<Identity>()?.to_string().into())
}

fn time(text: &str) -> Result<Value, BadValue> {
    Ok(text.parse::<TimeOfDay>()?.to_string().into())
}

fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

fn finite(value: &Value) -> Option<f64> {
    let number = value
        .as_f64()
        .or_else(|| value.as_str()?.trim().parse().ok());
    number.filter(|number| number.is_finite())
}

/// The numbers under exactly these names.
fn members<const N: usize>(value: &Value, names: [&str; N]) -> Result<[f64; N], BadValue> {
    let map = value.as_object().filter(|map| map.len() == N);
    let member = |name: &&str| {
        let (_, value) = map?
            .iter()
            .find(|(key, _)| key.eq_ignore_ascii_case(name))?;
        finite(value)
    };
    let numbers: Option<Vec<_>> = names.iter().map(member).collect();
    let numbers = numbers.and_then(|numbers| numbers.try_into().ok());
    numbers.ok_or_else(|| BadValue::new(format!("numbers for {}", names.join(", ")), value))
}

#[cfg(test)]
mod tests {
    use dsc_spec_model::m493::Code;
    use rstest::rstest;

    use super::*;

    #[rstest]
    #[case(Kind::Identity, json!(2179063), json!("002179063"))]
    #[case(Kind::Identity, json!("2173456890"), json!("217345689"))]
    #[case(Kind::Identity, json!("Unknown"), json!(null))]
    #[case(Kind::Coded(Code::Nature), json!("Man overboard"), json!(110))]
    #[case(Kind::Coded(Code::Nature), json!("04"), json!(4))]
    #[case(Kind::Time, json!(705), json!("07:05"))]
    #[case(Kind::Digits, json!(12345), json!("12345"))]
    #[case(Kind::Number, json!("06"), json!(6))]
    #[case(Kind::Position, json!({"Lon": "-4.25", "lat": 50}), json!({"lat": 50.0, "lon": -4.25}))]
    fn other_spellings(#[case] kind: Kind, #[case] written: Value, #[case] usual: Value) {
        assert_eq!(kind.normalise(&written), Ok(usual));
    }

    #[rstest]
    #[case(Kind::Identity, json!("2179063"))]
    #[case(Kind::Coded(Code::Nature), json!(128))]
    #[case(Kind::Number, json!("2182,5"))]
    #[case(Kind::Number, json!("NaN"))]
    #[case(Kind::Position, json!({"lat": 50, "long": 4}))]
    #[case(Kind::Position, json!([50, 4]))]
    fn what_is_ambiguous_is_refused(#[case] kind: Kind, #[case] written: Value) {
        assert!(kind.normalise(&written).is_err());
    }
}
