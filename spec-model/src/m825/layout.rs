//! The data of a message as a row of slots, which reading and writing both follow.

use super::coding::Coding;
use super::{Fields, Item, Value};
use crate::m493::Symbol;
use crate::m493::symbols::NO_INFORMATION;
use crate::{BadValue, Clause, Finding, FindingKind};

/// The place of one item. Only the last slot of a row may be optional, or vary in width.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) struct Slot {
    pub item: Item,
    coding: Coding,
    is_optional: bool,
    may_be_unknown: bool,
}

pub(super) const fn slot(item: Item, coding: Coding) -> Slot {
    Slot {
        item,
        coding,
        is_optional: false,
        may_be_unknown: false,
    }
}

pub(super) const POSITION: Slot = slot(Item::Position, Coding::Point(4));
pub(super) const TIME: Slot = slot(Item::Time, Coding::Time);
pub(super) const SECOND: Slot = slot(Item::Second, Coding::whole(1, 59));
pub(super) const HEADING: Slot = slot(Item::HeadingDeg, Coding::tenths(3599));
pub(super) const SPEED: Slot = slot(Item::SpeedKn, Coding::tenths(9999));
pub(super) const DRAUGHT: Slot = slot(Item::DraughtM, Coding::tenths(9999));
pub(super) const LENGTH: Slot = slot(Item::LengthM, Coding::whole(2, 9999));
pub(super) const BEAM: Slot = slot(Item::BeamM, Coding::tenths(9999));
pub(super) const ACROSS: Slot = slot(Item::AntennaStarboardM, Coding::Across);
pub(super) const AFT: Slot = slot(Item::AntennaAftM, Coding::tenths(9999));
pub(super) const CHANNEL: Slot = slot(Item::Channel, Coding::whole(2, 9999));
pub(super) const POWER: Slot = slot(Item::PowerW, Coding::whole(1, 99));
pub(super) const SHIP_TYPE: Slot = slot(
    Item::ShipType,
    Coding::Decimal {
        width: 1,
        least: 50,
        most: 99,
        steps_per_unit: 1.0,
    },
);

impl Slot {
    pub const fn optional(mut self) -> Self {
        self.is_optional = true;
        self
    }

    /// Lets 126s fill the slot.
    pub const fn or_unknown(mut self) -> Self {
        self.may_be_unknown = true;
        self
    }

    /// Whether a message cannot be sent without a value for it.
    pub fn is_needed(self) -> bool {
        !self.is_optional && !self.may_be_unknown
    }

    /// How many symbols it takes, if that is fixed.
    pub fn width(self) -> Option<usize> {
        let (least, most) = self.coding.width().into_inner();
        (least == most && !self.is_optional).then_some(least)
    }
}

/// Reads the data of one message, and keeps what is wrong with it.
pub(super) struct Reader<'a> {
    pub clause: Clause,
    pub findings: &'a mut Vec<Finding>,
}

impl Reader<'_> {
    /// The fields of `data`, which starts at the index `at`. If its length is wrong, none is read.
    pub fn read(&mut self, slots: &[Slot], data: &[Option<Symbol>], mut at: usize) -> Fields {
        let mut fields = Fields::default();
        let required = slots.iter().filter(|it| !it.is_optional);
        let least: usize = required.map(|it| *it.coding.width().start()).sum();
        let most: usize = slots.iter().map(|it| *it.coding.width().end()).sum();
        if !(least..=most).contains(&data.len()) {
            let expected = match least == most {
                true => format!("{least} symbols of data"),
                false => format!("{least} to {most} symbols of data"),
            };
            // A lost symbol may have begun another message.
            if data.iter().all(Option::is_some) {
                self.find("length", BadValue::new(expected, data.len()), at);
            }
            return fields;
        }
        let mut rest = data;
        for slot in slots {
            let own;
            (own, rest) = rest.split_at(slot.width().unwrap_or(rest.len()));
            let whole: Option<Vec<_>> = own.iter().copied().collect();
            match whole.filter(|it| !it.is_empty()) {
                None => {}
                Some(own) if slot.may_be_unknown && own.iter().all(|&it| it == NO_INFORMATION) => {
                    fields.set(slot.item, Value::Unknown);
                }
                Some(own) => match slot.coding.read(&own) {
                    Ok(value) => fields.set(slot.item, value),
                    Err(value) => self.find(slot.item.name(), value, at),
                },
            }
            at += own.len();
        }
        fields
    }

    pub fn find(&mut self, subject: &'static str, value: BadValue, at: usize) {
        let finding = Finding::new(FindingKind::Malformed, self.clause, subject, value);
        self.findings.push(finding.at(at));
    }
}

/// Spells those of `fields` that `slots` have a place for.
pub(super) fn write(
    slots: &[Slot],
    fields: &Fields,
    clause: Clause,
) -> Result<Vec<Symbol>, Finding> {
    let mut symbols = Vec::new();
    for slot in slots {
        let spelt = match fields.get(slot.item).filter(|_| fields.knows(slot.item)) {
            Some(value) => slot.coding.write(value),
            None if slot.is_optional => continue,
            None if slot.may_be_unknown => Ok(vec![NO_INFORMATION; *slot.coding.width().end()]),
            None => Err(BadValue::new("a value", "none")),
        };
        let fault = |value| Finding::new(FindingKind::Malformed, clause, slot.item.name(), value);
        symbols.extend(spelt.map_err(fault)?);
    }
    Ok(symbols)
}
