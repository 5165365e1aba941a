//! The sentences that give a radio its position.

use std::str::FromStr;

use super::Sentence;
use crate::BadValue;
use crate::error::by_name;

/// A position, and when it was true.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Fix {
    /// Degrees north.
    pub lat: f64,
    /// Degrees east.
    pub lon: f64,
    /// Hours, minutes and seconds, UTC.
    pub time: [u8; 3],
    /// The day, the month and the year of the century. Only RMC has them.
    pub date: Option<[u8; 3]>,
    /// The speed over the ground that RMC is to give. It is not read back.
    pub speed_kn: f64,
    /// The same of the course.
    pub course_deg: f64,
}

/// A sentence that carries a [`Fix`].
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs, reason = "the names are the sentences' own")]
pub enum FixForm {
    Rmc,
    Gga,
    Gll,
}

impl FixForm {
    /// Every form.
    pub const ALL: &[Self] = &[Self::Rmc, Self::Gga, Self::Gll];

    fn name(self) -> &'static str {
        ["RMC", "GGA", "GLL"][self as usize]
    }
}

impl FromStr for FixForm {
    type Err = BadValue;

    fn from_str(text: &str) -> Result<Self, BadValue> {
        by_name(Self::ALL, Self::name, text)
    }
}

impl Fix {
    /// The fix of a ship at rest, at these degrees north and east.
    pub fn new(lat: f64, lon: f64, time: [u8; 3], date: Option<[u8; 3]>) -> Self {
        Self {
            lat,
            lon,
            time,
            date,
            speed_kn: 0.0,
            course_deg: 0.0,
        }
    }

    /// The sentence from a talker such as `GP`. It claims a real fix, since a radio may
    /// disregard a simulated one.
    pub fn sentence(&self, talker: &str, form: FixForm) -> Sentence {
        let six = |[a, b, c]: [u8; 3]| format!("{a:02}{b:02}{c:02}");
        let (time, date) = (six(self.time), self.date.map(six).unwrap_or_default());
        let place = format!(
            "{},{}",
            angle(self.lat, 2, ['N', 'S']),
            angle(self.lon, 3, ['E', 'W'])
        );
        let data = match form {
            FixForm::Rmc => {
                let (speed, course) = (self.speed_kn, self.course_deg);
                format!("{time}.00,A,{place},{speed:.1},{course:.1},{date},,,A")
            }
            FixForm::Gga => format!("{time}.00,{place},1,08,1.0,0.0,M,0.0,M,,"),
            FixForm::Gll => format!("{place},{time}.00,A,A"),
        };
        Sentence::new(talker, form.name(), data.split(',').map(String::from))
    }

    pub(super) fn read(form: FixForm, fields: &[String]) -> Option<Self> {
        let field = |at: usize| fields.get(at).map_or("", String::as_str);
        let (time, place, is_valid) = match form {
            FixForm::Rmc => (0, 2, field(1) == "A" && field(11) != "N"),
            FixForm::Gga => (0, 1, !matches!(field(5), "" | "0")),
            FixForm::Gll => (4, 0, field(5) == "A" && field(6) != "N"),
        };
        let three = |text: &str| {
            let part = |at: usize| text.get(at..at + 2)?.parse().ok();
            Some([part(0)?, part(2)?, part(4)?])
        };
        let fix = Self::new(
            degrees(field(place), field(place + 1), ["N", "S"], 90.0)?,
            degrees(field(place + 2), field(place + 3), ["E", "W"], 180.0)?,
            three(field(time)).filter(|&[h, m, s]| h < 24 && m < 60 && s <= 60)?,
            three(field(8)).filter(|_| form == FixForm::Rmc),
        );
        is_valid.then_some(fix)
    }
}

fn angle(degrees: f64, width: usize, letters: [char; 2]) -> String {
    // Counted in the last digit, so that rounding cannot give sixty minutes.
    let steps = (degrees.abs() * 600_000.0).round() as u64;
    let (whole, minutes, decimals) = (steps / 600_000, steps / 10_000 % 60, steps % 10_000);
    let letter = letters[usize::from(degrees < 0.0)];
    format!("{whole:0width$}{minutes:02}.{decimals:04},{letter}")
}

fn degrees(text: &str, letter: &str, letters: [&str; 2], most: f64) -> Option<f64> {
    let number: f64 = text.parse().ok()?;
    let minutes = number % 100.0;
    let degrees = (number / 100.0).floor() + minutes / 60.0;
    let sign = [1.0, -1.0][letters.iter().position(|it| *it == letter)?];
    ((0.0..60.0).contains(&minutes) && degrees <= most).then_some(sign * degrees)
}
