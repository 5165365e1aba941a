//! The keys by which the meaning of a call is written down.

use std::fmt;
use std::str::FromStr;

use dsc_spec_model::BadValue;
use dsc_spec_model::m493::{Code, Field};

use crate::yaml;

/// One key of a [`Meaning`](super::Meaning), such as `from`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Key(usize);

/// The sort of value that a key has.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Kind {
    /// The name of a call type.
    CallType,
    /// A symbol from a table. Its name may be written in its place.
    Coded(Code),
    /// Nine digits in a string.
    Identity,
    /// Any digits in a string.
    Digits,
    /// `lat` and `lon` in degrees, positive to the north and east.
    Position,
    /// `lat`, `lon`, `height` and `width` in whole degrees.
    Area,
    /// `hh:mm`.
    Time,
    /// `hh:mm:ss`.
    Duration,
    /// A number.
    Number,
    /// Any text.
    Text,
}

struct Row(&'static str, Kind, Option<Field>, &'static str);

macro_rules! keys {
    ($($constant:ident = $name:literal, $kind:expr, $field:expr, $doc:literal;)*) => {
        #[allow(non_camel_case_types, clippy::upper_case_acronyms)]
        enum Index { $($constant),* }

        impl Key {
            $(#[doc = $doc] pub const $constant: Self = Self(Index::$constant as usize);)*
        }

        const ROWS: &[Row] = &[$(Row($name, $kind, $field, $doc)),*];
    };
}

keys! {
    CALL_TYPE = "call_type", Kind::CallType, None, "The kind of call.";
    FORMAT = "format", Kind::Coded(Code::Format), Some(Field::Format), "The format specifier.";
    TO = "to", Kind::Identity, Some(Field::Address), "The station or group called.";
    AREA = "area", Kind::Area, Some(Field::Area), "The area called, from its north-west corner.";
    CATEGORY = "category", Kind::Coded(Code::Category), Some(Field::Category), "The category.";
    FROM = "from", Kind::Identity, Some(Field::SelfId), "The sender.";
    TELECOMMAND1 = "telecommand1", Kind::Coded(Code::Telecommand1), Some(Field::Telecommand1), "The first telecommand.";
    TELECOMMAND2 = "telecommand2", Kind::Coded(Code::Telecommand2), Some(Field::Telecommand2), "The second telecommand.";
    CASUALTY = "casualty", Kind::Identity, Some(Field::Casualty), "The station in distress; null if unknown.";
    NATURE = "nature", Kind::Coded(Code::Nature), Some(Field::Nature), "The nature of distress.";
    POSITION = "position", Kind::Position, Some(Field::Position), "The position; null if unknown.";
    TIME_UTC = "time_utc", Kind::Time, Some(Field::Time), "The time of the position; null if unknown.";
    FOLLOW_UP = "follow_up", Kind::Coded(Code::Telecommand1), Some(Field::FollowUp), "The mode for the distress traffic.";
    RX_KHZ = "rx_khz", Kind::Number, Some(Field::Rx), "The first element, as a frequency.";
    RX_CHANNEL = "rx_channel", Kind::Number, Some(Field::Rx), "The first element, as a channel.";
    TX_KHZ = "tx_khz", Kind::Number, Some(Field::Tx), "The second element, as a frequency.";
    TX_CHANNEL = "tx_channel", Kind::Number, Some(Field::Tx), "The second element, as a channel.";
    DURATION = "duration", Kind::Duration, Some(Field::Duration), "The chargeable time of a telephone call.";
    NUMBER = "number", Kind::Digits, Some(Field::Number), "The telephone number.";
    EOS = "eos", Kind::Coded(Code::Eos), Some(Field::Eos), "The end of sequence.";
    ENHANCED_POSITION = "enhanced_position", Kind::Position, None, "The position as an expansion refines it.";
    ATIS = "atis", Kind::Digits, None, "The ten digits of an ATIS identity.";
    COURSE_DEG = "course_deg", Kind::Number, None, "The true course.";
    SPEED_KN = "speed_kn", Kind::Number, None, "The speed.";
    ACTIVATED_UTC = "activated_utc", Kind::Time, None, "When a beacon was set off. A high-resolution message lacks it.";
    BEACON_NATURE = "beacon_nature", Kind::Number, None, "The nature of distress, as the four-bit code of a beacon.";
}

impl Key {
    /// Every key, in the order of a call.
    pub fn all() -> impl Iterator<Item = Self> {
        (0..ROWS.len()).map(Self)
    }

    /// The key as it is written.
    pub fn name(self) -> &'static str {
        ROWS[self.0].0
    }

    /// The sort of value that it has.
    pub fn kind(self) -> Kind {
        ROWS[self.0].1
    }

    /// The field of an M.493 call that it shows.
    pub fn field(self) -> Option<Field> {
        ROWS[self.0].2
    }

    /// What it means, in one sentence.
    pub fn description(self) -> &'static str {
        ROWS[self.0].3
    }
}

impl fmt::Display for Key {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl FromStr for Key {
    type Err = BadValue;

    fn from_str(text: &str) -> Result<Self, BadValue> {
        let name = text.to_ascii_lowercase().replace(['-', ' '], "_");
        Self::all().find(|key| key.name() == name).ok_or_else(|| {
            let near = yaml::nearest(text, Self::all().map(Self::name)).unwrap_or("from");
            BadValue::text(format!("a key such as `{near}`"), text)
        })
    }
}
