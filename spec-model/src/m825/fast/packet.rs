//! The content of a packet, and what it says.

use std::fmt;
use std::str::FromStr;

use super::Command;
use crate::m493::{Sequence, Symbol, spell};
use crate::m825::layout::{self, Reader};
use crate::m825::{Fields, Item, Value, clause};
use crate::{BadValue, Finding, FindingKind};

/// The parts of the status symbol: each item, its lowest bit, and its greatest value (A2/4.1).
const STATUS: [(Item, u8, u8); 3] = [
    (Item::Request, 3, 15),
    (Item::LowPower, 2, 1),
    (Item::FixQuality, 0, 3),
];
/// The last request of A2/T8.
const LAST_REQUEST: f64 = 4.0;

/// The symbols of a packet from its command up to its checksum, legal or not.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct Packet(Sequence);

impl From<Sequence> for Packet {
    fn from(symbols: Sequence) -> Self {
        Self(symbols)
    }
}

impl Packet {
    /// The legal packet with those of `fields` that `command` carries, or the first rule that it
    /// would break. The parts of the status symbol that are left out are those of a transponder
    /// at high power that asks for nothing.
    pub fn of(command: Command, fields: &Fields) -> Result<Self, Finding> {
        let packet = Self::unchecked(command, fields)?;
        let mut findings = parse(&packet.0.received()).findings.into_iter();
        findings.next().map_or(Ok(packet), Err)
    }

    /// The same, with no regard to ranges and lengths.
    pub(crate) fn unchecked(command: Command, fields: &Fields) -> Result<Self, Finding> {
        let clause = command.clause();
        let fault = |subject, value| Finding::new(FindingKind::Malformed, clause, subject, value);
        let mut fields = fields.clone();
        if command.has_status() {
            let status = status(&fields).map_err(|(item, value)| fault(item.name(), value))?;
            fields.set(Item::Request, status);
        }
        let mut symbols = vec![command.symbol()];
        symbols.extend(layout::write(&command.head(), &fields, clause)?);
        if let Some(slots) = command.counted() {
            let data = layout::write(&slots, &fields, clause)?;
            let count = u8::try_from(data.len()).ok().and_then(Symbol::new);
            let too_many = || fault("count", BadValue::new("at most 127 symbols", data.len()));
            symbols.push(count.ok_or_else(too_many)?);
            symbols.extend(data);
        }
        Sequence::new(symbols)
            .map(Self)
            .map_err(|it| fault("length", it))
    }

    /// The symbols. The first is the command, and the last is no EOS.
    pub fn sequence(&self) -> &Sequence {
        &self.0
    }

    /// The XOR of all the symbols (A2/2).
    pub fn checksum(&self) -> Symbol {
        self.0.ecc()
    }
}

impl fmt::Display for Packet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&spell(self.0.symbols()))
    }
}

impl FromStr for Packet {
    type Err = BadValue;

    fn from_str(text: &str) -> Result<Self, BadValue> {
        text.parse().map(Self)
    }
}

fn status(fields: &Fields) -> Result<u8, (Item, BadValue)> {
    let part = |(item, shift, most): (Item, u8, u8)| {
        let usual = item == Item::FixQuality && fields.knows(Item::Position);
        let value = fields.number(item).unwrap_or(usual.into());
        let fits = (0..=most).find(|&it| f64::from(it) == value);
        let refusal = || (item, BadValue::new(format!("0 to {most}"), value));
        fits.map(|it| it << shift).ok_or_else(refusal)
    };
    STATUS.into_iter().map(part).sum()
}

/// The result of reading a packet.
#[derive(Debug, Clone, Default, PartialEq)]
#[non_exhaustive]
pub struct Parsed {
    /// The command, unless it is lost or the tables do not have it.
    pub command: Option<Command>,
    /// Whatever could be read.
    pub fields: Fields,
    /// Every departure from the Annex.
    pub findings: Vec<Finding>,
}

/// Reads a packet from its command up to its checksum. `None` is a lost symbol, and no finding.
pub fn parse(symbols: &[Option<Symbol>]) -> Parsed {
    let mut parsed = Parsed::default();
    let Some(&Some(first)) = symbols.first() else {
        return parsed;
    };
    parsed.command = Command::of(first);
    let Some(command) = parsed.command else {
        let value = BadValue::new("a command of Table 6 or 7", first);
        let finding = Finding::new(FindingKind::Unassigned, clause("A2/2"), "command", value);
        parsed.findings.push(finding.at(0));
        return parsed;
    };
    let mut reader = Reader {
        clause: command.clause(),
        findings: &mut parsed.findings,
    };
    let count_at = command.head_len();
    match (command.counted(), symbols.get(count_at)) {
        (Some(slots), Some(count)) => {
            let data = &symbols[count_at + 1..];
            if let Some(count) = count.filter(|it| usize::from(it.value()) != data.len()) {
                reader.find(
                    "count",
                    BadValue::new(data.len().to_string(), count),
                    count_at,
                );
            }
            parsed.fields = reader.read(&command.head(), &symbols[1..count_at], 1);
            parsed
                .fields
                .extend(reader.read(&slots, data, count_at + 1));
        }
        (Some(_), None) => reader.find("count", BadValue::new("a count", "none"), symbols.len()),
        (None, _) => parsed.fields = reader.read(&command.head(), &symbols[1..], 1),
    }
    if command.has_status() {
        parsed.split_status();
    }
    parsed.check(command);
    parsed
}

impl Parsed {
    fn split_status(&mut self) {
        let Some(status) = self.fields.number(Item::Request) else {
            return;
        };
        for (item, shift, most) in STATUS {
            self.fields.set(item, status as u8 >> shift & most);
        }
        // With no position, it does not matter what fills its place.
        if self.fields.number(Item::FixQuality) == Some(0.0) {
            self.fields.set(Item::Position, Value::Unknown);
            self.findings
                .retain(|it| it.subject != Item::Position.name());
        }
    }

    fn check(&mut self, command: Command) {
        let number = |item| self.fields.number(item);
        let (request, quality) = (number(Item::Request), number(Item::FixQuality));
        let is_beyond = |block: &f64| number(Item::Blocks).is_some_and(|blocks| *block > blocks);
        let faults = [
            (
                Item::Request,
                request.filter(|&it| it > LAST_REQUEST),
                clause("A2/T8"),
                "0 to 4",
            ),
            (
                Item::FixQuality,
                quality.filter(|&it| it == 2.0),
                clause("A2/4.1"),
                "0, 1 or 3",
            ),
            (
                Item::Block,
                number(Item::Block).filter(is_beyond),
                command.clause(),
                "at most the count of blocks",
            ),
        ];
        for (item, actual, clause, expected) in faults {
            let value = actual.map(|actual| BadValue::new(expected, actual));
            let finding = |value| Finding::new(FindingKind::Malformed, clause, item.name(), value);
            self.findings.extend(value.map(finding));
        }
    }
}
