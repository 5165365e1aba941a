//! How each sort of value is spelt in symbols.

use std::ops::RangeInclusive;

use super::{Point, RegionalChannel, Value};
use crate::BadValue;
use crate::m493::symbols::NO_INFORMATION;
use crate::m493::{Coded, Symbol, digits, spell};
use crate::m821::alphabet;

/// One way of spelling a value.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Coding {
    /// So many symbols of decimal digits: a count of steps from `least` to `most`.
    Decimal {
        width: usize,
        least: u64,
        most: u64,
        steps_per_unit: f64,
    },
    /// One symbol that is a number from 0 to 127.
    Raw,
    /// A quadrant, a latitude and a longitude, with so many decimals of a minute.
    Point(u32),
    /// Hours and minutes of the day.
    Time,
    /// Hours and minutes to go.
    Minutes,
    /// 0 for port or 1 for starboard, and three digits of decimetres (A1/9.8).
    Across,
    /// Four digits of channel, and two flags (A1/9.11).
    Channel,
    /// An MMSI.
    Identity,
    /// At most so many letters of A1/T1.
    Letters(usize),
    /// So many letters of A1/T1, the last ones being spaces.
    Padded(usize),
    /// At most so many characters of ASCII.
    Ascii(usize),
    /// At most so many symbols of any value.
    Symbols(usize),
}

impl Coding {
    pub const fn whole(width: usize, most: u64) -> Self {
        Self::steps(width, most, 1.0)
    }

    pub const fn tenths(most: u64) -> Self {
        Self::steps(2, most, 10.0)
    }

    const fn steps(width: usize, most: u64, steps_per_unit: f64) -> Self {
        Self::Decimal {
            width,
            least: 0,
            most,
            steps_per_unit,
        }
    }

    /// How many symbols it takes.
    pub fn width(self) -> RangeInclusive<usize> {
        let width = match self {
            Self::Letters(most) | Self::Ascii(most) | Self::Symbols(most) => return 1..=most,
            Self::Decimal { width, .. } | Self::Padded(width) => width,
            Self::Raw => 1,
            Self::Point(decimals) => 5 + decimals as usize,
            Self::Time | Self::Minutes | Self::Across => 2,
            Self::Channel => 3,
            Self::Identity => 5,
        };
        width..=width
    }

    /// Reads as many symbols as the coding takes.
    pub fn read(self, symbols: &[Symbol]) -> Result<Value, BadValue> {
        let number = || digits::unpack(symbols, symbols.len());
        let refuse = |expected: &str| Err(BadValue::new(expected, spell(symbols)));
        Ok(match self {
            Self::Decimal {
                least,
                most,
                steps_per_unit,
                ..
            } => {
                let [value, least, most] =
                    [number()?, least, most].map(|steps| steps as f64 / steps_per_unit);
                if !(least..=most).contains(&value) {
                    return Err(BadValue::new(format!("{least} to {most}"), value));
                }
                Value::Number(value)
            }
            Self::Raw => symbols[0].value().into(),
            Self::Point(decimals) => Value::Point(read_point(symbols, decimals)?),
            Self::Time => Value::Time(Coded::read(symbols)?),
            Self::Minutes => match digits::split(number()?, [2, 2]) {
                [hours, minutes @ 0..60] => Value::Number((60 * hours + minutes).into()),
                _ => return refuse("hours, and at most 59 minutes"),
            },
            Self::Across => match digits::split(number()?, [1, 3]) {
                [0, offset] => Value::Number(0.0 - f64::from(offset) / 10.0),
                [1, offset] => Value::Number(f64::from(offset) / 10.0),
                _ => return refuse("a first digit of 0 for port or 1 for starboard"),
            },
            Self::Channel => match digits::split(number()?, [4, 1, 1]) {
                [number, narrow @ 0..2, interference @ 0..2] => Value::Channel(RegionalChannel {
                    number: number as u16,
                    narrow: narrow == 1,
                    interference: interference == 1,
                }),
                _ => return refuse("four digits, and two that are 0 or 1"),
            },
            Self::Identity => Value::Identity(Coded::read(symbols)?),
            Self::Letters(_) => Value::Text(read_letters(symbols)?),
            // The text does not say what fills the field, so 126s will do as well as spaces.
            Self::Padded(_) => {
                let last = symbols.iter().rposition(|&it| it != NO_INFORMATION);
                let letters = read_letters(&symbols[..last.map_or(0, |at| at + 1)])?;
                Value::Text(letters.trim_end().into())
            }
            Self::Ascii(_) => {
                Value::Text(symbols.iter().map(|it| char::from(it.value())).collect())
            }
            Self::Symbols(_) => Value::Symbols(symbols.to_vec()),
        })
    }

    /// Spells a value, to the nearest step. Its range and length are left to [`Self::read`].
    pub fn write(self, value: &Value) -> Result<Vec<Symbol>, BadValue> {
        let width = *self.width().end();
        let count = |steps: f64, limit: f64| match steps.round() {
            steps if (0.0..limit).contains(&steps) => Ok(steps as u64),
            _ => Err(BadValue::new(
                "a number that the field can hold",
                show(value),
            )),
        };
        let number = match (self, value) {
            (Self::Decimal { steps_per_unit, .. }, Value::Number(number)) => {
                count(number * steps_per_unit, 100_f64.powi(width as i32))?
            }
            (Self::Raw, Value::Number(number)) => {
                return Ok(vec![Symbol::masked(count(*number, 128.0)? as u8)]);
            }
            (Self::Point(decimals), Value::Point(point)) => return write_point(*point, decimals),
            (Self::Time, Value::Time(time)) => return Ok(time.write()),
            (Self::Minutes, Value::Number(minutes)) => {
                count(*minutes, 6000.0).map(|it| it / 60 * 100 + it % 60)?
            }
            (Self::Across, Value::Number(metres)) => {
                1000 * u64::from(*metres > 0.0) + count(metres.abs() * 10.0, 1000.0)?
            }
            (Self::Channel, Value::Channel(channel)) => {
                let flags = 10 * u64::from(channel.narrow) + u64::from(channel.interference);
                100 * count(channel.number.into(), 1e4)? + flags
            }
            (Self::Identity, Value::Identity(identity)) => return Ok(identity.write()),
            (Self::Letters(_), Value::Text(text)) => return write_letters(text),
            (Self::Padded(_), Value::Text(text)) if text.len() <= width => {
                return write_letters(&format!("{text:width$}"));
            }
            (Self::Ascii(_), Value::Text(text)) if text.is_ascii() && !text.is_empty() => {
                return Ok(text.bytes().map(Symbol::masked).collect());
            }
            (Self::Symbols(_), Value::Symbols(symbols)) => return Ok(symbols.clone()),
            _ => return Err(BadValue::new(self.takes(), show(value))),
        };
        Ok(digits::pack(number, width))
    }

    fn takes(self) -> String {
        match self {
            Self::Decimal { .. } | Self::Raw | Self::Minutes | Self::Across => "a number".into(),
            Self::Point(_) => "a position".into(),
            Self::Time => "a time".into(),
            Self::Channel => "a channel with its conditions".into(),
            Self::Identity => "an identity".into(),
            Self::Letters(most) | Self::Padded(most) => format!("at most {most} letters"),
            Self::Ascii(most) => format!("1 to {most} characters of ASCII"),
            Self::Symbols(_) => "a list of symbols".into(),
        }
    }
}

fn show(value: &Value) -> String {
    match value {
        Value::Unknown => "no information".into(),
        Value::Number(number) => number.to_string(),
        Value::Text(text) => format!("{text:?}"),
        _ => "another sort of value".into(),
    }
}

fn read_letters(symbols: &[Symbol]) -> Result<String, BadValue> {
    alphabet::read(symbols).ok_or_else(|| BadValue::new("00 to 09 and 11 to 41", spell(symbols)))
}

fn write_letters(text: &str) -> Result<Vec<Symbol>, BadValue> {
    alphabet::write(text)
        .filter(|symbols| !symbols.is_empty())
        .ok_or_else(|| BadValue::text("digits, capitals, spaces and . , - /", text))
}

/// Quadrant, then degrees and steps of latitude, then of longitude.
const fn point_widths(decimals: u32) -> [u32; 5] {
    [1, 2, 2 + decimals, 3, 2 + decimals]
}

pub(super) fn read_point(symbols: &[Symbol], decimals: u32) -> Result<Point, BadValue> {
    let number = digits::unpack(symbols, 5 + decimals as usize)?;
    let [quadrant, lat, lat_steps, lon, lon_steps] = digits::split(number, point_widths(decimals));
    let degree = 60 * 10_u32.pow(decimals);
    let (lat, lon) = (lat * degree + lat_steps, lon * degree + lon_steps);
    if lat_steps.max(lon_steps) >= degree || lat > 90 * degree || lon > 180 * degree {
        let expected = "at most 90 and 180 degrees, and under 60 minutes";
        return Err(BadValue::new(expected, spell(symbols)));
    }
    let (north, east) = digits::signed(quadrant, lat, lon)?;
    let [lat, lon] = [north, east].map(|steps| f64::from(steps) / f64::from(degree));
    Ok(Point { lat, lon })
}

pub(super) fn write_point(point: Point, decimals: u32) -> Result<Vec<Symbol>, BadValue> {
    let Point { lat, lon } = point;
    if !(lat.abs() <= 90.0 && lon.abs() <= 180.0) {
        return Err(BadValue::new(
            "a point on the globe",
            format!("{lat}, {lon}"),
        ));
    }
    let degree = 60 * 10_u32.pow(decimals);
    let [north, east] = [lat, lon].map(|it| (it * f64::from(degree)).round() as i32);
    let (lat, lon) = (north.unsigned_abs(), east.unsigned_abs());
    let quadrant = digits::quadrant(north, east);
    let groups = [
        quadrant,
        lat / degree,
        lat % degree,
        lon / degree,
        lon % degree,
    ];
    let number = digits::join(groups, point_widths(decimals));
    Ok(digits::pack(number, 5 + decimals as usize))
}
