//! The time of a position (A1/8.1.3), and the length of a telephone call (M.1082 A1/2.5.2).

use std::fmt;
use std::str::FromStr;

use super::{Coded, MayBeUnknown, digits};
use crate::BadValue;
use crate::m493::{Sequence, Symbol};

/// Hours and minutes, UTC.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct TimeOfDay(Clock<2>);

/// Hours, minutes and seconds.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct CallDuration(Clock<3>);

/// Hours and then sixtieths, one symbol each.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
struct Clock<const N: usize>([Symbol; N]);

impl<const N: usize> Clock<N> {
    fn read(symbols: &[Symbol], last_hour: u8) -> Result<Self, BadValue> {
        digits::unpack(symbols, N)?;
        let clock = Self(std::array::from_fn(|index| symbols[index]));
        if symbols[0].value() > last_hour || symbols[1..].iter().any(|part| part.value() > 59) {
            let latest = format!("at most {last_hour}{}", ":59".repeat(N - 1));
            return Err(BadValue::new(latest, clock));
        }
        Ok(clock)
    }

    /// Reads `12:34` or `1234`.
    fn parse(text: &str, last_hour: u8) -> Result<Self, BadValue> {
        let spaced = if text.contains(':') {
            text.replace(':', " ")
        } else {
            let pairs = text.as_bytes().chunks(2).map(String::from_utf8_lossy);
            pairs.collect::<Vec<_>>().join(" ")
        };
        match Sequence::read_symbols(&spaced) {
            Ok(parts) if parts.len() == N && text.len() >= 2 * N => Self::read(&parts, last_hour),
            _ => Err(BadValue::text(&"hh:mm:ss"[..3 * N - 1], text)),
        }
    }
}

impl<const N: usize> fmt::Display for Clock<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.map(|part| part.to_string()).join(":"))
    }
}

macro_rules! clock {
    ($name:ident, last_hour: $last_hour:literal) => {
        impl fmt::Display for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                self.0.fmt(f)
            }
        }

        impl FromStr for $name {
            type Err = BadValue;

            fn from_str(text: &str) -> Result<Self, BadValue> {
                Clock::parse(text, $last_hour).map(Self)
            }
        }

        impl Coded for $name {
            fn read(symbols: &[Symbol]) -> Result<Self, BadValue> {
                Clock::read(symbols, $last_hour).map(Self)
            }

            fn write(&self) -> Vec<Symbol> {
                self.0.0.to_vec()
            }
        }
    };
}

clock!(TimeOfDay, last_hour: 23);
clock!(CallDuration, last_hour: 99);

impl TimeOfDay {
    /// So many minutes after a midnight.
    pub fn from_minutes(minutes: u32) -> Self {
        Self(Clock(
            [minutes / 60 % 24, minutes % 60].map(|part| Symbol::masked(part as u8)),
        ))
    }

    /// The minutes since midnight.
    pub fn minutes(self) -> u32 {
        let [hours, minutes] = self.0.0.map(|part| u32::from(part.value()));
        60 * hours + minutes
    }
}

impl CallDuration {
    /// So many seconds, unless that is 100 hours or more.
    pub fn from_seconds(seconds: u64) -> Option<Self> {
        let parts = [seconds / 3600, seconds / 60 % 60, seconds % 60];
        (parts[0] < 100).then(|| Self(Clock(parts.map(|part| Symbol::masked(part as u8)))))
    }

    /// The whole of it in seconds.
    pub fn seconds(self) -> u64 {
        let parts = self.0.0.iter();
        parts.fold(0, |sum, part| sum * 60 + u64::from(part.value()))
    }
}

impl MayBeUnknown for TimeOfDay {
    const UNKNOWN: &[Symbol] = &[Symbol::masked(88); 2];
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::super::{Stated, assert_coding, read_text};
    use super::*;

    #[rstest]
    #[case("00:00", "00 00")]
    #[case("23:59", "23 59")]
    #[case("0705", "07 05")]
    fn times(#[case] text: &str, #[case] symbols: &str) {
        assert_coding(text.parse::<TimeOfDay>().unwrap(), symbols);
    }

    #[rstest]
    fn impossible_times(#[values("24 00", "12 60", "88 00", "126 126")] symbols: &str) {
        assert!(read_text::<Stated<TimeOfDay>>(symbols).is_err());
    }

    #[rstest]
    fn ambiguous_text(#[values("705", "12:34:56", "noon", "12.34", "")] text: &str) {
        assert!(text.parse::<TimeOfDay>().is_err());
    }

    #[test]
    fn four_eights_mean_unknown() {
        assert_coding(Stated::<TimeOfDay>::Unknown, "88 88");
    }

    /// The example of M.1082 A1/2.5.2: six minutes and fifty seconds.
    #[test]
    fn a_duration() {
        let duration: CallDuration = "00:06:50".parse().unwrap();
        assert_coding(duration, "00 06 50");
        assert_eq!(duration.to_string(), "00:06:50");
    }
}
