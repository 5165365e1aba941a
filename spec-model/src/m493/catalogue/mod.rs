//! The calls that each edition allows, and what each class has to do about them.

mod edition_10;
mod edition_16;
mod row;

use std::fmt;

use serde::Serialize;

pub(super) use edition_10::pairs as edition_10_pairs;
pub(super) use row::{Message, Row};

use super::{Class, Edition, Field};
use crate::{Band, Clause};

/// What a class has to do about sending a call, or about receiving it. The weakest comes first.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Duty {
    /// The class is not to have it, or is not on that band at all.
    NotAllowed,
    /// The class may have it.
    Optional,
    /// The class must have it, for the sake of older equipment.
    Legacy,
    /// The class must have it.
    Required,
}

impl Duty {
    /// Whether equipment that lacks the call is at fault.
    pub const fn is_binding(self) -> bool {
        matches!(self, Self::Legacy | Self::Required)
    }
}

/// One row of an edition's tables of calls. [`Parsed::rows`](super::Parsed) has those of a call.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct CallRow {
    edition: Edition,
    row: &'static Row,
}

impl CallRow {
    /// Every row of `edition`. Those of edition 10 end with the lists of its Annex 2.
    pub fn all(edition: Edition) -> impl Iterator<Item = Self> {
        let tables: &[&[Row]] = match edition {
            Edition::E10 => &[edition_10::CALLS, edition_10::REDUCED_CLASSES],
            Edition::E16 => &[edition_16::CALLS],
        };
        let rows = tables.iter().copied().flatten();
        rows.map(move |row| Self { edition, row })
    }

    /// The table, figure or clause that holds the row.
    pub const fn table(self) -> Clause {
        Clause::new(self.edition.document(), self.row.table)
    }

    /// Our name for the call. Within a table and a band, no two rows share one.
    pub const fn name(self) -> &'static str {
        self.row.name
    }

    /// The bands that have the call.
    pub const fn bands(self) -> &'static [Band] {
        self.row.bands
    }

    /// What this row says of `class` as a sender.
    pub fn duty_to_send(self, class: Class) -> Duty {
        self.duty(class, 0)
    }

    /// What this row says of `class` as a receiver.
    pub fn duty_to_receive(self, class: Class) -> Duty {
        self.duty(class, 1)
    }

    /// The symbols that the row allows in a coded field; none if its calls have no such field.
    #[doc(hidden)]
    pub const fn symbols(self, field: Field) -> &'static [u8] {
        match field {
            Field::Format => self.row.format,
            Field::Category => self.row.category,
            Field::Telecommand1 => self.row.telecommand1,
            Field::Telecommand2 => self.row.telecommand2,
            Field::Nature => self.row.nature,
            Field::FollowUp => self.row.follow_up,
            Field::Eos => self.row.eos,
            _ => &[],
        }
    }

    pub(super) const fn row(self) -> &'static Row {
        self.row
    }

    /// Whether the row makes its calls legal, rather than only give a class a duty.
    pub(super) fn allows_calls(self) -> bool {
        self.row.table.starts_with("A1/")
    }

    fn columns(self) -> &'static [Class] {
        match self.edition {
            Edition::E10 => edition_10::COLUMNS,
            Edition::E16 => edition_16::COLUMNS,
        }
    }

    fn duty(self, class: Class, letter: usize) -> Duty {
        let mut cells = self.columns().iter().zip(self.row.duties.split(' '));
        let cell = cells.find(|(column, _)| **column == class);
        match cell.map(|(_, cell)| cell.as_bytes()[letter]) {
            Some(b'T' | b'R') => Duty::Required,
            Some(b't' | b'r') => Duty::Legacy,
            Some(b'?') => Duty::Optional,
            _ => Duty::NotAllowed,
        }
    }
}

/// As in `M.493-16 A1/T4.7: test call (VHF, MF/HF)`.
impl fmt::Display for CallRow {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let bands: Vec<_> = self.bands().iter().map(|band| band.label()).collect();
        write!(
            f,
            "{}: {} ({})",
            self.table(),
            self.name(),
            bands.join(", ")
        )
    }
}

impl fmt::Debug for CallRow {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use super::*;
    use crate::Coverage;
    use crate::m493::Context;

    fn all() -> impl Iterator<Item = CallRow> {
        Edition::ALL.iter().flat_map(|&it| CallRow::all(it))
    }

    #[test]
    fn every_row_has_a_name_of_its_own_and_a_table_in_the_register() {
        let mut seen = HashSet::new();
        for row in all() {
            let table = row.table().document().clause(row.table().id());
            assert_eq!(
                table.map(Clause::coverage),
                Some(Coverage::Automatic),
                "{row}"
            );
            for band in row.bands() {
                assert!(seen.insert((table, row.name(), band)), "{row}");
            }
        }
    }

    #[test]
    fn every_cell_is_well_formed_and_blank_where_its_class_is_not_on_the_band() {
        for row in all() {
            let cells: Vec<_> = row.row.duties.split(' ').map(str::as_bytes).collect();
            assert_eq!(cells.len(), row.columns().len(), "{row}");
            for (class, cell) in row.columns().iter().zip(cells) {
                let on = |&band| class.exists_in(Context::new(row.edition, band));
                match cell {
                    b".." => assert!(!row.bands().iter().any(on) || !row.allows_calls(), "{row}"),
                    [b'T' | b't' | b'?' | b'-', b'R' | b'r' | b'?' | b'-'] => {
                        assert!(row.bands().iter().any(on), "{row}");
                    }
                    _ => panic!("{row}"),
                }
            }
        }
    }

    #[test]
    fn in_words() {
        let test = CallRow::all(Edition::E16).find(|row| row.name() == "test call");
        let words = "Some(M.493-16 A1/T4.7: test call (VHF, MF/HF))";
        assert_eq!(format!("{test:?}"), words);
    }
}
