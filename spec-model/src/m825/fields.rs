//! What the messages of either annex carry.

use crate::m493::{Identity, Symbol, TimeOfDay};

macro_rules! items {
    ($($variant:ident = $name:literal, $doc:literal;)*) => {
        /// One thing that a message can carry.
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Item {
            $(#[doc = $doc] $variant,)*
        }

        impl Item {
            /// Every item.
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            /// The name in findings and files.
            pub const fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $name,)*
                }
            }
        }
    };
}

items! {
    From = "from", "The ship that the packet is from, or about.";
    To = "to", "The ship whose text is acknowledged.";
    Position = "position", "Where the ship is.";
    Time = "time_utc", "The hour and minute of that fix.";
    Second = "time_second", "The second of that fix.";
    CourseDeg = "course_deg", "The course over the ground.";
    HeadingDeg = "heading_deg", "The heading.";
    SpeedKn = "speed_kn", "The speed over the ground.";
    ShipType = "ship_type", "The type of ship.";
    ShipName = "ship_name", "The ship's name.";
    SecondIdentity = "second_identity", "The ship's other identity, such as its call sign.";
    NextPort = "next_port", "The next port of call.";
    DraughtM = "draught_m", "The draught.";
    LengthM = "length_m", "The length.";
    BeamM = "beam_m", "The beam.";
    AntennaStarboardM = "antenna_starboard_m", "How far the antenna is to starboard; port is negative.";
    AntennaAftM = "antenna_aft_m", "How far the antenna is aft of the bow.";
    DestinationKind = "destination_kind", "0 for the destination, 1 for the next waypoint.";
    Destination = "destination", "Where that is.";
    Waypoint = "waypoint_number", "Its number on the route.";
    EtaMin = "eta_min", "The time that it will take to get there.";
    IntervalMin = "interval_min", "The time between reports; 0 ends them.";
    Channel = "vts_channel", "The channel to use from now on.";
    PowerW = "power_w", "The transmitter's power.";
    OtherSystem = "other_system", "The code of another transponder system.";
    PrimaryChannel = "primary_channel", "A region's primary channel.";
    SecondaryChannel = "secondary_channel", "A region's secondary channel.";
    GuardChannel = "guard_channel", "A region's channel that is only listened to.";
    NorthEast = "region_north_east", "A region's north-east corner.";
    SouthWest = "region_south_west", "A region's south-west corner.";
    RegionLatDeg = "region_lat_deg", "Degrees of latitude for regional calls.";
    RegionLonDeg = "region_lon_deg", "Degrees of longitude for regional calls.";
    Group = "vts_group", "A transponder's group.";
    Sequence = "vts_sequence", "A transponder's number within its group.";
    Polled = "polled_sequences", "The transponders that are to reply, in order.";
    ToGroup = "to_group", "The group of the transponder that text is for.";
    ToSequence = "to_sequence", "Its number within that group.";
    NewGroup = "new_group", "A transponder's group from now on.";
    NewSequence = "new_sequence", "Its number from now on.";
    Request = "vts_request", "What a transponder asks of the centre; 0 is nothing.";
    LowPower = "low_power", "1 if the transponder sends at low power, or else 0.";
    FixQuality = "fix_quality", "0 for no position, 1 for an uncorrected one, 3 for a corrected one.";
    Acknowledged = "acknowledged_command", "The command that is acknowledged.";
    Blocks = "text_blocks", "How many blocks the whole text has.";
    Block = "text_block", "The number of this block.";
    Text = "vts_text", "Text in ASCII.";
    Data = "vts_data", "Symbols to which other texts give their meaning.";
}

/// The value of an [`Item`].
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum Value {
    /// The sender has no information (A1/8.1.12).
    Unknown,
    /// A number, in the unit that the item names.
    Number(f64),
    /// A place.
    Point(Point),
    /// An hour and minute, UTC.
    Time(TimeOfDay),
    /// An MMSI.
    Identity(Identity),
    /// A name, or free text.
    Text(String),
    /// Symbols as they are.
    Symbols(Vec<Symbol>),
    /// One of a region's channels.
    Channel(RegionalChannel),
}

impl From<u8> for Value {
    fn from(number: u8) -> Self {
        Self::Number(number.into())
    }
}

/// A place on the globe.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Point {
    /// Degrees north.
    pub lat: f64,
    /// Degrees east.
    pub lon: f64,
}

/// A channel, and the conditions on it (A1/9.11).
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct RegionalChannel {
    /// Its four-digit number in M.1084.
    pub number: u16,
    /// Whether it is 12.5 kHz wide, and not 25.
    pub narrow: bool,
    /// Whether interference is heavy.
    pub interference: bool,
}

/// Items with their values, in the order sent. One that could not be read is absent.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Fields(Vec<(Item, Value)>);

impl Fields {
    /// The value of `item`.
    pub fn get(&self, item: Item) -> Option<&Value> {
        self.iter().find(|(it, _)| *it == item).map(|it| it.1)
    }

    /// The value of `item`, if it is a number.
    pub fn number(&self, item: Item) -> Option<f64> {
        match self.get(item)? {
            Value::Number(number) => Some(*number),
            _ => None,
        }
    }

    /// Every item with its value.
    pub fn iter(&self) -> impl Iterator<Item = (Item, &Value)> {
        self.0.iter().map(|(item, value)| (*item, value))
    }

    /// Gives `item` a value, in place of any that it has.
    pub fn set(&mut self, item: Item, value: impl Into<Value>) {
        match self.0.iter_mut().find(|(it, _)| *it == item) {
            Some(entry) => entry.1 = value.into(),
            None => self.0.push((item, value.into())),
        }
    }

    /// The same, for building fields up.
    #[must_use]
    pub fn with(mut self, item: Item, value: impl Into<Value>) -> Self {
        self.set(item, value);
        self
    }

    /// Whether `item` has a value other than "no information".
    pub(super) fn knows(&self, item: Item) -> bool {
        self.get(item).is_some_and(|it| *it != Value::Unknown)
    }
}

impl Extend<(Item, Value)> for Fields {
    fn extend<T: IntoIterator<Item = (Item, Value)>>(&mut self, entries: T) {
        for (item, value) in entries {
            self.set(item, value);
        }
    }
}

impl IntoIterator for Fields {
    type Item = (Item, Value);
    type IntoIter = std::vec::IntoIter<(Item, Value)>;

    fn into_iter(self) -> Self::IntoIter {
        self.0.into_iter()
    }
}
