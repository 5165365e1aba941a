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
    /// Any value, list or object, kept just as it is written.
    Data,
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
    VTS_MESSAGES = "vts_messages", Kind::Data, None, "The messages of an M.825 call by name, in order.";
    VTS_COMMAND = "vts_command", Kind::Text, None, "The command of an M.825 packet by name.";
    VTS_AREA = "vts_area", Kind::Data, None, "The area of an M.825 call: `lat`, `lon`, `height_min`, `width_min`, and perhaps `course_deg` or `ship_type`.";
    TIME_SECOND = "time_second", Kind::Number, None, "The second of that fix.";
    HEADING_DEG = "heading_deg", Kind::Number, None, "The heading.";
    SHIP_TYPE = "ship_type", Kind::Number, None, "The type of ship.";
    SHIP_NAME = "ship_name", Kind::Text, None, "The ship's name.";
    SECOND_IDENTITY = "second_identity", Kind::Text, None, "The ship's other identity, such as its call sign.";
    NEXT_PORT = "next_port", Kind::Text, None, "The next port of call.";
    DRAUGHT_M = "draught_m", Kind::Number, None, "The draught.";
    LENGTH_M = "length_m", Kind::Number, None, "The length.";
    BEAM_M = "beam_m", Kind::Number, None, "The beam.";
    ANTENNA_STARBOARD_M = "antenna_starboard_m", Kind::Number, None, "How far the antenna is to starboard; port is negative.";
    ANTENNA_AFT_M = "antenna_aft_m", Kind::Number, None, "How far the antenna is aft of the bow.";
    DESTINATION_KIND = "destination_kind", Kind::Data, None, "0 for the destination, 1 for the next waypoint.";
    DESTINATION = "destination", Kind::Data, None, "Where that is.";
    WAYPOINT_NUMBER = "waypoint_number", Kind::Data, None, "Its number on the route.";
    ETA_MIN = "eta_min", Kind::Data, None, "The time that it will take to get there.";
    INTERVAL_MIN = "interval_min", Kind::Number, None, "The time between reports; 0 ends them.";
    VTS_CHANNEL = "vts_channel", Kind::Number, None, "The channel to use from now on.";
    POWER_W = "power_w", Kind::Number, None, "The transmitter's power.";
    OTHER_SYSTEM = "other_system", Kind::Data, None, "The code of another transponder system.";
    PRIMARY_CHANNEL = "primary_channel", Kind::Data, None, "A region's primary channel.";
    SECONDARY_CHANNEL = "secondary_channel", Kind::Data, None, "A region's secondary channel.";
    GUARD_CHANNEL = "guard_channel", Kind::Data, None, "A region's channel that is only listened to.";
    REGION_NORTH_EAST = "region_north_east", Kind::Position, None, "A region's north-east corner.";
    REGION_SOUTH_WEST = "region_south_west", Kind::Position, None, "A region's south-west corner.";
    REGION_LAT_DEG = "region_lat_deg", Kind::Number, None, "Degrees of latitude for regional calls.";
    REGION_LON_DEG = "region_lon_deg", Kind::Number, None, "Degrees of longitude for regional calls.";
    VTS_GROUP = "vts_group", Kind::Number, None, "A transponder's group.";
    VTS_SEQUENCE = "vts_sequence", Kind::Number, None, "A transponder's number within its group.";
    POLLED_SEQUENCES = "polled_sequences", Kind::Data, None, "The transponders that are to reply, in order.";
    TO_GROUP = "to_group", Kind::Number, None, "The group of the transponder that text is for.";
    TO_SEQUENCE = "to_sequence", Kind::Number, None, "Its number within that group.";
    NEW_GROUP = "new_group", Kind::Number, None, "A transponder's group from now on.";
    NEW_SEQUENCE = "new_sequence", Kind::Number, None, "Its number from now on.";
    VTS_REQUEST = "vts_request", Kind::Number, None, "What a transponder asks of the centre; 0 is nothing.";
    LOW_POWER = "low_power", Kind::Number, None, "1 if the transponder sends at low power, or else 0.";
    FIX_QUALITY = "fix_quality", Kind::Number, None, "0 for no position, 1 for an uncorrected one, 3 for a corrected one.";
    ACKNOWLEDGED_COMMAND = "acknowledged_command", Kind::Number, None, "The command that is acknowledged.";
    TEXT_BLOCKS = "text_blocks", Kind::Number, None, "How many blocks the whole text has.";
    TEXT_BLOCK = "text_block", Kind::Number, None, "The number of this block.";
    VTS_TEXT = "vts_text", Kind::Data, None, "Text in ASCII.";
    VTS_DATA = "vts_data", Kind::Data, None, "Symbols to which other texts give their meaning.";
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

    /// Whether it is among the keys that M.825 brings.
    pub fn is_vts(self) -> bool {
        (Self::VTS_MESSAGES..=Self::VTS_DATA).contains(&self)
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
