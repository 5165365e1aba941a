//! The commands of Annex 2 and their data (A2/T6, A2/T7).

use std::str::FromStr;

use crate::m493::Symbol;
use crate::m825::coding::Coding;
use crate::m825::layout::{self, CHANNEL, POWER, Slot, slot};
use crate::m825::{Item, clause};
use crate::{BadValue, Clause};

const fn raw(item: Item) -> Slot {
    slot(item, Coding::Raw)
}

/// Annex 2 has no "no information". A fixed field that is full of 126s is taken as that.
const fn letters(item: Item, width: usize) -> Slot {
    slot(item, Coding::Padded(width)).or_unknown()
}

const FROM: Slot = slot(Item::From, Coding::Identity);
const NAME: Slot = letters(Item::ShipName, 20);
const DRAUGHT: Slot = layout::DRAUGHT.or_unknown();
const LENGTH: Slot = layout::LENGTH.or_unknown();

const ADDRESS: &[Slot] = &[raw(Item::Group), raw(Item::Sequence)];
const DATA: &[Slot] = &[slot(Item::Data, Coding::Symbols(127))];
const ANTENNA: &[Slot] = &[layout::ACROSS.or_unknown(), layout::AFT.or_unknown()];
const CLOCK: &[Slot] = &[layout::TIME.or_unknown(), layout::SECOND.or_unknown()];
const BLOCK: &[Slot] = &[
    raw(Item::Blocks),
    raw(Item::Block),
    slot(Item::Text, Coding::Ascii(120)),
];
/// Its first slot holds the whole status symbol, of which the request is the top four bits.
const MOTION: &[Slot] = &[
    raw(Item::Request),
    layout::POSITION.or_unknown(),
    slot(Item::CourseDeg, Coding::tenths(3600)).or_unknown(),
    slot(Item::HeadingDeg, Coding::tenths(3600)).or_unknown(),
    layout::SPEED.or_unknown(),
];
const PARTICULARS: &[Slot] = &[
    NAME,
    letters(Item::NextPort, 20),
    letters(Item::SecondIdentity, 10),
    DRAUGHT,
    LENGTH,
    layout::BEAM.or_unknown(),
];

type Slots = &'static [&'static [Slot]];

/// A symbol, a name, a clause, the data before the count, and the data that the count covers.
struct Row(u8, &'static str, &'static str, Slots, Slots);

macro_rules! commands {
    ($($variant:ident = $symbol:literal, $name:literal, $clause:literal, $head:expr, $counted:expr;)*) => {
        /// What a packet is.
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Command {
            $(#[doc = concat!("Symbol ", $symbol, " (", $clause, ").")] $variant,)*
        }

        impl Command {
            /// Every command: those of the centre, then those of a transponder.
            pub const ALL: &[Self] = &[$(Self::$variant),*];
        }

        const ROWS: &[Row] = &[$(Row($symbol, $name, $clause, &$head, &$counted)),*];
    };
}

commands! {
    Poll = 100, "poll", "A2/3.1", [], [&[raw(Item::Group), slot(Item::Polled, Coding::Symbols(120))]];
    TextFromCentre = 102, "text-from-centre", "A2/3.2", [], [ADDRESS, BLOCK];
    Assign = 104, "assign", "A2/3.3", [], [ADDRESS, &[CHANNEL, raw(Item::NewGroup), raw(Item::NewSequence), POWER]];
    // The text gives this one no form, beyond having a count (A2/4.1).
    RelayedText = 106, "relayed-text", "A2/T6", [], [DATA];
    Leave = 108, "leave", "A2/3.4", [], [ADDRESS];
    PortData = 109, "port-data", "A2/3.5", [], [DATA];
    Weather = 110, "weather", "A2/3.6", [], [DATA];
    ShipData = 120, "ship-data", "A2/3.7", [], [ADDRESS, &[FROM, NAME, layout::SHIP_TYPE.or_unknown(), LENGTH, DRAUGHT], ANTENNA];
    AcknowledgeRequest = 122, "acknowledge-request", "A2/3.8", [], [ADDRESS, &[raw(Item::Request), slot(Item::Data, Coding::Symbols(124)).optional()]];
    Corrections = 124, "corrections", "A2/3.9", [], [DATA];

    Reply = 101, "reply", "A2/4.1", [&[raw(Item::Sequence)], MOTION], [];
    TextToCentre = 103, "text-to-centre", "A2/4.2", [], [ADDRESS, BLOCK];
    TextToShip = 105, "text-to-ship", "A2/4.3", [], [ADDRESS, &[raw(Item::ToGroup), raw(Item::ToSequence)], BLOCK];
    Particulars = 107, "particulars", "A2/4.4", [], [ADDRESS, PARTICULARS, ANTENNA];
    PositionBroadcast = 111, "position-broadcast", "A2/4.5", [&[FROM], MOTION, CLOCK], [];
    TextBroadcast = 115, "text-broadcast", "A2/4.6", [&[FROM], MOTION, CLOCK], [&[slot(Item::Text, Coding::Ascii(127)).optional()]];
    StaticBroadcast = 117, "static-broadcast", "A2/4.7", [&[FROM], MOTION, CLOCK, PARTICULARS, ANTENNA], [];
    AcknowledgeBroadcast = 121, "acknowledge-broadcast", "A2/4.8", [&[FROM], MOTION, CLOCK, &[slot(Item::To, Coding::Identity)]], [];
    // A2/4.9 has the command alone, and A2/3.2 wants the block's number too.
    AcknowledgeText = 123, "acknowledge-text", "A2/4.9", [], [ADDRESS, &[raw(Item::Acknowledged), raw(Item::Block).optional()]];
}

impl Command {
    /// The command with this symbol.
    pub fn of(symbol: Symbol) -> Option<Self> {
        Self::ALL.iter().copied().find(|it| it.symbol() == symbol)
    }

    /// Its symbol.
    pub fn symbol(self) -> Symbol {
        Symbol::masked(self.row().0)
    }

    /// The name in files.
    pub fn name(self) -> &'static str {
        self.row().1
    }

    /// The clause that gives its form.
    pub fn clause(self) -> Clause {
        clause(self.row().2)
    }

    /// The slots before the count, or all of them if there is no count.
    pub(super) fn head(self) -> Vec<Slot> {
        self.row().3.concat()
    }

    /// The slots after the count, if there is one.
    pub(super) fn counted(self) -> Option<Vec<Slot>> {
        Some(self.row().4.concat()).filter(|it| !it.is_empty())
    }

    /// How many symbols come before the count, the command included.
    pub(super) fn head_len(self) -> usize {
        1 + self
            .head()
            .iter()
            .filter_map(|it| it.width())
            .sum::<usize>()
    }

    /// Whether it has the status symbol of A2/4.1.
    pub(super) fn has_status(self) -> bool {
        self.row().3.contains(&MOTION)
    }

    fn row(self) -> &'static Row {
        &ROWS[self as usize]
    }
}

impl FromStr for Command {
    type Err = BadValue;

    /// Its name, or its symbol.
    fn from_str(text: &str) -> Result<Self, BadValue> {
        let by_symbol = text.parse().ok().and_then(Self::of);
        by_symbol.map_or_else(|| crate::error::by_name(Self::ALL, Self::name, text), Ok)
    }
}
