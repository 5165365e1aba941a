//! The record of a run, and its renderers.
//!
//! A [`Record`] is `report.json`. Every other report is made from it alone.

mod case;
mod curve;
mod html;
mod junit;
mod measurement;
mod record;
mod summary;
mod terminal;
mod text;
mod verdict;

pub use case::{Case, Character, Moment, Side};
pub use curve::{Curve, CurveOf, Point};
pub use measurement::Measurement;
pub use record::{Device, Record, RecordError, Tool};
pub use summary::Counts;
pub use text::printable;
pub use verdict::Verdict;
