//! From fields to symbols. Whether the result is legal is for the parser to say.

use super::fields::Coded;
use super::symbols::{ALL_SHIPS, AREA, AUTOMATIC, DISTRESS, NO_INFORMATION, POSITION_FOLLOWS};
use super::{Field, Fields, Symbol};
use crate::{BadValue, Band};

/// The symbols of a call, or the first field that it needs and lacks.
pub(super) fn emit(fields: &Fields, band: Band) -> Result<Vec<Symbol>, Field> {
    let mut out = Writer(Vec::new());
    out.put(fields.format, Field::Format)?;
    match fields.format {
        Some(DISTRESS | ALL_SHIPS) => {}
        Some(AREA) => out.put(fields.area, Field::Area)?,
        _ => out.put(fields.to, Field::Address)?,
    }
    let alert = fields.format == Some(DISTRESS);
    if !alert {
        out.put(fields.category, Field::Category)?;
    }
    out.put(fields.from, Field::SelfId)?;
    if !alert {
        out.put(fields.telecommand1, Field::Telecommand1)?;
    }
    if alert || fields.telecommand2.is_none() {
        if !alert {
            out.put(fields.casualty, Field::Casualty)?;
        }
        out.put(fields.nature, Field::Nature)?;
        out.put(fields.position, Field::Position)?;
        out.put(fields.time, Field::Time)?;
        out.put(fields.follow_up, Field::FollowUp)?;
    } else {
        out.put(fields.telecommand2, Field::Telecommand2)?;
        out.0.extend(message_2(fields, band));
    }
    // On MF/HF it is for the parser to say whether the call can go without its number.
    if fields.format == Some(AUTOMATIC) && (band == Band::Vhf || fields.number.is_some()) {
        out.put(fields.number, Field::Number)?;
    }
    out.put(fields.eos, Field::Eos)?;
    Ok(out.0)
}

/// Frequencies, a position or a duration; in a position reply, the time as well.
fn message_2(fields: &Fields, band: Band) -> Vec<Symbol> {
    let position = fields.position.map(|position| position.write());
    if let Some(time) = fields.time {
        return [or_empty(position, 5), vec![NO_INFORMATION], time.write()].concat();
    }
    if let Some(position) = position {
        return [vec![POSITION_FOLLOWS], position].concat();
    }
    let duration = fields.duration.map(|duration| duration.write());
    let first = duration.or(fields.rx.map(|rx| rx.write()));
    let second = fields.tx.map(|tx| tx.write());
    let width = first.as_ref().or(second.as_ref()).map_or(3, Vec::len);
    if (fields.format, band) == (Some(AUTOMATIC), Band::Vhf) {
        return or_empty(first, width);
    }
    [or_empty(first, width), or_empty(second, width)].concat()
}

fn or_empty(symbols: Option<Vec<Symbol>>, width: usize) -> Vec<Symbol> {
    symbols.unwrap_or(vec![NO_INFORMATION; width])
}

struct Writer(Vec<Symbol>);

impl Writer {
    fn put(&mut self, value: Option<impl Coded>, field: Field) -> Result<(), Field> {
        self.0.extend(value.ok_or(field)?.write());
        Ok(())
    }
}

impl Coded for Symbol {
    fn read(symbols: &[Symbol]) -> Result<Self, BadValue> {
        match symbols {
            [symbol] => Ok(*symbol),
            _ => Err(BadValue::new("one symbol", symbols.len())),
        }
    }

    fn write(&self) -> Vec<Symbol> {
        vec![*self]
    }
}
