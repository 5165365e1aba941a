//! Writes each kind of field as symbols.

use crate::fault::Fault;
use crate::json::Json;
use crate::{Band, Result, Setup};

pub const NO_INFORMATION: u8 = 126;

/// Positions are counted in ten-thousandths of a minute, the step of an expansion.
const MINUTE: u64 = 10_000;
const DEGREE: u64 = 60 * MINUTE;

/// The last `2 * symbols` decimal digits of a number, two to a symbol.
fn pack(number: u64, symbols: u32) -> Vec<u8> {
    (0..symbols)
        .rev()
        .map(|place| (number / 100_u64.pow(place) % 100) as u8)
        .collect()
}

fn digits(text: &str, count: usize) -> Result<u64> {
    if text.len() != count || !text.bytes().all(|byte| byte.is_ascii_digit()) {
        return Err(format!("{text:?} is not {count} digits").into());
    }
    Ok(text.parse()?)
}

/// Four digits padded on the wrong side: 0420 becomes 4200.
fn left_justified(number: u64) -> u64 {
    number * 10_u64.pow(3 - number.checked_ilog10().unwrap_or(0))
}

pub fn identity(call: &Json, key: &str) -> Result<Vec<u8>> {
    Ok(pack(digits(call.text(key)?, 9)? * 10, 5))
}

pub fn casualty(call: &Json, setup: Setup) -> Result<Vec<u8>> {
    if call.known("casualty").is_none() {
        return Ok(vec![NO_INFORMATION; 5]);
    }
    let mut number = digits(call.text("casualty")?, 9)? * 10;
    if setup.has(Fault::CasualtyOverflow) || setup.has_in(16, Fault::CasualtyWraps) {
        number %= 1 << 32;
    }
    Ok(pack(number, 5))
}

pub fn atis(call: &Json, setup: Setup) -> Result<Vec<u8>> {
    let mut number = digits(call.text("atis")?, 10)?;
    if setup.has(Fault::AtisNumberUnpadded) || setup.has(Fault::AtisLosesZeros) {
        number = number / 10_000 * 10_000 + left_justified(number % 10_000);
    }
    if setup.has(Fault::AtisTenthDigitZero) {
        number -= number % 10;
    }
    Ok(pack(number, 5))
}

fn coordinates(place: &Json) -> Result<[f64; 2]> {
    Ok([
        place.number("lat", -90.0, 90.0)?,
        place.number("lon", -180.0, 180.0)?,
    ])
}

fn quadrant([lat, lon]: [f64; 2]) -> u64 {
    2 * u64::from(lat < 0.0) + u64::from(lon < 0.0)
}

/// The size of an angle, cut short. The epsilon only makes up for floating point.
fn steps(degrees: f64) -> u64 {
    (degrees.abs() * DEGREE as f64 + 1e-3) as u64
}

pub fn area(call: &Json, setup: Setup) -> Result<Vec<u8>> {
    let area = call.known("area").ok_or("area is missing")?;
    let corner = coordinates(area)?;
    let [lat, mut lon] = corner.map(|degrees| degrees.abs() as u64);
    let height = area.number("height", 0.0, 99.0)? as u64;
    let mut width = area.number("width", 0.0, 99.0)? as u64;
    let east = corner[1] > 0.0 && corner[1] < 180.0;
    if setup.has(Fault::AreaClipped)
        || setup.has_on(Band::Hf, Fault::AreaCutAtAntimeridian)
        || (setup.has_in(16, Fault::EastAreaClipped) && east)
    {
        width = width.min((180.0 - corner[1]) as u64);
    }
    if setup.has(Fault::AreaHundredsLost) {
        lon %= 100;
    }
    let corner = (quadrant(corner) * 100 + lat) * 1000 + lon;
    Ok(pack((corner * 100 + height) * 100 + width, 5))
}

pub fn position(call: &Json, setup: Setup) -> Result<Vec<u8>> {
    let Some(place) = call.known("position") else {
        return Ok(vec![99; 5]);
    };
    let refined = call.known("enhanced_position");
    let mut place = coordinates(refined.unwrap_or(place))?;
    let rounds = setup.has_in(16, Fault::RoundedUnderExpansion)
        || setup.has_in(16, Fault::RefinedMinutesRounded);
    let [lat, lon] = place.map(|degrees| {
        let mut angle = steps(degrees);
        if rounds && refined.is_some() {
            angle += MINUTE / 2;
        }
        let mut part = angle % DEGREE;
        if setup.has(Fault::SixtyMinutes) && refined.is_none() {
            part += MINUTE / 20;
        }
        if setup.has(Fault::MinutesRoundToSixty) && refined.is_none() {
            part += MINUTE / 2;
        }
        angle / DEGREE * 100 + part / MINUTE
    });
    if setup.has(Fault::SignFromDegrees) {
        place = place.map(f64::trunc);
    }
    if setup.has(Fault::WestSignLost) {
        place[1] = place[1].trunc();
    }
    Ok(pack((quadrant(place) * 10_000 + lat) * 100_000 + lon, 5))
}

/// The position in a call that is not about distress.
pub fn ship_position(call: &Json, mut setup: Setup) -> Result<Vec<u8>> {
    if setup.has_in(16, Fault::ShipSignFromDegrees) {
        setup.fault = Some(Fault::SignFromDegrees);
    }
    position(call, setup)
}

/// The data of an expansion: the decimals of each minute, or nines if there are none.
pub fn decimals(call: &Json, setup: Setup) -> Result<Vec<u8>> {
    let Some(place) = call.known("enhanced_position") else {
        return Ok(vec![99; 4]);
    };
    let mut parts = coordinates(place)?.map(|degrees| steps(degrees) % MINUTE);
    if setup.has_in(16, Fault::DecimalsUnpadded)
        || setup.has_in(16, Fault::FractionPaddedRight)
        || setup.has_in(16, Fault::FractionLeftJustified)
    {
        parts = parts.map(left_justified);
    }
    Ok(pack(parts[0] * MINUTE + parts[1], 4))
}

/// `hh:mm` or `hh:mm:ss`, a symbol to each part.
pub fn clock(call: &Json, key: &str, parts: u32) -> Result<Vec<u8>> {
    let number = digits(&call.text(key)?.replace(':', ""), 2 * parts as usize)?;
    Ok(pack(number, parts))
}

pub fn time(call: &Json, setup: Setup) -> Result<Vec<u8>> {
    let time = call
        .known("time_utc")
        .map(|_| clock(call, "time_utc", 2))
        .transpose()?;
    let zero_is_none = setup.has(Fault::MidnightUnknown) || setup.has(Fault::MidnightIsNoTime);
    let lost = |time: &Vec<u8>| zero_is_none && time == &[0, 0];
    let mut time = time.filter(|time| !lost(time)).unwrap_or(vec![88; 2]);
    if setup.has(Fault::MidnightHour24) && time[0] == 0 {
        time[0] = 24;
    }
    Ok(time)
}

/// A telephone number behind its odd or even marker, or nothing if the call has none.
pub fn telephone(call: &Json, setup: Setup) -> Result<Vec<u8>> {
    if call.known("number").is_none() {
        return Ok(Vec::new());
    }
    let mut text = call.text("number")?;
    if !(1..=16).contains(&text.len()) {
        return Err("number must have 1 to 16 digits".into());
    }
    if setup.has(Fault::NumberCutToFifteen) {
        text = text.get(..15).unwrap_or(text);
    }
    let marker = if text.len() % 2 == 1 { 105 } else { 106 };
    let number = pack(digits(text, text.len())?, text.len().div_ceil(2) as u32);
    Ok([vec![marker], number].concat())
}

#[derive(Clone, Copy)]
enum Element {
    Absent,
    Khz(f64),
    Channel(u64),
}

impl Element {
    fn read(call: &Json, side: &str, band: Band) -> Result<Self> {
        let (khz, channel) = (format!("{side}_khz"), format!("{side}_channel"));
        Ok(if call.known(&khz).is_some() {
            Self::Khz(call.number(&khz, 0.0, 29_999.99)?)
        } else if call.known(&channel).is_some() {
            let last = if band == Band::Vhf { 2_999.0 } else { 99_999.0 };
            Self::Channel(call.number(&channel, 0.0, last)? as u64)
        } else {
            Self::Absent
        })
    }

    /// Whether it takes the four-symbol form, in steps of 10 Hz.
    fn is_fine(self) -> bool {
        matches!(self, Self::Khz(khz) if !((khz * 100.0).round() as u64).is_multiple_of(10))
    }

    fn write(self, wide: bool, setup: Setup) -> Vec<u8> {
        let simplex_flag = setup.has(Fault::SimplexFlag)
            || setup.has(Fault::CoastSimplexAsShip)
            || setup.has(Fault::SimplexDigitFolded);
        match self {
            Self::Absent if wide && !setup.has(Fault::ShortFiller) => vec![NO_INFORMATION; 4],
            Self::Absent => vec![NO_INFORMATION; 3],
            Self::Khz(khz) if wide && setup.has(Fault::FineFloatCut) => {
                pack(40_000_000 + (khz * 100.0) as u64, 4)
            }
            Self::Khz(khz) if wide && setup.has(Fault::FineTensOfMhzLost) => {
                pack(40_000_000 + (khz * 100.0).round() as u64 % 1_000_000, 4)
            }
            Self::Khz(khz) if wide && (self.is_fine() || !setup.has(Fault::MixedWidths)) => {
                pack(40_000_000 + (khz * 100.0).round() as u64, 4)
            }
            Self::Khz(khz) if setup.has(Fault::FrequencyFloatCut) => pack((khz / 0.1) as u64, 3),
            Self::Khz(khz) => pack((khz * 100.0).round() as u64 / 10, 3),
            Self::Channel(number) => match setup.band {
                Band::Vhf if simplex_flag && number >= 1000 => pack(901_000 + number % 1000, 3),
                Band::Vhf => pack(900_000 + number, 3),
                Band::Hf if setup.has_in(10, Fault::HfChannelThreeDigits) => {
                    pack(300_000 + number % 1000, 3)
                }
                Band::Hf if setup.has_in(10, Fault::HfChannelShifted) && number < 1000 => {
                    pack(300_000 + left_justified(number), 3)
                }
                Band::Hf => pack(300_000 + number, 3),
            },
        }
    }
}

/// The receive and the transmit element. If either needs four symbols, both have four.
pub fn elements(call: &Json, setup: Setup) -> Result<[Vec<u8>; 2]> {
    let pair = [
        Element::read(call, "rx", setup.band)?,
        Element::read(call, "tx", setup.band)?,
    ];
    let rx_only = setup.has_in(16, Fault::WidthFromRx) || setup.has_in(16, Fault::FineByRxOnly);
    let wide = pair[0].is_fine() || (pair[1].is_fine() && !rx_only);
    if wide && setup.edition == 10 {
        return Err("edition 10 has no frequencies in steps of 10 Hz".into());
    }
    let short = setup.has(Fault::ShortSecondFiller) && matches!(pair[1], Element::Absent);
    Ok([
        pair[0].write(wide, setup),
        pair[1].write(wide && !short, setup),
    ])
}
