//! Which symbols of a call belong to which field (A1/2.1, A1/8).
//!
//! The layout follows from the format specifier, the first telecommand and the first symbol of
//! message 2. Where one of those is lost, the length of the call decides.

use std::ops::Range;

use super::symbols::{
    ALL_SHIPS, AREA, AUTOMATIC, DISTRESS, DISTRESS_ACKNOWLEDGEMENT, DISTRESS_RELAY, END_OF_CALL,
    EOS, EOS_REQUEST, EVEN_NUMBER, GROUP, INDIVIDUAL, NO_INFORMATION, ODD_NUMBER, POSITION_FOLLOWS,
    SHIP_POSITION,
};
use super::{Code, Provision, Symbol, Tuning};

/// A run of symbols with one purpose.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
#[allow(missing_docs, reason = "`name` describes each")]
pub enum Field {
    Format,
    Address,
    Area,
    Category,
    SelfId,
    Telecommand1,
    Telecommand2,
    Casualty,
    Nature,
    PositionMarker,
    Position,
    Filler,
    Time,
    FollowUp,
    Rx,
    Tx,
    Duration,
    Number,
    Eos,
}

impl Field {
    /// The field's name in messages.
    pub const fn name(self) -> &'static str {
        self.row().0
    }

    /// The provision that says how the field is coded.
    pub const fn provision(self) -> Provision {
        self.row().1
    }

    /// The table that gives the field's meanings, if it is a single coded symbol.
    pub const fn code(self) -> Option<Code> {
        self.row().2
    }

    #[rustfmt::skip]
    const fn row(self) -> (&'static str, Provision, Option<Code>) {
        match self {
            Self::Format => ("format specifier", Provision::FORMAT, Some(Code::Format)),
            Self::Address => ("address", Provision::IDENTITY, None),
            Self::Area => ("area", Provision::AREA, None),
            Self::Category => ("category", Provision::CATEGORY, Some(Code::Category)),
            Self::SelfId => ("self-identification", Provision::SELF_ID, None),
            Self::Telecommand1 => ("first telecommand", Provision::TELECOMMANDS, Some(Code::Telecommand1)),
            Self::Telecommand2 => ("second telecommand", Provision::TELECOMMANDS, Some(Code::Telecommand2)),
            Self::Casualty => ("casualty", Provision::CASUALTY, None),
            Self::Nature => ("nature of distress", Provision::NATURE, Some(Code::Nature)),
            Self::PositionMarker => ("position marker", Provision::SHIP_POSITION, None),
            Self::Position => ("position", Provision::POSITION, None),
            Self::Filler => ("filler", Provision::FREQUENCY, None),
            Self::Time => ("time", Provision::TIME, None),
            Self::FollowUp => ("follow-up mode", Provision::FOLLOW_UP, Some(Code::Telecommand1)),
            Self::Rx => ("receive element", Provision::FREQUENCY, None),
            Self::Tx => ("transmit element", Provision::FREQUENCY, None),
            Self::Duration => ("duration", Provision::FREQUENCY, None),
            Self::Number => ("telephone number", Provision::NUMBER, None),
            Self::Eos => ("end of sequence", Provision::EOS, Some(Code::Eos)),
        }
    }
}

/// The symbols from the first telecommand of a relay to its EOS, both left out.
const RELAY_BODY: usize = 14;
/// The symbols of a position reply between its telecommands and its EOS.
const REPLY_BODY: usize = 8;

/// The fields of one call, with their places.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Layout {
    spans: Vec<(Field, Range<usize>)>,
    len: usize,
    known: bool,
}

impl Layout {
    /// Lays out `symbols`, taking the last as the EOS. `None` is a lost symbol.
    pub fn of(symbols: &[Option<Symbol>]) -> Self {
        let (eos, body) = symbols.split_last().unwrap_or((&None, &[]));
        let mut cursor = Cursor {
            body,
            eos: *eos,
            spans: Vec::new(),
            at: 0,
        };
        let known = cursor.call();
        Self {
            spans: cursor.spans,
            len: symbols.len(),
            known,
        }
    }

    /// How many symbols the fields need, EOS included; `None` for a format with no layout.
    pub fn needs(&self) -> Option<usize> {
        let last = self.spans.last().filter(|_| self.known);
        last.map(|(_, span)| span.end + 1)
    }

    /// Whether the call ends exactly where its fields do.
    pub fn fits(&self) -> bool {
        self.needs() == Some(self.len)
    }

    /// The fields that are wholly present, in order, with the EOS last.
    pub fn spans(&self) -> impl Iterator<Item = (Field, Range<usize>)> {
        let eos = self.len.checked_sub(1).map(|at| (Field::Eos, at..self.len));
        let present = self.spans.iter().filter(|(_, span)| span.end < self.len);
        present.cloned().chain(eos)
    }

    /// Where `field` stands, if it is wholly present.
    pub fn span(&self, field: Field) -> Option<Range<usize>> {
        self.spans().find(|(f, _)| *f == field).map(|(_, s)| s)
    }

    /// The field that holds the symbol at `index`.
    pub fn field_at(&self, index: usize) -> Option<Field> {
        let holder = self.spans().find(|(_, span)| span.contains(&index));
        holder.map(|(field, _)| field)
    }

    /// The provision that lists this call's messages.
    pub fn provision(&self) -> Provision {
        let has = |wanted| self.spans.iter().any(|(field, _)| *field == wanted);
        match (has(Field::Casualty), has(Field::Nature)) {
            (true, _) => Provision::RELAY,
            (false, true) => Provision::ALERT,
            (false, false) => Provision::OTHER_CALLS,
        }
    }
}

struct Cursor<'a> {
    body: &'a [Option<Symbol>],
    eos: Option<Symbol>,
    spans: Vec<(Field, Range<usize>)>,
    at: usize,
}

impl Cursor<'_> {
    /// Lays out the whole body. False if the format has no layout.
    fn call(&mut self) -> bool {
        let format = self.take(Field::Format, 1);
        match format {
            Some(DISTRESS) => {
                self.take(Field::SelfId, 5);
                self.distress();
                return true;
            }
            Some(ALL_SHIPS) => None,
            Some(AREA) => self.take(Field::Area, 5),
            Some(GROUP | INDIVIDUAL | AUTOMATIC) => self.take(Field::Address, 5),
            _ => return false,
        };
        let category = self.take(Field::Category, 1);
        self.take(Field::SelfId, 5);
        if category == Some(crate::m825::VTS) {
            return false;
        }
        let telecommand = self.take(Field::Telecommand1, 1);
        let relay = match telecommand {
            _ if format == Some(AUTOMATIC) => false,
            Some(DISTRESS_ACKNOWLEDGEMENT | DISTRESS_RELAY) => {
                category == Some(DISTRESS) || self.left() == RELAY_BODY
            }
            Some(_) => false,
            None => self.left() == RELAY_BODY,
        };
        if relay {
            self.take(Field::Casualty, 5);
            self.distress();
            return true;
        }
        self.take(Field::Telecommand2, 1);
        if format == Some(AUTOMATIC) {
            self.telephone_call(telecommand);
        } else if self.is_position_reply(telecommand) {
            self.take(Field::Position, 5);
            self.take(Field::Filler, 1);
            self.take(Field::Time, 2);
        } else {
            self.frequencies_or_position();
        }
        true
    }

    fn distress(&mut self) {
        self.take(Field::Nature, 1);
        self.take(Field::Position, 5);
        self.take(Field::Time, 2);
        self.take(Field::FollowUp, 1);
    }

    fn is_position_reply(&self, telecommand: Option<Symbol>) -> bool {
        telecommand == Some(SHIP_POSITION)
            && self.left() == REPLY_BODY
            && self.peek(0) != Some(POSITION_FOLLOWS)
    }

    fn frequencies_or_position(&mut self) {
        if self.peek(0) == Some(POSITION_FOLLOWS) {
            self.take(Field::PositionMarker, 1);
            self.take(Field::Position, 5);
            return;
        }
        // An empty or lost element is as wide as its partner.
        let wide = |symbol: Option<Symbol>| symbol.is_some_and(|first| Tuning::width(first) == 4);
        let first_wide = match self.peek(0) {
            Some(NO_INFORMATION) => self.peek(3) == Some(NO_INFORMATION) && wide(self.peek(4)),
            None => self.left() == 8,
            first => wide(first),
        };
        self.take(Field::Rx, 3 + usize::from(first_wide));
        let second_wide = match self.peek(0) {
            Some(NO_INFORMATION) | None => first_wide,
            second => wide(second),
        };
        self.take(Field::Tx, 3 + usize::from(second_wide));
    }

    /// Format 123: one element on VHF and two on MF/HF, then the number.
    fn telephone_call(&mut self, telecommand: Option<Symbol>) {
        let is_marker = |symbol| matches!(symbol, Some(ODD_NUMBER | EVEN_NUMBER));
        let one_element = is_marker(self.peek(3));
        if telecommand == Some(END_OF_CALL) && self.eos != Some(EOS_REQUEST) {
            self.take(Field::Duration, 3);
            if !one_element {
                self.take(Field::Filler, 3);
            }
        } else if one_element {
            self.take(Field::Rx, 3);
        } else {
            self.frequencies_or_position();
        }
        // M.1082 A1/3.1.5 lets a call from the shore go without one.
        let ends_here = self.at == self.body.len() && self.eos.is_some_and(|it| EOS.contains(&it));
        if !ends_here {
            self.take(Field::Number, self.left().clamp(2, 9));
        }
    }

    /// Marks off a field, and gives its first symbol.
    fn take(&mut self, field: Field, width: usize) -> Option<Symbol> {
        let first = self.peek(0);
        self.spans.push((field, self.at..self.at + width));
        self.at += width;
        first
    }

    fn peek(&self, ahead: usize) -> Option<Symbol> {
        self.body.get(self.at + ahead).copied().flatten()
    }

    fn left(&self) -> usize {
        self.body.len().saturating_sub(self.at)
    }
}
