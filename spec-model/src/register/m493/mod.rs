//! The register of M.493. A provision that both editions hold is one row with two numbers.

mod annex_1;
mod annex_2;
mod annex_3;
mod annex_4;
mod interface;
mod recommends;

use super::row::{Row, row};
use crate::m493::Class;

pub(super) const ROWS: &[&[Row]] = &[
    recommends::ROWS,
    annex_1::ROWS,
    interface::ROWS,
    annex_2::ROWS,
    annex_3::ROWS,
    annex_4::ROWS,
];

/// Every station that can be in distress.
const AFLOAT: &[Class] = &[Class::A, Class::B, Class::D, Class::E, Class::H, Class::M];
/// Those with an operator and a display.
const SHIPS: &[Class] = &[Class::A, Class::B, Class::D, Class::E, Class::H];
/// Those that are installed in a ship.
const FIXED: &[Class] = &[Class::A, Class::B, Class::D, Class::E];

const fn moved(id_10: &'static str, id_16: &'static str, summary: &'static str) -> Row {
    Row {
        ids: [Some(id_10), Some(id_16)],
        ..row(id_10, summary)
    }
}

const fn both(id: &'static str, summary: &'static str) -> Row {
    moved(id, id, summary)
}

const fn e10(id: &'static str, summary: &'static str) -> Row {
    row(id, summary)
}

const fn e16(id: &'static str, summary: &'static str) -> Row {
    Row {
        ids: [None, Some(id)],
        ..row(id, summary)
    }
}

/// A sub-clause of edition 10, which edition 16 folds into the clause `id_16`.
const fn part(id_10: &'static str, id_16: &'static str, summary: &'static str) -> Row {
    e10(id_10, summary).counterpart(id_16)
}

/// A clause of edition 16 on how a ship's set is operated.
const fn ship(id: &'static str, summary: &'static str) -> Row {
    e16(id, summary).classes(SHIPS)
}

const fn term(id: &'static str, summary: &'static str) -> Row {
    ship(id, summary).informative("A definition.")
}
