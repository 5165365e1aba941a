//! The messages of Annex 1 and their extensions (A1/T4, A1/T5).

use std::fmt;
use std::str::FromStr;

use super::coding::Coding;
use super::layout::{self, Reader, Slot, slot};
use super::layout::{ACROSS, AFT, BEAM, CHANNEL, DRAUGHT, HEADING, LENGTH, POSITION, POWER};
use super::layout::{SECOND, SHIP_TYPE, SPEED, TIME};
use super::{Fields, Item, Value, clause};
use crate::m493::symbols::NO_INFORMATION;
use crate::m493::{Sequence, Symbol};
use crate::{BadValue, Clause, Finding};

/// The symbol that comes before each extension (A1/9.1).
pub(super) const EXTENSION: Symbol = Symbol::masked(104);

const KIND: Slot = slot(Item::DestinationKind, Coding::whole(1, 1));
const SYSTEM: Slot = slot(Item::OtherSystem, Coding::whole(2, 9999));

/// A symbol, a name, the clause that codes the data, and the data.
struct Row(u8, &'static str, &'static str, &'static [Slot]);

macro_rules! topics {
    ($($variant:ident = $symbol:literal, $name:literal, $clause:literal, [$($slot:expr),*];)*) => {
        /// What a message is about: a row of Table 4, or with a symbol below 100 one of Table 5.
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Topic {
            $(#[doc = concat!("Symbol ", $symbol, " (", $clause, ").")] $variant,)*
        }

        impl Topic {
            /// Every topic, in the order of the tables.
            pub const ALL: &[Self] = &[$(Self::$variant),*];
        }

        const ROWS: &[Row] = &[$(Row($symbol, $name, $clause, &[$($slot),*])),*];
    };
}

topics! {
    Position = 100, "position", "A1/8.1.1", [POSITION, TIME, SECOND, SHIP_TYPE.optional()];
    SwitchChannel = 101, "switch-channel", "A1/8.1.2", [slot(Item::Channel, Coding::whole(1, 99))];
    ReportEvery = 102, "report-every", "A1/8.1.3", [slot(Item::IntervalMin, Coding::whole(1, 99))];
    ReportPosition = 103, "report-position", "A1/8.1", [];
    UnderWay = 105, "under-way", "A1/8.1", [];
    ReportNextPort = 106, "report-next-port", "A1/8.1", [];
    Berthing = 107, "berthing", "A1/8.1", [];
    ReportLength = 108, "report-length", "A1/8.1", [];
    ReportCourse = 109, "report-course", "A1/8.1", [];
    Acknowledged = 110, "acknowledged", "A1/8.1", [];
    ReportName = 111, "report-name", "A1/8.1", [];
    Acknowledge = 112, "acknowledge", "A1/8.1", [];
    ReportDestination = 113, "report-destination", "A1/8.1.4", [KIND];
    Destination = 114, "destination", "A1/8.1.5", [
        KIND,
        slot(Item::Destination, Coding::Point(4)),
        slot(Item::Waypoint, Coding::whole(1, 99)).or_unknown(),
        slot(Item::EtaMin, Coding::Minutes).or_unknown()
    ];
    Name = 115, "name", "A1/8.1.6", [slot(Item::ShipName, Coding::Letters(20))];
    ReportSpeed = 116, "report-speed", "A1/8.1", [];
    ReportDraught = 118, "report-draught", "A1/8.1", [];
    Course = 119, "course", "A1/8.1.7", [slot(Item::CourseDeg, Coding::whole(2, 360))];
    Speed = 120, "speed", "A1/8.1.8", [SPEED];
    NextPort = 121, "next-port", "A1/8.1.9", [slot(Item::NextPort, Coding::Letters(20))];
    Draught = 123, "draught", "A1/8.1.10", [DRAUGHT];
    Length = 124, "length", "A1/8.1.11", [LENGTH];
    NoInformation = 126, "no-information", "A1/8.1", [];

    Channel = 0, "channel", "A1/9.2", [CHANNEL];
    Power = 1, "power", "A1/9.3", [POWER];
    Corrections = 2, "corrections", "A1/9.4", [slot(Item::Data, Coding::Symbols(Sequence::MAX_LEN))];
    ActivateSystem = 3, "activate-system", "A1/9.5", [SYSTEM];
    OtherSystem = 4, "other-system", "A1/9.6", [SYSTEM];
    Heading = 5, "heading", "A1/9.7", [HEADING];
    Antenna = 6, "antenna", "A1/9.8", [ACROSS, AFT];
    Beam = 7, "beam", "A1/9.9", [BEAM];
    Text = 8, "text", "A1/9.10", [slot(Item::Text, Coding::Ascii(128))];
    PrimaryChannel = 9, "primary-channel", "A1/9.11", [slot(Item::PrimaryChannel, Coding::Channel)];
    SecondaryChannel = 10, "secondary-channel", "A1/9.12", [slot(Item::SecondaryChannel, Coding::Channel)];
    GuardChannel = 11, "guard-channel", "A1/9.13", [slot(Item::GuardChannel, Coding::Channel)];
    NorthEast = 12, "north-east", "A1/9.14", [slot(Item::NorthEast, Coding::Point(1))];
    SouthWest = 13, "south-west", "A1/9.15", [slot(Item::SouthWest, Coding::Point(1))];
    RegionDegrees = 14, "region-degrees", "A1/9.16", [
        slot(Item::RegionLatDeg, Coding::whole(1, 99)),
        slot(Item::RegionLonDeg, Coding::whole(1, 99))
    ];
}

impl Topic {
    /// The topic with this symbol.
    pub fn of(symbol: Symbol) -> Option<Self> {
        Self::ALL.iter().copied().find(|it| it.symbol() == symbol)
    }

    /// Its symbol. That of an extension goes after a 104.
    pub fn symbol(self) -> Symbol {
        Symbol::masked(self.row().0)
    }

    /// The name in files.
    pub fn name(self) -> &'static str {
        self.row().1
    }

    /// Whether it is a row of Table 5.
    pub fn is_extension(self) -> bool {
        self.row().0 < 100
    }

    /// What it carries, in order.
    pub fn items(self) -> impl Iterator<Item = Item> {
        self.slots().iter().map(|slot| slot.item)
    }

    /// The message that answers this one, if this is a request of Table 4.
    pub fn answer(self) -> Option<Self> {
        Some(match self {
            Self::ReportEvery | Self::ReportPosition => Self::Position,
            Self::ReportNextPort => Self::NextPort,
            Self::ReportLength => Self::Length,
            Self::ReportCourse => Self::Course,
            Self::ReportName => Self::Name,
            Self::ReportDestination => Self::Destination,
            Self::ReportSpeed => Self::Speed,
            Self::ReportDraught => Self::Draught,
            _ => return None,
        })
    }

    /// Whether its data may hold any symbol, and so must run to the end of the call.
    pub(super) fn is_open(self) -> bool {
        matches!(self, Self::Corrections | Self::Text)
    }

    pub(super) fn clause(self) -> Clause {
        clause(self.row().2)
    }

    pub(super) fn slots(self) -> &'static [Slot] {
        self.row().3
    }

    fn row(self) -> &'static Row {
        &ROWS[self as usize]
    }
}

/// One message of a call.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Message {
    /// What it is about.
    pub topic: Topic,
    /// Whether it is an extension with no data, which asks for that data (A1/9.1).
    pub is_query: bool,
    /// Its data.
    pub fields: Fields,
}

impl Message {
    /// A message with those of `fields` that it carries. If one that it needs is
    /// [`Value::Unknown`], it says that there is no information.
    pub fn new(topic: Topic, fields: &Fields) -> Self {
        let mut own = Fields::default();
        own.extend(
            topic
                .items()
                .filter_map(|it| Some((it, fields.get(it)?.clone()))),
        );
        Self {
            topic,
            is_query: false,
            fields: own,
        }
    }

    /// Reads the symbols that follow those of the topic, from the index `at` of the call.
    pub(super) fn read(
        topic: Topic,
        data: &[Option<Symbol>],
        at: usize,
        findings: &mut Vec<Finding>,
    ) -> Self {
        let clause = topic.clause();
        let mut reader = Reader { clause, findings };
        let is_query = data.is_empty() && topic.is_extension();
        let slots = topic.slots();
        let known = match data {
            _ if is_query => &[],
            [Some(NO_INFORMATION)] => &[],
            [_, Some(NO_INFORMATION)] if topic == Topic::Destination => &slots[..1],
            _ => slots,
        };
        let is_whole = known.len() == slots.len() && data != [Some(NO_INFORMATION)];
        let mut fields = reader.read(
            known,
            if is_whole { data } else { &data[..known.len()] },
            at,
        );
        if !is_query {
            let unknown = slots[known.len()..]
                .iter()
                .filter(|it| it.item != Item::ShipType);
            fields.extend(unknown.map(|it| (it.item, Value::Unknown)));
        }
        Self {
            topic,
            is_query,
            fields,
        }
    }

    pub(super) fn write(&self) -> Result<Vec<Symbol>, Finding> {
        let (topic, fields) = (self.topic, &self.fields);
        let mut symbols = Vec::from_iter(topic.is_extension().then_some(EXTENSION));
        symbols.push(topic.symbol());
        let is_unknown = |it: &Slot| it.is_needed() && fields.get(it.item) == Some(&Value::Unknown);
        let slots = match topic.slots().iter().any(is_unknown) {
            _ if self.is_query => return Ok(symbols),
            false => {
                return Ok([
                    symbols,
                    layout::write(topic.slots(), fields, topic.clause())?,
                ]
                .concat());
            }
            // A destination still says which one was asked for (A1/8.1.5).
            true if topic == Topic::Destination && fields.knows(KIND.item) => &[KIND][..],
            true => &[],
        };
        symbols.extend(layout::write(slots, fields, topic.clause())?);
        symbols.push(NO_INFORMATION);
        Ok(symbols)
    }
}

/// The name of its topic, after `report-` if it is a query.
impl fmt::Display for Message {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let prefix = if self.is_query { "report-" } else { "" };
        write!(f, "{prefix}{}", self.topic.name())
    }
}

/// A message by its name, with no data yet.
impl FromStr for Message {
    type Err = BadValue;

    fn from_str(text: &str) -> Result<Self, BadValue> {
        let named = |name| crate::error::by_name(Topic::ALL, Topic::name, name);
        let queried = text.strip_prefix("report-").and_then(|it| named(it).ok());
        let queried = queried.filter(|topic| topic.is_extension());
        Ok(Self {
            topic: queried.map_or_else(|| named(text), Ok)?,
            is_query: queried.is_some(),
            fields: Fields::default(),
        })
    }
}
