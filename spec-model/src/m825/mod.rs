//! ITU-R M.825-3: transponders for vessel traffic services (VTS).
//!
//! Annex 1 puts new [`Message`]s into the frame of [`m493`](crate::m493). Annex 2, the [`fast`]
//! mode, has a frame of its own. Both carry [`Fields`], and one [`station`] does both.
//!
//! ```
//! use dsc_spec_model::m493::Sequence;
//! use dsc_spec_model::m825::{self, Item, Value};
//!
//! let answer: Sequence = "120 00 21 79 06 30 103 21 73 45 68 90 120 01 22 122".parse()?;
//! let parsed = m825::parse(&answer.received()).unwrap();
//! assert_eq!(parsed.messages[0].fields.get(Item::SpeedKn), Some(&Value::Number(12.2)));
//! assert!(parsed.findings.is_empty());
//! # Ok::<(), dsc_spec_model::BadValue>(())
//! ```

mod area;
mod call;
mod coding;
pub mod fast;
mod fields;
mod layout;
mod message;
mod parse;
mod ship_type;
pub mod station;

pub use area::{Area, Ships};
pub use call::Call;
pub use fields::{Fields, Item, Point, RegionalChannel, Value};
pub use message::{Message, Topic};
pub use parse::Address;
pub use parse::{Parsed, is_call, parse};
pub use ship_type::ShipType;

use crate::m493::Symbol;
use crate::{Clause, Document};

/// The format specifier of a call to an area, and the category of every call (A1/4.1.1, A1/6.1).
pub const VTS: Symbol = Symbol::masked(103);

const fn clause(id: &'static str) -> Clause {
    Clause::new(Document::M825, id)
}
