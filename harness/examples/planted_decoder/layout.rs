//! Where the fields of a call lie and where it ends (Tables A1-4.1 to A1-4.10.2).
//!
//! Places count from one format specifier, at 0.

use crate::code::Character;
use crate::fault::Fault;
use crate::options::Options;

/// What follows the self-identification.
#[derive(Clone, Copy, PartialEq)]
pub enum Body {
    /// Nothing: ATIS.
    Empty,
    /// Nature, position, time and follow-up mode.
    Alert,
    /// A telecommand, the casualty, and then the same as an alert.
    Casualty,
    /// Two telecommands and six or eight symbols.
    Ordinary,
    /// Two telecommands, three, six or eight symbols, and a telephone number.
    Automatic,
    /// Not laid out by M.493; it runs to the first EOS.
    Unknown,
}

pub struct Layout {
    pub format: u8,
    pub address: Option<usize>,
    pub category: Option<usize>,
    pub self_id: usize,
    pub body: Body,
    /// The place of the body.
    pub start: usize,
}

impl Layout {
    pub fn of(call: &[Character], options: &Options) -> Option<Self> {
        let at = |place: usize| call.get(place).copied().flatten();
        let format = match (at(0)?, options.fault) {
            (112, Some(Fault::FormatsSwapped)) => 120,
            (120, Some(Fault::FormatsSwapped)) => 112,
            (120..=126, Some(Fault::FormatEatenAsPhasing))
            | (112, Some(Fault::NoDistress))
            | (123, Some(Fault::NoAutomatic)) => return None,
            (format, _) => format,
        };
        let (address, category, self_id) = match format {
            116 => (None, Some(1), 2),
            102 | 114 | 120 | 123 => (Some(1), Some(6), 7),
            _ => (None, None, 1),
        };
        let start = self_id + 5;
        let body = match format {
            112 => Body::Alert,
            121 => Body::Empty,
            _ if category.is_none_or(|place| at(place) == Some(103)) => Body::Unknown,
            123 => Body::Automatic,
            116 if options.has(Fault::OneAllShipsLayout) => Body::Ordinary,
            _ if matches!(at(start), Some(110 | 112)) => Body::Casualty,
            _ => Body::Ordinary,
        };
        Some(Self {
            format,
            address,
            category,
            self_id,
            body,
            start,
        })
    }

    /// The place of the EOS, if there is one where the layout allows it.
    pub fn end(&self, call: &[Character], options: &Options) -> Option<usize> {
        let ends = |&place: &usize| match call.get(place).copied().flatten() {
            Some(117 | 122) if options.has(Fault::OnlyEos127) => false,
            character => character.is_some_and(is_eos),
        };
        if options.has(Fault::StopsAtFirstEos) {
            return (1..call.len()).find(ends);
        }
        let message = self.start + 2;
        match self.body {
            Body::Empty => Some(self.start).filter(ends),
            Body::Alert => Some(self.start + 9).filter(ends),
            Body::Casualty => Some(self.start + 15).filter(ends),
            Body::Ordinary => [message + 6, message + 8].into_iter().find(ends),
            Body::Automatic => (message + 3..=message + 18).find(ends),
            Body::Unknown => (self.start..call.len() - 1).find(ends),
        }
    }

    /// Whether a place before the EOS holds a service symbol rather than digits or 126.
    /// `None` where it could be either.
    pub fn is_coded(&self, place: usize) -> Option<bool> {
        let Some(offset) = place.checked_sub(self.start) else {
            return Some(place == 0 || Some(place) == self.category);
        };
        match self.body {
            Body::Alert => Some(matches!(offset, 0 | 8)),
            Body::Casualty => Some(matches!(offset, 0 | 6 | 14)),
            Body::Automatic if matches!(offset, 5 | 8 | 10) => None,
            Body::Ordinary | Body::Automatic => Some(offset < 2),
            Body::Empty | Body::Unknown => None,
        }
    }
}

pub fn is_eos(symbol: u8) -> bool {
    matches!(symbol, 117 | 122 | 127)
}
